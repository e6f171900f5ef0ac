//! The bounds and the obstacles in them.

use std::sync::{Arc, OnceLock};

use super::{Blocker, Obstacle, Roadmap, limits};
use crate::geometry::{
    BoxTree, Layer, NoTrace, Overlay, Point, PolygonSet, Rect, Segment, overlay_for_union, ring,
};
use crate::threads::get_or_build;

/// The workspace.
///
/// Where a robot moves. Obstacles may overlap, coincide and reach past the bounds. Cheap to clone.
#[doc(alias = "workspace")]
#[derive(Clone, Debug)]
pub struct Room(Arc<Contents>);

#[derive(Debug)]
struct Contents {
    bounds: Rect,
    obstacles: Vec<Obstacle>,
    corner_count: OnceLock<usize>,
    edges: OnceLock<BoxTree<(Segment, Blocker)>>,
    roadmap: OnceLock<Arc<Roadmap>>,
}

impl Room {
    /// Bounds that reach beyond [`limits::COORDINATE`] end there, with a warning in the log.
    /// [`try_new`](Self::try_new) returns an error instead.
    pub fn new(bounds: Rect, obstacles: impl IntoIterator<Item = Obstacle>) -> Self {
        let nowhere = Rect::new(Point::ORIGIN, Point::ORIGIN);
        if limits::world().union(bounds) != limits::world() {
            log::warn!(
                "the bounds from {} to {} are cut at the limit of ±5,000",
                bounds.min,
                bounds.max
            );
        }
        let bounds = bounds.intersection(limits::world()).unwrap_or(nowhere);
        let obstacles = obstacles.into_iter().collect();
        Self(Arc::new(Contents {
            bounds,
            obstacles,
            corner_count: OnceLock::new(),
            edges: OnceLock::new(),
            roadmap: OnceLock::new(),
        }))
    }

    /// The rectangle that the robot stays within.
    pub fn bounds(&self) -> Rect {
        self.0.bounds
    }

    /// The obstacles, in the order given.
    pub fn obstacles(&self) -> &[Obstacle] {
        &self.0.obstacles
    }

    /// The room without the obstacles that have a timetable. If there are none, it is a clone.
    pub fn still(&self) -> Self {
        let is_still = |obstacle: &&Obstacle| obstacle.timetable().is_none();
        match self.obstacles().iter().all(|it| is_still(&it)) {
            true => self.clone(),
            false => Self::new(self.bounds(), self.obstacles().iter().filter(is_still).cloned()),
        }
    }

    /// The roadmap for a disc of any radius. It is built on first use, and clones share it.
    pub fn roadmap(&self) -> Arc<Roadmap> {
        Arc::clone(get_or_build(&self.0.roadmap, || {
            let walls = self.overlay().contour(|it| it.subject > 0 || it.clip == 0, &mut NoTrace);
            Arc::new(Roadmap::of_contour(walls.into_iter().map(Segment::reversed).collect()))
        }))
    }

    /// The rings of each obstacle that reaches into the bounds, with the solid to their left.
    pub(crate) fn solids(&self) -> impl Iterator<Item = Vec<&[Point]>> {
        let is_near = |obstacle: &&Obstacle| obstacle.bounds().meets(self.bounds());
        self.obstacles().iter().filter(is_near).map(|obstacle| obstacle.rings().collect())
    }

    /// Of the obstacles' rings.
    pub(super) fn corner_count(&self) -> usize {
        let rings = || self.obstacles().iter().flat_map(Obstacle::rings);
        *self.0.corner_count.get_or_init(|| rings().map(<[Point]>::len).sum())
    }

    /// The obstacles are its subject, and the bounds its clip.
    pub(crate) fn overlay(&self) -> Overlay {
        let edges = |solid: Vec<&[Point]>| solid.into_iter().flat_map(ring::edges).collect();
        let mut overlay = overlay_for_union(self.solids().map(edges), &mut NoTrace);
        overlay.add_ring(Layer::Clip, &self.bounds().corners());
        overlay
    }

    /// What the solid obstacles leave of the bounds.
    pub(crate) fn floor(&self) -> PolygonSet {
        self.overlay().only(Layer::Clip, &mut NoTrace)
    }

    /// Every edge of the obstacles and the bounds.
    pub(super) fn edges(&self) -> &BoxTree<(Segment, Blocker)> {
        get_or_build(&self.0.edges, || {
            let corners = self.bounds().corners();
            let mut edges: Vec<_> =
                ring::edges(&corners).map(|edge| (edge, Blocker::Bounds)).collect();
            for (index, obstacle) in self.obstacles().iter().enumerate() {
                edges.extend(obstacle.edges().map(|edge| (edge, Blocker::Obstacle(index))));
            }
            BoxTree::new(edges, |(edge, _)| edge.bounds())
        })
    }
}
