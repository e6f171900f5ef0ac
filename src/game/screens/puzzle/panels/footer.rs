//! The band below the room: buttons at both ends, and between them the one line that matters now.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Align, Key};

use super::super::explain::explain;
use super::super::feedback::Feedback;
use super::super::instruction::Instruction;
use super::super::kinds;
use super::super::schedule::PuzzleSystems;
use super::super::tutorial::Tutorial;
use super::super::win::{Outcome, timeline};
use super::actions::{Actions, HintPage};
use super::tools::Tools;
use crate::formats::printable;
use crate::game::base::{ScopedState, Screen, font};
use crate::game::state::{Navigate, Progress};
use crate::game::ui::{Gui, Layout, show_sentence};
use crate::level::Answer;
use crate::sim::{Attempt, Command, Phase};

pub(super) fn plugin(app: &mut App) {
    app.add_to_screen::<HintPage>(Screen::Puzzle);
    app.add_systems(EguiPrimaryContextPass, (footer, reveal).in_set(PuzzleSystems::Panels));
}

fn footer(
    (gui, layout): (Res<Gui>, Res<Layout>),
    (attempt, outcome, progress): (Res<Attempt>, Single<&Outcome>, Res<Progress>),
    (feedback, tutorial, instruction): (Feedback, Single<&Tutorial>, Single<&Instruction>),
    (mut tools, mut actions): (Tools, Actions),
    (mut commands, mut navigate): (MessageWriter<Command>, MessageWriter<Navigate>),
) {
    navigate.write_batch(gui.pressed(Key::M).then_some(Navigate::Map));
    commands.write_batch(super::tools::history_keys(&gui).map(Command::Play));
    if outcome.results().is_some() {
        return;
    }
    let left = &mut gui.area("tools", layout.footer, egui::Layout::left_to_right(Align::Center));
    let right = &mut gui.area("actions", layout.footer, egui::Layout::right_to_left(Align::Center));
    // A disabled button has colours of its own.
    (left.visuals_mut().disabled_alpha, right.visuals_mut().disabled_alpha) = (1.0, 1.0);
    let wishes =
        [tools.show(left, &gui, &attempt), actions.show(right, &gui, &attempt, **tutorial)];
    commands.write_batch(wishes.into_iter().flatten().map(Command::Play));
    let theme = gui.theme();
    let is_best = progress.best(attempt.puzzle()).is_some_and(|it| it.answer == *attempt.answer());
    let (sentence, colour) = match feedback.told() {
        Some(miss) => (explain(attempt.puzzle().kind(), miss), theme.blocked),
        None if outcome.win.is_some() => return,
        None if let Some(sentence) = tutorial.sentence() => (sentence, theme.text),
        None if is_best => ("This is your best answer. Restart to try afresh.", theme.text),
        None if is_drawn_to_the_goal(&attempt) => ("That reaches the goal. Press Go.", theme.text),
        None => (instruction.0, theme.quiet),
    };
    let between = left.available_rect_before_wrap().intersect(right.available_rect_before_wrap());
    show_sentence(left, between, sentence, font::body(), colour);
}

/// That is no secret where the player makes the way.
fn is_drawn_to_the_goal(attempt: &Attempt) -> bool {
    attempt.phase() == Phase::Editing
        && matches!(attempt.answer(), Answer::Moves(_))
        && attempt.latest_verdict().is_some_and(|verdict| verdict.runs[0].arrives)
}

/// What was going on. That is the idea which the last star needs, so it waits for that star.
fn reveal(
    (gui, layout): (Res<Gui>, Res<Layout>),
    attempt: Res<Attempt>,
    outcome: Single<&Outcome>,
) {
    let Some(win) = outcome.results() else { return };
    let puzzle = attempt.puzzle();
    let sentence = match &puzzle.reveal {
        Some(line) if outcome.is_revealed => printable(line),
        _ if win.stars < 3 => kinds::spec(puzzle.kind()).praise.to_owned(),
        _ => "This is the room as the robot feels it.".to_owned(),
    };
    let opacity = ((win.age - timeline::STARS[0]) / 0.5).clamp(0.0, 1.0);
    let room = egui::Rect::from_x_y_ranges(layout.stage.x_range(), layout.footer.y_range());
    show_sentence(
        &gui.area("reveal", room, default()),
        room,
        &sentence,
        font::lead(),
        gui.theme().backdrop.lerp_to_gamma(gui.theme().text, opacity),
    );
}
