//! The header: the room's name, and a sentence on how the selected robot is doing.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::Color32;

use super::initial_level::InitialLevel;
use super::schedule::SandboxSystems;
use crate::formats::printable;
use crate::game::base::{ScopedState, Screen, colour};
use crate::game::scene::RobotView;
use crate::game::ui::{Gui, Layout, Pointer, show_header};
use crate::planning::{NoWay, Robot};
use crate::sim::{Errand, Refusal, Route, Selected, Status};

pub(super) fn plugin(app: &mut App) {
    app.add_to_screen::<LastRefusal>(Screen::Sandbox);
    app.add_systems(EguiPrimaryContextPass, header.in_set(SandboxSystems::Input));
}

#[derive(Component, Default)]
struct LastRefusal(Option<Refusal>);

fn header(
    gui: Res<Gui>,
    layout: Res<Layout>,
    initial: Single<&InitialLevel>,
    robot: Query<(&RobotView, &Robot), With<Selected>>,
    pointer: Res<Pointer>,
    mut refusals: MessageReader<Refusal>,
    mut last: Single<&mut LastRefusal>,
) {
    let refusal = &mut last.0;
    // A refusal stays until the player tries something else.
    refusal.take_if(|_| pointer.clicked.or(pointer.grabbed).is_some());
    *refusal = refusals.read().last().copied().or(*refusal);
    let (sentence, colour) = match (*refusal, robot.single()) {
        (Some(refusal), _) => (format!("That cannot be done: {refusal}."), colour::BLOCKED),
        (None, Ok((shown, robot))) => {
            let (sentence, colour) = comment_on(shown, robot);
            (sentence.to_owned(), colour)
        }
        (None, Err(_)) => ("There is no floor here for a robot.".to_owned(), colour::QUIET),
    };
    show_header(&gui, &layout, "Sandbox", &printable(&initial.level.name), (&sentence, colour));
}

fn comment_on(shown: &RobotView, robot: &Robot) -> (&'static str, Color32) {
    let trouble = |(route, errand): &(Route, Errand)| explain(route, *errand, robot);
    match (shown.status, shown.plan.as_ref().and_then(trouble)) {
        (Status::Planning, _) => ("Looking for a way…", colour::ROBOT),
        (Status::Arrived, _) => ("There! Click somewhere else, or move a wall.", colour::GOAL),
        (_, None) => ("Click to send the robot. Drag whatever is in its way.", colour::QUIET),
        (_, Some(explain)) => (explain, colour::BLOCKED),
    }
}

/// Why a route falls short of its errand, if it does.
fn explain(route: &Route, errand: Errand, robot: &Robot) -> Option<&'static str> {
    let is_uneven = |angle: f64| robot.steps_in(angle - route.motion().end().angle).is_none();
    Some(match (route.shortfall()?, errand) {
        (NoWay::StartBlocked, _) => "The robot does not fit where it stands.",
        (NoWay::TooLarge, _) => "This is too large for the planner to work out.",
        (_, Errand::Rest | Errand::TurnTo(_)) => "There is no room here to turn any farther.",
        (NoWay::GoalBlocked, Errand::Reach(goal)) if goal.settles_for_nearest => {
            "The robot does not fit there, so it goes as near as it can."
        }
        (NoWay::GoalBlocked, _) => "The robot does not fit at its goal.",
        (_, Errand::Reach(goal)) if goal.angle.is_some_and(is_uneven) => {
            "The robot cannot turn to the angle of its goal."
        }
        (NoWay::NoPath, _) if route.jam.is_some() => {
            "No gap lets the robot through. This one comes closest."
        }
        (NoWay::NoPath, _) => "The robot would fit there, but no gap lets it through.",
    })
}
