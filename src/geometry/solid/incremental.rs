//! The hull, a random point at a time (Clarkson and Shor 1989). O(n log n) expected.
//!
//! The faces that a new point sees give way to a cone from it to their horizon. Each face lists the later
//! points that see it. Whoever sees a face of the cone saw one of the two faces at its horizon edge.

use super::SolidStep;
use super::partial_hull::PartialHull;
use super::perturbed::PerturbedPoints;
use crate::geometry::Trace;
use crate::geometry::ordering::shuffled;
use crate::geometry::surface::{Corners, Surface, edges};

pub(super) fn hull(cloud: &PerturbedPoints, trace: &mut impl Trace) -> Surface {
    let order = shuffled(cloud.len());
    let (first, later) = order.split_at(order.len().min(4));
    let mut shell = PartialHull::new(cloud, trace);
    let mut conflicts = Conflicts { watchers: Vec::new(), seen: vec![None; cloud.len()] };
    for face in shell.wrap_few(first) {
        conflicts.list(face, shell.surface.corners(face), later.iter().copied(), cloud);
    }
    for &point in later {
        shell.trace.record(SolidStep::Insert(point as usize).into());
        conflicts.insert(point, &mut shell);
    }
    shell.surface
}

struct Conflicts {
    /// For each face, the points that see it.
    watchers: Vec<Vec<u32>>,
    /// For each point, the newest face that it sees. Once that has gone, the point lies inside.
    seen: Vec<Option<usize>>,
}

impl Conflicts {
    fn insert(&mut self, point: u32, shell: &mut PartialHull<impl Trace>) {
        let mut waiting = Vec::from_iter(self.seen[point as usize]);
        let (mut gone, mut horizon) = (Vec::new(), Vec::new());
        while let Some(face) = waiting.pop() {
            if !shell.surface.has(face) {
                continue;
            }
            for [from, to] in edges(shell.surface.corners(face)) {
                let Some(beyond) = shell.surface.left_of([to, from]) else { continue };
                match shell.cloud.sees(point, shell.surface.corners(beyond)) {
                    true => waiting.push(beyond),
                    false => horizon.push(([from, to, point], [face, beyond])),
                }
            }
            shell.remove(face);
            gone.push(face);
        }
        for (corners, parents) in horizon {
            let mut candidates = parents.map(|face| &self.watchers[face][..]).concat();
            // The standard sort finds the two runs, and only merges them.
            candidates.sort();
            candidates.dedup();
            let others = candidates.into_iter().filter(|&other| other != point);
            self.list(shell.add(corners), corners, others, shell.cloud);
        }
        gone.into_iter().for_each(|face| self.watchers[face] = Vec::new());
    }

    fn list(
        &mut self,
        face: usize,
        corners: Corners,
        points: impl Iterator<Item = u32>,
        cloud: &PerturbedPoints,
    ) {
        let mut watchers: Vec<u32> = points.filter(|&point| cloud.sees(point, corners)).collect();
        watchers.sort_unstable();
        watchers.iter().for_each(|&point| self.seen[point as usize] = Some(face));
        self.watchers.push(watchers);
    }
}
