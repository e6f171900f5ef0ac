//! i_overlay as the oracle for areas, and a brute-force check of what a `PolygonSet` promises.

use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::float::single::SingleFloatOverlay;
use wiggle_room::geometry::{Point, PolygonSet, Segment};

use crate::support::{distance, distance_to_segment};

pub type Rings = Vec<Vec<[f64; 2]>>;

pub fn in_units(rings: impl IntoIterator<Item = impl AsRef<[Point]>>) -> Rings {
    let convert = |ring: &[Point]| ring.iter().map(|corner| corner.to_units()).collect();
    rings.into_iter().map(|ring| convert(ring.as_ref())).collect()
}

pub fn overlay(a: &Rings, b: &Rings, rule: OverlayRule, fill: FillRule) -> Rings {
    a.overlay(b, rule, fill).concat()
}

/// The two differ by no more than moving each edge by two ticks can explain.
pub fn assert_same_area(ours: &PolygonSet, expected: &Rings) {
    let difference =
        overlay(&in_units(ours.rings()), expected, OverlayRule::Xor, FillRule::NonZero);
    let doubled = |ring: &Vec<[f64; 2]>| -> f64 {
        ring.iter().zip(ring.iter().cycle().skip(1)).map(|(a, b)| a[0] * b[1] - a[1] * b[0]).sum()
    };
    let area = difference.iter().map(doubled).sum::<f64>().abs() / 2.0;
    let perimeter: f64 = ours.edges().map(|edge| distance(edge.from, edge.to)).sum();
    assert!(area <= 2e-5 * (perimeter + 1.0), "{area} differs: {ours:?} and {expected:?}");
}

pub fn assert_tidy(set: &PolygonSet) {
    let edges: Vec<Segment> = set.edges().collect();
    for (index, &edge) in edges.iter().enumerate() {
        for &other in &edges[..index] {
            let ends_within = |a: Segment, b: Segment| {
                [a.from, a.to].iter().any(|&end| b.contains(end) && end != b.from && end != b.to)
            };
            let is_twin = edge == other || edge == Segment::new(other.to, other.from);
            let meet = edge.crosses(other) || ends_within(edge, other) || ends_within(other, edge);
            assert!(!is_twin && !meet, "{edge:?} meets {other:?}");
        }
    }
    for ring in set.rings() {
        let mut corners = ring.to_vec();
        corners.sort();
        corners.dedup();
        assert!(corners.len() == ring.len() && corners[0] == ring[0], "untidy ring {ring:?}");
    }
    assert!(set.polygons().iter().all(|polygon| polygon.area() > 0.0));
}

/// In units.
pub fn distance_to_border(shape: &PolygonSet, point: Point) -> f64 {
    shape.edges().map(|edge| distance_to_segment(edge, point)).fold(f64::INFINITY, f64::min)
}
