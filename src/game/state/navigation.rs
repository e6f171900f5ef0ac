//! Going from screen to screen, and from level to level.

use bevy::prelude::*;

use super::Progress;
use crate::game::base::{Ambience, Redraw, Screen};
use crate::lessons::{Input, Lesson};
use crate::level::{Answer, Chapter, Level, campaign};
use crate::sim::{Command, Play, SimSystems};

pub(super) fn plugin(app: &mut App) {
    app.add_message::<Navigate>().init_resource::<Navigation>();
    app.add_systems(Last, navigate.before(SimSystems::Apply));
    app.add_systems(Update, choose_music.run_if(state_changed::<Screen>));
}

#[derive(Message, Clone, Debug)]
pub(crate) enum Navigate {
    Title,
    Map,
    OwnLevels,
    Sandbox,
    Editor,
    Level(CampaignIndex),
    /// On to the level after this one, solved or not; after the last, to the map. After a visit, back.
    Next,
    Ending(Ending),
    /// A level from a file or from the editor: its puzzle, or else the sandbox.
    Visit(Box<Level>),
    Lab,
    /// With no input, on its own example.
    Lesson(&'static Lesson, Option<Input>),
    /// The lesson behind a level, on that level's room.
    Why {
        lesson: &'static Lesson,
        level: Box<Level>,
        /// The winning answer. The lesson shows it, and the way back leads to its results.
        answer: Option<Answer>,
    },
    /// From such a lesson, back to its level.
    Return,
}

/// A level of the campaign, by its indices.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct CampaignIndex {
    pub chapter: usize,
    pub index: usize,
}

impl CampaignIndex {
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
        Self::all().skip_while(|&entry| entry != self).nth(1)
    }
}

#[derive(Resource, Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ending {
    /// By its index.
    Chapter(usize),
    Game,
}

/// What the sandbox opens with.
#[derive(Resource)]
pub(crate) struct SandboxLevel(pub Level);

pub(crate) fn sandbox_room() -> Level {
    Level::from_ron(include_str!("../../../levels/sandbox.ron"))
        .expect("the built-in room is valid")
}

/// Which level of the campaign is being played, if any.
#[derive(Resource, Default)]
pub(crate) struct Navigation {
    pub level: Option<CampaignIndex>,
    /// The screen that a visit returns to.
    host: Option<Screen>,
    /// While a lesson explains a level: the way back to that, its host, and the answer.
    explained: Option<(Navigate, Option<Screen>, Option<Answer>)>,
}

impl Navigation {
    pub fn caption(&self) -> String {
        let outside = if self.is_playtest() { "Playtest" } else { "Puzzle" };
        self.level.map_or(outside.to_owned(), |entry| {
            format!(
                "{} · {} of {}",
                entry.chapter().place,
                entry.index + 1,
                entry.chapter().levels.len()
            )
        })
    }

    pub fn is_playtest(&self) -> bool {
        self.host == Some(Screen::Editor)
    }

    pub fn has_next(&self) -> bool {
        self.level.and_then(CampaignIndex::next).is_some()
    }
}

fn navigate(
    mut requests: MessageReader<Navigate>,
    mut navigation: ResMut<Navigation>,
    mut progress: ResMut<Progress>,
    (here, mut screen): (Res<State<Screen>>, ResMut<NextState<Screen>>),
    (mut world, mut redraw): (Commands, ResMut<Redraw>),
    mut commands: MessageWriter<Command>,
) {
    let Some(request) = requests.read().last() else { return };
    redraw.request();
    let explained = navigation.explained.take();
    if let Navigate::Why { level, answer, .. } = request {
        let back = navigation.level.map_or(Navigate::Visit(level.clone()), Navigate::Level);
        navigation.explained = explained.clone().or(Some((back, navigation.host, answer.clone())));
    }
    let explained = explained.filter(|_| matches!(request, Navigate::Return));
    let request = explained.as_ref().map_or(request, |(back, ..)| back);
    let is_host =
        matches!((request, **here), (Navigate::Visit(_), Screen::Editor | Screen::OwnLevels));
    let host = std::mem::replace(
        &mut navigation.host,
        explained.as_ref().map_or(is_host.then_some(**here), |&(_, host, _)| host),
    );
    navigation.level = match request {
        Navigate::Level(entry) => Some(*entry),
        Navigate::Next => navigation.level.and_then(CampaignIndex::next),
        _ => None,
    };
    let level = if let Navigate::Visit(level) = request {
        Some(&**level)
    } else {
        navigation.level.map(CampaignIndex::level)
    };
    screen.set(match (level, request) {
        (Some(level), _) if level.puzzle.is_none() => {
            world.insert_resource(SandboxLevel(level.clone()));
            Screen::Sandbox
        }
        (Some(level), _) => {
            progress.reach(level);
            commands.write_batch([Command::Begin(level.clone()), Command::Resume]);
            let answer = explained.as_ref().and_then(|it| it.2.clone());
            commands.write_batch(
                answer
                    .into_iter()
                    .flat_map(|it| [Play::Adopt(it), Play::Arrive])
                    .map(Command::Play),
            );
            Screen::Puzzle
        }
        (None, Navigate::Title) => Screen::Title,
        (None, Navigate::Sandbox) => {
            world.insert_resource(SandboxLevel(sandbox_room()));
            Screen::Sandbox
        }
        (None, &Navigate::Ending(ending)) => {
            world.insert_resource(ending);
            Screen::Ending
        }
        (None, Navigate::Editor) => Screen::Editor,
        (None, Navigate::OwnLevels) => Screen::OwnLevels,
        (None, Navigate::Next) => host.unwrap_or(Screen::Map),
        (None, Navigate::Lab) => Screen::Lab,
        (None, Navigate::Lesson(..) | Navigate::Why { .. }) => Screen::Lesson,
        (None, _) => Screen::Map,
    });
}

/// A chapter's music plays on through its ending.
fn choose_music(
    navigation: Res<Navigation>,
    screen: Res<State<Screen>>,
    mut ambience: ResMut<Ambience>,
) {
    if *screen != Screen::Ending {
        ambience.chapter = navigation.level.map(|entry| entry.chapter);
    }
}
