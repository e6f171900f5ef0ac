//! A convex hull as its lower and upper chain.

use super::akl_toussaint;
use super::convex_hull;

use crate::geometry::{ConvexPolygon, NoTrace, OutOfRange, Point, Segment, Trace, convex_sum};

/// The convex hull of some points: a polygon, a segment, a point or nothing.
///
/// Building it takes O(n log n). After that, [`contains`](Self::contains), [`chord`](Self::chord)
/// and [`overlaps`](Self::overlaps) take O(log n).
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Hull {
    pub(super) corners: Vec<Point>,
    /// The index of the greatest corner, where the lower chain ends and the upper one starts.
    pub(super) greatest: usize,
}

impl Hull {
    /// The hull of any points.
    pub fn around(points: &[Point]) -> Self {
        Self::from_corners(convex_hull(&akl_toussaint::outliers(points), &mut NoTrace))
    }

    /// The corners, counter-clockwise from the least. None is straight.
    pub fn corners(&self) -> &[Point] {
        &self.corners
    }

    /// The Minkowski sum, as [`convex_sum`] finds it. O(n + m).
    pub fn sum(&self, other: &Self, trace: &mut impl Trace) -> Result<Self, OutOfRange> {
        if self.corners.is_empty() || other.corners.is_empty() {
            return Ok(Self::default());
        }
        let [a, b] = [self, other].map(|hull| ConvexPolygon::from_hull(hull.corners.clone()));
        Ok(Self::from_corners(convex_sum(&a, &b, trace)?.corners().to_vec()))
    }

    fn from_corners(corners: Vec<Point>) -> Self {
        let greatest = (0..corners.len()).max_by_key(|&index| corners[index]).unwrap_or(0);
        Self { corners, greatest }
    }

    /// Indices count on round the hull.
    pub(super) fn corner(&self, index: usize) -> Point {
        self.corners[index % self.corners.len()]
    }

    pub(super) fn between(&self, from: usize, to: usize) -> Segment {
        Segment::new(self.corner(from), self.corner(to))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::point::CROSS_PRODUCTS;

    /// The most predicates that one of many questions takes, on a hull with so many corners.
    fn most_predicates(corners: i32, ask: impl Fn(&Hull, &Hull, Segment)) -> usize {
        let bowl = (0..corners).map(|nth| nth - corners / 2).map(|x| Point::new(x, x * x));
        let bowl: Vec<Point> = bowl.collect();
        let (hull, mut random) = (Hull::around(&bowl), fastrand::Rng::with_seed(1));
        assert_eq!(hull.corners().len(), bowl.len());
        let count = |_| {
            let [from, to] = [(); 2].map(|()| bowl[random.usize(..bowl.len())]);
            let near = Point::new(from.x, from.y + random.i32(-1..=1));
            // Upside down, it all but touches the bowl.
            let dome = bowl.iter().map(|&it| -it + near.to_vector() + near.to_vector());
            let dome = Hull::around(&dome.collect::<Vec<_>>());
            let before = CROSS_PRODUCTS.get();
            ask(&hull, &dome, Segment::new(near, to));
            CROSS_PRODUCTS.get() - before
        };
        (0..40).map(count).max().unwrap()
    }

    #[test]
    fn the_predicates_of_a_question_grow_with_the_logarithm() {
        for corners in [16_i32, 256, 4096, 32_768] {
            let levels = corners.ilog2() as usize;
            let counts = [
                (
                    most_predicates(corners, |hull, _, it| {
                        _ = hull.contains(it.from, &mut NoTrace)
                    }),
                    2,
                ),
                (most_predicates(corners, |hull, _, it| _ = hull.chord(it, &mut NoTrace)), 8),
                (
                    most_predicates(corners, |hull, dome, _| _ = hull.overlaps(dome, &mut NoTrace)),
                    4,
                ),
            ];
            println!("{corners} corners: {counts:?}");
            for (count, each_level) in counts {
                assert!(
                    (levels / 2..=each_level * levels + 10).contains(&count),
                    "{corners}: {counts:?}"
                );
            }
        }
    }
}
