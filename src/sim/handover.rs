//! Lets a robot drive on while its next route is planned, and then change over to that.

use std::collections::HashMap;

use super::generation::Generation;
use super::planners::RobotPlanner;
use super::{CurrentRoom, Route};
use crate::geometry::NoTrace;
use crate::planning::{ConfigurationSpace, Motion, Pose, Room, corner_count, limits};

/// A larger change is not looked at within a frame: the robot waits for its new route.
const MOST_CORNERS: usize = 10_000;
/// A robot within so many ticks of a route is on it.
const ON_ROUTE: f64 = 2.0;

/// What has come into the room since each of some earlier states of it.
pub(super) struct Additions<'a> {
    room: &'a CurrentRoom,
    since: HashMap<Generation, Option<Room>>,
}

impl<'a> Additions<'a> {
    pub(super) fn new(room: &'a CurrentRoom) -> Self {
        Self { room, since: HashMap::new() }
    }

    /// Whether the rest of a route keeps clear of all that has been added or moved since it was last
    /// known to be free. If so, it is known to be free now.
    pub(super) fn confirm(&mut self, route: &mut Route, planner: &RobotPlanner) -> bool {
        let added = self.since.entry(route.free_in).or_insert_with(|| {
            let added = Room::new(limits::world(), self.room.added_since(route.free_in)?.cloned());
            (corner_count(added.obstacles()) <= MOST_CORNERS).then_some(added)
        });
        // Not even a touch, since the checker forgives a little more than the planner does.
        let is_free = added.as_ref().is_some_and(|added| {
            let rest = || Motion::new(route.pose_in(0.0), route.ahead().iter().copied());
            added.obstacles().is_empty()
                || planner.checker().in_room(added).clearance(&rest()) > 0.0
        });
        if is_free {
            route.free_in = self.room.generation;
        }
        is_free
    }
}

/// A route that was planned from where the robot was, as one from where it is now. `space` is the one
/// at the route's first angle.
pub(super) fn joined(
    route: Route,
    pose: Pose,
    space: Option<&ConfigurationSpace>,
) -> Option<Route> {
    let start = route.motion().start();
    if pose == start {
        return Some(route);
    }
    // It says that the robot cannot leave a pose that it has left.
    if route.ahead().is_empty() && route.shortfall().is_some() {
        return None;
    }
    let (index, nearest) = route.nearest_move(pose);
    let rest = route.motion().poses()[index + 1..].to_vec();
    let is_on_it = nearest.position.distance(pose.position) <= ON_ROUTE
        && (nearest.angle - pose.angle).abs() < 1e-6;
    let link = match space {
        _ if is_on_it => vec![nearest],
        Some(space) if [pose.angle, rest[0].angle] == [start.angle; 2] => {
            let way = space.shortest_path(pose.position, rest[0].position, &mut NoTrace);
            way.ok()?.into_iter().map(|position| Pose { position, ..pose }).collect()
        }
        _ => return None,
    };
    Some(route.along(Motion::new(link[0], link.into_iter().chain(rest))))
}
