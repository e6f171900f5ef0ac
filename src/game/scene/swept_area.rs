//! The floor that the selected robot sweeps on its route.

use bevy::prelude::*;

use super::{Footprint, Inflation, RobotView};
use crate::game::base::{GameSystems, point_at};
use crate::game::draw::{Depth, Layer, LayerMaterial, MeshLayers};
use crate::geometry::{NoTrace, Point, Triangulation};
use crate::look::swept_floor;
use crate::sim::{RobotPlanner, Selected};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, draw_band.in_set(GameSystems::BuildMeshes));
}

/// In linear light, where a little goes a long way.
const OPACITY: f64 = 0.018;

fn draw_band(
    robot: Single<(&RobotPlanner, &RobotView, &Footprint), With<Selected>>,
    inflation: Single<&Inflation>,
    mut layers: Single<&mut MeshLayers>,
) {
    let (planner, shown, footprint) = *robot;

    let Some(motion) = shown.way() else { return };
    let material = LayerMaterial::fill(shown.palette.body)
        .faded(OPACITY * shown.under_way * inflation.robot_scale(true));
    let key = (shown.plan_number, planner.generation);
    let (motion, footprint) = (motion.clone(), footprint.clone());
    layers.draw(Layer(Depth::SweptArea, 0), material, key, move |builder| {
        let outline: Vec<Point> = footprint.outline.iter().copied().map(point_at).collect();
        builder.fill(&Triangulation::new(&swept_floor(&outline, &motion), &mut NoTrace));
    });
}
