//! The circle that touches three sites in counter-clockwise order.
//!
//! Since a segment site is one side of a segment, there is only one such circle. Each formula
//! serves both kinds of [`Number`], so none divides, and where a quadratic's root has two forms it
//! takes the one in which nothing cancels.

use glam::I64Vec2;

use super::sites::{Side, SiteId, Sites, cross_sign, dot_sign};
use crate::geometry::number::{Number, Pair};

/// The circle round `origin + offset / scale`.
pub(super) struct Circle<N> {
    pub(super) origin: I64Vec2,
    pub(super) offset: Pair<N>,
    pub(super) scale: N,
    /// The radius times `scale`. Left out if the circle passes through `origin`.
    pub(super) radius: Option<N>,
}

/// A side of a segment, as seen from a circle's origin.
struct Line<N> {
    normal: Pair<N>,
    /// How far the origin lies above it, times the normal's length.
    height: N,
}

impl<N: Number> Line<N> {
    fn new(sites: &Sites, side: Side, origin: I64Vec2) -> Self {
        let normal = Pair::whole(side.normal());
        let height = normal.dot(&Pair::whole(origin - sites.position(side.ends[0])));
        Self { normal, height }
    }

    fn normal_length(&self) -> N {
        self.normal.length_squared().sqrt()
    }
}

impl<N: Number> Circle<N> {
    pub(super) fn touching(sites: &Sites, [a, b, c]: [SiteId; 3]) -> Self {
        match [a, b, c].map(|site| sites.is_segment(site)) {
            [false, false, false] => Self::of_points([a, b, c].map(|point| sites.position(point))),
            [false, false, true] => Self::of_points_and_side(sites, a, b, sites.side(c)),
            [true, false, false] => Self::of_points_and_side(sites, b, c, sites.side(a)),
            [false, true, false] => Self::of_points_and_side(sites, c, a, sites.side(b)),
            [false, true, true] => Self::of_point_and_sides(sites, a, sites.side(b), sites.side(c)),
            [true, false, true] => Self::of_point_and_sides(sites, b, sites.side(c), sites.side(a)),
            [true, true, false] => Self::of_point_and_sides(sites, c, sites.side(a), sites.side(b)),
            [true, true, true] => Self::of_sides(sites, [a, b, c].map(|site| sites.side(site))),
        }
    }

    /// The square of the radius times `scale`.
    pub(super) fn radius_squared(&self) -> N {
        self.radius.as_ref().map_or_else(|| self.offset.length_squared(), N::squared)
    }

    /// The vector from a position to the centre, times `scale`.
    pub(super) fn centre_from(&self, position: I64Vec2) -> Pair<N> {
        if position == self.origin {
            return self.offset.clone();
        }
        self.offset.plus(&Pair::whole(self.origin - position).scaled(&self.scale))
    }

    fn through(origin: I64Vec2, offset: Pair<N>, scale: N) -> Self {
        Self { origin, offset, scale, radius: None }
    }

    fn of_points([origin, second, third]: [I64Vec2; 3]) -> Self {
        let (u, v) = (second - origin, third - origin);
        let [lift_u, lift_v] = [u, v].map(|chord| Pair::<N>::whole(chord).length_squared());
        let offset =
            Pair::whole(u.perp()).scaled(&lift_v).minus(&Pair::whole(v.perp()).scaled(&lift_u));
        Self::through(origin, offset, Pair::<N>::whole(u).cross(&Pair::whole(v)).doubled())
    }

    fn of_points_and_side(sites: &Sites, first: SiteId, second: SiteId, side: Side) -> Self {
        let (origin, other) = (sites.position(first), sites.position(second));
        if side.ends_at(first) {
            return Self::on_end_through_point(origin, side, other);
        }
        if side.ends_at(second) {
            return Self::on_end_through_point(other, side, origin);
        }
        // The centre lies t half chords to the left of the chord's middle, for the greater t with
        // rise² t² − 2 heights run t + span − heights² = 0.
        let chord = Pair::<N>::whole(other - origin);
        let [line, from_other] =
            [origin, other].map(|position| Line::<N>::new(sites, side, position));
        let heights = line.height.plus(&from_other.height);
        let span = line.normal.length_squared().times(&chord.length_squared());
        let lean = heights.times(&chord.cross(&line.normal));
        let root = span.times(&line.height).times(&from_other.height).sqrt().doubled();
        let (t, divisor) = if dot_sign(side.direction(), other - origin).is_lt() {
            (span.minus(&heights.squared()), lean.minus(&root))
        } else {
            (lean.plus(&root), chord.dot(&line.normal).squared())
        };
        Self::through(origin, chord.ahead_and_left(&divisor, &t), divisor.doubled())
    }

