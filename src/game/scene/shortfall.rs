//! Shows why the selected robot cannot do what it was told.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::figure::Stance;
use super::{Actor, Figure, Swelling};
use crate::game::GameSystems;
use crate::game::draw::{Canvas, Ink, Sheet, Sheets};
use crate::game::easing::Easing;
use crate::game::island::{Island, IslandFinder};
use crate::game::theme::{colour, size};
use crate::geometry::place_of;
use crate::planning::{NoWay, Pose, Robot};
use crate::sim::{Errand, Selected};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, sketch_reach.in_set(GameSystems::Sketch));
    app.add_systems(EguiPrimaryContextPass, paint_obstruction.in_set(GameSystems::PaintMarks));
}

/// With no path, lights up the part of free space that the robot is shut into. A robot that turns
/// has such a part at each angle, and no one picture of them.
fn sketch_reach(
    robot: Single<(&Actor, &Robot, &Pose), With<Selected>>,
    mut finder: IslandFinder,
    mut sheets: ResMut<Sheets>,
    mut easing: Easing,
    mut presence: Local<f64>,
) {
    let (actor, robot, pose) = *robot;
    let has_no_path = actor.route().is_some_and(|route| route.shortfall() == Some(NoWay::NoPath));
    easing.share(&mut presence, has_no_path && robot.turn_steps().is_none());
    let island = (*presence > 0.0).then(|| finder.at(pose.position, &mut easing.pace)).flatten();
    let Some(Island { space, build, component: Some(component) }) = island else { return };
    let ink = Ink::fill(colour::on_floor(colour::ROBOT, 0.3)).hatched(9.0);
    let ink = ink.with_line(colour::on_floor(colour::ROBOT, 0.85), size::LINE).faded(*presence);

    sheets.draw(Sheet::WithinReach, ink, (build, component), move |sketch| {
        sketch.fill_some(space.triangulation(), |island| island == component);
        sketch.edges(space.free().polygons()[component].edges());
    });
}

fn paint_obstruction(
    robot: Single<(&Actor, &Figure), With<Selected>>,
    swelling: Res<Swelling>,
    canvas: Canvas,
) {
    let (actor, figure) = *robot;
    let Some((route, errand)) = &actor.plan else { return };
    let at = |pose: Pose| Stance::from(pose).scaled(swelling.robot_scale(true));
    if let (Errand::Reach(goal), Some(NoWay::GoalBlocked | NoWay::NoPath)) =
        (errand, route.shortfall())
    {
        let end = route.motion().end();
        canvas.dashed([end.position, goal.position].map(place_of), (size::LINE, colour::BLOCKED));
        if !route.ahead().is_empty() {
            figure.paint_ghost(&canvas, at(end), colour::ROBOT);
        }
    }
    if let Some(collision) = route.obstruction() {
        figure.paint_ghost(&canvas, at(collision.pose), colour::BLOCKED);
        canvas.cross(place_of(collision.spot));
    }
}
