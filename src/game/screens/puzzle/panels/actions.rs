//! The main buttons: a hint and Go, and after a win another try and the next level.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Align, Key};

use crate::game::base::size;
use crate::game::screens::puzzle::schedule::PuzzleSystems;
use crate::game::screens::puzzle::win::Outcome;
use crate::game::state::{Navigate, Navigation};
use crate::game::ui::{Gui, Layout, widgets};
use crate::level::Answer;
use crate::sim::{Attempt, Command, Phase, Play};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, actions.in_set(PuzzleSystems::Panels));
}

fn actions(
    (gui, layout): (Res<Gui>, Res<Layout>),
    (attempt, outcome): (Res<Attempt>, Single<&Outcome>),
    navigation: Res<Navigation>,
    mut commands: MessageWriter<Command>,
    mut navigate: MessageWriter<Navigate>,
) {
    let ui = &mut gui.area("actions", layout.actions, egui::Layout::left_to_right(Align::Center));
    ui.spacing_mut().item_spacing.x = size::GAP + 2.0;
    navigate.write_batch(gui.pressed(Key::M).then_some(Navigate::Map));
    let hints_left = attempt.puzzle().hints.len() - attempt.hints().len();
    let (label, hint, key, play) = match outcome.win {
        Some(_) => ("Again", "Go on working at this answer. (A)".to_owned(), Key::A, Play::Rewind),
        None => {
            ("Hint", format!("{hints_left} left. Hints cost no stars. (H)"), Key::H, Play::Hint)
        }
    };
    ui.add_enabled_ui(outcome.win.is_some() || hints_left > 0, |ui| {
        let button = widgets::button(ui, label, size::SIDE_BUTTON).on_hover_text(hint);
        if button.on_disabled_hover_text("There are no more hints.").clicked() || gui.pressed(key) {
            commands.write(Command::Play(play));
        }
    });

    let (label, play) = match attempt.phase() {
        _ if outcome.win.is_some() && navigation.has_next() => ("Next (Space)", None),
        _ if outcome.win.is_some() => ("Done (Space)", None),
        Phase::Editing => ("Go (Space)", Some(Play::Go)),
        Phase::Judging | Phase::Running => ("Stop (Space)", Some(Play::Rewind)),
        Phase::Finished => ("Back (Space)", Some(Play::Rewind)),
    };
    // A way that is dragged needs no Go, and one that is not begun has nothing to act out.
    if *attempt.answer() == Answer::Moves(Vec::new()) {
        return;
    }
    if widgets::main_button(ui, label, ui.available_width()).clicked() || gui.pressed(Key::Space) {
        match play {
            Some(play) => _ = commands.write(Command::Play(play)),
            None => _ = navigate.write(Navigate::Next),
        }
    }
}
