//! The first instant at which two timed motions overlap.
//!
//! Between two waypoints of either, both move evenly. If both slide, one slides past the other's
//! edges, and the gap is exact. If one turns, conservative advancement (Mirtich 1996) steps on by
//! the time in which the gap cannot close. O(k m²) for a pair with k waypoints and m corners.

use glam::DVec2;

use super::footprint::{Footprint, NO_GAP};
use super::trajectory::{Line, Move};
use super::{Blocker, MotionChecker};
use crate::geometry::{Rect, checkpoint, parallel};
use crate::planning::{Obstacle, Pose, Robot, Room, TimedMotion, Timetable};

/// Halving a span of time so often leaves less than a tick of any slide.
const BISECTIONS: usize = 34;
/// Conservative advancement moves on by at least so many ticks, or it would never reach a contact.
const LEAST_STEP: f64 = 1.0;

/// What a robot overlaps in a [`Conflict`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Party {
    /// The robot with this index.
    Robot(usize),
    /// The bounds or an obstacle, which may be moving.
    Room(Blocker),
}

/// A robot begins to reach deeper into something than the tolerance allows.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Conflict {
    /// In seconds.
    pub time: f64,
    /// The robot's index. Of two robots, it is the lower.
    pub robot: usize,
    /// What it overlaps.
    pub with: Party,
}

/// Continuous collision detection for robots that share a room, and its moving obstacles.
///
/// Like the [`MotionChecker`], it shares nothing with the planners. Whether a robot can make its
/// moves is for that checker to say.
#[derive(Clone, Debug)]
pub struct TimedChecker {
    /// The index in the whole room of each obstacle that stands still.
    still_indices: Vec<usize>,
    moving: Vec<MovingObstacle>,
    robots: Vec<Member>,
    start: f64,
}

#[derive(Clone, Debug)]
struct MovingObstacle {
    index: usize,
    footprint: Footprint,
    timetable: Timetable,
    /// Round all that it ever covers.
    extent: Rect,
}

#[derive(Clone, Debug)]
struct Member {
    checker: MotionChecker,
    motion: TimedMotion,
    /// In ticks.
    reach: f64,
    extent: Rect,
}

impl TimedChecker {
    /// Judges the robots from time 0, for ever.
    pub fn new<'a>(
        room: &Room,
        robots: impl IntoIterator<Item = (&'a Robot, TimedMotion)>,
    ) -> Self {
        let (still, obstacles) = (room.still(), || room.obstacles().iter().enumerate());
        let member = |(robot, motion): (&Robot, TimedMotion)| {
            let checker = MotionChecker::new(&still, robot);
            let reach = checker.radii[1];
            Member { checker, reach, extent: extent(&motion).widened(reach as i32 + 1), motion }
        };
        let moving = |(index, obstacle): (usize, &Obstacle)| {
            let timetable = obstacle.timetable()?.clone();
            let extent = extent(timetable.cycle()).plus(obstacle.bounds());
            Some(MovingObstacle {
                index,
                footprint: Footprint::of_obstacle(obstacle),
                timetable,
                extent,
            })
        };
        let robots = Vec::from_iter(robots.into_iter().map(member));
        Self {
            still_indices: obstacles()
                .filter(|it| it.1.timetable().is_none())
                .map(|it| it.0)
                .collect(),
            moving: obstacles().filter_map(moving).collect(),
            start: 0.0,
            robots,
        }
    }

    /// The same checker, which ignores what happens before a time.
    pub fn since(self, time: f64) -> Self {
        Self { start: time.max(0.0), ..self }
    }

    /// The earliest overlap of any robot with anything.
    pub fn first_conflict(&self) -> Option<Conflict> {
        let of_robot = |&robot: &usize| {
            let others = (robot + 1..self.robots.len()).filter_map(|it| self.between(robot, it));
            earliest(others.chain(self.with_still(robot)).chain(self.with_moving(robot)))
        };
        let all = Vec::from_iter(0..self.robots.len());
        earliest(parallel::map(&all, of_robot).into_iter().flatten())
    }

    /// The earliest overlap of one robot with a moving obstacle. `None` if there is no such robot.
    pub fn with_moving(&self, robot: usize) -> Option<Conflict> {
        let member = self.robots.get(robot)?;
        let conflict = |obstacle: &MovingObstacle| {
            let time = member.first_overlap_with(obstacle, self.start)?;
            Some(Conflict { time, robot, with: Party::Room(Blocker::Obstacle(obstacle.index)) })
        };
        earliest(
            self.moving.iter().filter(|it| it.extent.meets(member.extent)).filter_map(conflict),
        )
    }

