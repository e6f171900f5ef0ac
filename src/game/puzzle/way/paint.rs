//! Paints the player's way, the ghost at the pointer, and after a win the best way.

use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{Stroke, vec2};

use super::hand::Hand;
use super::{KINDS, Way};
use crate::game::draw::Canvas;
use crate::game::puzzle::handles::{self, Part};
use crate::game::puzzle::trouble::Trouble;
use crate::game::puzzle::win::Outcome;
use crate::game::puzzle::{PuzzleSystems, is_under_way, kind_is};
use crate::game::scene::{Figure, Stance, Swelling, paint_turn};
use crate::game::theme::{colour, size};
use crate::geometry::place_of;
use crate::level::{Answer, Miss, Move};
use crate::planning::Pose;
use crate::sim::{Attempt, Phase};

pub(super) fn plugin(app: &mut App) {
    let systems = (
        (paint_way, paint_best).chain().in_set(PuzzleSystems::PaintAnswer),
        (paint_bump, paint_aim, paint_stops).chain().in_set(PuzzleSystems::PaintHandles),
    );
    app.add_systems(EguiPrimaryContextPass, systems.run_if(kind_is(KINDS)));
}

/// Paints the robot where it is not, as large as the slider has it.
#[derive(SystemParam)]
struct Ghosts<'w, 's> {
    figure: Single<'w, 's, &'static Figure>,
    swelling: Res<'w, Swelling>,
    canvas: Canvas<'w>,
}

impl Ghosts<'_, '_> {
    fn stance(&self, pose: Pose) -> Stance {
        Stance::from(pose).scaled(self.swelling.robot_scale(true))
    }

    fn outline(&self, pose: Pose, stroke: impl Into<Stroke>) {
        self.canvas.line(self.figure.border(self.stance(pose)), stroke);
    }
}

fn paint_way(way: Res<Way>, attempt: Res<Attempt>, ghosts: Ghosts) {
    let (canvas, driven) = (&ghosts.canvas, way.driven());
    let faint = colour::on_floor(colour::ROBOT, 0.4);
    // Where the robot has been: at its start, and before and after each turn.
    ghosts.outline(driven.start(), (size::THIN_LINE, faint));
    for (from, to) in driven.moves().filter(|(from, to)| from.angle != to.angle) {
        [from, to].into_iter().for_each(|pose| ghosts.outline(pose, (size::THIN_LINE, faint)));
    }
    if let Some((index, hit)) = way.bump {
        let beyond = [hit.pose].into_iter().chain(way.poses[index + 1..].iter().copied());
        canvas.dashed(beyond.map(|it| place_of(it.position)), (size::BOLD_LINE, colour::BLOCKED));
    }
    // In a run, the part that is still ahead is painted over this.
    let ink = if is_under_way(&attempt) { faint } else { colour::ROBOT };
    canvas.line(driven.poses().iter().map(|it| place_of(it.position)), (size::BOLD_LINE, ink));
}

fn paint_best(outcome: Res<Outcome>, attempt: Res<Attempt>, ghosts: Ghosts) {
    let Some(Answer::Moves(moves)) = outcome.shown_best() else { return };
    let mission = &attempt.level().robots[0];
    let motion = Move::motion(moves, &mission.robot, mission.trip.start);
    let places = motion.poses().iter().map(|pose| place_of(pose.position));
    ghosts.canvas.dashed(places, (size::BOLD_LINE, colour::BEST));
    for (_, to) in motion.moves().filter(|(from, to)| from.angle != to.angle) {
        ghosts.figure.paint_ghost(&ghosts.canvas, ghosts.stance(to), colour::BEST);
    }
}

fn paint_bump(way: Res<Way>, trouble: Trouble, ghosts: Ghosts) {
    if let Some(Miss::Collides(_, hit)) = trouble.told() {
        ghosts.figure.paint_ghost(&ghosts.canvas, ghosts.stance(hit.pose), colour::BLOCKED);
    }
    if let Some(pose) = way.closest_shave {
        let stance = ghosts.stance(pose);
        ghosts.canvas.dashed(ghosts.figure.border(stance), (size::LINE, colour::TEXT));
        let (top, above) = (ghosts.figure.top(stance), vec2(0.0, -size::LABEL_OFFSET));
        ghosts.canvas.label(top, above, "least gap", colour::TEXT);
    }
}

fn paint_aim(way: Res<Way>, hand: Res<Hand>, ghosts: Ghosts) {
    let (canvas, figure) = (&ghosts.canvas, &ghosts.figure);
    if let Some(Part::Corner(stop)) = hand.part
        && let Some(&pose) = way.poses.get(stop)
    {
        ghosts.outline(pose, (size::THIN_LINE, colour::ROBOT));
    }
    let Some((end, bump)) = hand.aim else { return };
    let [from, stop, to] =
        [way.tip(), bump.map_or(end, |hit| hit.pose), end].map(|pose| place_of(pose.position));
    let ink = if bump.is_some() { colour::BLOCKED } else { colour::ROBOT };
    canvas.dashed([from, stop], (size::RING, colour::ROBOT));
    canvas.dashed([stop, to], (size::RING, ink));
    canvas.fill(figure.triangles(ghosts.stance(end)), ink.gamma_multiply(0.25));
    ghosts.outline(end, (size::THIN_LINE, ink));
    canvas.dot(to, size::DOT, ink, Stroke::NONE);
    if let Some(hit) = bump {
        canvas.dashed(figure.border(ghosts.stance(hit.pose)), (size::THIN_LINE, ink));
        canvas.cross(place_of(hit.spot));
    }
}

fn paint_stops(way: Res<Way>, hand: Res<Hand>, attempt: Res<Attempt>, canvas: Canvas) {
    // Where the robot stands, a mark would only hide its face.
    let is_piano = attempt.level().robots[0].robot.turn_steps().is_some();
    let is_at_tip = is_piano || attempt.phase() == Phase::Finished;
    let stands_at = if is_at_tip { way.tip() } else { way.poses[0] }.position;
    for (index, (next, ends)) in way.moves.iter().zip(way.poses.windows(2)).enumerate() {
        let is_lit = hand.part == Some(Part::Corner(index + 1));
        let is_reached = way.bump.is_none_or(|(bump, _)| index < bump);
        let ink = if is_reached { colour::ROBOT } else { colour::BLOCKED };
        match next {
            _ if ends[1].position == stands_at && !is_lit => {}
            Move::Slide(to) => handles::paint_corner(&canvas, place_of(*to), ink, is_lit),
            Move::Turn(_) => paint_turn(&canvas, ends[0], ends[1]),
        }
    }
    if let Some(Part::Side(_, place)) = hand.part {
        handles::paint_new_corner(&canvas, place);
    }
    if hand.part.is_some_and(|part| part != Part::Corner(0)) {
        handles::show_hand(&canvas, hand.is_held);
    }
}
