//! The triangles into which free space is cut, and through which the planner looks.

use bevy::prelude::*;

use super::{Lens, Lenses};
use crate::game::GameSystems;
use crate::game::draw::{Ink, Sheet, Sheets};
use crate::game::theme::{colour, size};
use crate::geometry::ring;
use crate::planning::ConfigurationSpace;
use crate::sim::Derived;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, sketch_triangles.in_set(GameSystems::Sketch));
}

fn sketch_triangles(
    derived: Res<Derived<ConfigurationSpace>>,
    lenses: Res<Lenses>,
    mut sheets: ResMut<Sheets>,
) {
    let Some(space) = derived.latest().cloned() else { return };
    let ink = Ink::line(colour::on_floor(colour::TRIANGLES, 0.45), size::HAIRLINE);
    sheets.draw(
        Sheet::Triangles,
        ink.faded(lenses.opacity(Lens::Triangles)),
        derived.builds(),
        move |sketch| {
            let mesh = space.triangulation();
            for corners in mesh.triangles().map(|triangle| mesh.corners(triangle)) {
                // Each edge between two triangles is there both ways.
                sketch.edges(ring::edges(&corners).filter(|edge| edge.from < edge.to));
            }
        },
    );
}
