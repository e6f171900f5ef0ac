//! The card below the lenses, with a word on one that is new.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::super::earned::NewLenses;
use super::super::schedule::{PuzzleSystems, is_won};
use crate::game::base::colour;
use crate::game::lenses::{Legend, legend};
use crate::game::ui::{Gui, widgets};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        EguiPrimaryContextPass,
        note_card.run_if(not(is_won)).in_set(PuzzleSystems::Panels),
    );
}

fn note_card(new: Single<&NewLenses>, mut gui: ResMut<Gui>) {
    if let Some(&lens) = new.first().filter(|_| gui.theme().blueprint > 0.0) {
        let &Legend { name, meaning, .. } = legend(lens);
        gui.card(&format!("New lens: {name}"), |ui| {
            _ = widgets::paragraph(ui, meaning, colour::TEXT)
        });
    }
}
