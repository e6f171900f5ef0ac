//! Draws what the world does not show of the document: goals, ways, crates, zones and faults.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{Stroke, vec2};

use super::findings::Findings;
use super::kinds;
use super::outlines::paint_items;
use super::preview::{DocumentIndex, Preview};
use super::schedule::EditorSystems;
use super::state::Editor;
use crate::editing::Item;
use crate::game::base::{GameSystems, ScopedState, Screen, closed, colour, size};
use crate::game::draw::{Canvas, Depth, Graphic, GraphicOf, LocalFrame, Similarity};
use crate::game::lenses::paint_gap;
use crate::game::scene::{Footprint, RobotView, draw_turn, props};
use crate::game::ui::View;
use crate::geometry::position_of;
use crate::level::{Answer, Draft, Move, Piece, Rules};
use crate::planning::Pose;

pub(super) fn plugin(app: &mut App) {
    app.add_to_screen::<Zones>(Screen::Editor)
        .add_to_screen::<Solution>(Screen::Editor)
        .add_to_screen::<Ways>(Screen::Editor);
    let draw = (
        draw_zones,
        draw_solution,
        (spawn_crates, draw_crates).chain(),
        draw_ways,
        paint_robot_numbers,
    );
    let faults = paint_faults.run_if(in_state(Screen::Editor)).in_set(GameSystems::PaintMarks);
    let style = style_robots.after(GameSystems::Edit).before(GameSystems::Draw);
    app.add_systems(
        EguiPrimaryContextPass,
        (style.run_if(in_state(Screen::Editor)), draw.in_set(EditorSystems::Draw), faults),
    );
}

#[derive(Component, Default)]
#[require(Graphic::at(Depth::Zones, 0))]
struct Zones;

#[derive(Component, Default)]
#[require(Graphic::at(Depth::Zones, 1))]
struct Solution;

#[derive(Component, Default)]
#[require(Graphic::at(Depth::Routes, 0))]
struct Ways;

#[derive(Component)]
#[require(Graphic::at(Depth::Answer, 0), LocalFrame)]
struct CrateView {
    index: usize,
    piece: Piece,
    footprint: Footprint,
}

fn style_robots(
    mut robots: Query<(&DocumentIndex, &mut RobotView)>,
    editor: Res<Editor>,
    findings: Res<Findings>,
) {
    let draft = editor.document.draft();
    for (&DocumentIndex(index), mut shown) in &mut robots {
        let is_unwanted = draft.must_stop(index);
        shown.palette = if is_unwanted { colour::UNWANTED } else { colour::AMBER };
        let colour = if is_unwanted { shown.palette.body } else { colour::GOAL };
        let has_angle = draft.robots.get(index).is_some_and(|it| it.trip.goal_angle.is_some());
        // With any angle allowed, it is drawn at the one that its way ends with.
        let arrival = findings.way(index).filter(|_| !has_angle).map(|way| way.motion.end().angle);
        let goal = pose_of(draft, Item::Goal(index))
            .map(|it| Pose { angle: arrival.unwrap_or(it.angle), ..it });
        (shown.fixed_goal, shown.shows_facing) =
            (goal.map(|pose| (pose.into(), colour)), has_angle);
    }
}

/// The world may still hold a robot that the document has lost.
fn pose_of(draft: &Draft, item: Item) -> Option<Pose> {
    draft.has(item).then(|| draft.pose(item)).flatten()
}

fn paint_robot_numbers(
    robots: Query<(&DocumentIndex, &Footprint)>,
    editor: Res<Editor>,
    canvas: Canvas,
) {
    let (draft, above) = (editor.document.draft(), vec2(0.0, -size::LABEL_OFFSET));
    for (&DocumentIndex(index), footprint) in robots.iter().filter(|_| draft.robots.len() > 1) {
        for pose in
            [Item::Robot(index), Item::Goal(index)].into_iter().filter_map(|it| pose_of(draft, it))
        {
            canvas.label(footprint.top(pose.into()), above, &(index + 1).to_string(), colour::TEXT);
        }
    }
}

fn draw_zones(
    editor: Res<Editor>,
    preview: Single<&Preview>,
    canvas: Canvas,
    mut graphic: GraphicOf<Zones>,
) {
    let graphic = graphic.clear();
    let Some(puzzle) = &editor.document.draft().puzzle else { return };
    let robots = preview.shown.as_ref().map_or(&[][..], |shown| &shown.robots);
    (kinds::spec(puzzle.kind()).draw)(graphic, &canvas, &puzzle.rules, robots);
}

