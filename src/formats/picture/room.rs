//! The room: its floor, its obstacles and its frame.

use super::pen::Pen;
use crate::formats::svg::FLOOR_ID;
use crate::geometry::{Rect, place_of};
use crate::level::{Level, Rules, Sofa};
use crate::look::{colour, floor_dots};
use crate::planning::{Obstacle, corner_count};

/// With more corners than this, lines get thinner, or they would hide what they go round.
const FEW_CORNERS: f64 = 1000.0;

/// Draws the floor, and on it what is to end at the bounds.
pub(super) fn draw_floor(pen: &mut Pen, bounds: Rect, draw_on_it: impl FnOnce(&mut Pen)) {
    pen.rings(&[("id", FLOOR_ID), ("fill", colour::FLOOR)], [bounds.corners()]);
    pen.element("clipPath", &[("id", "bounds")], |pen| pen.rings(&[], [bounds.corners()]));
    pen.group(&[("clip-path", "url(#bounds)")], draw_on_it);
}

/// A dot at each round coordinate.
pub(super) fn draw_grid(pen: &mut Pen, bounds: Rect) {
    pen.stroked((colour::GRID, 2.4), &[], |pen| pen.lines(floor_dots(bounds).map(|dot| [dot; 2])));
}

pub(super) fn draw_obstacles(pen: &mut Pen, level: &Level) {
    let (walls, solids): (Vec<&Obstacle>, _) = level.obstacles.iter().partition(|it| it.is_wall());
    let fineness = fineness(level);
    pen.stroked((colour::OBSTACLE_EDGE, 1.6 * fineness), &[("fill", colour::OBSTACLE)], |pen| {
        solids.iter().for_each(|solid| pen.rings(&[], solid.rings()));
    });
    pen.stroked((colour::OBSTACLE_EDGE, 3.0 * fineness), &[], |pen| {
        walls.iter().for_each(|wall| pen.lines([wall.shape().corners().map(place_of)]));
    });
}

/// Crates are pale, since they can be moved and no overlay heeds them.
pub(super) fn draw_frame_and_crates(pen: &mut Pen, level: &Level) {
    pen.stroked((colour::OBSTACLE_EDGE, 2.0), &[], |pen| pen.rings(&[], [level.bounds.corners()]));
    if let Some(Rules::Clear(crates)) = level.puzzle.as_ref().map(|puzzle| &puzzle.rules) {
        pen.stroked(
            (colour::TEXT, 1.6),
            &[("fill", colour::QUIET), ("fill-opacity", "0.45")],
            |pen| {
                crates.iter().for_each(|it| pen.rings(&[], [it.piece.corners_at(it.home)]));
            },
        );
    }
}

/// Where a Sofa starts and ends.
pub(super) fn draw_zones(pen: &mut Pen, sofa: &Sofa) {
    let dashes = format!("{} {}", pen.pixels(5.0), pen.pixels(4.0));
    for (zone, ink) in [(sofa.start_zone, colour::ROBOT), (sofa.goal_zone, colour::GOAL)] {
        let look = [("fill", ink), ("fill-opacity", "0.07"), ("stroke-dasharray", &dashes)];
        pen.stroked((ink, 1.6), &look, |pen| pen.rings(&[], [zone.corners()]));
    }
}

/// The share of their usual width that lines have in this level.
pub(super) fn fineness(level: &Level) -> f64 {
    let corners = corner_count(&level.obstacles);
    (FEW_CORNERS / corners as f64).sqrt().clamp(0.3, 1.0)
}
