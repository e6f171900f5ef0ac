//! Route: the player draws a way.

use bevy::prelude::*;

use super::super::instruction::Instruction;
use super::spec::{Feat, Spec};
use crate::game::base::{CachedTask, Redraw};
use crate::game::screens::puzzle::robots::ShowsGoals;
use crate::game::screens::puzzle::schedule::PuzzleSystems;
use crate::game::screens::puzzle::way::{DragRule, SnapsToCorners, Way};
use crate::level::Lens;
use crate::planning::Trail;
use crate::sim::{Attempt, RobotPlanner};

pub(super) const SPEC: Spec = Spec {
    plugin,
    equip: |entity, _| {
        _ = entity.insert((
            Way::default(),
            DragRule::Taut,
            SnapsToCorners,
            ShowsGoals,
            HasOneClass::default(),
        ))
    },
    measure: "Length",
    task: "arrive",
    instruction: "Drag the robot, or use the arrow keys. The line pulls itself tight.",
    has_toolbox: false,
    feat: Feat {
        name: "No scrapes",
        demand: "Three stars, without once being pulled into a wall.",
        is_met: |it| !it.has_scraped,
    },
    praise: "There! But a shorter way exists.",
    explain: |_| None,
    verdict: "No way is shorter.",
    lens: Some(Lens::GrownWalls),
};

fn plugin(app: &mut App) {
    app.add_systems(Update, instruct.in_set(PuzzleSystems::Follow));
}

/// Whether all ways are homotopic, so that the trail counts as it was driven.
#[derive(Component, Default)]
struct HasOneClass(CachedTask<bool>);

fn instruct(
    route: Single<(&mut HasOneClass, &mut Instruction)>,
    (planner, attempt): (Single<&RobotPlanner>, Res<Attempt>),
    mut redraw: ResMut<Redraw>,
) {
    let (mut has_one_class, mut instruction) = route.into_inner();
    let (planner, start) = (RobotPlanner::clone(&planner), attempt.level().robots[0].trip.start);
    let key = planner.generation;
    let find = move || {
        planner
            .try_space(start.angle)
            .ok()
            .and_then(|space| Trail::new(space, start.position))
            .is_some_and(|it| it.is_simply_connected())
    };
    instruction.0 = match has_one_class.0.get(&mut redraw, key, find) {
        Some(true) => "Drag the robot, or use the arrow keys. Here every step counts.",
        _ => SPEC.instruction,
    };
}
