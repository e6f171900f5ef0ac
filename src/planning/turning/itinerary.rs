//! Where a robot turns, and how far. How it slides between those positions is left open.

use super::layers::{Layers, Steps};
use crate::geometry::Point;
use crate::planning::{Motion, NoWay, Pose};

/// A turn in place, from the step that the turn before it left.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Turn {
    pub(super) position: Point,
    pub(super) to: Steps,
}

/// A path within one layer.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Slide {
    pub(super) step: Steps,
    pub(super) from: Point,
    pub(super) to: Point,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Itinerary {
    /// Each goes somewhere, and no two in a row are at one position.
    pub(super) turns: Vec<Turn>,
}

impl Itinerary {
    pub(super) fn new(given: impl IntoIterator<Item = Turn>) -> Self {
        let mut itinerary = Self::default();
        for turn in given {
            itinerary.turns.pop_if(|last| last.position == turn.position);
            if turn.to != itinerary.step_before(itinerary.turns.len()) {
                itinerary.turns.push(turn);
            }
        }
        itinerary
    }

    pub(super) fn step_before(&self, index: usize) -> Steps {
        index.checked_sub(1).map_or(0, |previous| self.turns[previous].to)
    }

    /// The slide that leads to a turn, or after the last to the goal.
    pub(super) fn slide(&self, index: usize, layers: &Layers) -> Slide {
        let previous = index.checked_sub(1).map(|previous| self.turns[previous].position);
        Slide {
            step: self.step_before(index),
            from: previous.unwrap_or(layers.trip.start.position),
            to: self.turns.get(index).map_or(layers.trip.goal, |turn| turn.position),
        }
    }

    /// Some turns replaced by one, and all later ones shifted by some steps.
    pub(super) fn spliced(&self, range: std::ops::Range<usize>, turn: Turn, shift: Steps) -> Self {
        let later =
            self.turns[range.end..].iter().map(|&turn| Turn { to: turn.to + shift, ..turn });
        Self::new(self.turns[..range.start].iter().copied().chain([turn]).chain(later))
    }

    /// A turn left out: either the next turn makes up for it, or none does.
    pub(super) fn without(&self, index: usize) -> [Self; 2] {
        let (turn, from) = (self.turns[index], self.step_before(index));
        [0, from - turn.to]
            .map(|shift| self.spliced(index..index + 1, Turn { to: from, ..turn }, shift))
    }

    pub(super) fn is_possible(&self, layers: &Layers) -> bool {
        let can_slide = |Slide { step, from, to }| {
            let space = layers.slides(step);
            space.component(from).is_some_and(|component| space.component(to) == Some(component))
        };
        let can_go_on = |index| {
            let slide = self.slide(index, layers);
            let can_turn = |turn: &Turn| layers.can_turn(turn.position, slide.step, turn.to);
            can_slide(slide) && self.turns.get(index).is_none_or(can_turn)
        };
        layers.may_end_at(self.step_before(self.turns.len()))
            && (0..=self.turns.len()).all(can_go_on)
    }

    /// With the waypoints that a method gives for each slide.
    pub(super) fn motion(
        &self,
        layers: &Layers,
        mut waypoints: impl FnMut(Slide) -> Result<Vec<Point>, NoWay>,
    ) -> Result<Motion, NoWay> {
        let mut poses = Vec::new();
        for slide in (0..=self.turns.len()).map(|index| self.slide(index, layers)) {
            let angle = layers.angle(slide.step);
            let waypoints =
                if slide.from == slide.to { vec![slide.from] } else { waypoints(slide)? };
            poses.extend(waypoints.into_iter().map(|position| Pose { position, angle }));
        }
        Ok(Motion::new(layers.trip.start, poses))
    }

    /// The waypoints of a motion that passes all positions of these turns, with just these turns.
    pub(super) fn along(&self, motion: &Motion, layers: &Layers) -> Motion {
        let mut turns = self.turns.iter().peekable();
        let (mut poses, mut angle) = (Vec::new(), layers.angle(0));
        for position in motion.poses().iter().map(|pose| pose.position) {
            poses.push(Pose { position, angle });
            if let Some(turn) = turns.next_if(|turn| turn.position == position) {
                angle = layers.angle(turn.to);
                poses.push(Pose { position, angle });
            }
        }
        Motion::new(layers.trip.start, poses)
    }
}
