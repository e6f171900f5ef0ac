//! The one layer that touches files, clocks, threads and the clipboard.

mod autosave;
mod clipboard;
mod documents;
mod file_dialog;
mod sound;
mod stopwatch;
pub(crate) mod storage;
#[cfg(test)]
mod tests;
mod watch;

use bevy::prelude::*;

pub(crate) use autosave::{Autosave, Orphan};
pub(crate) use clipboard::Clipboard;
pub(crate) use documents::{
    imported_document, open_document, open_import, read_draft, save_document, sync_document,
};
pub(crate) use file_dialog::{FilePicker, Picked};
pub(crate) use sound::{AudioSource, SoundOutput};
pub(crate) use watch::FileWatcher;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((storage::plugin, stopwatch::plugin));
}
