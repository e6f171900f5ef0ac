//! Builds a mesh of fills and lines. They are drawn in the order in which they are added.

use bevy::asset::RenderAssetUsages;
use bevy::math::DVec2;
use bevy::mesh::{
    Indices, MeshVertexAttribute, PrimitiveTopology, VertexAttributeValues, VertexFormat,
};
use bevy::prelude::*;

use crate::geometry::{Point, Segment, Triangulation, position_of};

/// The shader's `Vertex`, in order.
pub(super) const ATTRIBUTES: [MeshVertexAttribute; 4] = [
    Mesh::ATTRIBUTE_POSITION,
    MeshVertexAttribute::new("Other", 0x1ac_0001, VertexFormat::Float32x2),
    MeshVertexAttribute::new("Growth", 0x1ac_0002, VertexFormat::Float32x4),
    MeshVertexAttribute::new("Role", 0x1ac_0003, VertexFormat::Sint8x4),
];

/// A corner of a fill or an end of a line.
#[derive(Clone, Copy, Default)]
pub(crate) struct Vertex {
    pub position: DVec2,
    /// How far it moves as the [`LayerMaterial`](super::Ink) swells.
    pub growth: DVec2,
    /// A line is faint where this is less than the material asks for.
    pub weight: f64,
}

impl From<DVec2> for Vertex {
    fn from(position: DVec2) -> Self {
        Self { position, ..default() }
    }
}

impl From<Point> for Vertex {
    fn from(point: Point) -> Self {
        position_of(point).into()
    }
}

#[derive(Default)]
pub(crate) struct MeshBuilder {
    /// The first vertex. The others count from it, so a small room far away keeps its detail in `f32`.
    origin: Option<DVec2>,
    line_length: f64,
    own: Vec<[f32; 3]>,
    other: Vec<[f32; 2]>,
    growth: Vec<[f32; 4]>,
    roles: Vec<[i8; 4]>,
    indices: Vec<u32>,
}

/// What the renderer needs to know of a finished mesh.
#[derive(Clone, Copy, Default)]
pub(super) struct Extent {
    pub(super) origin: DVec2,
    pub(super) line_length: f64,
}

impl MeshBuilder {
    pub fn triangle(&mut self, corners: [impl Into<Vertex>; 3]) {
        for corner in corners.map(Into::into) {
            self.indices.push(self.own.len() as u32);
            self.vertex(corner, corner, [0; 4]);
        }
    }

    /// The corners of a convex quadrilateral, in order.
    pub fn quad(&mut self, corners: [impl Into<Vertex>; 4]) {
        let [a, b, c, d] = corners.map(Into::into);
        self.triangle([a, b, c]);
        self.triangle([a, c, d]);
    }

    pub fn fill(&mut self, mesh: &Triangulation) {
        mesh.triangles().for_each(|triangle| self.triangle(mesh.corners(triangle)));
    }

    /// Only the polygons, by their indices, that pass a test.
    pub fn fill_some(&mut self, mesh: &Triangulation, is_filled: impl Fn(usize) -> bool) {
        let filled = mesh.triangles().filter(|&triangle| is_filled(mesh.polygon_of(triangle)));
        filled.for_each(|triangle| self.triangle(mesh.corners(triangle)));
    }

    /// With round ends, so a line of no length is a dot.
    pub fn line(&mut self, ends: [impl Into<Vertex>; 2]) {
        let [from, to] = ends.map(Into::into);
        self.line_length += from.position.distance(to.position);
        self.stroke(from, to, false);
    }

    /// Of a convex cell among others, the edges that lead right. Its neighbours draw the rest.
    pub fn lower_border(&mut self, corners: impl Iterator<Item = DVec2> + Clone) {
        let edges = corners.clone().zip(corners.cycle().skip(1));
        edges
            .filter(|(from, to)| from.to_array() < to.to_array())
            .for_each(|(from, to)| self.line([from, to]));
    }

    pub fn edges(&mut self, edges: impl IntoIterator<Item = Segment>) {
        edges.into_iter().for_each(|edge| self.line([edge.from, edge.to]));
    }

    /// A hairline in the colour of the fill, which smooths an edge of that.
    pub fn seam(&mut self, [from, to]: [Vertex; 2]) {
        self.stroke(from, to, true);
    }

    fn stroke(&mut self, from: Vertex, to: Vertex, is_seam: bool) {
        let first = self.own.len() as u32;
        self.indices.extend([0, 1, 2, 2, 1, 3].map(|corner| first + corner));
        for (own, other, end) in [(from, to, -1), (to, from, 1)] {
            for side in [-1, 1] {
                self.vertex(own, other, [end, side, is_seam.into(), 0]);
            }
        }
    }

    fn vertex(&mut self, own: Vertex, other: Vertex, role: [i8; 4]) {
        let origin = *self.origin.get_or_insert(own.position);
        self.own.push((own.position - origin).extend(own.weight).as_vec3().into());
        self.other.push((other.position - origin).as_vec2().into());
        self.growth.push(own.growth.extend(other.growth.x).extend(other.growth.y).as_vec4().into());
        self.roles.push(role);
    }

    /// Whether a fill covers a position at full inflation.
    #[cfg(test)]
    pub fn covers_when_inflated(&self, position: DVec2) -> bool {
        let position = (position - self.origin.unwrap_or_default()).as_vec2();
        let offset = |index: u32| {
            let index = index as usize;
            Vec2::from_slice(&self.own[index]) + Vec2::from_slice(&self.growth[index]) - position
        };
        let mut fills = self.indices.chunks(3).filter(|it| self.roles[it[0] as usize] == [0; 4]);
        fills.any(|corners| {
            let turns =
                [0, 1, 2].map(|nth| offset(corners[nth]).perp_dot(offset(corners[(nth + 1) % 3])));
            turns.iter().all(|&turn| turn > 1e-6) || turns.iter().all(|&turn| turn < -1e-6)
        })
    }

    /// `None` if nothing was drawn.
    pub(super) fn finish(self) -> Option<(Mesh, Extent)> {
        let extent = Extent { origin: self.origin?, line_length: self.line_length };
        let [own, other, growth, role] = ATTRIBUTES;
        let mesh = Mesh::new(PrimitiveTopology::TriangleList, RenderAssetUsages::RENDER_WORLD)
            .with_inserted_attribute(own, self.own)
            .with_inserted_attribute(other, self.other)
            .with_inserted_attribute(growth, self.growth)
            .with_inserted_attribute(role, VertexAttributeValues::Sint8x4(self.roles))
            .with_inserted_indices(Indices::U32(self.indices));
        Some((mesh, extent))
    }
}
