//! The shape, size and turning that the player has chosen for a robot.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::SandboxSystems;
use super::presets::{Preset, are_alike, scaled};
use super::rescue::Settled;
use crate::editing::USUAL_TURN_STEPS;
use crate::game::{GameSystems, Screen};
use crate::planning::Robot;
use crate::sim::{Command, RobotId};

pub(super) fn plugin(app: &mut App) {
    let prepare = measure_newcomers.run_if(in_state(Screen::Sandbox));
    app.add_systems(Update, prepare.in_set(GameSystems::Prepare));
    app.add_systems(EguiPrimaryContextPass, dress.in_set(SandboxSystems::Obey));
}

/// How many times smaller and larger the size slider makes a robot.
const SIZE_RANGE: f64 = 3.0;

#[derive(Component, Clone)]
pub(super) struct Outfit {
    /// With `None` the robot has the shape that it came with.
    pub(super) preset: Option<Preset>,
    /// From 0 to 1, with the size that it came with in the middle.
    pub(super) size: f64,
    pub(super) turns: bool,
    original: Robot,
    /// The scale at which the presets are as large as the original.
    preset_scale: f64,
}

/// The outfit that was last sent to the world.
#[derive(Component)]
struct Worn(Outfit);

impl Outfit {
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

fn measure_newcomers(robots: Query<(Entity, &Robot), Without<Outfit>>, mut commands: Commands) {
    for (entity, robot) in &robots {
        let outfit = Outfit::of(robot);
        commands.entity(entity).insert((Worn(outfit.clone()), outfit));
    }
}

fn dress(
    mut robots: Query<(&RobotId, &Outfit, &mut Worn)>,
    settled: Res<Settled>,
    mut commands: MessageWriter<Command>,
) {
    for (&id, outfit, mut worn) in &mut robots {
        // Only the size comes in a stream, which has to wait for the world.
        let is_step = (outfit.preset, outfit.turns) != (worn.0.preset, worn.0.turns);
        if is_step || (settled.0 && outfit.size != worn.0.size) {
            worn.0 = outfit.clone();
            commands.write_batch(outfit.robot().map(|robot| Command::ChangeRobot(id, robot)));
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
            let outfit = Outfit::of(&robot);
            assert_eq!(outfit.preset, Some(preset));
            assert!((outfit.robot().unwrap().reach() - robot.reach()).abs() < 1e-4);
        }
    }
}
