//! The configuration space (Lozano-Pérez 1983): where the robot's reference point may be.
//!
//! The robot overlaps an obstacle exactly where its reference point lies in the Minkowski sum of the
//! obstacle and the mirrored robot. What those sums leave of the bounds is free.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};

use super::body::Body;
use super::corridor::Corridor;
use super::landmarks::Landmarks;
use super::visibility_graph::VisibilityGraph;
use super::{NoWay, Roadmap, Robot, Room};
use crate::geometry::{
    BorderChange, Layer, Locator, NoTrace, Overlay, Point, PolygonSet, Rect, TriangleId,
    Triangulation, overlay_for_sum,
};
use crate::threads::get_or_build;

/// A point within so many ticks of free space counts as free. A robot that stops on its way round a
/// corner is rounded to the grid, and must be able to go on.
pub(crate) const NUDGE: f64 = 8.0;

/// So many vertices that edits have left unused are never worth a new space.
const MOST_UNUSED: usize = 1000;

/// Where a robot fits at one angle, and which of those positions are connected.
#[doc(alias("C-space", "free space"))]
#[derive(Debug)]
pub struct ConfigurationSpace {
    /// After an edit it is traced from the triangles, on first use.
    free: OnceLock<PolygonSet>,
    locator: Locator,
    corners: OnceLock<VisibilityGraph>,
    landmarks: OnceLock<Option<Landmarks>>,
    /// How many nodes all searches for a shortest path have reached.
    nodes_reached: AtomicUsize,
    roadmap: OnceLock<Arc<Roadmap>>,
}

/// A point of free space and a triangle that holds it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Located {
    pub(super) point: Point,
    pub(super) triangle: TriangleId,
}

impl ConfigurationSpace {
    /// The space of a robot that is turned by `angle` degrees. O((n + s) log n), for n corners of
    /// the grown obstacles and s crossings between them.
    pub fn new(room: &Room, robot: &Robot, angle: f64) -> Self {
        Self::of_body(room, &robot.body().turned(robot.least_angle_like(angle)))
    }

    pub(super) fn of_body(room: &Room, body: &Body) -> Self {
        Self::of_free(free_space(room, body).unwrap_or_default())
    }

    pub(super) fn of_free(free: PolygonSet) -> Self {
        let mut mesh = Triangulation::new(&free, &mut NoTrace);
        mesh.flip_slivers(&mut NoTrace);
        Self { free: free.into(), ..Self::of_triangles(mesh) }
    }

    /// With a changed border, and what it knows of visibility away from the change. `None` if that border
    /// is broken, or if earlier edits have left so much behind that a new space is due.
    pub(super) fn patched(&self, change: &BorderChange) -> Option<Self> {
        let mesh = self.triangulation().patched(change)?;
        // Without unused vertices there are fewer than three to a triangle, and mostly one.
        if mesh.vertex_count() > MOST_UNUSED + 2 * mesh.triangles().len() {
            return None;
        }
        let graph =
            self.corners.get().map(|it| it.patched([self.triangulation(), &mesh], change.extent()));
        Some(Self {
            corners: graph.map_or_else(OnceLock::new, OnceLock::from),
            ..Self::of_triangles(mesh)
        })
    }

    fn of_triangles(mesh: Triangulation) -> Self {
        Self {
            free: OnceLock::new(),
            locator: Locator::new(mesh),
            corners: OnceLock::new(),
            landmarks: OnceLock::new(),
            nodes_reached: AtomicUsize::new(0),
            roadmap: OnceLock::new(),
        }
    }

    /// The free positions. Each polygon is one connected component.
    pub fn free(&self) -> &PolygonSet {
        self.free.get_or_init(|| self.triangulation().to_polygons())
    }

    /// The free positions, in triangles.
    pub fn triangulation(&self) -> &Triangulation {
        self.locator.triangulation()
    }

    /// The roadmap of the free positions, built on first use.
    pub fn roadmap(&self) -> Arc<Roadmap> {
        let build = || Arc::new(Roadmap::of_contour(self.free().edges().collect()));
        Arc::clone(get_or_build(&self.roadmap, build))
    }

    /// Whether the robot fits with its reference point here.
    pub fn contains(&self, point: Point) -> bool {
        self.locate(point).is_some()
    }

    /// The index, among the polygons of [`free`](Self::free), of the one that holds the point. The
    /// robot can slide between two points exactly if they have the same.
    pub fn component(&self, point: Point) -> Option<usize> {
        self.locate(point).map(|position| self.component_of(position))
    }

