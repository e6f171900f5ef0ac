//! The save file. It is replaced in one step, and never while it holds something that was not read.

use std::io;
use std::path::{Path, PathBuf};

use bevy::prelude::Resource;
use serde::{Deserialize, Serialize};

use super::{Progress, Settings};
use crate::game::platform::storage::{self, DataFolder};

const NAME: &str = "save.ron";
/// The newest version of the format. Version 2 adds badges and volumes, which default when absent.
const VERSION: u64 = 2;

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Save {
    pub(super) progress: Progress,
    pub(super) settings: Settings,
}

#[derive(Deserialize, Serialize)]
#[serde(rename = "Save", deny_unknown_fields)]
struct SaveFile {
    version: u64,
    settings: Settings,
    progress: Progress,
}

/// A newer file may say anything besides.
#[derive(Deserialize)]
#[serde(rename = "Save")]
struct Header {
    version: u64,
}

/// Something that the player should be told.
type Notice = Option<String>;

#[derive(Resource)]
pub(super) struct Store {
    /// `None` once it is known that nothing may be written.
    folder: Option<PathBuf>,
    /// What the game had when it last read or wrote.
    known: Save,
    /// A failure is told once, though each change tries again.
    is_failing: bool,
}

impl Store {
    pub(super) fn open(data: &DataFolder) -> (Self, Save, Notice) {
        let mut store = Self { folder: data.0.clone(), known: Save::default(), is_failing: false };
        let (save, notice) = store.read();
        store.known = save.clone();
        let homeless =
            || "There is no data folder for this user, so progress will not be kept.".to_owned();
        (store, save, notice.or(data.0.is_none().then(homeless)))
    }

    /// Does nothing if nothing has changed.
    pub(super) fn write(&mut self, save: Save) -> Notice {
        if save == self.known {
            return None;
        }
        let (on_disk, notice) = self.read();
        let Some(folder) = &self.folder else { return notice };
        let mut progress = save.progress.clone();
        progress.merge(on_disk.progress, &self.known.progress);
        let written = replace(
            &folder.join(NAME),
            &SaveFile { version: VERSION, settings: save.settings, progress },
        );
        let was_failing = std::mem::replace(&mut self.is_failing, written.is_err());
        match written {
            Ok(()) => self.known = save,
            Err(_) if was_failing => {}
            Err(error) => {
                return Some(format!(
                    "Progress cannot be saved in {}: {error}. You can play on, and the game will try again.",
                    folder.display()
                ));
            }
        }
        notice
    }

    fn read(&mut self) -> (Save, Notice) {
        let Some(path) = self.folder.as_ref().map(|folder| folder.join(NAME)) else {
            return Default::default();
        };
        let Some(text) = storage::read(&path) else { return Default::default() };
        let left_alone =
            |why: String| format!("{why} It is left as it is, and progress will not be kept.");
        let outcome = match text {
            Err(error) => Err(left_alone(format!("The save cannot be opened: {error}."))),
            Ok(text)
                if ron::from_str::<Header>(&text).is_ok_and(|header| header.version > VERSION) =>
            {
                Err(left_alone(format!(
                    "The save {} is from a newer version of the game.",
                    path.display()
                )))
            }
            Ok(text) => match ron::from_str::<SaveFile>(&text) {
                Ok(SaveFile { settings, progress, .. }) => {
                    return (Save { progress, settings: settings.within_range() }, None);
                }
                Err(fault) => {
                    let damaged = format!(
                        "The save is damaged at line {}: {}.",
                        fault.span.end.line, fault.code
                    );
                    storage::set_aside(&path)
                        .map(|aside| {
                            format!("{damaged} It has been set aside as {}.", aside.display())
                        })
                        .map_err(|error| {
                            left_alone(format!("{damaged} It cannot be moved: {error}."))
                        })
                }
            },
        };
        self.folder.take_if(|_| outcome.is_err());
        (Save::default(), Some(outcome.unwrap_or_else(|notice| notice)))
    }
}