    fn of_point_and_sides(sites: &Sites, point: SiteId, first: Side, second: Side) -> Self {
        let origin = sites.position(point);
        let line = |side| Line::<N>::new(sites, side, origin);
        match (first.ends_at(point), second.ends_at(point)) {
            // Two segments meet here, and the circle in their corner has no size.
            (true, true) => Self::through(origin, Pair::whole(I64Vec2::ZERO), N::whole(1)),
            (true, false) => Self::on_end_touching_line(origin, first, &line(second)),
            (false, true) => Self::on_end_touching_line(origin, second, &line(first)),
            (false, false) => {
                let turns_left = cross_sign(first.normal(), second.normal()).is_gt();
                Self::between_lines(origin, &line(first), &line(second), turns_left)
            }
        }
    }

    /// A circle that touches a segment at its end has its centre on the normal there.
    fn on_end_through_point(end: I64Vec2, side: Side, point: I64Vec2) -> Self {
        let (normal, chord) = (Pair::<N>::whole(side.normal()), Pair::whole(point - end));
        Self::through(end, normal.scaled(&chord.length_squared()), normal.dot(&chord).doubled())
    }

    fn on_end_touching_line(end: I64Vec2, side: Side, line: &Line<N>) -> Self {
        let normal = Pair::<N>::whole(side.normal());
        let lengths = normal.length_squared().times(&line.normal.length_squared()).sqrt();
        Self::through(end, normal.scaled(&line.height), lengths.minus(&normal.dot(&line.normal)))
    }

    /// The difference of the unit normals points across the lines' bisector. How far the centre
    /// lies that way follows from the two heights, and how far along it from a quadratic.
    fn between_lines(origin: I64Vec2, first: &Line<N>, second: &Line<N>, turns_left: bool) -> Self {
        let (first_length, second_length) = (first.normal_length(), second.normal_length());
        // Each of these is what its name says for unit normals, times `unit`.
        let unit = first_length.times(&second_length);
        let across =
            first.normal.scaled(&second_length).minus(&second.normal.scaled(&first_length));
        let versine = unit.minus(&first.normal.dot(&second.normal));
        let sine = first.normal.cross(&second.normal);
        let [low, high] = [first.height.times(&second_length), second.height.times(&first_length)];
        let (heights, rise) = (high.plus(&low), high.minus(&low));

        let radicand = versine.times(&first.height).times(&second.height).doubled();
        let (lean, root) = (heights.times(&sine), unit.times(&radicand.sqrt()).doubled());
        let (along, divisor) = if turns_left {
            let constant = unit.times(&rise.squared()).doubled();
            (constant.minus(&versine.times(&heights.squared())), lean.plus(&root))
        } else {
            (lean.minus(&root), versine.clone())
        };
        let offset = across.ahead_and_left(&rise.times(&divisor), &along);
        Self::through(origin, offset, versine.times(&divisor).times(&unit).doubled())
    }

    /// Three linear equations, height + normal · centre = length × radius, by Cramer's rule.
    fn of_sides(sites: &Sites, sides: [Side; 3]) -> Self {
        let origin = sites.position(sides[0].ends[0]);
        let [a, b, c] = sides.map(|side| Line::<N>::new(sites, side, origin));
        let [length_a, length_b, length_c] = [&a, &b, &c].map(Line::normal_length);
        let [ab, bc, ca] = [(&a, &b), (&b, &c), (&c, &a)].map(|(u, v)| u.normal.cross(&v.normal));
        let scale = length_a.times(&bc).plus(&length_b.times(&ca)).plus(&length_c.times(&ab));
        // The origin lies on the first line, whose height so drops out.
        let radius = b.height.times(&ca).plus(&c.height.times(&ab));
        let from_b = c.normal.scaled(&length_a).minus(&a.normal.scaled(&length_c));
        let from_c = a.normal.scaled(&length_b).minus(&b.normal.scaled(&length_a));
        let turned = from_b.scaled(&b.height).plus(&from_c.scaled(&c.height));
        let offset = Pair { x: N::whole(0).minus(&turned.y), y: turned.x };
        Self { origin, offset, scale, radius: Some(radius) }
    }
}
