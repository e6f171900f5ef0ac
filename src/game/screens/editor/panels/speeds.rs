//! The rows for how fast a robot slides and turns.

use bevy_egui::egui::Ui;

use super::fields;
use crate::level::DraftRobot;
use crate::planning::limits;

pub(super) fn rows(ui: &mut Ui, robot: &mut DraftRobot) {
    let hint =
        "Whether it slides at a speed of its own, or at one that suits the size of the room.";
    optional(ui, ["Has its own speed", hint, "Speed", "units a second"], &mut robot.speed, 2.0);
    if robot.turn_steps.is_some() || robot.turn_speed.is_some() {
        let hint = "Whether it turns at a speed of its own, or at 150° a second.";
        optional(
            ui,
            ["Has its own turn speed", hint, "Turn speed", "degrees a second"],
            &mut robot.turn_speed,
            90.0,
        );
    }
}

fn optional(
    ui: &mut Ui,
    [switch, hint, name, unit]: [&str; 4],
    speed: &mut Option<f64>,
    usual: f64,
) {
    if let Some(is_on) = fields::switch(ui, switch, hint, speed.is_some()) {
        *speed = is_on.then_some(usual);
    }
    if let Some(speed) = speed {
        fields::row(ui, name, |ui| {
            *speed = fields::number(ui, *speed, usual / 100.0, limits::SPEED).unwrap_or(*speed);
            fields::note(ui, unit);
        });
    }
}
