//! Random drawings, painted by resvg: a pixel is solid exactly if it has not the ground's colour.

use fastrand::Rng;
use resvg::tiny_skia::{Color, Pixmap, Transform};
use wiggle_room::formats::Import;
use wiggle_room::geometry::{Locator, NoTrace, Triangulation};

use super::drawings::solid;
use crate::support::{at, for_seeds};

const SIDE: u32 = 200;
/// So many pixels stand for a unit.
const ZOOM: u32 = 3;
/// None is pale, since a pale fill may be read as floor on purpose.
const INKS: [&str; 4] = ["#701010", "#107010", "#707070", "#a05020"];

pub(super) fn paint(svg: &str, zoom: f32) -> Pixmap {
    let tree =
        usvg::Tree::from_str(svg, &usvg::Options::default(), &usvg::Resolvers::default()).unwrap();
    let [width, height] = [tree.size().width(), tree.size().height()].map(|it| (it * zoom) as u32);
    let mut pixmap = Pixmap::new(width, height).unwrap();
    pixmap.fill(Color::WHITE);
    resvg::render(&tree, Transform::from_scale(zoom, zoom), &mut pixmap.as_mut());
    pixmap
}

struct Artist<'a> {
    random: &'a mut Rng,
    definitions: String,
}

impl Artist<'_> {
    fn pick<'a>(&mut self, choices: &[&'a str]) -> &'a str {
        choices[self.random.usize(..choices.len())]
    }

    fn numbers(&mut self, count: usize) -> String {
        (0..count).map(|_| format!(" {}", self.random.u32(10..SIDE - 10))).collect()
    }

    /// With whether its bends are gentle enough for resvg to stroke it exactly.
    fn geometry(&mut self) -> (String, bool) {
        let [x, y] = [(); 2].map(|()| self.random.u32(10..SIDE - 30));
        let [a, b] = [(); 2].map(|()| self.random.u32(25..50));
        match self.random.u8(..7) {
            0 => (format!("rect x='{x}' y='{y}' width='{a}' height='{b}'"), true),
            1 => (format!("rect x='{x}' y='{y}' width='{a}' height='{b}' rx='11'"), true),
            2 => (format!("ellipse cx='{x}' cy='{y}' rx='{a}' ry='{b}'"), true),
            3 => (format!("polygon points='{}'", self.numbers(10)), true),
            4 => (format!("polyline points='{}'", self.numbers(8)), true),
            5 => (format!("path d='M{x} {y}a{a} {a} 0 1 0 {b} 9'"), true),
            _ => (
                format!("path d='M{}C{}Q{}'", self.numbers(2), self.numbers(6), self.numbers(4)),
                false,
            ),
        }
    }

    fn shape(&mut self, colours: &[&str]) -> String {
        let (geometry, may_be_stroked) = self.geometry();
        let is_stroked = may_be_stroked && self.random.bool();
        let fill = if is_stroked && self.random.bool() { "none" } else { self.pick(colours) };
        let mut style = format!("fill:{fill};fill-rule:{}", self.pick(&["nonzero", "evenodd"]));
        if is_stroked {
            // Along a curve, the dashes of two programs drift apart.
            let dashes =
                if geometry.starts_with("poly") { self.pick(&["none", "31 17"]) } else { "none" };
            style += &format!(
                ";stroke:{};stroke-width:{};stroke-linecap:{};stroke-linejoin:{};stroke-dasharray:{dashes};paint-order:{}",
                self.pick(colours),
                self.random.u32(3..14),
                self.pick(&["butt", "round", "square"]),
                self.pick(&["miter", "round", "bevel"]),
                self.pick(&["normal", "stroke"]),
            );
        }
        let id = self.definitions.len();
        match self.random.u8(..4) {
            0 => {
                self.definitions += &format!("<style>.c{id} {{ {style} }}</style>");
                format!("<{geometry} class='c{id}'/>")
            }
            1 => {
                self.definitions += &format!("<{geometry} id='u{id}'/>");
                format!("<use href='#u{id}' x='7' y='-5' style='{style}'/>")
            }
            _ => format!("<{geometry} style='{style}'/>"),
        }
    }

    fn shapes(&mut self, colours: &[&str], depth: usize) -> String {
        let item = |_| {
            if depth > 0 && self.random.u8(..3) == 0 {
                self.group(colours, depth)
            } else {
                self.shape(colours)
            }
        };
        (0..3).map(item).collect()
    }

    fn group(&mut self, colours: &[&str], depth: usize) -> String {
        let (kind, content) = match self.random.u8(..3) {
            0 => ("clipPath", format!("<{}/><{}/>", self.geometry().0, self.geometry().0)),
            1 => ("mask", self.shapes(&["white", "white", "black"], 0)),
            _ => ("", String::new()),
        };
        let id = self.definitions.len();
        let effect = match kind {
            "" => format!(
                "transform='rotate({} 100 100) skewX(15) scale(0.9 1.1)'",
                self.random.u32(..360)
            ),
            _ => {
                self.definitions += &format!("<{kind} id='e{id}'>{content}</{kind}>");
                format!("{}='url(#e{id})'", kind.replace("Path", "-path"))
            }
        };
        format!("<g {effect}>{}</g>", self.shapes(colours, depth - 1))
    }
}

#[test]
fn what_is_solid_is_what_resvg_paints() {
    let mut compared = [0_usize; 2];
    for_seeds(150, |random| {
        let (ground, rgb) = [("white", [255; 3]), ("#102040", [16, 32, 64])][random.usize(..2)];
        let backdrop = if ground == "white" {
            String::new()
        } else {
            format!("<rect width='100%' height='100%' fill='{ground}'/>")
        };
        let mut artist = Artist { random, definitions: String::new() };
        let colours = [&INKS[..], &[ground; 3]].concat();
        let shapes = artist.shapes(&colours, 2) + &artist.shapes(&colours, 2);
        let svg = format!(
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 {SIDE} {SIDE}'><defs>{}</defs>{backdrop}{shapes}<rect width='4' height='4' fill='red'/></svg>",
            artist.definitions
        );
        let imported = Import::from_bytes("a.svg", svg.as_bytes()).run().unwrap().content;
        let (solid, picture) = (solid(&imported.level), paint(&svg, ZOOM as f32));
        let locator = Locator::new(Triangulation::new(&solid, &mut NoTrace));
        let colour =
            |x, y| picture.pixel(x, y).map(|it| [it.red(), it.green(), it.blue()]).unwrap();
        for (x, y) in (1..SIDE).flat_map(|x| (1..SIDE).map(move |y| (x, y))) {
            let here = colour(x * ZOOM, y * ZOOM);
            let mut around =
                (0..16).map(|nth| colour(x * ZOOM + nth % 4 - 2, y * ZOOM + nth / 4 - 2));
            if around.all(|other| other == here) {
                // Off the round numbers, where a sliver too thin for any pixel might lie.
                let point = at(f64::from(x) + 0.013, f64::from(SIDE - y) + 0.029);
                let is_solid = locator.locate(point, &mut NoTrace).is_some();
                assert_eq!(is_solid, here != rgb, "at ({x}, {y}) in {svg}");
                compared[usize::from(is_solid)] += 1;
            }
        }
    });
    assert!(compared.iter().all(|&count| count > 500_000), "{compared:?}");
}
