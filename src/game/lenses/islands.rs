//! The parts of free space that are cut off from each other, each in a colour and a hatching.

use bevy::prelude::*;

use super::Legend;
use super::switches::{LensSystems, Lenses};
use crate::game::base::{GameSystems, Redraw, colour};
use crate::game::draw::{Depth, Layer, LayerMaterial, MeshLayers};
use crate::game::scene::{Island, IslandFinder};
use crate::level::Lens;
use crate::planning::Pose;
use crate::sim::Selected;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, draw_islands.in_set(GameSystems::BuildMeshes).in_set(LensSystems));
}

pub(super) const LEGEND: Legend = Legend::new(
    "Islands",
    colour::ISLANDS[0],
    "Floor that is cut off has another colour. The robot cannot slide out of its own.",
);

/// For each colour. The first, which is plain, is kept for the robot's own island.
const HATCHINGS: [f32; colour::ISLANDS.len()] = [0.0, 7.0, -7.0, 12.0];

fn draw_islands(
    pose: Single<&Pose, With<Selected>>,
    mut finder: IslandFinder,
    lenses: Single<&Lenses>,
    (mut layers, mut redraw): (Single<&mut MeshLayers>, ResMut<Redraw>),
) {
    let opacity = lenses.opacity(Lens::Islands);
    let island = (opacity > 0.0).then(|| finder.at(pose.position, &mut redraw)).flatten();
    let Some(Island { space, build, component: own }) = island else { return };
    let style_of =
        move |island| if Some(island) == own { 0 } else { 1 + island % (HATCHINGS.len() - 1) };
    for (style, (tint, hatching)) in colour::ISLANDS.into_iter().zip(HATCHINGS).enumerate() {
        let strength = if hatching == 0.0 { 0.16 } else { 0.36 };
        let material =
            LayerMaterial::fill(colour::on_floor(tint, strength)).hatched(hatching).faded(opacity);
        let space = space.clone();
        layers.draw(
            Layer::of_lens(Lens::Islands, Depth::Tints, style as u8),
            material,
            (build, own),
            move |builder| {
                builder.fill_some(space.triangulation(), |island| style_of(island) == style);
            },
        );
    }
}
