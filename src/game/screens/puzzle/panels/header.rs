//! The header: the level's name, and a sentence on what to do or what went wrong.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use crate::formats::printable;
use crate::game::base::colour;
use crate::game::screens::puzzle::explain::explain;
use crate::game::screens::puzzle::feedback::Feedback;
use crate::game::screens::puzzle::kinds;
use crate::game::screens::puzzle::schedule::PuzzleSystems;
use crate::game::screens::puzzle::tutorial::Tutorial;
use crate::game::screens::puzzle::win::Outcome;
use crate::game::state::{Navigation, Progress};
use crate::game::ui::{Gui, Layout, show_header};
use crate::level::Answer;
use crate::sim::{Attempt, Phase};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, header.in_set(PuzzleSystems::Panels));
}

fn header(
    (gui, layout): (Res<Gui>, Res<Layout>),
    (attempt, outcome): (Res<Attempt>, Single<&Outcome>),
    navigation: Res<Navigation>,
    (feedback, tutorial, progress): (Feedback, Single<&Tutorial>, Res<Progress>),
) {
    let (puzzle, kind) = (attempt.puzzle(), attempt.puzzle().kind());
    let (sentence, colour) = match (feedback.told(), outcome.win) {
        (Some(miss), _) => (explain(kind, miss), colour::BLOCKED),
        (None, Some(win)) if win.stars == 3 => ("Three stars. Beautifully done!", colour::GOAL),
        (None, Some(_)) => (kinds::spec(kind).praise, colour::GOAL),
        _ if let Some(sentence) = tutorial.sentence() => (sentence, colour::TEXT),
        _ if progress.best(puzzle).is_some_and(|best| best.answer == *attempt.answer()) => {
            ("This is your best answer. R starts over.", colour::TEXT)
        }
        _ if is_drawn_to_the_goal(&attempt) => ("That reaches the goal. Press Go.", colour::TEXT),
        _ => (puzzle.brief.as_deref().unwrap_or(kind.spec().rule), colour::QUIET),
    };
    let name = printable(&attempt.level().name);
    show_header(&gui, &layout, &navigation.caption(), &name, (&printable(sentence), colour));
}

/// That is no secret where the player makes the way.
fn is_drawn_to_the_goal(attempt: &Attempt) -> bool {
    attempt.phase() == Phase::Editing
        && matches!(attempt.answer(), Answer::Moves(_))
        && attempt.latest_verdict().is_some_and(|verdict| verdict.runs[0].arrives)
}
