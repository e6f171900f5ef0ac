//! The outline that a convex piece traces as it slides round a ring.
//!
//! It is the convolution of the two, but for one change: at a reflex corner it goes through a point
//! inside the piece instead of running backwards round it. It is then a sum of parallelograms and
//! wedges, all counter-clockwise, so it can be cut into chains, and at a reflex corner a piece
//! with many sides adds two edges and not dozens.

use crate::geometry::{ConvexPolygon, Point, Segment, Step, Trace, Vector, check_size, ring};

/// The edges of the ring in one chain.
const CHAIN: usize = 6;

/// A convex piece that slides along the right side of rings.
pub(super) struct ConvexKernel<'a> {
    piece: &'a ConvexPolygon,
    middle: Vector,
}

impl<'a> ConvexKernel<'a> {
    pub(super) fn new(piece: &'a ConvexPolygon) -> Self {
        Self { piece, middle: piece.inner_point().to_vector() }
    }

    /// The edges of rings that together wind round the sum with a solid.
    pub(super) fn outlines(&self, solid: &[&[Point]], trace: &mut impl Trace) -> Vec<Segment> {
        edges_of(solid.iter().map(|ring| self.outline(ring, 0..ring.len(), trace)))
    }

    /// The same in many small shapes, for a union to throw most of their crossings away early.
    pub(super) fn bands(
        &self,
        solid: &[&[Point]],
        trace: &mut impl Trace,
        mut add: impl FnMut(Vec<Segment>),
    ) {
        add(edges_of(solid.iter().map(|ring| self.middle_along(ring.iter()))));
        for ring in solid {
            let starts = (0..ring.len()).step_by(CHAIN);
            starts.for_each(|first| add(edges_of([self.band(ring, first, trace)])));
        }
    }

    /// What the kernel's far side traces round some corners of a ring, and along the edge after each.
    fn outline(
        &self,
        ring: &[Point],
        corners: std::ops::Range<usize>,
        trace: &mut impl Trace,
    ) -> Vec<Point> {
        let tips = self.piece.corners();
        let at = |index: usize| ring[index % ring.len()];
        let mut arriving = at(corners.start) - at(corners.start + ring.len() - 1);
        let mut tip = self.piece.corner_right_of(arriving);
        let mut outline = vec![at(corners.start) + tips[tip].to_vector()];
        for index in corners {
            check_size(outline.len());
            let (corner, next) = (ring[index], at(index + 1));
            let leaving = next - corner;
            let next_tip = self.piece.corner_right_of(leaving);
            if arriving.cross(leaving) < 0 && tip != next_tip {
                tip = next_tip;
                outline.extend([corner + self.middle, corner + tips[tip].to_vector()]);
            }
            while tip != next_tip {
                tip = if tip + 1 == tips.len() { 0 } else { tip + 1 };
                outline.push(corner + tips[tip].to_vector());
            }
            outline.push(next + tips[tip].to_vector());
            arriving = leaving;
        }
        outline
            .windows(2)
            .for_each(|ends| trace.record(Step::SumEdge(Segment::new(ends[0], ends[1]))));
        outline
    }

    /// The area between the kernel's middle and its far side, along one chain of a ring.
    fn band(&self, ring: &[Point], first: usize, trace: &mut impl Trace) -> Vec<Point> {
        let end = ring.len().min(first + CHAIN);
        let mut band = self.outline(ring, first..end, trace);
        let chain = ring[first..end].iter().chain([&ring[end % ring.len()]]);
        band.extend(self.middle_along(chain.rev()));
        band
    }

    fn middle_along<'p>(&self, corners: impl Iterator<Item = &'p Point>) -> Vec<Point> {
        corners.map(|&corner| corner + self.middle).collect()
    }
}

fn edges_of(rings: impl IntoIterator<Item = Vec<Point>>) -> Vec<Segment> {
    let mut edges = Vec::new();
    for corners in rings {
        edges.extend(ring::edges(&corners));
        check_size(edges.len());
    }
    edges
}
