//! The game's data folder: the save, the player's own levels, and the list of recent files.

use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use bevy::prelude::*;

use crate::formats::{self, FileError};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<DataFolder>();
}

const MOST_RECENT: usize = 24;

/// `None` for a user who has no home.
#[derive(Resource, Clone, Debug)]
pub(crate) struct DataFolder(pub Option<PathBuf>);

impl Default for DataFolder {
    fn default() -> Self {
        let folders = directories::ProjectDirs::from("", "", "wiggle-room");
        Self(folders.map(|it| it.data_dir().to_owned()))
    }
}

impl DataFolder {
    pub fn path(&self, name: &str) -> Option<PathBuf> {
        self.0.as_ref().map(|folder| folder.join(name))
    }

    /// Where a new level goes unless its designer chooses otherwise.
    pub fn levels(&self) -> Option<PathBuf> {
        self.path("levels")
    }

    /// Those that are still there, from the last one used.
    pub fn recent(&self) -> Vec<PathBuf> {
        let list = self.recent_list().and_then(|path| fs::read_to_string(path).ok());
        list.unwrap_or_default().lines().map(PathBuf::from).filter(|path| path.is_file()).collect()
    }

    /// The list is only a convenience, so a failure to write it is not worth a message.
    pub fn remember(&self, path: &Path) {
        let others = self.recent().into_iter().filter(|other| other != path);
        let paths = [path.to_owned()].into_iter().chain(others).take(MOST_RECENT);
        let list: String = paths.filter_map(|path| Some(format!("{}\n", path.to_str()?))).collect();
        _ = self.recent_list().map(|path| write(&path, &list));
    }

    /// The levels that were last used, wherever they lie, and then the others of the folder.
    pub fn own_levels(&self) -> Vec<PathBuf> {
        let mut levels = self.recent();
        levels.retain(|path| formats::is_level_file(path));
        let real = |path: &PathBuf| path.canonicalize().ok();
        let known: Vec<_> = levels.iter().map(real).collect();
        let in_folder = self.levels().into_iter().flat_map(|folder| levels_in(&folder));
        levels.extend(in_folder.filter(|it| !known.contains(&real(it))));
        levels
    }

    fn recent_list(&self) -> Option<PathBuf> {
        self.path("recent.txt")
    }
}

/// `None` if there is no such file.
pub(crate) fn read(path: &Path) -> Option<Result<String, FileError>> {
    path.exists().then(|| formats::read_text(path))
}

/// Replaces the file in one step, and makes its folder if need be.
pub(crate) fn write(path: &Path, text: &str) -> io::Result<()> {
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    formats::save_text(path, text).map_err(|error| io::Error::other(error.cause()))
}

/// Gives a damaged file a name that is not taken, and returns that.
pub(crate) fn set_aside(path: &Path) -> io::Result<PathBuf> {
    let mut names = (1..=u16::MAX).map(|nth| path.with_extension(format!("damaged-{nth}.ron")));
    let aside = names.find(|name| !name.exists()).ok_or(ErrorKind::AlreadyExists)?;
    fs::rename(path, &aside).map(|()| aside)
}

/// By name.
pub(super) fn levels_in(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    let mut levels: Vec<_> =
        paths.filter(|it| formats::is_level_file(it) && it.is_file()).collect();
    levels.sort();
    levels
}

/// Keeps a picture under a name that is not taken, in the user's folder of pictures if there is one.
pub(crate) fn save_picture(data: &DataFolder, name: &str, bytes: &[u8]) -> io::Result<PathBuf> {
    let user = directories::UserDirs::new().filter(|_| !cfg!(test));
    let pictures =
        user.and_then(|it| it.picture_dir().map(Path::to_owned)).filter(|it| it.is_dir());
    let folder = pictures.map(|it| it.join("Wiggle Room")).or(data.path("replays"));
    let folder = folder.ok_or(ErrorKind::NotFound)?;
    fs::create_dir_all(&folder)?;
    let mut draft = tempfile::Builder::new().make_in(&folder, |path| fs::File::create_new(path))?;
    io::Write::write_all(&mut draft, bytes)?;
    let stem = file_stem(name);
    let numbered = (2..=u16::MAX).map(|nth| format!("{stem}-{nth}"));
    let mut paths = [stem.clone()].into_iter().chain(numbered).map(|it| folder.join(it + ".gif"));
    let path = paths.find(|it| !it.exists()).ok_or(ErrorKind::AlreadyExists)?;
    draft.persist_noclobber(&path)?;
    Ok(path)
}

/// Keeps a level and a scenario under a name that is not taken, and returns the scenario's path. Their
/// texts are made from the name of the level's file.
pub(crate) fn save_scenario(
    data: &DataFolder,
    name: &str,
    texts: impl FnOnce(&str) -> io::Result<[String; 2]>,
) -> io::Result<PathBuf> {
    let (folder, stem) = (data.path("scenarios").ok_or(ErrorKind::NotFound)?, file_stem(name));
    let mut pairs =
        (1..=u16::MAX).map(|nth| ["ron", "test.ron"].map(|it| format!("{stem}-{nth}.{it}")));
    let names = pairs.find(|names| names.iter().all(|it| !folder.join(it).exists()));
    let [level, scenario] = names.ok_or(ErrorKind::AlreadyExists)?;
    let [level_text, scenario_text] = texts(&level)?;
    write(&folder.join(level), &level_text)?;
    write(&folder.join(&scenario), &scenario_text).map(|()| folder.join(scenario))
}

/// A level's name in letters that any file system takes.
pub(super) fn file_stem(level_name: &str) -> String {
    let words = level_name.split(|it: char| !it.is_alphanumeric()).filter(|word| !word.is_empty());
    let stem = words.take(8).collect::<Vec<_>>().join("-").to_lowercase();
    if stem.is_empty() { "level".to_owned() } else { stem.chars().take(60).collect() }
}
