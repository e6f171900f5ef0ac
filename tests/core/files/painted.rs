//! SVG as it is painted: ground, paint order, strokes, masks and patterns.

use std::f64::consts::PI;

use wiggle_room::formats::{Import, Loaded};
use wiggle_room::level::Level;

use super::assert_refused;
use super::drawings::{self, assert_told, sides, solid, walls};
use super::faults::{assert_says, length, plan, status};
use crate::support::at;

pub(super) const ACROSS: &str = "--robot disc:10 --from 100,300 --to 900,300";
const WALL: &str = "<rect x='490' width='20' height='600'/>";
const DOOR: &str = "x='480' y='250' width='40' height='100'";

pub(super) fn page(content: &str) -> String {
    format!("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 1000 600'>\n{content}</svg>")
}

pub(super) fn load(content: &str) -> Loaded<Level> {
    drawings::load("plan.svg", page(content)).unwrap()
}

pub(super) fn area(content: &str) -> f64 {
    solid(&load(content).content).area()
}

/// With y down, as in the file.
fn is_solid(content: &str, x: f64, y: f64) -> bool {
    solid(&load(content).content).contains(at(x, 600.0 - y))
}

#[test]
fn a_wide_stroke_narrows_a_corridor() {
    let trip = "thick-walls.svg --from 100,300 --to 900,300";
    assert_eq!(status(&format!("{trip} --robot disc:45")), "no_path");
    assert_eq!(length(&format!("{trip} --robot disc:35")), 800.0);
    assert_eq!(length(&format!("{trip} --robot disc:45 --paint ignore")), 800.0);
}

#[test]
fn a_stroke_is_solid_from_a_five_hundredth_of_the_page() {
    let line = |more: &str| format!("<path d='M100 100H200' stroke='red' {more}/>");
    assert_eq!(walls(&load(&line("stroke-width='2'")).content).len(), 1);
    assert_eq!(area(&line("stroke-width='2.1'")), 210.0);
    assert_eq!(area(&line("transform='scale(3)'")), 900.0);
    assert_eq!(area(&line("stroke-width='5' transform='scale(1 4)'")), 2000.0);
    let fixed = "stroke-width='5' transform='scale(1 4)' vector-effect='non-scaling-stroke'";
    assert_eq!(area(&line(fixed)), 500.0);
}

#[test]
fn a_wide_stroke_has_its_caps_joins_and_dashes() {
    let (straight, bend) = ("M100 100H200", "M100 100H200V200");
    for (data, style, expected) in [
        (straight, "stroke-linecap:square", 2400.0),
        (straight, "stroke-linecap:round", 2000.0 + 100.0 * PI),
        (straight, "stroke-dasharray:30 20", 1200.0),
        (straight, "stroke-dasharray:30 20;stroke-dashoffset:-25", 1200.0),
        (straight, "stroke-dasharray:0 40;stroke-linecap:square", 1200.0),
        ("M100 100h0", "stroke-linecap:round", 100.0 * PI),
        (bend, "", 4000.0),
        (bend, "stroke-miterlimit:1.2", 3950.0),
        (bend, "stroke-linejoin:bevel", 3950.0),
        (bend, "stroke-linejoin:round", 3900.0 + 25.0 * PI),
        ("M100 100H200H150", "", 2000.0),
        ("M100 100h100v100h-100z", "", 8000.0),
        ("M100 100h10v10h-10z", "", 900.0),
        ("M100 100h100v100h-100z", "fill:red", 14400.0),
        ("M100 200a50 50 0 0 1 100 0a50 50 0 0 1 -100 0z", "", 2000.0 * PI),
    ] {
        let path = format!(
            "<path d='{data}' fill='none' stroke='red' stroke-width='20' style='{style}'/>"
        );
        let loaded = load(&path);
        let found = solid(&loaded.content).area();
        assert!(
            (found - expected).abs() < 1.5 && loaded.warnings.is_empty(),
            "{path} covers {found}"
        );
    }
}

