//! Below the plane: the caption, and the controls that play, step and scrub.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Align, Key, TextFormat};
use egui_phosphor::regular as icon;

use super::lesson_state::LessonState;
use super::player::Player;
use super::schedule::LabSystems;
use super::{quiz, terms};
use crate::formats::printable;
use crate::game::base::{Cue, colour, font, size};
use crate::game::state::Settings;
use crate::game::ui::{Gui, Layout, widgets};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, (controls, caption).chain().in_set(LabSystems::Panels));
}

/// The widths of the switch for questions, and of the count of steps.
const SWITCH: f32 = 96.0;
const COUNT: f32 = 132.0;

fn caption(player: Res<Player>, state: Res<LessonState>, gui: Res<Gui>, layout: Res<Layout>) {
    let line =
        layout.footer.union(layout.actions).with_min_y(layout.stage.bottom() + size::SLOT_GAP);
    let line = line.with_max_y(layout.footer.top() - size::SLOT_GAP);
    let (text, colour) = match (player.question(), player.frame(), player.fault()) {
        (Some(question), ..) => (format!("Your turn. {}", question.prompt), colour::ROBOT),
        (_, Some(frame), _) => (frame.caption.clone(), colour::TEXT),
        (_, _, Some(fault)) => (printable(fault.cause()), colour::BLOCKED),
        _ => return,
    };
    // A long one shrinks to fit its line.
    let mut font = font::narration();
    let plain = gui.context.fonts_mut(|it| it.layout_no_wrap(text.clone(), font.clone(), colour));
    font.size = (font.size * (0.98 * line.width() / plain.size().x).clamp(0.6, 1.0)).floor();
    let line = line.with_min_y(line.center().y - 0.7 * font.size);
    let ui = &mut gui.area("caption", line, egui::Layout::top_down(Align::Center));
    terms::text(ui, &state.lesson.terms, &text, TextFormat::simple(font, colour));
}

fn controls(
    mut player: ResMut<Player>,
    mut settings: ResMut<Settings>,
    (gui, layout): (Res<Gui>, Res<Layout>),
    mut cues: MessageWriter<Cue>,
) {
    let (frame, last) = player.position();
    let (row, switch) = layout.footer.split_left_right_at_x(layout.footer.right() - SWITCH);
    let mut may_ask = settings.lab_questions;
    let ui = &mut gui.area("questions", switch, egui::Layout::left_to_right(Align::Center));
    let switch = widgets::switch(ui, "Quiz me", colour::ROBOT, false, &mut may_ask);
    if switch.on_hover_text("Now and then, ask me to predict the next step.").changed() {
        settings.lab_questions = may_ask;
        if player.question().is_some() {
            player.step_on(false);
        }
    }

    let row = row.with_max_x(row.right() - size::GUTTER);
    let ui = &mut gui.area("transport", row, egui::Layout::left_to_right(Align::Center));
    ui.spacing_mut().item_spacing.x = size::SLOT_GAP;
    // From a question, one step back is the frame that it is asked over.
    let before = if player.question().is_some() { frame } else { frame.saturating_sub(1) };
    for (sign, hint, key, target) in [
        (icon::SKIP_BACK, "To the start. (Home)", Key::Home, Some(0)),
        (icon::CARET_LEFT, "One step back. (Left)", Key::ArrowLeft, Some(before)),
        (icon::CARET_RIGHT, "One step on. (Right)", Key::ArrowRight, None),
        (icon::SKIP_FORWARD, "To the result. (End)", Key::End, Some(usize::MAX)),
    ] {
        if widgets::icon_button(ui, sign).on_hover_text(hint).clicked() || gui.repeats(key) > 0 {
            player.is_playing = false;
            match target {
                Some(target) => player.go_to(target),
                None => player.step_on(may_ask),
            }
        }
    }
    ui.add_space(size::GAP);
    if player.question().is_some() {
        quiz::controls(ui, &gui, &mut player, &mut cues);
    } else {
        let (mut t, width) = (frame as f64 / last.max(1) as f64, ui.available_width() - COUNT);
        if widgets::slider(ui, width, colour::ROBOT, &mut t).changed() {
            player.go_to((t * last as f64).round() as usize);
        }
        let ui = &mut widgets::from_right(ui, ui.available_rect_before_wrap());
        let count = format!("Step {} of {last}", player.position().0);
        widgets::text(ui, &count, font::small(), colour::QUIET);
    }

    let ui = &mut gui.area("actions", layout.actions, egui::Layout::left_to_right(Align::Center));
    let speed = widgets::button(ui, &format!("{}×", settings.speed), size::SIDE_BUTTON);
    if speed.on_hover_text("How fast it plays. (S)").clicked() || gui.pressed(Key::S) {
        settings.next_speed();
    }
    let label = if player.is_running() { "Pause (Space)" } else { "Play (Space)" };
    if widgets::main_button(ui, label, ui.available_width()).clicked() || gui.pressed(Key::Space) {
        player.toggle(may_ask);
    }
}
