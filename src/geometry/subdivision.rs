//! The faces into which segments cut the plane, as a doubly connected edge list (Muller and Preparata
//! 1978). O((n + s) log n).
//!
//! The sweep makes a vertex at each event, and links the half-edges round it. A cycle of half-edges is a
//! face's outer border, unless it runs round the outside of a connected part. Then it is a hole in the
//! face that the sweep found just below that part's least vertex.

use std::collections::HashMap;
use std::iter::successors;

use super::sweep::{Curve, Event, rightward, sweep_curves};
use super::{ExactPoint, Segment, Step, Trace};

/// An edge in one direction, with its face to the left. The even one of a pair points right.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct HalfEdgeId(usize);

impl HalfEdgeId {
    fn twin(self) -> Self {
        Self(self.0 ^ 1)
    }
}

#[derive(Clone, Copy, Debug)]
struct HalfEdge {
    origin: usize,
    next: HalfEdgeId,
    /// 0 is the unbounded face.
    face: Option<usize>,
}

/// What the sweep knows of a vertex.
struct Fan {
    /// The half-edges that leave it to the right, from bottom to top.
    leaving: Vec<HalfEdgeId>,
    is_first_of_its_edges: bool,
    below: Option<HalfEdgeId>,
}

/// A planar subdivision, as a doubly connected edge list (DCEL).
///
/// Vertices, edges and faces, with holes. Crossings are kept exactly, and overlapping segments give one edge.
///
/// ```
/// use wiggle_room::geometry::{NoTrace, Point, Segment, Subdivision};
///
/// let segment = |a, b, c, d| Segment::new(Point::new(a, b), Point::new(c, d));
/// let hash = [segment(0, 1, 3, 1), segment(0, 2, 3, 2), segment(1, 0, 1, 3), segment(2, 0, 2, 3)];
/// let plane = Subdivision::new(&hash, &mut NoTrace);
/// assert_eq!((plane.vertices().len(), plane.edge_count(), plane.face_count()), (12, 12, 2));
/// assert_eq!(plane.bounded_faces().next().unwrap()[0].len(), 4);
/// ```
#[doc(alias("DCEL", "half-edge"))]
#[derive(Clone, Debug)]
pub struct Subdivision {
    vertices: Vec<ExactPoint>,
    half_edges: Vec<HalfEdge>,
    /// For each face, a half-edge of each of its cycles. A bounded face's outer one comes first.
    faces: Vec<Vec<HalfEdgeId>>,
    components: usize,
}

impl Subdivision {
    /// Takes any segments. One of no length is a vertex.
    pub fn new(segments: &[Segment], trace: &mut impl Trace) -> Self {
        let segments = rightward(segments);
        let mut plane = Self {
            vertices: Vec::new(),
            half_edges: Vec::new(),
            faces: vec![Vec::new()],
            components: 0,
        };
        let (mut open_edges, mut fans) = (vec![HalfEdgeId(0); segments.len()], Vec::new());
        sweep_curves(&segments, trace, |event, trace| {
            fans.push(plane.add_vertex(&event, &segments, &mut open_edges, trace));
        });
        fans.iter().for_each(|fan| plane.name_faces(fan, trace));
        plane
    }

    /// The segments' ends and the points where they cross, from left to right.
    pub fn vertices(&self) -> &[ExactPoint] {
        &self.vertices
    }

    /// The number of edges.
    pub fn edge_count(&self) -> usize {
        self.half_edges.len() / 2
    }

    /// The number of faces, the unbounded one included.
    pub fn face_count(&self) -> usize {
        self.faces.len()
    }

    /// The number of connected parts.
    pub fn component_count(&self) -> usize {
        self.components
    }

    /// Each bounded face as its outer ring, counter-clockwise, and then its holes, clockwise. No ring
    /// touches itself, so edges that have the same face on both sides are left out.
    pub fn bounded_faces(&self) -> impl ExactSizeIterator<Item = Vec<Vec<ExactPoint>>> {
        self.faces[1..]
            .iter()
            .map(|cycles| cycles.iter().flat_map(|&first| self.rings(first)).collect())
    }

    /// Whether each half-edge leads to one of its own face that starts where it ends, each lies on one
    /// listed cycle, and Euler's formula v − e + f = c + 1 holds.
    pub fn is_valid(&self) -> bool {
        let is_linked = |(index, edge): (usize, &HalfEdge)| {
            let next = self.get(edge.next);
            next.origin == self.get(HalfEdgeId(index).twin()).origin && next.face == edge.face
        };
        let listed = self.faces.iter().flatten().flat_map(|&first| self.cycle(first));
        self.half_edges.iter().enumerate().all(is_linked)
            && listed.take(self.half_edges.len() + 1).count() == self.half_edges.len()
            && self.vertices.len() + self.face_count() == self.edge_count() + self.components + 1
    }

