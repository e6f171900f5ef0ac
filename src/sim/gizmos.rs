//! Draws what the world sees and plans, with Bevy's gizmos.

use bevy::color::{Alpha, Color, Srgba};
use bevy::prelude::*;

use super::planners::RobotPlanner;
use super::{CurrentRoom, Derived, Errand, LengthUnit, Route, Status};
use crate::geometry::Point;
use crate::look::colour;
use crate::planning::{ConfigurationSpace, Pose, limits};

/// A disc is drawn with so many sides.
const SIDES: u32 = 32;

/// Draws the room, the [`Selected`](super::Selected) robot's free space, and each robot with its route.
/// It needs the Cargo feature `gizmos`, and an app that renders gizmos.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct SimGizmoPlugin {}

impl Plugin for SimGizmoPlugin {
    fn build(&self, app: &mut App) {
        app.init_gizmo_group::<SimGizmos>();
        let draw = (draw_room, draw_space, draw_robots).run_if(resource_exists::<CurrentRoom>);
        app.add_systems(PostUpdate, draw);
    }
}

/// The colours, to be changed in Bevy's `GizmoConfigStore`. With `None`, that part is not drawn.
#[derive(GizmoConfigGroup, Reflect, Clone, Debug)]
#[non_exhaustive]
pub struct SimGizmos {
    /// The bounds and the obstacles.
    pub room: Option<Color>,
    /// The border of the positions at which the selected robot fits.
    pub space: Option<Color>,
    /// Each robot's outline.
    pub robot: Option<Color>,
    /// The rest of a route that leads to its goal.
    pub route: Option<Color>,
    /// The rest of a route that falls short, and a line from its end to the goal.
    pub shortfall: Option<Color>,
}

impl Default for SimGizmos {
    fn default() -> Self {
        let ink = |hex| Srgba::hex(hex).ok().map(Color::from);
        Self {
            room: ink(colour::OBSTACLE_EDGE),
            space: ink(colour::ROADMAP).map(|it| it.with_alpha(0.6)),
            robot: ink(colour::ROBOT),
            route: ink(colour::GOAL),
            shortfall: ink(colour::BLOCKED),
        }
    }
}

fn draw_room(room: Res<CurrentRoom>, unit: Res<LengthUnit>, mut gizmos: Gizmos<SimGizmos>) {
    let Some(ink) = gizmos.config_ext.room else { return };
    let bounds = (room.bounds() != limits::world()).then(|| room.bounds().corners());
    let rings = room.obstacles().iter().flat_map(|obstacle| obstacle.rings());
    for ring in rings.chain(bounds.as_ref().map(|corners| &corners[..])) {
        gizmos.lineloop_2d(scaled(ring, *unit), ink);
    }
}

fn draw_space(
    space: Res<Derived<ConfigurationSpace>>,
    unit: Res<LengthUnit>,
    mut gizmos: Gizmos<SimGizmos>,
) {
    if let (Some(ink), Some(space)) = (gizmos.config_ext.space, space.latest()) {
        space.free().rings().for_each(|ring| gizmos.lineloop_2d(scaled(ring, *unit), ink));
    }
}

fn draw_robots(
    robots: Query<(&RobotPlanner, &Pose, &Errand, &Status, Option<&Route>)>,
    unit: Res<LengthUnit>,
    mut gizmos: Gizmos<SimGizmos>,
) {
    let SimGizmos { robot, route: found, shortfall, .. } = *gizmos.config_ext;
    for (planner, pose, errand, status, route) in &robots {
        if let Some(ink) = robot {
            gizmos.lineloop_2d(
                scaled(&pose.carry(&planner.robot().shape().outline(SIDES)), *unit),
                ink,
            );
        }
        let Some(route) = route.filter(|_| *status != Status::Planning) else { continue };
        let mut way = Vec::from_iter([pose].into_iter().chain(route.ahead()).map(|it| it.position));
        if let (Some(_), Errand::Reach(goal)) = (route.shortfall(), errand) {
            way.push(goal.position);
        }
        if let Some(ink) = if route.shortfall().is_some() { shortfall } else { found } {
            gizmos.linestrip_2d(scaled(&way, *unit), ink);
        }
    }
}

fn scaled(points: &[Point], unit: LengthUnit) -> impl Iterator<Item = Vec2> {
    points.iter().map(move |&point| unit.to_vec2(point))
}
