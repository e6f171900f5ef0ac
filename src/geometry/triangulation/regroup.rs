//! The polygons that some triangles make up. O(n), and a sort of the rings.

use std::cmp::Ordering;

use rustc_hash::FxHashMap;

use super::{HalfEdge, TriangleId, Triangulation};
use crate::geometry::sweep::cmp_leaving;
use crate::geometry::{Point, Polygon, PolygonSet, Segment, orient};

const UNLABELLED: u32 = u32::MAX;

impl Triangulation {
    /// Labels the connected components, in the order of a [`PolygonSet`].
    pub(super) fn number_polygons(&mut self) {
        let mut labels = vec![UNLABELLED; self.triangles().len()];
        let (mut first_edges, mut waiting): (Vec<(Segment, u32)>, _) = (Vec::new(), Vec::new());
        for seed in self.triangles() {
            if labels[seed.index()] != UNLABELLED {
                continue;
            }
            let (label, mut least) = (first_edges.len() as u32, None::<Segment>);
            labels[seed.index()] = label;
            waiting.push(seed);
            while let Some(triangle) = waiting.pop() {
                for edge in triangle.edges() {
                    match self.twin(edge).map(HalfEdge::triangle) {
                        Some(next) if labels[next.index()] == UNLABELLED => {
                            labels[next.index()] = label;
                            waiting.push(next);
                        }
                        None if least.is_none_or(|it| self.start(edge).x <= it.from.x) => {
                            let wall = Some(self.segment(edge)).filter(|it| it.from < it.to);
                            least =
                                least.into_iter().chain(wall).min_by(|&a, &b| cmp_leaving(a, b));
                        }
                        _ => {}
                    }
                }
            }
            first_edges.push((least.expect("a polygon has a rightward edge"), label));
        }
        first_edges.sort_unstable_by(|a, b| cmp_leaving(a.0, b.0));
        let mut ranks = vec![0; first_edges.len()];
        first_edges.iter().zip(0..).for_each(|(&(_, label), rank)| ranks[label as usize] = rank);
        labels.iter_mut().for_each(|label| *label = ranks[*label as usize]);
        self.polygons = labels;
    }

    /// The shape that it is a triangulation of.
    pub(crate) fn to_polygons(&self) -> PolygonSet {
        let mut groups =
            vec![Vec::new(); self.polygons.iter().max().map_or(0, |&it| it as usize + 1)];
        self.triangles().for_each(|triangle| groups[self.polygon_of(triangle)].push(triangle));
        let mut corners = Corners {
            points: Vec::with_capacity(self.vertex_count()),
            is_met: vec![false; self.origins.len()],
            indices: FxHashMap::default(),
        };
        PolygonSet { polygons: groups.iter().map(|it| corners.polygon_of(it, self)).collect() }
    }
}

/// The corners as they are met along the border.
struct Corners {
    points: Vec<Point>,
    /// For each half-edge.
    is_met: Vec<bool>,
    /// Where each point is on the ring in hand.
    indices: FxHashMap<Point, usize>,
}

impl Corners {
    fn polygon_of(&mut self, triangles: &[TriangleId], mesh: &Triangulation) -> Polygon {
        let mut rings = Vec::new();
        for edge in triangles.iter().copied().flat_map(TriangleId::edges) {
            if mesh.twin(edge).is_none() && !self.is_met[edge.index()] {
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
        while !std::mem::replace(&mut self.is_met[wall.index()], true) {
            self.points.push(mesh.start(wall));
            wall = mesh.fan(wall).last().unwrap_or(wall).previous();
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
