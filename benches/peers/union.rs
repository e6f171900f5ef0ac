//! The union of overlapping polygons. Both sides start from the corners.

use i_overlay::core::fill_rule::FillRule as TheirFill;
use i_overlay::float::simplify::SimplifyShape;
use wiggle_room::geometry::{FillRule, NoTrace, Point, PolygonSet};

use crate::support::navmesh::Ring;
use crate::support::scatter::{DENSE, Scatter};
use crate::table::Times;

pub fn compare() {
    for (count, name) in [(100, "100"), (1_000, "1,000"), (10_000, "10,000")] {
        let polygons = Scatter::new(count, DENSE).polygons;
        let in_units = |ring: &Vec<Point>| ring.iter().map(|corner| corner.to_units()).collect();
        let rings: Vec<Ring> = polygons.iter().map(in_units).collect();
        let (times, ours, theirs) = Times::of(
            || PolygonSet::fill(&polygons, FillRule::NonZero, &mut NoTrace),
            || rings.simplify_shape(TheirFill::NonZero),
        );
        let their_area: f64 = theirs.iter().flatten().map(area).sum();
        assert!((ours.area() / their_area - 1.0).abs() < 1e-6, "{}, not {their_area}", ours.area());
        assert_eq!(ours.polygons().len(), theirs.len());
        times.print(&format!("Union of {name} 13-gons"), "i_overlay");
    }
}

/// Negative for a hole.
pub fn area(ring: &Ring) -> f64 {
    let edges = ring.iter().zip(ring.iter().cycle().skip(1));
    edges.map(|([x0, y0], [x1, y1])| x0 * y1 - x1 * y0).sum::<f64>() / 2.0
}
