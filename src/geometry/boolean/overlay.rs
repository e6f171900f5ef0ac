//! Rings laid over each other in two layers, and the sweep that tells who covers each gap.

use super::boundary::Boundary;
use super::edge::{Edge, Winding};
use super::fragment::{Fragment, Subsegment};
use super::snap::snap_round;
use crate::geometry::sweep::{VertexEvent, sweep_plane_graph};
use crate::geometry::{Point, PolygonSet, Segment, Step, Trace, Vector, ring};

/// The two operands of a Boolean operation.
#[derive(Clone, Copy)]
pub(crate) enum Layer {
    Subject,
    Clip,
}

impl Layer {
    fn gain(self) -> Winding {
        match self {
            Self::Subject => Winding { subject: 1, clip: 0 },
            Self::Clip => Winding { subject: 0, clip: 1 },
        }
    }
}

/// The boundary of a result that is to be an operand of another. It keeps what has no area.
#[derive(Default)]
pub(in crate::geometry) struct Contour(Vec<Edge<Fragment>>);

impl Contour {
    /// As they are after rounding, in no order.
    pub(in crate::geometry) fn edges(&self) -> impl Iterator<Item = Segment> {
        self.0.iter().map(|edge| edge.segment.chord())
    }

    /// In edges, as [`check_size`](crate::geometry::check_size) counts. A fragment is as large as two.
    pub(in crate::geometry) fn size(&self) -> usize {
        2 * self.0.len()
    }

    /// Rounding commutes with a translation along the grid.
    pub(in crate::geometry) fn translated(&self, offset: Vector) -> Self {
        let moved =
            |edge: &Edge<Fragment>| Edge { segment: edge.segment.translated(offset), ..*edge };
        Self(self.0.iter().map(moved).collect())
    }
}

/// The input of a Boolean operation.
#[derive(Default)]
pub(crate) struct Overlay {
    edges: Vec<Edge<Segment>>,
    fragments: Vec<Edge<Fragment>>,
}

impl Overlay {
    pub(crate) fn add_ring(&mut self, layer: Layer, corners: &[Point]) {
        self.add_edges(layer, ring::edges(corners));
    }

    /// The edges of closed rings, in any order.
    pub(crate) fn add_edges(&mut self, layer: Layer, edges: impl IntoIterator<Item = Segment>) {
        let edges = edges.into_iter().filter(|edge| edge.from != edge.to);
        self.edges.extend(edges.map(|edge| Edge::new(edge, layer.gain())));
    }

    pub(in crate::geometry) fn add_contour(&mut self, layer: Layer, Contour(edges): Contour) {
        let rise = |edge: Edge<_>| if edge.rise.subject > 0 { layer.gain() } else { -layer.gain() };
        self.fragments.extend(edges.into_iter().map(|edge| Edge { rise: rise(edge), ..edge }));
    }

    pub(crate) fn add_rings(
        &mut self,
        layer: Layer,
        rings: impl IntoIterator<Item = impl AsRef<[Point]>>,
    ) {
        rings.into_iter().for_each(|ring| self.add_ring(layer, ring.as_ref()));
    }

    /// The part of the plane whose cover passes a test, which no cover at all must fail.
    pub(crate) fn select(
        self,
        is_in: impl Fn(Winding) -> bool,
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
                trace.record(if in_below == in_above {
                    Step::DropEdge(segment)
                } else {
                    Step::KeepEdge(segment)
                });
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
        let is_in = |Winding { subject, clip }| match layer {
            Layer::Subject => subject > 0 && clip == 0,
            Layer::Clip => clip > 0 && subject == 0,
        };
        self.select(is_in, trace)
    }

    /// Each side of an edge whose cover fails a test, as an edge that has this side to its right.
    /// So unlike [`select`](Self::select) it keeps what has no area: a wall is there both ways.
    pub(crate) fn contour(
        self,
        is_in: impl Fn(Winding) -> bool,
        trace: &mut impl Trace,
    ) -> Vec<Segment> {
        let arrangement = self.arrange(trace);
        let mut contour = Vec::new();
        arrangement.classify(is_in, trace, |index, [in_below, in_above]| {
            let edge = arrangement.edges[index];
            contour.extend((!in_below).then_some(edge));
            contour.extend((!in_above).then_some(edge.reversed()));
        });
        contour
    }

