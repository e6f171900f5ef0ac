//! After a win the clutter clears, the room turns into its maze, and the player's way runs through it.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::Stroke;

use crate::game::base::{Cue, ScopedState, Screen, Theme, size};
use crate::game::draw::{Canvas, Depth, Graphic, Similarity};
use crate::game::lenses::Lenses;
use crate::game::scene::{Inflation, Morph, RobotView, draw_turn};
use crate::game::ui::{View, paint_confetti};
use crate::geometry::position_of;
use crate::planning::{Motion, Pose};
use crate::sim::{Attempt, RobotId, Selected};
use super::schedule::{PuzzleSystems, winning_verdict};
use super::win::{Outcome, Standing, timeline};

pub(super) fn plugin(app: &mut App) {
    app.add_to_screen::<Trace>(Screen::Puzzle);
    app.add_systems(Update, (morph, clear_clutter, run, sound).in_set(PuzzleSystems::Payoff));
    let draw = (draw_trace, paint_record);
    app.add_systems(EguiPrimaryContextPass, draw.in_set(PuzzleSystems::Draw));
}

/// A graphic that is hidden while the results are shown.
#[derive(Component, Default)]
pub(super) struct Clutter;

/// As much of the selected robot's run as has been shown.
#[derive(Component, Default)]
#[require(Graphic::at(Depth::Routes, 4))]
struct Trace(Vec<Pose>);

fn morph(
    outcome: Single<&Outcome>,
    mut morph: Single<&mut Morph>,
    mut lenses: Single<&mut Lenses>,
) {
    let is_shown = outcome.results().is_some();
    if std::mem::replace(&mut lenses.is_muted, is_shown) != is_shown {
        morph.want_blueprint(is_shown);
    }
}

fn clear_clutter(
    (outcome, inflation): (Single<&Outcome>, Single<&Inflation>),
    mut clutter: Query<&mut Visibility, (With<Clutter>, Without<RobotId>)>,
    mut robots: Query<(&mut Visibility, Has<Selected>), With<RobotId>>,
) {
    let unless = |is_in_the_way: bool| {
        if is_in_the_way && outcome.results().is_some() {
            Visibility::Hidden
        } else {
            Visibility::Inherited
        }
    };
    clutter.iter_mut().for_each(|mut it| _ = it.set_if_neq(unless(true)));
    for (mut visibility, is_selected) in &mut robots {
        // The maze is that of one robot, and would seem to bury the others.
        visibility.set_if_neq(unless(!is_selected && inflation.shown() > 0.0));
    }
}

/// The poses of a motion up to a fraction of it. A turn counts as far as the robot's tip goes.
fn beginning_of(motion: &Motion, reach: f64, t: f64) -> Vec<Pose> {
    let length = |(from, to): (Pose, Pose)| {
        position_of(from.position).distance(position_of(to.position))
            + reach * (to.angle - from.angle).abs().to_radians()
    };
    let mut left = t * motion.moves().map(length).sum::<f64>();
    let mut poses = vec![motion.start()];
    for (from, to) in motion.moves() {
        let whole = length((from, to));
        if left < whole && t < 1.0 {
            poses.push(from.towards(to, left / whole));
            break;
        }
        poses.push(to);
        left -= whole;
    }
    poses
}

fn main_angle(motion: &Motion) -> f64 {
    let length = |slides: &[Pose]| {
        slides.windows(2).map(|it| it[0].position.distance(it[1].position)).sum::<f64>()
    };
    let stretches = motion.poses().chunk_by(|a, b| a.angle == b.angle);
    stretches.max_by(|a, b| length(a).total_cmp(&length(b))).map_or(0.0, |it| it[0].angle)
}

