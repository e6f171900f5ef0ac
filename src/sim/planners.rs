//! One planner for each shape of robot, for the room as it is now.

use std::sync::{Arc, Mutex};

use bevy::prelude::*;

use super::generation::{Generation, Generations};
use super::own::{OwnRobot, Scaled};
use super::{CurrentRoom, ObstacleId, SimSystems};
use crate::geometry::Point;
use crate::planning::{ConfigurationSpace, NUDGE, NoWay, Planner, Pose, Robot};
use crate::threads::lock;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Last, renew_planners.in_set(SimSystems::Equip));
}

/// A planner that all robots of one shape and their jobs share. It is replaced when the room changes.
#[derive(Component, Clone, Deref)]
pub(crate) struct RobotPlanner {
    #[deref]
    planner: Arc<Planner>,
    /// Held while a space is built. It says whether one has been too large.
    building: Arc<Mutex<bool>>,
    /// No two robots have the same, so it can key what is made for one.
    pub(crate) generation: Generation,
    /// The generation of the first planner for this shape.
    pub(super) shape: Generation,
    pub(super) room: Generation,
    /// That of the robot, which is slow to work out.
    pub(super) reach: f64,
    pub(super) obstacle_ids: Arc<[ObstacleId]>,
}

impl RobotPlanner {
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

type Equipped =
    (Entity, Ref<'static, Robot>, Option<Ref<'static, Scaled>>, Option<&'static RobotPlanner>);

type HasShape = Or<(With<Scaled>, Without<OwnRobot>)>;

fn renew_planners(
    room: Res<CurrentRoom>,
    robots: Query<Equipped, HasShape>,
    mut generations: ResMut<Generations>,
    mut commands: Commands,
) {
    // Made only once a robot needs it, from the planners that robots have.
    let mut shared: Option<Vec<RobotPlanner>> = None;
    for (entity, robot, scaled, before) in &robots {
        let robot = match &scaled {
            Some(scaled) => (scaled.is_changed(), &scaled.0),
            None => (robot.is_changed(), &*robot),
        };
        let ((is_changed, robot), is_current) = (robot, before.is_some() && !room.is_changed());
        if is_current && !is_changed {
            continue;
        }
        let shared = shared.get_or_insert_with(|| {
            let mut all = Vec::from_iter(robots.iter().filter_map(|(.., planner)| planner));
            all.sort_by_key(|planner| planner.shape);
            all.dedup_by_key(|planner| planner.shape);
            all.into_iter().cloned().collect()
        });
        let mut equip = |planner, shape: Option<Generation>| {
            let generation = generations.fresh();
            RobotPlanner {
                planner: Arc::new(planner),
                building: default(),
                generation,
                shape: shape.unwrap_or(generation),
                room: room.generation,
                reach: robot.reach(),
                obstacle_ids: Arc::clone(&room.ids),
            }
        };
        let planner = match shared.iter().position(|planner| planner.robot() == robot) {
            Some(index) => &mut shared[index],
            None => shared.push_mut(equip(Planner::new((*room).clone(), robot.clone()), None)),
        };
        if planner.room != room.generation {
            *planner = equip(planner.with_room((*room).clone()), Some(planner.shape));
        }
        let own = RobotPlanner { generation: generations.fresh(), ..planner.clone() };
        commands.entity(entity).try_insert(own);
    }
}
