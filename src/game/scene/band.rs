//! The band of floor that the selected robot sweeps on its route.

use bevy::prelude::*;

use super::figure::Stance;
use super::{Actor, Figure, Swelling};
use crate::game::GameSystems;
use crate::game::draw::{Ink, Sheet, Sheets};
use crate::game::units::point_at;
use crate::geometry::{FillRule, NoTrace, Point, PolygonSet, Triangulation, convex_hull};
use crate::planning::{Motion, Pose};
use crate::sim::{RobotPlanner, Selected};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, sketch_band.in_set(GameSystems::Sketch));
}

/// In linear light, where a little goes a long way.
const OPACITY: f64 = 0.018;
/// A turn is drawn in parts of at most so many degrees.
const TURN_PART: f64 = 5.0;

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
        sketch.fill(&Triangulation::new(&swept(&figure, &motion), &mut NoTrace));
    });
}

fn swept(figure: &Figure, motion: &Motion) -> PolygonSet {
    let in_parts = |(from, to): (Pose, Pose)| {
        let parts = ((to.angle - from.angle).abs().min(360.0) / TURN_PART).ceil().max(1.0) as u32;
        let stance = move |part| Stance::from(from.towards(to, f64::from(part) / f64::from(parts)));
        (0..parts).map(move |part| [stance(part), stance(part + 1)])
    };
    let hulls = motion.moves().flat_map(in_parts).flat_map(|ends| {
        figure.pieces.iter().map(move |piece| {
            let places = piece.iter().flat_map(|&corner| ends.map(|stance| stance.apply(corner)));
            convex_hull(&places.map(point_at).collect::<Vec<Point>>(), &mut NoTrace)
        })
    });
    PolygonSet::fill(hulls, FillRule::NonZero, &mut NoTrace)
}
