//! The parts of free space that are cut off from each other, each in a colour and a hatching.

use std::sync::Arc;

use bevy::prelude::*;

use super::{Lens, Lenses};
use crate::game::GameSystems;
use crate::game::background::Remembered;
use crate::game::draw::{Ink, Sheet, Sheets};
use crate::game::pacing::Pace;
use crate::game::theme::colour;
use crate::planning::{ConfigurationSpace, Pose};
use crate::sim::{Derived, Selected};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, sketch_islands.in_set(GameSystems::Sketch));
}

/// For each colour. The first, which is plain, is kept for the robot's own island.
const HATCHINGS: [f32; colour::ISLANDS.len()] = [0.0, 7.0, -7.0, 12.0];

/// The number of a space, the space, and the robot's island in it.
type Whereabouts = (u64, Arc<ConfigurationSpace>, Option<usize>);

fn sketch_islands(
    pose: Single<&Pose, With<Selected>>,
    derived: Res<Derived<ConfigurationSpace>>,
    lenses: Res<Lenses>,
    (mut sheets, mut pace): (ResMut<Sheets>, ResMut<Pace>),
    mut found: Local<Remembered<Whereabouts>>,
) {
    let opacity = lenses.opacity(Lens::Islands);
    let Some(space) = derived.latest().filter(|_| opacity > 0.0) else { return };
    // Off the main thread, since locating a point may build an index.
    let (build, space, place) = (derived.builds(), Arc::clone(space), pose.position);
    let locate = move || (build, Arc::clone(&space), space.component(place));
    let Some(&(build, ref space, own)) = found.get(&mut pace, (build, place), locate) else {
        return;
    };
    let style_of =
        move |island| if Some(island) == own { 0 } else { 1 + island % (HATCHINGS.len() - 1) };
    for (style, (tint, hatching)) in colour::ISLANDS.into_iter().zip(HATCHINGS).enumerate() {
        let strength = if hatching == 0.0 { 0.16 } else { 0.36 };
        let ink = Ink::fill(colour::on_floor(tint, strength)).hatched(hatching).faded(opacity);
        let space = space.clone();
        sheets.draw(Sheet::ISLANDS[style], ink, (build, own), move |sketch| {
            let mesh = space.triangulation();
            let within = mesh.triangles().filter(|&it| style_of(mesh.polygon_of(it)) == style);
            within.for_each(|triangle| sketch.triangle(mesh.corners(triangle)));
        });
    }
}