#[test]
fn white_is_floor_and_clears_what_lies_beneath() {
    assert_eq!(length(&format!("white-door.svg {ACROSS}")), 800.0);
    assert_eq!(status(&format!("white-door.svg {ACROSS} --paint ignore")), "no_path");
    let (answer, messages) = plan(&format!("white-room.svg {ACROSS}"));
    assert!((810.0..811.0).contains(&answer["length"].as_f64().unwrap()), "{answer}");
    assert_says(&messages, &["#ffffff", "--paint ignore"]);

    let door = format!("<rect {DOOR} fill='white'/>");
    for (content, expected) in [
        (format!("{WALL}{door}"), 10_000.0),
        (format!("{door}{WALL}"), 12_000.0),
        (format!("{WALL}<path d='M500 250v100' stroke='#fefefe' stroke-width='30'/>"), 10_000.0),
        (format!("{WALL}<rect {DOOR} fill='white' fill-opacity='0.5'/>"), 12_000.0),
        (format!("{WALL}<g opacity='0.5'>{door}</g>"), 12_000.0),
        (format!("<g opacity='0.5'>{WALL}{door}</g>"), 10_000.0),
        (format!("{WALL}<g style='mix-blend-mode:multiply'>{door}</g>"), 12_000.0),
        ("<rect x='50' y='50' width='100' height='100' fill='white' stroke='red' stroke-width='10'/>".into(), 4000.0),
        ("<rect x='50' y='50' width='100' height='100' fill='white' stroke='red' stroke-width='10' paint-order='stroke'/>".into(), 2100.0),
    ] {
        assert_eq!(area(&content), expected, "{content}");
    }
}

#[test]
fn floor_cuts_a_thin_wall_but_not_one_along_its_edge() {
    let line = "<path d='M500 0V600' stroke='black'/>";
    let halves = vec![vec![[500.0, 600.0], [500.0, 350.0]], vec![[500.0, 250.0], [500.0, 0.0]]];
    for door in
        [format!("<rect {DOOR} fill='white'/>"), "<path d='M500 250v100' stroke='white'/>".into()]
    {
        assert_eq!(walls(&load(&format!("{line}{door}")).content), halves, "{door}");
    }
    let slanted =
        "<path d='M100 100L433 377' stroke='black'/><path d='M100 100L433 377H100z' fill='white'/>";
    assert_eq!(walls(&load(slanted).content), [[[100.0, 500.0], [433.0, 223.0]]]);
}

#[test]
fn the_ground_is_the_backdrop_s_colour() {
    let content = format!("<g fill='white'>{WALL}</g><rect {DOOR} fill='#123'/>");
    assert_eq!(area(&format!("<rect width='100%' height='100%' fill='#123'/>{content}")), 10_000.0);
    assert_eq!(area(&format!("<style>svg {{ background: #123 }}</style>{content}")), 10_000.0);
    assert_eq!(area(&content), 4000.0);
    let carved = "<rect width='1000' height='600'/><rect width='500' height='600' fill='white'/><circle cx='99' cy='99' r='9' fill='red'/>";
    assert_eq!(area(carved), 300_000.0);
    let veil = "<rect width='1000' height='600' opacity='0.1'/>";
    assert_eq!(area(&format!("{veil}{WALL}")), 12_000.0);
}

#[test]
fn a_drawing_in_nothing_but_the_ground_s_colour_is_solid() {
    let loaded = load(&format!("<g fill='white'>{WALL}<path d='M0 9H99' stroke='white'/></g>"));
    assert_eq!((solid(&loaded.content).area(), walls(&loaded.content).len()), (12_000.0, 1));
}

#[test]
fn a_large_pale_fill_under_furniture_is_floor_and_a_table_is_not() {
    let floor =
        |fill| format!("<rect id='hall' x='50' y='50' width='900' height='500' fill='{fill}'/>");
    let table = "<rect x='400' y='200' width='200' height='120' fill='#eee'/><circle cx='500' cy='260' r='20'/>";
    let furnished = format!("{}{table}", floor("#f5ecd7"));
    assert_eq!(area(&furnished), 24_000.0);
    assert_says(&load(&furnished).warnings.concat(), &["id=hall", "--only"]);
    assert_eq!(area(table), 24_000.0);
    assert_eq!(area(&floor("#f5ecd7")), 450_000.0);
    assert_eq!(area(&format!("{}{table}", floor("#654"))), 450_000.0);

    let mut import = Import::from_bytes("a.svg", page(&furnished));
    import.only.push("id=hall".parse().unwrap());
    assert_eq!(solid(&import.run().unwrap().content.level).area(), 450_000.0);

    let doorway = format!(
        "{furnished}<rect x='200' width='20' height='600'/><rect x='190' y='250' width='40' height='100' fill='#f5ecd7'/>"
    );
    assert!(is_solid(&doorway, 210.0, 200.0) && !is_solid(&doorway, 210.0, 300.0));
}

