//! Changes a part of a triangulation's border. The triangles near the change are taken out, and what is
//! inside the new border there is cut anew. O(n + k log k) for k triangles taken out.

use std::ops::ControlFlow;

use rustc_hash::FxHashMap;

use super::{HalfEdge, TriangleId, Triangulation, triangulate_gaps};
use crate::geometry::sweep::{sort_for_sweep, sweep_plane_graph};
use crate::geometry::{NoTrace, Point, PolygonSet, Rect, Segment, for_each_meeting};

/// Edges that leave a border and edges that join it. Each has the inside to its left.
pub(crate) struct BorderChange {
    pub removed: Vec<Segment>,
    pub added: Vec<Segment>,
    /// Outside these and the edges' own boxes, nothing changes.
    pub areas: Vec<Rect>,
}

impl Triangulation {
    /// The shape with the changed border, and its triangles. `None` if that border has a gap, or
    /// crosses itself.
    pub(crate) fn patched(&self, change: &BorderChange) -> Option<(PolygonSet, Self)> {
        let is_taken = self.triangles_near(change)?;
        let taken = self.triangles().filter(|triangle| is_taken[triangle.index()]);
        // Round the hole, with what lies beyond each edge.
        let mut beyond: FxHashMap<Segment, Option<HalfEdge>> = FxHashMap::default();
        for edge in taken.flat_map(TriangleId::edges) {
            if self.twin(edge).is_none_or(|twin| !is_taken[twin.triangle().index()]) {
                beyond.insert(self.segment(edge), self.twin(edge));
            }
        }
        for edge in &change.removed {
            beyond.remove(edge)?;
        }
        let rim = beyond.keys().chain(&change.added).copied();
        let filling = triangles_within(rim.collect())?;

        let mut mesh = self.clone();
        let new_edges: Vec<HalfEdge> =
            filling.into_iter().flat_map(|corners| mesh.add_triangle(corners).edges()).collect();
        for &edge in &new_edges {
            let segment = mesh.segment(edge);
            match beyond.remove(&segment) {
                Some(twin) => mesh.set_twin(edge, twin),
                None => _ = beyond.insert(segment.reversed(), Some(edge)),
            }
        }
        mesh.flip_slivers_from(new_edges.into_iter(), &mut NoTrace);
        Some(mesh.regrouped(is_taken))
    }

    /// For each triangle, whether its box meets the change.
    fn triangles_near(&self, change: &BorderChange) -> Option<Vec<bool>> {
        // Two roundings of one edge may have a sliver between them.
        let edges = change.removed.iter().chain(&change.added).map(|it| it.bounds().widened(2));
        let sticks_out = |edge: &Rect| change.areas.iter().all(|&it| it.union(*edge) != it);
        let areas: Vec<Rect> = edges.filter(sticks_out).chain(change.areas.clone()).collect();
        let all = areas.iter().copied().reduce(Rect::union)?;
        let is_near = |triangle| {
            let bounds = self.bounds_of(triangle);
            bounds.meets(all) && areas.iter().any(|area| area.meets(bounds))
        };
        Some(self.triangles().map(is_near).collect())
    }
}

/// `None` unless the edges are a border: they meet only at their ends, and the inside lies to the left
/// of each and nowhere else.
fn triangles_within(mut border: Vec<Segment>) -> Option<Vec<[Point; 3]>> {
    sort_for_sweep(&mut border, |edge| edge.rightward());
    let edges: Vec<Segment> = border.iter().map(|edge| edge.rightward()).collect();
    let is_floor = |edge: usize| border[edge] == edges[edge];
    (meet_only_at_ends(&edges) && alternate(&edges, is_floor))
        .then(|| triangulate_gaps(&edges, is_floor).into_iter().map(|it| it.0).collect())
}

/// The edges are as [`sweep_plane_graph`] takes them.
fn meet_only_at_ends(edges: &[Segment]) -> bool {
    let meetings = for_each_meeting(edges, &mut NoTrace, |point, met| {
        let ends_here = |&edge: &usize| point.is_end_of(edges[edge]);
        if met.iter().all(ends_here) { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    meetings.is_continue() && edges.windows(2).all(|pair| pair[0] != pair[1])
}

/// Whether floors and ceilings take turns on every vertical line.
fn alternate(edges: &[Segment], is_floor: impl Fn(usize) -> bool) -> bool {
    let mut holds = true;
    sweep_plane_graph(edges, |stop| {
        let mut is_inside = stop.below.is_some_and(&is_floor);
        holds &= (stop.ending.len() + stop.starting.len()).is_multiple_of(2);
        for edge in stop.starting {
            is_inside = !is_inside;
            holds &= is_floor(edge) == is_inside;
        }
    });
    holds
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::{FillRule, ring};

    fn square(low: i32, high: i32) -> [Point; 4] {
        Rect::new(Point::new(low, low), Point::new(high, high)).corners()
    }

    fn with_added(added: Vec<Segment>) -> Option<(PolygonSet, Triangulation)> {
        let shape = PolygonSet::fill([square(0, 9)], FillRule::NonZero, &mut NoTrace);
        let areas = Vec::from_iter(Rect::around(added.iter().map(|edge| edge.from)));
        Triangulation::new(&shape, &mut NoTrace).patched(&BorderChange {
            removed: Vec::new(),
            added,
            areas,
        })
    }

    fn hole(low: i32, high: i32) -> Vec<Segment> {
        ring::edges(&square(low, high)).map(Segment::reversed).collect()
    }

    #[test]
    fn a_hole_is_cut_out() {
        let (shape, mesh) = with_added(hole(2, 4)).unwrap();
        let rings = [square(0, 9), square(2, 4)];
        assert_eq!(shape, PolygonSet::fill(rings, FillRule::EvenOdd, &mut NoTrace));
        assert!(mesh.is_valid_for(&shape));
    }

    #[test]
    fn what_is_no_border_is_refused() {
        let with_a_gap = hole(2, 4)[1..].to_vec();
        let wrong_way_round = ring::edges(&square(2, 4)).collect();
        let twice = [hole(2, 4), hole(2, 4)].concat();
        for added in [with_a_gap, wrong_way_round, twice, hole(7, 11), hole(0, 4)] {
            assert!(with_added(added.clone()).is_none(), "{added:?}");
        }
    }
}
