//! The whole picture, from the back to the front.

use super::layout::Layout;
use super::writer::SvgWriter;
use super::{Overlays, caption, overlays, robots, room};
use crate::formats::svg::DECOR_CLASS;
use crate::level::{Level, Rules};

/// The text of an SVG file that shows a level, with its name, its robots and their goals.
///
/// ```
/// use wiggle_room::formats::{Overlays, render_svg};
/// use wiggle_room::geometry::{Point, Rect};
/// use wiggle_room::level::Level;
///
/// let level = Level::new("Bits & bobs", Rect::new(Point::ORIGIN, Point::from_units(8.0, 4.0)?));
/// let mut overlays = Overlays::default();
/// overlays.roadmap = Some(level.room().roadmap());
/// assert!(render_svg(&level, &overlays).contains(">Bits &amp; bobs</text>"));
/// # Ok::<(), wiggle_room::geometry::OutOfRange>(())
/// ```
pub fn render_svg(level: &Level, overlays: &Overlays) -> String {
    let layout = Layout::round(level.bounds);
    let decor = [("class", DECOR_CLASS)];
    SvgWriter::document(&layout, |svg| {
        svg.text("title", &[], &level.name);
        svg.group(&decor, |svg| caption::draw(svg, &layout, level, overlays));
        let upright = layout.world_transform();
        let style = [("stroke-linejoin", "round"), ("stroke-linecap", "round"), ("fill", "none")];
        svg.group(&[&[("transform", &upright[..])], &style[..]].concat(), |svg| {
            room::draw_floor(svg, level.bounds, |svg| {
                svg.group(&decor, |svg| overlays::draw_on_floor(svg, level, overlays));
                room::draw_obstacles(svg, level);
            });
            svg.group(&decor, |svg| {
                room::draw_frame_and_crates(svg, level);
                if let Some(Rules::Sofa(sofa)) = level.puzzle.as_ref().map(|it| &it.rules) {
                    room::draw_zones(svg, sofa);
                }
                overlays.route.iter().for_each(|route| overlays::draw_route(svg, route));
                robots::draw(svg, level, overlays.route.as_ref());
            });
        });
    })
}
