//! Keeps the selected robot's [`Roadmap`] up to date, but only while something wants it.

use bevy::prelude::*;

use super::derived::{self, Deriving};
use super::planners::RobotPlanner;
use super::steps::Steps;
use super::{CurrentRoom, Selected, SimSystems};
use crate::planning::{Pose, Roadmap, RobotShape};

pub(super) fn plugin(app: &mut App) {
    app.add_plugins(derived::plugin::<Roadmap>);
    app.add_systems(Last, ask_for_roadmap.in_set(SimSystems::Ask));
}

/// While any entity has this, there is a [`Derived<Roadmap>`](super::Derived).
#[derive(Component, Reflect, Debug)]
#[reflect(Component)]
pub struct WantsRoadmap;

fn ask_for_roadmap(
    selected: Query<(&RobotPlanner, &Steps, &Pose), With<Selected>>,
    wishes: Query<(), With<WantsRoadmap>>,
    room: Res<CurrentRoom>,
    mut roadmap: Deriving<Roadmap>,
) {
    let wanted = selected.single().ok().filter(|_| !wishes.is_empty());
    let Some((planner, steps, pose)) = wanted else { return roadmap.clear() };
    let (planner, angle) = (planner.clone(), steps.nearest(pose.angle));
    match planner.robot().shape() {
        // The room's own roadmap serves a disc of any radius.
        RobotShape::Disc(_) => {
            roadmap.ask((room.generation, 0.0), move || planner.try_roadmap(angle))
        }
        _ => roadmap.ask((planner.generation, angle), move || {
            planner.try_space(angle)?;
            planner.try_roadmap(angle)
        }),
    }
}
