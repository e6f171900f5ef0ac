//! Convex pieces of a shape, by Hertel and Mehlhorn (1983): triangulate, then drop each diagonal
//! that leaves both of its ends convex. At most four times the least number of pieces.

use super::{HalfEdge, Triangulation};
use crate::geometry::{ConvexPolygon, NoTrace, Point, PolygonSet, orient};

/// A convex decomposition, by Hertel–Mehlhorn.
///
/// Convex polygons that cover the shape and do not overlap. O(n log n).
///
/// ```
/// use wiggle_room::geometry::{FillRule, NoTrace, Point, PolygonSet, convex_pieces};
///
/// let dart = [(0, 0), (4, 0), (1, 1), (0, 4)].map(|(x, y)| Point::new(x, y));
/// let shape = PolygonSet::fill([dart], FillRule::NonZero, &mut NoTrace);
/// assert_eq!(convex_pieces(&shape).len(), 2);
/// ```
#[doc(alias = "convex decomposition")]
pub fn convex_pieces(shape: &PolygonSet) -> Vec<ConvexPolygon> {
    let mut mesh = Triangulation::new(shape, &mut NoTrace);
    mesh.flip_slivers(&mut NoTrace);
    let mut next: Vec<HalfEdge> = mesh.half_edges().map(HalfEdge::next).collect();
    let mut previous: Vec<HalfEdge> = mesh.half_edges().map(HalfEdge::previous).collect();
    let mut is_done = vec![false; next.len()];

    for edge in mesh.half_edges() {
        let Some(twin) = mesh.twin(edge).filter(|&twin| edge < twin) else { continue };
        let joints =
            [(edge, twin), (twin, edge)].map(|(a, b)| (previous[a.index()], next[b.index()]));
        let is_convex = |&(arriving, leaving): &(HalfEdge, HalfEdge)| {
            let leaving = mesh.segment(leaving);
            orient(mesh.start(arriving), leaving.from, leaving.to).is_ge()
        };
        if joints.iter().all(is_convex) {
            for (arriving, leaving) in joints {
                (next[arriving.index()], previous[leaving.index()]) = (leaving, arriving);
            }
            (is_done[edge.index()], is_done[twin.index()]) = (true, true);
        }
    }

    let piece_from = |mut edge: HalfEdge| {
        let mut corners: Vec<Point> = Vec::new();
        while !std::mem::replace(&mut is_done[edge.index()], true) {
            corners.push(mesh.start(edge));
            edge = next[edge.index()];
        }
        ConvexPolygon::around(&corners)
    };
    mesh.half_edges().filter_map(piece_from).collect()
}
