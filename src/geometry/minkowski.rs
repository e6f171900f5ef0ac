//! Minkowski sums: all points a + b, for a in one shape and b in the other.
//!
//! Two convex polygons merge their edges by angle, in O(n + m). Otherwise one shape is cut into
//! convex pieces, each piece slides round the other's rings, and the outlines that they trace are
//! united. Those outlines are the convolution of Guibas, Ramshaw and Stolfi (1983), but for one
//! change: at a hollow corner they go through a point inside the piece instead of running backwards
//! round it. They are then a sum of parallelograms and wedges, all counter-clockwise, so they wind
//! positively round just the Minkowski sum, even where a piece covers a whole hole.

use super::boolean::{Overlay, overlay_for_union};
use super::predicates::cmp_direction;
use super::{
    ConvexPolygon, OutOfRange, Point, PolygonSet, Rect, Segment, Step, Trace, Vector, convex_pieces,
};

/// With more corners than this within a piece's reach of each other, the outlines cross so often
/// that it pays to unite them in short stretches.
const CROWDED: usize = 24;
/// The edges in such a stretch.
const STRETCH: usize = 6;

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
    let rings: Vec<&[Point]> = a.rings().collect();
    let overlay = overlay_for_sum(&rings, &convex_pieces(b), trace)?;
    Ok(overlay.select(|cover| cover.subject > 0, trace))
}

/// An overlay whose subject covers the sum of the pieces and what lies to the left of the rings.
///
/// The rings may overlap, but together wind clockwise round no place, and no corner repeats the one
/// before it. A ring that runs along a line and back stands for that line.
pub(crate) fn overlay_for_sum(
    rings: &[&[Point]],
    pieces: &[ConvexPolygon],
    trace: &mut impl Trace,
) -> Result<Overlay, OutOfRange> {
    let Some(bounds) = Rect::around(rings.iter().copied().flatten().copied()) else {
        return Ok(Overlay::default());
    };
    let mut shapes = Vec::new();
    for piece in pieces {
        check_range(bounds, piece.bounds())?;
        let brush = Brush { piece, middle: piece.inner_point().to_vector() };
        if is_crowded(rings, piece.bounds()) {
            shapes.push(rings.iter().map(|ring| brush.middle_along(ring.iter())).collect());
            for ring in rings {
                let starts = (0..ring.len()).step_by(STRETCH);
                shapes.extend(starts.map(|first| vec![brush.band(ring, first, trace)]));
            }
        } else {
            shapes
                .push(rings.iter().map(|ring| brush.outline(ring, 0..ring.len(), trace)).collect());
        }
    }
    Ok(overlay_for_union(shapes, trace))
}

/// A convex piece that slides along the right side of rings.
struct Brush<'a> {
    piece: &'a ConvexPolygon,
    middle: Vector,
}

impl Brush<'_> {
    /// What the brush's far side traces round some corners of a ring, and along the edge after each.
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

    /// The area between the brush's middle and its far side, along one stretch of a ring.
    fn band(&self, ring: &[Point], first: usize, trace: &mut impl Trace) -> Vec<Point> {
        let end = ring.len().min(first + STRETCH);
        let mut band = self.outline(ring, first..end, trace);
        let stretch = ring[first..end].iter().chain([&ring[end % ring.len()]]);
        band.extend(self.middle_along(stretch.rev()));
        band
    }

    fn middle_along<'p>(&self, corners: impl Iterator<Item = &'p Point>) -> Vec<Point> {
        corners.map(|&corner| corner + self.middle).collect()
    }
}

/// Whether the average corner shares its tile, of the piece's size, with many others.
fn is_crowded(rings: &[&[Point]], piece: Rect) -> bool {
    let size = piece.max - piece.min;
    let tile = |corner: &Point| {
        (i64::from(corner.x).div_euclid(size.x) << 32) + i64::from(corner.y).div_euclid(size.y)
    };
    let mut tiles: Vec<i64> = rings.iter().copied().flatten().map(tile).collect();
    tiles.sort_unstable();
    let pairs: usize = tiles.chunk_by(|a, b| a == b).map(|same| same.len().pow(2)).sum();
    pairs > CROWDED * tiles.len()
}

fn check_range(a: Rect, b: Rect) -> Result<(), OutOfRange> {
    Point::nearest(a.min.to_ticks() + b.min.to_ticks())?;
    Point::nearest(a.max.to_ticks() + b.max.to_ticks())?;
    Ok(())
}
