//! The first collision of a motion, and its clearance.

use std::collections::BTreeMap;

use glam::DVec2;

use super::footprint::{Footprint, NO_GAP};
use super::trajectory::{Line, Move};
use super::{Blocker, Collision, Fault};
use crate::geometry::{Point, Rect, Segment, TICKS_PER_UNIT};
use crate::planning::{Motion, Pose, Robot, Room};

/// Halving a move so often finds the first contact to within a tick.
const BISECTIONS: usize = 34;

/// Continuous collision detection.
///
/// Judges poses and motions of one robot in one room.
#[doc(alias = "collision detection")]
#[derive(Clone, Debug)]
pub struct MotionChecker {
    room: Room,
    robot: Robot,
    pub(super) whole: Footprint,
    /// The robot shrunk by the tolerance, which must meet nothing.
    pub(super) core: Footprint,
    /// Those of `whole`, in ticks.
    pub(super) radii: [f64; 2],
}

impl MotionChecker {
    /// O(m²) for a robot of m corners. The first question indexes the room, in O(n log n).
    pub fn new(room: &Room, robot: &Robot) -> Self {
        let whole = Footprint::of(robot.shape());
        Self {
            room: room.clone(),
            robot: robot.clone(),
            radii: whole.radii(),
            core: whole.core(),
            whole,
        }
    }

    /// Whether every move is one that the robot can make, and the robot shrunk by the
    /// [`TOLERANCE`](crate::planning::TOLERANCE) meets nothing anywhere on the way.
    pub fn check(&self, motion: &Motion) -> Result<(), Fault> {
        self.check_pose(motion.start()).map_err(|collision| Fault::Collision(0, collision))?;
        for (index, (from, to)) in motion.moves().enumerate() {
            if from.angle != to.angle {
                if from.position != to.position {
                    return Err(Fault::SlidesAndTurns(index));
                }
                let steps = self.robot.turn_steps().and(self.robot.steps_in(to.angle - from.angle));
                steps.ok_or(Fault::UnevenTurn(index))?;
            }
            if let Some(collision) = self.first_collision(from, to) {
                return Err(Fault::Collision(index, collision));
            }
        }
        Ok(())
    }

    /// Whether the robot fits at a pose.
    pub fn check_pose(&self, pose: Pose) -> Result<(), Collision> {
        let collision = self.contact(Move::between(pose, pose), pose);
        collision.or_else(|| self.enclosure(pose)).map_or(Ok(()), Err)
    }

    /// The least gap, in units, between the robot and anything else over a whole motion. It is 0 if
    /// they touch or overlap.
    pub fn clearance(&self, motion: &Motion) -> f64 {
        // A shortest path touches something at each bend, and that is quickly seen.
        let bend = motion.poses()[1];
        let standing = self.whole.placed(Move::between(bend, bend));
        let touches = |(edge, _): (Segment, Blocker)| standing.gap(edge.into(), NO_GAP) < NO_GAP;
        let reach = (self.robot.reach() * TICKS_PER_UNIT) as i32 + 1;
        if self.room.edges().any(Rect::new(bend.position, bend.position).widened(reach), touches) {
            return 0.0;
        }
        let mut least = if self.enclosure(motion.start()).is_some() { 0.0 } else { f64::INFINITY };
        for (from, to) in motion.moves() {
            if least >= NO_GAP {
                let nearest = self.nearest_edge(&self.whole, Move::between(from, to), least);
                least = nearest.map_or(least, |(_, gap)| gap);
            }
        }
        if least < NO_GAP { 0.0 } else { least / TICKS_PER_UNIT }
    }

    /// The same robot in another room.
    #[cfg(feature = "sim")]
    pub(crate) fn in_room(&self, room: &Room) -> Self {
        Self { room: room.clone(), ..self.clone() }
    }

