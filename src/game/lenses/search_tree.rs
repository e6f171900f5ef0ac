//! The corners that the search for the shortest way settles, each joined to where it was reached from.

use bevy::prelude::*;

use super::Legend;
use super::switches::{LensSystems, Lenses};
use crate::game::base::{GameSystems, colour, size};
use crate::game::draw::{Depth, Layer, LayerMaterial, MeshLayers};
use crate::game::scene::RobotView;
use crate::geometry::Step;
use crate::level::Lens;
use crate::planning::Pose;
use crate::sim::{RobotPlanner, Selected};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, draw_search_tree.in_set(GameSystems::BuildMeshes).in_set(LensSystems));
}

pub(super) const LEGEND: Legend = Legend::new(
    "Search tree",
    colour::SEARCH,
    "The corners that the planner tries on its search for the shortest way.",
)
.on_page("Inner workings");

/// For a robot that turns, there is a search for each stretch between two turns.
fn draw_search_tree(
    robot: Single<(&RobotView, &RobotPlanner), With<Selected>>,
    lenses: Single<&Lenses>,
    mut layers: Single<&mut MeshLayers>,
) {
    let ((shown, planner), opacity) = (*robot, lenses.opacity(Lens::SearchTree));
    let Some(motion) = shown.way().filter(|_| opacity > 0.0).cloned() else { return };
    let (key, planner) = ((planner.generation, shown.plan_number), planner.clone());
    let material =
        LayerMaterial::line(colour::on_floor(colour::SEARCH, 0.75), size::THIN_LINE).faded(opacity);
    layers.draw(
        Layer::of_lens(Lens::SearchTree, Depth::Overlays, 0),
        material,
        key,
        move |builder| {
            let mut steps = Vec::new();
            for stretch in motion.poses().chunk_by(|a, b| a.angle == b.angle) {
                let [Pose { position: from, angle }, .., end] = *stretch else { continue };
                _ = planner
                    .try_space(angle)
                    .map(|it| it.shortest_path(from, end.position, &mut steps));
            }
            builder.edges(
                steps.into_iter().filter_map(|step| {
                    if let Step::Reach(link) = step { Some(link) } else { None }
                }),
            );
        },
    );
}
