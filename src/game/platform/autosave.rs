//! Keeps unsaved work in a file of its own, and finds such files after a crash.
//!
//! Each editor has `NAME.ron`, an ordinary level, and `NAME.lock`, which names the file that the work
//! belongs to. It holds the lock for as long as it runs, so a pair that is not locked is an orphan.

use std::fs::{self, File};
use std::io::{self, Read, Seek, Write};
use std::path::{Path, PathBuf};

use super::documents::open_document;
use super::storage::{DataFolder, levels_in};
use crate::editing::Document;
use crate::formats::{self, LoadOptions};
use crate::level::Draft;

#[derive(Debug)]
struct Slot {
    lock: File,
    /// Of the level.
    path: PathBuf,
}

impl Slot {
    fn claim(path: PathBuf) -> io::Result<Self> {
        let mut options = File::options();
        let lock = options.read(true).write(true).create(true).open(path.with_extension("lock"))?;
        lock.try_lock()?;
        Ok(Self { lock, path })
    }

    /// What cannot be removed is offered once more, which loses nothing.
    fn remove(self) {
        _ = fs::remove_file(&self.path);
        drop(self.lock);
        _ = fs::remove_file(self.path.with_extension("lock"));
    }
}

#[derive(Debug)]
pub(crate) struct Autosave {
    folder: PathBuf,
    slot: Option<Slot>,
}

/// Work that an editor left behind. While this exists, no other editor is offered it.
#[derive(Debug)]
pub(crate) struct Orphan {
    slot: Slot,
    pub draft: Draft,
    /// The file that it was to be saved in.
    pub home: Option<PathBuf>,
}

impl Autosave {
    /// `None` if there is no data folder.
    pub fn new(data: &DataFolder) -> Option<Self> {
        Some(Self { folder: data.path("autosave")?, slot: None })
    }

    pub fn keep(&mut self, draft: &Draft, home: Option<&Path>) -> io::Result<()> {
        fs::create_dir_all(&self.folder)?;
        let fresh = || Slot::claim(self.folder.join(format!("{:016x}.ron", fastrand::u64(..))));
        let slot = self.slot.take().map_or_else(fresh, Ok)?;
        let Slot { lock, path } = self.slot.insert(slot);
        lock.set_len(0).and_then(|()| lock.rewind())?;
        lock.write_all(home.and_then(Path::to_str).unwrap_or_default().as_bytes())?;
        formats::save_text(path, &draft.to_ron()).map_err(io::Error::other)
    }

    /// There is no unsaved work any more.
    pub fn clear(&mut self) {
        if let Some(slot) = self.slot.take() {
            slot.remove();
        }
    }

    /// The newest first. A file that cannot be read is left alone.
    pub fn orphans(&self) -> Vec<Orphan> {
        let mut files = levels_in(&self.folder);
        files.sort_by_key(|path| {
            std::cmp::Reverse(path.metadata().and_then(|it| it.modified()).ok())
        });
        let read = |path: PathBuf| {
            let (draft, mut home) = (formats::load_draft(&path).ok()?, String::new());
            let mut slot = Slot::claim(path).ok()?;
            let is_named = slot.lock.read_to_string(&mut home).is_ok_and(|length| length > 0);
            Some(Orphan { slot, draft, home: is_named.then(|| home.into()) })
        };
        files.into_iter().filter_map(read).collect()
    }

    /// Its file becomes this editor's own, so the work is on disk at every moment.
    pub fn adopt(&mut self, Orphan { slot, draft, home }: Orphan) -> Document {
        self.clear();
        self.slot = Some(slot);
        let opened = home.and_then(|path| open_document(&path, LoadOptions::default()).ok());
        let mut document = opened.map_or_else(Document::default, |opened| opened.content);
        document.recover(draft);
        document
    }
}

impl Orphan {
    pub fn discard(self) {
        self.slot.remove();
    }
}
