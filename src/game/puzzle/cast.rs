//! The robots' parts in a puzzle: who must pass and who must not, where to, and how each feels.

use std::f32::consts::TAU;

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, vec2};
use egui_phosphor::regular as icon;

use super::trouble::Trouble;
use super::win::{CELEBRATION, Outcome};
use super::{PuzzleSystems, kind_is};
use crate::game::draw::Canvas;
use crate::game::gui::widgets;
use crate::game::scene::{Actor, Figure, Stance, Swelling};
use crate::game::theme::{colour, size};
use crate::geometry::place_of;
use crate::level::{Kind, Miss};
use crate::planning::{Pose, Robot};
use crate::sim::{Attempt, Command, Phase, RobotId, Selected, Status};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, (direct_actors, select_culprit).in_set(PuzzleSystems::Direct));
    let goals = (paint_leak, paint_goals.run_if(not(kind_is(&[Kind::Sofa])))).chain();
    let notes = (paint_badges.run_if(kind_is(&[Kind::Sieve])), paint_sparks).chain();
    app.add_systems(
        EguiPrimaryContextPass,
        (goals.in_set(PuzzleSystems::PaintFloor), notes.in_set(PuzzleSystems::PaintNotes)),
    );
}

const SPARKS: u8 = 12;

pub(super) fn must_be_stopped(attempt: &Attempt, RobotId(index): RobotId) -> bool {
    attempt.puzzle().rules.stops(index as usize)
}

fn direct_actors(
    mut robots: Query<(&RobotId, &mut Actor)>,
    attempt: Res<Attempt>,
    outcome: Res<Outcome>,
    trouble: Trouble,
) {
    for (&id, mut actor) in &mut robots {
        if must_be_stopped(&attempt, id) {
            actor.livery = colour::UNWANTED;
        }
        actor.winces = matches!(trouble.told(), Some(Miss::Collides(..)));
        let win = outcome.win.filter(|_| actor.status == Status::Arrived);
        actor.cheer = win.map_or(0.0, |win| win.age / CELEBRATION).into();
    }
}

/// The swept band and the lenses then show the robot that spoils the run.
fn select_culprit(
    attempt: Res<Attempt>,
    mut was_running: Local<bool>,
    mut commands: MessageWriter<Command>,
) {
    let is_running = attempt.phase() == Phase::Running;
    if !std::mem::replace(&mut *was_running, is_running)
        && is_running
        && let Some(Err(Miss::GetsThrough(robot) | Miss::NoWay(robot, _))) =
            attempt.verdict().map(|verdict| verdict.outcome)
    {
        commands.write(Command::Select(RobotId(robot as u32)));
    }
}

/// The way that an unwanted robot has found stays, to show the hole that was left.
fn paint_leak(attempt: Res<Attempt>, trouble: Trouble, canvas: Canvas) {
    if let Some(Miss::GetsThrough(robot)) = trouble.told()
        && let Some(verdict) = attempt.latest_verdict()
    {
        let places = verdict.runs[robot].motion.poses().iter().map(|pose| place_of(pose.position));
        canvas.dashed(places, (size::BOLD_LINE, colour::UNWANTED.body));
    }
}

/// A goal that asks for no angle is shown at the robot's own.
fn goal_of(attempt: &Attempt, id: RobotId, actor: &Actor) -> Stance {
    let trip = attempt.level().robots[id.0 as usize].trip;
    Pose::new(trip.goal, trip.goal_angle.unwrap_or(actor.stance.angle)).into()
}

fn paint_goals(
    robots: Query<(&RobotId, &Figure, &Actor, Has<Selected>)>,
    attempt: Res<Attempt>,
    swelling: Res<Swelling>,
    canvas: Canvas,
) {
    for (&id, figure, actor, is_selected) in &robots {
        let ink = if must_be_stopped(&attempt, id) { actor.livery.body } else { colour::GOAL };
        let stance = goal_of(&attempt, id, actor).scaled(swelling.robot_scale(is_selected));
        figure.paint_ghost(&canvas, stance, ink);
    }
}

/// Says in a word and a sign what colour alone would not tell everyone.
fn paint_badges(robots: Query<(&RobotId, &Figure, &Actor)>, attempt: Res<Attempt>, canvas: Canvas) {
    for (&id, figure, actor) in &robots {
        let (sign, word, ink) = match must_be_stopped(&attempt, id) {
            true => (icon::PROHIBIT, "stop", actor.livery.body),
            false => (icon::CHECK, "pass", colour::GOAL),
        };
        let badge = |stance: Stance, text: &str| {
            canvas.label(figure.top(stance), vec2(0.0, -size::LABEL_OFFSET), text, ink);
        };
        badge(goal_of(&attempt, id, actor), sign);
        badge(actor.stance, &format!("{sign} {word}"));
    }
}

fn paint_sparks(robots: Query<(&Robot, &Actor)>, canvas: Canvas) {
    for (robot, actor) in robots.iter().filter(|(_, it)| 0.0 < it.cheer && it.cheer < 1.0) {
        let (middle, left) = (canvas.view.on_screen(actor.stance.place), 1.0 - actor.cheer as f32);
        for nth in 0..SPARKS {
            let (flight, ink) =
                if nth % 2 == 0 { (1.0, colour::ROBOT) } else { (0.6, colour::GOAL) };
            let flown = flight * size::SPARK_FLIGHT * (1.0 - left.powi(3));
            let direction = egui::Vec2::angled(TAU * f32::from(nth) / f32::from(SPARKS));
            let spark = middle + direction * (canvas.view.points(robot.reach()) + flown);
            widgets::star(&canvas.painter(), spark, size::STAR * left.sqrt(), ink);
        }
    }
}
