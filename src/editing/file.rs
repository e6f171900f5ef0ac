//! A document and its file: what is saved, and what to do when someone else writes it.
//!
//! The reading and writing itself is the caller's.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::Document;
use super::backing::{Backing, Stamp};
use crate::formats::FileError;
use crate::level::Draft;

/// What has become of the file behind the editor's back.
#[derive(Debug, PartialEq)]
pub(crate) enum FileChange {
    /// There were no edits to lose, so the document has followed.
    Reloaded,
    /// There are edits, and they have been kept.
    Conflict,
    /// It is gone, or is no level any more. The document counts as unsaved.
    Unreadable(FileError),
}

impl Document {
    /// With no stamp, the file is not there yet.
    pub fn of_file(draft: Draft, path: PathBuf, stamp: Option<Stamp>) -> Self {
        let mut document = Self::new(draft);
        (document.backing.path, document.backing.stamp) = (Some(path), stamp);
        document
    }

    /// Made from a map or a drawing.
    pub fn imported(draft: Draft, source: PathBuf) -> Self {
        let mut document = Self::new(draft);
        document.backing.source = Some(source);
        document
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

    pub fn mark_saved(&mut self, path: &Path, stamp: Option<Stamp>) {
        let kept = Some(Arc::clone(self.draft()));
        self.backing = Backing { path: Some(path.to_owned()), source: None, kept, stamp };
    }

    /// Each change of the file is reported once.
    pub fn follow_file(
        &mut self,
        stamp: Option<Stamp>,
        read: impl FnOnce() -> Result<Draft, FileError>,
    ) -> Option<FileChange> {
        if std::mem::replace(&mut self.backing.stamp, stamp) == stamp {
            return None;
        }
        let theirs = match read() {
            Ok(theirs) => Arc::new(theirs),
            Err(error) => {
                self.backing.kept = None;
                return Some(FileChange::Unreadable(error));
            }
        };
        let had_edits = self.is_modified();
        let before = self.backing.kept.replace(Arc::clone(&theirs));
        if before.as_ref() == Some(&theirs) || !self.is_modified() {
            return None;
        }
        if had_edits {
            return Some(FileChange::Conflict);
        }
        self.revert();
        Some(FileChange::Reloaded)
    }

    /// Goes to what the file holds, as a step that can be undone.
    pub fn revert(&mut self) {
        if let Some(kept) = self.backing.kept.clone() {
            self.set_gesture(None);
            self.replace(kept);
        }
    }

    /// Puts work that was never saved on top of what the file holds now.
    pub fn recover(&mut self, draft: Draft) {
        self.replace(Arc::new(draft));
    }
}
