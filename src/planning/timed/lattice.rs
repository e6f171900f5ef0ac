//! The positions at which a robot may bend or wait, at one angle. They are made where a search goes.
//!
//! There are three kinds. A square lattice, one robot wide, covers open floor, and its points that are
//! not free move to the nearest wall. A few points round each obstacle's corner keep ways short. The
//! convex corners of free space, where the roadmap's branches end, are the deepest places in a bay.

use std::rc::Rc;
use std::sync::Arc;

use glam::DVec2;
use rustc_hash::FxHashMap;

use super::distances::{Distances, Viewpoint};
use super::line_of_sight::sees;
use crate::geometry::{Point, Segment, TICKS_PER_UNIT, checkpoint, ring};
use crate::planning::space::Located;
use crate::planning::spaces::BodyKind;
use crate::planning::{ConfigurationSpace, Planner, Pose, RobotShape};

/// The most lattice points along a side of the room.
const MOST_CELLS: f64 = 512.0;
/// One point stands for reflex vertices that turn by up to so many radians together.
const CORNER_TURN: f64 = 0.55;
/// Points keep so many ticks off the border, so that those along one wall see each other.
const INSET: f64 = 3.0;
/// A corner is left out if it sees one that is nearer than this fraction of the spacing.
const CROWDED: f64 = 0.1;
/// With more nodes than this in all tables of distances, they start again. That is 100 MB.
const MOST_DISTANCES: usize = 25_000_000;
/// And with more vertices than this, the lattices do.
const MOST_VERTICES: usize = 400_000;

pub(super) type Cell = (i32, i32);

/// Those of all robots, by the planner's address and the bits of the angle.
#[derive(Debug, Default)]
pub(in crate::planning) struct Lattices {
    indices: FxHashMap<(usize, u64), usize>,
    pub(super) all: Vec<Lattice>,
}

impl Lattices {
    pub(super) fn index_of(&mut self, planner: &Arc<Planner>, angle: f64) -> usize {
        let key = (Arc::as_ptr(planner).addr(), planner.robot().least_angle_like(angle).to_bits());
        *self.indices.entry(key).or_insert_with(|| {
            self.all.push(Lattice::new(planner, angle));
            self.all.len() - 1
        })
    }

    /// Bounds the memory. It changes no answer, but indices no longer hold.
    pub(super) fn trim(&mut self) {
        let tables = self.all.iter().flat_map(|it| it.distances.values());
        if tables.map(Distances::node_count).sum::<usize>() > MOST_DISTANCES {
            self.all.iter_mut().for_each(|it| it.distances.clear());
        }
        let size = |it: &Lattice| it.vertices.len() + it.corners.len();
        if self.all.len() > 1 && self.all.iter().map(size).sum::<usize>() > MOST_VERTICES {
            *self = Self::default();
        }
    }
}

#[derive(Debug, Default)]
struct Vertex {
    at: Option<Located>,
    neighbours: Option<Rc<[Point]>>,
    viewpoint: Option<Viewpoint>,
}

#[derive(Debug)]
pub(super) struct Lattice {
    space: Arc<ConfigurationSpace>,
    /// Where distances are measured. A disc has the far smaller space of an inscribed octagon.
    relaxed: Arc<ConfigurationSpace>,
    pub spacing: f64,
    corners: FxHashMap<Cell, Vec<Point>>,
    samples: FxHashMap<Cell, Option<Point>>,
    vertices: FxHashMap<Point, Vertex>,
    /// By their goals.
    distances: FxHashMap<Point, Distances>,
}

impl Lattice {
    fn new(planner: &Planner, angle: f64) -> Self {
        let space = planner.space(angle);
        let (width, relaxed) = match planner.robot().shape() {
            RobotShape::Disc(radius) => {
                (2.0 * radius * TICKS_PER_UNIT, planner.derived_space(BodyKind::Inscribed(8), 0.0))
            }
            RobotShape::Polygon(corners) => (least_width(corners), None),
        };
        let bounds = planner.room().bounds();
        let size = (bounds.max.to_ticks() - bounds.min.to_ticks()).max_element();
        let mut lattice = Self {
            relaxed: relaxed.unwrap_or_else(|| Arc::clone(&space)),
            space: Arc::clone(&space),
            spacing: width.max(size / MOST_CELLS),
            corners: FxHashMap::default(),
            samples: FxHashMap::default(),
            vertices: FxHashMap::default(),
            distances: FxHashMap::default(),
        };
        space.free().rings().for_each(|ring| lattice.add_corners(ring));
        lattice
    }

    pub fn cell_of(&self, point: Point) -> Cell {
        (point.to_ticks() / self.spacing).round().as_ivec2().into()
    }

    pub fn contains(&mut self, point: Point) -> bool {
        self.vertex(point).at.is_some()
    }

    /// Whether the robot can slide straight from one to the other.
    pub fn sees(&mut self, from: Point, to: Point) -> bool {
        let ends = self.vertex(from).at.zip(self.vertex(to).at);
        ends.is_some_and(|(from, to)| sees(self.space.triangulation(), from, to.point))
    }

