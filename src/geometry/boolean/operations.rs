//! Union, intersection, difference and filling, each as one overlay.

use super::edge::Winding;
use super::overlay::{Layer, Overlay};
use crate::geometry::{NoTrace, Point, PolygonSet, Trace};

/// Which parts of the plane a number of rings fill.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FillRule {
    /// Those that the rings wind round, in either direction.
    NonZero,
    /// Those inside an odd number of rings.
    EvenOdd,
}

impl PolygonSet {
    /// What some rings fill. They may cross themselves and each other in any way.
    ///
    /// ```
    /// use wiggle_room::geometry::{FillRule, NoTrace, Point, PolygonSet};
    ///
    /// let bow_tie = [(0, 0), (2, 2), (2, 0), (0, 2)].map(|(x, y)| Point::new(x, y));
    /// let filled = PolygonSet::fill([bow_tie], FillRule::NonZero, &mut NoTrace);
    /// assert_eq!(filled.polygons().len(), 2);
    /// ```
    pub fn fill(
        rings: impl IntoIterator<Item = impl AsRef<[Point]>>,
        rule: FillRule,
        trace: &mut impl Trace,
    ) -> Self {
        let mut overlay = Overlay::default();
        overlay.add_rings(Layer::Subject, rings);
        let is_filled = |cover: Winding| match rule {
            FillRule::NonZero => cover.subject != 0,
            FillRule::EvenOdd => cover.subject % 2 != 0,
        };
        overlay.select(is_filled, trace)
    }

    /// What one ring winds round.
    pub(crate) fn inside(ring: impl AsRef<[Point]>) -> Self {
        Self::fill([ring], FillRule::NonZero, &mut NoTrace)
    }

    /// What either covers.
    pub fn union(&self, other: &Self, trace: &mut impl Trace) -> Self {
        self.overlay(other).select(|cover| cover.subject > 0 || cover.clip > 0, trace)
    }

    /// What both cover. Edges and corners that they merely share are left out.
    pub fn intersection(&self, other: &Self, trace: &mut impl Trace) -> Self {
        self.overlay(other).select(|cover| cover.subject > 0 && cover.clip > 0, trace)
    }

    /// What this covers and the other does not.
    ///
    /// ```
    /// use wiggle_room::geometry::{FillRule, NoTrace, Point, PolygonSet, Rect};
    ///
    /// let square = |low, high| {
    ///     let corners = Rect::new(Point::new(low, low), Point::new(high, high)).corners();
    ///     PolygonSet::fill([corners], FillRule::NonZero, &mut NoTrace)
    /// };
    /// let frame = square(0, 3).difference(&square(1, 2), &mut NoTrace);
    /// assert_eq!(frame.polygons()[0].holes().len(), 1);
    /// ```
    pub fn difference(&self, other: &Self, trace: &mut impl Trace) -> Self {
        self.overlay(other).only(Layer::Subject, trace)
    }

    fn overlay(&self, other: &Self) -> Overlay {
        let mut overlay = Overlay::default();
        overlay.add_rings(Layer::Subject, self.rings());
        overlay.add_rings(Layer::Clip, other.rings());
        overlay
    }
}
