//! Where the selected robot can turn by one step, to the left and to the right.

use bevy::prelude::*;

use super::{Lens, Lenses};
use crate::game::GameSystems;
use crate::game::draw::{Ink, Sheet, Sheets};
use crate::game::theme::{colour, size};
use crate::planning::Pose;
use crate::sim::{RobotPlanner, Selected, Steps};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, sketch_room_to_turn.in_set(GameSystems::Sketch));
}

const STRIPE_SPACING: f32 = 14.0;

fn sketch_room_to_turn(
    robot: Single<(&RobotPlanner, &Steps, &Pose), With<Selected>>,
    lenses: Res<Lenses>,
    mut sheets: ResMut<Sheets>,
) {
    let (planner, steps, pose) = *robot;
    let Some(step) = steps.size() else { return };
    let ink = Ink::fill(colour::on_floor(colour::TURN, 0.24))
        .with_line(colour::on_floor(colour::TURN, 0.7), size::THIN_LINE)
        .faded(lenses.opacity(Lens::RoomToTurn));
    for (sheet, back, lean) in [(Sheet::TurnsLeft, 0.0, -1.0), (Sheet::TurnsRight, step, 1.0)] {
        let (planner, from) = (planner.clone(), steps.nearest(pose.angle - back));
        let key = (planner.generation, from.to_bits());
        sheets.draw(sheet, ink.hatched(lean * STRIPE_SPACING), key, move |sketch| {
            if let Some(space) = planner.turn_space(from) {
                sketch.fill(space.triangulation());
                sketch.edges(space.free().edges());
            }
        });
    }
}
