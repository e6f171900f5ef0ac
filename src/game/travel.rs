//! Going from screen to screen, and from level to level.

use bevy::prelude::*;

use super::Screen;
use super::save::Progress;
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
    Sandbox,
    Level(Stop),
    /// On to the level after this one, solved or not; after the last, to the map.
    Next,
    /// A puzzle from a file.
    Visit(Box<Level>),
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
}

impl Whereabouts {
    pub fn caption(&self) -> String {
        self.stop.map_or("Puzzle".to_owned(), |stop| {
            format!(
                "{} · {} of {}",
                stop.chapter().title,
                stop.index + 1,
                stop.chapter().levels.len()
            )
        })
    }

    pub fn has_next(&self) -> bool {
        self.stop.and_then(Stop::next).is_some()
    }
}

fn travel(
    mut wishes: MessageReader<Travel>,
    mut whereabouts: ResMut<Whereabouts>,
    mut progress: ResMut<Progress>,
    mut screen: ResMut<NextState<Screen>>,
    mut commands: MessageWriter<Command>,
) {
    let Some(wish) = wishes.read().last() else { return };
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
        (Some(level), _) => {
            progress.reach(level);
            commands.write_batch([Command::Begin(level.clone()), Command::Resume]);
            Screen::Puzzle
        }
        (None, Travel::Title) => Screen::Title,
        (None, Travel::Sandbox) => Screen::Sandbox,
        (None, _) => Screen::Map,
    });
}
