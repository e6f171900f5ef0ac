//! The row below the stage: the slider from robot to point, and the buttons.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Align, Key};
use egui_phosphor::regular as icon;

use super::initial_level::InitialLevel;
use super::scenario::SaveScenario;
use super::schedule::SandboxSystems;
use crate::game::base::{GameSystems, Screen, size};
use crate::game::scene::{Inflation, RobotView};
use crate::game::ui::{Gui, Layout, View, show_gestures, widgets};
use crate::planning::Pose;
use crate::sim::{Clock, Command, Errand, RobotId};

pub(super) fn plugin(app: &mut App) {
    let prepare = note_departures.run_if(in_state(Screen::Sandbox));
    app.add_systems(Update, prepare.in_set(GameSystems::Prepare));
    app.add_systems(EguiPrimaryContextPass, (tools, actions).in_set(SandboxSystems::Input));
}

const KEY_HINTS: [&str; 4] = ["Click: send", "Drag: move", "Wheel: zoom", "Q, E: turn"];

/// Where a robot last set out from.
#[derive(Component)]
pub(super) struct Departure(pub(super) Pose);

fn note_departures(robots: Query<(Entity, &Pose), Without<Departure>>, mut commands: Commands) {
    for (entity, &pose) in &robots {
        commands.entity(entity).insert(Departure(pose));
    }
}

fn tools(
    gui: Res<Gui>,
    layout: Res<Layout>,
    initial: Single<&InitialLevel>,
    mut inflation: Single<&mut Inflation>,
    mut view: ResMut<View>,
    mut triggers: Commands,
    mut commands: MessageWriter<Command>,
) {
    let ui = &mut gui.area("slider", layout.footer, egui::Layout::left_to_right(Align::Center));
    inflation.show_slider(ui, &gui, size::SLIDER);

    let rest = ui.available_rect_before_wrap();
    let ui = &mut gui.area("tools", rest, egui::Layout::right_to_left(Align::Center));
    let reset = widgets::button(ui, &format!("{}  Reset", icon::ARROW_COUNTER_CLOCKWISE), 88.0);
    if reset.on_hover_text("Put everything back as it was.").clicked() {
        commands.write_batch(initial.commands());
    }
    let fit = widgets::button(ui, &format!("{}  Fit", icon::CORNERS_OUT), 68.0);
    if fit.on_hover_text("Show the whole room. (F)").clicked() {
        view.fit();
    }
    let hint = "Save what you have done since the last reset as a scenario, to run as a test. (K)";
    if widgets::icon_button(ui, icon::FLOPPY_DISK).on_hover_text(hint).clicked()
        || gui.pressed(Key::K)
    {
        triggers.trigger(SaveScenario);
    }
    show_gestures(ui, &KEY_HINTS);
}

fn actions(
    gui: Res<Gui>,
    layout: Res<Layout>,
    clock: Res<Clock>,
    robots: Query<(&RobotId, &RobotView, &Errand, &Departure)>,
    mut commands: MessageWriter<Command>,
) {
    let back = || robots.iter().map(|(&id, .., departure)| Command::Place(id, departure.0));
    let ui = &mut gui.area("actions", layout.actions, egui::Layout::left_to_right(Align::Center));
    ui.spacing_mut().item_spacing.x = size::GAP + 2.0;
    let button =
        widgets::button(ui, "Back", size::SIDE_BUTTON).on_hover_text("Back to the last start. (B)");
    if button.clicked() || gui.pressed(Key::B) {
        commands.write_batch(back().chain([Command::Pause]));
    }

    let is_under_way = robots.iter().any(|(_, shown, ..)| !shown.status.has_stopped());
    let has_goal = robots.iter().any(|(_, _, errand, _)| matches!(errand, Errand::Reach(_)));
    let (label, orders): (_, Vec<Command>) = match (is_under_way, clock.is_paused()) {
        (true, false) => ("Pause (Space)", vec![Command::Pause]),
        (false, false) if has_goal => ("Again (Space)", back().collect()),
        _ => ("Go (Space)", vec![Command::Resume]),
    };
    if !is_under_way && (clock.is_paused() || !has_goal) {
        ui.disable();
    }
    let width = ui.available_width();
    if widgets::main_button(ui, label, width).clicked()
        || (ui.is_enabled() && gui.pressed(Key::Space))
    {
        commands.write_batch(orders);
    }
}
