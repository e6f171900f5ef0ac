//! Rings laid over each other in two layers, and the sweep that tells who covers each gap.

use std::ops::{Add, Neg};

use super::boundary::Boundary;
use super::snap::snap_round;
use crate::geometry::sweep::{Stop, sweep_plane_graph};
use crate::geometry::{Point, PolygonSet, Segment, Step, Trace, ring};

/// The two operands of a Boolean operation.
#[derive(Clone, Copy)]
pub(crate) enum Layer {
    Subject,
    Clip,
}

/// How often the rings of each layer wind counter-clockwise round a place.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Cover {
    pub(crate) subject: i32,
    pub(crate) clip: i32,
}

impl Add for Cover {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { subject: self.subject + other.subject, clip: self.clip + other.clip }
    }
}

impl Neg for Cover {
    type Output = Self;

    fn neg(self) -> Self {
        Self { subject: -self.subject, clip: -self.clip }
    }
}

/// A rightward edge, and how much more the gap above it is covered than the gap below.
#[derive(Clone, Copy)]
pub(super) struct Edge {
    pub(super) segment: Segment,
    pub(super) rise: Cover,
}

impl Edge {
    /// An edge in any direction, with `gain` more cover on its left than on its right.
    pub(super) fn new(segment: Segment, gain: Cover) -> Self {
        let rise = if segment.from < segment.to { gain } else { -gain };
        Self { segment: segment.rightward(), rise }
    }
}

/// The input of a Boolean operation.
#[derive(Default)]
pub(crate) struct Overlay {
    edges: Vec<Edge>,
}

impl Overlay {
    pub(crate) fn add_ring(&mut self, layer: Layer, corners: &[Point]) {
        self.add_edges(layer, ring::edges(corners));
    }

    /// The edges of closed rings, in any order.
    pub(crate) fn add_edges(&mut self, layer: Layer, edges: impl IntoIterator<Item = Segment>) {
        let gain = match layer {
            Layer::Subject => Cover { subject: 1, clip: 0 },
            Layer::Clip => Cover { subject: 0, clip: 1 },
        };
        let edges = edges.into_iter().filter(|edge| edge.from != edge.to);
        self.edges.extend(edges.map(|edge| Edge::new(edge, gain)));
    }

    pub(crate) fn add_rings(
        &mut self,
        layer: Layer,
        rings: impl IntoIterator<Item = impl AsRef<[Point]>>,
    ) {
        rings.into_iter().for_each(|ring| self.add_ring(layer, ring.as_ref()));
    }

    /// The part of the plane whose cover passes a test, which no cover at all must fail.
    pub(in crate::geometry) fn select(
        self,
        is_in: impl Fn(Cover) -> bool,
        trace: &mut impl Trace,
    ) -> PolygonSet {
        let arrangement = self.arrange(trace);
        let mut boundary = Boundary::new(arrangement.edges.len());
        arrangement.sweep(|stop, sides| {
            trace.record(Step::SweepTo(stop.point));
            for (edge, sides) in stop.starting.clone().zip(sides) {
                let segment = arrangement.edges[edge];
                let [in_below, in_above] = sides.map(&is_in);
                trace.record(Step::Gaps(sides.map(|it| [it.subject > 0, it.clip > 0])));
                let step = if in_below == in_above { Step::DropEdge } else { Step::KeepEdge };
                trace.record(step(segment));
                boundary.start_edge(&stop, segment, in_below, in_above);
            }
            boundary.link_round(&stop);
        });
        boundary.into_polygons()
    }

    /// What the subject covers.
    pub(crate) fn subject(self, trace: &mut impl Trace) -> PolygonSet {
        self.select(|cover| cover.subject > 0, trace)
    }

    /// What one layer covers and the other does not.
    pub(crate) fn only(self, layer: Layer, trace: &mut impl Trace) -> PolygonSet {
        let is_in = |Cover { subject, clip }| match layer {
            Layer::Subject => subject > 0 && clip == 0,
            Layer::Clip => clip > 0 && subject == 0,
        };
        self.select(is_in, trace)
    }

    /// Each side of an edge whose cover fails a test, as an edge that has this side to its right.
    /// So unlike [`select`](Self::select) it keeps what has no area: a wall is there both ways.
    pub(crate) fn contour(
        self,
        is_in: impl Fn(Cover) -> bool,
        trace: &mut impl Trace,
    ) -> Vec<Segment> {
        let arrangement = self.arrange(trace);
        let mut contour = Vec::new();
        arrangement.sweep(|stop, sides| {
            trace.record(Step::SweepTo(stop.point));
            for (&edge, sides) in arrangement.edges[stop.starting].iter().zip(sides) {
                let [in_below, in_above] = sides.map(&is_in);
                trace.record(if in_below && in_above {
                    Step::DropEdge(edge)
                } else {
                    Step::KeepEdge(edge)
                });
                contour.extend((!in_below).then_some(edge));
                contour.extend((!in_above).then_some(edge.reversed()));
            }
        });
        contour
    }

    /// Cuts the edges into pieces that meet only at their ends.
    fn arrange(self, trace: &mut impl Trace) -> Arrangement {
        let pieces = snap_round(self.edges, trace);
        let (edges, rises) = pieces.into_iter().map(|edge| (edge.segment, edge.rise)).unzip();
        Arrangement { edges, rises }
    }
}

/// An overlay whose edges meet only at their ends. Edges that cancel each other, such as the two
/// sides of a wall, stay as one edge with the same cover on both sides.
struct Arrangement {
    /// Rightward, in the order of the sweep.
    edges: Vec<Segment>,
    rises: Vec<Cover>,
}

impl Arrangement {
    /// Visits each vertex with the cover below and above each edge that starts there.
    fn sweep(&self, mut visit: impl FnMut(Stop, &[[Cover; 2]])) {
        let mut cover_above: Vec<Cover> = Vec::with_capacity(self.edges.len());
        let mut sides = Vec::new();
        sweep_plane_graph(&self.edges, |stop| {
            let mut cover = stop.below.map_or(Cover::default(), |edge| cover_above[edge]);
            sides.clear();
            for &rise in &self.rises[stop.starting.clone()] {
                sides.push([cover, cover + rise]);
                cover = cover + rise;
                cover_above.push(cover);
            }
            visit(stop, &sides);
        });
    }
}
