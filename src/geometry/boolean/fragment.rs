//! Edges that remember what they were before snap rounding (Guibas and Marimont 1998).
//!
//! Two shapes may share an edge that each of two roundings bends its own way, which leaves a crack
//! between them. So a result that will be rounded again keeps the *ursegment*, the edge of the input,
//! of each *fragment*. The next rounding asks the ursegment which pixels and edges it meets, and is
//! then a rounding of the input: no error adds up, and no gap appears that the input lacks.

use std::cmp::Ordering;

use crate::geometry::{ExactPoint, Point, Segment, Vector};

/// What snap rounding takes: the part of an ursegment from one pixel that it meets to another.
pub(super) trait Subsegment: Copy + Send + Sync {
    /// From the centre of one of the pixels to the other's, rightward.
    fn chord(self) -> Segment;

    /// Rightward.
    fn ursegment(self) -> Segment;

    /// Another part of the same ursegment.
    fn with_chord(self, chord: Segment) -> Self;

    /// The pixel in which the two cross, if they do.
    fn crossing(self, other: Self) -> Option<Point>;
}

/// An edge of the input. After a rounding it forgets where it came from.
impl Subsegment for Segment {
    fn chord(self) -> Segment {
        self
    }

    fn ursegment(self) -> Segment {
        self
    }

    fn with_chord(self, chord: Segment) -> Self {
        chord
    }

    #[inline]
    fn crossing(self, other: Self) -> Option<Point> {
        ExactPoint::crossing(self, other).map(ExactPoint::rounded)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Fragment {
    chord: Segment,
    ursegment: Segment,
}

impl Subsegment for Fragment {
    fn chord(self) -> Segment {
        self.chord
    }

    fn ursegment(self) -> Segment {
        self.ursegment
    }

    fn with_chord(self, chord: Segment) -> Self {
        Self { chord, ..self }
    }

    /// An ursegment is monotone, so its pixels within the chord's box are just the fragment's.
    #[inline]
    fn crossing(self, other: Self) -> Option<Point> {
        let common = self.chord.bounds().intersection(other.chord.bounds())?;
        self.ursegment.crossing(other.ursegment).filter(|&pixel| common.contains(pixel))
    }
}

impl Fragment {
    /// All of a rightward segment.
    pub(super) fn whole(segment: Segment) -> Self {
        Self { chord: segment, ursegment: segment }
    }

    pub(super) fn translated(self, offset: Vector) -> Self {
        let moved = |it: Segment| Segment::new(it.from + offset, it.to + offset);
        Self { chord: moved(self.chord), ursegment: moved(self.ursegment) }
    }

    /// For two that one rounding has given the same chord: `Greater` if this one's ursegment lies to
    /// the left. They cross in no pixel between the two ends, so it is enough to compare them where
    /// they leave the first pixel's column, or under a vertical chord its row.
    pub(super) fn cmp_side(&self, other: &Self) -> Ordering {
        let Segment { from, to } = self.chord;
        let is_vertical = from.x == to.x;
        // The height at which it leaves, and its slope, as two numerators and their denominator.
        let exit = |Segment { from: start, to: end }: Segment| {
            let [offset, along] = [start - from, end - start]
                .map(|it| if is_vertical { [it.y, -it.x] } else { [it.x, it.y] }.map(i128::from));
            let [run, rise] = along.map(|it| it * along[0].signum());
            (2 * offset[1] * run + (1 - 2 * offset[0]) * rise, rise, run)
        };
        let (ours, theirs) = (exit(self.ursegment), exit(other.ursegment));
        // A crossing right on the border belongs to the second pixel, so the order before it counts.
        (ours.0 * theirs.2)
            .cmp(&(theirs.0 * ours.2))
            .then((theirs.1 * ours.2).cmp(&(ours.1 * theirs.2)))
    }
}
