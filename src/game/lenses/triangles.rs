//! The triangles into which free space is cut, and through which the planner looks.

use bevy::prelude::*;

use super::Legend;
use super::switches::{LensSystems, Lenses};
use crate::game::base::{GameSystems, colour, size};
use crate::game::draw::{Depth, Layer, LayerMaterial, MeshLayers};
use crate::geometry::ring;
use crate::level::Lens;
use crate::planning::ConfigurationSpace;
use crate::sim::Derived;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, draw_triangles.in_set(GameSystems::BuildMeshes).in_set(LensSystems));
}

pub(super) const LEGEND: Legend = Legend::new(
    "Triangles",
    colour::TRIANGLES,
    "Free space, cut into the triangles that the planner looks through.",
)
.on_page("Inner workings");

fn draw_triangles(
    derived: Res<Derived<ConfigurationSpace>>,
    lenses: Single<&Lenses>,
    mut layers: Single<&mut MeshLayers>,
) {
    let Some(space) = derived.latest().cloned() else { return };
    let material = LayerMaterial::line(colour::on_floor(colour::TRIANGLES, 0.45), size::HAIRLINE);
    layers.draw(
        Layer::of_lens(Lens::Triangles, Depth::Grid, 0),
        material.faded(lenses.opacity(Lens::Triangles)),
        derived.builds(),
        move |builder| {
            let mesh = space.triangulation();
            for corners in mesh.triangles().map(|triangle| mesh.corners(triangle)) {
                // Each edge between two triangles is there both ways.
                builder.edges(ring::edges(&corners).filter(|edge| edge.from < edge.to));
            }
        },
    );
}
