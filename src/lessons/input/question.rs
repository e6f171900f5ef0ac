//! What a lesson may be asked, and how it reads the query.

use glam::DVec2;

use super::{Form, Input, Reach, Shape};
use crate::geometry::{Point, Rect, Segment, TICKS_PER_UNIT};
use crate::lessons::figure::{Placed, grid_point};
use crate::level::TextError;

/// The query that a lesson takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Question {
    None,
    /// No geometry, but a count.
    Order,
    Point,
    /// Without one, the lesson gives its whole structure.
    OptionalPoint,
    PointOrLine,
    Box,
    /// The point comes with a [`Reach`].
    BoxOrPoint,
    /// A vertical segment, which may have no length.
    Vertical,
}

impl Reach {
    /// The longest radius, which spans the world.
    pub const LONGEST: u32 = 2_000_000_000;
}

/// What is asked of a tree of points.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::lessons) enum Search {
    Box(Rect),
    Nearest(Point, usize),
    /// The radius is in ticks.
    Within(Point, u32),
}

impl Question {
    pub fn has_geometry(self) -> bool {
        !matches!(self, Self::None | Self::Order)
    }

    fn missing(self) -> TextError {
        let advice = match self {
            Self::PointOrLine => {
                "'POINT (1 2)', or 'LINESTRING (0 0, 1 2)' with two different points"
            }
            Self::Box => "'POLYGON ((0 0, 4 0, 4 3, 0 3, 0 0))', or a box's diagonal as a line",
            Self::BoxOrPoint => {
                "'POLYGON ((0 0, 4 0, 4 3, 0 3, 0 0))', or 'POINT (1 2)' with --k or --radius"
            }
            Self::Vertical => "'LINESTRING (1 0, 1 2)', which must be vertical",
            _ => "'POINT (1 2)'",
        };
        TextError::new(None, format!("this lesson needs a query: --query {advice}"))
    }
}

impl Input {
    /// The same input, asking for the `k` nearest, or for a diagram of order `k`. It replaces a radius.
    pub fn with_k(self, k: usize) -> Self {
        Self { reach: Some(Reach::Count(k)), ..self }
    }

    /// The same input, asking for all within so many units of the query. It replaces a `k`.
    pub fn with_radius(self, radius: f64) -> Result<Self, TextError> {
        if radius.is_nan() || radius < 0.0 {
            return Err(TextError::new(None, "a radius is a number that is not negative"));
        }
        let ticks = (radius * TICKS_PER_UNIT).round().min(Reach::LONGEST.into()) as u32;
        Ok(Self { reach: Some(Reach::Radius(ticks)), ..self })
    }

    /// A count or a radius that would go unheard is a mistake.
    pub(in crate::lessons) fn check_reach(&self, question: Question) -> Result<(), TextError> {
        let cause = match (question, self.reach) {
            (_, Some(Reach::Count(0))) => "--k must be at least 1",
            (_, None) | (Question::BoxOrPoint, _) | (Question::Order, Some(Reach::Count(_))) => {
                return Ok(());
            }
            (_, Some(Reach::Count(_))) => "this lesson takes no --k",
            (_, Some(Reach::Radius(_))) => "this lesson takes no --radius",
        };
        Err(TextError::new(None, cause))
    }

    /// The query, if it is a point or a line through two points. A point is a segment of no length.
    pub(in crate::lessons) fn asked(&self, question: Question) -> Result<Segment, TextError> {
        match (self.query.as_ref().map(|query| (query.form, &query.rings[0][..])), question) {
            (Some((Form::Point, &[point])), _) => Ok(Segment::new(point, point)),
            (Some((Form::Line, &[from, to])), Question::PointOrLine) if from != to => {
                Ok(Segment::new(from, to))
            }
            (Some((Form::Line, &[from, to])), Question::Vertical) if from.x() == to.x() => {
                Ok(Segment::new(from.min(to), from.max(to)))
            }
            _ => Err(question.missing()),
        }
    }

    pub(in crate::lessons) fn asked_point_if_any(&self) -> Result<Option<Point>, TextError> {
        self.query.as_ref().map(|_| Ok(self.asked(Question::Point)?.from)).transpose()
    }

    /// The box round the query, whatever that is.
    pub(in crate::lessons) fn asked_box(&self) -> Result<Rect, TextError> {
        let corners = self.query.iter().flat_map(Shape::corners);
        Rect::around(corners).ok_or_else(|| Question::Box.missing())
    }

    /// A point with no reach asks for its nearest one.
    pub(in crate::lessons) fn asked_search(&self) -> Result<Search, TextError> {
        let bounds = self.asked_box().map_err(|_| Question::BoxOrPoint.missing())?;
        Ok(match (self.asks_a_point(), self.reach) {
            (false, _) => Search::Box(bounds),
            (true, None) => Search::Nearest(bounds.min(), 1),
            (true, Some(Reach::Count(k))) => Search::Nearest(bounds.min(), k),
            (true, Some(Reach::Radius(radius))) => Search::Within(bounds.min(), radius),
        })
    }

    /// For [`Question::Order`]: 2, unless another is asked for.
    pub(crate) fn asked_order(&self) -> usize {
        if let Some(Reach::Count(k)) = self.reach { k } else { 2 }
    }

    pub(crate) fn asks_a_point(&self) -> bool {
        self.query.as_ref().is_some_and(|query| query.form == Form::Point)
    }

    /// Makes the query one that the lesson takes and that a mouse can change: a box is held by its
    /// diagonal. One that is missing is put in the middle.
    pub(crate) fn fit_query(&mut self, question: Question) {
        if self.check_reach(question).is_err() {
            self.reach = None;
        }
        if self.query.is_none() && !matches!(question, Question::OptionalPoint) {
            self.switch_query();
        }
        if matches!(question, Question::Box | Question::Vertical) && self.asks_a_point() {
            self.switch_query();
        }
        let Ok(bounds) = self.asked_box() else { return };
        let is_taken = self.asked(question).is_ok();
        match question {
            Question::None | Question::Order => self.query = None,
            _ if is_taken => {}
            Question::Box | Question::BoxOrPoint => {
                self.query = Some(Segment::new(bounds.min(), bounds.max()).into());
            }
            Question::Vertical => {
                let top = Point::new(bounds.min().x(), bounds.max().y());
                self.query = Some(Segment::new(bounds.min(), top).into());
            }
            _ => self.query = Some(Shape::new(Form::Point, [bounds.centre()])),
        }
    }

    /// A point becomes a line through it, and a line a point. With no query, a point in the middle.
    pub(crate) fn switch_query(&mut self) {
        let bounds = self.bounds().unwrap_or(Rect::new(Point::ORIGIN, Point::ORIGIN));
        let reach = ((bounds.max().position() - bounds.min().position()) / 6.0).max(DVec2::ONE);
        let aside = |point: Point, side: f64| grid_point(point.position() + reach * side);
        self.query = Some(match self.query.as_ref().map(|query| &query.rings[0][..]) {
            Some(&[point]) => Segment::new(aside(point, -1.0), aside(point, 1.0)).into(),
            Some(&[from, to]) => Shape::new(Form::Point, [Rect::new(from, to).centre()]),
            _ => Shape::new(Form::Point, [bounds.centre()]),
        });
    }

    /// So that its middle comes to lie at a point.
    pub(crate) fn move_query(&mut self, to: Point) {
        if let (Ok(bounds), Some(query)) = (self.asked_box(), &mut self.query) {
            query.shift(to - bounds.centre());
        }
    }
}
