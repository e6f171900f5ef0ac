//! Improves an itinerary by small changes, each kept only if the whole gets cheaper.
//!
//! The search turns only at a few samples, which seldom lie right on the path, and it may take two
//! turns where one at a better position will do.

use std::collections::HashMap;

use super::itinerary::{Itinerary, Slide, Turn};
use super::layers::{Layers, Steps};
use crate::geometry::{NoTrace, Point};
use crate::planning::Pose;
use crate::planning::path::length_of;

/// At most so many turns in a row are joined in one change.
const JOINED: usize = 4;
/// A change must save this fraction of the robot's reach. That also makes the work end.
const WORTHWHILE: f64 = 0.001;
/// The straight line past a turn is cut into so many parts, to try the turn near each cut.
const PARTS: u32 = 8;

/// With its cost.
pub(super) fn shortened(mut itinerary: Itinerary, layers: &Layers) -> (Itinerary, f64) {
    let mut shortcutter = Shortcutter { layers, paths: HashMap::new() };
    let mut cost = shortcutter.cost(&itinerary);
    // The turns in a row at which nothing was gained.
    let (mut index, mut settled) = (0, 0);
    while settled < itinerary.turns.len() {
        index %= itinerary.turns.len();
        let to_beat = cost - WORTHWHILE * layers.reach;
        let mut changes =
            shortcutter.changes(&itinerary, index).into_iter().filter(|c| c.is_possible(layers));
        match changes.find_map(|changed| {
            Some((shortcutter.cost(&changed), changed)).filter(|c| c.0 < to_beat)
        }) {
            Some(better) => ((cost, itinerary), settled) = (better, 0),
            None => settled += 1,
        }
        index += 1;
    }
    (itinerary, cost)
}

struct Shortcutter<'a> {
    layers: &'a Layers<'a>,
    paths: HashMap<Slide, Vec<Point>>,
}

impl Shortcutter<'_> {
    /// What may be tried at one turn, the boldest first.
    fn changes(&mut self, itinerary: &Itinerary, index: usize) -> Vec<Itinerary> {
        let mut changes = Vec::from(itinerary.without(index));
        let from = itinerary.step_before(index);
        for end in (index + 1..=itinerary.turns.len().min(index + JOINED)).rev() {
            let (range, given) = (index..end, itinerary.turns[end - 1].to);
            let to = from + self.layers.least_turn(given - from);
            let mut positions: Vec<Point> =
                itinerary.turns[range.clone()].iter().map(|t| t.position).collect();
            for to in if to == given { vec![to] } else { vec![to, given] } {
                positions.extend(self.position_on_the_path(itinerary, &range, to));
                let turns = positions.iter().rev().map(|&position| Turn { position, to });
                changes
                    .extend(turns.map(|turn| itinerary.spliced(range.clone(), turn, to - given)));
            }
        }
        let turn = itinerary.turns[index];
        let back = (from - turn.to).signum();
        for (change, shift) in [(back, 0), (back, back), (-back, 0)] {
            changes.push(itinerary.spliced(
                index..index + 1,
                Turn { to: turn.to + change, ..turn },
                shift,
            ));
        }
        changes.retain(|changed| changed.turns != itinerary.turns);
        changes
    }

    /// A position for one turn instead of some, near the straight line from the corner before them to
    /// the corner after.
    fn position_on_the_path(
        &mut self,
        itinerary: &Itinerary,
        range: &std::ops::Range<usize>,
        to: Steps,
    ) -> Option<Point> {
        let layers = self.layers;
        let arriving = itinerary.slide(range.start, layers);
        let before = *self.path(arriving).iter().nth_back(1)?;
        let after = *self.path(itinerary.slide(range.end, layers)).get(1)?;
        let spaces: Vec<_> = layers.turns_between(arriving.step, to).collect();
        // Moving into one space may lead out of another, so some of these are not free after all.
        let pulled_in = |target: Point| {
            let position =
                spaces.iter().try_fold(target, |position, space| space.nearest_free(position))?;
            spaces.iter().all(|space| space.contains(position)).then_some(position)
        };
        let near = arriving.to;
        let on_line = |part| {
            Pose::from(before).towards(after.into(), f64::from(part) / f64::from(PARTS)).position
        };
        let positions = (0..=PARTS).map(on_line).filter_map(pulled_in);
        // Of positions that are equally far out of the way, the one nearest to the old is the likeliest
        // to be in sight of both corners.
        let detour = |&position: &Point| {
            before.distance(position)
                + position.distance(after)
                + WORTHWHILE * near.distance(position)
        };
        positions.min_by(|a, b| detour(a).total_cmp(&detour(b)))
    }

    /// For an itinerary that is possible.
    fn cost(&mut self, itinerary: &Itinerary) -> f64 {
        let layers = self.layers;
        let leg = |index| {
            let slide = itinerary.slide(index, layers);
            let turning =
                |turn: &Turn| layers.cost_of_stop() + layers.cost_of_arc(slide.step, turn.to);
            length_of(self.path(slide)) + itinerary.turns.get(index).map_or(0.0, turning)
        };
        (0..=itinerary.turns.len()).map(leg).sum()
    }

    fn path(&mut self, slide: Slide) -> &[Point] {
        self.paths.entry(slide).or_insert_with(|| {
            let space = self.layers.slides(slide.step);
            space.shortest_path(slide.from, slide.to, &mut NoTrace).unwrap_or_default()
        })
    }
}
