//! Finds the polygons that some triangles make up, and numbers triangles and corners anew, polygon by
//! polygon. O(n), and a sort of the rings.

use std::cmp::Ordering;

use rustc_hash::FxHashMap;

use super::{HalfEdge, TriangleId, Triangulation, VertexId};
use crate::geometry::sweep::cmp_leaving;
use crate::geometry::{Point, Polygon, PolygonSet, Segment, orient};

const NOT_MET: VertexId = VertexId(u32::MAX);

impl Triangulation {
    /// Leaves out the triangles that are marked as gone, whose list may be short. No other may have
    /// one of them as its neighbour.
    pub(super) fn regrouped(&self, mut is_gone: Vec<bool>) -> (PolygonSet, Self) {
        is_gone.resize(self.triangles().len(), false);
        let mut corners = Corners {
            points: Vec::with_capacity(self.vertex_count()),
            origins: vec![NOT_MET; self.origins.len()],
            indices: FxHashMap::default(),
        };
        let mut parts: Vec<(Polygon, Vec<TriangleId>)> = Vec::new();
        for first in self.triangles() {
            if !is_gone[first.index()] {
                let triangles = self.take_connected(first, &mut is_gone);
                parts.push((corners.polygon_of(&triangles, self), triangles));
            }
        }
        parts.sort_unstable_by(|a, b| cmp_rings(&a.0.outer, &b.0.outer));
        let (polygons, groups): (_, Vec<_>) = parts.into_iter().unzip();
        (PolygonSet { polygons }, self.renumbered(&groups, corners.points, &corners.origins))
    }

    /// The triangles that can be reached from one across edges. Marks them as gone.
    fn take_connected(&self, first: TriangleId, is_gone: &mut [bool]) -> Vec<TriangleId> {
        is_gone[first.index()] = true;
        let (mut found, mut waiting) = (Vec::new(), vec![first]);
        while let Some(triangle) = waiting.pop() {
            found.push(triangle);
            for twin in triangle.edges().into_iter().filter_map(|edge| self.twin(edge)) {
                if !std::mem::replace(&mut is_gone[twin.triangle().index()], true) {
                    waiting.push(twin.triangle());
                }
            }
        }
        found
    }
}

/// The corners as they are met along the border.
struct Corners {
    points: Vec<Point>,
    /// Where each half-edge starts.
    origins: Vec<VertexId>,
    /// Where each point is on the ring in hand.
    indices: FxHashMap<Point, usize>,
}

impl Corners {
    fn polygon_of(&mut self, triangles: &[TriangleId], mesh: &Triangulation) -> Polygon {
        let mut rings = Vec::new();
        for edge in triangles.iter().copied().flat_map(TriangleId::edges) {
            if mesh.twin(edge).is_none() && self.origins[edge.index()] == NOT_MET {
                let first = self.points.len();
                self.follow_border(edge, mesh);
                self.untie(first, &mut rings);
            }
        }
        for ring in &mut rings {
            let least = (0..ring.len()).min_by_key(|&index| ring[index].sort_key());
            ring.rotate_left(least.unwrap_or(0));
        }
        rings.sort_unstable_by(|a, b| cmp_rings(a, b));
        // A hole may start at the same corner, but only above the outer ring's first edge.
        let outer = rings.remove(0);
        debug_assert!(orient(outer[outer.len() - 1], outer[0], outer[1]).is_gt());
        Polygon { outer, holes: rings }
    }

    /// Goes backwards until it comes to `first` again.
    fn follow_border(&mut self, first: HalfEdge, mesh: &Triangulation) {
        let mut wall = first;
        while self.origins[wall.index()] == NOT_MET {
            let corner = VertexId(self.points.len() as u32);
            self.points.push(mesh.start(wall));
            for edge in mesh.fan(wall) {
                self.origins[edge.index()] = corner;
                wall = edge.previous();
            }
        }
    }

    /// Makes rings of the corners from `first` on. Where they come to a point twice, a ring closes.
    fn untie(&mut self, first: usize, rings: &mut Vec<Vec<Point>>) {
        let mut ring = Vec::with_capacity(self.points.len() - first);
        for &point in self.points[first..].iter().rev() {
            let index = *self.indices.entry(point).or_insert(ring.len());
            // An index that is left over from another ring holds a different point.
            if ring.get(index) == Some(&point) {
                rings.push(ring.split_off(index));
            } else if index != ring.len() {
                self.indices.insert(point, ring.len());
            }
            ring.push(point);
        }
        rings.push(ring);
    }
}

/// The order of a [`PolygonSet`], for rings that start at their least corners.
fn cmp_rings(a: &[Point], b: &[Point]) -> Ordering {
    cmp_leaving(Segment::new(a[0], a[1]), Segment::new(b[0], b[1]))
}
