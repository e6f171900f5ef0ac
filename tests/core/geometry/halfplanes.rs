use proptest::prelude::*;
use wiggle_room::geometry::{
    ConvexRegion, Hull, NoTrace, Point, Rect, Segment, TICKS_PER_UNIT, dual_line, dual_point,
};

use crate::support::{at, for_all, grid};

/// A point as whole numbers (x, y, divisor), with a positive divisor.
type Fraction = [i128; 3];

/// ax + by + c, which is positive to the left.
fn equation(Segment { from, to }: Segment) -> [i128; 3] {
    let [x, y, u, v] = [from.x(), from.y(), to.x(), to.y()].map(i128::from);
    [y - v, u - x, x * v - y * u]
}

/// The crossings of all pairs of lines that every half-plane holds, each once, in ticks and sorted.
pub fn feasible_crossings(lines: &[Segment]) -> Vec<[f64; 2]> {
    let lines: Vec<[i128; 3]> = lines.iter().copied().map(equation).collect();
    let crossing = |&[a, b, c]: &[i128; 3], &[d, e, f]: &[i128; 3]| -> Fraction {
        [b * f - c * e, c * d - a * f, a * e - b * d]
    };
    let is_feasible =
        |&[x, y, w]: &Fraction| w > 0 && lines.iter().all(|[a, b, c]| a * x + b * y + c * w >= 0);
    let crossings =
        lines.iter().flat_map(|a| lines.iter().map(move |b| crossing(a, b))).filter(is_feasible);
    let mut places: Vec<[f64; 2]> =
        crossings.map(|[x, y, w]| [x, y].map(|it| it as f64 / w as f64)).collect();
    places.sort_by(|a, b| a.partial_cmp(b).unwrap());
    places.dedup();
    places
}

/// `scale` ticks of the region are one of the expected places.
#[track_caller]
pub fn assert_corners(region: &ConvexRegion, scale: i32, expected: &[[f64; 2]]) {
    let corners: Vec<[f64; 2]> = region
        .corners()
        .iter()
        .map(|it| it.map(|x| x * TICKS_PER_UNIT / f64::from(scale)))
        .collect();
    let is_near = |a: &[f64; 2], b: &[f64; 2]| (a[0] - b[0]).hypot(a[1] - b[1]) < 1e-9;
    let are_all_there =
        expected.iter().all(|place| corners.iter().any(|corner| is_near(corner, place)));
    assert!(corners.len() == expected.len() && are_all_there, "{corners:?} are not {expected:?}");
    if region.is_bounded() && corners.len() > 2 {
        let turn = |nth: usize| {
            let [a, b, c] = [0, 1, 2].map(|step| corners[(nth + step) % corners.len()]);
            (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
        };
        assert!(
            (0..corners.len()).all(|nth| turn(nth) > 0.0) && is_near(&corners[0], &expected[0])
        );
    }
}

pub fn edges_round(corners: &[Point]) -> Vec<Segment> {
    corners.iter().zip(corners.iter().cycle().skip(1)).map(|(&a, &b)| Segment::new(a, b)).collect()
}

#[test]
fn both_methods_find_the_crossings_that_all_half_planes_hold_at_any_scale() {
    // No two lines of this grid cross outside it.
    let frame = Rect::new(Point::new(-200, -200), Point::new(200, 200));
    let mut kinds = [0; 4];
    let scenes = (1..=4).prop_flat_map(|cells| {
        let point = grid::point(cells, 1);
        (grid::segments(0..7, cells, 1), proptest::option::of(point.clone()), point)
    });
    for_all(6000, scenes, |(mut lines, inside, point)| {
        if let Some(inside) = inside {
            let facing =
                |it: Segment| wiggle_room::geometry::orient(it.from, it.to, inside).is_ge();
            lines
                .iter_mut()
                .for_each(|it| *it = if facing(*it) { *it } else { Segment::new(it.to, it.from) });
        }
        let (corners, framed) = (
            feasible_crossings(&lines),
            feasible_crossings(&[lines.clone(), edges_round(&frame.corners())].concat()),
        );
        kinds[if framed != corners { 3 } else { corners.len().div_ceil(2).min(2) }] += 1;
        for method in [ConvexRegion::by_duality, ConvexRegion::by_halving] {
            for scale in [1, Point::LIMIT / 4] {
                let scaled = |it: Point| Point::new(it.x() * scale, it.y() * scale);
                let input: Vec<_> =
                    lines.iter().map(|it| Segment::new(scaled(it.from), scaled(it.to))).collect();
                let region = method(&input, &mut NoTrace);
                assert_eq!(
                    (region.is_empty(), region.is_bounded()),
                    (framed.is_empty(), framed == corners),
                    "{lines:?}"
                );
                assert_corners(&region, scale, &corners);
            }
            let region = method(&lines, &mut NoTrace);
            assert_corners(&region.clipped(frame), 1, &framed);
            let holds = |&line| matches!(equation(line), [a, b, c] if a * i128::from(point.x()) + b * i128::from(point.y()) + c >= 0);
            assert_eq!(region.contains(point), lines.iter().all(holds));
        }
    });
    assert!(
        kinds.iter().all(|&count| count > 100),
        "empty, flat, bounded and unbounded: {kinds:?}"
    );
}

#[test]
fn no_line_leaves_the_plane_one_leaves_half_and_two_may_leave_a_line_or_nothing() {
    let along = |y, [from, to]: [i32; 2]| Segment::new(Point::new(from, y), Point::new(to, y));
    let (floor, same, lower) = (along(0, [0, 1]), along(0, [1, 0]), along(-1, [1, 0]));
    for method in [ConvexRegion::by_duality, ConvexRegion::by_halving] {
        let holds = |lines: &[Segment]| {
            [-1, 0, 1].map(|y| method(lines, &mut NoTrace).contains(Point::new(7, y)))
        };
        assert_eq!([holds(&[]), holds(&[floor])], [[true; 3], [false, true, true]]);
        assert_eq!(
            [holds(&[floor, same]), holds(&[floor, lower])],
            [[false, true, false], [false; 3]]
        );
    }
    assert!(ConvexRegion::of_hull(&Hull::default()).is_empty());
}

#[test]
fn two_lines_through_a_point_have_their_dual_points_on_its_dual_line() {
    let through = |x, y| dual_point(Segment::new(at(x, y), at(2.0, 1.0)));
    assert_eq!([through(0.0, 0.0), through(6.0, 0.0)], [Some([0.5, 0.0]), Some([-0.25, 1.5])]);
    assert_eq!((dual_line(at(2.0, 1.0)), through(2.0, 5.0)), ([-2.0, 1.0], None));
}
