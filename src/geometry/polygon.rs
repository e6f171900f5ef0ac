//! Polygons with holes, and tidy sets of them.

use super::{ConvexPolygon, NoTrace, Point, Rect, Segment, TICKS_PER_UNIT, is_inside, ring};

/// One connected piece of a [`PolygonSet`]. Its inside lies to the left of every ring.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Polygon {
    pub(super) outer: Vec<Point>,
    pub(super) holes: Vec<Vec<Point>>,
}

impl Polygon {
    /// The outer ring, counter-clockwise from its least corner.
    pub fn outer(&self) -> &[Point] {
        &self.outer
    }

    /// The holes, each clockwise from its least corner.
    pub fn holes(&self) -> impl ExactSizeIterator<Item = &[Point]> {
        self.holes.iter().map(Vec::as_slice)
    }

    /// The outer ring, then the holes.
    pub fn rings(&self) -> impl Iterator<Item = &[Point]> {
        std::iter::once(self.outer()).chain(self.holes())
    }

    /// The edges of all rings.
    pub fn edges(&self) -> impl Iterator<Item = Segment> {
        self.rings().flat_map(ring::edges)
    }

    /// The smallest rectangle that holds it.
    pub fn bounds(&self) -> Rect {
        Rect::around(self.outer.iter().copied()).expect("a polygon has corners")
    }

    /// The same polygon, if it is convex.
    pub(crate) fn to_convex(&self) -> Option<ConvexPolygon> {
        let never_turns_right = ring::bends(&self.outer).all(|(a, b)| a.side_of(b.to).is_ge());
        (self.holes.is_empty() && never_turns_right).then(|| ConvexPolygon::around(&self.outer))?
    }

    /// The area in square units.
    pub fn area(&self) -> f64 {
        let doubled: i128 = self.rings().map(ring::double_area).sum();
        doubled as f64 / (2.0 * TICKS_PER_UNIT * TICKS_PER_UNIT)
    }

    /// Whether the point lies inside or on an edge. O(n), by counting a ray's crossings.
    pub fn contains(&self, point: Point) -> bool {
        is_inside(self.rings(), point, &mut NoTrace)
    }
}

/// A multipolygon in canonical form.
///
/// A part of the plane in tidy form, as every Boolean operation returns it.
///
/// No ring crosses or touches itself. Two rings meet only in corners that both of them have, and
/// only there can a corner be straight. Polygons come in the order of their least corners, so two
/// sets that cover the same part of the plane are equal.
#[doc(alias = "multipolygon")]
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct PolygonSet {
    pub(super) polygons: Vec<Polygon>,
}

impl From<Polygon> for PolygonSet {
    fn from(polygon: Polygon) -> Self {
        Self { polygons: vec![polygon] }
    }
}

impl From<ConvexPolygon> for PolygonSet {
    fn from(convex: ConvexPolygon) -> Self {
        Polygon { outer: convex.corners().to_vec(), holes: Vec::new() }.into()
    }
}

impl PolygonSet {
    /// The connected pieces. Two that touch only in a point are two pieces.
    pub fn polygons(&self) -> &[Polygon] {
        &self.polygons
    }

    /// Whether it covers nothing.
    pub fn is_empty(&self) -> bool {
        self.polygons.is_empty()
    }

    /// All rings, with the inside to their left.
    pub fn rings(&self) -> impl Iterator<Item = &[Point]> {
        self.polygons.iter().flat_map(Polygon::rings)
    }

    /// The edges of all rings.
    pub fn edges(&self) -> impl Iterator<Item = Segment> {
        self.polygons.iter().flat_map(Polygon::edges)
    }

    /// The smallest rectangle that holds it, unless it is empty.
    pub fn bounds(&self) -> Option<Rect> {
        self.polygons.iter().map(Polygon::bounds).reduce(Rect::union)
    }

    /// The area in square units.
    pub fn area(&self) -> f64 {
        self.polygons.iter().map(Polygon::area).sum()
    }

    /// Whether the point lies inside or on an edge. O(n); for many points, use a
    /// [`Locator`](super::Locator).
    pub fn contains(&self, point: Point) -> bool {
        self.polygons.iter().any(|polygon| polygon.contains(point))
    }

    pub(crate) fn into_rings(self) -> Vec<Vec<Point>> {
        let rings = |polygon: Polygon| std::iter::once(polygon.outer).chain(polygon.holes);
        self.polygons.into_iter().flat_map(rings).collect()
    }
}
