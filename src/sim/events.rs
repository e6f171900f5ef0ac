//! Tells once that a robot has arrived or is stuck, however often it plans anew meanwhile.

use bevy::ecs::query::QueryData;
use bevy::prelude::*;

use super::ids::Ids;
use super::planners::RobotPlanner;
use super::routing::receive_routes;
use super::schedule::TickSystems;
use super::{Errand, ObstacleId, Route, SimSystems, Status, Target};
use crate::geometry::{Point, TICKS_PER_UNIT};
use crate::planning::{NoWay, Pose};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(PreUpdate, announce.after(receive_routes).in_set(SimSystems::Receive));
    app.add_systems(FixedUpdate, announce.in_set(TickSystems::Report));
}

/// Triggered when a robot gets to its goal, or to a waypoint of its patrol. It is not triggered again
/// until the robot has had another goal, or has been away.
#[derive(EntityEvent, Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Arrived {
    /// The robot.
    pub entity: Entity,
}

/// Triggered when a robot has gone as far as it can. It is not triggered again until the robot has had
/// a way, another goal or another cause.
#[derive(EntityEvent, Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Stuck {
    /// The robot.
    pub entity: Entity,
    /// Why.
    pub cause: NoWay,
    /// The obstacle that covers it or its goal, or that stops its turn, if one does.
    pub obstacle: Option<Entity>,
}

/// What has been told of a robot, and still holds.
#[derive(Component, Default)]
pub(super) struct Occasions {
    /// A chase is one task, though its errand changes in every frame.
    task: Option<Result<Target, Errand>>,
    arrival: Option<Point>,
    cause: Option<NoWay>,
}

#[derive(QueryData)]
#[query_data(mutable)]
struct Watched {
    entity: Entity,
    occasions: &'static mut Occasions,
    status: Ref<'static, Status>,
    errand: &'static Errand,
    target: Option<&'static Target>,
    route: Ref<'static, Route>,
    pose: &'static Pose,
    planner: &'static RobotPlanner,
}

fn announce(mut robots: Query<Watched>, obstacles: Res<Ids<ObstacleId>>, mut commands: Commands) {
    for WatchedItem { entity, mut occasions, status, errand, target, route, pose, planner } in
        &mut robots
    {
        let is_away = |arrival: &Point| {
            2.0 * arrival.distance(pose.position) > planner.reach * TICKS_PER_UNIT
        };
        if occasions.arrival.as_ref().is_some_and(is_away) {
            occasions.arrival = None;
        }
        if !(status.is_changed() || route.is_changed()) || *status == Status::Planning {
            continue;
        }
        let task = Some(target.copied().ok_or(*errand));
        if occasions.task != task {
            *occasions = Occasions { task, ..default() };
        }
        match *status {
            Status::Arrived if occasions.arrival.is_none() => {
                occasions.arrival = Some(pose.position);
                commands.trigger(Arrived { entity });
            }
            Status::Stuck(cause) if occasions.cause != Some(cause) => {
                occasions.cause = Some(cause);
                let obstacle = route.obstacle().and_then(|id| obstacles.entity(id));
                commands.trigger(Stuck { entity, cause, obstacle });
            }
            _ => {}
        }
        if route.shortfall().is_none() {
            occasions.cause = None;
        }
    }
}
