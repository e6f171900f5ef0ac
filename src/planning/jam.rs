//! Where a robot that has no way gets stuck: at the passage that is closest to letting it through.
//!
//! Bisection finds the largest scaled copy of the robot that has a way. The jam is the last pose of
//! that way which the real robot can still get near to.

use crate::geometry::{NoTrace, Point, PolygonSet, Rect, TICKS_PER_UNIT};
use crate::planning::{Method, Motion, Planner, Pose, Robot, Trip};

/// A copy that is smaller than this finds cracks that nobody would call a passage.
const LEAST_SCALE: f64 = 0.1;
/// For a robot that slides, and for one that turns, whose every try costs a search.
const BISECTIONS: [u32; 2] = [7, 4];
/// Samples of the copy's way are so many of the robot's reaches apart.
const SPACING: f64 = 0.06;
const DISC_SIDES: u32 = 96;
const MOST_SAMPLES: f64 = 4000.0;

/// What a robot is to get to.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Destination {
    /// A position, and the angle that it must have there, if any.
    Goal(Point, Option<f64>),
    /// Any pose that is wholly inside.
    Zone(Rect),
}

/// Where a robot gets stuck, and why.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Jam {
    /// From the start, as far into the passage as the robot gets.
    pub motion: Motion,
    /// A little farther on, where it would have to be next.
    pub wedged: Pose,
    /// What it would overlap there, in the room's coordinates. A wall with no thickness adds nothing.
    pub overlap: PolygonSet,
    /// A point at which it would collide there.
    pub spot: Point,
    /// At this fraction of its size it would get through.
    pub scale: f64,
}

impl Planner {
    /// For a destination that the robot has no way to. `None` if it does not fit at the start, or if
    /// a copy of a tenth of its size has no way either.
    pub fn jam(&self, start: Pose, destination: Destination) -> Option<Jam> {
        let (scale, copy, way) = self.largest_copy_with_a_way(start, destination)?;
        let reach = self.robot().reach() * TICKS_PER_UNIT;
        let samples = samples(&way, self.robot());
        // The copy hugs corners that the robot has to keep so much farther from.
        let slack = (1.5 * (1.0 - scale) + SPACING) * reach;
        let nearest = self.nearest_reachable_at(start, &samples)?;
        let keeps_up = |(index, (&sample, nearest)): (usize, (&Pose, Option<Point>))| {
            let pose = Pose {
                position: nearest.filter(|it| it.distance(sample.position) <= slack)?,
                ..sample
            };
            copy.checker().first_collision(sample, pose).is_none().then_some((index, pose))
        };
        let (last, end) =
            samples.iter().zip(nearest).enumerate().rev().find_map(keeps_up).unwrap_or((0, start));
        let motion = self
            .plan(Trip::new(start, end.position).with_goal_angle(Some(end.angle)), Method::Shortest)
            .ok()?;

        let mut ahead = samples[(last + 2).min(samples.len() - 1)..].iter();
        let (wedged, collision) =
            ahead.find_map(|&it| Some((it, self.checker().check_pose(it).err()?)))?;
        let body = PolygonSet::inside(wedged.carry(&self.robot().shape().outline(DISC_SIDES)));
        let overlap = body.difference(&self.room().floor(), &mut NoTrace);
        Some(Jam { motion, wedged, overlap, spot: collision.spot, scale })
    }

    /// As [`jam`](Self::jam), but `None` on a map, where the bisection would take many seconds.
    #[cfg(any(feature = "sim", test))]
    pub(crate) fn quick_jam(&self, start: Pose, destination: Destination) -> Option<Jam> {
        const MOST_CORNERS: usize = 5000;
        (self.room().corner_count() <= MOST_CORNERS).then(|| self.jam(start, destination))?
    }

    fn largest_copy_with_a_way(
        &self,
        start: Pose,
        destination: Destination,
    ) -> Option<(f64, Self, Motion)> {
        let try_at = |scale: f64| {
            let copy = Self::new(self.room().clone(), scaled(self.robot(), scale)?);
            // A copy need not lie within the robot, where that is hollow round its reference point.
            let near = |pose: Pose| copy.nearest_free(pose).ok().flatten();
            let from = Pose { position: near(start)?, ..start };
            let way = match destination {
                Destination::Goal(goal, angle) => {
                    copy.plan(Trip::new(from, goal).with_goal_angle(angle), Method::Shortest)
                }
                Destination::Zone(zone) => copy.plan_into(from, zone, Method::Shortest),
            };
            way.ok().map(|way| (scale, copy, way))
        };
        let (mut passes, mut fails, mut best) = (LEAST_SCALE, 1.0, None);
        for _ in 0..BISECTIONS[usize::from(self.robot().turn_steps().is_some())] {
            let scale = f64::midpoint(passes, fails);
            match try_at(scale) {
                Some(found) => (passes, best) = (scale, Some(found)),
                None => fails = scale,
            }
        }
        best.or_else(|| try_at(LEAST_SCALE))
    }
}

fn scaled(robot: &Robot, scale: f64) -> Option<Robot> {
    Robot::new(robot.shape().scaled(glam::DVec2::splat(scale)))
        .ok()?
        .with_turn_steps(robot.turn_steps())
        .ok()
}

/// Poses along each slide, and at each step of each turn.
fn samples(way: &Motion, robot: &Robot) -> Vec<Pose> {
    let spacing = (SPACING * robot.reach()).max(way.length() / MOST_SAMPLES) * TICKS_PER_UNIT;
    let along = |(from, to): (Pose, Pose)| {
        let steps = robot.steps_in(to.angle - from.angle).map_or(0, i32::unsigned_abs);
        let count = steps.max((from.position.distance(to.position) / spacing).ceil() as u32);
        (1..=count).map(move |nth| from.towards(to, f64::from(nth) / f64::from(count)))
    };
    [way.start()].into_iter().chain(way.moves().flat_map(along)).collect()
}
