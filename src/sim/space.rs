//! Keeps the selected robot's [`ConfigurationSpace`] up to date.

use bevy::prelude::*;

use super::derived::{self, Deriving};
use super::planners::RobotPlanner;
use super::steps::Steps;
use super::{Selected, SimSystems};
use crate::planning::{ConfigurationSpace, Pose};

pub(super) fn plugin(app: &mut App) {
    app.add_plugins(derived::plugin::<ConfigurationSpace>);
    app.add_systems(Last, ask_for_space.in_set(SimSystems::Ask));
}

fn ask_for_space(
    selected: Query<(&RobotPlanner, &Steps, &Pose), With<Selected>>,
    mut space: Deriving<ConfigurationSpace>,
) {
    let Ok((planner, steps, pose)) = selected.single() else { return space.clear() };
    let (planner, angle) = (planner.clone(), steps.nearest(pose.angle));
    space.ask((planner.generation, angle), move || planner.try_space(angle));
}
