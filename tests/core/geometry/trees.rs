//! Search trees, each against a plain list.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use wiggle_room::geometry::{
    NoTrace, Point, PointTree, PrioritySearchTree, RangeTree, Rect, Row, SegmentTree, Step,
    TICKS_PER_UNIT, TreeStep, rectangle_area,
};

use crate::support::for_all;
use crate::support::lattice::{Lattice, on_any, squared_distance};

fn sorted(mut numbers: Vec<usize>) -> Vec<usize> {
    numbers.sort_unstable();
    numbers
}

fn point_trees(points: &[Point]) -> [PointTree; 3] {
    [PointTree::kd, PointTree::quad, PointTree::bsp].map(|build| build(points, &mut NoTrace))
}

#[test]
fn the_trees_of_points_find_what_a_scan_finds() {
    let scenes = on_any(|lattice| {
        let radius = (0..6_u32).prop_map(move |steps| (lattice.step as u32).saturating_mul(steps));
        let k = select(vec![0, 1, 2, 7, usize::MAX]);
        (lattice.points(80), vec((lattice.probe(), lattice.probe(), radius, k), 10))
    });
    for_all(600, scenes, |(points, queries)| {
        let trees = point_trees(&points);
        let scan = |is_wanted: &dyn Fn(Point) -> bool| {
            Vec::from_iter((0..points.len()).filter(|&it| is_wanted(points[it])))
        };
        for (centre, corner, radius, k) in queries {
            let range = Rect::new(centre, corner);
            let is_near =
                |it| i128::from(squared_distance(it, centre)) <= i128::from(radius).pow(2);
            let mut by_distance = scan(&|_| true);
            by_distance.sort_by_key(|&it| squared_distance(points[it], centre));
            by_distance.truncate(k);
            for tree in &trees {
                assert_eq!(
                    sorted(tree.in_box(range, &mut NoTrace)),
                    scan(&|it| range.contains(it))
                );
                assert_eq!(sorted(tree.within(centre, radius, &mut NoTrace)), scan(&is_near));
                assert_eq!(tree.nearest(centre, k, &mut NoTrace), by_distance);
            }
        }
    });
}

#[test]
fn every_tree_finds_the_five_of_ten_points_with_x_from_3_to_6() {
    let places = [[1, 1], [2, 3], [2, 5], [3, 2], [3, 4], [4, 3], [5, 5], [5, 8], [7, 7], [8, 2]];
    let points = places.map(|[x, y]| Point::new(x, y));
    let range = Rect::new(Point::new(3, -99), Point::new(6, 99));
    let mut answers = point_trees(&points).map(|tree| tree.in_box(range, &mut NoTrace)).to_vec();
    answers.push(RangeTree::new(places).in_box([3, i32::MIN], [6, i32::MAX], &mut NoTrace));
    answers.push(PrioritySearchTree::new(points).above(3..=6, i32::MIN, &mut NoTrace));
    for answer in answers {
        let found: Vec<[i32; 2]> = sorted(answer).into_iter().map(|it| places[it]).collect();
        assert_eq!(found, [[3, 2], [3, 4], [4, 3], [5, 5], [5, 8]]);
    }
}

/// A dynamic tree whose items are `N` numbers, and whose queries are boxes round those.
trait Dynamic<const N: usize> {
    fn of(items: &[[i32; N]]) -> Self;
    fn change(&mut self, item: [i32; N], number: usize, is_insert: bool) -> bool;
    /// What it finds, and how many items it has.
    fn ask(&self, min: [i32; N], max: [i32; N]) -> (Vec<usize>, usize);
    fn is_wanted(item: [i32; N], min: [i32; N], max: [i32; N]) -> bool;
}

impl<const D: usize> Dynamic<D> for RangeTree<D> {
    fn of(items: &[[i32; D]]) -> Self {
        Self::new(items.iter().copied())
    }

    fn change(&mut self, item: [i32; D], number: usize, is_insert: bool) -> bool {
        (if is_insert { Self::insert } else { Self::remove })(self, item, number, &mut NoTrace)
    }

    fn ask(&self, min: [i32; D], max: [i32; D]) -> (Vec<usize>, usize) {
        (self.in_box(min, max, &mut NoTrace), self.len())
    }

    fn is_wanted(item: [i32; D], min: [i32; D], max: [i32; D]) -> bool {
        (0..D).all(|axis| (min[axis]..=max[axis]).contains(&item[axis]))
    }
}

impl Dynamic<2> for PrioritySearchTree {
    fn of(items: &[[i32; 2]]) -> Self {
        Self::new(items.iter().map(|&[x, y]| Point::new(x, y)))
    }

    fn change(&mut self, [x, y]: [i32; 2], number: usize, is_insert: bool) -> bool {
        (if is_insert { Self::insert } else { Self::remove })(
            self,
            Point::new(x, y),
            number,
            &mut NoTrace,
        )
    }

    fn ask(&self, min: [i32; 2], max: [i32; 2]) -> (Vec<usize>, usize) {
        (self.above(min[0]..=max[0], min[1], &mut NoTrace), self.len())
    }

    fn is_wanted([x, y]: [i32; 2], min: [i32; 2], max: [i32; 2]) -> bool {
        (min[0]..=max[0]).contains(&x) && y >= min[1]
    }
}

