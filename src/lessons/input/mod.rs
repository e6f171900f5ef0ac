//! What a lesson is given, and the ways in which lessons read it.

mod diet;
mod edit;
mod question;
mod random;
mod text;

use std::path::Path;

pub(crate) use diet::Diet;
#[cfg(feature = "game")]
pub(crate) use edit::Handle;
pub(super) use question::Search;
pub(crate) use question::{Question, Reach};

use crate::formats::{FileError, read_text};
use crate::geometry::{
    Arc, FillRule, Hull, NoTrace, PlanarMap, Point, Point3, PolygonSet, Rect, Segment, Vector,
    ring, uncross, union_all,
};
use crate::level::TextError;
use crate::planning::limits;

/// Some geometries, and perhaps a query about them.
#[derive(Clone, Debug, Default, PartialEq, Hash)]
pub struct Input {
    pub(crate) entries: Vec<Entry>,
    pub(crate) query: Option<Shape>,
    pub(crate) reach: Option<Reach>,
}

/// The geometry of one line of a file. Where a lesson takes two operands, each is an entry.
#[derive(Clone, Debug, Default, PartialEq, Hash)]
pub(crate) struct Entry {
    line: Option<usize>,
    pub(crate) shapes: Vec<Shape>,
}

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

impl Input {
    /// Reads one WKT geometry a line, `CIRCULARSTRING`s too. Blank lines are skipped.
    pub fn from_wkt(text: &str) -> Result<Self, TextError> {
        Ok(Self { entries: text::read_entries(text)?, ..Self::default() })
    }

    /// The same from a file, in any encoding that a level may have.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, FileError> {
        let path = path.as_ref();
        Self::from_wkt(&read_text(path)?).map_err(|fault| FileError::new(path, fault))
    }

    /// The same input, with one WKT geometry as the query.
    pub fn with_query(self, wkt: &str) -> Result<Self, TextError> {
        match <[Shape; 1]>::try_from(
            text::read_shapes(wkt).map_err(|why| TextError::new(None, why))?,
        ) {
            Ok([query]) => Ok(Self { query: Some(query), ..self }),
            Err(_) => Err(TextError::new(None, "a query is one point, line or polygon")),
        }
    }

    pub(crate) fn shapes(&self) -> impl Iterator<Item = &Shape> {
        self.entries.iter().flat_map(|entry| &entry.shapes)
    }

    /// Whatever is given, its corners are points.
    pub(crate) fn points(&self) -> Vec<Point> {
        self.shapes().flat_map(Shape::corners).collect()
    }

    /// The box round it and its query.
    pub(crate) fn bounds(&self) -> Option<Rect> {
        Rect::around(self.shapes().chain(&self.query).flat_map(Shape::corners))
    }

    pub(super) fn segments(&self) -> Result<Vec<Segment>, TextError> {
        self.each(Entry::segments).map(|lists| lists.concat())
    }

    /// Cut where they meet, so that they share only ends.
    pub(super) fn uncrossed_segments(&self) -> Result<Vec<Segment>, TextError> {
        Ok(uncross(&self.segments()?))
    }

    /// A point with no z has 0.
    pub(super) fn raised_points(&self) -> Result<Vec<Point3>, TextError> {
        let points = self.each(|entry| {
            entry.only("POINT Z or a MULTIPOINT Z", |shape| {
                (shape.form == Form::Point)
                    .then(|| Point3 { foot: shape.rings[0][0], z: shape.height })
            })
        });
        Ok(points?.concat())
    }

    /// Horizontal segments, each from left to right. A point is one too.
    pub(super) fn rows(&self) -> Result<Vec<Segment>, TextError> {
        let rows = self.each(|entry| {
            entry.only("horizontal line", |shape| {
                let is_flat = |it: &Segment| it.from.y() == it.to.y();
                Some(shape.segments()).filter(|segments| segments.iter().all(is_flat))
            })
        });
        Ok(rows?.into_iter().flatten().flatten().map(Segment::rightward).collect())
    }

    /// Each is a polygon, or a line that is its diagonal.
    pub(super) fn rectangles(&self) -> Result<Vec<Rect>, TextError> {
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
    pub(super) fn lines(&self) -> Result<Vec<Segment>, TextError> {
        let lines = self.each(|entry| {
            entry.only("LINESTRING through two different points", |shape| {
                let is_sound = |lines: &Vec<Segment>| lines.iter().all(|it| it.from != it.to);
                Some(shape.segments()).filter(|lines| shape.form == Form::Line && is_sound(lines))
            })
        });
        Ok(lines?.concat().concat())
    }

    /// Each polygon as a face, and the map that they make.
    pub(super) fn faces(&self) -> Result<(Vec<PolygonSet>, PlanarMap), TextError> {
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

    pub(super) fn arcs(&self) -> Vec<Arc> {
        let arcs_of = |shape: &Shape| match (shape.form, &shape.rings[0][..]) {
            (Form::Arc, &[from, through, to]) => vec![Arc::new(from, through, to)],
            _ => shape.segments().into_iter().map(Arc::from).collect(),
        };
        self.shapes().flat_map(arcs_of).collect()
    }

    pub(super) fn each<T>(
        &self,
        read: impl Fn(&Entry) -> Result<T, TextError>,
    ) -> Result<Vec<T>, TextError> {
        self.entries.iter().map(read).collect()
    }

    /// A lesson's one or two operands. One that is missing is empty.
    pub(super) fn operands<T: Default, const N: usize>(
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
    pub(crate) fn of(shapes: impl IntoIterator<Item = Shape>) -> Self {
        Self { line: None, shapes: shapes.into_iter().collect() }
    }

    pub(in crate::lessons) fn fault(&self, cause: impl std::fmt::Display) -> TextError {
        TextError::new(self.line, cause)
    }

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

impl Shape {
    pub fn new(form: Form, points: impl Into<Vec<Point>>) -> Self {
        Self { form, rings: vec![points.into()], height: 0 }
    }

    pub fn polygon<'a>(rings: impl IntoIterator<Item = &'a [Point]>) -> Self {
        let rings = rings.into_iter().map(<[Point]>::to_vec).collect();
        Self { form: Form::Polygon, rings, height: 0 }
    }

    /// What it covers by the even-odd rule, if it is a polygon.
    fn filled(&self) -> Option<PolygonSet> {
        let fill = || PolygonSet::fill(&self.rings, FillRule::EvenOdd, &mut NoTrace);
        (self.form == Form::Polygon).then(fill)
    }

    /// Unless it would leave the world.
    fn shift(&mut self, offset: Vector) {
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
