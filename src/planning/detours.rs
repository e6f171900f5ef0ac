//! The triangles through which a path no longer than some limit can pass: a geodesic ellipse.
//!
//! Dijkstra's algorithm from the start, pruned by the straight line to the goal, bounds
//! the distance to each triangle that its nodes see. A second search from the
//! goal keeps to where those bounds allow, and adds its own.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use super::ConfigurationSpace;
use super::frontier::Frontier;
use super::space::Located;
use super::visibility_graph::TIE;
use crate::geometry::{Point, TriangleId, TriangularExpansion, Visible, ring};

impl ConfigurationSpace {
    /// In rising order. There may be some more. The limit is in ticks.
    pub(super) fn triangles_between(
        &self,
        [start, goal]: [Located; 2],
        limit: f64,
    ) -> Vec<TriangleId> {
        let from_start = self.distances_from(start, limit, |point, _| point.distance(goal.point));
        let from_goal =
            self.distances_from(goal, limit, |_, triangle| from_start[triangle.index()]);
        let is_within = |it: &TriangleId| from_start[it.index()] + from_goal[it.index()] <= limit;
        self.triangulation().triangles().filter(is_within).collect()
    }

    /// About so many, in rising order, by breadth-first search.
    pub(super) fn triangles_round(&self, centre: Located, count: usize) -> Vec<TriangleId> {
        let mesh = self.triangulation();
        let mut seen = FxHashSet::from_iter([centre.triangle]);
        let mut open = VecDeque::from([centre.triangle]);
        while let Some(triangle) = open.pop_front().filter(|_| seen.len() < count) {
            let twins = triangle.edges().into_iter().filter_map(|edge| mesh.twin(edge));
            open.extend(twins.map(|twin| twin.triangle()).filter(|&it| seen.insert(it)));
        }
        let mut found = Vec::from_iter(seen);
        found.sort_unstable();
        found
    }

    /// For each triangle, a lower bound on the distance of those of its points that lie on a path within
    /// the limit. `rest` bounds the remainder of such a path, from a vertex of a triangle.
    fn distances_from(
        &self,
        source: Located,
        limit: f64,
        rest: impl Fn(Point, TriangleId) -> f64,
    ) -> Vec<f64> {
        let (mesh, graph) = (self.triangulation(), self.visibility_graph());
        let mut to_triangles = vec![f64::INFINITY; mesh.triangles().len()];
        let mut to_nodes = vec![f64::INFINITY; graph.node_count()];
        let (mut open, mut expansion) = (Frontier::new(), TriangularExpansion::new(mesh));
        let mut viewpoint = Some((None, source.point, 0.0_f64));
        while let Some((node, here, length)) = viewpoint {
            let see = |visible| match visible {
                Visible::Around(triangle) => {
                    to_triangles[triangle.index()] = length.min(to_triangles[triangle.index()]);
                }
                Visible::Triangle(triangle, _) if length < to_triangles[triangle.index()] => {
                    let corners = mesh.corners(triangle);
                    let gaps = ring::edges(&corners).map(|edge| edge.distance_to(here.to_ticks()));
                    let least = &mut to_triangles[triangle.index()];
                    *least = gaps.map(|gap| length + gap).fold(*least, f64::min);
                }
                Visible::Triangle(..) => {}
                Visible::Vertex(vertex) => graph.links_to(here, vertex).for_each(|link| {
                    let length = length + here.distance(link.end);
                    if length < to_nodes[link.to.index()]
                        && length + rest(link.end, graph.triangle_at(link.to.corner())) <= limit
                    {
                        to_nodes[link.to.index()] = length;
                        open.push(length, link.to);
                    }
                }),
            };
            match node {
                Some(node) => graph.look_from(node, &mut expansion, see),
                None => expansion.look_round(here, source.triangle, see),
            }
            let mut waiting = std::iter::from_fn(|| open.pop_with_cost());
            let next = waiting.find(|&(length, node)| {
                length == to_nodes[node.index()]
                    && length <= TIE * to_nodes[node.reversed().index()]
            });
            viewpoint = next.map(|(length, node)| (Some(node), graph.point(node), length));
        }
        to_triangles
    }
}
