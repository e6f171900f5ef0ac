//! The pointer on crates and pieces: it drags them, turns them, and puts them back.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::items::{Item, Items};
use crate::game::base::{Cue, point_at, within};
use crate::game::scene::{Footprint, RobotView};
use crate::game::screens::puzzle::rotation::{Rotatable, RotationControl};
use crate::game::screens::puzzle::schedule::PuzzleSystems;
use crate::game::screens::puzzle::snap::StagePointer;
use crate::geometry::position_of;
use crate::level::{Edit, Placement};
use crate::planning::Pose;
use crate::sim::{Command, CurrentRoom, Play, RobotId};

pub(super) fn plugin(app: &mut App) {
    app.register_required_components::<Items, PieceTool>();
    let input = (reach, select_robot, put_back, shift, carry, set_rotation_target).chain();
    app.add_systems(
        EguiPrimaryContextPass,
        input.run_if(any_with_component::<Items>).in_set(PuzzleSystems::Edit),
    );
}

/// Crates and pieces turn by so many degrees.
const STEP: f64 = 15.0;

#[derive(Component, Default)]
pub(crate) struct PieceTool {
    /// The item under the pointer, or in its grip.
    pub touched: Option<usize>,
    /// The last one that was touched. It has the knob.
    pub chosen: Option<usize>,
    /// In a drag: from the item's middle to where it is held.
    pub grip: Option<DVec2>,
    pub carried: Option<Carried>,
}

/// A piece on its way from the tray. It is no part of the answer until it is set down.
#[derive(Clone, Copy)]
pub(crate) struct Carried {
    pub piece: usize,
    pub angle: f64,
    /// Where it would be set down, while the pointer is in the room.
    pub pose: Option<Pose>,
    /// It was dragged from the tray, and has been let go.
    pub is_dropped: bool,
}

fn turned(angle: f64, steps: i32) -> f64 {
    if steps == 0 { angle } else { ((angle / STEP).round() + f64::from(steps)) * STEP % 360.0 }
}

fn item_at(items: &[Item], position: DVec2, grip: f64) -> Option<usize> {
    let gap = |(index, item): (usize, &Item)| {
        Some((index, item.footprint.gap(item.pose?.into(), position)))
    };
    let near = items.iter().enumerate().filter_map(gap).filter(|&(_, gap)| gap <= grip);
    near.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(index, _)| index)
}

fn reach(
    (items, rotation, input): (Single<&Items>, Single<&RotationControl>, StagePointer),
    mut tool: Single<&mut PieceTool>,
    (mut commands, mut cues): (MessageWriter<Command>, MessageWriter<Cue>),
) {
    let pointer = &input.pointer;
    if pointer.dragged_to.is_none() && tool.grip.take().is_some() {
        cues.write(Cue::Snap);
        commands.write(Command::Play(Play::Release));
    }
    if tool.grip.is_some() {
        return;
    }
    let focus = pointer.focus().filter(|_| !rotation.is_in_use && tool.carried.is_none());
    tool.touched = focus.and_then(|position| item_at(&items, position, input.grip()));
    let is_let_go = focus.is_some() && pointer.clicked.is_some();
    // On its way to a knob, the pointer may pass over a neighbour.
    let is_passing = rotation.is_approached && pointer.grabbed.or(pointer.clicked).is_none();
    tool.chosen = tool.touched.filter(|_| !is_passing).or(tool.chosen.filter(|_| !is_let_go));
    if let Some((position, pose)) = pointer.grabbed.zip(tool.touched.and_then(|it| items[it].pose))
    {
        tool.grip = Some(position - position_of(pose.position));
        commands.write(Command::Play(Play::Grab));
    }
}

/// A click on a robot makes the lenses show what that one is up against.
fn select_robot(
    robots: Query<(&RobotId, &Footprint, &RobotView)>,
    input: StagePointer,
    mut commands: MessageWriter<Command>,
) {
    let Some(position) = input.pointer.clicked else { return };
    let hit =
        robots.iter().find(|(_, footprint, shown)| footprint.gap(shown.transform, position) == 0.0);
    commands.write_batch(hit.map(|(&id, ..)| Command::Select(id)));
}

fn put_back(tool: Single<&PieceTool>, input: StagePointer, mut commands: MessageWriter<Command>) {
    if let Some(index) = tool.touched.filter(|_| input.pointer.right_clicked.is_some()) {
        commands.write(Command::Play(Play::Edit(Edit::TakeBack(index))));
    }
}

/// A piece that is dropped outside the room goes back to the tray. A crate stays in it.
fn shift(
    (items, tool, rotation): (Single<&Items>, Single<&PieceTool>, Single<&RotationControl>),
    (input, room): (StagePointer, Res<CurrentRoom>),
    mut commands: MessageWriter<Command>,
) {
    let Some(index) = tool.chosen.filter(|_| tool.carried.is_none()) else { return };
    let (item, pointer) = (&items[index], &input.pointer);
    let Some(old) = item.pose else { return };
    let mut new = Pose { angle: turned(old.angle, rotation.steps), ..old };
    let mut is_thrown_out = false;
    if let Some((position, grip)) = pointer.dragged_to.zip(tool.grip) {
        let home = item.home.map(|home| home.position);
        new.position = input.snap().to_grid(within(room.bounds(), position - grip), home);
        is_thrown_out =
            pointer.has_dropped && home.is_none() && !room.bounds().contains(point_at(position));
    }
    let edit = match is_thrown_out || Some(new) == item.home {
        true => Edit::TakeBack(index),
        false => Edit::Put(Placement::new(index, new)),
    };
    if new != old || is_thrown_out {
        commands.write(Command::Play(Play::Edit(edit)));
    }
}

fn carry(
    mut tool: Single<&mut PieceTool>,
    (rotation, input, room): (Single<&RotationControl>, StagePointer, Res<CurrentRoom>),
    (mut commands, mut cues): (MessageWriter<Command>, MessageWriter<Cue>),
) {
    let (pointer, Some(mut carried)) = (&input.pointer, tool.carried) else { return };
    carried.angle = turned(carried.angle, rotation.steps);
    let position =
        pointer.over_stage.filter(|&position| room.bounds().contains(point_at(position)));
    carried.pose =
        position.map(|position| Pose::new(input.snap().to_grid(position, None), carried.angle));
    let is_set_down = carried.is_dropped || pointer.clicked.is_some() || pointer.has_dropped;
    tool.carried = (!is_set_down && pointer.right_clicked.is_none()).then_some(carried);
    if let Some(pose) = carried.pose.filter(|_| is_set_down) {
        tool.chosen = Some(carried.piece);
        cues.write(Cue::Snap);
        commands.write(Command::Play(Play::Edit(Edit::Put(Placement::new(carried.piece, pose)))));
    }
}

fn set_rotation_target(
    items: Single<&Items>,
    tool: Single<&PieceTool>,
    mut rotation: Single<&mut RotationControl>,
) {
    let (index, pose) = match tool.carried {
        Some(carried) => (Some(carried.piece), carried.pose),
        None => (tool.chosen, tool.chosen.and_then(|index| items[index].pose)),
    };
    let item = index.map(|index| &items[index]).filter(|item| !item.is_round());
    let has_knob = tool.carried.is_none() && tool.grip.is_none();
    rotation.target = item.zip(pose).map(|(item, pose)| Rotatable {
        pose,
        step: STEP,
        footprint: has_knob.then(|| item.footprint.clone()),
    });
}
