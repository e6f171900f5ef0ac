use std::collections::BTreeSet;
use std::f64::consts::TAU;

use glam::DVec2;
use wiggle_room::geometry::{Outline, OutlineError, Point, Segment};

use crate::support::{for_all, grid};

fn outline(corners: &[(i32, i32)]) -> Result<Outline, OutlineError> {
    Outline::new(&corners.iter().map(|&(x, y)| Point::new(x, y)).collect::<Vec<_>>())
}

#[test]
fn an_outline_may_touch_itself() {
    let pinched = [(0, 0), (2, 2), (4, 0), (4, 4), (2, 2), (0, 4)];
    let corner_on_edge = [(0, 0), (4, 0), (4, 4), (2, 0), (0, 4)];
    let spike = [(0, 0), (4, 0), (9, 0), (4, 0), (4, 4)];
    let keyhole = [(0, 0), (6, 0), (6, 6), (0, 6), (0, 0), (2, 2), (2, 4), (4, 4), (2, 2)];
    for corners in [&pinched[..], &corner_on_edge, &spike, &keyhole] {
        assert!(outline(corners).is_ok(), "{corners:?}");
    }
}

#[test]
fn an_outline_may_not_cross_itself_even_at_a_corner() {
    let at_corner = [(0, 0), (2, 2), (4, 4), (4, 0), (2, 2), (0, 4)];
    let through_edge = [(0, 0), (4, 4), (4, 0), (2, 2), (0, 5)];
    for corners in [&at_corner[..], &through_edge] {
        assert_eq!(outline(corners), Err(OutlineError::CrossesItself(Point::new(2, 2))));
    }
    assert!(outline(&[(0, 0), (2, 0), (0, 2), (0, 0), (2, 0), (0, 2)]).is_err());
}

#[test]
fn an_outline_needs_area() {
    for corners in [&[][..], &[(1, 1)], &[(0, 0), (2, 2)], &[(0, 0), (1, 1), (3, 3)]] {
        assert_eq!(outline(corners), Err(OutlineError::NoArea));
    }
}

fn edges(corners: &[Point]) -> Vec<Segment> {
    let following = corners.iter().cycle().skip(1);
    corners.iter().zip(following).map(|(&a, &b)| Segment::new(a, b)).collect()
}

fn any_cross(edges: &[Segment]) -> bool {
    edges.iter().any(|a| edges.iter().any(|&b| a.crosses(b)))
}

/// By the angles that the edges fill, seen from the point. `None` on an edge.
fn winding(edges: &[Segment], point: Point) -> Option<i32> {
    let towards =
        |end: Point| DVec2::new((end.x() - point.x()).into(), (end.y() - point.y()).into());
    let angle = |edge: &Segment| {
        let (from, to) = (towards(edge.from), towards(edge.to));
        (!edge.contains(point)).then(|| from.perp_dot(to).atan2(from.dot(to)))
    };
    Some((edges.iter().map(angle).sum::<Option<f64>>()? / TAU).round() as i32)
}

#[test]
fn where_no_edges_touch_an_outline_is_valid_exactly_if_none_cross() {
    for_all(2000, grid::tangle(1_000_000, 1), |corners| {
        assert_eq!(Outline::new(&corners).is_ok(), !any_cross(&edges(&corners)));
    });
}

/// If no edges cross, each face holds the centre of some triangle of corners.
#[test]
fn where_edges_touch_an_outline_is_valid_exactly_if_it_winds_once_and_one_way() {
    for_all(20_000, grid::tangle(2, 3), |corners| {
        let edges = edges(&corners);
        let mut windings = BTreeSet::new();
        for a in &corners {
            for b in &corners {
                let centre = |c: &Point| {
                    Point::new((a.x() + b.x() + c.x()) / 3, (a.y() + b.y() + c.y()) / 3)
                };
                windings.extend(corners.iter().filter_map(|c| winding(&edges, centre(c))));
            }
        }
        windings.remove(&0);
        let is_valid = !any_cross(&edges) && matches!(Vec::from_iter(windings)[..], [1] | [-1]);
        assert_eq!(Outline::new(&corners).is_ok(), is_valid, "{corners:?}");
    });
}
