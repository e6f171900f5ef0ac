//! Draws the player's way, the ghost at the pointer, and after a win the best way.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::Stroke;

use super::super::payoff::Clutter;
use super::dragging::RobotDrag;
use super::tool::WayTool;
use super::{Ghosts, Way};
use crate::game::base::{ScopedState, Screen, Theme, size, translucent};
use crate::game::draw::handles::{self, Part};
use crate::game::draw::{Canvas, Depth, Graphic, GraphicOf};
use crate::game::scene::{Footprint, draw_turn};
use crate::game::screens::puzzle::feedback::Feedback;
use crate::game::screens::puzzle::schedule::{PuzzleSystems, is_under_way};
use crate::game::screens::puzzle::win::Outcome;
use crate::game::ui::View;
use crate::geometry::position_of;
use crate::level::{Answer, Miss, Move};
use crate::planning::Pose;
use crate::sim::Attempt;

pub(super) fn plugin(app: &mut App) {
    app.add_to_screen::<WayLine>(Screen::Puzzle).add_to_screen::<BestWay>(Screen::Puzzle);
    app.add_to_screen::<Aim>(Screen::Puzzle).add_to_screen::<TurnArrows>(Screen::Puzzle);
    let systems = (
        (draw_way, draw_best, draw_aim, draw_turns).in_set(PuzzleSystems::Draw),
        (paint_stops, paint_grip).in_set(PuzzleSystems::PaintHandles),
    );
    app.add_systems(EguiPrimaryContextPass, systems);
}

#[derive(Component, Default)]
#[require(Graphic::at(Depth::Answer, 0), Clutter)]
struct WayLine;

#[derive(Component, Default)]
#[require(Graphic::at(Depth::Routes, 5))]
struct BestWay;

#[derive(Component, Default)]
#[require(Graphic::at(Depth::Marks, 2), Clutter)]
struct Aim;

#[derive(Component, Default)]
#[require(Graphic::at(Depth::Marks, 4), Clutter)]
struct TurnArrows;

fn draw_way(
    way: Single<&Way>,
    attempt: Res<Attempt>,
    (ghosts, theme): (Ghosts, Res<Theme>),
    mut graphic: GraphicOf<WayLine>,
) {
    let (graphic, driven) = (graphic.clear(), way.driven());
    let faint = theme.on_floor(theme.trail, 0.4);
    // Where the robot has been: at its start, and before and after each turn.
    let turns =
        driven.moves().filter(|(from, to)| from.angle != to.angle).flat_map(<[Pose; 2]>::from);
    let outlines = [driven.start()].into_iter().chain(turns).map(|pose| ghosts.border(pose));
    graphic.lines(outlines, (size::THIN_LINE, faint));
    if let Some((index, hit)) = way.bump {
        let beyond = [hit.pose].into_iter().chain(way.poses[index + 1..].iter().copied());
        graphic.dashed(beyond.map(|it| position_of(it.position)), (size::BOLD_LINE, theme.blocked));
    }
    // In a run, the part that is still ahead is drawn over this.
    let colour = if is_under_way(&attempt) { faint } else { theme.trail };
    graphic.line(driven.poses().iter().map(|it| position_of(it.position)), (size::DOT, colour));
    if !way.moves.is_empty() {
        graphic.dot(position_of(driven.start().position), size::WAYPOINT, colour, Stroke::NONE);
    }
}

fn draw_best(
    outcome: Single<&Outcome>,
    attempt: Res<Attempt>,
    (ghosts, theme): (Ghosts, Res<Theme>),
    mut graphic: GraphicOf<BestWay>,
) {
    let graphic = graphic.clear();
    let Some(Answer::Moves(moves)) = outcome.shown_best() else { return };
    let mission = &attempt.level().robots[0];
    let motion = Move::motion(moves, &mission.robot, mission.trip.start);
    let positions = motion.poses().iter().map(|pose| position_of(pose.position));
    graphic.dashed(positions, (size::BOLD_LINE, theme.best));
    for (_, to) in motion.moves().filter(|(from, to)| from.angle != to.angle) {
        ghosts.draw(graphic, to, theme.best);
    }
}

