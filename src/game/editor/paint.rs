//! Paints what the world does not show of the document: goals, ways, crates, zones and faults.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{Color32, Stroke, vec2};

use super::findings::Findings;
use super::staging::Staging;
use super::{Editor, EditorSystems};
use crate::editing::{Item, Snapped};
use crate::game::draw::Canvas;
use crate::game::lenses::paint_gap;
use crate::game::scene::{Actor, Figure, paint_turn, props};
use crate::game::theme::{colour, size};
use crate::game::units::closed;
use crate::game::{GameSystems, Screen};
use crate::geometry::place_of;
use crate::level::{Answer, Draft, Move, Piece, Rules};
use crate::planning::Robot;
use crate::sim::RobotId;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, direct_actors.in_set(EditorSystems::Follow));
    let things = (paint_rules, paint_crates, paint_ways, paint_goals).chain();
    let faults = paint_faults.run_if(in_state(Screen::Editor)).in_set(GameSystems::PaintMarks);
    app.add_systems(EguiPrimaryContextPass, (things.in_set(EditorSystems::PaintThings), faults));
}

/// More corners than this are too many to paint anew in each frame.
const MANY_CORNERS: usize = 4000;

pub(super) fn are_many(draft: &Draft, items: &[Item]) -> bool {
    let lines = items.iter().filter(|&&item| draft.has(item)).flat_map(|&item| draft.lines(item));
    lines.map(|line| line.len()).sum::<usize>() > MANY_CORNERS
}

/// Their outlines, unless those have too many corners.
pub(super) fn paint_items(canvas: &Canvas, draft: &Draft, items: &[Item], stroke: (f32, Color32)) {
    if are_many(draft, items) {
        return;
    }
    for &item in items.iter().filter(|&&item| draft.has(item)) {
        for line in draft.lines(item) {
            canvas.line(closed(&line).take(line.len() + usize::from(!draft.is_wall(item))), stroke);
        }
    }
}

/// Rings the corner that has pulled the pointer.
pub(super) fn paint_magnet(canvas: &Canvas, snapped: Option<Snapped>) {
    if let Some(Snapped { place, is_corner: true }) = snapped {
        canvas.dot(place, size::GRIP, Color32::TRANSPARENT, (size::LINE, colour::TEXT));
    }
}

fn direct_actors(
    mut robots: Query<(&RobotId, &mut Actor)>,
    editor: Res<Editor>,
    staging: Res<Staging>,
) {
    for (&id, mut actor) in &mut robots {
        let is_unwanted =
            staging.index_of(id).is_some_and(|it| editor.document.draft().must_stop(it));
        actor.livery = if is_unwanted { colour::UNWANTED } else { colour::AMBER };
    }
}

/// The zones, and what the reference solution places.
fn paint_rules(
    robots: Query<(&RobotId, &Robot)>,
    editor: Res<Editor>,
    staging: Res<Staging>,
    canvas: Canvas,
) {
    let draft = editor.document.draft();
    let Some(puzzle) = &draft.puzzle else { return };
    let piece = |index: usize| match &puzzle.rules {
        Rules::Sieve(sieve) => sieve.pieces.get(index),
        _ => draft.crates().get(index).map(|one| &one.piece),
    };
    match &puzzle.rules {
        Rules::Sofa(sofa) => props::paint_zones(&canvas, sofa),
        Rules::Sieve(sieve) => {
            for (&id, robot) in &robots {
                let Some(it) = staging.index_of(id).and_then(|it| draft.robots.get(it)) else {
                    continue;
                };
                for middle in [it.trip.start.position, it.trip.goal] {
                    let ink = colour::QUIET.gamma_multiply(0.5);
                    props::paint_keep_out(&canvas, middle, robot.reach() + sieve.keep_out, ink);
                }
            }
        }
        _ => {}
    }
    let stroke = (size::LINE, colour::BEST);
    match &puzzle.solution {
        Some(Answer::Outline(corners)) => canvas.dashed(closed(corners), stroke),
        Some(Answer::Pieces(placed)) => {
            let outlines =
                placed.iter().filter_map(|it| Some(piece(it.piece)?.corners_at(it.pose)));
            outlines.for_each(|corners| canvas.dashed(closed(&corners), stroke));
        }
        Some(Answer::Moves(moves)) => {
            let Some(robot) = draft.robots.first() else { return };
            let stop = |one: &_| if let &Move::Slide(to) = one { Some(to) } else { None };
            let stops =
                [robot.trip.start.position].into_iter().chain(moves.iter().filter_map(stop));
            canvas.dashed(stops.map(place_of), stroke);
        }
        None => {}
    }
}

