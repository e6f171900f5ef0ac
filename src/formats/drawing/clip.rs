//! Clipping by a part of the plane, at a cost that follows what is clipped.

use crate::geometry::{
    BoxTree, Locator, NoTrace, Point, PolygonSet, Rect, Segment, Triangulation, stretches_where,
};

/// The part of the plane in which figures show.
pub(super) struct ClipRegion {
    open: PolygonSet,
    edges: BoxTree<Segment>,
    locator: Locator,
}

impl ClipRegion {
    pub(super) fn new(open: PolygonSet) -> Self {
        let edges = BoxTree::new(open.edges(), Segment::bounds);
        Self { locator: Locator::new(Triangulation::new(&open, &mut NoTrace)), edges, open }
    }

    pub(super) fn open(&self) -> &PolygonSet {
        &self.open
    }

    /// Whether all of a rectangle shows or none of it, unless its edge comes near it.
    pub(super) fn shows_all(&self, bounds: Rect) -> Option<bool> {
        self.edges_near(bounds).next().is_none().then(|| self.shows(bounds.min()))
    }

    /// The stretches of a line that show.
    pub(super) fn clip_line(&self, line: &[Point]) -> Vec<Vec<Point>> {
        stretches_where(line, |bounds| self.edges_near(bounds), |middle| self.shows(middle))
    }

    fn edges_near(&self, bounds: Rect) -> impl Iterator<Item = Segment> {
        self.edges.search(move |other| other.meets(bounds))
    }

    fn shows(&self, point: Point) -> bool {
        self.locator.locate(point, &mut NoTrace).is_some()
    }
}
