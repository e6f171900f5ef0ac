//! The vocabulary in which every lesson is drawn. Places are in units.

use std::sync::{Arc, OnceLock};

use glam::{DVec2, DVec3};

use crate::geometry::{
    ExactPoint, FillRule, NoTrace, Point, Point3, Polygon, PolygonSet, Rect, Segment,
    TICKS_PER_UNIT, Triangulation, ring,
};

/// Something that has a place in the plane.
pub(crate) trait Placed: Copy {
    fn position(self) -> DVec2;
}

impl Placed for Point {
    fn position(self) -> DVec2 {
        self.to_units().into()
    }
}

impl Placed for ExactPoint {
    fn position(self) -> DVec2 {
        self.to_units().into()
    }
}

impl Placed for [f64; 2] {
    fn position(self) -> DVec2 {
        self.into()
    }
}

impl Placed for DVec2 {
    fn position(self) -> DVec2 {
        self
    }
}

/// The nearest point that the grid has.
pub(crate) fn grid_point(position: DVec2) -> Point {
    let limit = DVec2::splat(Point::LIMIT.into());
    Point::nearest((position * TICKS_PER_UNIT).clamp(-limit, limit)).unwrap_or_default()
}

/// Cheap to clone.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Figure {
    Point(DVec2),
    /// A segment, a chain or a curve.
    Path(Arc<[DVec2]>),
    Arrow([DVec2; 2]),
    /// The endless line through two places, such as a sweep line.
    Line([DVec2; 2]),
    /// The same, and what lies to its left.
    HalfPlane([DVec2; 2]),
    /// All that lies between two x, which may be infinite.
    Slab([f64; 2]),
    Region(Arc<Region>),
    /// In space: a point, an edge, or a convex face. On the plane it is seen from above.
    Solid(Arc<[DVec3]>),
    /// Several as one, for an entry of a list.
    Group(Arc<[Figure]>),
}

#[derive(Debug)]
pub(crate) struct Region {
    /// The outer ring, then the holes.
    pub rings: Vec<Vec<DVec2>>,
    triangles: OnceLock<Vec<[DVec2; 3]>>,
}

impl PartialEq for Region {
    fn eq(&self, other: &Self) -> bool {
        self.rings == other.rings
    }
}

impl Region {
    pub fn triangles(&self) -> &[[DVec2; 3]] {
        self.triangles.get_or_init(|| {
            let on_grid =
                |ring: &Vec<DVec2>| ring.iter().copied().map(grid_point).collect::<Vec<_>>();
            let area =
                PolygonSet::fill(self.rings.iter().map(on_grid), FillRule::EvenOdd, &mut NoTrace);
            let mesh = Triangulation::new(&area, &mut NoTrace);
            mesh.triangles().map(|triangle| mesh.corners(triangle).map(Placed::position)).collect()
        })
    }
}

impl Figure {
    pub fn point(position: impl Placed) -> Self {
        Self::Point(position.position())
    }

    pub fn path(positions: impl IntoIterator<Item = impl Placed>) -> Self {
        Self::Path(positions.into_iter().map(Placed::position).collect())
    }

    pub fn arrow(segment: Segment) -> Self {
        Self::Arrow([segment.from.position(), segment.to.position()])
    }

    pub fn line(segment: Segment) -> Self {
        Self::Line([segment.from.position(), segment.to.position()])
    }

    pub fn half_plane(segment: Segment) -> Self {
        Self::HalfPlane([segment.from.position(), segment.to.position()])
    }

    pub fn vertical(x: f64) -> Self {
        Self::Line([DVec2::new(x, 0.0), DVec2::new(x, 1.0)])
    }

    pub fn region<'a, P: Placed + 'a>(rings: impl IntoIterator<Item = &'a [P]>) -> Self {
        let rings =
            rings.into_iter().map(|ring| ring.iter().map(|it| it.position()).collect()).collect();
        Self::Region(Arc::new(Region { rings, triangles: OnceLock::new() }))
    }

    /// A region with these corners. With fewer than three it is a segment, a point or nothing.
    pub fn outline(corners: &[impl Placed]) -> Self {
        match *corners {
            [] => Self::region::<Point>([]),
            [only] => Self::point(only),
            [from, to] => Self::path([from, to]),
            _ => Self::region([corners]),
        }
    }

    pub fn rect(rect: Rect) -> Self {
        Self::outline(&ring::without_repeats(&rect.corners()))
    }

    pub fn nothing() -> Self {
        Self::Group([].into())
    }

    /// A closed outline that is not filled.
    pub fn border(corners: &[impl Placed]) -> Self {
        Self::path(corners.iter().chain(corners.first()).copied())
    }

    pub fn solid(corners: impl IntoIterator<Item = impl Into<DVec3>>) -> Self {
        Self::Solid(corners.into_iter().map(Into::into).collect())
    }

    pub fn group(figures: impl IntoIterator<Item = impl Into<Self>>) -> Self {
        Self::Group(figures.into_iter().map(Into::into).collect())
    }

    pub fn is_point(&self) -> bool {
        matches!(self, Self::Point(_)) || matches!(self, Self::Solid(corners) if corners.len() == 1)
    }

    /// Its corners, as far as it has any.
    pub fn positions(&self) -> Vec<DVec2> {
        match self {
            Self::Point(position) => vec![*position],
            Self::Path(positions) => positions.to_vec(),
            Self::Arrow(ends) | Self::Line(ends) | Self::HalfPlane(ends) => ends.to_vec(),
            Self::Slab(_) => Vec::new(),
            Self::Region(region) => region.rings.concat(),
            Self::Solid(corners) => corners.iter().map(|it| it.truncate()).collect(),
            Self::Group(figures) => figures.iter().flat_map(Self::positions).collect(),
        }
    }
}

impl From<Point> for Figure {
    fn from(point: Point) -> Self {
        Self::point(point)
    }
}

impl From<Segment> for Figure {
    fn from(Segment { from, to }: Segment) -> Self {
        if from == to { Self::point(from) } else { Self::path([from, to]) }
    }
}

impl From<Point3> for Figure {
    fn from(point: Point3) -> Self {
        Self::solid([point.to_units()])
    }
}

impl From<&Polygon> for Figure {
    fn from(polygon: &Polygon) -> Self {
        Self::region(polygon.rings())
    }
}

impl From<&PolygonSet> for Figure {
    fn from(set: &PolygonSet) -> Self {
        Self::group(set.polygons())
    }
}
