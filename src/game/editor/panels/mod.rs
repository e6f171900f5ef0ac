//! What stands round the stage in the editor.

mod bars;
pub(super) mod fields;
mod level;
mod piece;
mod puzzle;
mod robot;
mod selection;
mod solution;
mod verdict;

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Align};

use super::findings::Findings;
use super::{Editor, EditorSystems};
use crate::game::gui::{Gui, widgets};
use crate::game::lenses::Lenses;
use crate::game::theme::{colour, size};

pub(super) fn plugin(app: &mut App) {
    let panels = (bars::header, bars::toolbar, bars::footer, verdict::card, inspector).chain();
    app.add_systems(EguiPrimaryContextPass, panels.in_set(EditorSystems::Panels));
}

/// A page of the inspector.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash, Debug)]
pub(super) enum Tab {
    #[default]
    Selection,
    Level,
    Puzzle,
    Solution,
}

/// It takes what the verdict leaves of the side.
fn inspector(
    mut editor: ResMut<Editor>,
    findings: Res<Findings>,
    gui: Res<Gui>,
    mut lenses: ResMut<Lenses>,
) {
    let Some(card) = gui.rest_of_side() else { return };
    let padding = egui::vec2(size::CARD_PADDING.x, size::CARD_PADDING.y);
    let ui = &mut gui.area("inspector", card.shrink2(padding), egui::Layout::top_down(Align::Min));
    ui.painter().rect_filled(card, size::CARD_CORNER, colour::PANEL);
    let tabs = [Tab::Selection, Tab::Level, Tab::Puzzle, Tab::Solution];
    let chosen = widgets::worded_choice(ui, &tabs, Some(editor.tab), |tab| match tab {
        Tab::Selection => ("Shape", "What is selected, or about to be drawn."),
        Tab::Level => ("Level", "Its name, its bounds and the lenses."),
        Tab::Puzzle => ("Puzzle", "Its kind, its rules and its words."),
        Tab::Solution => ("Stars", "The reference solution and the thresholds."),
    });
    editor.tab = chosen.unwrap_or(editor.tab);

    fields::scrolling(ui, editor.tab, ui.available_height(), |ui| match editor.tab {
        Tab::Selection => selection::page(ui, &mut editor),
        Tab::Level => level::page(ui, &mut editor, &mut lenses),
        Tab::Puzzle => puzzle::page(ui, &mut editor),
        Tab::Solution => solution::page(ui, &mut editor, &findings),
    });
}
