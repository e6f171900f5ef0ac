//! The edges of an overlay, and how each changes the winding numbers.

use std::ops::{Add, Neg};

use super::fragment::{Fragment, Subsegment};
use crate::geometry::Segment;

/// How often the rings of each operand wind counter-clockwise round a point.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Winding {
    pub(crate) subject: i32,
    pub(crate) clip: i32,
}

impl Add for Winding {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { subject: self.subject + other.subject, clip: self.clip + other.clip }
    }
}

impl Neg for Winding {
    type Output = Self;

    fn neg(self) -> Self {
        Self { subject: -self.subject, clip: -self.clip }
    }
}

/// A rightward edge, and by how much the winding numbers above it exceed those below.
#[derive(Clone, Copy)]
pub(super) struct Edge<S> {
    pub(super) segment: S,
    pub(super) rise: Winding,
}

impl Edge<Segment> {
    /// An edge in any direction, whose winding numbers are greater by `gain` on its left.
    pub(super) fn new(segment: Segment, gain: Winding) -> Self {
        Self { segment, rise: gain }.part(segment)
    }

    pub(super) fn into_fragment(self) -> Edge<Fragment> {
        Edge { segment: Fragment::whole(self.segment), rise: self.rise }
    }
}

impl<S: Subsegment> Edge<S> {
    /// `chord` runs the way that the edge does, which after rounding need not be rightward.
    pub(super) fn part(self, chord: Segment) -> Self {
        let rise = if chord.from < chord.to { self.rise } else { -self.rise };
        Self { segment: self.segment.with_chord(chord.rightward()), rise }
    }
}
