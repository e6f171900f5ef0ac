//! The ways in which lessons read their input, each with its complaint about what does not suit.

use super::{Entry, Form, Input, Shape};
use crate::geometry::{
    Arc, Hull, NoTrace, PlanarMap, Point, Point3, PolygonSet, Rect, Segment, ring, uncross,
    union_all,
};
use crate::level::TextError;

impl Input {
    pub(in crate::lessons) fn segments(&self) -> Result<Vec<Segment>, TextError> {
        self.each(Entry::segments).map(|lists| lists.concat())
    }

    /// Cut where they meet, so that they share only ends.
    pub(in crate::lessons) fn uncrossed_segments(&self) -> Result<Vec<Segment>, TextError> {
        Ok(uncross(&self.segments()?))
    }

    /// A point with no z has 0.
    pub(in crate::lessons) fn raised_points(&self) -> Result<Vec<Point3>, TextError> {
        let points = self.each(|entry| {
            entry.only("POINT Z or a MULTIPOINT Z", |shape| {
                (shape.form == Form::Point)
                    .then(|| Point3 { foot: shape.rings[0][0], z: shape.height })
            })
        });
        Ok(points?.concat())
    }

    /// Horizontal segments, each from left to right. A point is one too.
    pub(in crate::lessons) fn rows(&self) -> Result<Vec<Segment>, TextError> {
        let rows = self.each(|entry| {
            entry.only("horizontal line", |shape| {
                let is_flat = |it: &Segment| it.from.y() == it.to.y();
                Some(shape.segments()).filter(|segments| segments.iter().all(is_flat))
            })
        });
        Ok(rows?.into_iter().flatten().flatten().map(Segment::rightward).collect())
    }

    /// Each is a polygon, or a line that is its diagonal.
    pub(in crate::lessons) fn rectangles(&self) -> Result<Vec<Rect>, TextError> {
        let boxes = self.each(|entry| {
            entry.only("rectangle with its sides along the axes", |shape| {
                let bounds = Rect::around(shape.corners())?;
                let area = |corners: &[Point]| ring::double_area(corners).abs();
                let fills_it = match (shape.form, &shape.rings[..]) {
                    (Form::Polygon, [outer]) => area(outer) == area(&bounds.corners()),
                    (_, rings) => rings.concat().len() <= 2,
                };
                fills_it.then_some(bounds)
            })
        });
        Ok(boxes?.concat())
    }

    /// Endless lines, each through two points.
    pub(in crate::lessons) fn lines(&self) -> Result<Vec<Segment>, TextError> {
        let lines = self.each(|entry| {
            entry.only("LINESTRING through two different points", |shape| {
                let is_sound = |lines: &Vec<Segment>| lines.iter().all(|it| it.from != it.to);
                Some(shape.segments()).filter(|lines| shape.form == Form::Line && is_sound(lines))
            })
        });
        Ok(lines?.concat().concat())
    }

    /// Each polygon as a face, and the map that they make.
    pub(in crate::lessons) fn faces(&self) -> Result<(Vec<PolygonSet>, PlanarMap), TextError> {
        let faces =
            self.each(|entry| entry.only("POLYGON or a MULTIPOLYGON", Shape::filled))?.concat();
        let map = PlanarMap::new(&faces).map_err(|overlap| {
            let owners = || self.entries.iter().flat_map(|it| it.shapes.iter().map(move |_| it));
            let [first, second] =
                overlap.faces.map(|face| owners().nth(face).and_then(|it| it.line));
            let other = first.filter(|_| first != second);
            let other = other.map_or("another".to_owned(), |line| format!("that of line {line}"));
            TextError::new(second, format!("this polygon overlaps {other} near {}", overlap.near))
        })?;
        Ok((faces, map))
    }

    pub(in crate::lessons) fn arcs(&self) -> Vec<Arc> {
        let arcs_of = |shape: &Shape| match (shape.form, &shape.rings[0][..]) {
            (Form::Arc, &[from, through, to]) => vec![Arc::new(from, through, to)],
            _ => shape.segments().into_iter().map(Arc::from).collect(),
        };
        self.shapes().flat_map(arcs_of).collect()
    }

    pub(in crate::lessons) fn each<T>(
        &self,
        read: impl Fn(&Entry) -> Result<T, TextError>,
    ) -> Result<Vec<T>, TextError> {
        self.entries.iter().map(read).collect()
    }

    /// A lesson's one or two operands. One that is missing is empty.
    pub(in crate::lessons) fn operands<T: Default, const N: usize>(
        &self,
        read: impl Fn(&Entry) -> Result<T, TextError>,
    ) -> Result<[T; N], TextError> {
        if let Some(extra) = self.entries.get(N) {
            let wanted = if N == 1 { "one geometry" } else { "two geometries, one a line" };
            return Err(extra.fault(format!("this lesson takes {wanted}, and here is another")));
        }
        let mut operands = self.each(read)?.into_iter();
        Ok(std::array::from_fn(|_| operands.next().unwrap_or_default()))
    }
}

impl Entry {
    pub(in crate::lessons) fn segments(&self) -> Result<Vec<Segment>, TextError> {
        match self.shapes.iter().any(|shape| shape.form == Form::Arc) {
            true => Err(self.fault("only `arc-intersections` takes a CIRCULARSTRING")),
            false => Ok(self.shapes.iter().flat_map(Shape::segments).collect()),
        }
    }

    /// Fails if any shape is not of the kind that `read` takes.
    fn only<T>(&self, kind: &str, read: impl Fn(&Shape) -> Option<T>) -> Result<Vec<T>, TextError> {
        let all: Option<Vec<T>> = self.shapes.iter().map(read).collect();
        all.ok_or_else(|| self.fault(format!("expected a {kind}")))
    }

    /// What its polygons cover. One that crosses itself is filled by the even-odd rule.
    pub(in crate::lessons) fn area(&self) -> Result<PolygonSet, TextError> {
        Ok(union_all(self.only("POLYGON or a MULTIPOLYGON", Shape::filled)?, &mut NoTrace))
    }

    /// A convex polygon, a segment or a point.
    pub(in crate::lessons) fn convex(&self) -> Result<Hull, TextError> {
        let corners: Vec<Point> = self.shapes.iter().flat_map(Shape::corners).collect();
        let hull = Hull::around(&corners);
        let is_convex = match &self.shapes[..] {
            [] => true,
            [_] if hull.corners().len() < 3 => true,
            [Shape { form: Form::Polygon, rings, .. }] if rings.len() == 1 => {
                ring::double_area(&corners).abs() == ring::double_area(hull.corners())
            }
            _ => false,
        };
        is_convex
            .then_some(hull)
            .ok_or_else(|| self.fault("expected one convex polygon, with no holes"))
    }
}
