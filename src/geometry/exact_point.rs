//! The point where two segments cross, kept exactly.

use std::cmp::Ordering;

use super::{Point, Segment, TICKS_PER_UNIT};

/// A point with rational coordinates. Ordered as [`Point`] is.
#[derive(Clone, Copy, Debug)]
pub struct ExactPoint {
    /// The point is `floor + remainder / denominator`. Splitting off the whole ticks keeps every
    /// comparison within `i128`.
    floor: Point,
    remainder: [i64; 2],
    denominator: i64,
}

impl ExactPoint {
    /// The nearest grid point. Halves round up.
    pub fn rounded(self) -> Point {
        let [x, y] = self.remainder.map(|part| i32::from(part >= self.denominator - part));
        Point { x: self.floor.x + x, y: self.floor.y + y }
    }

    /// The same point, if it lies on the grid.
    pub fn on_grid(self) -> Option<Point> {
        (self.remainder == [0, 0]).then_some(self.floor)
    }

    /// The coordinates in world units.
    pub fn to_units(self) -> [f64; 2] {
        let fraction = self.remainder.map(|part| part as f64 / self.denominator as f64);
        ((self.floor.to_ticks() + glam::DVec2::from(fraction)) / TICKS_PER_UNIT).into()
    }

    pub(crate) fn is_end_of(self, segment: Segment) -> bool {
        self.on_grid().is_some_and(|point| point == segment.from || point == segment.to)
    }

    /// Where each segment passes through the inside of the other, if they do.
    pub(crate) fn crossing(a: Segment, b: Segment) -> Option<Self> {
        a.crosses(b).then(|| Self::on_line(a, b))
    }

    /// Where `a` reaches the endless line through `b`. It must do so, and not lie along it.
    pub(super) fn on_line(a: Segment, b: Segment) -> Self {
        let along = a.direction();
        let denominator = along.cross(b.direction()).abs();
        let t_numerator = i128::from((b.from - a.from).cross(b.direction()).abs());
        let divide = |extent: i64| {
            let numerator = i128::from(extent) * t_numerator;
            let whole = numerator.div_euclid(denominator.into());
            (whole as i32, (numerator - whole * i128::from(denominator)) as i64)
        };
        let (x, y) = (divide(along.x), divide(along.y));
        let floor = Point { x: a.from.x + x.0, y: a.from.y + y.0 };
        Self { floor, remainder: [x.1, y.1], denominator }
    }

    /// `Greater` if the point lies to the left, looking along the segment.
    pub(crate) fn side_of(self, segment: Segment) -> Ordering {
        let along = segment.direction();
        let [x, y] = self.remainder.map(i128::from);
        let whole = i128::from(along.cross(self.floor - segment.from));
        let fraction = i128::from(along.x) * y - i128::from(along.y) * x;
        (whole * i128::from(self.denominator) + fraction).cmp(&0)
    }
}

impl From<Point> for ExactPoint {
    fn from(floor: Point) -> Self {
        Self { floor, remainder: [0, 0], denominator: 1 }
    }
}

impl Ord for ExactPoint {
    fn cmp(&self, other: &Self) -> Ordering {
        let fractions = |axis: usize| {
            let ours = i128::from(self.remainder[axis]) * i128::from(other.denominator);
            ours.cmp(&(i128::from(other.remainder[axis]) * i128::from(self.denominator)))
        };
        let by_x = self.floor.x.cmp(&other.floor.x).then_with(|| fractions(0));
        by_x.then_with(|| self.floor.y.cmp(&other.floor.y)).then_with(|| fractions(1))
    }
}

impl PartialOrd for ExactPoint {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for ExactPoint {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for ExactPoint {}
