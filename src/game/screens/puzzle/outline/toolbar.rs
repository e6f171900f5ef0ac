//! The choice of a tool for the outline, beside the room.

use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use bevy_egui::egui::Ui;

use super::tool::{Mode, OutlineTool};
use crate::game::base::size;
use crate::game::ui::widgets;

#[derive(SystemParam)]
pub(crate) struct Toolbar<'w, 's>(Option<Single<'w, 's, &'static mut OutlineTool>>);

impl Toolbar<'_, '_> {
    pub fn show(&mut self, ui: &mut Ui) {
        let Some(tool) = &mut self.0 else { return };
        let option = |ui: &mut Ui, name, hint, is_on| {
            ui.add_space(size::SLOT_GAP);
            widgets::keyed_button(ui, (name, ""), ui.available_width(), is_on)
                .on_hover_text(hint)
                .clicked()
        };
        for (mode, name) in
            [(Mode::Corners, "Corners"), (Mode::Bend, "Bend"), (Mode::Knife, "Knife")]
        {
            if option(ui, name, mode.instruction(), tool.mode == mode) {
                tool.mode = mode;
            }
        }
        ui.add_space(size::TIGHT_ROW);
        tool.mirrors ^=
            option(ui, "Mirror", "What you do on one side is done on the other too.", tool.mirrors);
    }
}
