use wiggle_room::geometry::{Outline, OutlineError, Point, Segment};

use crate::support::{for_seeds, random};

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

#[test]
fn where_no_edges_touch_an_outline_is_valid_exactly_if_none_cross() {
    for_seeds(2000, |random| {
        let corners = random::tangle(random, 1_000_000, 1);
        let following = corners.iter().cycle().skip(1);
        let edges: Vec<_> =
            corners.iter().zip(following).map(|(&a, &b)| Segment::new(a, b)).collect();
        let crosses = edges.iter().any(|a| edges.iter().any(|&b| a.crosses(b)));
        assert_eq!(Outline::new(&corners).is_ok(), !crosses);
    });
}
