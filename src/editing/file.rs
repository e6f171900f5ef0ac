//! A document and its file: opening, saving, and noticing that someone else has written it.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::SystemTime;

use super::Document;
use crate::formats::{self, FileError, LoadOptions, Loaded};
use crate::level::Draft;

/// Tells one state of a file from another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Stamp(Option<SystemTime>, u64);

impl Stamp {
    /// `None` if there is no such file.
    pub fn of(path: &Path) -> Option<Self> {
        path.metadata().ok().map(|facts| Self(facts.modified().ok(), facts.len()))
    }
}

#[derive(Debug)]
pub(super) struct Backing {
    /// Where a save goes. A map or a drawing is never written to, so it is only the `source`.
    path: Option<PathBuf>,
    source: Option<PathBuf>,
    /// What can be had again without saving. `None` once the file is gone or spoilt.
    kept: Option<Arc<Draft>>,
    stamp: Option<Stamp>,
}

impl Backing {
    pub(super) fn new(first: Arc<Draft>) -> Self {
        Self { path: None, source: None, kept: Some(first), stamp: None }
    }
}

/// What has become of the file behind the editor's back.
#[derive(Debug, PartialEq)]
pub(crate) enum DiskNews {
    /// There were no edits to lose, so the document has followed.
    Reloaded,
    /// There are edits, and they have been kept.
    Conflict,
    /// It is gone, or is no level any more. The document counts as unsaved.
    Unreadable(FileError),
}

impl Document {
    /// Opens a level, valid or not, or any map or drawing. A level that is not there yet starts empty.
    pub fn open(path: &Path, options: LoadOptions) -> Result<Loaded<Self>, FileError> {
        let whole_path = Some(std::path::absolute(path).unwrap_or_else(|_| path.to_owned()));
        if !formats::is_level_file(path) {
            let Loaded { content, warnings } = formats::load_level_with(path, options)?;
            let mut document = Self::new((&content).into());
            document.backing.source = whole_path;
            return Ok(Loaded { content: document, warnings });
        }
        let stamp = Stamp::of(path);
        let mut document = Self::new(match path.try_exists() {
            Ok(false) => {
                let name = path.file_stem().unwrap_or_default().to_string_lossy();
                Draft::new(&name, Self::default().draft().bounds)
            }
            _ => formats::load_draft(path)?,
        });
        (document.backing.path, document.backing.stamp) = (whole_path, stamp);
        Ok(document.into())
    }

    pub fn path(&self) -> Option<&Path> {
        self.backing.path.as_deref()
    }

    /// The map or drawing that it was made from, until it is saved.
    pub fn source(&self) -> Option<&Path> {
        self.backing.source.as_deref()
    }

    /// Whether its file is there, as far as is known.
    pub fn is_on_disk(&self) -> bool {
        self.backing.stamp.is_some()
    }

    /// Whether closing it would lose work.
    pub fn is_modified(&self) -> bool {
        let is_same = |kept: &Arc<Draft>| Arc::ptr_eq(kept, self.draft()) || kept == self.draft();
        !self.backing.kept.as_ref().is_some_and(is_same)
    }

    /// After a failure, the file and the document are both as before.
    pub fn save_as(&mut self, path: &Path) -> Result<(), FileError> {
        formats::save_text(path, &self.draft().to_ron())?;
        let (kept, stamp) = (Some(Arc::clone(self.draft())), Stamp::of(path));
        self.backing = Backing { path: Some(path.to_owned()), source: None, kept, stamp };
        Ok(())
    }

    /// Each change of the file is news once.
    pub fn look_at_disk(&mut self) -> Option<DiskNews> {
        let path = self.backing.path.as_deref()?;
        let stamp = Stamp::of(path);
        if std::mem::replace(&mut self.backing.stamp, stamp) == stamp {
            return None;
        }
        let theirs = match formats::load_draft(path) {
            Ok(theirs) => Arc::new(theirs),
            Err(error) => {
                self.backing.kept = None;
                return Some(DiskNews::Unreadable(error));
            }
        };
        let had_edits = self.is_modified();
        let before = self.backing.kept.replace(Arc::clone(&theirs));
        if before.as_ref() == Some(&theirs) || !self.is_modified() {
            return None;
        }
        if had_edits {
            return Some(DiskNews::Conflict);
        }
        self.revert();
        Some(DiskNews::Reloaded)
    }

    /// Goes to what the file holds, as a step that can be undone.
    pub fn revert(&mut self) {
        if let Some(kept) = self.backing.kept.clone() {
            self.set_gesture(None);
            self.replace(kept);
        }
    }

    /// Work that was never saved, on top of what its file holds now.
    pub(super) fn recovered(draft: Draft, path: Option<&Path>) -> Self {
        let opened = path.and_then(|path| Self::open(path, LoadOptions::default()).ok());
        let mut document = opened.map_or_else(Self::default, |opened| opened.content);
        document.replace(Arc::new(draft));
        document
    }
}
