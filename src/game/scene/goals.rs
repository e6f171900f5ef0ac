//! Draws a ghost of each robot at its goal.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::Color32;
use glam::DVec2;

use super::attachment::{AttachedTo, attach};
use super::{Footprint, Inflation, RobotView};
use crate::game::base::{GameSystems, Theme, size};
use crate::game::draw::{Depth, Graphic, Layer, LocalFrame, Similarity};
use crate::game::ui::View;
use crate::planning::Pose;
use crate::sim::{Attempt, Errand, Selected};

pub(super) fn plugin(app: &mut App) {
    app.add_observer(attach::<GoalGhost>);
    app.add_systems(EguiPrimaryContextPass, draw_goals.in_set(GameSystems::Draw));
}

#[derive(Component, Default)]
#[require(Graphic, LocalFrame)]
struct GoalGhost;

fn draw_goals(
    mut ghosts: Query<(&AttachedTo, &mut Graphic, &mut LocalFrame), With<GoalGhost>>,
    robots: Query<(&Footprint, &RobotView, &Errand, Has<Selected>)>,
    inflation: Single<&Inflation>,
    (attempt, view, theme): (Option<Res<Attempt>>, Res<View>, Res<Theme>),
) {
    for (robot, mut graphic, mut frame) in &mut ghosts {
        let graphic = graphic.clear();
        let Ok((footprint, shown, &errand, is_selected)) = robots.get(robot.0) else { continue };
        // A puzzle says where its goals are, and they lie under its pieces.
        let (goal, layer) = match attempt {
            Some(_) => (shown.fixed_goal, Layer(Depth::Zones, 3)),
            None => (
                shown.fixed_goal.or(goal_of(shown, errand, is_selected, &theme)),
                Layer(Depth::Routes, 2),
            ),
        };
        let Some((transform, colour)) = goal else { continue };
        (*frame, graphic.layer) = (transform.into(), layer);
        let scale = inflation.robot_scale(is_selected);
        footprint.draw_ghost(graphic, Similarity::IDENTITY.scaled(scale), colour);
        // Shrunk to a point, it would be hard to find.
        let ring = colour.gamma_multiply((1.0 - 3.0 * scale as f32).max(0.0));
        graphic.dot(DVec2::ZERO, size::SNAP, Color32::TRANSPARENT, (size::RING, ring));
        if shown.shows_facing {
            footprint.draw_facing(graphic, &view, scale, colour, Color32::TRANSPARENT);
        }
    }
}

fn goal_of(
    shown: &RobotView,
    errand: Errand,
    is_selected: bool,
    theme: &Theme,
) -> Option<(Similarity, Color32)> {
    let Errand::Reach(goal) = errand else { return None };
    let planned = shown.plan.as_ref().filter(|(_, planned_for)| *planned_for == errand);
    // Where it does not fit, the selected robot has a red ghost instead.
    let obstruction = planned.and_then(|(route, _)| route.obstruction());
    if is_selected && obstruction.is_some_and(|it| it.pose.position == goal.position) {
        return None;
    }
    let last_angle = planned.map_or(shown.transform.angle, |(route, _)| route.motion().end().angle);
    let pose = Pose::new(goal.position, goal.angle.unwrap_or(last_angle));
    Some((pose.into(), theme.on_floor(theme.goal, if is_selected { 1.0 } else { 0.6 })))
}
