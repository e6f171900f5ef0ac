//! The distance to a goal among the still obstacles, which is the search's heuristic.
//!
//! Dijkstra's algorithm runs backwards from the goal over the tangent visibility graph, and is resumed
//! only as far as a question needs (Silver 2005). A position's distance is then the least over its
//! tangents.

use super::line_of_sight::sees;
use crate::geometry::{TriangularExpansion, Visible};
use crate::planning::ConfigurationSpace;
use crate::planning::frontier::Frontier;
use crate::planning::space::Located;
use crate::planning::visibility_graph::Node;

/// A position and its tangents, which serve for every goal.
#[derive(Debug)]
pub(super) struct Viewpoint {
    at: Located,
    /// The nodes by which a way from elsewhere leads here, each with its distance.
    tangents: Box<[(Node, f32)]>,
}

impl Viewpoint {
    pub fn new(space: &ConfigurationSpace, at: Located) -> Self {
        let (graph, mut tangents) = (space.visibility_graph(), Vec::new());
        TriangularExpansion::new(space.triangulation()).look_round(at.point, at.triangle, |seen| {
            if let Visible::Vertex(vertex) = seen {
                let links = graph.links_to(at.point, vertex);
                tangents
                    .extend(links.map(|it| (it.to.reversed(), it.end.distance(at.point) as f32)));
            }
        });
        Self { at, tangents: tangents.into() }
    }
}

/// In ticks.
#[derive(Debug)]
pub(super) struct Distances {
    goal: Located,
    to_nodes: Vec<f32>,
    open: Frontier<Node>,
    /// Nodes that are nearer than this have their true distances.
    radius: f32,
}

impl Distances {
    pub fn new(space: &ConfigurationSpace, goal: &Viewpoint) -> Self {
        let to_nodes = vec![f32::INFINITY; space.visibility_graph().node_count()];
        let mut distances = Self { goal: goal.at, to_nodes, open: Frontier::new(), radius: 0.0 };
        goal.tangents.iter().for_each(|&(node, length)| distances.reach(node.reversed(), length));
        distances
    }

    pub fn node_count(&self) -> usize {
        self.to_nodes.len()
    }

    /// Infinite if there is no way.
    pub fn of(&mut self, space: &ConfigurationSpace, from: &Viewpoint) -> f64 {
        if space.component_of(from.at) != space.component_of(self.goal) {
            return f64::INFINITY;
        } else if sees(space.triangulation(), from.at, self.goal.point) {
            return from.at.point.distance(self.goal.point);
        }
        let straight = from.at.point.distance(self.goal.point) as f32;
        loop {
            let ways =
                from.tangents.iter().map(|(node, length)| self.to_nodes[node.index()] + length);
            let least = ways.fold(f32::INFINITY, |a, b| if b < a { b } else { a });
            if least <= self.radius {
                return if least.is_finite() { least } else { straight }.into();
            }
            self.settle_up_to(space, least.min(1.25 * self.radius.max(straight)));
        }
    }

    fn settle_up_to(&mut self, space: &ConfigurationSpace, radius: f32) {
        let graph = space.visibility_graph();
        let mut expansion = TriangularExpansion::new(space.triangulation());
        while self.radius < radius {
            let Some((cost, node)) = self.open.pop_with_cost() else {
                self.radius = f32::INFINITY;
                return;
            };
            self.radius = cost as f32;
            if self.radius == self.to_nodes[node.index()] {
                let here = graph.point(node);
                for link in graph.links_from(node, &mut expansion) {
                    self.reach(link.to, self.radius + here.distance(link.end) as f32);
                }
            }
        }
    }

    fn reach(&mut self, node: Node, distance: f32) {
        if distance < self.to_nodes[node.index()] {
            self.to_nodes[node.index()] = distance;
            self.open.push(distance.into(), node);
        }
    }
}
