//! The way between two points on the roadmap: the widest (bottleneck) path, and of those the
//! shortest. One search finds the width, and a second the shortest way that keeps it.
//!
//! An end that lies deep in a corner is narrow whichever way is taken, and counting it would let the
//! whole way be as narrow. So the climb from each end, as far as the clearance does not fall, is
//! free, and the width is that of what lies between the two climbs.

use super::junctions::{Junction, Weights};
use super::retraction::Retraction;
use super::{NOISE, Roadmap};
use crate::geometry::voronoi::HalfEdge;
use crate::geometry::{EmptyCircle, VoronoiEdge};
use crate::planning::frontier::Frontier;

/// Passages whose clearances differ by fewer ticks count as equal, as they may be before rounding.
const TIE: f64 = 2.0;

/// The index of a junction, or one of the two after them: the start and the goal.
pub(super) type Node = usize;

#[derive(Clone, Copy)]
pub(super) struct DirectedEdge {
    from: Node,
    pub(super) to: Node,
    pub(super) passage: Weights,
    support: Support,
}

#[derive(Clone, Copy)]
enum Support {
    Whole(HalfEdge),
    /// An index among the search's `parts`.
    Part(u8),
}

/// The shortest way to a node so far.
#[derive(Clone, Copy)]
struct Label {
    length: f64,
    last: Option<DirectedEdge>,
}

/// The roadmap with a start and a goal spliced in.
pub(super) struct Search<'a> {
    roadmap: &'a Roadmap,
    start: Node,
    goal: Node,
    pub(super) ends: [EmptyCircle; 2],
    /// The stretches of edges that join the start and the goal to the rest, each both ways.
    parts: Vec<(DirectedEdge, VoronoiEdge)>,
}

/// The edges from start to goal, unless every way has less clearance than `needed` between its climbs.
pub(in crate::planning) fn widest_path(
    roadmap: &Roadmap,
    ends: [Retraction; 2],
    needed: f64,
) -> Option<Vec<VoronoiEdge>> {
    let search = Search::new(roadmap, ends);
    let [near_start, near_goal] = [search.start, search.goal].map(|end| search.climb_from(end));
    let clearance = search.best_clearance([&near_start, &near_goal], needed)?;
    search.shortest(|hop| {
        hop.passage.clearance >= clearance - TIE
            || (near_start[hop.from] && search.never_falls(hop.from, hop.passage))
            || (near_goal[hop.to] && search.never_falls(hop.to, hop.passage))
    })
}

impl<'a> Search<'a> {
    fn new(roadmap: &'a Roadmap, [first, last]: [Retraction; 2]) -> Self {
        let (start, goal) = (roadmap.junctions.all.len(), roadmap.junctions.all.len() + 1);
        let ends = [first, last].map(|retraction| retraction.edge.at(retraction.along));
        let mut search = Self { roadmap, start, goal, ends, parts: Vec::new() };
        for (node, Retraction { half_edges, edge, along, .. }) in [(start, first), (goal, last)] {
            for (half_edge, end) in half_edges.into_iter().zip(edge.span) {
                if let Some(junction) = roadmap.junctions.index_of(half_edge.vertex()) {
                    search.splice(node, junction, edge.part(along, end));
                }
            }
        }
        if first.half_edges.contains(&last.half_edges[0]) {
            search.splice(
                start,
                goal,
                first.edge.part(first.along, first.edge.along(ends[1].centre)),
            );
        }
        search
    }

    fn splice(&mut self, a: Node, b: Node, part: VoronoiEdge) {
        for (from, to, part) in [(a, b, part), (b, a, part.part(part.span[1], part.span[0]))] {
            let support = Support::Part(self.parts.len() as u8);
            self.parts
                .push((DirectedEdge { from, to, passage: Weights::along(&part), support }, part));
        }
    }

    /// For each node, whether it can be reached from an end without the clearance ever falling.
    fn climb_from(&self, end: Node) -> Vec<bool> {
        let mut is_reached = vec![false; self.node_count()];
        let mut open = vec![end];
        while let Some(node) = open.pop() {
            if !std::mem::replace(&mut is_reached[node], true) {
                let climbs = self.hops(node).filter(|hop| self.never_falls(node, hop.passage));
                open.extend(climbs.map(|hop| hop.to));
            }
        }
        is_reached
    }

    /// A* over the allowed hops.
    fn shortest(&self, is_allowed: impl Fn(&DirectedEdge) -> bool) -> Option<Vec<VoronoiEdge>> {
        // A node's index among the labels is zero until it is reached. Zeroed memory is free until
        // it is used, so a short way costs little on a large roadmap.
        let mut label_of = vec![0_u32; self.node_count()];
        let mut labels = [f64::INFINITY, 0.0].map(|length| Label { length, last: None }).to_vec();
        let mut is_settled = vec![false; self.node_count()];
        let mut open = Frontier::new();
        label_of[self.start] = 1;
        open.push(0.0, self.start);
        while let node = open.pop()?
            && node != self.goal
        {
            if std::mem::replace(&mut is_settled[node], true) {
                continue;
            }
            let so_far = labels[label_of[node] as usize].length;
            for hop in self.hops(node).filter(|hop| !is_settled[hop.to] && is_allowed(hop)) {
                let length = so_far + hop.passage.length;
                if length < labels[label_of[hop.to] as usize].length {
                    label_of[hop.to] = labels.len() as u32;
                    labels.push(Label { length, last: Some(hop) });
                    open.push(
                        length + self.circle(hop.to).centre.distance(self.ends[1].centre),
                        hop.to,
                    );
                }
            }
        }
        let last_hop_to = |node: Node| labels[label_of[node] as usize].last;
        let backward = std::iter::successors(last_hop_to(self.goal), |hop| last_hop_to(hop.from));
        let mut way: Vec<VoronoiEdge> =
            backward.map(|hop| self.edge(hop)).collect::<Option<_>>()?;
        way.reverse();
        Some(way)
    }

    pub(super) fn hops(&self, from: Node) -> impl Iterator<Item = DirectedEdge> {
        let junction = self.roadmap.junctions.all.get(from);
        let whole = (0..3).filter_map(move |nth| {
            let Junction { vertex, passages, neighbours, .. } = junction?;
            let (to, support) =
                (neighbours[nth] as usize, Support::Whole(vertex.half_edges()[nth]));
            (passages[nth].is_open() && to < self.start).then_some(DirectedEdge {
                from,
                to,
                passage: passages[nth],
                support,
            })
        });
        let parts = self.parts.iter().map(|(hop, _)| hop).filter(move |hop| hop.from == from);
        whole.chain(parts.copied())
    }

    /// Whether no point on a passage is narrower than this end of it.
    fn never_falls(&self, end: Node, passage: Weights) -> bool {
        passage.clearance >= self.circle(end).radius - NOISE
    }

    fn edge(&self, hop: DirectedEdge) -> Option<VoronoiEdge> {
        match hop.support {
            Support::Whole(half_edge) => self.roadmap.diagram.edge(half_edge),
            Support::Part(index) => Some(self.parts[usize::from(index)].1),
        }
    }

    pub(super) fn circle(&self, node: Node) -> EmptyCircle {
        match node.checked_sub(self.start) {
            Some(end) => self.ends[end],
            None => self.roadmap.junctions.all[node].circle,
        }
    }

    pub(super) fn node_count(&self) -> usize {
        self.goal + 1
    }
}
