//! The convex hulls of the obstacles, and of the selected robot.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::{Lens, Lenses};
use crate::game::GameSystems;
use crate::game::draw::{Canvas, Ink, Sheet, Sheets};
use crate::game::scene::{Actor, Figure};
use crate::game::theme::{colour, size};
use crate::geometry::{Hull, Point, ring};
use crate::planning::Room;
use crate::sim::{CurrentRoom, Selected};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, sketch_obstacle_hulls.in_set(GameSystems::Sketch));
    app.add_systems(EguiPrimaryContextPass, paint_robot_hull.in_set(GameSystems::PaintMeasures));
}

fn sketch_obstacle_hulls(room: Res<CurrentRoom>, lenses: Res<Lenses>, mut sheets: ResMut<Sheets>) {
    let ink = Ink::line(colour::HULL, size::LINE).faded(lenses.opacity(Lens::Hulls));
    let (key, room) = (room.generation, Room::clone(&room));
    sheets.draw(Sheet::Hulls, ink, key, move |sketch| {
        for obstacle in room.obstacles() {
            let corners: Vec<Point> = obstacle.shape().corners().collect();
            sketch.edges(ring::edges(Hull::around(&corners).corners()));
        }
    });
}

fn paint_robot_hull(
    robot: Single<(&Figure, &Actor), With<Selected>>,
    lenses: Res<Lenses>,
    canvas: Canvas,
) {
    let ((figure, actor), opacity) = (*robot, lenses.opacity(Lens::Hulls) as f32);
    if opacity > 0.0 {
        let hull = figure.hull();
        let border = hull.iter().chain(hull.first()).map(|&corner| actor.stance.apply(corner));
        canvas.line(border, (size::LINE, colour::HULL.gamma_multiply(opacity)));
    }
}
