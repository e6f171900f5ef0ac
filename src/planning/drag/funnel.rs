//! The shortest path through a channel of triangles, by the funnel algorithm (Lee and Preparata 1984).
//! The channel may wind round a hole and overlap itself (Hershberger and Snoeyink 1994). O(n).

use std::cmp::Ordering;
use std::collections::VecDeque;

use crate::geometry::{Point, Segment};

/// Each portal runs from right to left, as seen from the start. Both ends are included.
pub(super) fn shortest_through(
    start: Point,
    portals: impl Iterator<Item = Segment>,
    end: Point,
) -> Vec<Point> {
    let mut funnel = Funnel { path: Vec::new(), apex: start, chains: Default::default() };
    for portal in portals {
        funnel.add(portal.from, Side::Right);
        funnel.add(portal.to, Side::Left);
    }
    funnel.add(end, Side::Right);
    let Funnel { mut path, apex, chains: [_, right] } = funnel;
    path.extend([apex].into_iter().chain(right));
    path
}

#[derive(Clone, Copy)]
enum Side {
    Left,
    Right,
}

struct Funnel {
    /// Up to the apex, without that.
    path: Vec<Point>,
    apex: Point,
    /// From the apex outwards, without that.
    chains: [VecDeque<Point>; 2],
}

impl Funnel {
    fn add(&mut self, new: Point, side: Side) {
        let [left, right] = &mut self.chains;
        let (own, other, outward) = match side {
            Side::Left => (left, right, Ordering::Greater),
            Side::Right => (right, left, Ordering::Less),
        };
        if new == *own.back().unwrap_or(&self.apex) {
            return;
        }
        while let Some(&last) = own.back() {
            let before = own.len().checked_sub(2).map_or(self.apex, |index| own[index]);
            if Segment::new(before, last).side_of(new) == outward {
                break;
            }
            own.pop_back();
        }
        let is_hidden =
            |apex: Point, next: Point| Segment::new(apex, next).side_of(new) == outward.reverse();
        while own.is_empty() && other.front().is_some_and(|&next| is_hidden(self.apex, next)) {
            self.path.push(self.apex);
            self.apex = other.pop_front().unwrap_or(self.apex);
        }
        own.push_back(new);
    }
}
