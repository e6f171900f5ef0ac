//! The grown walls, the roadmap and the route.

use glam::DVec2;

use super::pen::Pen;
use super::{Overlays, room};
use crate::geometry::place_of;
use crate::level::Level;
use crate::look::{colour, swept_floor};
use crate::planning::{Motion, Pose, RobotShape};

const BAND_OPACITY: &str = "0.1";
const WAYPOINT_RADIUS: f64 = 5.0;
/// A waypoint is marked if the slides on both sides are longer than so many pixels.
const WAYPOINT_ROOM: f64 = 20.0;

/// All that lies under the obstacles.
pub(super) fn draw_on_floor(pen: &mut Pen, level: &Level, overlays: &Overlays) {
    let thin = 1.1 * room::fineness(level).max(0.5);
    room::draw_grid(pen, level.bounds);
    if let Some(space) = &overlays.grown_walls {
        let corners = level.bounds.corners();
        let tint = [("fill", colour::BLOCKED), ("fill-opacity", "0.19"), ("fill-rule", "evenodd")];
        pen.stroked((colour::BLOCKED, thin), &[("stroke-opacity", "0.7")], |pen| {
            pen.rings(&tint, space.free().rings().chain([&corners[..]]));
        });
    }
    if let Some(roadmap) = &overlays.roadmap {
        let lines = roadmap.edges(0.0).map(|edge| edge.polyline().into_iter());
        pen.stroked((colour::ROADMAP, thin), &[("opacity", "0.5")], |pen| {
            pen.lines(lines.map(|line| line.map(|circle| DVec2::from(circle.centre()))));
        });
    }
    if let Some((route, mission)) = overlays.route.as_ref().zip(level.robots.first()) {
        draw_band(pen, mission.robot.shape(), route);
    }
}

pub(super) fn draw_route(pen: &mut Pen, route: &Motion) {
    let stops = stops(route);
    let least = WAYPOINT_ROOM * pen.pixel;
    let is_apart = |three: &&[DVec2]| three.windows(2).all(|two| two[0].distance(two[1]) > least);
    pen.stroked((colour::ROBOT, 2.4), &[], |pen| {
        pen.lines([stops.iter().copied()]);
        for three in stops.windows(3).filter(is_apart) {
            pen.circle(&[("fill", colour::BACKDROP)], three[1], WAYPOINT_RADIUS * pen.pixel);
        }
    });
}

fn stops(route: &Motion) -> Vec<DVec2> {
    let mut stops: Vec<DVec2> = route.poses().iter().map(|pose| place_of(pose.position)).collect();
    stops.dedup();
    stops
}

/// The floor that the robot sweeps, and its outline at both ends of each turn.
fn draw_band(pen: &mut Pen, shape: &RobotShape, route: &Motion) {
    match shape {
        RobotShape::Disc(radius) => {
            let line = (colour::ROBOT, 2.0 * radius / pen.pixel);
            pen.stroked(line, &[("opacity", BAND_OPACITY)], |pen| pen.lines([stops(route)]));
        }
        RobotShape::Polygon(corners) => {
            let band = [("fill", colour::ROBOT), ("opacity", BAND_OPACITY)];
            pen.rings(&band, swept_floor(corners, route).rings());
            let turns = route.moves().filter(|(from, to)| from.angle != to.angle);
            let outlines = turns.flat_map(<[Pose; 2]>::from).map(|pose| pose.carry(corners));
            pen.stroked((colour::ROBOT, 1.0), &[("opacity", "0.3")], |pen| {
                pen.rings(&[], outlines)
            });
        }
    }
}