fn paint_crates(editor: Res<Editor>, canvas: Canvas, mut figures: Local<Vec<(Piece, Figure)>>) {
    for (index, one) in editor.document.draft().crates().iter().enumerate() {
        if figures.get(index).is_none_or(|(piece, _)| *piece != one.piece) {
            let stale = index..figures.len().min(index + 1);
            figures.splice(stale, [(one.piece.clone(), Figure::of_piece(&one.piece))]);
        }
        props::paint_piece(&canvas, &figures[index].1, one.home.into(), colour::TIMBER, true);
    }
}

fn paint_ways(editor: Res<Editor>, findings: Res<Findings>, canvas: Canvas) {
    let draft = editor.document.draft();
    for (robot, way) in (0..draft.robots.len()).filter_map(|it| Some((it, findings.way(it)?))) {
        let body = if draft.must_stop(robot) { colour::UNWANTED.body } else { colour::ROBOT };
        let is_prominent = robot == editor.robot && !findings.is_overdue;
        let ink = colour::on_floor(body, if is_prominent { 1.0 } else { 0.45 });
        canvas
            .line(way.motion.poses().iter().map(|pose| place_of(pose.position)), (size::RING, ink));
        for (from, to) in way.motion.moves().filter(|(from, to)| from.angle != to.angle) {
            paint_turn(&canvas, from, to);
        }
    }
    if let Some(gap) = findings.narrowest.filter(|_| !findings.is_overdue) {
        paint_gap(&canvas, gap, 1.0);
    }
}

fn paint_goals(
    robots: Query<(&RobotId, &Figure)>,
    editor: Res<Editor>,
    staging: Res<Staging>,
    canvas: Canvas,
) {
    let draft = editor.document.draft();
    for (index, figure) in robots.iter().filter_map(|(&id, it)| Some((staging.index_of(id)?, it))) {
        let ends = [Item::Robot(index), Item::Goal(index)].into_iter().filter(|&it| draft.has(it));
        for (item, pose) in ends.filter_map(|item| Some((item, draft.pose(item)?))) {
            if item == Item::Goal(index) {
                let ink = if draft.must_stop(index) { colour::UNWANTED.body } else { colour::GOAL };
                figure.paint_ghost(&canvas, pose.into(), ink);
            }
            if draft.robots.len() > 1 {
                let above = vec2(0.0, -size::LABEL_OFFSET);
                canvas.label(
                    figure.top(pose.into()),
                    above,
                    &(index + 1).to_string(),
                    colour::TEXT,
                );
            }
        }
    }
}

fn paint_faults(
    editor: Res<Editor>,
    staging: Res<Staging>,
    findings: Res<Findings>,
    canvas: Canvas,
) {
    let draft = editor.document.draft();
    if let Some(shown) = &staging.shown {
        paint_items(&canvas, draft, &shown.overhanging, (size::HAIRLINE, colour::OBSTACLE_EDGE));
        for item in shown.invalid.chunks(1) {
            paint_items(&canvas, draft, item, (size::BOLD_LINE, colour::BLOCKED));
            let middle = draft.pose(item[0]).map(|pose| place_of(pose.position));
            middle
                .into_iter()
                .for_each(|it| canvas.dot(it, size::DOT, colour::BLOCKED, Stroke::NONE));
        }
    }
    let problems =
        findings.latest().filter(|_| !findings.is_overdue).map_or(&[][..], |it| &it.problems);
    problems
        .iter()
        .filter_map(|problem| problem.spot)
        .for_each(|spot| canvas.cross(place_of(spot)));
}
