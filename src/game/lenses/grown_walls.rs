//! The configuration space: the room is tinted, and its free part painted over in the floor's colour.

use std::sync::Arc;

use bevy::prelude::*;

use super::{Lens, Lenses};
use crate::game::GameSystems;
use crate::game::draw::{Ink, Sheet, Sheets};
use crate::game::easing::Easing;
use crate::game::scene::Swelling;
use crate::game::theme::{colour, size};
use crate::game::view::View;
use crate::planning::ConfigurationSpace;
use crate::sim::{Derived, RobotPlanner, Selected};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, sketch_grown_walls.in_set(GameSystems::Sketch));
}

fn sketch_grown_walls(
    lenses: Res<Lenses>,
    derived: Res<Derived<ConfigurationSpace>>,
    planner: Single<&RobotPlanner, With<Selected>>,
    (swelling, view): (Res<Swelling>, Res<View>),
    mut sheets: ResMut<Sheets>,
    mut easing: Easing,
    mut readiness: Local<f64>,
) {
    let (room, robot, opacity) =
        (planner.room(), planner.robot(), lenses.opacity(Lens::GrownWalls));
    let Some(space) = derived.latest().filter(|_| opacity > 0.0) else { return };
    let free = Arc::clone(space);
    sheets.draw(Sheet::FreeSpace, Ink::fill(colour::FLOOR), derived.builds(), move |sketch| {
        sketch.fill(free.triangulation());
    });

    // Without the free part on top of it, the tint would flood the room.
    let is_ready = sheets.is_ready(Sheet::FreeSpace);
    easing.share(&mut readiness, is_ready);
    let opacity = if is_ready { opacity * *readiness } else { 0.0 };
    let (tint, bounds) = (colour::on_floor(colour::BLOCKED, 0.19 * opacity as f32), room.bounds());
    sheets.draw(Sheet::GrownWalls, Ink::fill(tint), bounds, move |it| it.quad(bounds.corners()));

    // From afar the line would only hide the walls' own. So too when they have swollen up to it.
    let standoff = f64::from(view.points(robot.reach()) / size::BOLD_LINE).min(1.0).powi(3);
    let edge = Ink::line(colour::on_floor(colour::BLOCKED, 0.72), size::THIN_LINE);
    let edge = edge.faded(opacity * standoff * (1.0 - swelling.shown().powi(12)));
    let space = Arc::clone(space);
    sheets.draw(Sheet::Contour, edge, derived.builds(), move |it| it.edges(space.free().edges()));
}
