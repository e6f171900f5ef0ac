//! The parts of free space that are cut off from each other, each in a colour and a hatching.

use bevy::prelude::*;

use super::{Lens, Lenses};
use crate::game::GameSystems;
use crate::game::draw::{Ink, Sheet, Sheets};
use crate::game::island::{Island, IslandFinder};
use crate::game::pacing::Pace;
use crate::game::theme::colour;
use crate::planning::Pose;
use crate::sim::Selected;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, sketch_islands.in_set(GameSystems::Sketch));
}

/// For each colour. The first, which is plain, is kept for the robot's own island.
const HATCHINGS: [f32; colour::ISLANDS.len()] = [0.0, 7.0, -7.0, 12.0];

fn sketch_islands(
    pose: Single<&Pose, With<Selected>>,
    mut finder: IslandFinder,
    lenses: Res<Lenses>,
    (mut sheets, mut pace): (ResMut<Sheets>, ResMut<Pace>),
) {
    let opacity = lenses.opacity(Lens::Islands);
    let island = (opacity > 0.0).then(|| finder.at(pose.position, &mut pace)).flatten();
    let Some(Island { space, build, component: own }) = island else { return };
    let style_of =
        move |island| if Some(island) == own { 0 } else { 1 + island % (HATCHINGS.len() - 1) };
    for (style, (tint, hatching)) in colour::ISLANDS.into_iter().zip(HATCHINGS).enumerate() {
        let strength = if hatching == 0.0 { 0.16 } else { 0.36 };
        let ink = Ink::fill(colour::on_floor(tint, strength)).hatched(hatching).faded(opacity);
        let space = space.clone();
        sheets.draw(Sheet::ISLANDS[style], ink, (build, own), move |sketch| {
            sketch.fill_some(space.triangulation(), |island| style_of(island) == style);
        });
    }
}
