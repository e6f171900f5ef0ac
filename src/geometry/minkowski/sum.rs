//! The sums, and the choice of a method for each.

use rustc_hash::FxHashSet;

use super::convex_kernel::ConvexKernel;
use super::convolution::Kernel;
use super::spiky::{is_spiky, sums_with_edges};
use crate::geometry::boolean::{Contour, Overlay, overlay_with_contours};
use crate::geometry::predicates::cmp_direction;
use crate::geometry::{
    ConvexPolygon, OutOfRange, Point, PolygonSet, Rect, Segment, Step, Trace, check_size,
    convex_pieces, ring,
};

/// With more corners than this within a piece's reach of each other, the outlines cross so often
/// that it pays to unite them in short chains.
const CROWDED: usize = 24;

/// The sum of two convex polygons. O(n + m).
///
/// ```
/// use wiggle_room::geometry::{ConvexPolygon, NoTrace, Point, convex_sum};
///
/// let triangle = |x| ConvexPolygon::around(&[(0, 0), (x, 0), (0, x)].map(|(x, y)| Point::new(x, y)));
/// let hexagon = convex_sum(&triangle(1).unwrap(), &triangle(-1).unwrap(), &mut NoTrace)?;
/// assert_eq!(hexagon.corners().len(), 6);
/// # Ok::<(), wiggle_room::geometry::OutOfRange>(())
/// ```
pub fn convex_sum(
    a: &ConvexPolygon,
    b: &ConvexPolygon,
    trace: &mut impl Trace,
) -> Result<ConvexPolygon, OutOfRange> {
    check_range(a.bounds(), b.bounds())?;
    let (mut ours, mut theirs) =
        (a.edge_vectors().iter().peekable(), b.edge_vectors().iter().peekable());
    let mut corner = a.corners()[0] + b.corners()[0].to_vector();
    let mut corners = Vec::new();
    while let Some(next) = [ours.peek(), theirs.peek()]
        .into_iter()
        .flatten()
        .map(|&&edge| edge)
        .min_by(|&a, &b| cmp_direction(a, b))
    {
        let from = corner;
        for edges in [&mut ours, &mut theirs] {
            if let Some(&edge) = edges.next_if(|&&edge| cmp_direction(edge, next).is_eq()) {
                corner = corner + edge;
            }
        }
        corners.push(from);
        trace.record(Step::SumEdge(Segment::new(from, corner)));
    }
    Ok(ConvexPolygon::from_hull(corners))
}

/// The sum of any two shapes, concave and with holes too. Quicker if `b` is the simpler one.
///
/// ```
/// use wiggle_room::geometry::{FillRule, NoTrace, Point, PolygonSet, Rect, minkowski_sum};
///
/// let square = |low, high| {
///     let corners = Rect::new(Point::new(low, low), Point::new(high, high)).corners();
///     PolygonSet::fill([corners], FillRule::NonZero, &mut NoTrace)
/// };
/// let frame = square(0, 3).difference(&square(1, 2), &mut NoTrace);
/// assert_eq!(minkowski_sum(&frame, &square(-1, 1), &mut NoTrace), Ok(square(-1, 4)));
/// ```
pub fn minkowski_sum(
    a: &PolygonSet,
    b: &PolygonSet,
    trace: &mut impl Trace,
) -> Result<PolygonSet, OutOfRange> {
    let solids: Vec<Vec<&[Point]>> =
        a.polygons().iter().map(|polygon| polygon.rings().collect()).collect();
    let overlay = overlay_for_sum(&solids, b, trace)?;
    Ok(overlay.subject(trace))
}

/// An overlay whose subject covers the sum of a shape and some solids, which may overlap.
///
/// A solid lies to the left of its rings, which together wind clockwise round no position, and in which
/// no corner repeats the one before it. A ring that runs along a line and back stands for that line.
pub(crate) fn overlay_for_sum(
    solids: &[Vec<&[Point]>],
    shape: &PolygonSet,
    trace: &mut impl Trace,
) -> Result<Overlay, OutOfRange> {
    let corners = || solids.iter().flatten().copied().flatten().copied();
    let Some(bounds) = Rect::around(corners()) else { return Ok(Overlay::default()) };
    let (mut sums, mut contours, mut size) = (Vec::new(), Vec::new(), 0);
    let mut add = |edges: Vec<Segment>| {
        size += edges.len();
        check_size(size);
        sums.push(edges);
    };
    for polygon in shape.polygons() {
        let extent = polygon.bounds();
        check_range(bounds, extent)?;
        let is_crowded = is_crowded(corners(), extent);
        let pieces = match polygon.to_convex() {
            Some(convex) => vec![convex],
            None if is_spiky(polygon.outer()) => {
                let pieces = convex_pieces(&polygon.clone().into());
                let offset = pieces[0].inner_point().to_vector();
                let moved = |edge: Segment| Segment::new(edge.from + offset, edge.to + offset);
                solids.iter().for_each(|solid| add(edges_of(solid).map(moved).collect()));
                // A wall has each edge twice.
                let mut seen = FxHashSet::default();
                let edges = solids.iter().flat_map(|solid| edges_of(solid));
                let edges = Vec::from_iter(edges.filter(|edge| seen.insert(edge.rightward())));
                contours.extend(sums_with_edges(&edges, &pieces));
                continue;
            }
            None if is_crowded && polygon.edges().all(|it| it.side_of(Point::ORIGIN).is_gt()) => {
                let kernel = Kernel::new(polygon.outer(), extent);
                solids.iter().for_each(|solid| kernel.cones(solid, trace, &mut add));
                continue;
            }
            None if is_crowded || polygon.holes().len() > 0 => {
                convex_pieces(&polygon.clone().into())
            }
            None => {
                let kernel = Kernel::new(polygon.outer(), extent);
                solids.iter().for_each(|solid| add(kernel.convolve(solid, trace)));
                continue;
            }
        };
        for kernel in pieces.iter().map(ConvexKernel::new) {
            for solid in solids {
                match is_crowded {
                    true => kernel.bands(solid, trace, &mut add),
                    false => add(kernel.outlines(solid, trace)),
                }
            }
        }
    }
    contours.iter().flat_map(Contour::edges).for_each(|edge| trace.record(Step::SumEdge(edge)));
    Ok(overlay_with_contours(sums, contours, trace))
}

fn edges_of(solid: &[&[Point]]) -> impl Iterator<Item = Segment> {
    solid.iter().copied().flat_map(ring::edges)
}

/// Whether the average corner shares its tile, of the piece's size, with many others.
fn is_crowded(corners: impl Iterator<Item = Point>, piece: Rect) -> bool {
    let size = piece.max - piece.min;
    let tile = |corner: Point| {
        (i64::from(corner.x).div_euclid(size.x) << 32) + i64::from(corner.y).div_euclid(size.y)
    };
    let mut tiles: Vec<i64> = corners.map(tile).collect();
    tiles.sort_unstable();
    let pairs: usize = tiles.chunk_by(|a, b| a == b).map(|same| same.len().pow(2)).sum();
    pairs > CROWDED * tiles.len()
}

fn check_range(a: Rect, b: Rect) -> Result<(), OutOfRange> {
    Point::nearest(a.min.to_ticks() + b.min.to_ticks())?;
    Point::nearest(a.max.to_ticks() + b.max.to_ticks())?;
    Ok(())
}
