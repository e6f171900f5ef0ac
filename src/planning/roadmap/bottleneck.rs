//! The most clearance that a way between two parts of the roadmap can keep.

use super::search::{DirectedEdge, Node, Search};
use crate::planning::frontier::Frontier;

/// One side of the search for the width.
struct Flood {
    covers: Vec<bool>,
    /// Nodes beyond passages that are wide enough, the nearest to the other end first.
    wide: Frontier<Node>,
    /// Those beyond the others, the widest first.
    narrow: Frontier<Node>,
}

impl Search<'_> {
    /// The most clearance that a way from one set of nodes to the other can keep, if it is as much as
    /// needed. A flood from each heads for the other, in turns, through passages as wide as the best
    /// guess. When one is shut in, its widest way out is the next guess.
    pub(super) fn best_clearance(&self, origins: [&[bool]; 2], needed: f64) -> Option<f64> {
        let mut floods = origins.map(|origin| self.flood_from(origin));
        let mut width = f64::INFINITY;
        for (own, other) in [(0, 1), (1, 0)].into_iter().cycle() {
            let node = match floods[own].wide.pop() {
                Some(node) => node,
                None => {
                    let (cost, node) = floods[own].narrow.pop_with_cost()?;
                    if !floods[own].covers[node] {
                        width = width.min(cost.recip());
                    }
                    node
                }
            };
            if width < needed || origins[other][node] || floods[other].covers[node] {
                break;
            }
            let Flood { covers, wide, narrow } = &mut floods[own];
            if std::mem::replace(&mut covers[node], true) {
                continue;
            }
            for DirectedEdge { to, passage, .. } in self.hops(node).filter(|hop| !covers[hop.to]) {
                if passage.clearance >= width {
                    wide.push(self.circle(to).centre.distance(self.ends[other].centre), to);
                } else if passage.clearance > 0.0 {
                    narrow.push(passage.clearance.recip(), to);
                }
            }
        }
        (width >= needed).then_some(width)
    }

    fn flood_from(&self, origin: &[bool]) -> Flood {
        let mut narrow = Frontier::new();
        for node in (0..self.node_count()).filter(|&node| origin[node]) {
            narrow.push(self.circle(node).radius.max(f64::MIN_POSITIVE).recip(), node);
        }
        Flood { covers: vec![false; self.node_count()], wide: Frontier::new(), narrow }
    }
}
