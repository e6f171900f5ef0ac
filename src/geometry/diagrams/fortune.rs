//! The sweep with a beach line (Fortune 1987). O(n log n).
//!
//! What is nearer to a passed site than to the sweep line is settled. Its border is a chain of parabolic
//! arcs, whose joints trace the edges of the diagram. An arc appears when the line reaches a site, and
//! vanishes when the line leaves the circle through its site and those of its neighbours.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::DiagramStep;
use super::circle_event::EventKey;
use crate::geometry::sweep::{Slot, SweepLine};
use crate::geometry::{Point, Trace, orient};

/// The pairs of sites whose cells share an edge, and some whose cells share only a vertex. The sites are
/// different, and in order.
pub(super) fn neighbours(sites: &[Point], trace: &mut impl Trace) -> Vec<[usize; 2]> {
    let (arcs, queue) = (SweepLine::new(), BinaryHeap::new());
    let mut beach = Beach { sites, arcs, queue, circles: Vec::new(), pairs: Vec::new(), trace };
    for (site, &point) in sites.iter().enumerate() {
        beach.pass_circles(Some(EventKey::of_site(point)));
        beach.start_arc(site);
    }
    beach.pass_circles(None);
    beach.pairs
}

#[derive(Clone, Copy)]
struct Arc {
    site: usize,
    /// The site of the arc below. A search sees one arc at a time, and needs both for their joint.
    below: Option<usize>,
    /// The circle at which it will vanish, unless something comes between.
    circle: Option<usize>,
}

struct Beach<'a, T> {
    sites: &'a [Point],
    arcs: SweepLine<Arc>,
    queue: BinaryHeap<Reverse<(EventKey, usize)>>,
    /// Each with its arc and its sites. A false alarm is `None`, and stays in the queue until its turn.
    circles: Vec<Option<(Slot, [Point; 3])>>,
    pairs: Vec<[usize; 2]>,
    trace: &'a mut T,
}

impl<T: Trace> Beach<'_, T> {
    fn start_arc(&mut self, site: usize) {
        let (sites, point) = (self.sites, self.sites[site]);
        let hit = self.arcs.highest(|arc| {
            arc.below.is_none_or(|below| is_above_joint(point, sites[below], sites[arc.site]))
        });
        let below = hit.map(|slot| self.arcs[slot].site);
        let behind = below.map(|it| sites[it]);
        let next_down = hit.and_then(|slot| self.arcs[slot].below).map(|it| sites[it]);
        self.trace.record(DiagramStep::ArcStarts { site: point, behind, below: next_down }.into());
        let new = self.arcs.insert_above(hit, Arc { site, below, circle: None });
        let Some((lower, split)) = hit.zip(below) else { return };
        self.pairs.push([split, site]);
        // On the first vertical line the arcs are still rays, with nothing to split.
        if sites[split].x < point.x {
            let rest = Arc { site: split, below: Some(site), circle: None };
            let upper = self.arcs.insert_above(Some(new), rest);
            self.foresee(lower);
            self.foresee(upper);
        }
    }

    fn pass_circles(&mut self, until: Option<EventKey>) {
        while let Some(&Reverse((key, circle))) = self.queue.peek()
            && (self.circles[circle].is_none() || until.is_none_or(|until| key <= until))
        {
            self.queue.pop();
            if let Some((arc, sites)) = self.circles[circle].take() {
                self.trace.record(DiagramStep::ArcEnds(sites).into());
                self.end_arc(arc);
            }
        }
    }

    fn end_arc(&mut self, arc: Slot) {
        let [lower, upper] = self.beside(arc).expect("an arc that vanishes has two neighbours");
        self.arcs.remove(arc);
        self.arcs[upper].below = Some(self.arcs[lower].site);
        self.pairs.push([lower, upper].map(|it| self.arcs[it].site));
        self.foresee(lower);
        self.foresee(upper);
    }

    /// An arc has a new neighbour. Its joints draw together if the three sites turn right.
    fn foresee(&mut self, arc: Slot) {
        if let Some((_, sites)) =
            self.arcs[arc].circle.take().and_then(|it| self.circles[it].take())
        {
            self.trace.record(DiagramStep::FalseAlarm(sites).into());
        }
        let Some([lower, upper]) = self.beside(arc) else { return };
        let sites @ [a, b, c] = [lower, arc, upper].map(|it| self.sites[self.arcs[it].site]);
        if orient(a, b, c).is_lt() {
            self.trace.record(DiagramStep::CircleAhead(sites).into());
            self.arcs[arc].circle = Some(self.circles.len());
            self.queue.push(Reverse((EventKey::of_circle(sites), self.circles.len())));
            self.circles.push(Some((arc, sites)));
        }
    }

    fn beside(&self, arc: Slot) -> Option<[Slot; 2]> {
        Some([self.arcs.below(arc)?, self.arcs.above(Some(arc))?])
    }
}

/// Whether a site on the sweep line is level with or above the joint between a lower and an upper arc.
fn is_above_joint(site: Point, lower: Point, upper: Point) -> bool {
    // At the site's height, the arc of p lies |p − site|² / 2(site.x − p.x) behind the sweep line.
    let lag = |p: Point, q: Point| i128::from(p.squared_distance(site)) * i128::from(site.x - q.x);
    let upper_leads = lag(upper, lower) <= lag(lower, upper);
    // Two parabolas meet twice. The later site's is the narrower, and leads between the two meetings.
    if lower.x <= upper.x {
        upper_leads || site.y >= upper.y
    } else {
        upper_leads && site.y > lower.y
    }
}
