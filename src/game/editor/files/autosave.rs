//! Keeps unsaved work on disk.

use std::io;
use std::path::Path;
use std::sync::{Arc, Mutex};

use bevy::prelude::*;

use super::{Desk, Question, shelf};
use crate::editing::{Autosave, Document, Orphan};
use crate::game::background::Background;
use crate::game::editor::Editor;
use crate::game::editor::hand::Hand;
use crate::game::pacing::Pace;
use crate::game::theme::colour;
use crate::threads::lock;

pub(super) fn plugin(app: &mut App) {
    app.insert_resource(Keeper(Arc::new(Mutex::new(shelf().map(|shelf| shelf.autosave())))));
    app.add_systems(Startup, offer_orphans);
    app.add_systems(Update, autosave);
}

/// Shared with the thread that writes. `None` with no data folder, and once the game is ending.
#[derive(Resource, Clone)]
pub(super) struct Keeper(Arc<Mutex<Option<Autosave>>>);

impl Keeper {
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
fn offer_orphans(keeper: Res<Keeper>, mut desk: ResMut<Desk>) {
    let mut orphans = lock(&keeper.0).as_ref().map(Autosave::orphans).unwrap_or_default();
    let opened = desk.arrival.as_ref().and_then(|workpiece| workpiece.0.content.path());
    orphans.sort_by_key(|orphan| opened.is_some() && orphan.home.as_deref() != opened);
    desk.questions.extend(orphans.into_iter().map(Box::new).map(Question::Recovery));
}

/// After every edit, but not in the middle of a drag.
fn autosave(
    mut editor: ResMut<Editor>,
    (keeper, hand): (Res<Keeper>, Res<Hand>),
    mut pace: ResMut<Pace>,
    mut writing: Local<Background<io::Result<()>>>,
) {
    let document = &editor.document;
    let (draft, home) = (Arc::clone(document.draft()), document.path().map(Path::to_owned));
    let (keeper, is_modified) = (Keeper::clone(&keeper), document.is_modified());
    if !hand.is_dragging() {
        writing.ask((document.revision(), is_modified), move || match &mut *lock(&keeper.0) {
            Some(autosave) if is_modified => autosave.keep(&draft, home.as_deref()),
            Some(autosave) => {
                autosave.clear();
                Ok(())
            }
            None => Ok(()),
        });
    }
    if let Some(Err(error)) = writing.take(&mut pace) {
        editor.say(format!("There is no autosave, so save often: {error}"), colour::BLOCKED);
    }
}
