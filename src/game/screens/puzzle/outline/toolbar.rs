//! The choice of a tool for the outline, on the score card.

use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use bevy_egui::egui::Ui;

use super::tool::{Mode, OutlineTool};
use crate::game::base::{colour, size};
use crate::game::ui::widgets;

#[derive(SystemParam)]
pub(crate) struct Toolbar<'w, 's>(Option<Single<'w, 's, &'static mut OutlineTool>>);

impl Toolbar<'_, '_> {
    pub fn is_shown(&self) -> bool {
        self.0.is_some()
    }

    pub fn show(&mut self, ui: &mut Ui) {
        let Some(tool) = &mut self.0 else { return };
        ui.add_space(size::SLOT_GAP);
        let chosen = widgets::worded_choice(
            ui,
            &[Mode::Corners, Mode::Bend, Mode::Knife],
            Some(tool.mode),
            |mode| match mode {
                Mode::Corners => ("Corners", "Drag a corner to move it, or a side to add one."),
                Mode::Bend => ("Bend", "Drag a side into an arc."),
                Mode::Knife => {
                    ("Knife", "Drag a line across the sofa. The smaller part falls off.")
                }
            },
        );
        tool.mode = chosen.unwrap_or(tool.mode);
        widgets::switch(ui, "Mirror", colour::ROBOT, false, &mut tool.mirrors)
            .on_hover_text("What you do on one side is done on the other too.");
    }
}
