//! What this screen knows of each kind of puzzle. The list of them is that of `level`.

mod careful;
mod clear;
mod piano;
mod route;
mod sieve;
mod sofa;
mod spec;

use bevy::prelude::*;

use super::instruction::Instruction;
use super::schedule::PuzzleSystems;
use crate::game::base::Screen;
use crate::level::{Kind, per_kind};
use crate::sim::Attempt;
use spec::Spec;

pub(super) fn plugin(app: &mut App) {
    Kind::ALL.iter().for_each(|&kind| (spec(kind).plugin)(app));
    app.add_systems(OnEnter(Screen::Puzzle), equip.in_set(PuzzleSystems::Open));
}

pub(super) fn spec(kind: Kind) -> &'static Spec {
    per_kind!(kind, SPEC)
}

fn equip(attempt: Res<Attempt>, mut commands: Commands) {
    let (puzzle, mut entity) = (attempt.puzzle(), commands.spawn(DespawnOnExit(Screen::Puzzle)));
    entity.insert(Instruction(spec(puzzle.kind()).instruction));
    (spec(puzzle.kind()).equip)(&mut entity, &puzzle.rules);
}
