//! The painter's algorithm on polygons: what is left of a figure under the floors painted after it.

use std::cell::Cell;
use std::ops::{ControlFlow, Range};

use glam::DVec2;

use super::tiles::{corner_count, tiles};
use crate::geometry::{
    BoxTree, Layer, NoTrace, Overlay, Point, Polygon, PolygonSet, Rect, Segment, for_each_meeting,
    ring, stretches_where,
};
use crate::planning::limits;

/// A batch has a floor for so many of the solid's corners, so that a large one is swept only a few times.
const CORNERS_TO_A_FLOOR: usize = 16;
const TILE_CORNERS: usize = 128;
/// In steps, each about a test of a box or of an edge.
const WORK_LIMIT: usize = 600_000_000;
/// What an edge costs in a Boolean operation.
const SWEEP_WORK: usize = 50;
/// A line is gone if floors cover this fraction of its width.
const COVER: f64 = 0.9;
/// In ticks. Rounding may put a line that runs along a floor's edge this far inside.
const LEAST_HALF_WIDTH: f64 = 3.0;

/// What all erasing in one drawing has cost. Piles of shapes make that quadratic or worse.
#[derive(Default)]
pub(super) struct Work(Cell<usize>);

impl Work {
    fn spend(&self, steps: usize) -> bool {
        self.0.set(self.0.get() + steps);
        self.0.get() <= WORK_LIMIT
    }

    /// Pays for a Boolean operation before it is done, since edges may cross n² times.
    fn spend_on_sweep(&self, edges: &[Segment]) -> Result<(), String> {
        self.spend(SWEEP_WORK * edges.len());
        let mut crossings = 0;
        let counted = for_each_meeting(edges, &mut NoTrace, |point, met| {
            let cuts = met.iter().filter(|&&edge| !point.is_end_of(edges[edge])).count();
            crossings += cuts;
            self.spend(SWEEP_WORK * cuts);
            limits::check_corners(crossings).map_or_else(ControlFlow::Break, ControlFlow::Continue)
        });
        counted
            .break_value()
            .map_or_else(|| self.check(), |cause| Err(format!("with their crossings, {cause}")))
    }

    fn check(&self) -> Result<(), String> {
        let cause = "shapes that hide each other are past the limit of 600 million steps: \
            leave some out with --skip, or use --paint ignore";
        self.spend(0).then_some(()).ok_or_else(|| cause.to_owned())
    }
}

pub(super) struct Erasers {
    /// Each with the indices of the figures that it erases.
    tiles: Vec<(Polygon, Range<usize>)>,
    tree: BoxTree<usize>,
}

impl Erasers {
    pub(super) fn new<'a>(floors: impl Iterator<Item = (&'a PolygonSet, Range<usize>)>) -> Self {
        let floors = floors.filter(|(_, range)| !range.is_empty());
        let tiled = floors.flat_map(|(set, range)| {
            tiles(set, TILE_CORNERS).into_iter().map(move |it| (it, range.clone()))
        });
        let tiles: Vec<_> = tiled.collect();
        let bounds: Vec<Rect> = tiles.iter().map(|(tile, _)| tile.bounds()).collect();
        Self { tree: BoxTree::new(0..tiles.len(), |index| bounds[index]), tiles }
    }

    /// Takes the floors in batches that double, since in a pile the first few leave nothing.
    pub(super) fn erase_solid(
        &self,
        solid: &PolygonSet,
        index: usize,
        work: &Work,
    ) -> Result<PolygonSet, String> {
        let mut near = solid.bounds().map_or(Vec::new(), |it| self.near(it, index, work));
        let (mut solid, mut batch) = (solid.clone(), 4);
        while !near.is_empty() {
            let own = solid.rings().map(<[Point]>::len).sum::<usize>();
            let taken =
                near.split_off(near.len().saturating_sub(batch.max(own / CORNERS_TO_A_FLOOR)));
            let rings = || taken.iter().flat_map(|tile| tile.rings());
            work.spend_on_sweep(
                &solid.edges().chain(rings().flat_map(ring::edges)).collect::<Vec<_>>(),
            )?;
            let mut overlay = Overlay::default();
            overlay.add_rings(Layer::Subject, solid.rings());
            overlay.add_rings(Layer::Clip, rings());
            solid = overlay.only(Layer::Subject, &mut NoTrace);
            let left = BoxTree::new(solid.polygons().iter().map(Polygon::bounds), |bounds| bounds);
            work.spend(near.len());
            near.retain(|tile| {
                let bounds = tile.bounds();
                left.search(|piece| piece.meets(bounds)).next().is_some()
            });
            batch *= 2;
        }
        work.check().map(|()| solid)
    }

    /// `width` is in ticks. A line along a floor's edge still shows, and stays.
    pub(super) fn erase_line(
        &self,
        line: &[Point],
        width: f64,
        index: usize,
        work: &Work,
    ) -> Result<Vec<Vec<Point>>, String> {
        if Rect::around(line.iter().copied())
            .is_none_or(|it| self.search(it, index, work).next().is_none())
        {
            return work.check().map(|()| vec![line.to_vec()]);
        }
        let half_width = (COVER * width / 2.0).max(LEAST_HALF_WIDTH);
        let mut stretches: Vec<Vec<Point>> = Vec::new();
        for ends in line.windows(2) {
            let side = Segment::new(ends[0], ends[1]);
            let across =
                (side.to.to_ticks() - side.from.to_ticks()).normalize_or_zero().perp() * half_width;
            let edges = |bounds| {
                self.near(bounds, index, work)
                    .into_iter()
                    .filter(|it| work.spend(corner_count(it)))
                    .flat_map(Polygon::edges)
            };
            let shows = |middle: Point| {
                let probes = [DVec2::ZERO, across, -across]
                    .map(|offset| Point::nearest(middle.to_ticks() + offset));
                !probes.into_iter().flatten().all(|probe| self.covers(probe, index, work))
            };
            for kept in stretches_where(ends, edges, shows) {
                let (from, to) = (kept[0], kept[kept.len() - 1]);
                match stretches.last_mut().filter(|stretch| stretch.last() == Some(&from)) {
                    Some(stretch) => stretch.push(to),
                    None => stretches.push(vec![from, to]),
                }
            }
            work.check()?;
        }
        Ok(stretches)
    }

    fn covers(&self, point: Point, index: usize, work: &Work) -> bool {
        let mut near = self.search(Rect::new(point, point), index, work);
        near.any(|tile| work.spend(corner_count(tile)) && tile.contains(point))
    }

    fn near(&self, bounds: Rect, index: usize, work: &Work) -> Vec<&Polygon> {
        self.search(bounds, index, work).collect()
    }

    fn search<'a>(
        &'a self,
        bounds: Rect,
        index: usize,
        work: &Work,
    ) -> impl Iterator<Item = &'a Polygon> {
        let found = self.tree.search(move |other| work.spend(1) && other.meets(bounds));
        found.map(|nth| &self.tiles[nth]).filter(move |it| it.1.contains(&index)).map(|it| &it.0)
    }
}
