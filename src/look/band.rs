//! The band of floor that a robot sweeps.

use crate::geometry::{NoTrace, Point, PolygonSet, convex_hull, convex_pieces, union_all};
use crate::planning::Motion;

/// A turn is drawn in parts of at most so many degrees.
const TURN_PART: f64 = 4.0;

/// For each convex piece of an outline, the hulls of where it is before and after each move.
pub(crate) fn swept_floor(outline: &[Point], motion: &Motion) -> PolygonSet {
    let pieces = convex_pieces(&PolygonSet::inside(outline));
    let mut hulls = Vec::new();
    for (from, to) in motion.moves() {
        let parts = ((to.angle - from.angle).abs().min(360.0) / TURN_PART).ceil().max(1.0);
        for part in 0..parts as u32 {
            let ends = [part, part + 1].map(|nth| from.towards(to, f64::from(nth) / parts));
            for piece in &pieces {
                let both = ends.map(|end| end.carry(piece.corners())).concat();
                hulls.push(PolygonSet::inside(convex_hull(&both, &mut NoTrace)));
            }
        }
    }
    union_all(hulls, &mut NoTrace)
}
