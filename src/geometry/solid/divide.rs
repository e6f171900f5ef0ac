//! The hull, by divide and conquer (Preparata and Hong 1977). O(n log n).
//!
//! A plane is rolled round the hulls of the left and the right half, and leaves a band of triangles. Each
//! next corner is a neighbour of the last on one side, and the search for it passes only edges that the
//! band hides. So a merge takes linear time.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::SolidStep;
use super::partial_hull::PartialHull;
use super::perturbed::PerturbedPoints;
use crate::geometry::surface::{Corners, Surface, edges};
use crate::geometry::{Step, Trace};

/// Fewer points are not halved, since a half needs three for a face.
const FEWEST_TO_HALVE: usize = 6;

pub(super) fn hull(cloud: &PerturbedPoints, trace: &mut impl Trace) -> Surface {
    let mut shell = PartialHull::new(cloud, trace);
    shell.wrap_run(0..cloud.len());
    shell.surface
}

impl<T: Trace> PartialHull<'_, T> {
    /// Returns the lower chain of the hull's shadow.
    fn wrap_run(&mut self, run: Range<usize>) -> Vec<u32> {
        let Range { start, end } = run;
        if run.len() < FEWEST_TO_HALVE {
            let points: Vec<u32> = (start as u32..end as u32).collect();
            self.wrap_few(&points);
            return self.lower_chain(points);
        }
        let middle = start.midpoint(end);
        let halves = [start..middle, middle..end].map(|half| self.wrap_run(half));
        self.trace.record(Step::Merge { start, middle, end });
        let chain = self.lower_chain(halves.concat());
        let right = chain.partition_point(|&corner| (corner as usize) < middle);
        let bridge = [chain[right - 1], chain[right]];
        self.trace.record(SolidStep::Bridge(bridge.map(|it| it as usize)).into());
        let band = self.band(bridge);
        self.remove_hidden(&band, bridge);
        band.into_iter().for_each(|face| _ = self.add(face));
        chain
    }

    fn lower_chain(&self, points: Vec<u32>) -> Vec<u32> {
        let mut chain = Vec::new();
        for point in points {
            while matches!(chain[..], [.., a, b] if !self.cloud.turns_left([a, b, point])) {
                chain.pop();
            }
            chain.push(point);
        }
        chain
    }

    /// Each face starts with an edge from the left half to the right.
    fn band(&self, bridge: [u32; 2]) -> Vec<Corners> {
        let (mut ends, mut band) = (bridge, Vec::new());
        let mut candidates = bridge.map(|end| self.some_neighbour[end as usize]);
        while band.is_empty() || ends != bridge {
            candidates = [0, 1].map(|side| self.outermost(ends, side, candidates[side]));
            let side =
                usize::from(self.cloud.sees(candidates[1], [ends[0], ends[1], candidates[0]]));
            band.push([ends[0], ends[1], candidates[side]]);
            std::mem::swap(&mut ends[side], &mut candidates[side]);
        }
        band
    }

    /// Of the neighbours of one end, the first that the rolling plane touches. Round that end they rise
    /// to it and fall again, so it is enough to climb.
    fn outermost(&self, ends: [u32; 2], side: usize, mut best: u32) -> u32 {
        for is_backward in [side == 1, side == 0] {
            let spoke = |tip: u32| if is_backward { [tip, ends[side]] } else { [ends[side], tip] };
            while let Some((_, next)) = self.surface.apex(spoke(best))
                && self.cloud.sees(next, [ends[0], ends[1], best])
            {
                best = next;
            }
        }
        best
    }

    /// Floods each half from the band's rim inward. One that the band touches in a single corner goes whole.
    fn remove_hidden(&mut self, band: &[Corners], bridge: [u32; 2]) {
        let rim: FxHashSet<[u32; 2]> = band.iter().copied().flat_map(edges).collect();
        let mut waiting: Vec<[u32; 2]> = band.iter().copied().flat_map(edges).collect();
        let is_pivot = |&side: &usize| band.iter().all(|face| face[side] == bridge[side]);
        let spoke = |side: usize| [bridge[side], self.some_neighbour[bridge[side] as usize]];
        waiting.extend((0..2).filter(is_pivot).map(spoke));
        while let Some(edge) = waiting.pop() {
            let Some(face) = self.surface.left_of(edge) else { continue };
            let inner =
                edges(self.surface.corners(face)).into_iter().filter(|it| !rim.contains(it));
            waiting.extend(inner.map(|[from, to]| [to, from]));
            self.remove(face);
        }
    }
}