    /// The earliest overlap of two robots. `None` if there are no such robots.
    pub fn between(&self, first: usize, second: usize) -> Option<Conflict> {
        let (a, b) = (self.robots.get(first)?, self.robots.get(second)?);
        if first == second || !a.extent.meets(b.extent) {
            return None;
        }
        let next =
            |time| [a, b].iter().flat_map(|it| it.motion.times_after(time).next()).reduce(f64::min);
        let time = spans(self.start, next).find_map(|span| {
            let [of_a, of_b] = [a, b].map(|it| span.map(|time| it.motion.pose_at(time)));
            let offset = |end: usize| of_a[end].position.to_ticks() - of_b[end].position.to_ticks();
            if (Line { from: offset(0), to: offset(1) }).distance_to(DVec2::ZERO)
                > a.reach + b.reach
            {
                return None;
            }
            let both_ways = [
                Encounter::new(&a.checker, of_a, &b.checker.whole, b.reach, of_b),
                Encounter::new(&b.checker, of_b, &a.checker.whole, a.reach, of_a),
            ];
            let first = both_ways.iter().filter_map(|it| it.first_overlap(span[0] == self.start));
            first.reduce(f64::min).map(|t| time_in(span, t))
        })?;
        Some(Conflict { time, robot: first.min(second), with: Party::Robot(first.max(second)) })
    }

    fn with_still(&self, robot: usize) -> Option<Conflict> {
        let Member { checker, motion, .. } = &self.robots[robot];
        let at_first = checker.check_pose(motion.pose_at(self.start)).err();
        let later = |span: [f64; 2]| {
            let [from, to] = span.map(|time| motion.pose_at(time));
            let hit = checker.first_collision(from, to)?;
            let t = match from.position == to.position {
                true => (hit.pose.angle - from.angle) / (to.angle - from.angle),
                false => {
                    from.position.distance(hit.pose.position) / from.position.distance(to.position)
                }
            };
            Some((time_in(span, t), hit.with))
        };
        let mut spans = spans(self.start, |time| motion.times_after(time).next());
        let (time, with) =
            at_first.map(|it| (self.start, it.with)).or_else(|| spans.find_map(later))?;
        let with = match with {
            Blocker::Obstacle(index) => Blocker::Obstacle(self.still_indices[index]),
            bounds => bounds,
        };
        Some(Conflict { time, robot, with: Party::Room(with) })
    }
}

impl Member {
    fn first_overlap_with(&self, obstacle: &MovingObstacle, start: f64) -> Option<f64> {
        let MovingObstacle { timetable, footprint, .. } = obstacle;
        let rest = self.motion.arrival().max(start);
        let last = timetable.period().map_or(rest.max(timetable.cycle().arrival()), |it| rest + it);
        let next = |time| self.motion.times_after(time).next().or((time < last).then_some(last));
        spans(start, next).find_map(|[first, mut end]| {
            let [from, to] = [first, end].map(|time| self.motion.pose_at(time));
            let swept = Rect::new(from.position, to.position).widened(self.reach as i32 + 1);
            swept.meets(obstacle.extent).then_some(())?;
            if let Some(period) = timetable.period().filter(|_| from == to) {
                end = end.min(first + period);
            }
            let next = |time| {
                (time < end).then(|| timetable.times_after(time).next().unwrap_or(end).min(end))
            };
            spans(first, next).find_map(|span| {
                let poses = span.map(|time| self.motion.pose_at(time));
                let shifts = span.map(|time| timetable.shift_at(time).into());
                let encounter = Encounter::new(&self.checker, poses, footprint, 0.0, shifts);
                encounter.first_overlap(span[0] == first).map(|t| time_in(span, t))
            })
        })
    }
}

impl MotionChecker {
    /// Whether this robot and another overlap where they stand.
    pub(crate) fn overlaps_standing(&self, pose: Pose, other: &Self, other_pose: Pose) -> bool {
        let reaches_into = |a, of_a, b: &Self, of_b| {
            Encounter::new(a, [of_a; 2], &b.whole, 0.0, [of_b; 2]).first_overlap(true).is_some()
        };
        pose.position.distance(other_pose.position) <= self.radii[1] + other.radii[1]
            && (reaches_into(self, pose, other, other_pose)
                || reaches_into(other, other_pose, self, pose))
    }
}

