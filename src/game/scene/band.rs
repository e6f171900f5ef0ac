//! The band of floor that the selected robot sweeps on its route.

use bevy::prelude::*;

use super::{Actor, Figure, Swelling};
use crate::game::GameSystems;
use crate::game::draw::{Ink, Sheet, Sheets};
use crate::game::units::point_at;
use crate::geometry::{NoTrace, Point, Triangulation};
use crate::look::swept_floor;
use crate::sim::{RobotPlanner, Selected};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, sketch_band.in_set(GameSystems::Sketch));
}

/// In linear light, where a little goes a long way.
const OPACITY: f64 = 0.018;

fn sketch_band(
    robot: Single<(&RobotPlanner, &Actor, &Figure), With<Selected>>,
    swelling: Res<Swelling>,
    mut sheets: ResMut<Sheets>,
) {
    let (planner, actor, figure) = *robot;

    let Some(motion) = actor.way() else { return };
    let ink =
        Ink::fill(actor.livery.body).faded(OPACITY * actor.under_way * swelling.robot_scale(true));
    let key = (actor.plan_number, planner.generation);
    let (motion, figure) = (motion.clone(), figure.clone());
    sheets.draw(Sheet::SweptBand, ink, key, move |sketch| {
        let outline: Vec<Point> = figure.outline.iter().copied().map(point_at).collect();
        sketch.fill(&Triangulation::new(&swept_floor(&outline, &motion), &mut NoTrace));
    });
}
