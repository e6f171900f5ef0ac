//! Clear the way: its crates are drawn on the stage.

use bevy_egui::egui::Ui;

use super::spec::Spec;
use crate::game::screens::editor::panels::fields;
use crate::game::screens::editor::state::Editor;
use crate::game::screens::editor::tool::Tool;
use crate::level::{Draft, Rules};

pub(super) const SPEC: Spec = Spec { settings, ..Spec::NO_SETTINGS };

fn settings(ui: &mut Ui, editor: &mut Editor, draft: &Draft, _: &mut Rules) {
    fields::row(ui, &format!("Crates: {}", draft.crates().len()), |ui| {
        if fields::button(ui, "Draw one (K)", Tool::Crate.hint()) {
            editor.take_up(Tool::Crate);
        }
    });
}
