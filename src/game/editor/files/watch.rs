//! Notices when another program writes the document's file.

use std::path::PathBuf;
use std::sync::{Arc, Weak};
use std::thread;
use std::time::Duration;

use bevy::prelude::*;
use bevy::winit::{EventLoopProxyWrapper, WinitUserEvent};

use super::{Desk, Question};
use crate::editing::{DiskNews, Stamp};
use crate::game::editor::hand::Hand;
use crate::game::editor::{Editor, EditorSystems};
use crate::game::pacing::Pace;
use crate::game::theme::colour;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, (watch_file, follow_file).in_set(EditorSystems::Follow));
}

/// How often the file is looked at while the game sleeps.
const WATCH: Duration = Duration::from_millis(500);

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
