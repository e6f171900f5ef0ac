//! What a point sees, by triangular expansion (Bungiu, Hemmer, Hershberger, Huang and Kröller 2014).
//!
//! A cone of rays passes from triangle to triangle. A vertex inside the cone is seen, and splits the
//! cone in two. The cost follows what is in view, not the size of the triangulation.
//!
//! A ray ends at the first vertex that it meets, even one that it only grazes.

use super::{HalfEdge, TriangleId, Triangulation, VertexId};
use crate::geometry::{Point, Vector};

/// The rays between two directions that are less than half a turn apart.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cone {
    right: Limit,
    left: Limit,
}

#[derive(Clone, Copy, Debug)]
struct Limit {
    direction: Vector,
    is_included: bool,
}

impl Limit {
    fn open(direction: Vector) -> Self {
        Self { direction, is_included: false }
    }

    fn admits(self, inward_turn: i64) -> bool {
        inward_turn + i64::from(self.is_included) > 0
    }
}

impl Cone {
    /// From `right` counter-clockwise to `left`, both included.
    pub(crate) fn closed(right: Vector, left: Vector) -> Self {
        let [right, left] = [right, left].map(|direction| Limit { direction, is_included: true });
        Self { right, left }
    }

    pub(crate) fn contains(self, ray: Vector) -> bool {
        self.right_admits(ray) && self.left_admits(ray) && !self.is_behind(ray)
    }

    fn right_admits(self, ray: Vector) -> bool {
        self.right.admits(self.right.direction.cross(ray))
    }

    fn left_admits(self, ray: Vector) -> bool {
        self.left.admits(ray.cross(self.left.direction))
    }

    /// Both limits of a cone with no width also admit the opposite ray.
    fn is_behind(self, ray: Vector) -> bool {
        ray.cross(self.right.direction) == 0 && ray.dot(self.right.direction) < 0
    }

    /// The rays of this cone that pass strictly between `right` and `left`, if there are any.
    fn between(self, right: Vector, left: Vector) -> Option<Self> {
        let is_within = |ray: Vector| right.cross(ray) > 0 && ray.cross(left) > 0;
        let keep = |limit: Limit, other: Vector| match is_within(limit.direction) {
            true => Some(limit),
            false => self.contains(other).then_some(Limit::open(other)),
        };
        let cone = Self { right: keep(self.right, right)?, left: keep(self.left, left)? };
        cone.has_rays().then_some(cone)
    }

    fn has_rays(self) -> bool {
        let width = self.right.direction.cross(self.left.direction);
        width > 0 || (width == 0 && self.right.is_included && self.left.is_included)
    }
}

/// What a [`TriangularExpansion`] reports.
pub(crate) enum Visible {
    Vertex(VertexId),
    /// The triangle holds the viewpoint, so all of it is in view.
    Around(TriangleId),
    /// The rays of the cone reach into the triangle.
    Triangle(TriangleId, Cone),
}

/// Looks through a triangulation. Keep it for the next look, which then allocates nothing.
pub(crate) struct TriangularExpansion<'a> {
    mesh: &'a Triangulation,
    /// Left parts of cones, still to be followed. Each has a vertex in sight at its right limit.
    waiting: Vec<(HalfEdge, Cone)>,
}

impl<'a> TriangularExpansion<'a> {
    pub(crate) fn new(mesh: &'a Triangulation) -> Self {
        Self { mesh, waiting: Vec::new() }
    }

