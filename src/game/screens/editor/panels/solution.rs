//! The inspector's page for the reference solution and the stars.

use bevy_egui::egui::{Ui, vec2};

use super::fields;
use crate::editing::Analysis;
use crate::game::base::{colour, size, wording};
use crate::game::screens::editor::findings::Findings;
use crate::game::screens::editor::state::Editor;
use crate::game::ui::{stars, widgets};
use crate::level::{Puzzle, Thresholds};

pub(super) fn page(ui: &mut Ui, editor: &mut Editor, findings: &Findings) {
    let Some(old) = editor.document.draft().puzzle.clone() else {
        return fields::note(ui, "A sandbox has no stars. Choose a kind under Puzzle.");
    };
    let mut puzzle = old.clone();
    reference(ui, editor, &mut puzzle, findings);
    thresholds(ui, &mut puzzle, findings.current());
    if puzzle != old {
        editor.change(|work| work.draft.puzzle = Some(puzzle));
    }
}

fn reference(ui: &mut Ui, editor: &mut Editor, puzzle: &mut Puzzle, findings: &Findings) {
    let (kind, latest) = (puzzle.kind(), findings.latest());
    fields::heading(ui, "Reference solution");
    let own = match (&puzzle.solution, latest.and_then(|it| it.reference.as_ref())) {
        (None, _) => "none yet".to_owned(),
        (Some(_), None) => "does not win".to_owned(),
        (Some(_), Some(it)) => wording::score(kind, it.score),
    };
    widgets::reading(ui, "Its score", &own);
    let can_plan = Analysis::can_plan(kind);
    if can_plan {
        let planned =
            latest.and_then(|it| it.planned.as_ref()).map(|it| wording::score(kind, it.score));
        widgets::reading(ui, "The planner's", planned.as_deref().unwrap_or("–"));
    }
    widgets::row(ui, size::FIELD.y, |ui| {
        let planned = findings.current().and_then(|it| Some((it.planned.as_ref()?, it.proposal)));
        let hint = "Stores the planner's answer as the reference solution.";
        let take = |ui: &mut Ui| fields::button(ui, "Take the planner's", hint);
        if can_plan
            && ui.add_enabled_ui(planned.is_some(), take).inner
            && let Some((planned, proposal)) = planned
        {
            editor.change(|work| work.draft.store_solution(planned.answer.clone(), proposal));
        }
        if puzzle.solution.is_some()
            && fields::button(ui, "Forget it", "Removes the reference solution.")
        {
            puzzle.solution = None;
        }
    });
    if puzzle.solution.is_none() {
        fields::note(ui, "Win a playtest (T) to store your own.");
    }
}

fn thresholds(ui: &mut Ui, puzzle: &mut Puzzle, analysis: Option<&Analysis>) {
    let kind = puzzle.kind();
    fields::heading(
        ui,
        if kind.wants_more() { "The least score for" } else { "The highest score for" },
    );
    let Thresholds { one, two, three } = &mut puzzle.stars;
    let step = if kind.spec().is_count { 0.1 } else { 0.01 };
    let score = |ui: &mut Ui, score: &mut f64| {
        *score = fields::number(ui, *score, step, 0.0..=1e9).unwrap_or(*score)
    };
    starred(ui, 3, |ui| score(ui, three));
    starred(ui, 2, |ui| score(ui, two));
    starred(ui, 1, |ui| match one {
        Some(least) => {
            score(ui, least);
            one.take_if(|_| {
                fields::button(ui, "Any win", "Any answer that keeps the rules earns a star.")
            });
        }
        None => {
            fields::note(ui, "any win");
            *one = fields::button(ui, "Ask for more", "An answer that scores worse loses.")
                .then_some(*two);
        }
    });
    let proposal = analysis.and_then(|analysis| analysis.proposal);
    let label = proposal.map_or("Propose thresholds".to_owned(), |it| {
        format!("Propose {} and {}", it.three, it.two)
    });
    let hint = "From the best answer known: the planner's or the reference solution.";
    let is_new = proposal.is_some_and(|proposal| proposal != puzzle.stars);
    if ui.add_enabled_ui(is_new, |ui| fields::button(ui, &label, hint)).inner {
        puzzle.stars = proposal.unwrap_or(puzzle.stars);
    }
}

/// A row that so many stars lead.
fn starred(ui: &mut Ui, count: u8, contents: impl FnOnce(&mut Ui)) {
    let corner = ui.cursor().min;
    ui.push_id(count, |ui| fields::row(ui, "", contents));
    for nth in 0..3 {
        let middle = corner + vec2(size::STAR * (1.0 + 2.5 * f32::from(nth)), size::FIELD.y / 2.0);
        stars::star(
            ui.painter(),
            middle,
            size::STAR,
            if nth < count { colour::ROBOT } else { colour::TRACK },
        );
    }
}
