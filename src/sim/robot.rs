//! Robots as entities, each with a planner for the room as it is now.

use std::sync::{Arc, Mutex};

use bevy::ecs::component::{Mutable, StorageType};
use bevy::prelude::*;

use super::generation::{Generation, Generations};
use super::{CurrentRoom, SimSystems};
use crate::geometry::Point;
use crate::planning::{ConfigurationSpace, NUDGE, NoWay, Planner, Pose, Robot};
use crate::threads::lock;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Last, renew_planners.in_set(SimSystems::Equip));
}

/// Names a robot in commands. Unlike an `Entity`, it is the same in every run.
#[derive(Component, Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[require(Transform)]
pub struct RobotId(pub u32);

impl RobotId {
    /// A level's first robot.
    pub const FIRST: Self = Self(0);
}

/// Marks the robot that the [`Derived`](super::Derived) resources describe. If there are robots,
/// exactly one has it.
#[derive(Component, Debug)]
#[non_exhaustive]
pub struct Selected;

// By hand, because the layer that defines them knows nothing of Bevy.
impl Component for Robot {
    const STORAGE_TYPE: StorageType = StorageType::Table;
    type Mutability = Mutable;
}

impl Component for Pose {
    const STORAGE_TYPE: StorageType = StorageType::Table;
    type Mutability = Mutable;
}

/// The angles at which a robot may rest: whole steps from the one at which it was set down.
#[derive(Component, Clone, Copy, Debug)]
pub(crate) struct Steps {
    origin: f64,
    size: Option<f64>,
}

impl Steps {
    pub(super) fn new(robot: &Robot, origin: f64) -> Self {
        Self { origin, size: robot.turn_steps().map(|count| 360.0 / f64::from(count)) }
    }

    /// In degrees, unless the robot only slides.
    pub(crate) fn size(self) -> Option<f64> {
        self.size
    }

    pub(crate) fn nearest(self, angle: f64) -> f64 {
        let whole = |size: f64| self.origin + ((angle - self.origin) / size).round() * size;
        self.size.map_or(angle, whole)
    }

    /// Whether the angle is a whole step, but for the error of floating point.
    pub(crate) fn is_whole(self, angle: f64) -> bool {
        (angle - self.nearest(angle)).abs() < 1e-8
    }

    /// The angle itself if it is whole, or else the steps on both sides of it, the nearer first.
    pub(super) fn around(self, angle: f64) -> Vec<f64> {
        let nearest = self.nearest(angle);
        match self.size.filter(|_| !self.is_whole(angle)) {
            Some(size) => vec![nearest, self.nearest(nearest + size.copysign(angle - nearest))],
            None => vec![angle],
        }
    }
}

/// A robot's planner, which its jobs share. It is replaced when the robot or the room changes.
#[derive(Component, Clone, Deref)]
pub(crate) struct RobotPlanner {
    #[deref]
    planner: Arc<Planner>,
    /// Held while a space is built. It says whether one has been too large.
    building: Arc<Mutex<bool>>,
    pub(crate) generation: Generation,
}

impl RobotPlanner {
    /// As [`Planner::space`], but of two jobs that ask at once, one builds and the other waits.
    #[cfg(feature = "game")]
    pub(crate) fn space(&self, angle: f64) -> Arc<ConfigurationSpace> {
        let _building = lock(&self.building);
        self.planner.space(angle)
    }

    /// As [`Planner::try_space`], but jobs take turns, and what was too large is not tried again.
    pub(crate) fn try_space(&self, angle: f64) -> Result<Arc<ConfigurationSpace>, NoWay> {
        let mut is_too_large = lock(&self.building);
        if *is_too_large {
            return Err(NoWay::TooLarge);
        }
        self.planner.try_space(angle).inspect_err(|_| *is_too_large = true)
    }

    /// The pose's position, or one a rounding away, if the robot fits there.
    pub(super) fn footing(&self, pose: Pose) -> Result<Option<Point>, NoWay> {
        let is_near = |free: &Point| free.distance(pose.position) <= NUDGE;
        Ok(match self.try_space(pose.angle) {
            Ok(space) if space.contains(pose.position) => space.nearest_free(pose.position),
            Ok(_) => None,
            Err(_) => self.nearest_free(pose)?.filter(is_near),
        })
    }
}

fn renew_planners(
    room: Res<CurrentRoom>,
    robots: Query<(Entity, Ref<Robot>, Option<&RobotPlanner>)>,
    mut generations: ResMut<Generations>,
    mut commands: Commands,
) {
    for (entity, robot, before) in &robots {
        let planner = match before.filter(|_| !robot.is_changed()) {
            Some(_) if !room.is_changed() => continue,
            Some(before) => before.with_room((*room).clone()),
            None => Planner::new((*room).clone(), (*robot).clone()),
        };
        commands.entity(entity).insert(RobotPlanner {
            planner: Arc::new(planner),
            building: default(),
            generation: generations.fresh(),
        });
    }
}
