//! The parts of free space that are too thin to see.

use rustc_hash::FxHashSet;

use super::{ConfigurationSpace, TOLERANCE};
use crate::geometry::{HalfEdge, Segment, TICKS_PER_UNIT};

impl ConfigurationSpace {
    /// Segments along the passages that are narrower than twice the tolerance. One with no length is
    /// a pinch.
    pub(crate) fn exact_fits(&self) -> Vec<Segment> {
        let mesh = self.triangulation();
        let apex = |wall: HalfEdge| mesh.start(wall.previous());
        // With two boundary edges a flat triangle is only an ear.
        let is_pinched = |&wall: &HalfEdge| {
            [wall.next(), wall.previous()].into_iter().all(|it| mesh.twin(it).is_some())
                && mesh.segment(wall).distance_to(apex(wall).to_ticks())
                    < 2.0 * TOLERANCE * TICKS_PER_UNIT
        };
        let walls: Vec<_> = mesh.boundary().filter(is_pinched).collect();
        let pinches: FxHashSet<_> = walls.iter().map(|&wall| apex(wall)).collect();
        let portals =
            walls.iter().flat_map(|wall| [wall.next(), wall.previous()]).map(|it| mesh.segment(it));
        let along = portals.filter(|it| pinches.contains(&it.from) && pinches.contains(&it.to));
        along.chain(pinches.iter().map(|&it| Segment::new(it, it))).collect()
    }
}
