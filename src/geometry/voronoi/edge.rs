//! The shape of an edge, and the clearance along it.

use glam::DVec2;

use super::Site;
use crate::geometry::{Point, Segment, TICKS_PER_UNIT};

/// A circle with no site inside it. Its radius is the clearance at its centre.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct EmptyCircle {
    /// In ticks.
    pub(crate) centre: DVec2,
    /// In ticks.
    pub(crate) radius: f64,
}

impl EmptyCircle {
    /// The centre in world units.
    pub fn centre(self) -> [f64; 2] {
        (self.centre / TICKS_PER_UNIT).into()
    }

    /// The radius in world units.
    pub fn radius(self) -> f64 {
        self.radius / TICKS_PER_UNIT
    }
}

/// A stretch of positions that are equally far from two sites, and no nearer to any other.
///
/// Along an edge the clearance has no peak: it falls, rises, or does first one and then the other.
#[derive(Clone, Copy, Debug)]
pub struct VoronoiEdge {
    sites: [Site; 2],
    shape: Shape,
    /// A position on the edge is named by how far it lies from `origin` in the direction `axis`.
    origin: DVec2,
    axis: DVec2,
    /// Those distances for the edge's start and end.
    pub(crate) span: [f64; 2],
}

/// In ticks.
#[derive(Clone, Copy, Debug)]
enum Shape {
    /// Straight, past a point site that lies `gap` beside the origin.
    PastPoint { gap: f64 },
    /// Straight, between two segments.
    BetweenSegments { clearance: f64, slope: f64 },
    /// Round a point site that lies `height` to the left of the origin. The axis is the segment.
    Parabola { height: f64 },
}

/// The greatest step of a polyline, in the hyperbolic angle under which the point site is passed.
/// It keeps the polyline, and its clearance, within 1% of the edge's clearance.
const STEP: f64 = 0.2;

impl VoronoiEdge {
    pub(super) fn new(sites: [Site; 2], ends: [EmptyCircle; 2]) -> Self {
        let edge = |shape, origin: DVec2, axis: DVec2| {
            let span = ends.map(|end| (end.centre - origin).dot(axis));
            Self { sites, shape, origin, axis, span }
        };
        match sites {
            [Site::Point(left), Site::Point(right)] => {
                let (left, right) = (left.to_ticks(), right.to_ticks());
                let (across, width) = (right - left).normalize_and_length();
                edge(Shape::PastPoint { gap: width / 2.0 }, left.midpoint(right), across.perp())
            }
            [Site::Segment(_), Site::Segment(_)] => {
                let (axis, length) = (ends[1].centre - ends[0].centre).normalize_and_length();
                let rise = ends[1].radius - ends[0].radius;
                let slope = if length > 0.0 { (rise / length).clamp(-1.0, 1.0) } else { 0.0 };
                let shape = Shape::BetweenSegments { clearance: ends[0].radius, slope };
                edge(shape, ends[0].centre, axis)
            }
            [Site::Point(point), Site::Segment(segment)]
            | [Site::Segment(segment), Site::Point(point)] => {
                let (axis, height) = axis_and_height(segment, point);
                if segment.side_of(point).is_eq() {
                    return edge(Shape::PastPoint { gap: 0.0 }, point.to_ticks(), axis.perp());
                }
                let origin = point.to_ticks() - height * axis.perp();
                // Where a parabola is steep, the clearance tells better where an end lies.
                let span = ends.map(|end| match (end.centre - origin).dot(axis) {
                    along if end.radius < height => along,
                    along => (height * (2.0 * end.radius - height)).sqrt().copysign(along),
                });
                Self { sites, shape: Shape::Parabola { height }, origin, axis, span }
            }
        }
    }

    /// Positions on it from its start to its end, close enough to draw it by.
    pub(crate) fn samples(&self) -> Vec<EmptyCircle> {
        self.stops().into_iter().map(|along| self.at(along)).collect()
    }

    /// The sites to its left and to its right.
    pub fn sites(&self) -> [Site; 2] {
        self.sites
    }

    /// Whether it is a parabola, as between a segment and a point that is not an end of it.
    pub fn is_parabolic(&self) -> bool {
        matches!(self.shape, Shape::Parabola { .. })
    }

    /// Whether it is the normal at a segment's end, between the segment and that end. The positions on
    /// it have only one nearest point.
    pub(crate) fn is_normal(&self) -> bool {
        matches!(self.shape, Shape::PastPoint { gap: 0.0 })
    }

    /// Its start and its end.
    pub fn ends(&self) -> [EmptyCircle; 2] {
        self.span.map(|along| self.at(along))
    }

    /// The position with the least clearance.
    pub fn narrowest(&self) -> EmptyCircle {
        self.at(self.narrowest_along())
    }

