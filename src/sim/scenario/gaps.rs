//! How near a robot comes to other things.

use crate::geometry::{Point, Rect, TICKS_PER_UNIT, nearest_between};
use crate::planning::{Obstacle, Pose, Room, limits};
use crate::sim::contacts::spans;
use crate::sim::ids::Ids;
use crate::sim::journal::Party;
use crate::sim::planners::RobotPlanner;
use crate::sim::sweep::Sweep;
use crate::sim::{RobotId, Simulation};

/// A robot during the last tick, or only as it stands now.
pub(super) struct Passage<'a> {
    simulation: &'a Simulation,
    id: RobotId,
    planner: &'a RobotPlanner,
    pub(super) sweep: Sweep,
    is_standing: bool,
}

impl<'a> Passage<'a> {
    pub(super) fn of(simulation: &'a Simulation, id: RobotId, is_standing: bool) -> Option<Self> {
        let sweep = simulation.get::<Sweep>(id)?;
        let sweep = if is_standing { Sweep::at(sweep.to) } else { sweep.clone() };
        Some(Self { simulation, id, planner: simulation.get(id)?, sweep, is_standing })
    }

    /// What it comes nearest to, and the gap, if that is below a limit.
    pub(super) fn nearer_than(&self, limit: f64) -> Option<(Party, f64)> {
        let others = self.simulation.resource::<Ids<RobotId>>().ids().filter(|&id| id != self.id);
        let gaps = others.filter_map(|id| {
            let other = Self::of(self.simulation, id, self.is_standing)?;
            let spans = spans([(&self.sweep, self.planner), (&other.sweep, other.planner)]);
            Some((Party::Robot(id), spans.map(|[a, b]| a.gap_to(b, limit)).fold(limit, f64::min)))
        });
        let nearest =
            gaps.chain(self.in_room_nearer_than(limit)).min_by(|a, b| a.1.total_cmp(&b.1));
        nearest.filter(|&(_, gap)| gap < limit)
    }

    /// Whether any part of it reaches into an area by more than the tolerance.
    pub(super) fn enters(&self, area: Rect) -> bool {
        let room = Room::new(limits::world(), Obstacle::polygon(area.corners()));
        let (checker, motion) = (self.planner.checker().in_room(&room), self.sweep.motion());
        checker.check_pose(motion.start()).is_err()
            || motion.moves().any(|(from, to)| checker.first_collision(from, to).is_some())
    }

    /// How near its reference point comes to a position.
    pub(super) fn distance_to(&self, position: Point) -> f64 {
        let position = position.to_ticks();
        let distance = |(from, to): (Pose, Pose)| {
            nearest_between(from.position.to_ticks(), to.position.to_ticks(), position)
                .distance(position)
        };
        self.sweep.motion().moves().map(distance).fold(f64::INFINITY, f64::min) / TICKS_PER_UNIT
    }

    /// Only once the gap is too small is each part of the room asked whose fault that is.
    fn in_room_nearer_than(&self, limit: f64) -> Option<(Party, f64)> {
        let (checker, room, motion) =
            (self.planner.checker(), self.planner.room(), self.sweep.motion());
        let gap = Some(checker.clearance(&motion)).filter(|&gap| gap < limit)?;
        let is_nearest = |obstacle: &Obstacle| {
            checker.in_room(&Room::new(limits::world(), [obstacle.clone()])).clearance(&motion)
                <= gap + 1e-9
        };
        let index = room.obstacles().iter().position(is_nearest);
        Some((
            index.map_or(Party::Bounds, |index| Party::Obstacle(self.planner.obstacle_ids[index])),
            gap,
        ))
    }
}
