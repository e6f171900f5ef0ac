//! The convex hull of points in space, and the Delaunay triangulation by lifting.

use super::divide;
use super::facets;
use super::incremental;

use super::perturbed::PerturbedPoints;

use crate::geometry::sorted_distinct;
use crate::geometry::surface::Surface;
use crate::geometry::{Point, TICKS_PER_UNIT, Trace};

/// A point in space, on the same grid as [`Point`]. Ordered by x, then y, then z.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Point3 {
    /// Its x and y.
    pub foot: Point,
    /// Its height in ticks.
    pub z: i32,
}

impl Point3 {
    /// The coordinates in world units.
    pub fn to_units(self) -> [f64; 3] {
        let [x, y] = self.foot.to_units();
        [x, y, f64::from(self.z) / TICKS_PER_UNIT]
    }
}

/// The convex hull of points in space: a solid, a polygon, a segment, a point or nothing.
///
/// ```
/// use wiggle_room::geometry::{Hull3, NoTrace, Point, Point3};
///
/// let lattice = (0..27).map(|nth| Point3 { foot: Point::new(nth % 3, nth / 3 % 3), z: nth / 9 });
/// let cube = Hull3::by_insertion(&lattice.collect::<Vec<_>>(), &mut NoTrace);
/// assert_eq!((cube.corners().len(), cube.triangles().len()), (8, 12));
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Hull3 {
    pub(super) corners: Vec<Point3>,
    triangles: Vec<[Point3; 3]>,
}

impl Hull3 {
    /// The hull by randomised incremental construction.
    ///
    /// Adds the points in random order. O(n log n) expected.
    #[doc(alias = "randomised incremental")]
    pub fn by_insertion(points: &[Point3], trace: &mut impl Trace) -> Self {
        Self::by(points, |cloud| incremental::hull(cloud, trace))
    }

    /// The hull by divide and conquer.
    ///
    /// Wraps a band round the hulls of the two halves. O(n log n).
    #[doc(alias = "divide and conquer")]
    pub fn by_halving(points: &[Point3], trace: &mut impl Trace) -> Self {
        Self::by(points, |cloud| divide::hull(cloud, trace))
    }

    /// In order. None lies within a face or an edge.
    pub fn corners(&self) -> &[Point3] {
        &self.corners
    }

    /// Counter-clockwise from outside, each with some area. A polygon has those of one side only.
    pub fn triangles(&self) -> &[[Point3; 3]] {
        &self.triangles
    }

    fn by(points: &[Point3], method: impl FnOnce(&PerturbedPoints) -> Surface) -> Self {
        let mut points = points.to_vec();
        points.sort_unstable();
        points.dedup();
        let cloud = PerturbedPoints(
            points.iter().map(|it| [it.foot.x, it.foot.y, it.z].map(i64::from)).collect(),
        );
        let mut facets = facets::facets(&cloud, method(&cloud).triangles());
        if facets.len() == 2 {
            facets.pop_first();
        }
        let fans =
            facets.iter().flat_map(|(&normal, corners)| facets::fan(&cloud, normal, corners));
        let triangles: Vec<_> = fans.map(|face| face.map(|it| points[it as usize])).collect();
        let ends = [points.first(), points.last()].into_iter().flatten();
        let mut corners: Vec<Point3> = triangles.iter().flatten().chain(ends).copied().collect();
        corners.sort_unstable();
        corners.dedup();
        Self { corners, triangles }
    }
}

/// The Delaunay triangles, counter-clockwise, as the underside of the hull of the points lifted to the
/// bowl z = x² + y² (Brown 1979). A plane cuts the bowl above a circle, so a face with no point below it
/// has an empty circle. O(n log n) expected.
///
/// ```
/// use wiggle_room::geometry::{NoTrace, Point, delaunay_by_lifting};
///
/// let points = [(0, 0), (6, 0), (3, 6), (3, 2)].map(|(x, y)| Point::new(x, y));
/// assert_eq!(delaunay_by_lifting(&points, &mut NoTrace).len(), 3);
/// ```
pub fn delaunay_by_lifting(points: &[Point], trace: &mut impl Trace) -> Vec<[Point; 3]> {
    let points = sorted_distinct(points);
    let lifted = |it: &Point| [it.x.into(), it.y.into(), it.squared_distance(Point::ORIGIN)];
    let cloud = PerturbedPoints(points.iter().map(lifted).collect());
    let facets = facets::facets(&cloud, incremental::hull(&cloud, trace).triangles());
    let underside = facets.iter().filter(|(normal, _)| normal[2] < 0);
    let fans = underside.flat_map(|(&normal, corners)| facets::fan(&cloud, normal, corners));
    fans.map(|[a, b, c]| [a, c, b].map(|corner| points[corner as usize])).collect()
}
