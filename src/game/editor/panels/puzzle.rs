//! The inspector's page for the puzzle: its kind, its rules, and what the player is told.

use bevy_egui::egui::{self, Ui};
use egui_phosphor::regular as icon;

use super::{fields, piece};
use crate::editing::{End, Item};
use crate::game::editor::{Editor, Tool};
use crate::game::gui::widgets;
use crate::game::lenses::{ALL_LENSES, Legend};
use crate::game::theme::size;
use crate::game::wording::Wording;
use crate::level::{Draft, Hint, Kind, Lens, Puzzle, Rules};
use crate::planning::limits;

const KINDS: [&[Option<Kind>]; 2] = [
    &[None, Some(Kind::Route), Some(Kind::Careful), Some(Kind::Piano)],
    &[Some(Kind::Clear), Some(Kind::Sieve), Some(Kind::Sofa)],
];

pub(super) fn page(ui: &mut Ui, editor: &mut Editor) {
    let draft = editor.document.draft().clone();
    let chosen = KINDS.map(|row| kinds(ui, row, draft.kind()));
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
    rules(ui, editor, &draft, &mut puzzle.rules);
    words(ui, &mut puzzle);
    if puzzle != *old {
        editor.change(|work| work.draft.puzzle = Some(puzzle));
    }
}

fn kinds(ui: &mut Ui, row: &[Option<Kind>], current: Option<Kind>) -> Option<Option<Kind>> {
    widgets::worded_choice(ui, row, Some(current), |kind| match kind {
        Some(kind) => (format!("{kind:?}"), Wording::of(kind).rule),
        None => ("None".to_owned(), "A sandbox, with no rules."),
    })
}

fn rules(ui: &mut Ui, editor: &mut Editor, draft: &Draft, rules: &mut Rules) {
    match rules {
        Rules::Route | Rules::Careful | Rules::Piano => {}
        Rules::Clear(crates) => {
            fields::row(ui, &format!("Crates: {}", crates.len()), |ui| {
                if fields::button(ui, "Draw one (K)", Tool::Crate.hint()) {
                    editor.take_up(Tool::Crate);
                }
            });
        }
        Rules::Sieve(sieve) => {
            for robot in 0..draft.robots.len() {
                let (name, hint) =
                    (format!("Stop robot {}", robot + 1), "The others must get through.");
                if let Some(is_on) = fields::switch(ui, &name, hint, sieve.stop.contains(&robot)) {
                    sieve.stop.retain(|&other| other != robot && other < draft.robots.len());
                    sieve.stop.extend(is_on.then_some(robot));
                    sieve.stop.sort();
                }
            }
            sieve.keep_out =
                fields::length(ui, "Keep out", sieve.keep_out).unwrap_or(sieve.keep_out);
            fields::heading(ui, "Pieces");
            piece::tray(ui, editor, sieve);
        }
        Rules::Sofa(sofa) => {
            let field = |ui: &mut Ui| fields::number(ui, sofa.thinnest, 0.01, limits::ROBOT_WIDTH);
            sofa.thinnest = fields::row(ui, "Thinnest", field).unwrap_or(sofa.thinnest);
            fields::row(ui, "Zones", |ui| {
                for (name, end) in [("Start", End::Start), ("Goal", End::Goal)] {
                    if fields::button(ui, name, "Selects it, as a click on its edge does.") {
                        editor.take_up(Tool::Select);
                        editor.select([Item::Zone(end)]);
                    }
                }
            });
        }
    }
}

fn words(ui: &mut Ui, puzzle: &mut Puzzle) {
    let optional = |ui: &mut Ui, text: &mut Option<String>, rows, if_empty: &str| {
        if let Some(new) = fields::text(ui, text.as_deref().unwrap_or_default(), rows, if_empty) {
            *text = Some(one_line(&new)).filter(|new| !new.is_empty());
        }
    };
    fields::heading(ui, "Brief");
    let rule = Wording::of(puzzle.kind()).rule;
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
    for lens in ALL_LENSES {
        let hint = "Until the level is solved, or a hint gives it.";
        if let Some(is_on) =
            fields::switch(ui, Legend::of(lens).name, hint, puzzle.withheld.contains(&lens))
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
    let name = |lens: Option<Lens>| lens.map_or("no lens", |lens| Legend::of(lens).name);
    fields::row(ui, "It gives", |ui| {
        let width = ui.available_width() - size::ROW;
        egui::ComboBox::from_id_salt("lens").width(width).selected_text(name(hint.lens)).show_ui(
            ui,
            |ui| {
                for lens in [None].into_iter().chain(ALL_LENSES.map(Some)) {
                    ui.selectable_value(&mut hint.lens, lens, name(lens));
                }
            },
        );
        !fields::button(ui, icon::X, "Remove this hint.")
    })
}
