//! The pointer on a way: a click adds a slide, a drag moves or inserts a stop, and the wheel turns.

use bevy::ecs::system::SystemParam;
use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::{KINDS, Way};
use crate::game::background::Remembered;
use crate::game::pacing::Pace;
use crate::game::puzzle::handles::Part;
use crate::game::puzzle::snap::{GrownWalls, Sight};
use crate::game::puzzle::trouble::Objection;
use crate::game::puzzle::turntable::Turntable;
use crate::game::puzzle::{PuzzleSystems, kind_is, reset};
use crate::game::units::within;
use crate::geometry::Point;
use crate::level::{Edit, Kind, Miss, Move};
use crate::planning::{Collision, Pose};
use crate::sim::{Attempt, Command, Play, RobotPlanner};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Hand>();
    app.add_systems(Update, reset::<Hand>.in_set(PuzzleSystems::Open));
    let input = (reach, remove_stop, drag_stop, aim, slide, turn).chain().run_if(kind_is(KINDS));
    app.add_systems(EguiPrimaryContextPass, input.in_set(PuzzleSystems::Edit));
}

#[derive(Resource, Default)]
pub(super) struct Hand {
    /// What is under the pointer, or in its grip. Corners are the way's poses.
    pub part: Option<Part>,
    pub is_held: bool,
    /// Where a click would take the robot, and what it would hit on the way.
    pub aim: Option<(Pose, Option<Collision>)>,
}

/// Finds the end of a slide for a place of the pointer.
#[derive(SystemParam)]
struct Magnet<'w, 's> {
    sight: Sight<'w>,
    attempt: Res<'w, Attempt>,
    planner: Single<'w, 's, &'static RobotPlanner>,
    walls: Local<'s, Remembered<(f64, GrownWalls)>>,
    pace: ResMut<'w, Pace>,
}

impl Magnet<'_, '_> {
    /// A corner of the grown walls is never marked, and pulls only a pointer that is all but on it. So
    /// where the lens is withheld, the player learns no more than the ghost shows by touching the wall.
    fn end_of_slide(&mut self, from: Pose, place: DVec2) -> Point {
        let (level, planner) = (self.attempt.level(), RobotPlanner::clone(&self.planner));
        let key = (planner.generation, from.angle.to_bits());
        let grow = move || (from.angle, GrownWalls::new(planner.space(from.angle)));
        let walls = self.walls.get(&mut self.pace, key, grow);
        let wants_corners = self.attempt.puzzle().kind() != Kind::Careful;
        let walls = walls.filter(|(angle, _)| wants_corners && *angle == from.angle);
        let ends = [from.position, level.robots[0].trip.goal];
        self.sight.snap().to_waypoint(within(level.bounds, place), ends, walls.map(|it| &it.1))
    }
}

fn reach(
    way: Res<Way>,
    sight: Sight,
    mut hand: ResMut<Hand>,
    mut commands: MessageWriter<Command>,
) {
    let pointer = &sight.pointer;
    if hand.is_held && pointer.dragged_to.is_none() {
        hand.is_held = false;
        commands.write(Command::Play(Play::Release));
    }
    if !hand.is_held {
        let is_idle = pointer.grabbed.is_some() || pointer.dragged_to.is_none();
        let focus = pointer.focus().filter(|_| is_idle);
        hand.part = focus.and_then(|place| Part::at(&way.places(), place, sight.grip()));
        hand.is_held =
            pointer.grabbed.is_some() && hand.part.is_some_and(|it| it != Part::Corner(0));
        commands.write_batch(hand.is_held.then_some(Command::Play(Play::Grab)));
    }
}

fn remove_stop(
    (way, hand, sight): (Res<Way>, Res<Hand>, Sight),
    planner: Single<&RobotPlanner>,
    mut commands: MessageWriter<Command>,
) {
    if let (Some(Part::Corner(stop)), false, Some(_)) =
        (hand.part, hand.is_held, sight.pointer.right_clicked)
    {
        let answer = way.without(stop, planner.robot());
        commands.write_batch(answer.map(Play::Adopt).map(Command::Play));
    }
}

fn drag_stop(
    way: Res<Way>,
    mut hand: ResMut<Hand>,
    mut magnet: Magnet,
    mut commands: MessageWriter<Command>,
) {
    let Some(place) = magnet.sight.pointer.dragged_to.filter(|_| hand.is_held) else { return };
    let (index, edit): (usize, fn(usize, Move) -> Edit) = match hand.part {
        Some(Part::Corner(stop)) => (stop - 1, Edit::ChangeMove),
        Some(Part::Side(index, _)) => (index, Edit::InsertMove),
        None => return,
    };
    // An undo in the middle of the drag may have taken the slide away.
    if let Some(Move::Slide(_)) = way.moves.get(index) {
        let slide = Move::Slide(magnet.end_of_slide(way.poses[index], place));
        commands.write(Command::Play(Play::Edit(edit(index, slide))));
        hand.part = Some(Part::Corner(index + 1));
    }
}

fn aim(way: Res<Way>, mut hand: ResMut<Hand>, mut magnet: Magnet) {
    let (tip, mission) = (way.tip(), &magnet.attempt.level().robots[0]);
    // A load may need to leave its goal again, to find room for its last turn.
    let is_turned_wrong =
        magnet.attempt.latest_verdict().map(|it| it.outcome) == Some(Err(Miss::WrongAngle));
    let is_complete = tip.position == mission.trip.goal && !is_turned_wrong;
    let pointer = &magnet.sight.pointer;
    let place = pointer.dragged_to.or(pointer.focus()).filter(|_| !hand.is_held && !is_complete);
    let end = place.map(|place| Pose { position: magnet.end_of_slide(tip, place), ..tip });
    let bump = |end| magnet.planner.checker().first_collision(tip, end);
    hand.aim = end.filter(|&end| end != tip).map(|end| (end, bump(end)));
}

/// A drawn way may collide, and be mended later. A load makes only the moves that it has room for.
fn slide(
    (way, hand, sight): (Res<Way>, Res<Hand>, Sight),
    planner: Single<&RobotPlanner>,
    mut objection: ResMut<Objection>,
    mut commands: MessageWriter<Command>,
) {
    let is_chosen = sight.pointer.clicked.is_some() || sight.pointer.has_dropped;
    let Some((end, bump)) = hand.aim.filter(|_| is_chosen) else { return };
    let bump = bump.filter(|_| planner.robot().turn_steps().is_some());
    objection.set(bump.map(|hit| Miss::Collides(way.kept, hit)));
    if bump.is_none() {
        let answer = way.extended(Move::Slide(end.position), planner.robot());
        commands.write(Command::Play(Play::Adopt(answer)));
    }
}

/// By as many of the steps as there is room for.
fn turn(
    (way, turntable): (Res<Way>, Res<Turntable>),
    planner: Single<&RobotPlanner>,
    mut objection: ResMut<Objection>,
    mut commands: MessageWriter<Command>,
) {
    let (wanted, tip, robot) = (turntable.steps, way.tip(), planner.robot());
    if wanted == 0 {
        return;
    }
    let bump = |steps| planner.checker().first_collision(tip, Move::Turn(steps).apply(robot, tip));
    objection.set(bump(wanted).map(|hit| Miss::Collides(way.kept, hit)));
    let turns = (1..=wanted.abs()).map(|count| count * wanted.signum());
    if let Some(steps) = turns.take_while(|&steps| bump(steps).is_none()).last() {
        commands.write(Command::Play(Play::Adopt(way.extended(Move::Turn(steps), robot))));
    }
}
