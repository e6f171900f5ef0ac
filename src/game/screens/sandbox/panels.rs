//! The cards at the side: the route, the robot and the lenses.

use bevy::prelude::*;
use bevy_egui::{EguiPrimaryContextPass, egui};

use super::dial::Dial;
use super::robot_options::RobotOptions;
use super::schedule::SandboxSystems;
use crate::game::base::{CachedTask, Redraw, ScopedState, colour, font, size, spelled};
use crate::game::lenses::{Lenses, card};
use crate::game::scene::{RobotView, presets};
use crate::game::ui::{Gui, widgets};
use crate::planning::{Method, Robot, RobotShape};
use crate::sim::{Command, RobotPlanner, RouteMethod, Selected};

pub(super) fn plugin(app: &mut App) {
    app.add_to_level::<LeastGapTask>();
    let cards = (route_card, robot_card, lens_card).chain();
    app.add_systems(EguiPrimaryContextPass, cards.in_set(SandboxSystems::Input));
}

#[derive(Component, Default, Deref, DerefMut)]
struct LeastGapTask(CachedTask<f64>);

fn route_card(
    robot: Single<(&RobotView, &RobotPlanner), With<Selected>>,
    method: Res<RouteMethod>,
    mut gui: ResMut<Gui>,
    mut redraw: ResMut<Redraw>,
    mut least_gap: Single<&mut LeastGapTask>,
    mut commands: MessageWriter<Command>,
) {
    let (shown, planner) = *robot;
    let motion = shown.route().map(|route| route.motion()).filter(|motion| motion.length() > 0.0);
    let least_gap = motion.and_then(|motion| {
        let (key, planner, motion) =
            ((planner.generation, shown.plan_number), planner.clone(), motion.clone());
        least_gap.get(&mut redraw, key, move || planner.checker().clearance(&motion)).copied()
    });
    let shown = |length: Option<f64>| length.map_or("–".to_owned(), spelled);
    gui.card("Route length", |ui| {
        ui.add_space(-5.0);
        widgets::text(ui, &shown(motion.map(|it| it.length())), font::figure(), colour::TEXT);
        // Touching is planned a hair inside the tolerance, which is no gap to speak of.
        widgets::reading(ui, "Least gap", &shown(least_gap.map(|gap| (gap * 1e3).round() / 1e3)));
        ui.add_space(size::GAP - 2.0);
        let chosen = widgets::worded_choice(ui, Method::ALL, Some(**method), describe);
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
    mut robot: Single<(&Robot, &mut RobotOptions), With<Selected>>,
    mut gui: ResMut<Gui>,
    mut dial: Dial,
) {
    let (robot, options) = &mut *robot;
    gui.card("Robot", |ui| {
        ui.add_space(3.0);
        options.preset = presets::picker(ui, options.preset).or(options.preset);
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
                widgets::slider(ui, width, colour::ROBOT, &mut options.size);
                widgets::switch(ui, "Turns", colour::TURN, false, &mut options.turns)
                    .on_hover_text("Whether the robot may turn on its way.");
            });
            dial.show(ui);
        });
    });
}

fn lens_card(
    robot: Single<&Robot, With<Selected>>,
    mut gui: ResMut<Gui>,
    mut lenses: Single<&mut Lenses>,
) {
    card::show(&mut gui, &mut lenses, robot.turn_steps().is_some());
}
