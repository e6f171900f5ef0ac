//! How fast a robot slides and turns.

use bevy::prelude::*;

use super::LengthUnit;
use super::invalid::reject;
use super::schedule::FrameSystems;
use crate::planning::limits;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Last, read_speeds.in_set(FrameSystems::Aim));
}

/// How fast a robot slides, in the app's lengths a second. It may change on the way.
///
/// A robot of your own that is spawned without it gets one unit a second. Any other without it goes
/// by the size of the room.
#[derive(Component, Reflect, Clone, Copy, Debug, PartialEq)]
#[reflect(Component)]
pub struct Speed(pub f64);

/// How fast a robot turns, in degrees a second. Without it, 150.
#[derive(Component, Reflect, Clone, Copy, Debug, PartialEq)]
#[reflect(Component)]
pub struct TurnSpeed(pub f64);

/// Those that a robot has been given, checked and in units.
#[derive(Component, Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Speeds {
    pub(super) slide: Option<f64>,
    pub(super) turn: Option<f64>,
}

/// Gives a robot those speeds, in units, that are named.
pub(super) fn set_speeds(robot: &mut EntityWorldMut, Speeds { slide, turn }: Speeds) {
    let unit = robot.resource::<LengthUnit>().0;
    slide.into_iter().for_each(|speed| _ = robot.insert(Speed(speed * unit)));
    turn.into_iter().for_each(|speed| _ = robot.insert(TurnSpeed(speed)));
}

fn read_speeds(
    mut robots: Query<(Entity, Option<&Speed>, Option<&TurnSpeed>, &mut Speeds)>,
    unit: Res<LengthUnit>,
    mut commands: Commands,
) {
    for (entity, slide, turn, mut speeds) in &mut robots {
        let slide = slide.map(|it| limits::speed(it.0 / unit.0)).transpose();
        let slide = slide.map_err(|cause| reject::<Speed>(&mut commands, entity, cause));
        let turn = turn.map(|it| limits::speed(it.0)).transpose();
        let turn = turn.map_err(|cause| reject::<TurnSpeed>(&mut commands, entity, cause));
        speeds.set_if_neq(Speeds { slide: slide.unwrap_or(None), turn: turn.unwrap_or(None) });
    }
}