fn run(
    (attempt, outcome, inflation): (Res<Attempt>, Single<&Outcome>, Single<&Inflation>),
    mut robots: Query<(&RobotId, &mut RobotView, Has<Selected>)>,
    mut trace: Single<&mut Trace>,
) {
    let had_run = !std::mem::take(&mut trace.0).is_empty();
    let results = outcome.results().zip(winning_verdict(&attempt));
    for (&RobotId(index), mut shown, is_selected) in &mut robots {
        shown.held.take_if(|_| had_run);
        shown.is_replaying = results.is_some();
        let Some((win, verdict)) = results else { continue };
        shown.fixed_goal.take_if(|_| !is_selected);
        let t = (win.age - timeline::RUN.start) / (timeline::RUN.end - timeline::RUN.start);
        if let Some(run) =
            verdict.runs.get(index as usize).filter(|it| it.arrives && is_selected && t >= 0.0)
        {
            trace.0 = beginning_of(
                &run.motion,
                run.robot.reach(),
                EaseFunction::SmoothStep.sample_clamped(t).into(),
            );
            // At rest a point has no facing, and the maze is that in which it went farthest.
            let is_at_rest = t >= 1.0 && inflation.shown() == 1.0;
            let angle = |pose: Pose| if is_at_rest { main_angle(&run.motion) } else { pose.angle };
            shown.held = trace.0.last().map(|&pose| Pose { angle: angle(pose), ..pose });
            shown.transform = shown.held.map_or(shown.transform, Similarity::from);
        }
    }
}

fn sound(attempt: Res<Attempt>, outcome: Single<&Outcome>, mut cues: MessageWriter<Cue>) {
    let Some(win) = outcome.win else { return };
    let stars = (0..win.stars).filter(|&nth| win.passes(timeline::STARS[usize::from(nth)]));
    cues.write_batch(stars.map(Cue::Star));
    let lands = timeline::BADGES
        .into_iter()
        .zip(win.badges)
        .any(|(age, is_earned)| is_earned && win.passes(age));
    cues.write_batch(lands.then_some(Cue::Badge));
    let is_record = outcome.standing(attempt.puzzle().kind()) == Some(Standing::Ahead);
    cues.write_batch((is_record && win.passes(timeline::RECORD)).then_some(Cue::Fanfare));
}

/// The maze is that of the robot's present angle. What it did at other angles may cross its walls,
/// and is dashed.
fn draw_trace(
    trace: Single<(&Trace, &mut Graphic)>,
    (inflation, robot): (Single<&Inflation>, Single<&RobotView, With<Selected>>),
    (theme, view): (Res<Theme>, Res<View>),
) {
    let (Trace(poses), mut graphic) = trace.into_inner();
    let (graphic, Some(first)) = (graphic.clear(), poses.first()) else { return };
    for slides in poses.chunk_by(|a, b| a.angle == b.angle) {
        let line = || slides.iter().map(|pose| position_of(pose.position));
        if inflation.shown() == 0.0
            || ((slides[0].angle - robot.transform.angle + 1.0).rem_euclid(360.0)) < 2.0
        {
            graphic.line(line(), (2.0 * size::MARK, theme.trail.gamma_multiply(0.12)));
            graphic.line(line(), (2.0 * size::RING, theme.trail));
        } else {
            graphic.dashed(line(), (size::BOLD_LINE, theme.trail.gamma_multiply(0.8)));
        }
    }
    graphic.dot(position_of(first.position), size::WAYPOINT, theme.trail, Stroke::NONE);
    for turn in poses.windows(2).filter(|ends| ends[0].angle != ends[1].angle) {
        draw_turn(graphic, &view, turn[0], turn[1], theme.turn);
    }
}

fn paint_record(attempt: Res<Attempt>, outcome: Single<&Outcome>, canvas: Canvas) {
    if let Some(win) = outcome.win
        && outcome.standing(attempt.puzzle().kind()) == Some(Standing::Ahead)
    {
        let t = (win.age - timeline::RECORD) / (timeline::END - timeline::RECORD);
        paint_confetti(&canvas.painter(), canvas.clip(), t);
    }
}
