//! The inspector's page for the puzzle: its kind, its rules, and what the player is told.

use bevy_egui::egui::{self, Ui};
use egui_phosphor::regular as icon;

use super::fields;
use crate::game::base::size;
use crate::game::lenses::{ALL_LENSES, legend};
use crate::game::screens::editor::kinds;
use crate::game::screens::editor::state::Editor;
use crate::game::ui::widgets;
use crate::level::{Hint, Kind, Lens, Puzzle};

/// The most choices of a kind in one row.
const KINDS_IN_A_ROW: usize = 4;

pub(super) fn page(ui: &mut Ui, editor: &mut Editor) {
    let draft = editor.document.draft().clone();
    let choices: Vec<_> = [None].into_iter().chain(Kind::ALL.iter().copied().map(Some)).collect();
    let rows = choices.chunks(KINDS_IN_A_ROW);
    let chosen: Vec<_> = rows.map(|row| kind_row(ui, row, draft.kind())).collect();
    if let Some(kind) = chosen.into_iter().flatten().next() {
        // No other level has it, so no other level's stars are mistaken for this one's.
        let id = format!("own-{:08x}", fastrand::u32(..));
        editor.edit(|work| work.draft.set_kind(kind, &id));
        return;
    }
    let Some(old) = &draft.puzzle else {
        return fields::note(
            ui,
            "With no puzzle, the level opens in the sandbox. Choose what the player is to do.",
        );
    };
    let mut puzzle = old.clone();
    (kinds::spec(puzzle.kind()).settings)(ui, editor, &draft, &mut puzzle.rules);
    words(ui, &mut puzzle);
    if puzzle != *old {
        editor.change(|work| work.draft.puzzle = Some(puzzle));
    }
}

fn kind_row(ui: &mut Ui, row: &[Option<Kind>], current: Option<Kind>) -> Option<Option<Kind>> {
    widgets::worded_choice(ui, row, Some(current), |kind| match kind {
        Some(kind) => (format!("{kind:?}"), kind.spec().rule),
        None => ("None".to_owned(), "A sandbox, with no rules."),
    })
}

fn words(ui: &mut Ui, puzzle: &mut Puzzle) {
    let optional = |ui: &mut Ui, text: &mut Option<String>, rows, if_empty: &str| {
        if let Some(new) = fields::text(ui, text.as_deref().unwrap_or_default(), rows, if_empty) {
            *text = Some(one_line(&new)).filter(|new| !new.is_empty());
        }
    };
    fields::heading(ui, "Brief");
    let rule = puzzle.kind().spec().rule;
    optional(ui, &mut puzzle.brief, 2, rule);

    fields::heading(ui, "Hints");
    let mut number = 0;
    puzzle.hints.retain_mut(|hint| {
        number += 1;
        ui.push_id(number, |ui| hint_form(ui, hint)).inner
    });
    if puzzle.hints.len() < Puzzle::HINTS
        && fields::button(ui, "Add a hint", "Up to three, from the gentlest.")
    {
        puzzle.hints.push(Hint { text: String::new(), lens: None });
    }

    fields::heading(ui, "Lenses that stay dark");
    for &lens in ALL_LENSES {
        let hint = "Until the player has three stars or asks, or a hint gives it.";
        if let Some(is_on) =
            fields::switch(ui, legend(lens).name, hint, puzzle.withheld.contains(&lens))
        {
            puzzle.withheld.retain(|&other| other != lens);
            puzzle.withheld.extend(is_on.then_some(lens));
            puzzle.withheld.sort();
        }
    }
    fields::row(ui, "Id in saves", |ui| optional(ui, &mut puzzle.id, 1, "No stars are kept"));
}

/// The puzzle screen has no room for line breaks.
fn one_line(text: &str) -> String {
    text.replace('\n', "")
}

/// Says whether the hint is to stay.
fn hint_form(ui: &mut Ui, hint: &mut Hint) -> bool {
    if let Some(text) = fields::text(ui, &hint.text, 2, "What the hint says") {
        hint.text = one_line(&text);
    }
    let name = |lens: Option<Lens>| lens.map_or("no lens", |lens| legend(lens).name);
    fields::row(ui, "It gives", |ui| {
        let width = ui.available_width() - size::ROW;
        egui::ComboBox::from_id_salt("lens").width(width).selected_text(name(hint.lens)).show_ui(
            ui,
            |ui| {
                for lens in [None].into_iter().chain(ALL_LENSES.iter().copied().map(Some)) {
                    ui.selectable_value(&mut hint.lens, lens, name(lens));
                }
            },
        );
        !fields::button(ui, icon::X, "Remove this hint.")
    })
}
