//! The left button on the stage: a click sends or selects a robot, and a drag moves what is under it.

use std::sync::Arc;

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::CursorIcon;

use super::depenetration::Settled;
use super::footer::Departure;
use super::picking::{PickIndex, Picker, Target, update_index};
use super::schedule::SandboxSystems;
use crate::game::base::{ScopedState, Screen, closed, colour, point_at, size, within};
use crate::game::draw::Canvas;
use crate::game::scene::RobotView;
use crate::game::ui::{Gui, Pointer, View};
use crate::geometry::{Point, position_of};
use crate::planning::{ConfigurationSpace, Obstacle, Pose, Trail};
use crate::sim::{Command, Derived, Goal, ObstacleId, RobotId, RobotPlanner, Selected, Steps};

pub(super) fn plugin(app: &mut App) {
    app.add_to_screen::<DragState>(Screen::Sandbox);
    app.add_to_screen::<PickIndex>(Screen::Sandbox);
    let input = (update_index, reach, highlight, click, pan, drag_obstacle, drag_robot).chain();
    app.add_systems(EguiPrimaryContextPass, input.in_set(SandboxSystems::Input));
}

/// An obstacle with more corners than this is too much to outline in each frame. Its box is shown.
const MOST_OUTLINED: usize = 3000;

#[derive(Component, Default)]
struct DragState {
    /// What is under the pointer, or in its grip.
    target: Option<Target>,
    grip: Option<Grip>,
}

#[derive(Clone, Copy)]
struct Grip {
    /// From the thing's anchor to where it is held.
    offset: DVec2,
    /// Where it is held now.
    position: DVec2,
    /// The button is up, and the grip lasts only until its last place is sent.
    is_released: bool,
}

impl Grip {
    fn anchor(self) -> Point {
        point_at(self.position - self.offset)
    }
}

fn reach(mut state: Single<&mut DragState>, pointer: Res<Pointer>, picker: Picker) {
    if let Some(position) = pointer.grabbed {
        state.target = picker.at(position);
        let anchor = state.target.and_then(|target| picker.anchor(target));
        state.grip =
            anchor.map(|anchor| Grip { offset: position - anchor, position, is_released: false });
    }
    // Held within the room, a thing cannot be lost outside it.
    match (&mut state.grip, pointer.dragged_to) {
        (Some(grip), Some(position)) => grip.position = within(picker.room.bounds(), position),
        (Some(grip), None) => grip.is_released = true,
        (None, Some(_)) => {}
        (None, None) => {
            state.target = pointer.clicked.or(pointer.hover).and_then(|it| picker.at(it))
        }
    }
    if state.target.is_some_and(|target| picker.anchor(target).is_none()) {
        **state = DragState::default();
    }
}

/// Outlines the obstacle under the pointer. In a drag the outline is ahead of the world.
fn highlight(
    state: Single<&DragState>,
    obstacles: Query<&Obstacle>,
    canvas: Canvas,
    gui: Res<Gui>,
) {
    let Some(target) = state.target else { return };
    let is_held = state.grip.is_some();
    gui.context.set_cursor_icon(if is_held { CursorIcon::Grabbing } else { CursorIcon::Grab });
    let Target::Obstacle(entity) = target else { return };
    let Ok(obstacle) = obstacles.get(entity) else { return };
    let anchor = obstacle.bounds().min();
    let shift = position_of(state.grip.map_or(anchor, Grip::anchor)) - position_of(anchor);
    let colour = if is_held { colour::TEXT } else { colour::lit(colour::OBSTACLE_EDGE, 3.0) };
    let outline = |ring: &[Point]| {
        canvas.line(closed(ring).map(|position| position + shift), (size::LINE, colour));
    };
    if obstacle.rings().map(<[Point]>::len).sum::<usize>() <= MOST_OUTLINED {
        obstacle.rings().for_each(outline);
    } else if is_held {
        outline(&obstacle.bounds().corners());
    }
}

fn click(
    state: Single<&DragState>,
    pointer: Res<Pointer>,
    mut selected: Single<(&RobotId, &Pose, &Steps, &mut Departure), With<Selected>>,
    others: Query<&RobotId, Without<Selected>>,
    mut commands: MessageWriter<Command>,
) {
    let Some(position) = pointer.clicked else { return };
    if let Some(Target::Robot(entity)) = state.target
        && let Ok(&other) = others.get(entity)
    {
        commands.write(Command::Select(other));
        return;
    }
    let (id, pose, steps, departure) = &mut *selected;
    departure.0 = Pose::new(pose.position, steps.nearest(pose.angle));
    commands.write_batch([
        Command::Send(**id, Goal::or_jam(point_at(position), None)),
        Command::Resume,
    ]);
}

fn pan(state: Single<&DragState>, pointer: Res<Pointer>, mut view: ResMut<View>) {
    if state.target.is_none() && pointer.dragged_to.is_some() {
        view.pan(pointer.dragged_by);
    }
}

fn drag_obstacle(
    mut state: Single<&mut DragState>,
    obstacles: Query<(&ObstacleId, &Obstacle)>,
    settled: Single<&Settled>,
    mut commands: MessageWriter<Command>,
) {
    let (Some(Target::Obstacle(entity)), Some(grip)) = (state.target, state.grip) else { return };
    let Ok((&id, obstacle)) = obstacles.get(entity) else { return };
    let from = obstacle.bounds().min();
    if (settled.0 || grip.is_released) && grip.anchor() != from {
        commands.write(Command::MoveObstacle(id, grip.anchor() - from));
    }
    state.grip.take_if(|grip| grip.is_released);
}

type Dragged = (
    &'static RobotId,
    &'static RobotPlanner,
    &'static Pose,
    &'static Steps,
    &'static mut Departure,
    &'static mut RobotView,
    Has<Selected>,
);

/// The robot slides along what it meets, unless Ctrl lifts it over. Then it waits to be started.
fn drag_robot(
    mut state: Single<&mut DragState>,
    mut robots: Query<Dragged>,
    (space, pointer, view): (Res<Derived<ConfigurationSpace>>, Res<Pointer>, Res<View>),
    mut commands: MessageWriter<Command>,
) {
    robots.iter_mut().for_each(|(.., mut shown, _)| shown.let_go());
    let (Some(Target::Robot(entity)), Some(grip)) = (state.target, state.grip) else { return };
    state.grip.take_if(|grip| grip.is_released);
    let Ok((&id, planner, &pose, steps, mut departure, mut shown, is_selected)) =
        robots.get_mut(entity)
    else {
        return;
    };
    if !is_selected {
        commands.write(Command::Select(id));
        return;
    }
    let Some(space) = space.current() else { return };
    let trail = Trail::new(Arc::clone(space), pose.position).filter(|_| !pointer.is_precise);
    let slid = trail.map(|mut trail| {
        trail.pull(grip.anchor(), view.units(size::SNAP));
        trail.position()
    });
    let Some(free) = slid.or_else(|| space.nearest_free(grip.anchor())) else { return };
    let new = Pose::new(free, steps.nearest(pose.angle));
    if !grip.is_released {
        shown.drag_to(planner, new, grip.anchor(), &view);
    }
    if free != pose.position {
        departure.0 = new;
        commands.write_batch([Command::Pause, Command::Place(id, new)]);
    }
}
