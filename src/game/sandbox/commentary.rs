//! The header: the room's name, and a sentence on how the selected robot is doing.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::Color32;

use super::{Opening, SandboxSystems};
use crate::formats::printable;
use crate::game::gui::{Gui, Layout, Pointer, widgets};
use crate::game::scene::Actor;
use crate::game::theme::colour;
use crate::planning::NoWay;
use crate::sim::{Errand, Refusal, Selected, Status};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, header.in_set(SandboxSystems::Input));
}

fn header(
    gui: Res<Gui>,
    layout: Res<Layout>,
    opening: Res<Opening>,
    robot: Query<&Actor, With<Selected>>,
    pointer: Res<Pointer>,
    mut refusals: MessageReader<Refusal>,
    mut refusal: Local<Option<Refusal>>,
) {
    // A refusal stays until the player tries something else.
    refusal.take_if(|_| pointer.clicked.or(pointer.grabbed).is_some());
    *refusal = refusals.read().last().copied().or(*refusal);
    let (sentence, ink) = match (*refusal, robot.single()) {
        (Some(refusal), _) => (format!("That cannot be done: {refusal}."), colour::BLOCKED),
        (None, Ok(actor)) => {
            let (sentence, ink) = comment_on(actor);
            (sentence.to_owned(), ink)
        }
        (None, Err(_)) => ("There is no floor here for a robot.".to_owned(), colour::QUIET),
    };
    widgets::header(&gui, &layout, "Sandbox", &printable(&opening.level.name), (&sentence, ink));
}

fn comment_on(actor: &Actor) -> (&'static str, Color32) {
    let trouble =
        actor.plan.as_ref().and_then(|(route, errand)| Some((route.shortfall()?, errand)));
    let sentence = match (actor.status, trouble) {
        (Status::Planning, _) => return ("Looking for a way…", colour::ROBOT),
        (Status::Arrived, _) => {
            return ("There! Click somewhere else, or move a wall.", colour::GOAL);
        }
        (_, None) => {
            return ("Click to send the robot. Drag whatever is in its way.", colour::QUIET);
        }
        (_, Some((NoWay::StartBlocked, _))) => "The robot does not fit where it stands.",
        (_, Some((_, Errand::TurnTo(_)))) => "There is no room here to turn any farther.",
        (_, Some((NoWay::GoalBlocked, _))) => "The robot does not fit at its goal.",
        (_, Some((NoWay::NoPath, _))) => {
            "The robot would fit at its goal, but no gap lets it through."
        }
    };
    (sentence, colour::BLOCKED)
}
