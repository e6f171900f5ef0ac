//! Shows the puzzle as a room, and makes way for the side when there is something on it.

use bevy::prelude::*;

use super::kinds;
use super::schedule::PuzzleSystems;
use super::win::Outcome;
use crate::game::base::Screen;
use crate::game::lenses::Lenses;
use crate::game::scene::{Morph, RoomArt};
use crate::game::ui::{Columns, Easing};
use crate::level::Lens;
use crate::sim::Attempt;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(OnEnter(Screen::Puzzle), open.in_set(PuzzleSystems::Open));
    app.add_systems(Update, follow.in_set(PuzzleSystems::Payoff));
}

/// The seconds that the side takes to slide in.
const SLIDE: f64 = 0.35;

#[derive(Component, Default)]
struct SideSlide(f64);

fn open(attempt: Res<Attempt>, mut commands: Commands) {
    commands.spawn((
        RoomArt::of(attempt.level()),
        SideSlide::default(),
        DespawnOnExit(Screen::Puzzle),
    ));
}

fn follow(
    room: Single<(&mut Morph, &mut Columns, &mut SideSlide)>,
    (attempt, outcome, lenses): (Res<Attempt>, Single<&Outcome>, Single<&Lenses>),
    mut easing: Easing,
) {
    let (mut morph, mut columns, mut slide) = room.into_inner();
    // Swollen all the way, the walls are the grown walls.
    morph.may_inflate = lenses.allows(Lens::GrownWalls);
    let has_side = morph.wants_blueprint() || outcome.results().is_some();
    easing.evenly(&mut slide.0, has_side.into(), SLIDE);
    columns.side = EaseFunction::SmoothStep.sample_clamped(slide.0 as f32);
    columns.has_toolbox = kinds::spec(attempt.puzzle().kind()).has_toolbox;
}