    /// Everything that the robot overlaps at a pose, in order.
    #[cfg(feature = "sim")]
    pub(crate) fn blockers(&self, pose: Pose) -> Vec<Blocker> {
        let standing = Move::between(pose, pose);
        let (whole, core) = (self.whole.placed(standing), self.core.placed(standing));
        let near = self.room.edges().search(|bounds| whole.gap_at_least(bounds) <= 0.0);
        let is_met = |&(edge, _): &(Segment, Blocker)| {
            core.gap(edge.into(), NO_GAP) < NO_GAP || whole.holds_deep(edge.from.to_ticks())
        };
        let mut all = Vec::from_iter(near.filter(is_met).map(|(_, blocker)| blocker));
        // Whatever covers a part of the robot and meets no edge of it covers all of it.
        all.extend(core.corners().take(1).flat_map(|corner| self.blockers_at(corner)));
        all.sort();
        all.dedup();
        all
    }

    /// For a move that starts at a free pose.
    pub(crate) fn first_collision(&self, from: Pose, to: Pose) -> Option<Collision> {
        let whole_move = Move::between(from, to);
        let collides_within =
            |t: f64| self.nearest_edge(&self.core, whole_move.up_to(t), NO_GAP).is_some();
        if !collides_within(1.0) {
            return None;
        }
        let (mut free, mut blocked) = (0.0, 1.0);
        for _ in 0..BISECTIONS {
            let middle = (free + blocked) / 2.0;
            *(if collides_within(middle) { &mut blocked } else { &mut free }) = middle;
        }
        self.contact(whole_move.up_to(blocked), from.towards(to, blocked))
    }

    /// An edge that the core meets in a move, which ends at `pose`.
    fn contact(&self, movement: Move, pose: Pose) -> Option<Collision> {
        let ((edge, with), _) = self.nearest_edge(&self.core, movement, NO_GAP)?;
        let spot = self.core.placed(Move::between(pose, pose)).nearest_point_on(edge.into());
        Some(Collision { pose, spot: Point::nearest(spot).unwrap_or(pose.position), with })
    }

    /// The edge that comes nearest to a footprint in a move, and the gap, if it is below `limit`.
    fn nearest_edge(
        &self,
        footprint: &Footprint,
        movement: Move,
        limit: f64,
    ) -> Option<((Segment, Blocker), f64)> {
        let moving = footprint.placed(movement);
        let at_least = |bounds: Rect| moving.gap_at_least(bounds).max(0.0);
        let gap = |(edge, _): (Segment, Blocker), limit| moving.gap(edge.into(), limit).max(0.0);
        self.room.edges().nearest(limit, at_least, gap)
    }

    /// An overlap in which no edges meet: the robot lies in an obstacle or outside the bounds, or an
    /// obstacle lies in the robot.
    fn enclosure(&self, pose: Pose) -> Option<Collision> {
        let standing = Move::between(pose, pose);
        let (whole, core) = (self.whole.placed(standing), self.core.placed(standing));
        let robot_inside = || {
            core.corners().find_map(|position| Some((position, self.blockers_at(position).next()?)))
        };
        let obstacle_inside = || {
            let near = self.room.edges().search(|bounds| whole.gap_at_least(bounds) <= 0.0);
            near.map(|(edge, with)| (edge.from.to_ticks(), with))
                .find(|&(corner, _)| whole.holds_deep(corner))
        };
        let (spot, with) = robot_inside().or_else(obstacle_inside)?;
        Some(Collision { pose, spot: Point::nearest(spot).unwrap_or(pose.position), with })
    }

    /// What covers a position, found by counting the edges that a ray to the right crosses.
    fn blockers_at(&self, position: DVec2) -> impl Iterator<Item = Blocker> + use<> {
        let outside = (self.room.bounds().distance_to(position) > 0.0).then_some(Blocker::Bounds);
        let meets_ray = |bounds: Rect| {
            let (min, max) = (bounds.min.to_ticks(), bounds.max.to_ticks());
            position.x <= max.x && (min.y..=max.y).contains(&position.y)
        };
        let mut windings: BTreeMap<usize, i32> = BTreeMap::new();
        for (edge, blocker) in self.room.edges().search(meets_ray) {
            if let Blocker::Obstacle(index) = blocker
                && !self.room.obstacles()[index].is_wall()
            {
                *windings.entry(index).or_default() += Line::from(edge).winding_round(position);
            }
        }
        let around = windings.into_iter().filter(|&(_, winding)| winding != 0);
        outside.into_iter().chain(around.map(|(index, _)| Blocker::Obstacle(index)))
    }
}
