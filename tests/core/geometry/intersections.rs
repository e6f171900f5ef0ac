use std::collections::{BTreeMap, BTreeSet};

use proptest::collection::vec;
use proptest::prelude::*;
use wiggle_room::geometry::{
    NoTrace, Point, Segment, orthogonal_intersections, red_blue_intersections,
    segment_intersections,
};

use crate::support::{for_all, grid};

/// A point as whole numbers (x, y, divisor) in lowest terms.
type Fraction = [i64; 3];

fn crossing(a: Segment, b: Segment) -> Fraction {
    let [p, q, r, s] = [a.from, a.to, b.from, b.to].map(|end| [end.x(), end.y()].map(i64::from));
    let cross =
        |u: [i64; 2], v: [i64; 2]| (v[0] - u[0]) * (s[1] - r[1]) - (v[1] - u[1]) * (s[0] - r[0]);
    let (part, whole) = (cross(p, r), cross(p, q));
    let terms = [p[0] * whole + (q[0] - p[0]) * part, p[1] * whole + (q[1] - p[1]) * part, whole];
    let common = (1..=whole.abs()).rfind(|factor| terms.iter().all(|term| term % factor == 0));
    terms.map(|term| term / common.unwrap() * whole.signum())
}

fn all_pairs(segments: &[Segment]) -> BTreeSet<(Fraction, Vec<usize>)> {
    let mut meetings: BTreeMap<Fraction, BTreeSet<usize>> = BTreeMap::new();
    for (i, &a) in segments.iter().enumerate() {
        for (j, &b) in segments.iter().enumerate().filter(|&(j, _)| i != j) {
            let touching = [a.from, a.to].into_iter().filter(|&end| b.contains(end));
            let touching = touching.map(|end| [end.x().into(), end.y().into(), 1]);
            for point in touching.chain(a.crosses(b).then(|| crossing(a, b))) {
                meetings.entry(point).or_default().extend([i, j]);
            }
        }
    }
    meetings.into_iter().map(|(point, met)| (point, met.into_iter().collect())).collect()
}

#[test]
fn the_sweep_finds_the_meetings_that_all_pairs_find_at_any_scale() {
    for_all(1000, grid::segments(0..14, 5, 1), |segments| {
        let mut expected: Vec<_> = all_pairs(&segments).into_iter().collect();
        expected
            .sort_by(|(a, _), (b, _)| (a[0] * b[2], a[1] * b[2]).cmp(&(b[0] * a[2], b[1] * a[2])));

        for scale in [1, Point::LIMIT / 5] {
            let scaled = |end: Point| Point::new(end.x() * scale, end.y() * scale);
            let input: Vec<_> =
                segments.iter().map(|s| Segment::new(scaled(s.from), scaled(s.to))).collect();
            let found = segment_intersections(&input, &mut NoTrace);
            assert_eq!(found.len(), expected.len());
            for (meeting, ([x, y, divisor], met)) in found.iter().zip(&expected) {
                let round = |term: i64| {
                    (2 * term * i64::from(scale) + divisor).div_euclid(2 * divisor) as i32
                };
                assert_eq!(meeting.point.rounded(), Point::new(round(*x), round(*y)));
                assert_eq!(&meeting.segments, met);
            }
        }
    });
}

#[test]
fn red_meets_blue_where_a_pair_of_both_colours_does() {
    for_all(1000, [(); 2].map(|()| grid::segments(0..6, 4, 1)), |[red, blue]| {
        let mut expected: Vec<Vec<usize>> =
            all_pairs(&[&red[..], &blue].concat()).into_iter().map(|it| it.1).collect();
        expected.retain(|met| met[0] < red.len() && met[met.len() - 1] >= red.len());
        let found = red_blue_intersections(&red, &blue, &mut NoTrace);
        assert!(found.is_sorted_by(|a, b| a.point < b.point));
        let mut found: Vec<Vec<usize>> =
            found.into_iter().map(|meeting| meeting.segments).collect();
        [&mut found, &mut expected].into_iter().for_each(|lists| lists.sort());
        assert_eq!(found, expected);
    });
}

#[test]
fn range_queries_find_what_all_pairs_find_along_the_axes() {
    let segment = (grid::point(5, 1), 0..=5, any::<bool>()).prop_map(|(from, end, is_level)| {
        Segment::new(
            from,
            if is_level { Point::new(end, from.y()) } else { Point::new(from.x(), end) },
        )
    });
    for_all(2000, vec(segment, 0..12), |mut segments| {
        let expected =
            all_pairs(&segments).into_iter().map(|([x, y, _], _)| Point::new(x as i32, y as i32));
        assert_eq!(orthogonal_intersections(&segments, &mut NoTrace), Ok(expected.collect()));
        segments.push(Segment::new(Point::ORIGIN, Point::new(1, 1)));
        assert_eq!(
            orthogonal_intersections(&segments, &mut NoTrace).unwrap_err().0,
            segments.len() - 1
        );
    });
}