/// A robot and something else, while both go evenly from a first pose to a last.
struct Encounter<'a> {
    robot: &'a MotionChecker,
    other: &'a Footprint,
    poses: [[Pose; 2]; 2],
    /// The most ticks that a point of either travels by turning.
    arcs: f64,
}

impl<'a> Encounter<'a> {
    fn new(
        robot: &'a MotionChecker,
        own_poses: [Pose; 2],
        other: &'a Footprint,
        other_reach: f64,
        other_poses: [Pose; 2],
    ) -> Self {
        let arc = |footprint: &Footprint, reach: f64, [from, to]: [Pose; 2]| {
            (to.angle - from.angle).abs().to_radians() * (reach - footprint.radius).max(0.0)
        };
        let arcs =
            arc(&robot.whole, robot.radii[1], own_poses) + arc(other, other_reach, other_poses);
        Self { robot, other, poses: [own_poses, other_poses], arcs }
    }

    /// The fraction of the time after which the robot's core first meets the other. One can only lie
    /// within the other if nothing earlier has been looked at.
    fn first_overlap(&self, may_enclose: bool) -> Option<f64> {
        if may_enclose && self.is_enclosed() {
            return Some(0.0);
        }
        let offset = |end: usize| {
            self.poses[0][end].position.to_ticks() - self.poses[1][end].position.to_ticks()
        };
        let shift = offset(1) - offset(0);
        if self.arcs > 0.0 {
            let (mut t, travel) = (0.0, shift.length() + self.arcs);
            loop {
                checkpoint();
                match self.gap(t, DVec2::ZERO, (1.0 - t) * travel + LEAST_STEP) {
                    ..NO_GAP => return Some(t),
                    _ if t == 1.0 => return None,
                    gap => t = (t + gap.max(LEAST_STEP) / travel).min(1.0),
                }
            }
        }
        let meets_within = |t: f64| self.gap(0.0, shift * t, NO_GAP) < NO_GAP;
        let (mut free, mut blocked) = (0.0, meets_within(1.0).then_some(1.0)?);
        if meets_within(0.0) {
            return Some(0.0);
        }
        for _ in 0..BISECTIONS {
            let middle = (free + blocked) / 2.0;
            *(if meets_within(middle) { &mut blocked } else { &mut free }) = middle;
        }
        Some(blocked)
    }

    /// While the core slides on from where it is at `t`. At or above `limit`, only a lower bound.
    fn gap(&self, t: f64, shift: DVec2, limit: f64) -> f64 {
        let core = self.robot.core.placed(self.standing(0, t).shifted_by(shift));
        let (other, radius) = (self.other.placed(self.standing(1, t)), self.other.radius);
        let nearer = |least: f64, &edge: &Line| least.min(core.gap(edge, least + radius) - radius);
        other.lines().iter().fold(limit, nearer)
    }

    fn is_enclosed(&self) -> bool {
        let [whole, core] =
            [&self.robot.whole, &self.robot.core].map(|it| it.placed(self.standing(0, 0.0)));
        let other = self.other.placed(self.standing(1, 0.0));
        other.holds_part_of(&core) || other.corners().any(|corner| whole.holds_deep(corner))
    }

    fn standing(&self, which: usize, t: f64) -> Move {
        let pose = self.poses[which][0].towards(self.poses[which][1], t);
        Move::between(pose, pose)
    }
}

/// The instant `start`, and then the spans from each time to the next.
fn spans(start: f64, next: impl Fn(f64) -> Option<f64>) -> impl Iterator<Item = [f64; 2]> {
    std::iter::successors(Some([start; 2]), move |&[_, end]| {
        checkpoint();
        Some([end, next(end)?])
    })
}

fn time_in([start, end]: [f64; 2], t: f64) -> f64 {
    start + (end - start) * t.clamp(0.0, 1.0)
}

fn extent(motion: &TimedMotion) -> Rect {
    let end = motion.end().position;
    motion
        .waypoints()
        .iter()
        .map(|it| Rect::new(it.1.position, end))
        .fold(Rect::new(end, end), Rect::union)
}

fn earliest(conflicts: impl Iterator<Item = Conflict>) -> Option<Conflict> {
    conflicts.min_by(|a, b| a.time.total_cmp(&b.time))
}
