//! The sum with a shape whose outline turns to and fro very often, as a gear's does.
//!
//! Its convolution with one edge has O(m) edges that cross O(m²) times, and nearly all of that is hidden.
//! So the sum with each edge is made by itself, from convex pieces, and only its contour goes on.
//! Edges of one length and direction share that work, and a grid map has few kinds.

use std::f64::consts::TAU;
use std::sync::atomic::{AtomicUsize, Ordering};

use rustc_hash::FxHashMap;

use super::convex_kernel::ConvexKernel;
use crate::geometry::boolean::Contour;
use crate::geometry::{
    ConvexPolygon, Layer, NoTrace, Overlay, Point, Segment, check_size, overlay_for_union,
    parallel, ring,
};

/// A convex outline has a total absolute curvature of one turn, and a C of about three.
const MOST_TURNS: f64 = 16.0;
/// The sums with so many edges in a row are united at once.
const CHAIN: usize = 8;

pub(super) fn is_spiky(outline: &[Point]) -> bool {
    let angle = |(arriving, leaving): (Segment, Segment)| {
        let (a, b) = (arriving.direction(), leaving.direction());
        (a.cross(b) as f64).atan2(a.dot(b) as f64).abs()
    };
    ring::bends(outline).map(angle).sum::<f64>() > MOST_TURNS * TAU
}

/// Contours that together cover the sum of some edges and the shape with these pieces.
pub(super) fn sums_with_edges(edges: &[Segment], pieces: &[ConvexPolygon]) -> Vec<Contour> {
    let size = AtomicUsize::new(0);
    let counted = |contour: Contour| {
        check_size(size.fetch_add(contour.size(), Ordering::Relaxed));
        contour
    };
    let mut kind_of = FxHashMap::default();
    let mut kinds: Vec<Segment> = Vec::new();
    for edge in edges.iter().map(|edge| edge.rightward()) {
        kind_of.entry(edge.direction()).or_insert_with(|| {
            kinds.push(edge);
            kinds.len() - 1
        });
    }
    let sums = parallel::map(&kinds, |edge| {
        let sum = |piece| ConvexKernel::new(piece).outlines(&[&[edge.from, edge.to]], &mut NoTrace);
        counted(overlay_for_union(pieces.iter().map(sum), &mut NoTrace).united(&mut NoTrace))
    });
    parallel::map(&Vec::from_iter(edges.chunks(CHAIN)), |chain| {
        let mut overlay = Overlay::default();
        for edge in chain.iter().map(|edge| edge.rightward()) {
            let kind = kind_of[&edge.direction()];
            overlay
                .add_contour(Layer::Subject, sums[kind].translated(edge.from - kinds[kind].from));
        }
        counted(overlay.united(&mut NoTrace))
    })
}
