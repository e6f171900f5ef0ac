//! Waypoints: a click adds a slide, a drag moves or inserts a stop, and the wheel turns.

use bevy::ecs::system::SystemParam;
use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::dragging::RobotDrag;
use super::model::Way;
use super::snapping::SlideSnapper;
use crate::game::base::{CachedTask, Redraw, ScopedState, within};
use crate::game::draw::handles::Part;
use crate::game::screens::puzzle::feedback::RejectedEdit;
use crate::game::screens::puzzle::rotation::RotationControl;
use crate::game::screens::puzzle::schedule::PuzzleSystems;
use crate::game::screens::puzzle::snap::{GrownWalls, StagePointer};
use crate::game::screens::puzzle::tutorial::Tutorial;
use crate::geometry::Point;
use crate::level::{Edit, Miss, Move};
use crate::planning::{Collision, Pose};
use crate::sim::{Attempt, Command, Play, RobotPlanner};

pub(super) fn plugin(app: &mut App) {
    app.register_required_components::<Way, WayTool>();
    let is_free = |drag: Single<&RobotDrag>, tutorial: Single<&Tutorial>| {
        !drag.is_held() && !tutorial.holds_the_robot()
    };
    let input = (reach, remove_stop, drag_stop, aim, slide, turn).chain();
    let input = (drop_aim, input.run_if(is_free)).chain();
    app.add_systems(EguiPrimaryContextPass, input.in_set(PuzzleSystems::Edit));
}

#[derive(Component, Default)]
pub(super) struct WayTool {
    /// What is under the pointer, or in its grip. Corners are the way's poses.
    pub part: Option<Part>,
    pub is_held: bool,
    /// Whether the player has clicked a waypoint. Until then none is shown, and no ghost at the pointer.
    pub uses_waypoints: bool,
    /// Where a click would take the robot, and what it would hit on the way.
    pub aim: Option<(Pose, Option<Collision>)>,
}

fn drop_aim(way: Single<(&mut WayTool, &RobotDrag)>) {
    let (mut tool, drag) = way.into_inner();
    if drag.is_held() {
        *tool = default();
    }
}

fn reach(
    (drag, rotation, planner): (
        Single<&RobotDrag>,
        Single<&RotationControl>,
        Single<&RobotPlanner>,
    ),
    way: Single<&Way>,
    input: StagePointer,
    mut tool: Single<&mut WayTool>,
    mut commands: MessageWriter<Command>,
) {
    let pointer = &input.pointer;
    if tool.is_held && pointer.dragged_to.is_none() {
        tool.is_held = false;
        commands.write(Command::Play(Play::Release));
    }
    if !tool.is_held {
        let is_idle = pointer.grabbed.is_some() || pointer.dragged_to.is_none();
        // A load's stops are its moves, so they are always there to be changed.
        let has_stops = tool.uses_waypoints || planner.robot().turn_steps().is_some();
        let is_taken = rotation.is_in_use || (drag.is_hovered && pointer.right_clicked.is_none());
        let focus = pointer.focus().filter(|_| is_idle && has_stops && !is_taken);
        tool.part = focus.and_then(|position| Part::at(&way.positions(), position, input.grip()));
        tool.is_held =
            pointer.grabbed.is_some() && tool.part.is_some_and(|it| it != Part::Corner(0));
        commands.write_batch(tool.is_held.then_some(Command::Play(Play::Grab)));
    }
}

fn remove_stop(
    (way, tool, input): (Single<&Way>, Single<&WayTool>, StagePointer),
    planner: Single<&RobotPlanner>,
    mut commands: MessageWriter<Command>,
) {
    if let (Some(Part::Corner(stop)), false, Some(_)) =
        (tool.part, tool.is_held, input.pointer.right_clicked)
    {
        let answer = way.without(stop, planner.robot());
        commands.write_batch(answer.map(Play::Adopt).map(Command::Play));
    }
}

