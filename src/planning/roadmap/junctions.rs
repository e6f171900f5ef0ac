//! The free part of the diagram, laid out for searching: all that a step needs is in one record, and
//! records of vertices near each other lie near each other.

use crate::geometry::voronoi::{ACCURACY, HalfEdge, SiteId, VertexId};
use crate::geometry::{EmptyCircle, Point, Rect, Voronoi, VoronoiEdge, checkpoint, hilbert_index};

/// Two clearances, in ticks, that differ by less may be the same but for rounding.
pub(in crate::planning) const NOISE: f64 = 10.0 * ACCURACY;

/// What a search needs to know of an edge, in ticks.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Weights {
    pub clearance: f64,
    pub length: f64,
}

impl Weights {
    pub fn along(edge: &VoronoiEdge) -> Self {
        Self { clearance: edge.narrowest().radius, length: edge.length() }
    }

    /// An edge that touches the contour may lead out of free space.
    pub fn is_open(self) -> bool {
        self.clearance > NOISE
    }
}

/// A vertex of the diagram that lies in free space.
#[derive(Debug)]
pub(super) struct Junction {
    pub circle: EmptyCircle,
    pub vertex: VertexId,
    /// Along each of its half-edges.
    pub passages: [Weights; 3],
    /// The indices of the junctions that those lead to, if they are open.
    pub neighbours: [u32; 3],
}

#[derive(Debug)]
pub(super) struct Junctions {
    pub all: Vec<Junction>,
    /// For each vertex of the diagram, its index in `all`, or one past any.
    indices: Vec<u32>,
}

impl Junctions {
    /// Those that can be reached from these sides of segments.
    pub fn new(diagram: &Voronoi, free_sides: impl Iterator<Item = SiteId>) -> Self {
        let passages = flood(diagram, free_sides);
        let free = diagram.vertices().filter(|vertex| passages[vertex.index()].is_some());
        let free = along_a_curve(free.collect(), diagram);
        let mut indices = vec![u32::MAX; passages.len()];
        free.iter().zip(0..).for_each(|(vertex, index)| indices[vertex.index()] = index);
        let neighbour =
            |half_edge| diagram.twin(half_edge).map_or(u32::MAX, |it| indices[it.vertex().index()]);
        let junction = |vertex: VertexId| Junction {
            circle: diagram.circle(vertex),
            vertex,
            passages: passages[vertex.index()].unwrap_or_default(),
            neighbours: vertex.half_edges().map(neighbour),
        };
        Self { all: free.into_iter().map(junction).collect(), indices }
    }

    /// Unless the vertex lies outside free space.
    pub fn index_of(&self, vertex: VertexId) -> Option<usize> {
        Some(self.indices[vertex.index()] as usize).filter(|&index| index < self.all.len())
    }
}

fn along_a_curve(mut vertices: Vec<VertexId>, diagram: &Voronoi) -> Vec<VertexId> {
    let point =
        |&vertex: &VertexId| Point::nearest(diagram.circle(vertex).centre).unwrap_or_default();
    if let Some(all) = Rect::around(vertices.iter().map(point)) {
        vertices.sort_by_cached_key(|vertex| hilbert_index(point(vertex), all));
    }
    vertices
}

/// Measures the edges at each vertex that can be reached from the free side of a segment.
fn flood(diagram: &Voronoi, sides: impl Iterator<Item = SiteId>) -> Vec<Option<[Weights; 3]>> {
    let mut passages: Vec<Option<[Weights; 3]>> = vec![None; diagram.vertices().len()];
    let mut reached = Vec::new();
    for side in sides {
        reached.extend(diagram.border(side).map(HalfEdge::vertex));
        while let Some(vertex) = reached.pop() {
            checkpoint();
            if passages[vertex.index()].is_some() || diagram.circle(vertex).radius <= NOISE {
                continue;
            }
            passages[vertex.index()] = Some(vertex.half_edges().map(|half_edge| {
                let Some(twin) = diagram.twin(half_edge) else { return Weights::default() };
                if let Some(known) = passages[twin.vertex().index()] {
                    return known[twin.slot()];
                }
                let passage =
                    diagram.edge(half_edge).as_ref().map(Weights::along).unwrap_or_default();
                reached.extend(passage.is_open().then_some(twin.vertex()));
                passage
            }));
        }
    }
    passages
}
