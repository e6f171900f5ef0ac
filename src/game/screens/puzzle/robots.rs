//! The robots' parts in a puzzle: who must pass and who must not, where to, and how each feels.

use std::f32::consts::TAU;

use bevy::prelude::*;
use bevy_egui::{EguiPrimaryContextPass, egui};

use super::feedback::Feedback;
use super::schedule::PuzzleSystems;
use super::win::{Outcome, timeline};
use crate::game::base::{ScopedState, Screen, Theme, colour, size};
use crate::game::draw::{Canvas, Depth, Graphic, GraphicOf, Similarity};
use crate::game::scene::RobotView;
use crate::game::ui::stars;
use crate::geometry::position_of;
use crate::level::Miss;
use crate::planning::{Planner, Pose, Robot};
use crate::sim::{Attempt, Command, Phase, RobotId, RobotPlanner, Status};

pub(super) fn plugin(app: &mut App) {
    app.add_to_screen::<Leak>(Screen::Puzzle);
    app.add_systems(Update, (style_robots, select_culprit).in_set(PuzzleSystems::Style));
    let systems = (draw_leak.in_set(PuzzleSystems::Draw), paint_sparks.in_set(PuzzleSystems::Draw));
    app.add_systems(EguiPrimaryContextPass, systems);
}

/// While there is one, each robot has a ghost at its goal, also while it waits.
#[derive(Component)]
pub(super) struct ShowsGoals;

#[derive(Component, Default)]
#[require(Graphic::at(Depth::Zones, 2))]
struct Leak;

const SPARKS: u8 = 12;

pub(super) fn must_be_stopped(attempt: &Attempt, RobotId(index): RobotId) -> bool {
    attempt.puzzle().rules.stops(index as usize)
}

fn style_robots(
    mut robots: Query<(&RobotId, &RobotPlanner, &mut RobotView)>,
    attempt: Res<Attempt>,
    outcome: Single<&Outcome>,
    (feedback, theme): (Feedback, Res<Theme>),
    shows_goals: Query<(), With<ShowsGoals>>,
) {
    for (&id, planner, mut shown) in &mut robots {
        let is_unwanted = must_be_stopped(&attempt, id);
        shown.palette = if is_unwanted { colour::UNWANTED } else { colour::AMBER };
        let colour = if is_unwanted { theme.unwanted } else { theme.goal };
        shown.fixed_goal =
            (!shows_goals.is_empty()).then(|| (goal_of(&attempt, id, planner, &shown), colour));
        let mission = &attempt.level().robots[id.0 as usize];
        shown.shows_facing =
            mission.robot.turn_steps().is_some() && mission.trip.goal_angle.is_some();
        let is_pressed = shown.winces && !shown.contacts.is_empty();
        shown.winces = is_pressed || matches!(feedback.told(), Some(Miss::Collides(..)));
        let win = outcome.win.filter(|_| shown.status == Status::Arrived);
        shown.cheer = win.map_or(0.0, |win| (win.age / timeline::RESULTS).min(1.0)).into();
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
fn draw_leak(
    attempt: Res<Attempt>,
    feedback: Feedback,
    theme: Res<Theme>,
    mut graphic: GraphicOf<Leak>,
) {
    let graphic = graphic.clear();
    if let Some(Miss::GetsThrough(robot)) = feedback.told()
        && let Some(verdict) = attempt.latest_verdict()
    {
        let positions =
            verdict.runs[robot].motion.poses().iter().map(|pose| position_of(pose.position));
        graphic.dashed(positions, (size::BOLD_LINE, theme.unwanted));
    }
}

/// A goal that asks for no angle is shown at the one nearest to the robot's own at which it fits.
fn goal_of(attempt: &Attempt, id: RobotId, planner: &Planner, shown: &RobotView) -> Similarity {
    let trip = attempt.level().robots[id.0 as usize].trip;
    let steps = planner.robot().turn_steps().unwrap_or(1);
    let step = 360.0 / f64::from(steps);
    let own = trip.start.angle + ((shown.transform.angle - trip.start.angle) / step).round() * step;
    let mut angles =
        (0..=steps / 2).flat_map(|nth| [1.0, -1.0].map(|way| own + way * f64::from(nth) * step));
    let fitting =
        || angles.find(|&it| planner.checker().check_pose(Pose::new(trip.goal, it)).is_ok());
    Pose::new(trip.goal, trip.goal_angle.or_else(fitting).unwrap_or(own)).into()
}

fn paint_sparks(robots: Query<(&Robot, &RobotView)>, canvas: Canvas) {
    for (robot, shown) in robots.iter().filter(|(_, it)| 0.0 < it.cheer && it.cheer < 1.0) {
        let (middle, left) =
            (canvas.view.on_screen(shown.transform.position), 1.0 - shown.cheer as f32);
        for nth in 0..SPARKS {
            let (flight, colour) =
                if nth % 2 == 0 { (1.0, colour::ROBOT) } else { (0.6, canvas.theme.goal) };
            let flown = flight * size::SPARK_FLIGHT * (1.0 - left.powi(3));
            let direction = egui::Vec2::angled(TAU * f32::from(nth) / f32::from(SPARKS));
            let spark = middle + direction * (canvas.view.points(robot.reach()) + flown);
            stars::star(&canvas.painter(), spark, size::STAR * left.sqrt(), colour);
        }
    }
}
