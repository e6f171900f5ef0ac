//! The buttons at the footer's left: undo, starting over, and those that are seldom needed.

use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use bevy_egui::egui::{Key, Ui};
use egui_phosphor::regular as icon;

use super::super::schedule::is_under_way;
use crate::game::base::size;
use crate::game::state::Settings;
use crate::game::ui::{Gui, View, widgets};
use crate::sim::{Attempt, Play};

#[derive(SystemParam)]
pub(super) struct Tools<'w> {
    settings: ResMut<'w, Settings>,
    view: ResMut<'w, View>,
}

impl Tools<'_> {
    pub fn show(&mut self, ui: &mut Ui, gui: &Gui, attempt: &Attempt) -> Option<Play> {
        ui.spacing_mut().item_spacing.x = size::CORNER;
        let is_blank = *attempt.answer() == attempt.puzzle().blank_answer(attempt.level());
        let mut wish = None;
        for (play, words, is_enabled) in [
            (Play::Undo, ("Undo", "Z"), attempt.can_undo()),
            (Play::Restart, ("Restart", "R"), !is_blank),
        ] {
            let button =
                ui.add_enabled_ui(is_enabled, |ui| widgets::keyed_button(ui, words, 0.0, false));
            wish = button.inner.clicked().then_some(play).or(wish);
        }
        let mut tool =
            |sign, hint: &str| widgets::icon_button(ui, sign).on_hover_text(hint).clicked();
        if attempt.can_redo() && tool(icon::ARROW_U_UP_RIGHT, "Redo. (Y)") {
            wish = Some(Play::Redo);
        }
        if !self.view.is_fitted() && tool(icon::CORNERS_OUT, "Show the whole room. (F)") {
            self.view.fit();
        }
        let mut speed_button = || {
            let label = format!("{}×", self.settings.speed);
            widgets::keyed_button(ui, (&label, "S"), 0.0, false)
                .on_hover_text("How fast the robots drive.")
                .clicked()
        };
        if is_under_way(attempt) && speed_button() || gui.pressed(Key::S) {
            self.settings.next_speed();
        }
        wish
    }
}

pub(super) fn history_keys(gui: &Gui) -> Option<Play> {
    match (gui.pressed_anyhow(Key::Z), gui.context.input(|input| input.modifiers.shift)) {
        (true, false) => Some(Play::Undo),
        (true, true) => Some(Play::Redo),
        _ if gui.pressed_anyhow(Key::Y) => Some(Play::Redo),
        _ => gui.pressed(Key::R).then_some(Play::Restart),
    }
}
