//! Turns the selected robot by key, wheel or dial.
//!
//! A robot with turn steps makes the turn itself, if it has room. One that only slides is lifted and
//! set down at the new angle.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::Key;

use super::footer::Departure;
use super::schedule::SandboxSystems;
use crate::editing::USUAL_TURN_STEPS;
use crate::game::base::{ScopedState, Screen};
use crate::game::ui::{Gui, Pointer};
use crate::planning::{Pose, Robot};
use crate::sim::{Command, RobotId, Selected};

pub(super) fn plugin(app: &mut App) {
    app.add_to_screen::<TurnRequest>(Screen::Sandbox);
    app.add_systems(EguiPrimaryContextPass, turn.in_set(SandboxSystems::Apply));
}

/// The steps counter-clockwise that the player has asked for. A touchpad gives them in fractions.
#[derive(Component, Default)]
pub(super) struct TurnRequest(pub(super) f64);

/// The steps in which the player turns a robot once round.
pub(super) fn steps_by_hand(robot: &Robot) -> u32 {
    robot.turn_steps().unwrap_or(USUAL_TURN_STEPS)
}

fn turn(
    mut robot: Single<(&RobotId, &Robot, &Pose, &mut Departure), With<Selected>>,
    mut request: Single<&mut TurnRequest>,
    pointer: Res<Pointer>,
    gui: Res<Gui>,
    mut commands: MessageWriter<Command>,
) {
    request.0 += pointer.twisted + f64::from(gui.repeats(Key::Q) - gui.repeats(Key::E));
    let steps = request.0.trunc();
    request.0 -= steps;
    let (id, robot, pose, departure) = &mut *robot;
    if steps != 0.0 && robot.turn_steps().is_some() {
        commands.write_batch([Command::Turn(**id, steps as i32), Command::Resume]);
    } else if steps != 0.0 {
        let angle = pose.angle + steps * 360.0 / f64::from(steps_by_hand(robot));
        departure.0.angle = angle;
        commands.write(Command::Place(**id, Pose { angle, ..**pose }));
    }
}
