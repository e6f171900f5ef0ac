//! Notices when another program writes the document's file.

use bevy::prelude::*;

use super::state::{FileState, Question};
use crate::editing::FileChange;
use crate::game::base::{Redraw, colour};
use crate::game::platform::{FileWatcher, sync_document};
use crate::game::screens::editor::schedule::EditorSystems;
use crate::game::screens::editor::select::SelectTool;
use crate::game::screens::editor::state::Editor;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, (watch_file, follow_file).in_set(EditorSystems::Follow));
}

fn watch_file(editor: Res<Editor>, mut watcher: FileWatcher) {
    watcher.watch(editor.document.path());
}

fn follow_file(
    mut editor: ResMut<Editor>,
    mut files: ResMut<FileState>,
    select: Single<&SelectTool>,
    mut redraw: ResMut<Redraw>,
) {
    let Some(change) =
        (!select.is_dragging()).then(|| sync_document(&mut editor.document)).flatten()
    else {
        return;
    };
    redraw.request();
    files.questions.retain(|question| !matches!(question, Question::Conflict));
    match change {
        FileChange::Reloaded => {
            editor.say("The file has changed, and is loaded again.", colour::ROBOT)
        }
        FileChange::Conflict => files.questions.push_front(Question::Conflict),
        FileChange::Unreadable(error) => {
            let line = error.line().map(|line| format!("line {line}: ")).unwrap_or_default();
            editor.say(format!("The file has changed: {line}{}", error.cause()), colour::BLOCKED);
        }
    }
}
