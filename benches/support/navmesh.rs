//! polyanya's side of a comparison.

use polyanya::{Mesh, Triangulation};
use wiggle_room::geometry::{Point, Polygon};

pub type Ring = Vec<[f64; 2]>;

/// The outer ring, then the holes.
pub fn rings_of(polygon: &Polygon) -> Vec<Ring> {
    polygon.rings().map(|ring| ring.iter().map(|corner| corner.to_units()).collect()).collect()
}

/// Plain triangles, which is the quickest way to one answer.
pub fn mesh(rings: &[Ring]) -> Mesh {
    let place = |corner: &[f64; 2]| corner.map(|units| units as f32).into();
    let outer: Vec<_> = rings[0].iter().map(place).collect();
    let mut triangulation = Triangulation::from_outer_edges(&outer);
    triangulation.add_obstacles(rings[1..].iter().map(|hole| hole.iter().map(place)));
    triangulation.as_navmesh()
}

/// Merged and baked, as its manual advises for many queries.
pub fn tuned_mesh(rings: &[Ring]) -> Mesh {
    let mut mesh = mesh(rings);
    while mesh.merge_polygons() {}
    mesh.bake();
    mesh
}

pub fn length(mesh: &Mesh, ends: [Point; 2]) -> Option<f64> {
    let [from, to] = ends.map(|end| end.to_units().map(|units| units as f32));
    let on_mesh = |place: [f32; 2]| polyanya::Coords::on_mesh(place.into());
    mesh.path(on_mesh(from), on_mesh(to)).map(|path| path.length.into())
}

/// Whether two lengths are the same within the promise of 0.1%.
pub fn agree(ours: f64, theirs: f64) -> bool {
    (ours - theirs).abs() <= 0.001 * ours
}
