//! From the hull of the moved points back to that of the true ones.
//!
//! A moved point may stick out of a face or an edge that it truly lies in. So triangles with no area are
//! dropped, and those of one plane give way to a fan over their true corners.

use std::collections::BTreeMap;

use num_integer::gcd;

use super::perturbed::PerturbedPoints;
use crate::geometry::surface::Corners;
use crate::geometry::{NoTrace, Point, convex_hull};

/// The corners in one plane of the hull, by its outward normal in lowest terms.
pub(super) type Facets = BTreeMap<[i128; 3], Vec<u32>>;

pub(super) fn facets(cloud: &PerturbedPoints, triangles: impl Iterator<Item = Corners>) -> Facets {
    let mut facets = Facets::new();
    for corners in triangles {
        let normal = cloud.normal(corners);
        let divisor = normal.into_iter().fold(0, gcd);
        if divisor != 0 {
            facets.entry(normal.map(|it| it / divisor)).or_default().extend(corners);
        }
    }
    facets
}

/// A facet is flattened along an axis that its normal leans towards, z if it can be.
pub(super) fn fan(cloud: &PerturbedPoints, normal: [i128; 3], corners: &[u32]) -> Vec<Corners> {
    let axis = normal.iter().rposition(|&it| it != 0).unwrap_or(2);
    let flattened = |&corner: &u32| {
        let [x, y] = [1, 2].map(|turn| cloud.0[corner as usize][(axis + turn) % 3] as i32);
        (Point { x, y }, corner)
    };
    let by_shadow: BTreeMap<Point, u32> = corners.iter().map(flattened).collect();
    let outline = convex_hull(&Vec::from_iter(by_shadow.keys().copied()), &mut NoTrace);
    let mut ring: Vec<u32> = outline.iter().map(|shadow| by_shadow[shadow]).collect();
    if normal[axis] < 0 {
        ring[1..].reverse();
    }
    ring[1..].windows(2).map(|edge| [ring[0], edge[0], edge[1]]).collect()
}
