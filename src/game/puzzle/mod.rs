//! The screen on which puzzles are played.
//!
//! Each form of [`Answer`](crate::level::Answer) has a module that paints it and lets the pointer
//! change it: `way`, `pieces` and `sofa`. The rest serves all kinds.

mod cast;
mod earned;
mod panels;
mod pieces;
mod snap;
mod sofa;
mod trouble;
mod turntable;
mod way;
mod win;

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::{GameSystems, Screen, handles, wording};
use crate::level::Kind;
use crate::sim::{Attempt, Phase};

pub(super) fn plugin(app: &mut App) {
    use PuzzleSystems::*;
    let is_shown = || in_state(Screen::Puzzle).and_then(resource_exists::<Attempt>);
    let prepare =
        (Open.run_if(resource_added::<Attempt>), (Follow, Direct).chain().run_if(is_shown()));
    app.configure_sets(Update, prepare.chain().in_set(GameSystems::Prepare));

    let input = (Turn, Edit).chain().run_if(is_editable);
    let below = (input, PaintFloor, PaintAnswer).chain();
    let below = below.after(GameSystems::Begin).before(GameSystems::PaintWays);
    let above = (PaintHandles.run_if(is_editable), PaintNotes).chain();
    let panels = (TopCard, LensCard, Panels).chain().in_set(GameSystems::Interact);
    let in_egui = (below, above.in_set(GameSystems::PaintMarks), panels);
    app.configure_sets(EguiPrimaryContextPass, in_egui.run_if(is_shown()));
    app.add_plugins((
        earned::plugin,
        trouble::plugin,
        win::plugin,
        cast::plugin,
        turntable::plugin,
        way::plugin,
        pieces::plugin,
        sofa::plugin,
        panels::plugin,
    ));
}

/// This screen's part of a frame, in order.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum PuzzleSystems {
    /// In `Update`, once for each attempt: what was kept of the last one is dropped.
    Open,
    /// In `Update`: what is worked out from the attempt catches up with it.
    Follow,
    /// In `Update`: the robots are told how to look.
    Direct,
    /// In egui's pass, as are all that follow: the wheel and the knob are read.
    Turn,
    /// What the pointer does becomes commands.
    Edit,
    /// Zones and goals are painted.
    PaintFloor,
    /// The answer is painted, below the robots.
    PaintAnswer,
    /// What can be taken hold of is painted, above them.
    PaintHandles,
    /// Badges, labels and marks are painted.
    PaintNotes,
    /// The score is shown, or the results.
    TopCard,
    /// The lenses are listed below that.
    LensCard,
    /// The other panels are shown.
    Panels,
}

/// The pointer leaves the answer alone while the robots act it out.
fn is_editable(attempt: Option<Res<Attempt>>) -> bool {
    attempt.is_some_and(|attempt| !is_under_way(&attempt))
}

fn is_under_way(attempt: &Attempt) -> bool {
    matches!(attempt.phase(), Phase::Judging | Phase::Running)
}

/// A run condition: the puzzle is of one of these kinds.
fn kind_is(kinds: &'static [Kind]) -> impl Fn(Option<Res<Attempt>>) -> bool + Copy {
    move |attempt| attempt.is_some_and(|attempt| kinds.contains(&attempt.puzzle().kind()))
}

/// A system for [`PuzzleSystems::Open`].
fn reset<R: Resource + Default>(mut commands: Commands) {
    commands.insert_resource(R::default());
}
