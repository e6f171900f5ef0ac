//! The Delaunay triangulation and the Voronoi diagram of the room's corners.

use bevy::math::DVec2;
use bevy::prelude::*;

use super::legend::Legend;
use super::structure::corners_of;
use super::switches::{LensSystems, Lenses};
use crate::game::base::{GameSystems, colour, size};
use crate::game::draw::{Depth, Layer, LayerMaterial, MeshLayers};
use crate::geometry::{NoTrace, delaunay, ring, voronoi_cells};
use crate::level::Lens;
use crate::planning::Room;
use crate::sim::CurrentRoom;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, draw_diagrams.in_set(GameSystems::BuildMeshes).in_set(LensSystems));
}

pub(super) const DELAUNAY: Legend = Legend::new(
    "Delaunay",
    colour::TRIANGLES,
    "Triangles between the corners, each with no corner in its circle.",
)
.on_page("Corners");
pub(super) const VORONOI: Legend = Legend::new(
    "Voronoi",
    colour::NARROWEST,
    "For each corner, the places that are nearer to it than to any other.",
)
.on_page("Corners");

fn draw_diagrams(
    current: Res<CurrentRoom>,
    lenses: Single<&Lenses>,
    mut layers: Single<&mut MeshLayers>,
) {
    let material = |lens, legend: Legend| {
        LayerMaterial::line(colour::on_floor(legend.tint, 0.7), size::THIN_LINE)
            .faded(lenses.opacity(lens))
    };
    let room = Room::clone(&current);
    layers.draw(
        Layer::of_lens(Lens::Delaunay, Depth::Overlays, 0),
        material(Lens::Delaunay, DELAUNAY),
        current.generation,
        move |builder| {
            for corners in delaunay(&corners_of(&room)) {
                builder.edges(ring::edges(&corners).filter(|edge| edge.from < edge.to));
            }
        },
    );
    let room = Room::clone(&current);
    layers.draw(
        Layer::of_lens(Lens::Voronoi, Depth::Overlays, 0),
        material(Lens::Voronoi, VORONOI),
        current.generation,
        move |builder| {
            for cell in voronoi_cells(&corners_of(&room), &mut NoTrace) {
                builder.lower_border(
                    cell.region.clipped(room.bounds()).corners().into_iter().map(DVec2::from),
                );
            }
        },
    );
}
