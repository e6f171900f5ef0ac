//! The room: its floor, its obstacles and its frame.

use glam::DVec2;

use super::colour;
use super::pen::{Pen, place};
use crate::formats::svg::FLOOR_ID;
use crate::geometry::Rect;
use crate::level::{Level, Rules};
use crate::planning::Obstacle;

/// The most dots along the room's longer side.
const DOTS: f64 = 32.0;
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
    let [min, max] = [bounds.min(), bounds.max()].map(place);
    let least = ((max - min).max_element() / DOTS).max(1e-5);
    let power = 10_f64.powf(least.log10().floor());
    let spacing =
        [1.0, 2.0, 5.0].into_iter().find(|it| it * power >= least).unwrap_or(10.0) * power;
    let [columns, rows] = [0, 1]
        .map(|axis| (min[axis] / spacing).floor() as i64 + 1..(max[axis] / spacing).ceil() as i64);
    let dots = columns.flat_map(|x| rows.clone().map(move |y| DVec2::new(x as f64, y as f64)));
    pen.stroked((colour::GRID, 2.4), &[], |pen| pen.lines(dots.map(|dot| [dot * spacing; 2])));
}

pub(super) fn draw_obstacles(pen: &mut Pen, level: &Level) {
    let (walls, solids): (Vec<&Obstacle>, _) = level.obstacles.iter().partition(|it| it.is_wall());
    let fineness = fineness(level);
    pen.stroked((colour::OBSTACLE_EDGE, 1.6 * fineness), &[("fill", colour::OBSTACLE)], |pen| {
        solids.iter().for_each(|solid| pen.rings(&[], solid.rings()));
    });
    pen.stroked((colour::OBSTACLE_EDGE, 3.0 * fineness), &[], |pen| {
        walls.iter().for_each(|wall| pen.lines([wall.shape().corners().map(place)]));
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

/// The share of their usual width that lines have in this level.
pub(super) fn fineness(level: &Level) -> f64 {
    let corners = level.obstacles.iter().flat_map(|obstacle| obstacle.shape().corners()).count();
    (FEW_CORNERS / corners as f64).sqrt().clamp(0.3, 1.0)
}