fn replace(path: &Path, file: &SaveFile) -> io::Result<()> {
    let layout = ron::ser::PrettyConfig::new().depth_limit(3);
    let text = ron::ser::to_string_pretty(file, layout).map_err(io::Error::other)?;
    storage::write(path, &(text + "\n"))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::platform::storage::DataFolder;
    use crate::game::state::progress::{Badge, Record};
    use crate::level::{Answer, campaign};

    const VERSION_1: &str = include_str!("../../../tests/fixtures/save-1.ron");

    const RELEASED: &str = include_str!("../../../tests/fixtures/released-save-1.ron");

    fn open(folder: &Path) -> (Store, Save, Notice) {
        Store::open(&DataFolder(Some(folder.to_owned())))
    }

    fn folder_with(text: &str) -> tempfile::TempDir {
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join(NAME), text).unwrap();
        folder
    }

    fn text_of(folder: &tempfile::TempDir, name: &str) -> String {
        std::fs::read_to_string(folder.path().join(name)).unwrap()
    }

    /// The same save, with a chapter's first level solved.
    fn with_win(mut save: Save, chapter: usize) -> Save {
        let puzzle = campaign()[chapter].levels[0].level.puzzle.as_ref().unwrap();
        save.progress.record(
            puzzle,
            Record { stars: 3, score: 1.5, answer: puzzle.solution.clone().unwrap() },
        );
        save.progress.award(&campaign()[chapter].levels[0].level, Badge::ALL[chapter]);
        save
    }

    #[test]
    fn a_save_of_version_1_opens_and_keeps_the_records_of_unknown_levels() {
        let folder = folder_with(VERSION_1);
        let (mut store, save, notice) = open(folder.path());
        assert_eq!((notice, save.settings.speed, save.settings.reduced_motion), (None, 2.0, true));
        let save = with_win(save, 0);
        assert_eq!(store.write(save.clone()), None);
        assert_eq!(open(folder.path()).1, save);
        assert!(
            ["a-way", "some-pieces", "an-outline"]
                .iter()
                .all(|id| text_of(&folder, NAME).contains(id))
        );
        assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    }

    #[test]
    fn a_save_of_the_released_game_opens_whole() {
        let folder = folder_with(RELEASED);
        let (_, save, notice) = open(folder.path());
        assert_eq!(notice, None);
        let levels = campaign().iter().flat_map(|chapter| &chapter.levels).map(|it| &it.level);
        let mut solved = 0;
        for (level, puzzle) in levels.map(|level| (level, level.puzzle.as_ref().unwrap())) {
            let Some(record) = save.progress.best(puzzle) else { continue };
            assert_eq!(puzzle.judge(level, &record.answer).stars(), record.stars, "{}", level.name);
            solved += 1;
        }
        assert!(solved > 0);
        assert_eq!(solved, RELEASED.matches("stars:").count());
    }

    #[test]
    fn of_two_windows_the_better_score_stays_when_the_stars_are_equal() {
        for (chapter, scores) in
            campaign().iter().flat_map(|it| [(it, [2.0, 3.0]), (it, [3.0, 2.0])])
        {
            let puzzle = chapter.levels[0].level.puzzle.as_ref().unwrap();
            let folder = tempfile::tempdir().unwrap();
            for (score, (mut store, mut save, _)) in scores.map(|it| (it, open(folder.path()))) {
                let answer = Answer::Moves(Vec::new());
                save.progress.record(puzzle, Record { stars: 3, score, answer });
                assert_eq!(store.write(save.clone()), None);
                // A later write of something else must not undo the merge.
                save.settings.next_speed();
                assert_eq!(store.write(save), None);
            }
            let best = if puzzle.kind().wants_more() { 3.0 } else { 2.0 };
            assert_eq!(open(folder.path()).1.progress.best(puzzle).unwrap().score, best);
        }
    }

    #[test]
    fn each_damaged_save_is_set_aside_whole() {
        let folder = folder_with("");
        for (nth, damaged) in (1..).zip([&VERSION_1[..200], "", "(version: 1, setings: ())"]) {
            std::fs::write(folder.path().join(NAME), damaged).unwrap();
            let (mut store, save, notice) = open(folder.path());
            assert!(notice.unwrap().contains("set aside"));
            assert_eq!(store.write(with_win(save, 0)), None);
            assert_eq!(text_of(&folder, &format!("save.damaged-{nth}.ron")), damaged);
        }
    }

    #[test]
    fn a_newer_save_is_left_alone() {
        let newer = "(medals: [1], version: 3)";
        let folder = folder_with(newer);
        let (mut store, save, notice) = open(folder.path());
        assert!(notice.unwrap().contains("newer"));
        store.write(with_win(save, 0));
        assert_eq!(text_of(&folder, NAME), newer);
    }

    #[test]
    fn two_windows_keep_each_others_wins() {
        let folder = tempfile::tempdir().unwrap();
        let windows = [0, 1].map(|chapter| (chapter, open(folder.path())));
        for (chapter, (mut store, save, _)) in windows {
            assert_eq!(store.write(with_win(save, chapter)), None);
        }
        assert_eq!(open(folder.path()).1, with_win(with_win(Save::default(), 0), 1));
    }

    #[test]
    fn a_folder_that_cannot_be_written_is_told_of_once_and_tried_again() {
        let parent = folder_with("");
        let (obstacle, folder) = (parent.path().join(NAME), parent.path().join(NAME).join("data"));
        let (mut store, save, _) = open(&folder);
        let save = with_win(save, 0);
        assert!(store.write(save.clone()).unwrap().contains("cannot be saved"));
        assert_eq!(store.write(save.clone()), None);
        std::fs::remove_file(obstacle).unwrap();
        store.write(save.clone());
        assert_eq!(open(&folder).1, save);
    }
}
