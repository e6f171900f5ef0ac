//! The left button on the stage: a click sends or selects a robot, and a drag moves what is under it.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::CursorIcon;

use super::SandboxSystems;
use super::footer::Departure;
use super::rescue::Settled;
use super::things::{Pile, Thing, Things, sort_pile};
use crate::game::draw::Canvas;
use crate::game::gui::{Gui, Pointer};
use crate::game::theme::{colour, size};
use crate::game::units::{closed, point_at, within};
use crate::game::view::View;
use crate::geometry::{Point, place_of};
use crate::planning::{ConfigurationSpace, Obstacle, Pose};
use crate::sim::{Command, Derived, Goal, ObstacleId, RobotId, Selected, Steps};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Hand>();
    app.init_resource::<Pile>();
    let input = (sort_pile, reach, highlight, click, pan, drag_obstacle, drag_robot).chain();
    app.add_systems(EguiPrimaryContextPass, input.in_set(SandboxSystems::Input));
}

/// An obstacle with more corners than this is too much to outline in each frame. Its box is shown.
const MOST_OUTLINED: usize = 3000;

#[derive(Resource, Default)]
struct Hand {
    /// What is under the pointer, or in its grip.
    thing: Option<Thing>,
    grip: Option<Grip>,
}

#[derive(Clone, Copy)]
struct Grip {
    /// From the thing's anchor to where it is held.
    offset: DVec2,
    /// Where it is held now.
    place: DVec2,
    /// The button is up, and the grip lasts only until its last place is sent.
    is_released: bool,
}

impl Grip {
    fn anchor(self) -> Point {
        point_at(self.place - self.offset)
    }
}

fn reach(mut hand: ResMut<Hand>, pointer: Res<Pointer>, things: Things) {
    if let Some(place) = pointer.grabbed {
        hand.thing = things.at(place);
        let anchor = hand.thing.and_then(|thing| things.anchor(thing));
        hand.grip = anchor.map(|anchor| Grip { offset: place - anchor, place, is_released: false });
    }
    // Held within the room, a thing cannot be lost outside it.
    match (&mut hand.grip, pointer.dragged_to) {
        (Some(grip), Some(place)) => grip.place = within(things.room.bounds(), place),
        (Some(grip), None) => grip.is_released = true,
        (None, Some(_)) => {}
        (None, None) => hand.thing = pointer.clicked.or(pointer.hover).and_then(|it| things.at(it)),
    }
    if hand.thing.is_some_and(|thing| things.anchor(thing).is_none()) {
        *hand = Hand::default();
    }
}

/// Outlines the obstacle under the pointer. In a drag the outline is ahead of the world.
fn highlight(hand: Res<Hand>, obstacles: Query<&Obstacle>, canvas: Canvas, gui: Res<Gui>) {
    let Some(thing) = hand.thing else { return };
    let is_held = hand.grip.is_some();
    gui.context.set_cursor_icon(if is_held { CursorIcon::Grabbing } else { CursorIcon::Grab });
    let Thing::Obstacle(entity) = thing else { return };
    let Ok(obstacle) = obstacles.get(entity) else { return };
    let anchor = obstacle.bounds().min();
    let shift = place_of(hand.grip.map_or(anchor, Grip::anchor)) - place_of(anchor);
    let ink = if is_held { colour::TEXT } else { colour::lit(colour::OBSTACLE_EDGE, 3.0) };
    let outline = |ring: &[Point]| {
        canvas.line(closed(ring).map(|place| place + shift), (size::LINE, ink));
    };
    if obstacle.rings().map(<[Point]>::len).sum::<usize>() <= MOST_OUTLINED {
        obstacle.rings().for_each(outline);
    } else if is_held {
        outline(&obstacle.bounds().corners());
    }
}

fn click(
    hand: Res<Hand>,
    pointer: Res<Pointer>,
    mut selected: Single<(&RobotId, &Pose, &Steps, &mut Departure), With<Selected>>,
    others: Query<&RobotId, Without<Selected>>,
    mut commands: MessageWriter<Command>,
) {
    let Some(place) = pointer.clicked else { return };
    if let Some(Thing::Robot(entity)) = hand.thing
        && let Ok(&other) = others.get(entity)
    {
        commands.write(Command::Select(other));
        return;
    }
    let (id, pose, steps, departure) = &mut *selected;
    departure.0 = Pose::new(pose.position, steps.nearest(pose.angle));
    commands.write_batch([Command::Send(**id, Goal::near(point_at(place))), Command::Resume]);
}

fn pan(hand: Res<Hand>, pointer: Res<Pointer>, mut view: ResMut<View>) {
    if hand.thing.is_none() && pointer.dragged_to.is_some() {
        view.pan(pointer.dragged_by);
    }
}

fn drag_obstacle(
    mut hand: ResMut<Hand>,
    obstacles: Query<(&ObstacleId, &Obstacle)>,
    settled: Res<Settled>,
    mut commands: MessageWriter<Command>,
) {
    let (Some(Thing::Obstacle(entity)), Some(grip)) = (hand.thing, hand.grip) else { return };
    let Ok((&id, obstacle)) = obstacles.get(entity) else { return };
    let from = obstacle.bounds().min();
    if (settled.0 || grip.is_released) && grip.anchor() != from {
        commands.write(Command::MoveObstacle(id, grip.anchor() - from));
    }
    hand.grip.take_if(|grip| grip.is_released);
}

/// The robot slides along the grown walls, wherever the pointer goes. Then it waits to be started.
fn drag_robot(
    mut hand: ResMut<Hand>,
    mut robots: Query<(&RobotId, &Pose, &Steps, &mut Departure, Has<Selected>)>,
    space: Res<Derived<ConfigurationSpace>>,
    mut commands: MessageWriter<Command>,
) {
    let (Some(Thing::Robot(entity)), Some(grip)) = (hand.thing, hand.grip) else { return };
    hand.grip.take_if(|grip| grip.is_released);
    let Ok((&id, &pose, steps, mut departure, is_selected)) = robots.get_mut(entity) else {
        return;
    };
    if !is_selected {
        commands.write(Command::Select(id));
    } else if let Some(free) = space.current().and_then(|space| space.nearest_free(grip.anchor()))
        && free != pose.position
    {
        departure.0 = Pose::new(free, steps.nearest(pose.angle));
        commands.write_batch([Command::Pause, Command::Place(id, departure.0)]);
    }
}
