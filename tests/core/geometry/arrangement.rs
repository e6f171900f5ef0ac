//! Arrangements of lines, and the triples that they find.

use std::collections::{BTreeMap, BTreeSet};

use proptest::collection::vec;
use proptest::prelude::*;
use wiggle_room::geometry::{
    Arrangement, ConvexRegion, NoTrace, Point, Segment, orient, smallest_triangle, three_on_a_line,
};

use crate::support::for_all;
use crate::support::lattice::{double_area, on_any};

/// Each line halves every face so far that it passes through.
fn faces_by_halving(lines: &[Segment]) -> Vec<ConvexRegion> {
    let mut faces: Vec<Vec<Segment>> = vec![Vec::new()];
    let mut seen: Vec<Segment> = Vec::new();
    for &line in lines.iter().filter(|line| line.from != line.to) {
        let lies_on = |old: &Segment| {
            [line.from, line.to].iter().all(|&it| orient(old.from, old.to, it).is_eq())
        };
        if seen.iter().any(lies_on) {
            continue;
        }
        seen.push(line);
        let sides = [line, Segment::new(line.to, line.from)];
        let halves = faces.iter().flat_map(|face| sides.map(|side| [&face[..], &[side]].concat()));
        // Different lines leave a flat region only as a single point.
        let has_area = |face: &Vec<Segment>| {
            let region = ConvexRegion::by_duality(face, &mut NoTrace);
            !region.is_bounded() || region.corners().len() > 2
        };
        faces = halves.filter(has_area).collect();
    }
    faces.iter().map(|face| ConvexRegion::by_duality(face, &mut NoTrace)).collect()
}

#[test]
fn the_faces_are_those_that_halving_by_every_line_leaves() {
    let scenes = on_any(|lattice| {
        let line = (lattice.knot(), lattice.knot()).prop_map(|(from, to)| Segment::new(from, to));
        (vec(line, 0..=9), vec(lattice.probe(), 40))
    });
    for_all(600, scenes, |(lines, probes)| {
        let lines = &lines[..];
        let census = |faces: Vec<ConvexRegion>| {
            let mut counts = BTreeMap::new();
            for face in faces {
                let corners: Vec<String> =
                    face.corners().iter().map(|[x, y]| format!("{x:.6e} {y:.6e}")).collect();
                let held: Vec<bool> = probes.iter().map(|&it| face.contains(it)).collect();
                *counts.entry((corners, face.is_bounded(), held)).or_insert(0) += 1;
            }
            counts
        };
        let faces = Arrangement::new(lines, &mut NoTrace).faces().collect();
        assert_eq!(census(faces), census(faces_by_halving(lines)), "{lines:?}");
    });
}

#[test]
fn lines_in_general_position_make_the_most_faces() {
    let tangent = |x: i32| Segment::new(Point::new(x, x * x), Point::new(x + 1, x * x + 2 * x));
    let lines: Vec<Segment> = (0..60).map(tangent).collect();
    assert_eq!(Arrangement::new(&lines, &mut NoTrace).faces().len(), 1 + 60 + 60 * 59 / 2);
}

#[test]
fn the_smallest_triangle_is_that_of_all_triples() {
    let mut flat_or_not = BTreeSet::new();
    for_all(3000, on_any(|lattice| lattice.points(12)), |points| {
        let distinct = Vec::from_iter(points.iter().copied().collect::<BTreeSet<_>>());
        let triples = (0..distinct.len())
            .flat_map(|c| (0..c).flat_map(move |b| (0..b).map(move |a| [a, b, c])));
        let least = triples.map(|it| double_area(it.map(|nth| distinct[nth])).abs()).min();
        let area = |corners: [Point; 3]| {
            assert!(
                corners.is_sorted_by(|a, b| a < b) && corners.iter().all(|it| points.contains(it))
            );
            double_area(corners).abs()
        };
        assert_eq!(smallest_triangle(&points).map(area), least, "{points:?}");
        assert_eq!(three_on_a_line(&points).map(area), least.filter(|&it| it == 0));
        flat_or_not.insert(least.map(|it| it == 0));
    });
    assert_eq!(flat_or_not.len(), 3);
}
