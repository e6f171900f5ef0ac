//! The pointer on crates and pieces: it drags them, turns them, and puts them back.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::{Item, Items, KINDS};
use crate::game::puzzle::snap::Sight;
use crate::game::puzzle::turntable::{Load, Turntable};
use crate::game::puzzle::{PuzzleSystems, kind_is, reset};
use crate::game::scene::{Actor, Figure};
use crate::game::units::{point_at, within};
use crate::geometry::place_of;
use crate::level::{Edit, Placement};
use crate::planning::Pose;
use crate::sim::{Command, CurrentRoom, Play, RobotId};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Hand>();
    app.add_systems(Update, reset::<Hand>.in_set(PuzzleSystems::Open));
    let input = (reach, select_robot, put_back, shift, carry, load_turntable).chain();
    app.add_systems(
        EguiPrimaryContextPass,
        input.run_if(kind_is(KINDS)).in_set(PuzzleSystems::Edit),
    );
}

/// Crates and pieces turn by so many degrees.
const STEP: f64 = 15.0;

#[derive(Resource, Default)]
pub(super) struct Hand {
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
pub(super) struct Carried {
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

fn item_at(items: &[Item], place: DVec2, grip: f64) -> Option<usize> {
    let gap =
        |(index, item): (usize, &Item)| Some((index, item.figure.gap(item.pose?.into(), place)));
    let near = items.iter().enumerate().filter_map(gap).filter(|&(_, gap)| gap <= grip);
    near.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(index, _)| index)
}

fn reach(
    (items, turntable, sight): (Res<Items>, Res<Turntable>, Sight),
    mut hand: ResMut<Hand>,
    mut commands: MessageWriter<Command>,
) {
    let pointer = &sight.pointer;
    if pointer.dragged_to.is_none() && hand.grip.take().is_some() {
        commands.write(Command::Play(Play::Release));
    }
    if hand.grip.is_some() {
        return;
    }
    let focus = pointer.focus().filter(|_| !turntable.is_in_use && hand.carried.is_none());
    hand.touched = focus.and_then(|place| item_at(&items, place, sight.grip()));
    let is_let_go = focus.is_some() && pointer.clicked.is_some();
    hand.chosen = hand.touched.or(hand.chosen.filter(|_| !is_let_go));
    if let Some((place, pose)) = pointer.grabbed.zip(hand.touched.and_then(|it| items[it].pose)) {
        hand.grip = Some(place - place_of(pose.position));
        commands.write(Command::Play(Play::Grab));
    }
}

/// A click on a robot makes the lenses show what that one is up against.
fn select_robot(
    robots: Query<(&RobotId, &Figure, &Actor)>,
    sight: Sight,
    mut commands: MessageWriter<Command>,
) {
    let Some(place) = sight.pointer.clicked else { return };
    let hit = robots.iter().find(|(_, figure, actor)| figure.gap(actor.stance, place) == 0.0);
    commands.write_batch(hit.map(|(&id, ..)| Command::Select(id)));
}

fn put_back(hand: Res<Hand>, sight: Sight, mut commands: MessageWriter<Command>) {
    if let Some(index) = hand.touched.filter(|_| sight.pointer.right_clicked.is_some()) {
        commands.write(Command::Play(Play::Edit(Edit::TakeBack(index))));
    }
}

/// A piece that is dropped outside the room goes back to the tray. A crate stays in it.
fn shift(
    (items, hand, turntable): (Res<Items>, Res<Hand>, Res<Turntable>),
    (sight, room): (Sight, Res<CurrentRoom>),
    mut commands: MessageWriter<Command>,
) {
    let Some(index) = hand.chosen.filter(|_| hand.carried.is_none()) else { return };
    let (item, pointer) = (&items[index], &sight.pointer);
    let Some(old) = item.pose else { return };
    let mut new = Pose { angle: turned(old.angle, turntable.steps), ..old };
    let mut is_thrown_out = false;
    if let Some((place, grip)) = pointer.dragged_to.zip(hand.grip) {
        let home = item.home.map(|home| home.position);
        new.position = sight.snap().to_grid(within(room.bounds(), place - grip), home);
        is_thrown_out =
            pointer.has_dropped && home.is_none() && !room.bounds().contains(point_at(place));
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
    mut hand: ResMut<Hand>,
    (turntable, sight, room): (Res<Turntable>, Sight, Res<CurrentRoom>),
    mut commands: MessageWriter<Command>,
) {
    let (pointer, Some(mut carried)) = (&sight.pointer, hand.carried) else { return };
    carried.angle = turned(carried.angle, turntable.steps);
    let place = pointer.over_stage.filter(|&place| room.bounds().contains(point_at(place)));
    carried.pose = place.map(|place| Pose::new(sight.snap().to_grid(place, None), carried.angle));
    let is_set_down = carried.is_dropped || pointer.clicked.is_some() || pointer.has_dropped;
    hand.carried = (!is_set_down && pointer.right_clicked.is_none()).then_some(carried);
    if let Some(pose) = carried.pose.filter(|_| is_set_down) {
        hand.chosen = Some(carried.piece);
        commands.write(Command::Play(Play::Edit(Edit::Put(Placement::new(carried.piece, pose)))));
    }
}

fn load_turntable(items: Res<Items>, hand: Res<Hand>, mut turntable: ResMut<Turntable>) {
    let (index, pose) = match hand.carried {
        Some(carried) => (Some(carried.piece), carried.pose),
        None => (hand.chosen, hand.chosen.and_then(|index| items[index].pose)),
    };
    let item = index.map(|index| &items[index]).filter(|item| !item.is_round());
    let has_knob = hand.carried.is_none() && hand.grip.is_none();
    turntable.load = item.zip(pose).map(|(item, pose)| {
        let reach = item.figure.outline.iter().map(|corner| corner.length()).fold(0.0, f64::max);
        Load { pose, step: STEP, reach: has_knob.then_some(reach) }
    });
}
