use i_overlay::core::fill_rule::FillRule as TheirFill;
use i_overlay::core::overlay_rule::OverlayRule;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use wiggle_room::geometry::{
    FillRule, Hull, NoTrace, Point, PolygonSet, Step, Triangulation, union_all, union_by_halving,
};

use super::oracle::{assert_same_area, assert_tidy, in_units, overlay};
use crate::support::curves::moved;
use crate::support::{for_all, grid};

const UNIT: i32 = 100_000;

fn tangles(cells: i32, spacing: i32) -> impl Strategy<Value = Vec<Vec<Point>>> {
    vec(grid::tangle(cells, spacing), 1..4)
}

pub fn filled(rings: &[Vec<Point>]) -> PolygonSet {
    PolygonSet::fill(rings, FillRule::NonZero, &mut NoTrace)
}

#[test]
fn both_fill_rules_agree_with_i_overlay() {
    for_all(500, tangles(6, UNIT), |rings| {
        for (ours, theirs) in
            [(FillRule::NonZero, TheirFill::NonZero), (FillRule::EvenOdd, TheirFill::EvenOdd)]
        {
            let result = PolygonSet::fill(&rings, ours, &mut NoTrace);
            assert_tidy(&result);
            assert_same_area(
                &result,
                &overlay(&in_units(&rings), &Vec::new(), OverlayRule::Subject, theirs),
            );
        }
    });
}

#[test]
fn union_intersection_and_difference_agree_with_i_overlay() {
    for_all(500, [tangles(5, UNIT), tangles(5, UNIT)], |[a, b]| {
        let (ours_a, ours_b) = (filled(&a), filled(&b));
        for (result, rule) in [
            (ours_a.union(&ours_b, &mut NoTrace), OverlayRule::Union),
            (ours_a.intersection(&ours_b, &mut NoTrace), OverlayRule::Intersect),
            (ours_a.difference(&ours_b, &mut NoTrace), OverlayRule::Difference),
        ] {
            assert_tidy(&result);
            assert_same_area(
                &result,
                &overlay(&in_units(&a), &in_units(&b), rule, TheirFill::NonZero),
            );
        }
    });
}

#[test]
fn rounding_makes_no_crossing_where_the_whole_input_spans_a_few_ticks_or_the_whole_range() {
    let spacing = select(vec![1, 1, 3, Point::LIMIT / 12]);
    for_all(1000, spacing.prop_flat_map(|spacing| tangles(12, spacing)), |rings| {
        assert_tidy(&filled(&rings));
    });
}

#[test]
fn the_union_of_many_agrees_with_i_overlay() {
    for_all(30, vec((grid::outline(4, UNIT), grid::point(8, UNIT)), 60), |shapes| {
        let shapes = Vec::from_iter(shapes.iter().map(|(it, by)| filled(&[moved(it, *by)])));
        let rings = in_units(shapes.iter().flat_map(PolygonSet::rings));
        let expected = overlay(&rings, &Vec::new(), OverlayRule::Subject, TheirFill::NonZero);
        for united in [union_by_halving(&shapes, &mut NoTrace), union_all(shapes, &mut NoTrace)] {
            assert_tidy(&united);
            assert_same_area(&united, &expected);
        }
    });
}

#[test]
fn the_contour_of_grown_convex_obstacles_has_at_most_6n_minus_12_crossings() {
    let mut most = 0;
    for_all(40, (grid::outline(5, UNIT), vec(grid::outline(3, UNIT), 25)), |(robot, obstacles)| {
        let robot = Hull::around(&robot);
        let grown = |cell: i32| {
            let obstacle = moved(
                &obstacles[cell as usize],
                Point::new(cell % 5 * 4 * UNIT, cell / 5 * 4 * UNIT),
            );
            filled(&[Hull::around(&obstacle).sum(&robot, &mut NoTrace).unwrap().corners().to_vec()])
        };
        let shapes: Vec<PolygonSet> = (0..25).map(grown).collect();
        let is_given = |corner: &&Point| {
            shapes.iter().flat_map(PolygonSet::rings).any(|ring| ring.contains(corner))
        };
        let contour = union_by_halving(&shapes, &mut NoTrace);
        let crossings = contour.rings().flatten().filter(|corner| !is_given(corner)).count();
        assert!(crossings <= 6 * shapes.len() - 12, "{crossings}");
        most = most.max(crossings);
    });
    assert!(most > 25, "the obstacles hardly grow into each other");
}

#[test]
fn no_shape_one_and_two_unite_combine_and_fall_into_triangles() {
    let half = |corner| filled(&[vec![Point::ORIGIN, Point::new(2, 2), corner]]);
    let (nothing, [lower, upper]) =
        (PolygonSet::default(), [Point::new(2, 0), Point::new(0, 2)].map(half));
    let halves = [lower.clone(), upper];
    let unions = [0, 1, 2].map(|count| union_by_halving(&halves[..count], &mut NoTrace));
    assert_eq!(unions.each_ref().map(|it| it.edges().count()), [0, 3, 4]);
    assert_eq!(unions.map(|it| Triangulation::new(&it, &mut NoTrace).triangles().len()), [0, 1, 2]);
    assert_eq!(lower.difference(&nothing, &mut NoTrace), lower);
    assert!(
        lower.intersection(&nothing, &mut NoTrace).is_empty()
            && lower.intersection(&halves[1], &mut NoTrace).is_empty()
    );
}

#[test]
fn neither_the_order_of_the_input_nor_tracing_changes_the_result() {
    let orders = tangles(6, UNIT).prop_flat_map(|it| (Just(it.clone()), Just(it).prop_shuffle()));
    for_all(200, orders, |(given, mut rings)| {
        let expected = filled(&given);
        rings.iter_mut().for_each(|ring| ring.rotate_left(2));
        let mut steps = Vec::new();
        assert_eq!(PolygonSet::fill(&rings, FillRule::NonZero, &mut steps), expected);
        let kept = steps.iter().filter(|step| matches!(step, Step::KeepEdge(_))).count();
        assert!(kept >= expected.edges().count());
    });
}

#[test]
fn nothing_a_point_and_a_line_fill_nothing() {
    let (a, b) = (Point::new(1, 2), Point::new(5, 3));
    for rings in [vec![], vec![vec![]], vec![vec![a]], vec![vec![a, b]], vec![vec![a, b, a, b]]] {
        assert!(filled(&rings).is_empty());
    }
    assert!(union_all([], &mut NoTrace).is_empty());
}
