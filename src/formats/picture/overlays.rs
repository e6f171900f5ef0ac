//! The grown walls, the roadmap and the route.

use std::sync::Arc;

use glam::DVec2;

use super::room;
use super::writer::SvgWriter;
use crate::geometry::position_of;
use crate::level::Level;
use crate::look::{colour, swept_floor};
use crate::planning::{ConfigurationSpace, Motion, Pose, Roadmap, RobotShape};

/// What [`render_svg`](super::render_svg) draws over a level. By default, nothing.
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

const BAND_OPACITY: &str = "0.1";
const WAYPOINT_RADIUS: f64 = 5.0;
/// A waypoint is marked if the slides on both sides are longer than so many pixels.
const WAYPOINT_ROOM: f64 = 20.0;

/// All that lies under the obstacles.
pub(super) fn draw_on_floor(svg: &mut SvgWriter, level: &Level, overlays: &Overlays) {
    let thin = 1.1 * room::fineness(level).max(0.5);
    room::draw_grid(svg, level.bounds);
    if let Some(space) = &overlays.grown_walls {
        let corners = level.bounds.corners();
        let tint = [("fill", colour::BLOCKED), ("fill-opacity", "0.19"), ("fill-rule", "evenodd")];
        svg.stroked((colour::BLOCKED, thin), &[("stroke-opacity", "0.7")], |svg| {
            svg.rings(&tint, space.free().rings().chain([&corners[..]]));
        });
    }
    if let Some(roadmap) = &overlays.roadmap {
        let lines = roadmap.edges(0.0).map(|edge| edge.polyline().into_iter());
        svg.stroked((colour::ROADMAP, thin), &[("opacity", "0.5")], |svg| {
            svg.lines(lines.map(|line| line.map(|circle| DVec2::from(circle.centre()))));
        });
    }
    if let Some((route, mission)) = overlays.route.as_ref().zip(level.robots.first()) {
        draw_band(svg, mission.robot.shape(), route);
    }
}

pub(super) fn draw_route(svg: &mut SvgWriter, route: &Motion) {
    let stops = stops(route);
    let least = WAYPOINT_ROOM * svg.pixel;
    let is_apart = |three: &&[DVec2]| three.windows(2).all(|two| two[0].distance(two[1]) > least);
    svg.stroked((colour::ROBOT, 2.4), &[], |svg| {
        svg.lines([stops.iter().copied()]);
        for three in stops.windows(3).filter(is_apart) {
            svg.circle(&[("fill", colour::BACKDROP)], three[1], WAYPOINT_RADIUS * svg.pixel);
        }
    });
}

fn stops(route: &Motion) -> Vec<DVec2> {
    let mut stops: Vec<DVec2> =
        route.poses().iter().map(|pose| position_of(pose.position)).collect();
    stops.dedup();
    stops
}

/// The floor that the robot sweeps, and its outline at both ends of each turn.
fn draw_band(svg: &mut SvgWriter, shape: &RobotShape, route: &Motion) {
    match shape {
        RobotShape::Disc(radius) => {
            let line = (colour::ROBOT, 2.0 * radius / svg.pixel);
            svg.stroked(line, &[("opacity", BAND_OPACITY)], |svg| svg.lines([stops(route)]));
        }
        RobotShape::Polygon(corners) => {
            let band = [("fill", colour::ROBOT), ("opacity", BAND_OPACITY)];
            svg.rings(&band, swept_floor(corners, route).rings());
            let turns = route.moves().filter(|(from, to)| from.angle != to.angle);
            let outlines = turns.flat_map(<[Pose; 2]>::from).map(|pose| pose.carry(corners));
            svg.stroked((colour::ROBOT, 1.0), &[("opacity", "0.3")], |svg| {
                svg.rings(&[], outlines)
            });
        }
    }
}
