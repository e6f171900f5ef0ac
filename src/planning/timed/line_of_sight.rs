//! Line of sight, by a straight walk through a triangulation (Devillers, Pion and Teillaud 2002).
//! O(k) for k triangles crossed.
//!
//! A vertex on the line counts as lying to one side of it, and failing that to the other. So a line may
//! graze the border, but one that grazes it on both sides is refused.

use std::cmp::Ordering;

use crate::geometry::{Point, Segment, Triangulation, orient};
use crate::planning::space::Located;

pub(super) fn sees(mesh: &Triangulation, from: Located, to: Point) -> bool {
    if from.point == to {
        return true;
    }
    let mut has_tie = false;
    walk(mesh, from, to, Ordering::Less, &mut has_tie)
        || has_tie && walk(mesh, from, to, Ordering::Greater, &mut has_tie)
}

fn walk(mesh: &Triangulation, from: Located, to: Point, tie: Ordering, has_tie: &mut bool) -> bool {
    let mut is_left = |point: Point| {
        let side = orient(from.point, to, point);
        *has_tie |= side.is_eq();
        side.then(tie).is_gt()
    };
    let edges = from.triangle.edges();
    let lefts = edges.map(|edge| is_left(mesh.start(edge)));
    let Some(first) = (0..3).find(|&it| !lefts[it] && lefts[(it + 1) % 3]) else { return false };
    let mut exit = edges[first];
    loop {
        let Segment { from: right, to: left } = mesh.segment(exit);
        if orient(right, left, to).is_ge() {
            return true;
        }
        let Some((entry, apex)) = mesh.beyond(exit) else { return false };
        exit = if is_left(apex) { entry.next() } else { entry.previous() };
    }
}