    pub(crate) fn mesh(&self) -> &'a Triangulation {
        self.mesh
    }

    /// Looks from a vertex along the rays of a cone. `wall` is the boundary edge that leaves it.
    /// Vertices are reported counter-clockwise.
    pub(crate) fn look_from_vertex(
        &mut self,
        wall: HalfEdge,
        cone: Cone,
        mut see: impl FnMut(Visible),
    ) {
        let mesh = self.mesh;
        let position = mesh.start(wall);
        let mut right = mesh.start(wall.next()) - position;
        if cone.contains(right) {
            see(Visible::Vertex(mesh.origin(wall.next())));
        }
        for edge in mesh.fan(wall) {
            see(Visible::Around(edge.triangle()));
            let left = mesh.start(edge.previous()) - position;
            if let Some(rays) = cone.between(right, left) {
                self.look_through(edge.next(), rays, position, |it| mesh.beyond(it), &mut see);
            }
            if cone.contains(left) {
                see(Visible::Vertex(mesh.origin(edge.previous())));
            }
            right = left;
        }
    }

    /// Looks all round from a position in `triangle`. It may report a vertex more than once.
    pub(crate) fn look_round(
        &mut self,
        position: Point,
        triangle: TriangleId,
        see: impl FnMut(Visible),
    ) {
        let mesh = self.mesh;
        self.look_round_by(position, triangle, |window| mesh.beyond(window), see);
    }

    /// The same, with a stand-in for [`Triangulation::beyond`] that may be quicker, or close some edges.
    pub(crate) fn look_round_by(
        &mut self,
        position: Point,
        triangle: TriangleId,
        beyond: impl Fn(HalfEdge) -> Option<(HalfEdge, Point)>,
        mut see: impl FnMut(Visible),
    ) {
        let around = self.mesh.triangles_at(position, triangle);
        around.iter().for_each(|&triangle| see(Visible::Around(triangle)));
        for edge in around.into_iter().flat_map(TriangleId::edges) {
            let window = self.mesh.segment(edge);
            see(Visible::Vertex(self.mesh.origin(edge)));
            if window.side_of(position).is_gt() {
                let [right, left] = [window.from, window.to].map(|end| Limit::open(end - position));
                self.look_through(edge, Cone { right, left }, position, &beyond, &mut see);
            }
        }
    }

    /// `window` is an edge of a triangle on the viewpoint's side of it.
    fn look_through(
        &mut self,
        mut window: HalfEdge,
        mut cone: Cone,
        position: Point,
        beyond: impl Fn(HalfEdge) -> Option<(HalfEdge, Point)>,
        see: &mut impl FnMut(Visible),
    ) {
        loop {
            while cone.has_rays()
                && let Some((entry, apex)) = beyond(window)
            {
                see(Visible::Triangle(entry.triangle(), cone));
                let (right_exit, left_exit) = (entry.next(), entry.previous());
                let apex = apex - position;
                let (fits_right, fits_left) = (cone.right_admits(apex), cone.left_admits(apex));
                window = if fits_right { right_exit } else { left_exit };
                if fits_right & fits_left {
                    self.waiting.push((left_exit, Cone { right: Limit::open(apex), ..cone }));
                    cone.left = Limit::open(apex);
                }
            }
            let Some(next) = self.waiting.pop() else { return };
            (window, cone) = next;
            see(Visible::Vertex(self.mesh.origin(window)));
        }
    }
}

impl Triangulation {
    /// The edge's twin, and the corner across from that.
    #[inline]
    pub(crate) fn beyond(&self, edge: HalfEdge) -> Option<(HalfEdge, Point)> {
        self.twin(edge).map(|twin| (twin, self.start(twin.previous())))
    }

    /// `triangle`, which holds the position, and those next to it that hold it too.
    pub(crate) fn triangles_at(&self, position: Point, triangle: TriangleId) -> Vec<TriangleId> {
        let mut found = vec![triangle];
        let holds_place = |&edge: &HalfEdge| self.segment(edge).side_of(position).is_eq();
        for first in triangle.edges().into_iter().filter(holds_place) {
            // Round a vertex the walk ends at the boundary, since every vertex lies on it.
            let mut exit = Some(first);
            while let Some(entry) = exit.and_then(|exit| self.twin(exit)) {
                found.push(entry.triangle());
                exit = [entry.next(), entry.previous()].into_iter().find(holds_place);
            }
        }
        found
    }
}
