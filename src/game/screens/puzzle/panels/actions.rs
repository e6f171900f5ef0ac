//! The buttons at the footer's right: Go, the blueprint and its slider, and a hint.

use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use bevy_egui::egui::{Key, Ui};

use super::super::schedule::winning_verdict;
use super::super::tutorial::{Tutorial, point_at_control};
use crate::game::base::size;
use crate::game::scene::Morph;
use crate::game::ui::{Gui, widgets};
use crate::level::{Answer, Miss};
use crate::sim::{Attempt, Phase, Play};

/// How often the player has asked for a hint. After the last, they come round again, with the brief
/// between.
#[derive(Component, Default)]
pub(super) struct HintPage(usize);

impl HintPage {
    pub fn shown(&self, attempt: &Attempt) -> Option<usize> {
        let page = (self.0 % (attempt.puzzle().hints.len() + 1)).checked_sub(1);
        page.filter(|&it| it < attempt.hints().len())
    }
}

#[derive(SystemParam)]
pub(super) struct Actions<'w, 's> {
    morph: Single<'w, 's, &'static mut Morph>,
    page: Single<'w, 's, &'static mut HintPage>,
}

impl Actions<'_, '_> {
    /// From the right.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        gui: &Gui,
        attempt: &Attempt,
        tutorial: Tutorial,
    ) -> Option<Play> {
        ui.spacing_mut().item_spacing.x = size::CORNER;
        // Go has its own place only where it is always needed, so that nothing shifts in mid-drag.
        let drives = matches!(attempt.answer(), Answer::Moves(_));
        let mut wish = if drives { None } else { go(ui, gui, attempt) };
        if tutorial != Tutorial::FirstDrag {
            let label = if self.morph.wants_blueprint() { "Room" } else { "Blueprint" };
            let button = widgets::keyed_button(ui, (label, "Tab"), size::BLUEPRINT_BUTTON, drives);
            if tutorial == Tutorial::RobotToPoint && !self.morph.wants_blueprint() {
                point_at_control(ui, button.rect, "Press this");
            }
            if button.clicked() {
                self.morph.toggle();
            }
            ui.add_space(-size::DASH);
            self.morph.show_slider(ui, size::SIDE_BUTTON);
            ui.add_space(size::GAP);
        }
        if !attempt.puzzle().hints.is_empty() {
            let button = widgets::keyed_button(ui, ("Hint", "H"), 0.0, false);
            if button.on_hover_text("Hints cost no stars.").clicked() || gui.pressed(Key::H) {
                self.page.0 += 1;
                wish = Some(Play::Hint);
            }
        }
        if drives { go(ui, gui, attempt).or(wish) } else { wish }
    }
}

fn go(ui: &mut Ui, gui: &Gui, attempt: &Attempt) -> Option<Play> {
    // A way that stops short has nothing to act out, and one that arrives needs no Go.
    let falls_short = attempt
        .latest_verdict()
        .is_some_and(|it| matches!(it.outcome, Err(Miss::FallsShort | Miss::WrongAngle)));
    let (label, play) = match attempt.phase() {
        Phase::Editing if falls_short || *attempt.answer() == Answer::Moves(Vec::new()) => {
            return None;
        }
        Phase::Editing => ("Go", Play::Go),
        Phase::Judging | Phase::Running => ("Stop", Play::Rewind),
        Phase::Finished => ("Back", Play::Rewind),
    };
    let button = ui.add_enabled_ui(winning_verdict(attempt).is_none(), |ui| {
        widgets::keyed_button(ui, (label, "Space"), size::BLUEPRINT_BUTTON, true).clicked()
            || ui.is_enabled() && gui.pressed(Key::Space)
    });
    button.inner.then_some(play)
}
