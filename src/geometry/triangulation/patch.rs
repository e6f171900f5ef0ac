//! Changes a part of a triangulation's border. The triangles near the change are taken out, and what is
//! inside the new border there is cut anew. O(k log k) for k triangles taken out, and a few light passes over all.

use std::collections::VecDeque;
use std::ops::ControlFlow;

use rustc_hash::FxHashMap;

use super::{HalfEdge, TriangleId, Triangulation, VertexId, triangulate_gaps};
use crate::geometry::sweep::{sort_for_sweep, sweep_plane_graph};
use crate::geometry::{NoTrace, Point, Rect, Segment, for_each_meeting};

/// A search that has seen so many times the new triangles is no longer short.
const NEARBY: usize = 16;

/// Edges that leave a border and edges that join it. Each has the inside to its left.
pub(crate) struct BorderChange {
    pub removed: Vec<Segment>,
    pub added: Vec<Segment>,
    /// Outside these and the edges' own boxes, nothing changes.
    pub areas: Vec<Rect>,
}

impl BorderChange {
    /// Nothing changes outside these.
    pub(crate) fn extent(&self) -> Vec<Rect> {
        // Two roundings of one edge may have a sliver between them.
        let edges = self.removed.iter().chain(&self.added).map(|it| it.bounds().widened(2));
        let sticks_out = |edge: &Rect| self.areas.iter().all(|&it| it.union(*edge) != it);
        edges.filter(sticks_out).chain(self.areas.clone()).collect()
    }
}

impl Triangulation {
    /// The triangles within the changed border. Vertices keep their ids, even those that no triangle
    /// has any more, and so do nearly all triangles that stay. `None` if that border has a gap or crosses
    /// itself, or if two polygons touch near the change.
    pub(crate) fn patched(&self, change: &BorderChange) -> Option<Self> {
        let extent = change.extent();
        let taken = self.triangles_meeting(&extent);
        let is_taken = |edge: HalfEdge| taken.binary_search(&edge.triangle()).is_ok();
        let mut vertices = FxHashMap::default();
        // Round the hole, with what lies beyond each edge.
        let mut beyond: FxHashMap<Segment, Option<HalfEdge>> = FxHashMap::default();
        for edge in taken.iter().flat_map(|triangle| triangle.edges()) {
            if *vertices.entry(self.start(edge)).or_insert(self.origin(edge)) != self.origin(edge) {
                return None;
            }
            if !self.twin(edge).is_some_and(is_taken) {
                beyond.insert(self.segment(edge), self.twin(edge));
            }
        }
        for edge in &change.removed {
            beyond.remove(edge)?;
        }
        let rim = beyond.keys().chain(&change.added).copied();
        let filling = triangles_within(rim.collect())?;

        let mut mesh = self.clone_with_room_for(filling.len());
        let mut new_edges = Vec::new();
        for corners in filling {
            let corners =
                corners.map(|it| *vertices.entry(it).or_insert_with(|| mesh.add_vertex(it)));
            new_edges.extend(mesh.add_triangle(corners).edges());
        }
        for &edge in &new_edges {
            let segment = mesh.segment(edge);
            match beyond.remove(&segment) {
                Some(twin) => mesh.set_twin(edge, twin),
                None => _ = beyond.insert(segment.reversed(), Some(edge)),
            }
        }
        mesh.flip_slivers_from(new_edges.into_iter(), &mut NoTrace);
        let polygon = taken.first().map_or(0, |it| self.polygons[it.index()]);
        let keeps_polygons = !taken.is_empty()
            && taken.iter().all(|it| self.polygons[it.index()] == polygon)
            && mesh.joins_nearby(self.triangles().len(), extent.into_iter().reduce(Rect::union)?);
        mesh.polygons.resize(mesh.triangles().len(), polygon);
        taken.iter().rev().for_each(|&triangle| mesh.swap_remove(triangle));
        if !keeps_polygons {
            mesh.number_polygons();
        }
        Some(mesh)
    }

    /// Whether a short search joins the triangles from an index on, and finds a corner to the left of the
    /// changed area. Their polygon is then still in one piece, and has the same least corner.
    fn joins_nearby(&self, first_new: usize, changed: Rect) -> bool {
        let Some(seed) = self.triangles().nth(first_new) else { return false };
        let (mut missing, mut goes_left) = (self.triangles().len() - first_new, false);
        let mut is_seen = vec![false; self.triangles().len()];
        let mut open = VecDeque::from([seed]);
        is_seen[seed.index()] = true;
        for _ in 0..NEARBY * missing {
            let Some(triangle) = open.pop_front() else { break };
            missing -= usize::from(triangle.index() >= first_new);
            goes_left |= self.bounds_of(triangle).min.x < changed.min.x;
            if missing == 0 && goes_left {
                return true;
            }
            let next =
                triangle.edges().into_iter().filter_map(|it| Some(self.twin(it)?.triangle()));
            open.extend(next.filter(|it| !std::mem::replace(&mut is_seen[it.index()], true)));
        }
        false
    }

    /// Those whose boxes meet any of some areas, in rising order.
    pub(crate) fn triangles_meeting(&self, areas: &[Rect]) -> Vec<TriangleId> {
        let Some(all) = areas.iter().copied().reduce(Rect::union) else { return Vec::new() };
        // A bit for each side of the box that a vertex lies beyond (Cohen and Sutherland).
        let outcode = |it: &Point| {
            u8::from(it.x < all.min.x)
                | u8::from(it.x > all.max.x) << 1
                | u8::from(it.y < all.min.y) << 2
                | u8::from(it.y > all.max.y) << 3
        };
        let outcodes: Vec<u8> = self.points.iter().map(outcode).collect();
        let is_near = |&(triangle, corners): &(TriangleId, &[VertexId; 3])| {
            corners.iter().fold(!0, |common, it| common & outcodes[it.index()]) == 0
                && areas.iter().any(|area| area.meets(self.bounds_of(triangle)))
        };
        self.triangles().zip(self.origins.as_chunks().0).filter(is_near).map(|it| it.0).collect()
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
    use crate::geometry::{FillRule, PolygonSet, ring};

    fn square(low: i32, high: i32) -> [Point; 4] {
        Rect::new(Point::new(low, low), Point::new(high, high)).corners()
    }

    fn with_added(added: Vec<Segment>) -> Option<Triangulation> {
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
        let mesh = with_added(hole(2, 4)).unwrap();
        let shape = mesh.to_polygons();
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