fn drag_stop(
    way: Single<&Way>,
    mut tool: Single<&mut WayTool>,
    mut snapper: SlideSnapper,
    mut commands: MessageWriter<Command>,
) {
    let Some(position) = snapper.input.pointer.dragged_to.filter(|_| tool.is_held) else { return };
    let (index, edit): (usize, fn(usize, Move) -> Edit) = match tool.part {
        Some(Part::Corner(stop)) => (stop - 1, Edit::ChangeMove),
        Some(Part::Side(index, _)) => (index, Edit::InsertMove),
        None => return,
    };
    // An undo in the middle of the drag may have taken the slide away.
    if let Some(Move::Slide(_)) = way.moves.get(index) {
        let slide = Move::Slide(snapper.end_of_slide(way.poses[index], position));
        commands.write(Command::Play(Play::Edit(edit(index, slide))));
        tool.part = Some(Part::Corner(index + 1));
    }
}

fn aim(
    (drag, rotation): (Single<&RobotDrag>, Single<&RotationControl>),
    way: Single<&Way>,
    mut tool: Single<&mut WayTool>,
    mut snapper: SlideSnapper,
) {
    let (tip, mission) = (way.tip(), &snapper.attempt.level().robots[0]);
    // A load may need to leave its goal again, to find room for its last turn.
    let is_turned_wrong =
        snapper.attempt.latest_verdict().map(|it| it.outcome) == Some(Err(Miss::WrongAngle));
    let is_complete = tip.position == mission.trip.goal && !is_turned_wrong;
    let pointer = &snapper.input.pointer;
    let position = pointer
        .dragged_to
        .or(pointer.focus())
        .filter(|_| !tool.is_held && !is_complete && !drag.is_hovered && !rotation.is_in_use);
    tool.uses_waypoints |= position.and(pointer.clicked).is_some();
    let position = position.filter(|_| tool.uses_waypoints);
    let end =
        position.map(|position| Pose { position: snapper.end_of_slide(tip, position), ..tip });
    let bump = |end| snapper.planner.checker().first_collision(tip, end);
    tool.aim = end.filter(|&end| end != tip).map(|end| (end, bump(end)));
}

/// A drawn way may collide, and be mended later. A load makes only the moves that it has room for.
fn slide(
    mut drag: Single<&mut RobotDrag>,
    (way, tool, input): (Single<&Way>, Single<&WayTool>, StagePointer),
    planner: Single<&RobotPlanner>,
    mut rejected: Single<&mut RejectedEdit>,
    mut commands: MessageWriter<Command>,
) {
    let is_chosen = input.pointer.clicked.is_some() || input.pointer.has_dropped;
    let Some((end, bump)) = tool.aim.filter(|_| is_chosen) else { return };
    let bump = bump.filter(|_| planner.robot().turn_steps().is_some());
    rejected.set(bump.map(|hit| Miss::Collides(way.kept, hit)));
    if bump.is_none() {
        drag.has_moved = true;
        let answer = way.extended(Move::Slide(end.position), planner.robot());
        commands.write(Command::Play(Play::Adopt(answer)));
    }
}

/// By as many of the steps as there is room for.
fn turn(
    mut drag: Single<&mut RobotDrag>,
    (way, rotation): (Single<&Way>, Single<&RotationControl>),
    planner: Single<&RobotPlanner>,
    mut rejected: Single<&mut RejectedEdit>,
    mut commands: MessageWriter<Command>,
) {
    let (wanted, tip, robot) = (rotation.steps, way.tip(), planner.robot());
    if wanted == 0 {
        return;
    }
    let bump = |steps| planner.checker().first_collision(tip, Move::Turn(steps).apply(robot, tip));
    rejected.set(bump(wanted).map(|hit| Miss::Collides(way.kept, hit)));
    let turns = (1..=wanted.abs()).map(|count| count * wanted.signum());
    if let Some(steps) = turns.take_while(|&steps| bump(steps).is_none()).last() {
        drag.has_moved = true;
        commands.write(Command::Play(Play::Adopt(way.extended(Move::Turn(steps), robot))));
    }
}
