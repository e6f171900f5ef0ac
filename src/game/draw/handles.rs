//! The corners and sides of a line, as things to take hold of. A way and a sofa both have them.

use bevy::math::DVec2;
use bevy_egui::egui::{Color32, CursorIcon, vec2};

use super::canvas::Canvas;
use crate::game::base::size;
use crate::geometry::nearest_between;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Part {
    Corner(usize),
    /// The side after this corner, and the place on it.
    Side(usize, DVec2),
}

impl Part {
    /// The part of a line that is within `grip` of a place. Of corners that coincide, the first.
    pub fn at(corners: &[DVec2], position: DVec2, grip: f64) -> Option<Self> {
        let nearest = |spots: Vec<DVec2>, grip: f64| {
            let near =
                spots.into_iter().enumerate().filter(|(_, it)| it.distance(position) <= grip);
            near.min_by(|a, b| a.1.distance(position).total_cmp(&b.1.distance(position)))
        };
        let on_sides = corners.windows(2).map(|ends| nearest_between(ends[0], ends[1], position));
        let corner = nearest(corners.to_vec(), 1.5 * grip).map(|(index, _)| Self::Corner(index));
        corner
            .or_else(|| nearest(on_sides.collect(), grip).map(|(index, it)| Self::Side(index, it)))
    }
}

pub(crate) fn paint_corner(canvas: &Canvas, position: DVec2, colour: Color32, is_lit: bool) {
    let (growth, fill) =
        if is_lit { (size::LINE, canvas.theme.text) } else { (0.0, canvas.theme.plate) };
    canvas.dot(position, size::WAYPOINT + growth, fill, (size::RING, colour));
}

/// Where a drag would add a corner.
pub(crate) fn paint_new_corner(canvas: &Canvas, position: DVec2) {
    canvas.dot(position, size::MARK, canvas.theme.text, (size::LINE, canvas.theme.plate));
    let middle = canvas.view.on_screen(position);
    for arm in [vec2(size::DOT, 0.0), vec2(0.0, size::DOT)] {
        canvas
            .painter()
            .line_segment([middle - arm, middle + arm], (size::LINE, canvas.theme.plate));
    }
}

/// Makes the cursor a hand, for something that can be dragged or is.
pub(crate) fn set_grab_cursor(canvas: &Canvas, is_held: bool) {
    let icon = if is_held { CursorIcon::Grabbing } else { CursorIcon::Grab };
    canvas.painter().ctx().set_cursor_icon(icon);
}
