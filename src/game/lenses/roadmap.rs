//! The roadmap. For a disc, the stretches that are too narrow are faint.

use bevy::prelude::*;

use super::Legend;
use super::switches::Lenses;
use crate::game::base::{GameSystems, colour, size};
use crate::game::draw::{Depth, Layer, LayerMaterial, MeshLayers, Vertex};
use crate::geometry::EmptyCircle;
use crate::level::Lens;
use crate::planning::{Roadmap, Robot, RobotShape, TOLERANCE};
use crate::sim::{Derived, Selected, WantsRoadmap};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, (ask_for_roadmap, draw_roadmap).in_set(GameSystems::BuildMeshes));
}

pub(super) const LEGEND: Legend =
    Legend::new("Roadmap", colour::ROADMAP, "The places that are equally far from two walls.");

fn ask_for_roadmap(lenses: Single<(Entity, &Lenses, Has<WantsRoadmap>)>, mut commands: Commands) {
    let (entity, lenses, has_asked) = *lenses;
    match (lenses.opacity(Lens::Roadmap) + lenses.opacity(Lens::FreeCircle) > 0.0, has_asked) {
        (true, false) => _ = commands.entity(entity).insert(WantsRoadmap),
        (false, true) => _ = commands.entity(entity).remove::<WantsRoadmap>(),
        _ => {}
    }
}

fn draw_roadmap(
    robot: Single<&Robot, With<Selected>>,
    derived: Res<Derived<Roadmap>>,
    lenses: Single<&Lenses>,
    mut layers: Single<&mut MeshLayers>,
) {
    let Some(roadmap) = derived.latest().cloned() else { return };
    // A polygon's roadmap runs between its grown walls, so it fits all along.
    let needed =
        if let RobotShape::Disc(radius) = robot.shape() { radius - TOLERANCE } else { 0.0 };
    let material = LayerMaterial::line(colour::on_floor(colour::ROADMAP, 0.5), size::THIN_LINE)
        .faint_below(needed, colour::ROADMAP_TOO_NARROW)
        .faded(lenses.opacity(Lens::Roadmap));
    layers.draw(
        Layer::of_lens(Lens::Roadmap, Depth::FloorLines, 0),
        material,
        derived.builds(),
        move |builder| {
            let vertex = |it: EmptyCircle| Vertex {
                position: it.centre().into(),
                weight: it.radius(),
                ..default()
            };
            for edge in roadmap.edges(0.0) {
                edge.polyline()
                    .windows(2)
                    .for_each(|ends| builder.line([vertex(ends[0]), vertex(ends[1])]));
            }
        },
    );
}