fn draw_solution(editor: Res<Editor>, mut graphic: GraphicOf<Solution>) {
    let (graphic, draft) = (graphic.clear(), editor.document.draft());
    let Some(puzzle) = &draft.puzzle else { return };
    let piece = |index: usize| match &puzzle.rules {
        Rules::Sieve(sieve) => sieve.pieces.get(index),
        _ => draft.crates().get(index).map(|one| &one.piece),
    };
    let stroke = (size::LINE, colour::BEST);
    match &puzzle.solution {
        Some(Answer::Outline(corners)) => graphic.dashed(closed(corners), stroke),
        Some(Answer::Pieces(placed)) => {
            let outlines =
                placed.iter().filter_map(|it| Some(piece(it.piece)?.corners_at(it.pose)));
            outlines.for_each(|corners| graphic.dashed(closed(&corners), stroke));
        }
        Some(Answer::Moves(moves)) => {
            let Some(robot) = draft.robots.first() else { return };
            let stop = |one: &_| if let &Move::Slide(to) = one { Some(to) } else { None };
            let stops =
                [robot.trip.start.position].into_iter().chain(moves.iter().filter_map(stop));
            graphic.dashed(stops.map(position_of), stroke);
        }
        None => {}
    }
}

/// Keeps an entity for each crate, for as long as that has the same shape.
fn spawn_crates(editor: Res<Editor>, views: Query<(Entity, &CrateView)>, mut commands: Commands) {
    let mut missing: Vec<_> =
        editor.document.draft().crates().iter().map(|it| Some(&it.piece)).collect();
    for (entity, view) in &views {
        if missing
            .get_mut(view.index)
            .and_then(|it| it.take_if(|piece| **piece == view.piece))
            .is_none()
        {
            commands.entity(entity).despawn();
        }
    }
    for (index, piece) in
        missing.into_iter().enumerate().filter_map(|(index, it)| Some((index, it?)))
    {
        let view = CrateView { index, piece: piece.clone(), footprint: Footprint::of_piece(piece) };
        commands.spawn((view, DespawnOnExit(Screen::Editor)));
    }
}

fn draw_crates(
    mut crates: Query<(&CrateView, &mut Graphic, &mut LocalFrame)>,
    editor: Res<Editor>,
    view: Res<View>,
) {
    for (shown, mut graphic, mut frame) in &mut crates {
        *frame = Similarity::from(editor.document.draft().crates()[shown.index].home).into();
        graphic.layer.1 = shown.index as u8;
        props::draw_piece(graphic.clear(), &view, &shown.footprint, colour::TIMBER, true);
    }
}

fn draw_ways(
    editor: Res<Editor>,
    findings: Res<Findings>,
    canvas: Canvas,
    mut graphic: GraphicOf<Ways>,
) {
    let (graphic, draft) = (graphic.clear(), editor.document.draft());
    for (robot, way) in (0..draft.robots.len()).filter_map(|it| Some((it, findings.way(it)?))) {
        let body = if draft.must_stop(robot) { colour::UNWANTED.body } else { colour::ROBOT };
        let is_prominent = robot == editor.robot && !findings.is_overdue;
        let colour = colour::on_floor(body, if is_prominent { 1.0 } else { 0.45 });
        graphic.line(
            way.motion.poses().iter().map(|pose| position_of(pose.position)),
            (size::RING, colour),
        );
        for (from, to) in way.motion.moves().filter(|(from, to)| from.angle != to.angle) {
            draw_turn(graphic, &canvas.view, from, to, colour::TURN);
        }
    }
    if let Some(gap) = findings.narrowest.filter(|_| !findings.is_overdue) {
        paint_gap(&canvas, gap, 1.0);
    }
}

fn paint_faults(
    editor: Res<Editor>,
    preview: Single<&Preview>,
    findings: Res<Findings>,
    canvas: Canvas,
) {
    let draft = editor.document.draft();
    if let Some(shown) = &preview.shown {
        paint_items(&canvas, draft, &shown.overhanging, (size::HAIRLINE, colour::OBSTACLE_EDGE));
        for item in shown.invalid.chunks(1) {
            paint_items(&canvas, draft, item, (size::BOLD_LINE, colour::BLOCKED));
            let middle = draft.pose(item[0]).map(|pose| position_of(pose.position));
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
        .for_each(|spot| canvas.cross(position_of(spot)));
}