/// A row is its left x, its length and its height, so that different items are different rows.
fn row([x, length, y]: [i32; 3]) -> Row {
    Row::new([x, x + length - SHORTEST], y)
}

const SHORTEST: i32 = -12;

impl Dynamic<3> for SegmentTree {
    fn of(items: &[[i32; 3]]) -> Self {
        Self::new(items.iter().copied().map(row))
    }

    fn change(&mut self, item: [i32; 3], number: usize, is_insert: bool) -> bool {
        (if is_insert { Self::insert } else { Self::remove })(self, row(item), number, &mut NoTrace)
    }

    fn ask(&self, min: [i32; 3], max: [i32; 3]) -> (Vec<usize>, usize) {
        (self.stab(max[0], min[2]..=max[2], &mut NoTrace), self.len())
    }

    fn is_wanted([x, length, y]: [i32; 3], min: [i32; 3], max: [i32; 3]) -> bool {
        (x..=x + length - SHORTEST).contains(&max[0]) && (min[2]..=max[2]).contains(&y)
    }
}

/// It grows, shrinks to nothing and grows again. Some changes repeat an item or miss one.
fn holds_what_a_list_holds<const N: usize, T: Dynamic<N>>() {
    let histories = (0..=-SHORTEST).prop_flat_map(|reach| {
        let item = || [(); N].map(|()| -reach..=reach);
        let seldom = [proptest::bool::weighted(0.125); 2];
        let round = (seldom, any::<Index>(), (item(), 0..99_usize), [item(), item()]);
        (vec(item(), 0..30), vec(round, 600))
    });
    for_all(40, histories, |(first, rounds)| {
        let (mut tree, mut list) = (T::of(&first), Vec::from_iter(first.into_iter().zip(0..)));
        for (round, ([is_odd_change, is_odd_item], index, new, [a, b])) in
            rounds.into_iter().enumerate()
        {
            let is_insert = is_odd_change == (150..450).contains(&round);
            let is_known = !list.is_empty() && is_odd_item == is_insert;
            let entry = if is_known { *index.get(&list) } else { new };
            assert_eq!(
                tree.change(entry.0, entry.1, is_insert),
                list.contains(&entry) != is_insert
            );
            list.retain(|&other| other != entry);
            list.extend(is_insert.then_some(entry));

            let [min, max] =
                [i32::min, i32::max].map(|pick| std::array::from_fn(|it| pick(a[it], b[it])));
            let wanted = list.iter().filter(|it| T::is_wanted(it.0, min, max)).map(|it| it.1);
            let (found, count) = tree.ask(min, max);
            assert_eq!((sorted(found), count), (sorted(wanted.collect()), list.len()));
        }
    });
}

#[test]
fn range_trees_of_one_to_three_dimensions_hold_what_a_list_holds() {
    holds_what_a_list_holds::<1, RangeTree<1>>();
    holds_what_a_list_holds::<2, RangeTree<2>>();
    holds_what_a_list_holds::<3, RangeTree<3>>();
}

#[test]
fn a_priority_search_tree_holds_what_a_list_holds() {
    holds_what_a_list_holds::<2, PrioritySearchTree>();
}

#[test]
fn a_segment_tree_holds_what_a_list_holds() {
    holds_what_a_list_holds::<3, SegmentTree>();
}

#[test]
fn sorted_inserts_leave_the_dynamic_trees_shallow() {
    let (mut ranges, mut heap, mut rows) =
        (RangeTree::<2>::default(), PrioritySearchTree::default(), SegmentTree::default());
    for nth in 0..2000 {
        ranges.insert([nth, nth], 0, &mut NoTrace);
        heap.insert(Point::new(nth, nth % 7), 0, &mut NoTrace);
        rows.insert(Row::new([nth, nth + 1], nth), 0, &mut NoTrace);
    }
    for nth in [0, 1000, 1999] {
        let mut steps = [Vec::new(), Vec::new(), Vec::new()];
        ranges.in_box([nth; 2], [nth; 2], &mut steps[0]);
        heap.above(nth..=nth, 0, &mut steps[1]);
        rows.stab(nth, nth..=nth, &mut steps[2]);
        let entered = steps
            .map(|it| it.iter().filter(|it| matches!(it, Step::Tree(TreeStep::Enter(_)))).count());
        assert!(entered.iter().all(|count| (1..=24).contains(count)), "{entered:?}");
    }
}

#[test]
fn rectangles_cover_as_much_as_the_grid_cells_under_them() {
    let scenes = (1..6, select(vec![4, 200_000_000])).prop_flat_map(|(reach, step)| {
        let lattice = Lattice { reach, step };
        (
            Just(lattice),
            vec((lattice.knot(), lattice.knot()).prop_map(|(a, b)| Rect::new(a, b)), 0..12),
        )
    });
    for_all(1000, scenes, |(lattice, boxes)| {
        let middles =
            || (-lattice.reach..lattice.reach).map(|it| it * lattice.step + lattice.step / 2);
        let cells = middles().flat_map(|x| middles().map(move |y| Point::new(x, y)));
        let covered = cells.filter(|&cell| boxes.iter().any(|it| it.contains(cell))).count();
        let area = covered as f64 * f64::from(lattice.step).powi(2) / TICKS_PER_UNIT.powi(2);
        assert_eq!(rectangle_area(&boxes, &mut NoTrace), area);
    });
}
