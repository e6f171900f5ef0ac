//! Has the world show the valid part of the document, so that the scene and the lenses draw it.

use std::sync::Arc;

use bevy::prelude::*;
use rayon::prelude::*;

use super::schedule::EditorSystems;
use super::state::Editor;
use crate::editing::Item;
use crate::game::base::{KeyedTask, Redraw, ScopedState, Screen, colour};
use crate::game::lenses::Lenses;
use crate::geometry::Rect;
use crate::level::{Draft, Lens, Level, Mission};
use crate::planning::{Obstacle, Pose, Robot, Shape};
use crate::sim::{Command, Refusal, RobotId, Selected};

pub(super) fn plugin(app: &mut App) {
    app.insert_resource(LastLenses(vec![Lens::GrownWalls]))
        .add_to_screen::<Preview>(Screen::Editor);
    app.add_systems(OnEnter(Screen::Editor), restore_lenses);
    let follow = (report_refusals, number_robots, follow_document, select_robot, remember_lenses);
    app.add_systems(Update, follow.chain().in_set(EditorSystems::Follow));
}

#[derive(Component, Default)]
pub(super) struct Preview {
    /// A large outline takes too long to check for a frame to wait.
    checking: KeyedTask<ValidParts>,
    pub shown: Option<ValidParts>,
}

/// A robot's index in the document.
#[derive(Component, Clone, Copy, PartialEq)]
pub(super) struct DocumentIndex(pub usize);

/// Those that were on when the editor was last shown.
#[derive(Resource)]
struct LastLenses(Vec<Lens>);

pub(super) struct ValidParts {
    bounds: Rect,
    /// The crates too.
    obstacles: Vec<Obstacle>,
    pub robots: Vec<Mission>,
    /// Of those robots, in the document.
    indices: Vec<usize>,
    /// What the world cannot show.
    pub invalid: Vec<Item>,
    /// What the backdrop hides in part.
    pub overhanging: Vec<Item>,
}

impl ValidParts {
    fn of(draft: &Draft) -> Self {
        let bounds = draft.bounds;
        let mut parts = Self {
            bounds,
            obstacles: vec![],
            robots: vec![],
            indices: vec![],
            invalid: vec![],
            overhanging: vec![],
        };
        let checked: Vec<_> = draft.obstacles.par_iter().map(|it| it.check()).collect();
        for (item, checked) in (0..).map(Item::Obstacle).zip(checked) {
            let Ok(obstacle) = checked else {
                parts.invalid.push(item);
                continue;
            };
            parts.overhanging.extend((bounds.union(obstacle.bounds()) != bounds).then_some(item));
            parts.obstacles.push(obstacle);
        }
        let crates =
            draft.crates().iter().map(|one| Shape::Polygon(one.piece.corners_at(one.home)));
        parts.obstacles.extend(crates.flat_map(Obstacle::new));
        for (index, robot) in draft.robots.iter().enumerate() {
            let Ok(mission) = robot.check() else {
                parts.invalid.push(Item::Robot(index));
                continue;
            };
            parts.robots.push(mission);
            parts.indices.push(index);
        }
        parts
    }
}

fn restore_lenses(last: Res<LastLenses>, mut commands: Commands) {
    commands.spawn((Lenses::showing(last.0.clone()), DespawnOnExit(Screen::Editor)));
}

fn remember_lenses(lenses: Single<&Lenses>, mut last: ResMut<LastLenses>) {
    last.0 = lenses.switched_on();
}

/// Changes only what differs from the world, so that nothing flickers. Robots get no errand: the
/// analysis plans for them.
fn follow_document(
    editor: Res<Editor>,
    mut preview: Single<&mut Preview>,
    robots: Query<(&RobotId, &Robot, &Pose)>,
    mut redraw: ResMut<Redraw>,
    mut commands: MessageWriter<Command>,
) {
    let draft = Arc::clone(editor.document.draft());
    if preview.checking.ask(editor.document.revision(), move || ValidParts::of(&draft)) {
        redraw.request();
    }
    let Some(new) = preview.checking.take(&mut redraw) else { return };
    let is_first = preview.shown.is_none();
    if is_first {
        commands.write_batch([Command::Load(Level::new("", new.bounds)), Command::Resume]);
    }
    commands.write(Command::SetRoom(new.bounds, new.obstacles.clone()));

    let mut present = robots.iter().sort::<&RobotId>().filter(|_| !is_first);
    for Mission { robot, trip, .. } in &new.robots {
        match present.next() {
            None => _ = commands.write(Command::AddRobot(robot.clone(), trip.start)),
            Some((_, old, &pose)) if (old, pose) == (robot, trip.start) => {}
            Some((&id, ..)) => {
                _ = commands.write_batch([
                    Command::ChangeRobot(id, robot.clone()),
                    Command::Place(id, trip.start),
                ])
            }
        }
    }
    commands.write_batch(present.map(|(&id, ..)| Command::RemoveRobot(id)));
    preview.shown = Some(new);
}

/// The world holds the valid robots in the document's order.
fn number_robots(
    robots: Query<(Entity, &RobotId, Option<&DocumentIndex>)>,
    preview: Single<&Preview>,
    mut commands: Commands,
) {
    let indices = preview.shown.iter().flat_map(|shown| &shown.indices);
    for ((entity, _, old), &index) in robots.iter().sort::<&RobotId>().zip(indices) {
        if old != Some(&DocumentIndex(index)) {
            commands.entity(entity).insert(DocumentIndex(index));
        }
    }
}

fn select_robot(
    robots: Query<(&RobotId, &DocumentIndex), Without<Selected>>,
    editor: Res<Editor>,
    mut commands: MessageWriter<Command>,
) {
    let wanted = robots.iter().find(|(_, index)| index.0 == editor.robot);
    commands.write_batch(wanted.map(|(&id, _)| Command::Select(id)));
}

/// The picture then differs from the document, which the designer has to know.
fn report_refusals(
    mut refusals: MessageReader<Refusal>,
    preview: Single<&Preview>,
    mut editor: ResMut<Editor>,
) {
    if let Some(refusal) = refusals.read().last().filter(|_| preview.shown.is_some()) {
        editor.say(format!("Not all of the level can be shown: {refusal}."), colour::BLOCKED);
    }
}
