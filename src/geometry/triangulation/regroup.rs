//! The polygons that some triangles make up. O(n), and a sort of the rings.

use std::cmp::Ordering;

use rustc_hash::FxHashMap;

use super::{HalfEdge, Triangulation};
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
        let walls: Vec<HalfEdge> = self.boundary().collect();
        // For each vertex, how many walls leave it, and one of them.
        let mut leaving = vec![(0_u32, None); self.vertex_count()];
        for &wall in &walls {
            let (count, one) = &mut leaving[self.origin(wall).index()];
            (*count, *one) = (*count + 1, Some(wall));
        }
        let next = |wall: HalfEdge| match leaving[self.origin(wall.next()).index()] {
            (1, Some(only)) => only,
            _ => self.wall_of(wall.next()),
        };
        let count = self.polygons.iter().max().map_or(0, |&last| last as usize + 1);
        let mut rings = vec![Vec::new(); count];
        let mut is_met = vec![false; self.origins.len()];
        let (mut cycle, mut indices) = (Vec::new(), FxHashMap::default());
        for mut wall in walls {
            let own = &mut rings[self.polygon_of(wall.triangle())];
            while !std::mem::replace(&mut is_met[wall.index()], true) {
                // Where the border comes to a point twice, a ring closes.
                let point = self.start(wall);
                let index = indices.entry(point).or_insert(cycle.len());
                match cycle.get(*index) == Some(&point) {
                    true => own.push(cycle.split_off(*index)),
                    false => *index = cycle.len(),
                }
                cycle.push(point);
                wall = next(wall);
            }
            if !cycle.is_empty() {
                own.push(cycle.clone());
                cycle.clear();
                indices.clear();
            }
        }
        PolygonSet { polygons: rings.into_iter().map(polygon_of_rings).collect() }
    }
}

fn polygon_of_rings(mut rings: Vec<Vec<Point>>) -> Polygon {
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

/// The order of a [`PolygonSet`], for rings that start at their least corners.
fn cmp_rings(a: &[Point], b: &[Point]) -> Ordering {
    cmp_leaving(Segment::new(a[0], a[1]), Segment::new(b[0], b[1]))
}
