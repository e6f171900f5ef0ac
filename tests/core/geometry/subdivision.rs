use std::collections::BTreeSet;

use wiggle_room::geometry::{
    ExactPoint, FillRule, NoTrace, Point, PolygonSet, Segment, Subdivision, is_inside,
    segment_intersections,
};

use super::halfplanes::edges_round;
use crate::support::{for_all, grid};

/// Each crossing on this grid is a whole number of ticks: every divisor up to 18 goes into it.
const SPACING: i32 = 12_252_240;

fn on_grid(points: &[ExactPoint]) -> Vec<Point> {
    points.iter().map(|point| point.on_grid().unwrap()).collect()
}

/// Each segment cut at every vertex that it holds.
fn pieces(segments: &[Segment], vertices: &BTreeSet<Point>) -> BTreeSet<Segment> {
    let cut = |segment: &Segment| {
        let on_it: Vec<Point> =
            vertices.iter().copied().filter(|&it| segment.contains(it)).collect();
        on_it.windows(2).map(|ends| Segment::new(ends[0], ends[1])).collect::<Vec<_>>()
    };
    segments.iter().flat_map(cut).collect()
}

fn count_parts(vertices: &BTreeSet<Point>, edges: &BTreeSet<Segment>) -> usize {
    let mut parts: Vec<Vec<Point>> = vertices.iter().map(|&vertex| vec![vertex]).collect();
    for edge in edges {
        let joined =
            parts.extract_if(.., |part| part.contains(&edge.from) || part.contains(&edge.to));
        let joined: Vec<Point> = joined.flatten().collect();
        parts.push(joined);
    }
    parts.len()
}

#[test]
fn the_faces_are_connected_do_not_overlap_and_are_as_many_as_euler_says() {
    let mut holes = 0;
    for_all(
        1500,
        (grid::segments(0..7, 3, SPACING), proptest::option::of(-4..-2)),
        |(mut segments, tip)| {
            if let Some(tip) = tip {
                // A small triangle with a frame round it, far from what else there is.
                let at = |x, y| Point::new(x * SPACING, y * SPACING);
                segments.extend(edges_round(&[at(-4, -1), at(4, -1), at(4, 4), at(-4, 4)]));
                segments.extend(edges_round(&[at(tip, 1), at(-1, 0), at(-1, 2)]));
            }
            let plane = Subdivision::new(&segments, &mut NoTrace);
            assert!(plane.is_valid(), "{segments:?}");

            let crossings: Vec<ExactPoint> =
                segment_intersections(&segments, &mut NoTrace).iter().map(|it| it.point).collect();
            let vertices: BTreeSet<Point> = segments
                .iter()
                .flat_map(|it| [it.from, it.to])
                .chain(on_grid(&crossings))
                .collect();
            let edges = pieces(&segments, &vertices);
            assert!(on_grid(plane.vertices()).iter().eq(&vertices));
            assert_eq!(
                (plane.edge_count(), plane.component_count()),
                (edges.len(), count_parts(&vertices, &edges))
            );
            assert_eq!(
                plane.bounded_faces().len(),
                edges.len() + count_parts(&vertices, &edges) - vertices.len()
            );

            let faces: Vec<Vec<Vec<Point>>> = plane
                .bounded_faces()
                .map(|rings| rings.iter().map(|it| on_grid(it)).collect())
                .collect();
            let mut covered = PolygonSet::default();
            for rings in &faces {
                let face = PolygonSet::fill(rings, FillRule::NonZero, &mut NoTrace);
                let [polygon] = face.polygons() else { panic!("{rings:?} is not one polygon") };
                assert_eq!(polygon.holes().len(), rings.len() - 1);
                assert!(rings.concat().iter().all(|&corner| is_inside(
                    &rings[..1],
                    corner,
                    &mut NoTrace
                )));
                let is_known = |edge: Segment| {
                    edges.contains(&Segment::new(edge.from.min(edge.to), edge.from.max(edge.to)))
                };
                assert!(rings.iter().flat_map(|ring| edges_round(ring)).all(is_known));
                assert!(covered.intersection(&face, &mut NoTrace).is_empty());
                covered = covered.union(&face, &mut NoTrace);
                holes += rings.len() - 1;
            }
        },
    );
    assert!(holes > 500);
}

#[test]
fn no_segment_one_and_two_bound_no_face() {
    let [across, up] =
        [(2, 0), (0, 2)].map(|(x, y)| Segment::new(Point::new(-x, -y), Point::new(x, y)));
    let counts = |segments: &[Segment]| {
        let plane = Subdivision::new(segments, &mut NoTrace);
        [plane.vertices().len(), plane.edge_count(), plane.face_count(), plane.component_count()]
    };
    assert_eq!(
        [counts(&[]), counts(&[up]), counts(&[up, across])],
        [[0, 0, 1, 0], [2, 1, 1, 1], [5, 4, 1, 1]]
    );
}
