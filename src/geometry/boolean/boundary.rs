//! Links the edges that a Boolean operation keeps into rings, and gives each hole to its polygon.

use std::collections::HashMap;

use crate::geometry::sweep::VertexEvent;
use crate::geometry::{Point, Polygon, PolygonSet, Segment, orient};

/// A kept edge's index in [`Boundary::links`].
type LinkId = u32;

/// A kept edge, directed so that the result lies to its left.
struct Link {
    from: Point,
    /// The result lies above it.
    is_rightward: bool,
    /// More than two kept edges meet at `from`.
    leaves_junction: bool,
    next: LinkId,
    /// The nearest kept edge below its left end.
    below: Option<LinkId>,
}

/// What is known of an edge that the sweep has reached.
#[derive(Clone, Copy)]
struct Reached {
    is_kept: bool,
    /// The edge itself, or else the nearest kept edge below its left end.
    floor: Option<LinkId>,
}

pub(super) struct Boundary {
    /// In the order of the sweep.
    links: Vec<Link>,
    reached: Vec<Reached>,
    /// Reused at each vertex: its links counter-clockwise, and whether each leaves it.
    round_vertex: Vec<(LinkId, bool)>,
}

impl Boundary {
    pub(super) fn new(edge_count: usize) -> Self {
        Self {
            links: Vec::new(),
            reached: Vec::with_capacity(edge_count),
            round_vertex: Vec::new(),
        }
    }

    /// Takes the next edge that starts at the stop.
    pub(super) fn start_edge(
        &mut self,
        stop: &VertexEvent,
        edge: Segment,
        in_below: bool,
        in_above: bool,
    ) {
        let index = self.reached.len();
        let beneath = if index == stop.starting.start { stop.below } else { Some(index - 1) };
        let below = beneath.and_then(|edge| self.reached[edge].floor);
        if in_below == in_above {
            return self.reached.push(Reached { is_kept: false, floor: below });
        }
        let id = self.links.len() as LinkId;
        let from = if in_above { edge.from } else { edge.to };
        self.links.push(Link {
            from,
            is_rightward: in_above,
            leaves_junction: false,
            next: id,
            below,
        });
        self.reached.push(Reached { is_kept: true, floor: Some(id) });
    }

    /// Continues each link that arrives at the stop with the next one clockwise, which bounds the
    /// same wedge of the result.
    pub(super) fn link_round(&mut self, stop: &VertexEvent) {
        let starting = stop.starting.clone().map(|edge| (edge, true));
        let ending = stop.ending.iter().rev().map(|&edge| (edge, false));
        self.round_vertex.clear();
        for (edge, starts_here) in starting.chain(ending) {
            if let Reached { is_kept: true, floor: Some(id) } = self.reached[edge] {
                self.round_vertex.push((id, self.links[id as usize].is_rightward == starts_here));
            }
        }
        let Some(&(mut clockwise, _)) = self.round_vertex.last() else { return };
        for &(id, leaves) in &self.round_vertex {
            let link = &mut self.links[id as usize];
            match leaves {
                true => link.leaves_junction = self.round_vertex.len() > 2,
                false => link.next = clockwise,
            }
            clockwise = id;
        }
    }

    /// The sweep meets each ring first at the lower edge of its least corner. If the result lies
    /// above that edge, the ring is an outer one. If not, it is a hole in the polygon below.
    pub(super) fn into_polygons(mut self) -> PolygonSet {
        self.untie_junctions();
        let mut polygons: Vec<Polygon> = Vec::new();
        let mut owners: Vec<Option<u32>> = vec![None; self.links.len()];
        for (id, link) in (0..).zip(&self.links) {
            if owners[id as usize].is_some() {
                continue;
            }
            let owner = if link.is_rightward {
                polygons.push(Polygon { outer: self.corners(id), holes: Vec::new() });
                polygons.len() as u32 - 1
            } else {
                let owner = link.below.and_then(|below| owners[below as usize]);
                let owner = owner.expect("a hole has an edge of its polygon below it");
                polygons[owner as usize].holes.push(self.corners(link.next));
                owner
            };
            self.cycle(id).for_each(|member| owners[member as usize] = Some(owner));
        }
        PolygonSet { polygons }
    }

    /// Splits each cycle that passes a vertex twice, as where a hole touches the outer ring.
    fn untie_junctions(&mut self) {
        let mut seen = vec![false; self.links.len()];
        for first in 0..self.links.len() as LinkId {
            if seen[first as usize] || !self.links[first as usize].leaves_junction {
                continue;
            }
            let cycle: Vec<LinkId> = self.cycle(first).collect();
            let mut arrivals: HashMap<Point, LinkId> = HashMap::new();
            for id in cycle {
                seen[id as usize] = true;
                let next = self.links[id as usize].next;
                let Link { from: vertex, leaves_junction: true, .. } = self.links[next as usize]
                else {
                    continue;
                };
                // Swapping the ways on closes the loop between the two arrivals.
                let earlier = *arrivals.entry(vertex).or_insert(id);
                let way_on = std::mem::replace(&mut self.links[earlier as usize].next, next);
                self.links[id as usize].next = way_on;
            }
        }
    }

    fn cycle(&self, first: LinkId) -> impl Iterator<Item = LinkId> {
        let next = move |&id: &LinkId| Some(self.links[id as usize].next).filter(|&id| id != first);
        std::iter::successors(Some(first), next)
    }

    /// The ring from a link that leaves a true corner, without the straight corners.
    fn corners(&self, first: LinkId) -> Vec<Point> {
        let mut corners: Vec<Point> = Vec::new();
        for id in self.cycle(first) {
            let link = &self.links[id as usize];
            let to = self.links[link.next as usize].from;
            let is_straight =
                corners.last().is_some_and(|&last| orient(last, link.from, to).is_eq());
            if link.leaves_junction || !is_straight {
                corners.push(link.from);
            }
        }
        corners
    }
}
