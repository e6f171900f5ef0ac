//! Moves turns away from the walls, for the safest method. The search puts them on the shortest path
//! and makes them as few as it can, so they mostly touch one.

use glam::DVec2;

use super::itinerary::{Itinerary, Turn};
use super::layers::Layers;
use crate::geometry::{Point, TICKS_PER_UNIT, Vector};
use crate::planning::{Motion, Pose};

/// The positions that are tried lie in so many directions.
const DIRECTIONS: u32 = 12;
/// The stride starts at half the robot's reach, and is halved so often.
const HALVINGS: i32 = 7;
/// At one stride a turn moves at most so often.
const STRIDES: usize = 4;
/// A turn is made in two halves if that doubles its gap and adds this fraction of the robot's reach.
const WORTH_A_STOP: f64 = 0.01;

pub(super) fn with_clear_turns(mut itinerary: Itinerary, layers: &Layers) -> Itinerary {
    let mut index = 0;
    while index < itinerary.turns.len() {
        itinerary = climbed(itinerary, index, layers);
        let to_beat = 2.0 * gap(&itinerary, index, layers) + WORTH_A_STOP * layers.reach;
        let is_clearer = |halved: &Itinerary| {
            [index, index + 1].iter().all(|&half| gap(halved, half, layers) > to_beat)
        };
        match halved(&itinerary, index, layers).filter(is_clearer) {
            Some(better) => itinerary = better,
            None => index += 1,
        }
    }
    itinerary
}

/// In ticks. A gap as wide as the robot's reach is worth no further detour.
fn gap(itinerary: &Itinerary, index: usize, layers: &Layers) -> f64 {
    let Turn { position, to } = itinerary.turns[index];
    let [before, after] =
        [itinerary.step_before(index), to].map(|step| Pose::new(position, layers.angle(step)));
    (layers.planner.checker().clearance(&Motion::new(before, [after])) * TICKS_PER_UNIT)
        .min(layers.reach)
}

/// With one turn made in two halves, each at a clear position of its own.
fn halved(itinerary: &Itinerary, index: usize, layers: &Layers) -> Option<Itinerary> {
    let turn = itinerary.turns[index];
    // A tick apart, or the halves would be one turn again.
    let position = turn.position.checked_add(Vector { x: 1, y: 0 }).ok()?;
    let mut turns = itinerary.turns.clone();
    turns.insert(index, Turn { position, to: itinerary.step_before(index).midpoint(turn.to) });
    let halved = Itinerary::new(turns);
    let is_sound = halved.turns.len() > itinerary.turns.len() && halved.is_possible(layers);
    is_sound.then(|| climbed(climbed(halved, index, layers), index + 1, layers))
}

/// With one turn moved to a nearby position where its gap is widest.
fn climbed(mut itinerary: Itinerary, index: usize, layers: &Layers) -> Itinerary {
    for stride in (1..=HALVINGS).map(|halvings| layers.reach / 2_f64.powi(halvings)) {
        for _ in 0..STRIDES {
            let Some(better) = one_stride(&itinerary, index, stride, layers) else { break };
            itinerary = better;
        }
    }
    itinerary
}

fn one_stride(
    itinerary: &Itinerary,
    index: usize,
    stride: f64,
    layers: &Layers,
) -> Option<Itinerary> {
    let (turn, to_beat) = (itinerary.turns[index], gap(itinerary, index, layers));
    let moved = |nth| {
        let direction =
            DVec2::from_angle(std::f64::consts::TAU * f64::from(nth) / f64::from(DIRECTIONS));
        let position = Point::nearest(turn.position.to_ticks() + stride * direction).ok()?;
        let moved = itinerary.spliced(index..index + 1, Turn { position, ..turn }, 0);
        (moved.turns.len() == itinerary.turns.len()).then(|| (gap(&moved, index, layers), moved))
    };
    let mut wider: Vec<_> = (0..DIRECTIONS).filter_map(moved).filter(|it| it.0 > to_beat).collect();
    wider.sort_by(|a, b| b.0.total_cmp(&a.0));
    wider.into_iter().map(|(_, moved)| moved).find(|moved| moved.is_possible(layers))
}