fn draw_aim(
    way: Single<(&Way, &WayTool)>,
    (attempt, feedback): (Res<Attempt>, Feedback),
    (ghosts, canvas): (Ghosts, Canvas),
    mut graphic: GraphicOf<Aim>,
) {
    let (graphic, (way, tool)) = (graphic.clear(), *way);
    if is_under_way(&attempt) {
        return;
    }
    let theme = *canvas.theme;
    if let Some(Miss::Collides(_, hit)) = feedback.told() {
        ghosts.draw(graphic, hit.pose, theme.blocked);
    }
    if let Some(Part::Corner(stop)) = tool.part
        && let Some(&pose) = way.poses.get(stop)
    {
        graphic.line(ghosts.border(pose), (size::THIN_LINE, theme.trail));
    }
    let Some((end, bump)) = tool.aim else { return };
    let [from, stop, to] =
        [way.tip(), bump.map_or(end, |hit| hit.pose), end].map(|pose| position_of(pose.position));
    let colour = if bump.is_some() { theme.blocked } else { theme.trail };
    graphic.dashed([from, stop], (size::RING, theme.trail));
    graphic.dashed([stop, to], (size::RING, colour));
    graphic.fill(ghosts.border(end), colour.gamma_multiply(0.25));
    graphic.line(ghosts.border(end), (size::THIN_LINE, colour));
    graphic.dot(to, size::DOT, colour, Stroke::NONE);
    if let Some(hit) = bump {
        graphic.dashed(ghosts.border(hit.pose), (size::THIN_LINE, colour));
        canvas.cross(position_of(hit.spot));
    }
}

/// Each move with its index and its ends, but for those where the robot stands: a mark there would
/// only hide its face.
fn marked_moves<'a>(
    way: &'a Way,
    tool: &'a WayTool,
    attempt: &Attempt,
) -> impl Iterator<Item = (usize, (&'a Move, &'a [Pose]))> {
    let is_shown = tool.uses_waypoints || attempt.level().robots[0].robot.turn_steps().is_some();
    let stands_at = way.stand().position;
    let moves = way.moves.iter().zip(way.poses.windows(2)).enumerate().filter(move |_| is_shown);
    moves.filter(move |(index, (_, ends))| {
        ends[1].position != stands_at || tool.part == Some(Part::Corner(index + 1))
    })
}

fn draw_turns(
    way: Single<(&Way, &WayTool)>,
    attempt: Res<Attempt>,
    (view, theme): (Res<View>, Res<Theme>),
    mut graphic: GraphicOf<TurnArrows>,
) {
    let (graphic, (way, tool)) = (graphic.clear(), *way);
    for (_, (next, ends)) in marked_moves(way, tool, &attempt).filter(|_| !is_under_way(&attempt)) {
        if let Move::Turn(_) = next {
            draw_turn(graphic, &view, ends[0], ends[1], theme.turn);
        }
    }
}

fn paint_grip(drag: Single<&RobotDrag>, canvas: Canvas) {
    if let Some([grip, pointer]) =
        drag.tether.filter(|[a, b]| canvas.view.points(a.distance(*b)) > size::SNAP)
    {
        let (ink, fill) = (canvas.theme.text, translucent(canvas.theme.plate, 0.6));
        canvas.dashed([grip, pointer], (size::LINE, ink));
        canvas.dot(pointer, size::TURN_KNOB, fill, (size::LINE, ink));
    }
    if drag.is_hovered || drag.tether.is_some() {
        handles::set_grab_cursor(&canvas, drag.is_held());
    }
}

fn paint_stops(
    way: Single<(&Way, &WayTool)>,
    attempt: Res<Attempt>,
    footprint: Single<&Footprint>,
    canvas: Canvas,
) {
    let (way, tool) = *way;
    for (index, (next, _)) in marked_moves(way, tool, &attempt) {
        let Move::Slide(to) = *next else { continue };
        let is_lit = tool.part == Some(Part::Corner(index + 1));
        if !is_lit && footprint.gap(way.stand().into(), position_of(to)) == 0.0 {
            continue;
        }
        let is_reached = way.bump.is_none_or(|(bump, _)| index < bump);
        let colour = if is_reached { canvas.theme.trail } else { canvas.theme.blocked };
        handles::paint_corner(&canvas, position_of(to), colour, is_lit);
    }
    if let Some(Part::Side(_, position)) = tool.part {
        handles::paint_new_corner(&canvas, position);
    }
    if tool.part.is_some_and(|part| part != Part::Corner(0)) {
        handles::set_grab_cursor(&canvas, tool.is_held);
    }
}
