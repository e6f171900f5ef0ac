//! Where a player's own levels are: a folder for them, and a list of the files that were last used.

use std::fs;
use std::path::{Path, PathBuf};

use super::Autosave;
use crate::formats;

const MOST_RECENT: usize = 24;

/// In the game's data folder.
#[derive(Clone, Debug)]
pub(crate) struct Shelf(pub PathBuf);

impl Shelf {
    /// Where a new level goes unless its designer chooses otherwise.
    pub fn folder(&self) -> PathBuf {
        self.0.join("levels")
    }

    pub fn autosave(&self) -> Autosave {
        Autosave::new(self.0.join("autosave"))
    }

    /// Those that are still there, from the last one used.
    pub fn recent(&self) -> Vec<PathBuf> {
        let list = fs::read_to_string(self.list()).unwrap_or_default();
        list.lines().map(PathBuf::from).filter(|path| path.is_file()).collect()
    }

    /// The list is only a convenience, so a failure to write it is not worth a message.
    pub fn remember(&self, path: &Path) {
        let others = self.recent().into_iter().filter(|other| other != path);
        let paths = [path.to_owned()].into_iter().chain(others).take(MOST_RECENT);
        let list: String = paths.filter_map(|path| Some(format!("{}\n", path.to_str()?))).collect();
        _ = fs::create_dir_all(&self.0);
        _ = formats::save_text(self.list(), &list);
    }

    /// The levels that were last used, wherever they lie, and then the others of the folder.
    pub fn own_levels(&self) -> Vec<PathBuf> {
        let mut levels = self.recent();
        levels.retain(|path| formats::is_level_file(path));
        let real = |path: &PathBuf| path.canonicalize().ok();
        let known: Vec<_> = levels.iter().map(real).collect();
        levels
            .extend(levels_in(&self.folder()).into_iter().filter(|it| !known.contains(&real(it))));
        levels
    }

    fn list(&self) -> PathBuf {
        self.0.join("recent.txt")
    }
}

/// By name.
pub(super) fn levels_in(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    let mut levels: Vec<_> =
        paths.filter(|it| formats::is_level_file(it) && it.is_file()).collect();
    levels.sort();
    levels
}
