//! Keeps unsaved work on disk, and watches the document's file.

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};
use std::time::Duration;
use std::{io, thread};

use bevy::prelude::*;
use bevy::winit::{EventLoopProxyWrapper, WinitUserEvent};

use super::{Desk, Question, shelf};
use crate::editing::{Autosave, DiskNews, Document, Orphan, Stamp};
use crate::game::background::Background;
use crate::game::editor::hand::Hand;
use crate::game::editor::{Editor, EditorSystems};
use crate::game::pacing::Pace;
use crate::game::theme::colour;

pub(super) fn plugin(app: &mut App) {
    app.insert_resource(Keeper(Arc::new(Mutex::new(shelf().map(|shelf| shelf.autosave())))));
    app.add_systems(Startup, offer_orphans);
    app.add_systems(Update, (autosave, (watch_file, follow_file).in_set(EditorSystems::Follow)));
}

/// How often the file is looked at while the game sleeps.
const WATCH: Duration = Duration::from_millis(500);

fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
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

/// A sleeping game draws no frames, so a thread wakes it when the file changes.
fn watch_file(
    editor: Res<Editor>,
    window: Res<EventLoopProxyWrapper>,
    mut watched: Local<Option<Arc<PathBuf>>>,
) {
    let path = editor.document.path();
    if watched.as_ref().map(|watched| watched.as_path()) == path {
        return;
    }
    *watched = path.map(|path| Arc::new(path.to_owned()));
    let (path, window) =
        (watched.as_ref().map_or_else(Weak::new, Arc::downgrade), (**window).clone());
    thread::spawn(move || {
        let mut known = None;
        while let Some(stamp) = path.upgrade().map(|path| Stamp::of(&path)) {
            if known.replace(stamp) != Some(stamp) {
                _ = window.send_event(WinitUserEvent::WakeUp);
            }
            thread::sleep(WATCH);
        }
    });
}

fn follow_file(
    mut editor: ResMut<Editor>,
    mut desk: ResMut<Desk>,
    hand: Res<Hand>,
    mut pace: ResMut<Pace>,
) {
    let Some(news) = (!hand.is_dragging()).then(|| editor.document.look_at_disk()).flatten() else {
        return;
    };
    pace.stay_awake();
    desk.questions.retain(|question| !matches!(question, Question::Conflict));
    match news {
        DiskNews::Reloaded => {
            editor.say("The file has changed, and is loaded again.", colour::ROBOT)
        }
        DiskNews::Conflict => desk.questions.push_front(Question::Conflict),
        DiskNews::Unreadable(error) => {
            let line = error.line().map(|line| format!("line {line}: ")).unwrap_or_default();
            editor.say(format!("The file has changed: {line}{}", error.cause()), colour::BLOCKED);
        }
    }
}
