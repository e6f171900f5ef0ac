//! Going from screen to screen, and from level to level.

use bevy::prelude::*;

use super::Screen;
use super::sandbox::{Opening, built_in_room};
use super::save::Progress;
use crate::lessons::{Input, Lesson};
use crate::level::{Chapter, Level, campaign};
use crate::sim::Command;

pub(super) fn plugin(app: &mut App) {
    app.add_message::<Travel>().init_resource::<Whereabouts>();
    app.add_systems(PreUpdate, travel);
}

#[derive(Message, Clone, Debug)]
pub(super) enum Travel {
    Title,
    Map,
    OwnLevels,
    Sandbox,
    Editor,
    Level(Stop),
    /// On to the level after this one, solved or not; after the last, to the map. After a visit, back.
    Next,
    /// A level from a file or from the editor: its puzzle, or else the sandbox.
    Visit(Box<Level>),
    Lab,
    /// With no input, on its own example.
    Lesson(&'static Lesson, Option<Input>),
}

/// A level of the campaign, by its places in the lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Stop {
    pub chapter: usize,
    pub index: usize,
}

impl Stop {
    /// In the order of play.
    pub fn all() -> impl Iterator<Item = Self> {
        let chapters = campaign().iter().enumerate();
        chapters.flat_map(|(chapter, it)| {
            (0..it.levels.len()).map(move |index| Self { chapter, index })
        })
    }

    pub fn chapter(self) -> &'static Chapter {
        &campaign()[self.chapter]
    }

    pub fn level(self) -> &'static Level {
        &self.chapter().levels[self.index].level
    }

    fn next(self) -> Option<Self> {
        Self::all().skip_while(|&stop| stop != self).nth(1)
    }
}

/// Which level of the campaign is being played, if any.
#[derive(Resource, Default)]
pub(super) struct Whereabouts {
    pub stop: Option<Stop>,
    /// The screen that a visit returns to.
    host: Option<Screen>,
}

impl Whereabouts {
    pub fn caption(&self) -> String {
        let outside = if self.is_playtest() { "Playtest" } else { "Puzzle" };
        self.stop.map_or(outside.to_owned(), |stop| {
            format!(
                "{} · {} of {}",
                stop.chapter().title,
                stop.index + 1,
                stop.chapter().levels.len()
            )
        })
    }

    pub fn is_playtest(&self) -> bool {
        self.host == Some(Screen::Editor)
    }

    pub fn has_next(&self) -> bool {
        self.stop.and_then(Stop::next).is_some()
    }
}

fn travel(
    mut wishes: MessageReader<Travel>,
    mut whereabouts: ResMut<Whereabouts>,
    mut progress: ResMut<Progress>,
    (here, mut screen): (Res<State<Screen>>, ResMut<NextState<Screen>>),
    mut world: Commands,
    mut commands: MessageWriter<Command>,
) {
    let Some(wish) = wishes.read().last() else { return };
    let is_host = matches!((wish, **here), (Travel::Visit(_), Screen::Editor | Screen::OwnLevels));
    let host = std::mem::replace(&mut whereabouts.host, is_host.then_some(**here));
    whereabouts.stop = match wish {
        Travel::Level(stop) => Some(*stop),
        Travel::Next => whereabouts.stop.and_then(Stop::next),
        _ => None,
    };
    let level = if let Travel::Visit(level) = wish {
        Some(&**level)
    } else {
        whereabouts.stop.map(Stop::level)
    };
    screen.set(match (level, wish) {
        (Some(level), _) if level.puzzle.is_none() => {
            world.insert_resource(Opening::new(level.clone()));
            Screen::Sandbox
        }
        (Some(level), _) => {
            progress.reach(level);
            commands.write_batch([Command::Begin(level.clone()), Command::Resume]);
            Screen::Puzzle
        }
        (None, Travel::Title) => Screen::Title,
        (None, Travel::Sandbox) => {
            world.insert_resource(Opening::new(built_in_room()));
            Screen::Sandbox
        }
        (None, Travel::Editor) => Screen::Editor,
        (None, Travel::OwnLevels) => Screen::OwnLevels,
        (None, Travel::Next) => host.unwrap_or(Screen::Map),
        (None, Travel::Lab) => Screen::Lab,
        (None, Travel::Lesson(..)) => Screen::Lesson,
        (None, _) => Screen::Map,
    });
}
