//! The parts of free space that are too thin to see.

use super::{ConfigurationSpace, TOLERANCE};
use crate::geometry::{BoxTree, Point, Segment, TICKS_PER_UNIT};

impl ConfigurationSpace {
    /// Segments along the passages that are narrower than twice the tolerance. One with no length is
    /// a pinch.
    pub(crate) fn exact_fits(&self) -> Vec<Segment> {
        let width = 2.0 * TOLERANCE * TICKS_PER_UNIT;
        let edges = BoxTree::new(self.free().edges(), |edge| edge.bounds());
        let heading = |edge: Segment| edge.to.to_ticks() - edge.from.to_ticks();
        // Where two edges face each other across free space, and are no neighbours in a ring.
        let overlap = |one: Segment, other: Segment| {
            let faces = heading(one).dot(heading(other)) < 0.0
                && one.to != other.from
                && other.to != one.from;
            let ends = [(one.from, other), (one.to, other), (other.from, one), (other.to, one)];
            let near = ends.into_iter().filter(|&(end, edge)| {
                faces && edge.side_of(end).is_ge() && edge.distance_to(end.to_ticks()) < width
            });
            let along = |end: &Point| end.to_ticks().dot(heading(one));
            let mut near = Vec::from_iter(near.map(|(end, _)| end));
            near.sort_by(|a, b| along(a).total_cmp(&along(b)));
            Some(Segment::new(*near.first()?, *near.last()?))
        };
        let of_edge = |one: Segment| {
            let around = one.bounds().widened(width as i32);
            edges.search(move |it| it.meets(around)).filter_map(move |other| overlap(one, other))
        };
        self.free().edges().flat_map(of_edge).collect()
    }
}
