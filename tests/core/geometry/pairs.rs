//! The nearest and the farthest two points.

use wiggle_room::geometry::{NoTrace, Segment, closest_pair, diameter};

use crate::support::for_all;
use crate::support::lattice::{on_any, squared_distance};

#[test]
fn the_closest_and_the_farthest_pair_are_those_of_all_pairs() {
    for_all(3000, on_any(|lattice| lattice.points(30)), |points| {
        let pairs = points
            .iter()
            .enumerate()
            .flat_map(|(nth, &a)| points[..nth].iter().map(move |&b| (a, b)));
        let lengths: Vec<i64> = pairs.map(|(a, b)| squared_distance(a, b)).collect();
        let length = |Segment { from, to }| {
            assert!(from <= to && points.contains(&from) && points.contains(&to));
            squared_distance(from, to)
        };
        assert_eq!(closest_pair(&points, &mut NoTrace).map(length), lengths.iter().copied().min());
        assert_eq!(diameter(&points, &mut NoTrace).map(length), lengths.iter().copied().max());
    });
}
