//! The Delaunay triangulation and the Voronoi diagram of the room's corners.

use bevy::math::DVec2;
use bevy::prelude::*;

use super::built::corners_of;
use super::{Legend, Lens, Lenses};
use crate::game::GameSystems;
use crate::game::draw::{Ink, Sheet, Sheets};
use crate::game::theme::{colour, size};
use crate::geometry::{NoTrace, delaunay, ring, voronoi_cells};
use crate::planning::Room;
use crate::sim::CurrentRoom;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, sketch_diagrams.in_set(GameSystems::Sketch));
}

fn sketch_diagrams(current: Res<CurrentRoom>, lenses: Res<Lenses>, mut sheets: ResMut<Sheets>) {
    let ink = |lens| {
        Ink::line(colour::on_floor(Legend::of(lens).tint, 0.7), size::THIN_LINE)
            .faded(lenses.opacity(lens))
    };
    let room = Room::clone(&current);
    sheets.draw(Sheet::Delaunay, ink(Lens::Delaunay), current.generation, move |sketch| {
        for corners in delaunay(&corners_of(&room)) {
            sketch.edges(ring::edges(&corners).filter(|edge| edge.from < edge.to));
        }
    });
    let room = Room::clone(&current);
    sheets.draw(Sheet::Voronoi, ink(Lens::Voronoi), current.generation, move |sketch| {
        for cell in voronoi_cells(&corners_of(&room), &mut NoTrace) {
            sketch.lower_border(
                cell.region.clipped(room.bounds()).corners().into_iter().map(DVec2::from),
            );
        }
    });
}
