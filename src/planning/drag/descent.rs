//! Steepest descent of the distance to a target, within a triangulation of free space.
//!
//! The point walks straight from triangle to triangle, and slides along the boundary where it meets
//! that. It only ever crosses shared edges, so it cannot tunnel, however far away the target is.

use glam::DVec2;

use crate::geometry::{HalfEdge, Point, Segment, TriangleId, Triangulation};

#[derive(Clone)]
pub(super) struct Descent<'a> {
    mesh: &'a Triangulation,
    /// Where it has come to rest on an edge, it is rounded, and may lie a tick outside its triangle.
    pub point: Point,
    pub triangle: TriangleId,
    /// In order, each as an edge of the triangle that was left.
    pub crossed: Vec<HalfEdge>,
    /// Where it has changed direction or stopped.
    pub bends: Vec<Point>,
}

/// Why a straight walk has ended.
enum Stop {
    Arrived,
    /// At a corner of its triangle, on its way.
    Vertex,
    Boundary(HalfEdge),
}

impl<'a> Descent<'a> {
    pub fn new(mesh: &'a Triangulation, point: Point, triangle: TriangleId) -> Self {
        Self { mesh, point, triangle, crossed: Vec::new(), bends: Vec::new() }
    }

    /// Ends at the target, or at a local minimum of the distance to it. Without `slides`, it ends at
    /// the first contact.
    pub fn run(&mut self, target: Point, slides: bool) {
        let mut last_vertex = i64::MAX;
        while self.point != target {
            let mut wall = None;
            if let Some(fan) = self.fan() {
                // Each vertex is nearer than the last, which ends the loop whatever the rounding.
                let distance = self.point.squared_distance(target);
                if std::mem::replace(&mut last_vertex, distance) <= distance {
                    return;
                }
                match fan.iter().position(|&spoke| self.cone_holds(spoke, target)) {
                    Some(index) => self.rotate(&fan, index),
                    None if !slides => return,
                    None => {
                        let Some((index, edge)) = self.steepest_wall(&fan, target) else { return };
                        self.rotate(&fan, index);
                        wall = Some(edge);
                    }
                }
            }
            match wall.map_or_else(|| self.walk(target), Stop::Boundary) {
                Stop::Vertex => {}
                Stop::Boundary(edge) if slides && self.slide(edge, target) => {}
                Stop::Arrived | Stop::Boundary(_) => return,
            }
        }
    }

    /// The boundary edges that leave and reach the point, if it lies on the boundary.
    pub fn walls(&self) -> Option<[HalfEdge; 2]> {
        if let Some(fan) = self.fan() {
            return Some([fan[0], fan[fan.len() - 1].previous()]);
        }
        let is_touched = |&edge: &HalfEdge| {
            self.mesh.twin(edge).is_none()
                && self.mesh.segment(edge).distance_to(self.point.to_ticks()) <= 1.0
        };
        self.triangle.edges().into_iter().find(is_touched).map(|edge| [edge; 2])
    }

    fn move_to(&mut self, point: Point) {
        if std::mem::replace(&mut self.point, point) != point {
            self.bends.push(point);
        }
    }

    /// At a vertex: the edges that leave it, counter-clockwise from boundary to boundary.
    fn fan(&self) -> Option<Vec<HalfEdge>> {
        let own =
            self.triangle.edges().into_iter().find(|&it| self.mesh.start(it) == self.point)?;
        Some(self.mesh.fan(first_spoke(self.mesh, own)).collect())
    }

    fn cone_holds(&self, spoke: HalfEdge, target: Point) -> bool {
        [spoke, spoke.previous()]
            .into_iter()
            .all(|it| self.mesh.segment(it).side_of(target).is_ge())
    }

    /// Of the two boundary edges of a fan, the one along which the distance falls faster, if it
    /// falls, and its triangle's index in the fan.
    fn steepest_wall(&self, fan: &[HalfEdge], target: Point) -> Option<(usize, HalfEdge)> {
        let slope = |&(_, edge): &(usize, HalfEdge)| {
            let Segment { from, to } = self.mesh.segment(edge);
            let along = if from == self.point { to - from } else { from - to };
            along.dot(target - self.point) as f64 / along.length()
        };
        let walls = [(0, fan[0]), (fan.len() - 1, fan[fan.len() - 1].previous())];
        walls.into_iter().filter(|it| slope(it) > 0.0).max_by(|a, b| slope(a).total_cmp(&slope(b)))
    }

    fn rotate(&mut self, fan: &[HalfEdge], to: usize) {
        let from = fan.iter().position(|spoke| spoke.triangle() == self.triangle).unwrap_or(to);
        self.crossed.extend((from..to).map(|index| fan[index].previous()));
        self.crossed.extend((to + 1..=from).rev().map(|index| fan[index]));
        self.triangle = fan[to].triangle();
    }

    fn walk(&mut self, target: Point) -> Stop {
        let (mesh, line) = (self.mesh, Segment::new(self.point, target));
        // A straight walk meets each triangle once at most.
        for _ in 0..mesh.triangles().len() {
            let is_exit = |edge: HalfEdge| mesh.segment(edge).side_of(target).is_lt();
            let edges = self.triangle.edges();
            let before_corner = edges.into_iter().find(|&it| is_exit(it) && is_exit(it.next()));
            let exit = match before_corner.map(|it| (it, line.side_of(mesh.start(it.next())))) {
                Some((edge, side)) if side.is_lt() => Some(edge.next()),
                Some((edge, _)) => Some(edge),
                None => edges.into_iter().find(|&it| is_exit(it)),
            };
            let Some(exit) = exit else {
                self.move_to(target);
                return Stop::Arrived;
            };
            let wall = mesh.segment(exit);
            if let Some(grazed) =
                [wall.from, wall.to].into_iter().find(|&it| it != self.point && line.contains(it))
            {
                self.move_to(grazed);
                return Stop::Vertex;
            }
            let Some(twin) = mesh.twin(exit) else {
                self.move_to(crossing(line, wall));
                return Stop::Boundary(exit);
            };
            self.crossed.push(exit);
            self.triangle = twin.triangle();
        }
        unreachable!("a straight walk does not cycle")
    }

    /// Says whether it has come to an end of the edge.
    fn slide(&mut self, edge: HalfEdge, target: Point) -> bool {
        let wall = self.mesh.segment(edge);
        let nearest = rounded(wall.nearest_to(target.to_ticks()));
        self.move_to(nearest);
        nearest == wall.from || nearest == wall.to
    }
}

/// The boundary edge that leaves the same vertex as this edge.
pub(super) fn first_spoke(mesh: &Triangulation, edge: HalfEdge) -> HalfEdge {
    std::iter::successors(Some(edge), |&it| Some(mesh.twin(it)?.next())).last().unwrap_or(edge)
}

/// Where a line that ends to the right of a wall goes through it.
fn crossing(line: Segment, wall: Segment) -> Point {
    let height = |point: Point| wall.direction().cross(point - wall.from) as f64;
    let (before, after) = (height(line.from).max(0.0), height(line.to));
    let on_line = line.from.to_ticks().lerp(line.to.to_ticks(), before / (before - after));
    rounded(wall.nearest_to(on_line))
}

fn rounded(ticks: DVec2) -> Point {
    Point::nearest(ticks).expect("it lies between two points of the grid")
}
