//! The player takes hold of the robot, with the pointer or the arrow keys.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::Key;

use super::gesture::Gesture;
use super::snapping::SlideSnapper;
use super::{DragRule, Way};
use crate::game::base::{Cue, Screen, point_at, size};
use crate::game::scene::{Footprint, RobotView};
use crate::game::screens::puzzle::rotation::RotationControl;
use crate::game::screens::puzzle::schedule::PuzzleSystems;
use crate::game::screens::puzzle::snap::StagePointer;
use crate::game::screens::puzzle::tutorial::Tutorial;
use crate::game::ui::Gui;
use crate::geometry::position_of;
use crate::level::Answer;
use crate::planning::Pose;
use crate::sim::{Attempt, Command, Phase, Play, RobotPlanner};

pub(super) fn plugin(app: &mut App) {
    app.register_required_components::<DragRule, RobotDrag>();
    app.add_systems(
        Update,
        stand_at_tip
            .after(PuzzleSystems::Follow)
            .before(PuzzleSystems::Style)
            .run_if(in_state(Screen::Puzzle).and_then(resource_exists::<Attempt>)),
    );
    app.add_systems(Update, arrive.in_set(PuzzleSystems::Style));
    app.add_systems(EguiPrimaryContextPass, (grab, pull).chain().in_set(PuzzleSystems::Grab));
}

/// In points a second.
const KEY_SPEED: f32 = 240.0;
/// The goal pulls a robot in from so many points away.
const GOAL_PULL: f32 = 16.0;

#[derive(Component, Default)]
pub(crate) struct RobotDrag {
    gesture: Option<(Gesture, Grip)>,
    pub is_hovered: bool,
    /// A drag that begins on the goal has to leave it before it can arrive.
    has_left_goal: bool,
    /// The player has just made a move, which wins if it has reached the goal.
    pub has_moved: bool,
    /// From where the robot is held to the pointer.
    pub tether: Option<[DVec2; 2]>,
}

#[derive(Clone, Copy)]
enum Grip {
    /// From the reference point to where it is held.
    Pointer(DVec2),
    Keys,
}

impl RobotDrag {
    pub fn is_held(&self) -> bool {
        self.gesture.is_some()
    }
}

/// The world keeps it at the start until the answer is acted out.
fn stand_at_tip(
    way: Single<(&Way, &RobotDrag)>,
    attempt: Res<Attempt>,
    mut shown: Single<&mut RobotView>,
) {
    let (way, drag) = *way;
    if !drag.is_held() {
        let stand = matches!(attempt.phase(), Phase::Editing | Phase::Judging).then(|| way.stand());
        // What stopped it stays marked for as long as it stands there.
        if std::mem::replace(&mut shown.held, stand) != stand {
            shown.contacts.clear();
        }
        shown.winces = false;
    }
}

/// Reaching the goal wins, with no Go.
fn arrive(
    way: Single<(&Way, &mut RobotDrag)>,
    (attempt, rotation): (Res<Attempt>, Single<&RotationControl>),
    mut commands: MessageWriter<Command>,
) {
    let (way, mut drag) = way.into_inner();
    if !drag.is_held()
        && !rotation.is_held()
        && std::mem::take(&mut drag.has_moved)
        && way.arrives(&attempt.level().robots[0])
    {
        commands.write(Command::Play(Play::Arrive));
    }
}

fn arrows(gui: &Gui) -> DVec2 {
    let is_down = |key| {
        f64::from(
            !gui.is_covered && gui.context.input(|it| it.key_down(key) || it.key_pressed(key)),
        )
    };
    let right = is_down(Key::ArrowRight) - is_down(Key::ArrowLeft);
    DVec2::new(right, is_down(Key::ArrowUp) - is_down(Key::ArrowDown)).normalize_or_zero()
}