#[test]
fn tinted_rooms_are_floor_and_the_pale_slab_under_them_is_their_walls() {
    let room = |nth: usize| {
        let (x, y) = (60 + nth % 3 * 300, 60 + nth / 3 * 250);
        format!(
            "<rect x='{x}' y='{y}' width='280' height='230' fill='#f{nth}e8e0'/><rect x='{}' y='{}' width='10' height='10'/>",
            x + 99,
            y + 99
        )
    };
    let rooms: String = (0..6).map(room).collect();
    assert_eq!(area(&rooms), 600.0);
    let slab = "<rect x='50' y='50' width='900' height='500' fill='#ddd'/>";
    assert_eq!(area(&format!("{slab}{rooms}")), 450_000.0 - 6.0 * 280.0 * 230.0 + 600.0);
}

#[test]
fn a_mask_cuts_like_a_clip_path() {
    assert_eq!(length(&format!("mask-door.svg {ACROSS}")), 800.0);
    let all = "<rect width='1000' height='600' fill='white'/>";
    for (attributes, content, expected) in [
        ("", format!("{all}<rect {DOOR} fill='#888'/>"), 12_000.0),
        ("", format!("{all}<path d='M500 250v100' stroke='black' stroke-width='50'/>"), 10_000.0),
        (
            "",
            format!("{all}<rect {DOOR}/><rect y='250' width='999' height='50' fill='white'/>"),
            11_000.0,
        ),
        ("", format!("<rect {DOOR} fill='white'/>"), 2000.0),
        ("style='mask-type:alpha'", format!("<rect {DOOR}/>"), 2000.0),
        ("maskUnits='userSpaceOnUse' y='0' height='100'", all.into(), 2000.0),
        (
            "maskContentUnits='objectBoundingBox'",
            "<rect width='1' height='0.5' fill='white'/>".into(),
            6000.0,
        ),
        ("", "<image href='a.png' width='1000' height='600'/>".into(), 12_000.0),
    ] {
        let masked =
            format!("<mask id='m' {attributes}>{content}</mask><g mask='url(#m)'>{WALL}</g>");
        assert_eq!(area(&masked), expected, "{masked}");
    }
}

#[test]
fn graph_paper_is_floor_and_hatching_is_wall() {
    let (answer, messages) = plan(&format!("pattern-grid.svg {ACROSS}"));
    assert!(answer["status"] == "found" && messages.contains("pattern"), "{answer} {messages}");
    let filled = |size, tile: &str| {
        let fine = "<pattern id='fine' width='10' height='10' patternUnits='userSpaceOnUse'><path d='M10 0H0V10' fill='none' stroke='gray' stroke-width='0.5'/></pattern>";
        area(&format!(
            "{fine}<pattern id='p' width='{size}' height='{size}' patternUnits='userSpaceOnUse' patternTransform='rotate(45)'>{tile}</pattern><g fill='url(#p)'>{WALL}</g><rect width='1' height='1'/>"
        ))
    };
    assert_eq!(filled(100, "<rect width='100' height='100' fill='url(#fine)'/>"), 1.0);
    assert_eq!(filled(20, "<circle cx='5' cy='5' r='1'/>"), 1.0);
    assert_eq!(filled(8, "<path d='M0 0v8' stroke='black' stroke-width='1'/>"), 12_001.0);
    assert_eq!(
        filled(6, "<rect width='6' height='6' fill='white'/><path d='M3 0v6' stroke='#888'/>"),
        12_001.0
    );
    assert_eq!(filled(50, "<image href='bricks.png' width='50' height='50'/>"), 12_001.0);
}

#[test]
fn no_circle_or_arc_is_larger_than_it_is_drawn() {
    assert_eq!(
        status("svg-circle-too-big.svg --robot disc:1 --from 439.62,316.78 --to 490,330"),
        "found"
    );
    for shape in [
        "<circle cx='300' cy='300' r='200'/>",
        "<ellipse cx='150' cy='300' rx='100' ry='200' transform='scale(2 1)'/>",
        "<rect x='100' y='100' width='400' height='400' rx='200'/>",
        "<path d='M420 460A200 200 0 1 1 460 420z'/>",
        "<circle cx='300' cy='300' r='150' stroke='red' stroke-width='100'/>",
    ] {
        let solid = solid(&load(shape).content);
        for [x, y] in solid.polygons()[0].outer().iter().map(|corner| corner.to_units()) {
            let radius = (x - 300.0).hypot(y - 300.0);
            assert!((199.98..200.005).contains(&radius), "{shape} reaches {radius}");
        }
    }
}

