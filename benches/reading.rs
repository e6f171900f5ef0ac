//! What ten times the drawing costs to read, on one thread.

mod support;

use std::io::Cursor;

use image::{GrayImage, ImageFormat, Luma};
use peak_alloc::PeakAlloc;
use support::{median, on_one_thread, timed_once};
use wiggle_room::formats::Import;

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

const ROUNDS: usize = 5;
/// Of a square of rooms, so that there are 1,024 and 10,201.
const SIDES: [usize; 2] = [32, 101];

type Make = fn(usize) -> Vec<u8>;

fn main() {
    println!("| 1,024 rooms as | ms | Time grows | MB | Memory grows |\n|---|--:|--:|--:|--:|");
    let inputs: [(&str, &str, Make); 7] = [
        ("SVG: wide strokes, white doors, `use`, CSS", "a.svg", painted),
        ("SVG: one wall path under all doors", "a.svg", one_wall),
        ("SVG: all walls under one floor path", "a.svg", one_floor),
        ("SVG: all walls through one mask", "a.svg", masked),
        ("GeoJSON with properties", "a.geojson", geojson),
        ("CSV with WKT", "a.csv", table),
        ("PNG, 40 pixels a room", "a.png", picture),
    ];
    for (title, name, make) in inputs {
        let imports = SIDES.map(|side| Import::from_bytes(name, make(side)));
        // In turn, so that a busy machine slows both alike.
        let rounds: Vec<_> =
            on_one_thread(|| (0..ROUNDS).map(|_| imports.each_ref().map(cost)).collect());
        let middle =
            |size: usize, what: usize| median(rounds.iter().map(|it| it[size][what]).collect());
        let [time, memory] =
            [0, 1].map(|what| (middle(0, what), middle(1, what) / middle(0, what)));
        println!("| {title} | {:.0} | {:.1} | {:.1} | {:.1} |", time.0, time.1, memory.0, memory.1);
    }
}

/// Milliseconds and megabytes.
fn cost(import: &Import) -> [f64; 2] {
    let before = HEAP.current_usage();
    HEAP.reset_peak_usage();
    let (milliseconds, loaded) = timed_once(|| import.run().unwrap());
    assert!(!loaded.content.level.obstacles.is_empty());
    [milliseconds, (HEAP.peak_usage() - before) as f64 / 1e6]
}

/// Each room is given its corner, and is 40 wide.
fn rooms(side: usize, room: impl Fn(usize, usize) -> String) -> String {
    (0..side * side).map(|nth| room(nth % side * 40, nth / side * 40)).collect()
}

/// The page is the same at every size, so that strokes and curves are read alike.
fn svg(content: String) -> Vec<u8> {
    format!("<svg viewBox='0 0 4100 4100'>{content}</svg>").into()
}

fn wall(x: usize, y: usize) -> String {
    format!("M{x} {y}h40v4h-36v36h-4z")
}

fn door(x: usize, y: usize) -> String {
    format!("M{} {}h12v8h-12z", x + 15, y as isize - 2)
}

fn painted(side: usize) -> Vec<u8> {
    let room = |x, y| {
        format!(
            "<path class='wall' d='M{x} {y}m40 0h-40v40' fill='none' stroke-width='9'/>\
             <path d='M{x} {y}m15 -6h12v12h-12z' fill='white'/><use href='#table' x='{x}' y='{y}'/>"
        )
    };
    svg(format!(
        "<style>.wall {{ stroke: var(--ink) }}</style><defs><circle id='table' cx='22' cy='22' r='5'/></defs><g style='--ink: #333'>{}</g>",
        rooms(side, room)
    ))
}

fn one_wall(side: usize) -> Vec<u8> {
    let doors = rooms(side, |x, y| format!("<path d='{}' fill='white'/>", door(x, y)));
    svg(format!("<path d='{}'/>{doors}", rooms(side, wall)))
}

fn walls(side: usize) -> String {
    rooms(side, |x, y| format!("<path d='{}'/>", wall(x, y)))
}

/// Corridors that are all joined, and cross each wall.
fn corridors(side: usize) -> String {
    let data = rooms(side, |x, y| format!("M{x} {y}m15 0h12v15h13v12h-13v13h-12v-13h-15v-12h15z"));
    format!("<path d='{data}' fill='white'/>")
}

fn one_floor(side: usize) -> Vec<u8> {
    svg(walls(side) + &corridors(side))
}

fn masked(side: usize) -> Vec<u8> {
    svg(format!("<mask id='m'>{}</mask><g mask='url(#m)'>{}</g>", corridors(side), walls(side)))
}

fn geojson(side: usize) -> Vec<u8> {
    let feature = |x, y| {
        let ring = [[x, y], [x + 30, y], [x + 30, y + 30], [x, y + 30], [x, y]];
        let geometry = serde_json::json!({"type": "Polygon", "coordinates": [ring]});
        format!(
            r#"{{"type": "Feature", "properties": {{"name": "{x} {y}", "row": {y}}}, "geometry": {geometry}}}"#
        )
    };
    rooms(side, feature).into()
}

fn table(side: usize) -> Vec<u8> {
    let row = |x, y| {
        format!("\"POLYGON (({x} {y}, {0} {y}, {0} {1}, {x} {1}))\",{x} {y}\n", x + 30, y + 30)
    };
    format!("WKT,name\n{}", rooms(side, row)).into()
}

fn picture(side: usize) -> Vec<u8> {
    let is_ink = |x, y| x < 7 || y < 7 && !(15..27).contains(&x) || x == y;
    let pixel = |x, y| Luma([if is_ink(x % 40, y % 40) { 0 } else { 255 }]);
    let mut bytes = Cursor::new(Vec::new());
    GrayImage::from_fn(side as u32 * 40, side as u32 * 40, pixel)
        .write_to(&mut bytes, ImageFormat::Png)
        .unwrap();
    bytes.into_inner()
}
