//! Has the world show the valid part of the document, so that the scene and the lenses draw it.

use std::sync::Arc;

use bevy::prelude::*;
use rayon::prelude::*;

use super::{Editor, EditorSystems};
use crate::editing::Item;
use crate::game::Screen;
use crate::game::background::Background;
use crate::game::lenses::{Lens, Lenses};
use crate::game::pacing::Pace;
use crate::game::scene::Swelling;
use crate::geometry::Rect;
use crate::level::{Draft, Level, Mission};
use crate::planning::{Obstacle, Shape};
use crate::sim::{Command, ObstacleId, RobotId, Selected};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Staging>();
    app.add_systems(OnEnter(Screen::Editor), open);
    app.add_systems(OnExit(Screen::Editor), remember_lenses);
    app.add_systems(Update, (follow_document, select_robot).chain().in_set(EditorSystems::Follow));
}

/// With more changed obstacles than this, loading all anew is the quicker way.
const FEW: usize = 16;

#[derive(Resource, Default)]
pub(super) struct Staging {
    /// A large outline takes too long to check for a frame to wait.
    checking: Background<Scenery>,
    pub shown: Option<Scenery>,
    /// Of the shown obstacles, and the one that the next will get.
    ids: (Vec<ObstacleId>, u32),
    /// Those that were on when the editor was last left.
    lenses: Option<Vec<Lens>>,
}

pub(super) struct Scenery {
    bounds: Rect,
    /// The crates too.
    obstacles: Vec<Obstacle>,
    /// In the order of their ids, each with its place in the document.
    robots: Vec<(usize, Mission)>,
    /// What the world cannot show.
    pub invalid: Vec<Item>,
    /// What the backdrop hides in part.
    pub overhanging: Vec<Item>,
}

impl Scenery {
    fn of(draft: &Draft) -> Self {
        let (bounds, none) = (draft.bounds, Vec::new);
        let mut scenery = Self {
            bounds,
            obstacles: vec![],
            robots: vec![],
            invalid: none(),
            overhanging: none(),
        };
        let checked: Vec<_> = draft.obstacles.par_iter().map(|it| it.check()).collect();
        for (item, checked) in (0..).map(Item::Obstacle).zip(checked) {
            let Ok(obstacle) = checked else {
                scenery.invalid.push(item);
                continue;
            };
            scenery.overhanging.extend((bounds.union(obstacle.bounds()) != bounds).then_some(item));
            scenery.obstacles.push(obstacle);
        }
        let crates =
            draft.crates().iter().map(|one| Shape::Polygon(one.piece.corners_at(one.home)));
        scenery.obstacles.extend(crates.flat_map(Obstacle::new));
        for (index, robot) in draft.robots.iter().enumerate() {
            match robot.check() {
                Ok(mission) => scenery.robots.push((index, mission)),
                Err(_) => scenery.invalid.push(Item::Robot(index)),
            }
        }
        scenery
    }
}

impl Staging {
    /// A robot's place in the document.
    pub fn index_of(&self, RobotId(id): RobotId) -> Option<usize> {
        Some(self.shown.as_ref()?.robots.get(id as usize)?.0)
    }

    /// Robots get no errand: the analysis plans for them.
    fn load(&mut self, new: &Scenery) -> Vec<Command> {
        let count = new.obstacles.len() as u32;
        self.ids = ((0..count).map(ObstacleId).collect(), count);
        let level = Level { obstacles: new.obstacles.clone(), ..Level::new("", new.bounds) };
        let add = |(_, it): &(usize, Mission)| Command::AddRobot(it.robot.clone(), it.trip.start);
        [Command::Load(level), Command::Resume]
            .into_iter()
            .chain(new.robots.iter().map(add))
            .collect()
    }

    /// Changes only what differs, so that the robots keep their looks and nothing flickers.
    fn patch(&mut self, old: &Scenery, new: &Scenery) -> Option<Vec<Command>> {
        let census = |it: &Scenery| (it.bounds, it.obstacles.len(), it.robots.len());
        let differs = |&index: &usize| old.obstacles.get(index) != new.obstacles.get(index);
        let changed: Vec<_> = (0..new.obstacles.len()).filter(differs).take(FEW + 1).collect();
        if census(old) != census(new) || changed.len() > FEW {
            return None;
        }
        let ((ids, next), mut commands) = (&mut self.ids, Vec::new());
        for index in changed {
            commands.push(Command::RemoveObstacle(std::mem::replace(
                &mut ids[index],
                ObstacleId(*next),
            )));
            commands.push(Command::AddObstacle(new.obstacles[index].clone()));
            *next += 1;
        }
        for (id, ((_, old), (_, new))) in (0..).map(RobotId).zip(old.robots.iter().zip(&new.robots))
        {
            if (&old.robot, old.trip.start) != (&new.robot, new.trip.start) {
                commands.push(Command::ChangeRobot(id, new.robot.clone()));
                commands.push(Command::Place(id, new.trip.start));
            }
        }
        Some(commands)
    }
}

fn open(mut staging: ResMut<Staging>, mut lenses: ResMut<Lenses>, mut swelling: ResMut<Swelling>) {
    lenses.show_only(staging.lenses.as_deref().unwrap_or(&[Lens::GrownWalls]));
    (*staging, *swelling) = default();
}

fn remember_lenses(mut staging: ResMut<Staging>, lenses: Res<Lenses>) {
    staging.lenses = Some(lenses.switched_on());
}

fn follow_document(
    editor: Res<Editor>,
    mut staging: ResMut<Staging>,
    mut pace: ResMut<Pace>,
    mut commands: MessageWriter<Command>,
) {
    let draft = Arc::clone(editor.document.draft());
    if staging.checking.ask(editor.document.revision(), move || Scenery::of(&draft)) {
        pace.stay_awake();
    }
    let Some(new) = staging.checking.take(&mut pace) else { return };
    let patch = staging.shown.take().and_then(|old| staging.patch(&old, &new));
    commands.write_batch(patch.unwrap_or_else(|| staging.load(&new)));
    staging.shown = Some(new);
}

fn select_robot(
    robots: Query<&RobotId, Without<Selected>>,
    editor: Res<Editor>,
    staging: Res<Staging>,
    mut commands: MessageWriter<Command>,
) {
    let wanted = robots.iter().find(|&&id| staging.index_of(id) == Some(editor.robot));
    commands.write_batch(wanted.copied().map(Command::Select));
}