fn grab(
    way: Single<(&Way, &DragRule, &mut RobotDrag)>,
    robot: Single<(&RobotPlanner, &Footprint)>,
    (gui, input, attempt): (Res<Gui>, StagePointer, Res<Attempt>),
    (rotation, tutorial): (Single<&RotationControl>, Single<&Tutorial>),
    mut commands: MessageWriter<Command>,
) {
    let ((way, &rule, mut drag), (planner, footprint)) = (way.into_inner(), *robot);
    let (pointer, stand) = (&input.pointer, way.stand());
    let is_on_robot = |it: &DVec2| {
        footprint.gap(stand.into(), *it).min(it.distance(position_of(stand.position)))
            <= input.grip()
    };
    drag.is_hovered = !rotation.is_in_use && pointer.focus().as_ref().is_some_and(is_on_robot);
    let by_pointer = pointer
        .grabbed
        .filter(is_on_robot)
        .map(|it| Grip::Pointer(it - position_of(stand.position)));
    let by_keys =
        (arrows(&gui) != DVec2::ZERO && attempt.phase() == Phase::Editing).then_some(Grip::Keys);
    let Some(grip) =
        by_pointer.or(by_keys).filter(|_| !drag.is_held() && !tutorial.holds_the_robot())
    else {
        return;
    };
    let space = planner.try_space(stand.angle).ok();
    let gesture =
        space.and_then(|space| Gesture::begin(rule, way, space, input.view.units(size::SNAP)));
    (drag.gesture, drag.has_left_goal) = (gesture.map(|it| (it, grip)), false);
    commands.write_batch(drag.is_held().then_some(Command::Play(Play::Grab)));
}

fn pull(
    way: Single<(&mut Way, &mut RobotDrag)>,
    mut shown: Single<&mut RobotView>,
    (gui, time): (Res<Gui>, Res<Time<Real>>),
    mut snapper: SlideSnapper,
    (mut commands, mut cues): (MessageWriter<Command>, MessageWriter<Cue>),
) {
    let (mut way, drag) = way.into_inner();
    let RobotDrag { gesture: held, has_left_goal, has_moved, tether, .. } = drag.into_inner();
    let Some((gesture, grip)) = held else { return *tether = None };
    let (position, leeway) =
        (position_of(gesture.pose.position), snapper.input.view.units(size::SNAP));
    let (pointer, goal_pull) =
        (snapper.input.pointer.dragged_to, snapper.input.view.units(GOAL_PULL));
    let stride = snapper.input.view.units(KEY_SPEED * time.delta_secs().clamp(1.0 / 120.0, 0.1));
    let wanted = match *grip {
        Grip::Pointer(offset) => pointer.map(|it| it - offset),
        Grip::Keys => {
            Some(arrows(&gui)).filter(|it| *it != DVec2::ZERO).map(|it| position + it * stride)
        }
    };
    let Some(wanted) = wanted else {
        (*held, *has_moved, *tether) = (None, true, None);
        commands.write(Command::Play(Play::Release));
        return;
    };
    let target = match *grip {
        Grip::Pointer(_) if gesture.is_one_slide() => snapper.end_of_slide(gesture.from, wanted),
        _ => point_at(wanted),
    };
    let (planner, mission) = (&snapper.planner, &snapper.attempt.level().robots[0]);
    let (checker, goal) = (planner.checker(), mission.trip.goal);
    gesture.pull(target, leeway, checker);
    if let Grip::Keys = grip {
        snapper.redraw.request();
        // A stride is too short to find an opening with.
        if position_of(gesture.pose.position).distance(position) < stride / 4.0 {
            gesture.pull(point_at(position + arrows(&gui) * leeway), leeway, checker);
        }
    }

    let is_near_goal = position_of(gesture.pose.position).distance(position_of(goal)) <= goal_pull;
    *has_left_goal |= !is_near_goal;
    let is_in_reach =
        || checker.first_collision(gesture.pose, Pose { position: goal, ..gesture.pose }).is_none();
    // A slide may be meant to go past it, but keys cannot aim at all.
    let may_stop = !gesture.is_one_slide() || matches!(grip, Grip::Keys);
    let arrives = *has_left_goal && is_near_goal && may_stop && is_in_reach();
    if arrives {
        gesture.pull(goal, 0.0, checker);
    }
    shown.drag_to(planner, gesture.pose, target, &snapper.input.view);
    *tether = match *grip {
        Grip::Pointer(offset) => {
            pointer.map(|it| [position_of(gesture.pose.position) + offset, it])
        }
        Grip::Keys => None,
    };

    let moves = gesture.moves();
    if moves != way.moves {
        *way = Way::new(&moves, mission, checker);
        commands.write(Command::Play(Play::Adopt(Answer::Moves(moves))));
    }
    if arrives && way.arrives(mission) {
        (*held, *tether) = (None, None);
        cues.write(Cue::Snap);
        commands.write_batch([Play::Release, Play::Arrive].map(Command::Play));
    }
}