#[test]
fn what_is_left_out_is_told() {
    assert_says(&plan(&format!("bad-path-tail.svg {ACROSS}")).1, &["cuts 1 path short", "line 3"]);
    for (content, told) in [
        ("<polyline points='0,0 9,9 x 20,20' stroke='red'/>", "cuts 1 path short"),
        ("<use href='other.svg#a'/>", "1 `use` of what is not in the file"),
        ("<foreignObject width='9' height='9'/>", "1 text"),
        ("<rect width='9' height='9' filter='blur(2px)'/>", "1 filter"),
        ("<rect width='9' height='9' style='clip-path: circle(40%)'/>", "1 CSS clip shape"),
        ("<rect width='9' height='9'><animate attributeName='x' to='9'/></rect>", "1 animation"),
        ("<rect width='9' height='9' transform='wobble(2)'/>", "1 transform"),
        (
            "<rect width='9' height='9'/><rect width='20' height='20' fill='white'/><path d='M50 50h9v9'/>",
            "1 shape that floor",
        ),
    ] {
        assert_told(&load(content), told);
    }
}

#[test]
fn a_use_in_a_clip_path_and_a_symbol_s_viewport_both_clip() {
    let clip = format!(
        "<defs><rect id='a' {DOOR}/></defs><clipPath id='c'><use href='#a' y='-250'/></clipPath><g clip-path='url(#c)'>{WALL}</g>"
    );
    assert_eq!(sides(load(&clip).content.obstacles[0].bounds()), [490.0, 500.0, 510.0, 600.0]);
    let symbol = "<symbol id='s' viewBox='0 0 1 1'><rect width='9' height='9' fill='context-stroke'/></symbol><use href='#s' x='10%' width='20' height='20' stroke='none'/><use href='#s' x='20%' width='20' height='20' stroke='red' stroke-width='0'/>";
    assert_eq!(
        solid(&load(symbol).content).bounds().map(sides),
        Some([200.0, 580.0, 220.0, 600.0])
    );
}

#[test]
fn a_floor_of_many_corners_clears_each_wall_under_it_exactly() {
    let teeth: String = (0..400).map(|nth| format!("M{} 100h1v50h-1z", 100 + 2 * nth)).collect();
    let comb = format!("<path fill='white' d='M100 50h800v51h-800z{teeth}'/>");
    assert_eq!(area(&format!("<rect x='100' y='120' width='800' height='10'/>{comb}")), 4000.0);
    let mask = format!("<mask id='m' maskUnits='userSpaceOnUse'>{comb}</mask>");
    let level =
        load(&format!("{mask}<rect x='100' y='90' width='800' height='20' mask='url(#m)'/>"))
            .content;
    assert_eq!((level.obstacles.len(), solid(&level).area()), (1, 8800.0 + 3600.0));
}

#[test]
fn paint_that_would_take_for_ever_is_refused() {
    let lattice: String = (0..3000)
        .map(|n| {
            format!(
                "<path d='M{0} 0h.1v600h-.1z'/><path d='M0 {0}v.1h600v-.1z'/>",
                f64::from(n) / 5.0
            )
        })
        .collect();
    for content in [
        "<path d='M0 9H999' stroke='red' stroke-width='9' stroke-dasharray='0.00001'/>".to_owned(),
        format!(
            "<mask id='m' fill='white'>{lattice}</mask><rect width='600' height='600' mask='url(#m)'/>"
        ),
    ] {
        assert_refused(drawings::load("a.svg", page(&content)), None, "2 million");
    }
    let storey = |n: usize| {
        format!(
            "<mask id='m{n}'>{}</mask>",
            format!("<rect width='9' height='9' fill='white' mask='url(#m{})'/>", n + 1).repeat(9)
        )
    };
    assert_refused(
        drawings::load("a.svg", page(&(0..30).map(storey).collect::<String>())),
        Some(2),
        "multiply",
    );
}
