//! What is under way between the editor and its files.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};

use bevy::prelude::*;

use super::Workpiece;
use super::sheet::Sheet;
use crate::formats::FileError;
use crate::game::base::{KeyedTask, colour};
use crate::game::platform::storage::DataFolder;
use crate::game::platform::{FilePicker, Orphan, save_document};
use crate::game::screens::editor::request::Request;
use crate::game::screens::editor::state::Editor;

pub(super) enum Question {
    Menu(Vec<PathBuf>),
    Shortcuts,
    Unsaved(Request),
    Conflict,
    /// A title and a text.
    Failure(&'static str, String),

    Recovery(Box<Orphan>),
}

#[derive(Resource, Default)]
pub(super) struct FileState {
    /// The first is shown.
    pub questions: VecDeque<Question>,
    pub dialog: Option<FilePicker>,
    pub sheet: Option<Sheet>,
    /// What was put off so that the work could be saved first.
    pub after_saving: Option<Request>,
    pub reading: KeyedTask<Result<Workpiece, FileError>>,
    /// The file that is being read.
    pub awaited: Option<PathBuf>,
}

impl FileState {
    pub fn is_busy(&self) -> bool {
        !self.questions.is_empty()
            || self.dialog.is_some()
            || self.sheet.is_some()
            || self.awaited.is_some()
    }

    pub fn fail(&mut self, title: &'static str, text: String) {
        self.after_saving = None;
        self.questions.push_front(Question::Failure(title, text));
    }

    /// Returns what had been waiting for that.
    pub fn save(&mut self, editor: &mut Editor, path: &Path, data: &DataFolder) -> Option<Request> {
        if let Err(error) = save_document(&mut editor.document, path) {
            let comfort = "Your work is still here, and the file is as it was. Try Save as.";
            self.fail("Not saved", format!("{error}.\n{comfort}"));
            return None;
        }
        data.remember(path);
        editor.say("Saved.", colour::GOAL);
        self.after_saving.take()
    }
}
