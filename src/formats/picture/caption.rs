//! What stands round the room: its size and name above, and a key to the colours below.

use glam::DVec2;

use super::Overlays;
use super::layout::{Layout, MARGIN};
use super::writer::{SvgWriter, rounded};
use crate::geometry::position_of;
use crate::level::Level;
use crate::look::colour;

pub(super) const FONTS: &str = "'Noto Sans', 'Segoe UI', Helvetica, Arial, sans-serif";
const TITLE_SIZE: f64 = 22.0;
const KEY_SIZE: f64 = 13.0;
/// A letter is about so wide, for its size. Only the viewer knows better.
pub(super) const LETTER_WIDTH: f64 = 0.56;

pub(super) fn draw(svg: &mut SvgWriter, layout: &Layout, level: &Level, overlays: &Overlays) {
    let transform = layout.page_transform();
    svg.group(&[("transform", &transform), ("font-family", FONTS)], |svg| {
        let [width, height] = layout.page.to_array().map(|side| side.to_string());
        svg.empty("rect", &[("width", &width), ("height", &height), ("fill", colour::BACKDROP)]);

        let [across, up] =
            (position_of(level.bounds.max()) - position_of(level.bounds.min())).to_array();
        let kind = level.puzzle.as_ref().map(|it| format!("{} · ", it.kind()).to_uppercase());
        let size = format!("{}{} × {}", kind.unwrap_or_default(), shown(across), shown(up));
        write(svg, &size, DVec2::new(MARGIN, 34.0), 11.0, colour::QUIET, "bold");
        let fitting = (layout.page.x - 2.0 * MARGIN) / (width_of(&level.name) * 1.1);
        let title_size = fitting.clamp(KEY_SIZE, TITLE_SIZE);
        write(svg, &level.name, DVec2::new(MARGIN, 61.0), title_size, colour::TEXT, "bold");
        draw_key(svg, DVec2::new(MARGIN, layout.page.y - 26.0), level, overlays);
    });
}

fn draw_key(svg: &mut SvgWriter, mut start: DVec2, level: &Level, overlays: &Overlays) {
    let has_robot = !level.robots.is_empty();
    let route = overlays.route.as_ref().map(|it| format!("Route of length {}", shown(it.length())));
    let entries = [
        (colour::ROBOT, route.as_deref().or(has_robot.then_some("Robot"))),
        (colour::GOAL, has_robot.then_some("Goal")),
        (colour::BLOCKED, overlays.grown_walls.as_ref().map(|_| "Grown walls")),
        (colour::ROADMAP, overlays.roadmap.as_ref().map(|_| "Roadmap")),
    ];
    for (colour, label) in entries.into_iter().filter_map(|(colour, it)| Some((colour, it?))) {
        svg.circle(&[("fill", colour)], start + DVec2::new(5.0, -4.5), 5.0);
        write(svg, label, start + 18.0 * DVec2::X, KEY_SIZE, colour::QUIET, "normal");
        start.x += (44.0 + width_of(label) * KEY_SIZE).round();
    }
}

pub(super) fn write(
    svg: &mut SvgWriter,
    text: &str,
    start: DVec2,
    size: f64,
    colour: &str,
    weight: &str,
) {
    let [x, y, size] = [start.x, start.y, size.floor()].map(|number| number.to_string());
    let with =
        [("x", &x[..]), ("y", &y), ("font-size", &size), ("font-weight", weight), ("fill", colour)];
    svg.text("text", &with, text);
}

fn width_of(text: &str) -> f64 {
    text.chars().count() as f64 * LETTER_WIDTH
}

fn shown(length: f64) -> f64 {
    rounded(length, if length < 1.0 { 1e5 } else { 100.0 })
}