    /// The contour of what either layer covers.
    pub(in crate::geometry) fn united(self, trace: &mut impl Trace) -> Contour {
        let fragments = snap_round(self.into_fragments(), trace);
        let mut bundles = fragments.chunk_by(|a, b| a.segment.chord() == b.segment.chord());
        let mut contour = Vec::new();
        let is_in = |cover: Winding| cover.subject > 0 || cover.clip > 0;
        Arrangement::new(&fragments).classify(is_in, trace, |_, [in_below, in_above]| {
            // Of fragments that coincide, the outermost is the boundary.
            let bundle = bundles.next().unwrap_or_default().iter().map(|edge| edge.segment);
            let gain = Layer::Subject.gain();
            if !in_below {
                let lowest = bundle.clone().min_by(Fragment::cmp_side);
                contour.extend(lowest.map(|segment| Edge { segment, rise: gain }));
            }
            if !in_above {
                let highest = bundle.max_by(Fragment::cmp_side);
                contour.extend(highest.map(|segment| Edge { segment, rise: -gain }));
            }
        });
        contour.shrink_to_fit();
        Contour(contour)
    }

    fn into_fragments(mut self) -> Vec<Edge<Fragment>> {
        self.fragments.extend(self.edges.into_iter().map(Edge::into_fragment));
        self.fragments
    }

    /// Cuts the edges into pieces that meet only at their ends.
    fn arrange(self, trace: &mut impl Trace) -> Arrangement {
        match self.fragments.is_empty() {
            true => Arrangement::new(&snap_round(self.edges, trace)),
            false => Arrangement::new(&snap_round(self.into_fragments(), trace)),
        }
    }
}

/// An overlay whose edges meet only at their ends. Edges that cancel each other, such as the two
/// sides of a wall, stay as one edge with the same cover on both sides.
struct Arrangement {
    /// Rightward, in the order of the sweep.
    edges: Vec<Segment>,
    rises: Vec<Winding>,
}

impl Arrangement {
    /// Merges the fragments of a rounding that coincide.
    fn new<S: Subsegment>(fragments: &[Edge<S>]) -> Self {
        let mut edges = Vec::with_capacity(fragments.len());
        let mut rises = Vec::with_capacity(fragments.len());
        for bundle in fragments.chunk_by(|a, b| a.segment.chord() == b.segment.chord()) {
            edges.push(bundle[0].segment.chord());
            rises.push(bundle.iter().fold(Winding::default(), |sum, edge| sum + edge.rise));
        }
        Self { edges, rises }
    }

    /// Visits each edge in order, with whether the cover below it and above it passes a test.
    fn classify(
        &self,
        is_in: impl Fn(Winding) -> bool,
        trace: &mut impl Trace,
        mut visit: impl FnMut(usize, [bool; 2]),
    ) {
        self.sweep(|stop, sides| {
            trace.record(Step::SweepTo(stop.point));
            for (index, sides) in stop.starting.zip(sides) {
                trace.record(Step::Gaps(sides.map(|it| [it.subject > 0, it.clip > 0])));
                let sides = sides.map(&is_in);
                let edge = self.edges[index];
                trace.record(if sides == [true; 2] {
                    Step::DropEdge(edge)
                } else {
                    Step::KeepEdge(edge)
                });
                visit(index, sides);
            }
        });
    }

    /// Visits each vertex with the cover below and above each edge that starts there.
    fn sweep(&self, mut visit: impl FnMut(VertexEvent, &[[Winding; 2]])) {
        let mut cover_above: Vec<Winding> = Vec::with_capacity(self.edges.len());
        let mut sides = Vec::new();
        sweep_plane_graph(&self.edges, |stop| {
            let mut cover = stop.below.map_or(Winding::default(), |edge| cover_above[edge]);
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
