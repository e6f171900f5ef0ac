//! The roadmap. For a disc, the stretches that are too narrow are faint.

use bevy::prelude::*;

use super::{Lens, Lenses};
use crate::game::GameSystems;
use crate::game::draw::{Ink, Sheet, Sheets, Spot};
use crate::game::theme::{colour, size};
use crate::geometry::EmptyCircle;
use crate::planning::{Roadmap, Robot, RobotShape, TOLERANCE};
use crate::sim::{Derived, Selected, WantsRoadmap};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, (ask_for_roadmap, sketch_roadmap).in_set(GameSystems::Sketch));
}

fn ask_for_roadmap(lenses: Res<Lenses>, mut wish: Local<Option<Entity>>, mut commands: Commands) {
    let is_wanted = lenses.opacity(Lens::Roadmap) + lenses.opacity(Lens::FreeCircle) > 0.0;
    if is_wanted {
        wish.get_or_insert_with(|| commands.spawn(WantsRoadmap).id());
    } else if let Some(wish) = wish.take() {
        commands.entity(wish).despawn();
    }
}

fn sketch_roadmap(
    robot: Single<&Robot, With<Selected>>,
    derived: Res<Derived<Roadmap>>,
    lenses: Res<Lenses>,
    mut sheets: ResMut<Sheets>,
) {
    let Some(roadmap) = derived.latest().cloned() else { return };
    // A polygon's roadmap runs between its grown walls, so it fits all along.
    let needed =
        if let RobotShape::Disc(radius) = robot.shape() { radius - TOLERANCE } else { 0.0 };
    let ink = Ink::line(colour::on_floor(colour::ROADMAP, 0.5), size::THIN_LINE)
        .faint_below(needed, colour::ROADMAP_TOO_NARROW)
        .faded(lenses.opacity(Lens::Roadmap));
    sheets.draw(Sheet::Roadmap, ink, derived.builds(), move |sketch| {
        let spot =
            |it: EmptyCircle| Spot { place: it.centre().into(), weight: it.radius(), ..default() };
        for edge in roadmap.edges(0.0) {
            edge.polyline().windows(2).for_each(|ends| sketch.line([spot(ends[0]), spot(ends[1])]));
        }
    });
}
