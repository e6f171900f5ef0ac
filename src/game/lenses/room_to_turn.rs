//! Where the selected robot can turn by one step, to the left and to the right.

use bevy::prelude::*;
use bevy_egui::egui::Color32;

use super::Legend;
use super::switches::{LensSystems, Lenses};
use crate::game::base::{GameSystems, colour, size};
use crate::game::draw::{Depth, Layer, LayerMaterial, MeshLayers};
use crate::level::Lens;
use crate::planning::Pose;
use crate::sim::{RobotPlanner, Selected, Steps};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, draw_room_to_turn.in_set(GameSystems::BuildMeshes).in_set(LensSystems));
}

pub(super) const LEGEND: Legend = Legend {
    needs_turning: true,
    ..Legend::new(
        "Room to turn",
        colour::TURN,
        "With its middle on violet, the load can turn a step. On the brighter violet, it can turn either way.",
    )
};

/// Of each direction, in linear light. Where both are free, it adds up.
const OPACITY: u8 = 22;

fn draw_room_to_turn(
    robot: Single<(&RobotPlanner, &Steps, &Pose), With<Selected>>,
    lenses: Single<&Lenses>,
    mut layers: Single<&mut MeshLayers>,
) {
    let (planner, steps, pose) = *robot;
    let Some(step) = steps.size() else { return };
    let [red, green, blue, _] = colour::TURN.to_array();
    let material = LayerMaterial::fill(Color32::from_rgba_unmultiplied(red, green, blue, OPACITY))
        .with_line(colour::on_floor(colour::TURN, 0.7), size::THIN_LINE)
        .faded(lenses.opacity(Lens::RoomToTurn));
    for (layer, back) in [
        (Layer::of_lens(Lens::RoomToTurn, Depth::Hatching, 0), 0.0),
        (Layer::of_lens(Lens::RoomToTurn, Depth::Hatching, 1), step),
    ] {
        let (planner, from) = (planner.clone(), steps.nearest(pose.angle - back));
        let key = (planner.generation, from.to_bits());
        layers.draw(layer, material, key, move |builder| {
            if let Some(space) = planner.turn_space(from) {
                builder.fill(space.triangulation());
                builder.edges(space.free().edges());
            }
        });
    }
}
