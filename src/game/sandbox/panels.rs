//! The cards at the side: the route, the robot and the lenses.

use bevy::prelude::*;
use bevy_egui::{EguiPrimaryContextPass, egui};

use super::dial::Dial;
use super::outfit::Outfit;
use super::{SandboxSystems, presets};
use crate::game::background::Remembered;
use crate::game::gui::{Gui, widgets};
use crate::game::lenses::{Lens, Lenses};
use crate::game::numbers::spelled;
use crate::game::pacing::Pace;
use crate::game::scene::Actor;
use crate::game::theme::{colour, font, size};
use crate::planning::{Method, Robot, RobotShape};
use crate::sim::{Command, RobotPlanner, RouteMethod, Selected};

pub(super) fn plugin(app: &mut App) {
    let cards = (route_card, robot_card, lens_card).chain();
    app.add_systems(EguiPrimaryContextPass, cards.in_set(SandboxSystems::Input));
}

const METHODS: [Method; 3] = [Method::Shortest, Method::Safest, Method::Contour];

fn route_card(
    robot: Single<(&Actor, &RobotPlanner), With<Selected>>,
    method: Res<RouteMethod>,
    mut gui: ResMut<Gui>,
    mut pace: ResMut<Pace>,
    mut least_gap: Local<Remembered<f64>>,
    mut commands: MessageWriter<Command>,
) {
    let (actor, planner) = *robot;
    let motion = actor.route().map(|route| route.motion()).filter(|motion| motion.length() > 0.0);
    let least_gap = motion.and_then(|motion| {
        let (key, planner, motion) =
            ((planner.generation, actor.plan_number), planner.clone(), motion.clone());
        least_gap.get(&mut pace, key, move || planner.checker().clearance(&motion)).copied()
    });
    let shown = |length: Option<f64>| length.map_or("–".to_owned(), spelled);
    gui.card("Route length", |ui| {
        ui.add_space(-5.0);
        widgets::text(ui, &shown(motion.map(|it| it.length())), font::figure(), colour::TEXT);
        // Touching is planned a hair inside the tolerance, which is no gap to speak of.
        widgets::reading(ui, "Least gap", &shown(least_gap.map(|gap| (gap * 1e3).round() / 1e3)));
        ui.add_space(size::GAP - 2.0);
        let chosen = widgets::worded_choice(ui, &METHODS, Some(**method), describe);
        commands.write_batch(chosen.map(Command::UseMethod));
    });
}

fn describe(method: Method) -> (&'static str, &'static str) {
    match method {
        Method::Shortest => ("Shortest", "The shortest way. It brushes every corner."),
        Method::Safest => ("Safest", "The way that keeps farthest from everything."),
        Method::Contour => ("Contour", "Straight for the goal, and round whatever is in the way."),
    }
}

fn robot_card(
    mut robot: Single<(&Robot, &mut Outfit), With<Selected>>,
    mut gui: ResMut<Gui>,
    mut dial: Dial,
) {
    let (robot, outfit) = &mut *robot;
    gui.card("Robot", |ui| {
        ui.add_space(3.0);
        outfit.preset = presets::picker(ui, outfit.preset).or(outfit.preset);
        ui.add_space(size::GAP);
        widgets::row(ui, size::DIAL, |ui| {
            let width = ui.available_width() - size::DIAL - 1.5 * size::GAP;
            ui.spacing_mut().item_spacing.x = 1.5 * size::GAP;
            ui.allocate_ui_with_layout(egui::vec2(width, size::DIAL), default(), |ui| {
                let is_disc = matches!(robot.shape(), RobotShape::Disc(_));
                widgets::reading(
                    ui,
                    if is_disc { "Radius" } else { "Reach" },
                    &spelled(robot.reach()),
                );
                widgets::slider(ui, width, colour::ROBOT, &mut outfit.size);
                widgets::switch(ui, "Turns", colour::TURN, false, &mut outfit.turns)
                    .on_hover_text("Whether the robot may turn on its way.");
            });
            dial.show(ui);
        });
    });
}

fn lens_card(
    robot: Single<&Robot, With<Selected>>,
    mut gui: ResMut<Gui>,
    mut lenses: ResMut<Lenses>,
) {
    lenses.show_card(&mut gui, |lens| lens != Lens::RoomToTurn || robot.turn_steps().is_some());
}