    /// The vertices in sight, in the cell of any point and the eight round it.
    pub fn neighbours(&mut self, point: Point) -> Rc<[Point]> {
        if let Some(known) = &self.vertex(point).neighbours {
            return Rc::clone(known);
        }
        let mut near = Vec::new();
        for cell in cells_round(self.cell_of(point)) {
            near.extend(self.sample(cell));
            near.extend(self.corners.get(&cell).into_iter().flatten());
        }
        near.retain(|&other| other != point && self.sees(point, other));
        Rc::clone(self.vertex(point).neighbours.insert(near.into()))
    }

    /// In ticks, and at most the true distance. Infinite if there is no way.
    pub fn distance(&mut self, from: Point, goal: Point) -> f64 {
        let Self { vertices, distances, relaxed, space, .. } = self;
        let look = |point| relaxed.locate(point).map(|at| Viewpoint::new(relaxed, at));
        if !distances.contains_key(&goal) {
            distances.extend(look(goal).map(|it| (goal, Distances::new(relaxed, &it))));
        }
        let vertex = vertices.entry(from).or_insert_with(|| Vertex::at(space, from));
        if vertex.viewpoint.is_none() {
            vertex.viewpoint = look(from);
        }
        let known = distances.get_mut(&goal).zip(vertex.viewpoint.as_ref());
        known.map_or(from.distance(goal), |(distances, from)| distances.of(relaxed, from))
    }

    fn vertex(&mut self, point: Point) -> &mut Vertex {
        self.vertices.entry(point).or_insert_with(|| Vertex::at(&self.space, point))
    }

    fn sample(&mut self, cell: Cell) -> Option<Point> {
        *self.samples.entry(cell).or_insert_with(|| {
            let ideal =
                Point::nearest(DVec2::new(cell.0.into(), cell.1.into()) * self.spacing).ok()?;
            let nearest = self.space.locate_within(ideal, self.spacing)?.point;
            let inwards = (nearest.to_ticks() - ideal.to_ticks()).normalize_or_zero();
            let inset = Point::nearest(nearest.to_ticks() + inwards * INSET).ok()?;
            Some(self.space.locate(inset)?.point)
        })
    }

    /// Free space lies to the left of the ring.
    fn add_corners(&mut self, ring: &[Point]) {
        checkpoint();
        let heading = |edge: Segment| (edge.to.to_ticks() - edge.from.to_ticks()).normalize();
        let bends = Vec::from_iter(ring::bends(ring).map(|(a, b)| (a.to, heading(a), heading(b))));
        let mut rest = &bends[..];
        while let Some(&(first, arriving, _)) = rest.first() {
            let is_in_run = |&&(corner, before, after): &&(Point, DVec2, DVec2)| {
                before.perp_dot(after) < 0.0
                    && arriving.dot(after) > CORNER_TURN.cos()
                    && first.distance(corner) < self.spacing / 2.0
            };
            let run;
            (run, rest) = rest.split_at(rest.iter().take_while(is_in_run).count().max(1));
            // The lines of the edges before and after a run meet in a point that sees past all of it.
            let (last, _, leaving) = run[run.len() - 1];
            let along =
                (last.to_ticks() - first.to_ticks()).perp_dot(leaving) / arriving.perp_dot(leaving);
            let apex = first.to_ticks() + arriving * along;
            if run.len() == 1 || !self.add_corner(apex, arriving + leaving) {
                for &(corner, before, after) in run {
                    self.add_corner(corner.to_ticks(), before + after);
                }
            }
        }
    }

    /// Whether the position is free. `along` is the direction of the border there.
    fn add_corner(&mut self, position: DVec2, along: DVec2) -> bool {
        let inset = Point::nearest(position + along.normalize_or_zero().perp() * INSET);
        let Some(at) = inset.ok().and_then(|it| self.space.locate(it)) else { return false };
        let cell = self.corners.entry(self.cell_of(at.point)).or_default();
        let stands_for_it = |&other: &Point| {
            other.distance(at.point) < CROWDED * self.spacing
                && sees(self.space.triangulation(), at, other)
        };
        if !cell.iter().any(stands_for_it) {
            cell.push(at.point);
        }
        true
    }
}

impl Vertex {
    fn at(space: &ConfigurationSpace, point: Point) -> Self {
        Self { at: space.locate(point), ..Self::default() }
    }
}

pub(super) fn cells_round((column, row): Cell) -> impl Iterator<Item = Cell> {
    (-1..=1).flat_map(move |x| (-1..=1).map(move |y| (column + x, row + y)))
}

/// In ticks, among some directions.
fn least_width(corners: &[Point]) -> f64 {
    let width = |degrees: u8| {
        let turned = Pose::new(Point::ORIGIN, degrees.into()).carry(corners);
        let xs = || turned.iter().map(|corner| f64::from(corner.x));
        xs().fold(f64::MIN, f64::max) - xs().fold(f64::MAX, f64::min)
    };
    (0..180).step_by(15).map(width).fold(f64::INFINITY, f64::min)
}
