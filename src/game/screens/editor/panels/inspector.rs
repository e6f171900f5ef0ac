//! The card with a page for the selection, the level, the puzzle and its stars.

use bevy::prelude::*;
use bevy_egui::egui::{self, Align};

use super::{fields, level, puzzle, selection, solution};
use crate::game::base::{colour, size};
use crate::game::lenses::Lenses;
use crate::game::screens::editor::findings::Findings;
use crate::game::screens::editor::state::Editor;
use crate::game::screens::editor::tab::Tab;
use crate::game::ui::{Gui, widgets};

/// It takes what the verdict leaves of the side.
pub(super) fn inspector(
    mut editor: ResMut<Editor>,
    findings: Res<Findings>,
    gui: Res<Gui>,
    mut lenses: Single<&mut Lenses>,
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
