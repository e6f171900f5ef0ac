//! Turns an [`Errand`] into a [`Route`]. This is the work that runs on the pool.

use super::depenetration::escape;
use super::planners::RobotPlanner;
use super::steps::Steps;
use super::{Errand, Goal, Route, Status};
use crate::planning::{Collision, Destination, Jam, Method, Motion, NoWay, Pose, Trip};

/// A robot as it was when it stopped to plan.
#[derive(Clone)]
pub(super) struct RouteRequest {
    pub(super) planner: RobotPlanner,
    pub(super) method: Method,
    pub(super) steps: Steps,
    pub(super) pose: Pose,
    pub(super) depenetrates: bool,
}

impl RouteRequest {
    pub(super) fn route(&self, errand: Errand) -> Route {
        let start_poses = match self.start_poses() {
            Ok(poses) => poses,
            Err(why) => return self.through([], Status::Stuck(why)),
        };
        let Some(&nearest) = start_poses.first() else {
            return self.after_escape(errand).unwrap_or_else(|| {
                let overlap = self.overlap_at(self.pose);
                self.through([], Status::Stuck(NoWay::StartBlocked)).obstructed_by(overlap)
            });
        };
        match errand {
            Errand::Rest | Errand::Perform => {
                self.through([self.turned(nearest.angle)], Status::Resting)
            }
            Errand::TurnTo(angle) => self.turn(angle, nearest.angle),
            Errand::Reach(goal) => self.reach(goal, &start_poses),
        }
    }

    fn after_escape(&self, errand: Errand) -> Option<Route> {
        let angle = self.depenetrates.then(|| self.steps.nearest(self.pose.angle))?;
        let way_out = escape(&self.planner, self.pose, angle)?;
        let route = Self { pose: way_out.end(), depenetrates: false, ..self.clone() }.route(errand);
        let poses = [way_out.poses(), route.motion().poses()].concat();
        Some(route.along(Motion::new(self.pose, poses)))
    }

    /// The poses that a plan can start from: the robot's own, or in mid-turn those of the whole
    /// steps on either side to which it can still turn.
    fn start_poses(&self) -> Result<Vec<Pose>, NoWay> {
        let start = |angle: f64| {
            let can_turn = || angle == self.pose.angle || self.bump_turning_to(angle).is_none();
            // A driving robot is rounded to the grid. Were it not put back into free space, it
            // could sink into a wall by a little more with each new plan.
            let footing = self.planner.footing(self.turned(angle));
            footing.map(|it| it.filter(|_| can_turn()).map(|it| Pose::new(it, angle))).transpose()
        };
        self.steps.around(self.pose.angle).into_iter().filter_map(start).collect()
    }

    fn reach(&self, goal: Goal, start_poses: &[Pose]) -> Route {
        let mut why = NoWay::NoPath;
        for &start in start_poses {
            match self.plan(Trip::new(start, goal.position).with_goal_angle(goal.angle)) {
                Ok(poses) => return self.through(poses, Status::Arrived),
                Err(cause) => why = cause,
            }
        }
        if why == NoWay::TooLarge {
            return self.through([self.turned(start_poses[0].angle)], Status::Stuck(why));
        }
        if let Some(jam) = self.jam(start_poses[0], goal, why) {
            let poses =
                [self.turned(start_poses[0].angle)].into_iter().chain(jam.motion.poses().to_vec());
            let mut route = self.through(poses, Status::Stuck(NoWay::NoPath));
            route.jam = Some(jam.into());
            return route;
        }
        let detour =
            goal.settles_for_nearest.then(|| self.approach(start_poses[0], goal)).flatten();
        let poses = detour.unwrap_or_else(|| vec![self.turned(start_poses[0].angle)]);
        let last_angle = poses.last().unwrap_or(&self.pose).angle;
        let wish = Pose::new(goal.position, goal.angle.unwrap_or(last_angle));
        let overlap = self.overlap_at(wish).filter(|_| why == NoWay::GoalBlocked);
        self.through(poses, Status::Stuck(why)).obstructed_by(overlap)
    }

    fn jam(&self, from: Pose, goal: Goal, why: NoWay) -> Option<Jam> {
        // A zone may have room for a robot that does not fit its very middle.
        let is_jammed =
            |it: &Destination| why == NoWay::NoPath || matches!(it, Destination::Zone(_));
        self.planner.quick_jam(from, goal.jams_before.filter(is_jammed)?)
    }

    /// The way to the reachable place that is nearest to the goal.
    fn approach(&self, from: Pose, goal: Goal) -> Option<Vec<Pose>> {
        let nearest = self.planner.nearest_reachable(from, goal.position)?;
        self.plan(Trip::new(from, nearest)).ok()
    }

    /// The poses after the robot's own, by way of the footing at which the trip starts.
    fn plan(&self, trip: Trip) -> Result<Vec<Pose>, NoWay> {
        let start = self.turned(trip.start.angle);
        // A robot that is there already has no need to go by way of the roadmap.
        let method = if start.position == trip.goal { Method::Shortest } else { self.method };
        let motion = self.planner.plan(trip, method)?;
        Ok([start].into_iter().chain(motion.poses().iter().copied()).collect())
    }

    /// Turns as far towards `angle` as there is room, or else to `fallback`.
    fn turn(&self, angle: f64, fallback: f64) -> Route {
        let bump = self.bump_turning_to(angle);
        let direction = (angle - self.pose.angle).signum();
        let step = direction * self.steps.size().unwrap_or(360.0);
        let limit = bump.map_or(angle, |bump| bump.pose.angle);
        let back_from = |&end: &f64| Some(self.steps.nearest(end - step));
        let end = std::iter::successors(Some(self.steps.nearest(limit)), back_from)
            .skip_while(|end| (end - limit) * direction > 0.0)
            .take_while(|end| (end - self.pose.angle) * direction >= 0.0)
            .find(|&end| matches!(self.planner.footing(self.turned(end)), Ok(Some(_))))
            .unwrap_or(fallback);
        let is_there = self.steps.nearest(end) == angle;
        let ending = if is_there { Status::Resting } else { Status::Stuck(NoWay::NoPath) };
        self.through([self.turned(end)], ending).obstructed_by(bump)
    }

    fn bump_turning_to(&self, angle: f64) -> Option<Collision> {
        self.planner.checker().first_collision(self.pose, self.turned(angle))
    }

    fn overlap_at(&self, pose: Pose) -> Option<Collision> {
        self.planner.checker().check_pose(pose).err()
    }

    fn turned(&self, angle: f64) -> Pose {
        Pose { angle, ..self.pose }
    }

    fn through(&self, poses: impl IntoIterator<Item = Pose>, ending: Status) -> Route {
        Route::new(self.planner.room(), Motion::new(self.pose, poses), ending)
    }
}
