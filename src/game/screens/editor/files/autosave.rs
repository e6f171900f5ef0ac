//! Keeps unsaved work on disk.

use std::io;
use std::path::Path;
use std::sync::{Arc, Mutex};

use bevy::prelude::*;

use super::state::{FileState, Question};
use super::workpiece::Incoming;
use crate::editing::Document;
use crate::game::base::{KeyedTask, Redraw, colour};
use crate::game::platform::storage::DataFolder;
use crate::game::platform::{Autosave, Orphan};
use crate::game::screens::editor::select::SelectTool;
use crate::game::screens::editor::state::Editor;
use crate::threads::lock;

pub(super) fn plugin(app: &mut App) {
    let on_disk = Autosave::new(app.world().resource::<DataFolder>());
    app.insert_resource(SharedAutosave(Arc::new(Mutex::new(on_disk))));
    app.add_systems(Startup, offer_orphans);
    app.add_systems(Update, autosave);
}

/// Shared with the thread that writes. `None` with no data folder, and once the game is ending.
#[derive(Resource, Clone)]
pub(super) struct SharedAutosave(Arc<Mutex<Option<Autosave>>>);

impl SharedAutosave {
    /// Removes the autosave, and lets no late write bring it back.
    pub fn close(&self) {
        if let Some(mut autosave) = lock(&self.0).take() {
            autosave.clear();
        }
    }

    pub fn adopt(&self, orphan: Orphan) -> Option<Document> {
        lock(&self.0).as_mut().map(|autosave| autosave.adopt(orphan))
    }
}

/// The one of the file that the game was started on comes first.
fn offer_orphans(
    shared: Res<SharedAutosave>,
    incoming: Res<Incoming>,
    mut files: ResMut<FileState>,
) {
    let mut orphans = lock(&shared.0).as_ref().map(Autosave::orphans).unwrap_or_default();
    let opened = incoming.0.as_ref().and_then(|workpiece| workpiece.0.path());
    orphans.sort_by_key(|orphan| opened.is_some() && orphan.home.as_deref() != opened);
    files.questions.extend(orphans.into_iter().map(Box::new).map(Question::Recovery));
}

/// After every edit, but not in the middle of a drag.
fn autosave(
    mut editor: ResMut<Editor>,
    (shared, select): (Res<SharedAutosave>, Option<Single<&SelectTool>>),
    mut redraw: ResMut<Redraw>,
    mut writing: Local<KeyedTask<io::Result<()>>>,
) {
    let document = &editor.document;
    let (draft, home) = (Arc::clone(document.draft()), document.path().map(Path::to_owned));
    let (shared, is_modified) = (SharedAutosave::clone(&shared), document.is_modified());
    if !select.is_some_and(|it| it.is_dragging()) {
        writing.ask((document.revision(), is_modified), move || match &mut *lock(&shared.0) {
            Some(autosave) if is_modified => autosave.keep(&draft, home.as_deref()),
            Some(autosave) => {
                autosave.clear();
                Ok(())
            }
            None => Ok(()),
        });
    }
    if let Some(Err(error)) = writing.take(&mut redraw) {
        editor.say(format!("There is no autosave, so save often: {error}"), colour::BLOCKED);
    }
}
