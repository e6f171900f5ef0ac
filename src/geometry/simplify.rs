//! Fewer corners for lines and rings (Douglas and Peucker 1973), with no new crossing.
//! O(n log² n) where few corners lie near a shortcut.
//!
//! A stretch gives way to a shortcut only if its convex hull holds no other corner (Saalfeld 1999).
//! Whatever crossed the shortcut would then have crossed the stretch, and nothing changes sides.

use std::ops::Range;

use super::{BoxTree, NoTrace, Point, Rect, Segment, convex_hull, ring};

/// After so many splits a stretch is halved, or a spiral would take quadratic time.
const UNEVEN_SPLITS: u32 = 48;

/// The chains with some of their corners, each within `tolerance` ticks of what it was. A ring
/// ends on its first corner, and keeps some area. Corners that two chains share stay.
pub(crate) fn simplify(chains: &[Vec<Point>], tolerance: f64) -> Vec<Vec<Point>> {
    let corners = chains.concat();
    let tree = BoxTree::new(0..corners.len(), |index| Rect::new(corners[index], corners[index]));
    let all = Corners { corners, tree, tolerance };
    let mut end = 0;
    let simplified = |chain: &Vec<Point>| {
        end += chain.len();
        all.kept(end - chain.len()..end)
    };
    chains.iter().map(simplified).collect()
}

struct Corners {
    corners: Vec<Point>,
    tree: BoxTree<usize>,
    tolerance: f64,
}

impl Corners {
    fn kept(&self, chain: Range<usize>) -> Vec<Point> {
        let whole = &self.corners[chain.clone()];
        if whole.len() < 3 {
            return whole.to_vec();
        }
        // Two splits leave a ring at least a triangle.
        let forced_splits = if whole.first() == whole.last() { 2 } else { 0 };
        let mut kept = vec![whole[0]];
        let mut open = vec![(chain.start, chain.end - 1, 0)];
        while let Some((from, to, splits)) = open.pop() {
            let shortcut = Segment::new(self.corners[from], self.corners[to]);
            let strays = (from + 1..to)
                .map(|index| (index, shortcut.distance_to(self.corners[index].to_ticks())));
            match strays.max_by(|a, b| a.1.total_cmp(&b.1)) {
                Some((farthest, stray))
                    if stray > self.tolerance
                        || (splits < forced_splits && stray > 0.0)
                        || self.hull_holds_another(from, to, stray) =>
                {
                    let is_even = splits >= UNEVEN_SPLITS || stray == 0.0;
                    let split = if is_even { from.midpoint(to) } else { farthest };
                    open.extend([(split, to, splits + 1), (from, split, splits + 1)]);
                }
                _ => kept.push(shortcut.to),
            }
        }
        kept
    }

    /// No corner of the stretch lies farther than `stray` from its shortcut.
    fn hull_holds_another(&self, from: usize, to: usize, stray: f64) -> bool {
        let shortcut = Segment::new(self.corners[from], self.corners[to]);
        let is_near = |bounds: Rect| {
            let radius = bounds.min.distance(bounds.max) / 2.0;
            shortcut.distance_to(bounds.centre().to_ticks()) <= stray + radius + 2.0
        };
        let others = self.tree.search(is_near).filter(|index| !(from..=to).contains(index));
        let mut hull = None;
        others.map(|index| self.corners[index]).any(|corner| {
            let hull =
                hull.get_or_insert_with(|| convex_hull(&self.corners[from..=to], &mut NoTrace));
            let is_an_end = corner == shortcut.from || corner == shortcut.to;
            let passed = &self.corners[from + 1..to];
            if is_an_end {
                passed.contains(&corner)
            } else {
                ring::winding_number(hull, corner) != Some(0)
            }
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::{Outline, PolygonSet};

    #[test]
    fn a_bulge_stays_only_while_something_lies_in_it() {
        let chain = |corners: &[(i32, i32)]| -> Vec<Point> {
            corners.iter().map(|&(x, y)| Point::new(x, y)).collect()
        };
        let (bulge, post) = (chain(&[(0, 0), (50, 5), (100, 0)]), chain(&[(50, 2), (50, -40)]));
        assert_eq!(simplify(std::slice::from_ref(&bulge), 5.0), [chain(&[(0, 0), (100, 0)])]);
        assert_eq!(simplify(std::slice::from_ref(&bulge), 4.9)[0], bulge);
        assert_eq!(simplify(&[bulge.clone(), post], 5.0)[0], bulge);
    }

    #[test]
    fn rings_stay_outlines_that_keep_apart_and_near_what_they_were() {
        let mut dropped = 0;
        for seed in 0..300 {
            let mut random = fastrand::Rng::with_seed(seed);
            let mut corner = || Point::new(random.i32(0..12) * 50, random.i32(0..12) * 50);
            let scribble: Vec<Point> = (0..25).map(|_| corner()).collect();
            let set = PolygonSet::inside(scribble);
            let rings: Vec<Vec<Point>> = set.rings().map(|it| [it, &it[..1]].concat()).collect();
            let tolerance = f64::from(random.u32(1..300));
            let simpler = simplify(&rings, tolerance);

            let edges: Vec<Segment> = simpler.iter().flat_map(|it| ring::edges(it)).collect();
            assert!(edges.iter().all(|a| edges.iter().all(|&b| !a.crosses(b))), "seed {seed}");
            for (before, after) in rings.iter().zip(&simpler) {
                assert!(Outline::new(after).is_ok(), "seed {seed}");
                let sign = |corners| ring::double_area(corners).signum();
                assert_eq!(sign(before), sign(after), "seed {seed}");
                let is_near = |it: &Point| {
                    ring::edges(after).any(|edge| edge.distance_to(it.to_ticks()) <= tolerance)
                };
                assert!(before.iter().all(is_near), "seed {seed}");
                dropped += before.len() - after.len();
            }
        }
        assert!(dropped > 1000, "only {dropped} corners were dropped");
    }
}
