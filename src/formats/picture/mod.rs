//! SVG out: a level as the game shows it.
//!
//! The picture's coordinates are the world's, and all but the obstacles is marked as decor. So a
//! picture that is read again gives the same room.

mod caption;

mod layout;
mod overlays;
mod pen;
mod robots;
mod room;

use std::sync::Arc;

use super::svg::DECOR_CLASS;
use crate::level::{Level, Rules};
use crate::planning::{ConfigurationSpace, Motion, Roadmap};
use layout::Layout;
use pen::Pen;

/// What [`render_svg`] draws over a level. By default, nothing.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Overlays {
    /// What this space leaves blocked is tinted.
    pub grown_walls: Option<Arc<ConfigurationSpace>>,
    /// A roadmap of the room or of a space.
    pub roadmap: Option<Arc<Roadmap>>,
    /// A motion of the level's first robot.
    pub route: Option<Motion>,
}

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
    Pen::document(&layout, |pen| {
        pen.text("title", &[], &level.name);
        pen.group(&decor, |pen| caption::draw(pen, &layout, level, overlays));
        let upright = layout.world_transform();
        let style = [("stroke-linejoin", "round"), ("stroke-linecap", "round"), ("fill", "none")];
        pen.group(&[&[("transform", &upright[..])], &style[..]].concat(), |pen| {
            room::draw_floor(pen, level.bounds, |pen| {
                pen.group(&decor, |pen| overlays::draw_on_floor(pen, level, overlays));
                room::draw_obstacles(pen, level);
            });
            pen.group(&decor, |pen| {
                room::draw_frame_and_crates(pen, level);
                if let Some(Rules::Sofa(sofa)) = level.puzzle.as_ref().map(|it| &it.rules) {
                    room::draw_zones(pen, sofa);
                }
                overlays.route.iter().for_each(|route| overlays::draw_route(pen, route));
                robots::draw(pen, level, overlays.route.as_ref());
            });
        });
    })
}
