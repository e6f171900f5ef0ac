//! The convex hulls of the obstacles, and of the selected robot.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::Legend;
use super::switches::{LensSystems, Lenses};
use crate::game::base::{GameSystems, colour, size};
use crate::game::draw::{Canvas, Depth, Layer, LayerMaterial, MeshLayers};
use crate::game::scene::{Footprint, RobotView};
use crate::geometry::{Hull, Point, ring};
use crate::level::Lens;
use crate::planning::Room;
use crate::sim::{CurrentRoom, Selected};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        Update,
        draw_obstacle_hulls.in_set(GameSystems::BuildMeshes).in_set(LensSystems),
    );
    app.add_systems(
        EguiPrimaryContextPass,
        paint_robot_hull.in_set(GameSystems::PaintMeasures).in_set(LensSystems),
    );
}

pub(super) const LEGEND: Legend = Legend::new(
    "Convex hulls",
    colour::HULL,
    "The tightest convex shape round each obstacle, and round the robot.",
)
.on_page("Inner workings");

fn draw_obstacle_hulls(
    room: Res<CurrentRoom>,
    lenses: Single<&Lenses>,
    mut layers: Single<&mut MeshLayers>,
) {
    let material = LayerMaterial::line(colour::HULL, size::LINE).faded(lenses.opacity(Lens::Hulls));
    let (key, room) = (room.generation, Room::clone(&room));
    layers.draw(Layer::of_lens(Lens::Hulls, Depth::Overlays, 0), material, key, move |builder| {
        for obstacle in room.obstacles() {
            let corners: Vec<Point> = obstacle.shape().corners().collect();
            builder.edges(ring::edges(Hull::around(&corners).corners()));
        }
    });
}

fn paint_robot_hull(
    robot: Single<(&Footprint, &RobotView), With<Selected>>,
    lenses: Single<&Lenses>,
    canvas: Canvas,
) {
    let ((footprint, shown), opacity) = (*robot, lenses.opacity(Lens::Hulls) as f32);
    if opacity > 0.0 {
        let hull = footprint.hull();
        let border = hull.iter().chain(hull.first()).map(|&corner| shown.transform.apply(corner));
        canvas.line(border, (size::LINE, colour::HULL.gamma_multiply(opacity)));
    }
}
