//! Writes SVG elements. All text and every value is escaped on the way.

use std::fmt::Write;

use glam::DVec2;
use quick_xml::Writer;
use quick_xml::events::{BytesDecl, BytesEnd, BytesStart, BytesText, Event};

use super::layout::Layout;
use crate::formats::printable;
use crate::formats::svg::SVG_NAMESPACE;
use crate::geometry::{Point, position_of, to_five_decimals};

/// Many lines are spread over several paths, since some viewers refuse a very long value.
const LINES_IN_A_PATH: usize = 2000;

pub(super) type Attributes<'a> = [(&'a str, &'a str)];

pub(super) struct SvgWriter {
    writer: Writer<Vec<u8>>,
    /// World units in a pixel.
    pub(super) pixel: f64,
}

impl SvgWriter {
    pub(super) fn document(layout: &Layout, draw: impl FnOnce(&mut Self)) -> String {
        let mut svg =
            Self { writer: Writer::new_with_indent(Vec::new(), b' ', 1), pixel: layout.pixel };
        let Layout { page, corner, .. } = layout;
        let size = page * layout.pixel;
        let view = format!("{} {} {} {}", corner.x, corner.y, size.x, size.y);
        let [width, height] = page.to_array().map(|side| side.to_string());
        let root =
            [("xmlns", SVG_NAMESPACE), ("width", &width), ("height", &height), ("viewBox", &view)];
        svg.write(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)));
        svg.element("svg", &root, draw);
        String::from_utf8(svg.writer.into_inner()).expect("only text was written") + "\n"
    }

    pub(super) fn element(&mut self, name: &str, with: &Attributes, draw: impl FnOnce(&mut Self)) {
        self.write(Event::Start(BytesStart::new(name).with_attributes(with.iter().copied())));
        draw(self);
        self.write(Event::End(BytesEnd::new(name)));
    }

    pub(super) fn group(&mut self, with: &Attributes, draw: impl FnOnce(&mut Self)) {
        self.element("g", with, draw);
    }

    /// A group whose lines have a colour, and a width in pixels.
    pub(super) fn stroked(
        &mut self,
        (colour, width): (&str, f64),
        with: &Attributes,
        draw: impl FnOnce(&mut Self),
    ) {
        let width = self.pixels(width);
        self.group(&[&[("stroke", colour), ("stroke-width", &width)], with].concat(), draw);
    }

    /// XML cannot hold control characters or U+FFFE and U+FFFF, even escaped.
    pub(super) fn text(&mut self, name: &str, with: &Attributes, text: &str) {
        let text = printable(text).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}");
        self.element(name, with, |svg| svg.write(Event::Text(BytesText::new(&text))));
    }

    /// Closed chains, as one shape.
    pub(super) fn rings(
        &mut self,
        with: &Attributes,
        rings: impl IntoIterator<Item = impl AsRef<[Point]>>,
    ) {
        let mut data = String::new();
        for ring in rings {
            trace(&mut data, ring.as_ref().iter().copied().map(position_of));
            data.push('Z');
        }
        self.empty("path", &[with, &[("d", &data)]].concat());
    }

    /// Open chains.
    pub(super) fn lines(
        &mut self,
        lines: impl IntoIterator<Item = impl IntoIterator<Item = DVec2>>,
    ) {
        let mut lines = lines.into_iter().peekable();
        while lines.peek().is_some() {
            let mut data = String::new();
            lines.by_ref().take(LINES_IN_A_PATH).for_each(|line| trace(&mut data, line));
            self.empty("path", &[("d", &data)]);
        }
    }

    pub(super) fn circle(&mut self, with: &Attributes, centre: DVec2, radius: f64) {
        let [x, y, radius] = [centre.x, centre.y, radius].map(|it| rounded(it, 1e8).to_string());
        self.empty("circle", &[&[("cx", &x[..]), ("cy", &y), ("r", &radius)], with].concat());
    }

    pub(super) fn empty(&mut self, name: &str, with: &Attributes) {
        self.write(Event::Empty(BytesStart::new(name).with_attributes(with.iter().copied())));
    }

    /// The length in the world that looks so many pixels long.
    pub(super) fn pixels(&self, count: f64) -> String {
        ((count * self.pixel) as f32).to_string()
    }

    fn write(&mut self, event: Event) {
        self.writer.write_event(event).expect("a vector takes every byte");
    }
}

/// To the nearest of so many parts of a unit, with no minus before a zero.
pub(super) fn rounded(number: f64, parts: f64) -> f64 {
    (number * parts).round() / parts + 0.0
}

fn trace(data: &mut String, positions: impl IntoIterator<Item = DVec2>) {
    for (index, position) in positions.into_iter().enumerate() {
        let [x, y] = position.to_array().map(to_five_decimals);
        write!(data, "{}{x} {y}", if index == 0 { 'M' } else { 'L' }).expect("a string takes all");
    }
}
