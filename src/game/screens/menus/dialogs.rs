//! What opens over a screen: the pause menu, the settings and notices.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Align, Key, Ui};
use egui_phosphor::regular as icon;

use crate::formats::printable;
use crate::game::base::{Cue, GameSystems, Screen, Theme, colour, font, size};
use crate::game::screens::editor::Request;
use crate::game::state::{Navigate, Navigation, Notices, Settings};
use crate::game::ui::{Gui, Layout, modal, widgets};
use crate::sim::{Clock, Command, Play};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Dialog>();
    let is_playing = in_state(Screen::Puzzle)
        .or_else(in_state(Screen::Sandbox))
        .or_else(in_state(Screen::Replay));
    let systems =
        (menu_button.run_if(is_playing), pause_menu, settings, notice, hold_the_world).chain();
    app.add_systems(EguiPrimaryContextPass, systems.in_set(GameSystems::Interrupt));
}

#[derive(Resource, Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Dialog {
    #[default]
    None,
    Pause,
    Settings,
}

fn menu_button(
    gui: Res<Gui>,
    layout: Res<Layout>,
    screen: Res<State<Screen>>,
    mut dialog: ResMut<Dialog>,
) {
    let ui = &mut gui.area("menu", layout.corner, egui::Layout::right_to_left(Align::Center));
    let button = match **screen {
        Screen::Puzzle => widgets::icon_button(ui, icon::LIST).on_hover_text("Menu (Esc)"),
        _ => widgets::button(ui, &format!("{}  Menu (Esc)", icon::LIST), 128.0),
    };
    if button.clicked() || gui.take(Key::Escape) {
        *dialog = Dialog::Pause;
    }
}

fn pause_menu(
    gui: Res<Gui>,
    screen: Res<State<Screen>>,
    navigation: Res<Navigation>,
    mut dialog: ResMut<Dialog>,
    mut navigate: MessageWriter<Navigate>,
    mut commands: MessageWriter<Command>,
    mut exit: MessageWriter<Request>,
) {
    if *dialog != Dialog::Pause {
        return;
    }
    let wants_out = modal(&gui, "Paused", size::SIDE, |ui| {
        if widgets::main_button(ui, "Resume (Esc)", size::SIDE).clicked() {
            *dialog = Dialog::None;
        }
        let mut chose = |label: &str, then: Dialog| {
            let is_chosen = widgets::button(ui, label, size::SIDE).clicked();
            *dialog = if is_chosen { then } else { *dialog };
            is_chosen
        };
        if *screen == Screen::Puzzle && chose("Restart the level", Dialog::None) {
            commands.write(Command::Play(Play::Restart));
        }
        let skip = navigation.has_next().then_some(("Skip the level", Navigate::Next));
        for (label, position) in skip.into_iter().chain([
            ("All levels", Navigate::Map),
            ("Lab", Navigate::Lab),
            ("Title", Navigate::Title),
        ]) {
            navigate.write_batch(chose(label, Dialog::None).then_some(position));
        }
        chose("Settings", Dialog::Settings);
        exit.write_batch(chose("Quit", Dialog::None).then_some(Request::Quit));
    });
    if wants_out {
        *dialog = Dialog::None;
    }
}

fn settings(
    gui: Res<Gui>,
    mut dialog: ResMut<Dialog>,
    mut settings: ResMut<Settings>,
    mut cues: MessageWriter<Cue>,
) {
    if *dialog != Dialog::Settings {
        return;
    }
    let (mut new, mut is_done) = (*settings, false);
    let wants_out = modal(&gui, "Settings", size::DIALOG, |ui| {
        let percent = |scale: f32| format!("{:.0}%", scale * 100.0);
        let hint = "Where they no longer fit, the wheel scrolls them.";
        pick(ui, ("Size of the panels", hint), &Settings::UI_SCALES, &mut new.ui_scale, percent);
        let hint = "It changes no score.";
        pick(ui, ("Speed of the robots", hint), &Settings::SPEEDS, &mut new.speed, |speed| {
            format!("{speed}×")
        });
        // The music is there to be judged by. The effects need a sample.
        cues.write_batch(volume(ui, "Sound effects", &mut new.effects_volume).then_some(Cue::Snap));
        volume(ui, "Music", &mut new.music_volume);
        widgets::switch(ui, "Reduced motion", colour::ROBOT, false, &mut new.reduced_motion)
            .on_hover_text("Nothing eases or bounces. Robots still drive.");
        widgets::switch(ui, "Fullscreen", colour::ROBOT, false, &mut new.fullscreen);
        ui.add_space(size::GAP / 2.0);
        is_done = widgets::main_button(ui, "Done (Esc)", size::DIALOG).clicked();
    });
    settings.set_if_neq(new);
    if wants_out || is_done {
        *dialog = Dialog::None;
    }
}

fn pick(
    ui: &mut Ui,
    (name, hint): (&str, &'static str),
    options: &[f32],
    value: &mut f32,
    spell: fn(f32) -> String,
) {
    widgets::text(ui, name, font::body(), Theme::of(ui.ctx()).quiet);
    let chosen = widgets::worded_choice(ui, options, Some(*value), |it| (spell(it), hint));
    *value = chosen.unwrap_or(*value);
}

/// In steps of 5%, so that a drag does not write the save in every frame. Says whether it changed.
fn volume(ui: &mut Ui, name: &str, volume: &mut f32) -> bool {
    let (before, mut t) = (*volume, f64::from(*volume));
    widgets::row(ui, size::ROW, |ui| {
        let right = &mut widgets::from_right(ui, ui.max_rect());
        if widgets::slider(right, size::SHORT_SLIDER, colour::ROBOT, &mut t).changed() {
            *volume = (t as f32 * 20.0).round() / 20.0;
        }
        let level = if *volume == 0.0 { "Off".into() } else { format!("{:.0}%", *volume * 100.0) };
        widgets::text(right, &level, font::small(), Theme::of(ui.ctx()).quiet);
        widgets::text(ui, name, font::body(), Theme::of(ui.ctx()).quiet);
    });
    *volume != before
}

fn notice(gui: Res<Gui>, mut notices: ResMut<Notices>) {
    let Some(text) = notices.front() else { return };
    let mut is_read = false;
    let wants_out = modal(&gui, "Please note", 1.4 * size::DIALOG, |ui| {
        widgets::paragraph(ui, &printable(text), Theme::of(ui.ctx()).text);
        ui.add_space(size::GAP / 2.0);
        is_read = widgets::main_button(ui, "OK (Esc)", ui.available_width()).clicked();
    });
    if wants_out || is_read {
        notices.pop_front();
    }
}

/// Under a dialog robots wait and shortcuts do nothing.
fn hold_the_world(
    dialog: Res<Dialog>,
    notices: Res<Notices>,
    clock: Res<Clock>,
    mut gui: ResMut<Gui>,
    mut is_holding: Local<bool>,
    mut commands: MessageWriter<Command>,
) {
    gui.is_covered = *dialog != Dialog::None || !notices.is_empty();
    if gui.is_covered != *is_holding && (*is_holding || !clock.is_paused()) {
        *is_holding = gui.is_covered;
        commands.write(if gui.is_covered { Command::Pause } else { Command::Resume });
    }
}
