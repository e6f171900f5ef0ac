//! The oracle tries all pairs in floating point. On so small a grid, whatever does not touch is far apart.

use std::f64::consts::TAU;

use glam::DVec2;
use proptest::collection::vec;
use proptest::prelude::*;
use wiggle_room::geometry::{
    Arc, NoTrace, Point, Segment, TICKS_PER_UNIT, arc_intersections, orient, segment_intersections,
};

use crate::support::{for_all, grid};

const NEAR: f64 = 1e-6;

#[derive(Clone, Copy)]
enum Curve {
    Straight([DVec2; 2]),
    /// Its centre, where it starts, and how far it turns counter-clockwise.
    Round(DVec2, DVec2, f64),
}

impl Curve {
    fn of(arc: Arc) -> Self {
        let [from, through, to] =
            [arc.from, arc.through, arc.to].map(|it| DVec2::new(it.x().into(), it.y().into()));
        let (u, v) = (through - from, to - from);
        let centre =
            from + (u * v.length_squared() - v * u.length_squared()).perp() / (2.0 * u.perp_dot(v));
        let round = |start: DVec2, end: DVec2| {
            Self::Round(centre, start, (start - centre).angle_to_exactly(end - centre))
        };
        match orient(arc.from, arc.through, arc.to) as i8 {
            1 => round(from, to),
            -1 => round(to, from),
            _ if from == to && through != from => Self::Round(from.midpoint(through), from, TAU),
            _ => Self::Straight([from, to]),
        }
    }

    fn ends(self) -> Vec<DVec2> {
        match self {
            Self::Straight(ends) => ends.into(),
            Self::Round(.., TAU) => Vec::new(),
            Self::Round(centre, start, turn) => {
                vec![start, centre + DVec2::from_angle(turn).rotate(start - centre)]
            }
        }
    }

    fn holds(self, place: DVec2) -> bool {
        match self {
            _ if self.ends().iter().any(|end| end.distance(place) < NEAR) => true,
            Self::Straight([a, b]) => {
                (place - a).perp_dot(b - a).abs() < NEAR && (place - a).dot(place - b) < 0.0
            }
            Self::Round(centre, start, turn) => {
                (centre.distance(place) - centre.distance(start)).abs() < NEAR
                    && (start - centre).angle_to_exactly(place - centre) <= turn
            }
        }
    }

    /// Places among which are all where the two circles or lines meet.
    fn candidates(self, other: Self) -> Vec<DVec2> {
        let cut = |centre: DVec2, start: DVec2, foot: DVec2, along: DVec2| {
            let square = centre.distance_squared(start) - centre.distance_squared(foot);
            let half = if square < 1e-10 { 0.0 } else { square.sqrt() };
            vec![foot + along.normalize() * half, foot - along.normalize() * half]
        };
        match (self, other) {
            (Self::Straight([a, b]), Self::Straight([c, d])) => {
                vec![a + (b - a) * (c - a).perp_dot(d - c) / (b - a).perp_dot(d - c)]
            }
            (Self::Straight([a, b]), Self::Round(centre, start, _)) => cut(
                centre,
                start,
                a + (b - a) * (centre - a).dot(b - a) / a.distance_squared(b),
                b - a,
            ),
            (Self::Round(p, s, _), Self::Round(q, t, _)) if p.distance(q) > NEAR => {
                let share = 0.5
                    + (p.distance_squared(s) - q.distance_squared(t))
                        / (2.0 * p.distance_squared(q));
                cut(p, s, p.lerp(q, share), (q - p).perp())
            }
            _ => Vec::new(),
        }
    }
}

trait Turn {
    /// From 0 up to a full turn.
    fn angle_to_exactly(self, other: Self) -> f64;
}

impl Turn for DVec2 {
    fn angle_to_exactly(self, other: Self) -> f64 {
        self.perp_dot(other).atan2(self.dot(other)).rem_euclid(TAU)
    }
}

fn all_pairs(arcs: &[Arc]) -> Vec<(DVec2, Vec<usize>)> {
    let (curves, mut meetings): (Vec<Curve>, Vec<(DVec2, _)>) =
        (arcs.iter().copied().map(Curve::of).collect(), Vec::new());
    for (i, a) in curves.iter().enumerate() {
        for (_, b) in curves.iter().enumerate().filter(|&(j, _)| j != i) {
            for place in [a.candidates(*b), a.ends()].concat() {
                if a.holds(place)
                    && b.holds(place)
                    && meetings.iter().all(|known| known.0.distance(place) > NEAR)
                {
                    meetings.push((
                        place,
                        (0..curves.len()).filter(|&nth| curves[nth].holds(place)).collect(),
                    ));
                }
            }
        }
    }
    meetings
}

#[test]
fn the_sweep_finds_the_meetings_that_all_pairs_find_at_any_scale() {
    let arc = |cells| {
        let points = [(); 3].map(|()| grid::point(cells, 1));
        (points, 0..4).prop_map(|([from, through, to], kind)| {
            Arc::new(from, through, if kind == 3 { from } else { to })
        })
    };
    for_all(600, (2..=4).prop_flat_map(|cells| vec(arc(cells), 0..=6)), |arcs| {
        let expected = all_pairs(&arcs);
        for scale in [1000, Point::LIMIT / 4] {
            let scaled = |it: Point| Point::new(it.x() * scale, it.y() * scale);
            let input: Vec<Arc> = arcs
                .iter()
                .map(|it| Arc::new(scaled(it.from), scaled(it.through), scaled(it.to)))
                .collect();
            let found = arc_intersections(&input, &mut NoTrace);
            assert_eq!(found.len(), expected.len(), "{arcs:?}: {found:?} are not {expected:?}");
            assert!(found.is_sorted_by(|a, b| a.place <= b.place));
            for meeting in found {
                let place = DVec2::from(meeting.place) * TICKS_PER_UNIT / f64::from(scale);
                assert!(
                    expected
                        .iter()
                        .any(|(at, met)| at.distance(place) < NEAR && *met == meeting.arcs),
                    "{arcs:?}"
                );
            }
        }
    });
}

#[test]
fn straight_arcs_meet_as_segments_do() {
    for_all(300, grid::segments(0..9, 4, 1), |segments| {
        let arcs: Vec<Arc> = segments.iter().copied().map(Arc::from).collect();
        let found = arc_intersections(&arcs, &mut NoTrace).into_iter().map(|it| it.arcs);
        assert!(
            found.eq(segment_intersections(&segments, &mut NoTrace)
                .into_iter()
                .map(|it| it.segments))
        );
    });
}

#[test]
fn one_tick_parts_a_touch_from_a_miss_and_from_two_crossings() {
    let far = Point::LIMIT / 2;
    let circle =
        |left, right| Arc::new(Point::new(left, 0), Point::new(right, 0), Point::new(left, 0));
    let count = |gap| arc_intersections(&[circle(-far, 0), circle(gap, far)], &mut NoTrace).len();
    assert_eq!([1, 0, -1].map(count), [0, 1, 2]);
    let all_but_straight = Arc::new(Point::new(-far, 0), Point::new(0, 1), Point::new(far, 0));
    let level = |y| Segment::new(Point::new(-far, y), Point::new(far, y)).into();
    assert_eq!(
        [2, 1, 0].map(|y| arc_intersections(&[all_but_straight, level(y)], &mut NoTrace).len()),
        [0, 1, 2]
    );
}