    /// The free point that is nearest to `target`, unless the robot fits nowhere.
    pub fn nearest_free(&self, target: Point) -> Option<Point> {
        self.locator.nearest(target, f64::INFINITY, |_| true).map(|(point, _)| point)
    }

    /// Of the points that the robot can slide to from `from`, the one nearest to `target`.
    pub fn nearest_reachable(&self, from: Point, target: Point) -> Option<Point> {
        self.nearest_in(self.component(from)?, target).map(|position| position.point)
    }

    pub(super) fn nearest_in(&self, component: usize, target: Point) -> Option<Located> {
        let is_in = |triangle| self.triangulation().polygon_of(triangle) == component;
        let (point, triangle) = self.locator.nearest(target, f64::INFINITY, is_in)?;
        Some(Located { point, triangle })
    }

    /// The point itself, or a free one within [`NUDGE`] of it.
    pub(super) fn locate(&self, point: Point) -> Option<Located> {
        self.locate_within(point, NUDGE)
    }

    /// The point itself, or the nearest free one within so many ticks.
    pub(super) fn locate_within(&self, point: Point, ticks: f64) -> Option<Located> {
        let (point, triangle) = match self.locator.locate(point, &mut NoTrace) {
            Some(triangle) => (point, triangle),
            None => self.locator.nearest(point, ticks, |_| true)?,
        };
        Some(Located { point, triangle })
    }

    pub(super) fn locate_ends(&self, from: Point, to: Point) -> Result<[Located; 2], NoWay> {
        Ok([
            self.locate(from).ok_or(NoWay::StartBlocked)?,
            self.locate(to).ok_or(NoWay::GoalBlocked)?,
        ])
    }

    pub(super) fn component_of(&self, position: Located) -> usize {
        self.triangulation().polygon_of(position.triangle)
    }

    pub(super) fn visibility_graph(&self) -> &VisibilityGraph {
        self.corners.get_or_init(|| VisibilityGraph::new(self.triangulation()))
    }

    /// If they have been built.
    pub(super) fn landmarks(&self) -> Option<&Landmarks> {
        self.landmarks.get()?.as_ref()
    }

    pub(super) fn note_search(&self, nodes_reached: usize) {
        self.nodes_reached.fetch_add(nodes_reached, Ordering::Relaxed);
    }

    pub(super) fn nodes_reached(&self) -> usize {
        self.nodes_reached.load(Ordering::Relaxed)
    }

    /// Builds the landmarks if so many trips pay for them, whose searches would reach so many nodes each.
    pub(super) fn prepare_for(&self, trips: usize, nodes_each: usize) {
        let cost = || Landmarks::COST * self.visibility_graph().node_count();
        let build = || Landmarks::new(self.visibility_graph(), self.triangulation());
        if nodes_each > 0 && trips * nodes_each > cost() {
            get_or_build(&self.landmarks, build);
        }
    }
}

/// `None` if the body is larger than the room.
pub(super) fn free_space(room: &Room, body: &Body) -> Option<PolygonSet> {
    let within_bounds = body.positions_within(room.bounds())?;
    let mut overlay = grown(&Vec::from_iter(room.solids()), body);
    overlay.add_ring(Layer::Clip, &within_bounds.corners());
    Some(overlay.only(Layer::Clip, &mut NoTrace))
}

/// The part of [`free_space`] that lies in a corridor.
pub(super) fn free_space_in(corridor: &Corridor, bounds: Rect, body: &Body) -> Option<PolygonSet> {
    let within_bounds = body.positions_within(bounds)?;
    let solids = corridor.solids.iter().map(|rings| rings.iter().map(Vec::as_slice).collect());
    let mut overlay = grown(&Vec::from_iter(solids), body);
    overlay.add_ring(Layer::Clip, &within_bounds.corners());
    overlay.add_edges(Layer::Clip, corridor.boundary.iter().copied());
    Some(overlay.select(|it| it.clip == 2 && it.subject == 0, &mut NoTrace))
}

fn grown(solids: &[Vec<&[Point]>], body: &Body) -> Overlay {
    let Body(mirrored) = body.turned(180.0);
    let overlay = overlay_for_sum(solids, &mirrored, &mut NoTrace);
    overlay.expect("the limits keep a room plus a robot in range")
}
