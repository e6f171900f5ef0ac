//! The room: its floor, its obstacles and its frame.

use super::writer::SvgWriter;
use crate::formats::svg::FLOOR_ID;
use crate::geometry::{Rect, position_of};
use crate::level::{Level, Rules, Sofa};
use crate::look::{colour, floor_dots};
use crate::planning::{Obstacle, corner_count};

/// With more corners than this, lines get thinner, or they would hide what they go round.
const FEW_CORNERS: f64 = 1000.0;

/// Draws the floor, and on it what is to end at the bounds.
pub(super) fn draw_floor(
    svg: &mut SvgWriter,
    bounds: Rect,
    draw_on_it: impl FnOnce(&mut SvgWriter),
) {
    svg.rings(&[("id", FLOOR_ID), ("fill", colour::FLOOR)], [bounds.corners()]);
    svg.element("clipPath", &[("id", "bounds")], |svg| svg.rings(&[], [bounds.corners()]));
    svg.group(&[("clip-path", "url(#bounds)")], draw_on_it);
}

/// A dot at each round coordinate.
pub(super) fn draw_grid(svg: &mut SvgWriter, bounds: Rect) {
    svg.stroked((colour::GRID, 2.4), &[], |svg| svg.lines(floor_dots(bounds).map(|dot| [dot; 2])));
}

pub(super) fn draw_obstacles(svg: &mut SvgWriter, level: &Level) {
    let (walls, solids): (Vec<&Obstacle>, _) = level.obstacles.iter().partition(|it| it.is_wall());
    let fineness = fineness(level);
    svg.stroked((colour::OBSTACLE_EDGE, 1.6 * fineness), &[("fill", colour::OBSTACLE)], |svg| {
        solids.iter().for_each(|solid| svg.rings(&[], solid.rings()));
    });
    svg.stroked((colour::OBSTACLE_EDGE, 3.0 * fineness), &[], |svg| {
        walls.iter().for_each(|wall| svg.lines([wall.shape().corners().map(position_of)]));
    });
}

/// Crates are pale, since they can be moved and no overlay heeds them.
pub(super) fn draw_frame_and_crates(svg: &mut SvgWriter, level: &Level) {
    svg.stroked((colour::OBSTACLE_EDGE, 2.0), &[], |svg| svg.rings(&[], [level.bounds.corners()]));
    if let Some(Rules::Clear(crates)) = level.puzzle.as_ref().map(|puzzle| &puzzle.rules) {
        svg.stroked(
            (colour::TEXT, 1.6),
            &[("fill", colour::QUIET), ("fill-opacity", "0.45")],
            |svg| {
                crates.iter().for_each(|it| svg.rings(&[], [it.piece.corners_at(it.home)]));
            },
        );
    }
}

/// Where a Sofa starts and ends.
pub(super) fn draw_zones(svg: &mut SvgWriter, sofa: &Sofa) {
    let dashes = format!("{} {}", svg.pixels(5.0), svg.pixels(4.0));
    for (zone, ink) in [(sofa.start_zone, colour::ROBOT), (sofa.goal_zone, colour::GOAL)] {
        let look = [("fill", ink), ("fill-opacity", "0.07"), ("stroke-dasharray", &dashes)];
        svg.stroked((ink, 1.6), &look, |svg| svg.rings(&[], [zone.corners()]));
    }
}

/// The fraction of their usual width that lines have in this level.
pub(super) fn fineness(level: &Level) -> f64 {
    let corners = corner_count(&level.obstacles);
    (FEW_CORNERS / corners as f64).sqrt().clamp(0.3, 1.0)
}
