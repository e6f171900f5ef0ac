//! One point, line, arc or polygon of the input.

use crate::geometry::{FillRule, NoTrace, Point, PolygonSet, Segment, Vector, ring};
use crate::planning::limits;

#[derive(Clone, Debug, PartialEq, Hash)]
pub(crate) struct Shape {
    pub form: Form,
    /// A polygon has its outer ring and its holes, with no closing corner. All others have one list.
    pub rings: Vec<Vec<Point>>,
    /// The z of a point, in ticks.
    pub height: i32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Form {
    Point,
    /// Two or more points.
    Line,
    /// Three points.
    Arc,
    Polygon,
}

impl Shape {
    pub fn new(form: Form, points: impl Into<Vec<Point>>) -> Self {
        Self { form, rings: vec![points.into()], height: 0 }
    }

    pub fn polygon<'a>(rings: impl IntoIterator<Item = &'a [Point]>) -> Self {
        let rings = rings.into_iter().map(<[Point]>::to_vec).collect();
        Self { form: Form::Polygon, rings, height: 0 }
    }

    /// What it covers by the even-odd rule, if it is a polygon.
    pub(super) fn filled(&self) -> Option<PolygonSet> {
        let fill = || PolygonSet::fill(&self.rings, FillRule::EvenOdd, &mut NoTrace);
        (self.form == Form::Polygon).then(fill)
    }

    /// Unless it would leave the world.
    pub(super) fn shift(&mut self, offset: Vector) {
        let fits =
            |corner: Point| corner.checked_add(offset).is_ok_and(|it| limits::world().contains(it));
        if self.corners().all(fits) {
            self.rings.iter_mut().flatten().for_each(|corner| *corner = *corner + offset);
        }
    }

    pub fn corners(&self) -> impl Iterator<Item = Point> {
        self.rings.iter().flatten().copied()
    }

    /// A point is a segment of no length.
    pub fn segments(&self) -> Vec<Segment> {
        match self.form {
            Form::Point | Form::Polygon => {
                self.rings.iter().flat_map(|it| ring::edges(it)).collect()
            }
            Form::Line | Form::Arc => {
                self.rings[0].windows(2).map(|it| Segment::new(it[0], it[1])).collect()
            }
        }
    }
}

impl From<Segment> for Shape {
    fn from(Segment { from, to }: Segment) -> Self {
        Self::new(Form::Line, [from, to])
    }
}
