//! The header: the level's name, and a sentence on what to do or what went wrong.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use crate::formats::printable;
use crate::game::gui::{Gui, Layout, widgets};
use crate::game::puzzle::PuzzleSystems;
use crate::game::puzzle::trouble::Trouble;
use crate::game::puzzle::win::Outcome;
use crate::game::puzzle::wording::{self, Wording};
use crate::game::theme::colour;
use crate::game::travel::Whereabouts;
use crate::level::{Answer, Kind};
use crate::sim::{Attempt, Phase};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, header.in_set(PuzzleSystems::Panels));
}

fn header(
    (gui, layout): (Res<Gui>, Res<Layout>),
    (attempt, outcome): (Res<Attempt>, Res<Outcome>),
    whereabouts: Res<Whereabouts>,
    trouble: Trouble,
) {
    let (puzzle, kind) = (attempt.puzzle(), attempt.puzzle().kind());
    let (sentence, ink) = match (trouble.told(), outcome.win) {
        (Some(miss), _) => (wording::explain(kind, miss), colour::BLOCKED),
        (None, Some(win)) => (praise(kind, win.stars), colour::GOAL),
        _ if is_drawn_to_the_goal(&attempt) => ("That reaches the goal. Press Go.", colour::TEXT),
        _ => (puzzle.brief.as_deref().unwrap_or(Wording::of(kind).rule), colour::QUIET),
    };
    let name = printable(&attempt.level().name);
    widgets::header(&gui, &layout, &whereabouts.caption(), &name, (&printable(sentence), ink));
}

/// That is no secret where the player makes the way.
fn is_drawn_to_the_goal(attempt: &Attempt) -> bool {
    attempt.phase() == Phase::Editing
        && matches!(attempt.answer(), Answer::Moves(_))
        && attempt.latest_verdict().is_some_and(|verdict| verdict.runs[0].arrives)
}

fn praise(kind: Kind, stars: u8) -> &'static str {
    match (kind, stars) {
        (_, 3) => "Three stars. Beautifully done!",
        (Kind::Route, _) => "There! But a shorter way exists.",
        (Kind::Careful, _) => "There! But a roomier way exists.",
        (Kind::Piano, _) => "There! But it can be done in fewer moves.",
        (Kind::Clear, _) => "Through! But it can be done with less shifting.",
        (Kind::Sieve, _) => "Sorted! But it can be done with fewer pieces.",
        (Kind::Sofa, _) => "Through! But a larger sofa would fit too.",
    }
}
