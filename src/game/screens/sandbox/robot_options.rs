//! The shape, size and turning that the player has chosen for a robot.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::depenetration::Settled;
use super::schedule::SandboxSystems;
use crate::editing::USUAL_TURN_STEPS;
use crate::game::base::{GameSystems, Screen};
use crate::game::scene::presets::{Preset, are_alike, scaled};
use crate::planning::Robot;
use crate::sim::{Command, RobotId};

pub(super) fn plugin(app: &mut App) {
    let prepare = add_options.run_if(in_state(Screen::Sandbox));
    app.add_systems(Update, prepare.in_set(GameSystems::Prepare));
    app.add_systems(EguiPrimaryContextPass, apply_options.in_set(SandboxSystems::Apply));
}

/// How many times smaller and larger the size slider makes a robot.
const SIZE_RANGE: f64 = 3.0;

#[derive(Component, Clone)]
pub(super) struct RobotOptions {
    /// With `None` the robot has the shape that it came with.
    pub(super) preset: Option<Preset>,
    /// From 0 to 1, with the size that it came with in the middle.
    pub(super) size: f64,
    pub(super) turns: bool,
    original: Robot,
    /// The scale at which the presets are as large as the original.
    preset_scale: f64,
}

/// The options that were last sent to the world.
#[derive(Component)]
struct AppliedOptions(RobotOptions);

impl RobotOptions {
    fn of(robot: &Robot) -> Self {
        let scale_for = |preset: Preset| {
            Robot::new(preset.shape()).map_or(1.0, |it| robot.reach() / it.reach())
        };
        let is_it = |&it: &Preset| are_alike(&scaled(&it.shape(), scale_for(it)), robot.shape());
        let preset = Preset::ALL.into_iter().find(is_it);
        let preset_scale = scale_for(preset.unwrap_or(Preset::Wedge));
        let turns = robot.turn_steps().is_some();
        Self { preset, size: 0.5, turns, original: robot.clone(), preset_scale }
    }

    /// `None` past the limits of a robot's size, where the robot then stays as it was.
    fn robot(&self) -> Option<Robot> {
        let factor = SIZE_RANGE.powf(2.0 * self.size - 1.0);
        let shape = match self.preset {
            Some(preset) => scaled(&preset.shape(), self.preset_scale * factor),
            None => scaled(self.original.shape(), factor),
        };
        let steps = self.turns.then(|| self.original.turn_steps().unwrap_or(USUAL_TURN_STEPS));
        Robot::new(shape).ok()?.with_turn_steps(steps).ok()
    }
}

fn add_options(robots: Query<(Entity, &Robot), Without<RobotOptions>>, mut commands: Commands) {
    for (entity, robot) in &robots {
        let options = RobotOptions::of(robot);
        commands.entity(entity).insert((AppliedOptions(options.clone()), options));
    }
}

fn apply_options(
    mut robots: Query<(&RobotId, &RobotOptions, &mut AppliedOptions)>,
    settled: Single<&Settled>,
    mut commands: MessageWriter<Command>,
) {
    for (&id, options, mut applied) in &mut robots {
        // Only the size comes in a stream, which has to wait for the world.
        let is_step = (options.preset, options.turns) != (applied.0.preset, applied.0.turns);
        if is_step || (settled.0 && options.size != applied.0.size) {
            applied.0 = options.clone();
            commands.write_batch(options.robot().map(|robot| Command::ChangeRobot(id, robot)));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_preset_is_known_at_any_scale_and_keeps_its_size() {
        for preset in Preset::ALL {
            let robot = Robot::new(scaled(&preset.shape(), 0.37)).unwrap();
            let options = RobotOptions::of(&robot);
            assert_eq!(options.preset, Some(preset));
            assert!((options.robot().unwrap().reach() - robot.reach()).abs() < 1e-4);
        }
    }
}