    /// `open_edges` has, for each segment on the sweep line, the edge that it is drawing.
    fn add_vertex(
        &mut self,
        event: &Event<ExactPoint>,
        segments: &[Segment],
        open_edges: &mut [HalfEdgeId],
        trace: &mut impl Trace,
    ) -> Fan {
        let origin = self.vertices.len();
        self.vertices.push(*event.point);
        let mut back: Vec<_> =
            event.arriving.iter().rev().map(|&it| open_edges[it].twin()).collect();
        back.dedup();
        let mut leaving = Vec::new();
        for overlapping in
            event.leaving.chunk_by(|&a, &b| segments[a].cmp_past(&segments[b], event.point).is_eq())
        {
            let edge = HalfEdgeId(self.half_edges.len());
            self.half_edges.extend([HalfEdge { origin, next: edge, face: None }; 2]);
            overlapping.iter().for_each(|&segment| open_edges[segment] = edge);
            leaving.push(edge);
        }
        // Counter-clockwise. Whoever comes in along one goes out along the one before.
        let around = [&leaving[..], &back].concat();
        for (&before, &edge) in around.iter().zip(around.iter().cycle().skip(1)) {
            self.half_edges[edge.0].origin = origin;
            self.half_edges[edge.twin().0].next = before;
        }
        back.iter().for_each(|&edge| trace.record(Step::Edge(self.rounded(edge.twin()))));
        Fan {
            leaving,
            is_first_of_its_edges: back.is_empty(),
            below: event.below.map(|it| open_edges[it]),
        }
    }

    /// Vertices come from left to right, so each cycle is met at its least one.
    fn name_faces(&mut self, fan: &Fan, trace: &mut impl Trace) {
        let top = fan.leaving.last().copied();
        if fan.is_first_of_its_edges && top.is_none_or(|edge| self.get(edge).face.is_none()) {
            self.components += 1;
            let around = fan.below.and_then(|edge| self.get(edge).face).unwrap_or(0);
            top.into_iter().for_each(|first| self.add_cycle(first, around, trace));
        }
        for &edge in &fan.leaving {
            if self.get(edge).face.is_none() {
                self.faces.push(Vec::new());
                self.add_cycle(edge, self.faces.len() - 1, trace);
            }
        }
    }

    fn add_cycle(&mut self, first: HalfEdgeId, face: usize, trace: &mut impl Trace) {
        let is_outer = face != 0 && self.faces[face].is_empty();
        self.faces[face].push(first);
        for edge in self.cycle(first).collect::<Vec<_>>() {
            self.half_edges[edge.0].face = Some(face);
            trace.record(Step::Edge(self.rounded(edge)));
        }
        trace.record(Step::Cycle { face, is_outer });
    }

    /// A cycle cut into loops at each vertex that it passes twice. The loop of its first edge comes first.
    fn rings(&self, first: HalfEdgeId) -> Vec<Vec<ExactPoint>> {
        let (mut path, mut indices, mut rings) = (Vec::new(), HashMap::new(), Vec::<Vec<_>>::new());
        for vertex in self.cycle(first).chain([first]).map(|edge| self.get(edge).origin) {
            if let Some(&index) = indices.get(&vertex) {
                let ring = path.split_off(index);
                ring.iter().for_each(|passed| _ = indices.remove(passed));
                let is_first = index == 0 && ring.get(1) == Some(&self.get(first.twin()).origin);
                if ring.len() > 2 {
                    let slot = if is_first { 0 } else { rings.len() };
                    rings.insert(slot, ring.iter().map(|&vertex| self.vertices[vertex]).collect());
                }
            }
            indices.insert(vertex, path.len());
            path.push(vertex);
        }
        rings
    }

    fn cycle(&self, first: HalfEdgeId) -> impl Iterator<Item = HalfEdgeId> {
        successors(Some(first), move |&edge| {
            Some(self.get(edge).next).filter(|&next| next != first)
        })
    }

    fn get(&self, edge: HalfEdgeId) -> HalfEdge {
        self.half_edges[edge.0]
    }

    fn rounded(&self, edge: HalfEdgeId) -> Segment {
        let [from, to] = [edge, edge.twin()].map(|it| self.vertices[self.get(it).origin].rounded());
        Segment::new(from, to)
    }
}