    /// The edge as a polyline from start to end, with the true clearance at each corner.
    ///
    /// It has no less clearance anywhere than [`narrowest`](Self::narrowest), and strays from the
    /// edge by at most 1% of the clearance. A parabola is replaced by its tangents, not by chords:
    /// those run inside the segment's cell, where the clearance is the height above the segment.
    pub fn polyline(&self) -> Vec<EmptyCircle> {
        let Shape::Parabola { height } = self.shape else { return self.samples() };
        let stops = self.stops();
        let where_tangents_meet = |pair: &[f64]| {
            self.above(pair[0].midpoint(pair[1]), (pair[0] * pair[1] / height + height) / 2.0)
        };
        let [start, end] = self.ends();
        [start].into_iter().chain(stops.windows(2).map(where_tangents_meet)).chain([end]).collect()
    }

    /// The start, the narrowest position and the end, with steps between them where the edge or its
    /// clearance bends.
    fn stops(&self) -> Vec<f64> {
        let [start, end] = self.span;
        let mut stops = vec![start];
        let narrowest = self.narrowest_along();
        for (from, to) in [(start, narrowest), (narrowest, end)] {
            if let Shape::PastPoint { gap: scale } | Shape::Parabola { height: scale } = self.shape
                && scale > 0.0
            {
                let [first, last] = [from, to].map(|along| (along / scale).asinh());
                let count = ((last - first).abs() / STEP).ceil();
                let stop = |step| scale * (first + (last - first) * f64::from(step) / count).sinh();
                stops.extend((1..count as u32).map(stop));
            }
            stops.extend((from != to).then_some(to));
        }
        if let [only] = stops[..] { vec![only; 2] } else { stops }
    }

    pub(crate) fn at(&self, along: f64) -> EmptyCircle {
        let on_axis = |radius| EmptyCircle { centre: self.origin + along * self.axis, radius };
        match self.shape {
            Shape::PastPoint { gap } => on_axis(DVec2::new(gap, along).length()),
            Shape::BetweenSegments { clearance, slope } => on_axis(clearance + slope * along),
            Shape::Parabola { height } => {
                self.above(along, (along * along / height + height) / 2.0)
            }
        }
    }

    /// How far along the edge a position on it lies. A position off the edge is taken to one on it.
    pub(crate) fn along(&self, position: DVec2) -> f64 {
        self.clamp((position - self.origin).dot(self.axis))
    }

    /// The stretch between two positions on it, in either direction.
    pub(crate) fn part(&self, from: f64, to: f64) -> Self {
        Self { span: [from, to], ..*self }
    }

    /// The stretches, at most two, with at least so many ticks of clearance.
    pub(crate) fn clipped(self, needed: f64) -> impl Iterator<Item = Self> {
        let [start, end] = self.span;
        let narrowest = self.narrowest_along();
        let is_wide = |along| self.at(along).radius >= needed;
        let last_wide_towards = |wide: f64| {
            self.clamp(match self.shape {
                Shape::PastPoint { gap } => (needed * needed - gap * gap).sqrt().copysign(wide),
                Shape::BetweenSegments { clearance, slope } => (needed - clearance) / slope,
                Shape::Parabola { height } => {
                    (height * (2.0 * needed - height)).sqrt().copysign(wide)
                }
            })
        };
        let parts = match is_wide(narrowest) {
            true => [Some(self), None],
            false => [
                is_wide(start).then(|| self.part(start, last_wide_towards(start))),
                is_wide(end).then(|| self.part(last_wide_towards(end), end)),
            ],
        };
        parts.into_iter().flatten()
    }

    /// In ticks.
    pub(crate) fn length(&self) -> f64 {
        let [start, end] = self.span.map(|along| match self.shape {
            Shape::Parabola { height } => {
                let slope = along / height;
                (slope * DVec2::new(1.0, slope).length() + slope.asinh()) * height / 2.0
            }
            _ => along,
        });
        (end - start).abs()
    }

    fn narrowest_along(&self) -> f64 {
        match self.shape {
            Shape::BetweenSegments { slope, .. } => self.clamp(f64::INFINITY.copysign(-slope)),
            _ => self.clamp(0.0),
        }
    }

    fn clamp(&self, along: f64) -> f64 {
        let [start, end] = self.span;
        along.max(start.min(end)).min(start.max(end))
    }

    fn above(&self, along: f64, height: f64) -> EmptyCircle {
        let centre = self.origin + along * self.axis + height * self.axis.perp();
        EmptyCircle { centre, radius: height }
    }
}

/// A segment's unit direction, and how far to its left a point lies.
fn axis_and_height(segment: Segment, point: Point) -> (DVec2, f64) {
    let (axis, length) = (segment.to.to_ticks() - segment.from.to_ticks()).normalize_and_length();
    (axis, segment.direction().cross(point - segment.from) as f64 / length)
}
