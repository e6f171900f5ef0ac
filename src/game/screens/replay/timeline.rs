//! The controls that play, step and scrub, and the cards that say what has happened.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Align, Color32, Key};
use egui_phosphor::regular as icon;

use super::player::Player;
use crate::formats::printable;
use crate::game::base::{GameSystems, Redraw, colour, font, size};
use crate::game::ui::{Gui, Layout, show_header, widgets};
use crate::level::Note;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        EguiPrimaryContextPass,
        (controls, cards).chain().in_set(GameSystems::Interact),
    );
}

const TICK: f64 = 1.0 / 64.0;
const SPEEDS: [f64; 5] = [0.25, 1.0, 4.0, 16.0, 64.0];
/// The width of the clock.
const CLOCK: f32 = 132.0;
const FAILURES_SHOWN: usize = 3;
const EVENTS_SHOWN: usize = 5;

fn controls(
    mut player: Single<&mut Player>,
    gui: Res<Gui>,
    layout: Res<Layout>,
    mut redraw: ResMut<Redraw>,
) {
    let (now, end, was_playing) = (player.second, player.recording.seconds, player.is_playing);
    let times = || player.recording.notes.iter().map(|note| note.at);
    let earlier = times().rfind(|&at| at < now).unwrap_or(0.0);
    let later = times().find(|&at| at > now).unwrap_or(end);
    let ui = &mut gui.area("transport", layout.footer, egui::Layout::left_to_right(Align::Center));
    ui.spacing_mut().item_spacing.x = size::SLOT_GAP;
    for (sign, hint, key, target) in [
        (icon::SKIP_BACK, "To the event before. (Page Up)", Key::PageUp, earlier),
        (icon::CARET_LEFT, "One tick back. (Left)", Key::ArrowLeft, now - TICK),
        (icon::CARET_RIGHT, "One tick on. (Right)", Key::ArrowRight, now + TICK),
        (icon::SKIP_FORWARD, "To the next event. (Page Down)", Key::PageDown, later),
    ] {
        if widgets::icon_button(ui, sign).on_hover_text(hint).clicked() || gui.repeats(key) > 0 {
            player.go_to(target);
        }
    }
    ui.add_space(size::GAP);
    let fraction = |second: f64| if end > 0.0 { second / end } else { 0.0 };
    let mut t = fraction(player.second);
    let slider = widgets::slider(ui, ui.available_width() - CLOCK, colour::ROBOT, &mut t);
    if slider.changed() {
        player.go_to(t * end);
    }
    let track = slider.rect.shrink2(egui::vec2(size::KNOB, 0.0));
    for note in &player.recording.notes {
        let x = egui::lerp(track.x_range(), fraction(note.at) as f32);
        let radius = if note.is_failure { size::DOT } else { size::DOT / 2.0 };
        ui.painter().circle_filled(
            egui::pos2(x, track.center().y - size::KNOB - size::DOT),
            radius,
            ink(note),
        );
    }
    let ui = &mut widgets::from_right(ui, ui.available_rect_before_wrap());
    widgets::text(ui, &format!("{:.2} of {end:.2} s", player.second), font::small(), colour::QUIET);

    let ui = &mut gui.area("actions", layout.actions, egui::Layout::left_to_right(Align::Center));
    let speed = widgets::button(ui, &format!("{}×", player.speed), size::SIDE_BUTTON);
    if speed.on_hover_text("How fast it plays. (S)").clicked() || gui.pressed(Key::S) {
        player.speed = SPEEDS.into_iter().find(|&it| it > player.speed).unwrap_or(SPEEDS[0]);
    }
    let label = if player.is_playing { "Pause (Space)" } else { "Play (Space)" };
    if widgets::main_button(ui, label, ui.available_width()).clicked() || gui.pressed(Key::Space) {
        player.toggle();
    }
    if (now, was_playing) != (player.second, player.is_playing) {
        redraw.request();
    }
}

fn cards(player: Single<&Player>, mut gui: ResMut<Gui>, layout: Res<Layout>) {
    let recording = &player.recording;
    let remark = match recording.failures().count() {
        0 => ("Nothing failed.".to_owned(), colour::QUIET),
        1 => ("One expectation failed.".to_owned(), colour::BLOCKED),
        count => (format!("{count} expectations failed."), colour::BLOCKED),
    };
    show_header(&gui, &layout, "Recording", &printable(&recording.name), (&remark.0, remark.1));

    // The newest so far, or those still to come.
    let failures = Vec::from_iter(recording.failures());
    let past = failures.partition_point(|note| note.at <= player.second);
    if !failures.is_empty() {
        gui.card("Failures", |ui| {
            for note in
                failures.iter().skip(past.saturating_sub(FAILURES_SHOWN)).take(FAILURES_SHOWN)
            {
                widgets::paragraph(ui, &printable(&note.text), ink(note));
                ui.add_space(size::GAP);
            }
        });
    }
    gui.card("Latest events", |ui| {
        for note in
            player.past_notes().iter().rev().filter(|note| !note.is_failure).take(EVENTS_SHOWN)
        {
            widgets::paragraph(
                ui,
                &format!("{:.2} s  {}", note.at, printable(&note.text)),
                ink(note),
            );
        }
    });
}

fn ink(note: &Note) -> Color32 {
    if note.is_failure { colour::BLOCKED } else { colour::QUIET }
}
