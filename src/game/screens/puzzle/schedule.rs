//! The order of the puzzle screen's systems.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use crate::game::base::{GameSystems, Screen};
use crate::level::Verdict;
use crate::sim::{Attempt, Phase};

pub(super) fn plugin(app: &mut App) {
    use PuzzleSystems::*;
    let is_shown = || in_state(Screen::Puzzle).and_then(resource_exists::<Attempt>);
    app.configure_sets(OnEnter(Screen::Puzzle), Open.run_if(resource_exists::<Attempt>));
    app.configure_sets(
        Update,
        (Follow, Style, Payoff).chain().run_if(is_shown()).in_set(GameSystems::Prepare),
    );

    let input = (Turn, Grab, Edit).chain().run_if(is_editable).in_set(GameSystems::Edit);
    let marks = (PaintHandles.run_if(is_editable), PaintNotes.run_if(not(is_won)))
        .chain()
        .in_set(GameSystems::PaintMarks);
    let panels = (LensCard, Panels).chain().in_set(GameSystems::Interact);
    let in_egui = (input, Draw.in_set(GameSystems::Draw), marks, panels);
    app.configure_sets(EguiPrimaryContextPass, in_egui.run_if(is_shown()));
}

/// This screen's part of a frame, in order.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum PuzzleSystems {
    /// On entering the screen: what depends on the puzzle is spawned.
    Open,
    /// In `Update`: what is derived from the attempt catches up with it.
    Follow,
    /// In `Update`: the robots are told how to look.
    Style,
    /// In `Update`: after a win, that is overruled.
    Payoff,
    /// In egui's pass, as are all that follow: the wheel and the knob are read.
    Turn,
    /// The robot is dragged.
    Grab,
    /// Whatever else the pointer does becomes commands.
    Edit,
    /// Graphics are redrawn.
    Draw,
    /// What can be taken hold of is painted.
    PaintHandles,
    /// Badges, labels and marks are painted.
    PaintNotes,
    /// The lenses are listed.
    LensCard,
    /// The other panels are shown.
    Panels,
}

/// The pointer leaves the answer alone while the robots act it out, and while a win is shown.
pub(super) fn is_editable(attempt: Option<Res<Attempt>>) -> bool {
    attempt.is_some_and(|attempt| !is_under_way(&attempt) && winning_verdict(&attempt).is_none())
}

pub(super) fn is_won(attempt: Option<Res<Attempt>>) -> bool {
    attempt.is_some_and(|attempt| winning_verdict(&attempt).is_some())
}

pub(super) fn winning_verdict(attempt: &Attempt) -> Option<&Verdict> {
    attempt.verdict().filter(|it| attempt.phase() == Phase::Finished && it.stars() > 0)
}

pub(super) fn is_under_way(attempt: &Attempt) -> bool {
    matches!(attempt.phase(), Phase::Judging | Phase::Running)
}
