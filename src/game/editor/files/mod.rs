//! Opens, saves and closes documents, and asks before anything would be lost.

mod autosave;
mod browser;
mod dialogs;
mod watch;

use std::collections::VecDeque;
use std::path::{Path, PathBuf};

use bevy::prelude::*;
use bevy::window::{FileDragAndDrop, WindowCloseRequested};
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{Key, Modifiers};

use super::findings::Findings;
use super::hand::Hand;
use super::keys::with_ctrl;
use super::{Editor, EditorSystems};
use crate::editing::{Document, Orphan, Shelf};
use crate::formats::{FileError, LoadOptions, Loaded};
use crate::game::background::Background;
use crate::game::gui::Gui;
use crate::game::pacing::Pace;
use crate::game::theme::colour;
use crate::game::travel::Travel;
use crate::game::view::View;
use crate::game::{GameSystems, Screen, save};
use autosave::Keeper;
use browser::Browser;

pub(super) fn plugin(app: &mut App) {
    app.add_message::<Request>().init_resource::<Desk>();
    app.add_plugins((autosave::plugin, watch::plugin));
    app.add_systems(Update, (listen_to_window, obey, receive).chain().before(GameSystems::Prepare));
    let cover = cover_the_screen.before(GameSystems::Begin);
    let ask = (browser::show, dialogs::show).chain().in_set(GameSystems::Interrupt);
    app.add_systems(EguiPrimaryContextPass, (cover, shortcuts.in_set(EditorSystems::Keys), ask));
}

/// A file that is open for [`edit`](crate::game::edit).
#[derive(Debug)]
pub struct Workpiece(Loaded<Document>, LoadOptions);

impl Workpiece {
    /// Opens a level, even an invalid one, or a map or a drawing by the options. A `.ron` file that
    /// does not exist yet is an empty room, and is made when that is saved.
    pub fn open(path: impl AsRef<Path>, options: LoadOptions) -> Result<Self, FileError> {
        Ok(Self(Document::open(path.as_ref(), options)?, options))
    }

    /// It is taken up in the first frame.
    pub(in crate::game) fn lay_out(self, world: &mut World) {
        world.resource_mut::<Desk>().arrival = Some(self);
    }
}

pub(in crate::game) fn shelf() -> Option<Shelf> {
    save::data_folder().map(Shelf)
}

/// What any screen may ask of the editor.
#[derive(Message, Clone, Debug)]
pub(in crate::game) enum Request {
    New,
    Browse,
    Open(PathBuf, LoadOptions),
    Save,
    /// Asks where.
    SaveAs,
    SaveTo(PathBuf),
    Menu,
    Shortcuts,
    Leave(Travel),
    /// Ends the game.
    Quit,
    /// One of the others, now that the designer has given the unsaved work up.
    Anyway(Box<Request>),
}

enum Question {
    Menu(Vec<PathBuf>),
    Shortcuts,
    Unsaved(Request),
    Conflict,
    /// A title and a text.
    Failure(&'static str, String),
    /// What the reader had to say, and the options as they were used and as they are now typed.
    Imported(Vec<String>, [LoadOptions; 2]),
    Recovery(Box<Orphan>),
}

#[derive(Resource, Default)]
struct Desk {
    /// The first is shown.
    questions: VecDeque<Question>,
    browser: Option<Browser>,
    /// What was put off so that the work could be saved first.
    after_saving: Option<Request>,
    reading: Background<Result<Workpiece, FileError>>,
    /// The file that is being read.
    awaited: Option<PathBuf>,
    arrival: Option<Workpiece>,
}

impl Desk {
    fn is_busy(&self) -> bool {
        !self.questions.is_empty() || self.browser.is_some() || self.awaited.is_some()
    }

    fn fail(&mut self, title: &'static str, text: String) {
        self.after_saving = None;
        self.questions.push_front(Question::Failure(title, text));
    }

    /// Returns what had been waiting for that.
    fn save(&mut self, editor: &mut Editor, path: &Path) -> Option<Request> {
        if let Err(error) = editor.document.save_as(path) {
            let comfort = "Your work is still here, and the file is as it was. Try Save as.";
            self.fail("Not saved", format!("{error}.\n{comfort}"));
            return None;
        }
        shelf().inspect(|shelf| shelf.remember(path));
        editor.say("Saved.", colour::GOAL);
        self.after_saving.take()
    }
}

fn cover_the_screen(desk: Res<Desk>, mut gui: ResMut<Gui>) {
    gui.is_covered |= desk.is_busy();
}

/// They work while a field has the keyboard, too.
fn shortcuts(
    gui: Res<Gui>,
    desk: Res<Desk>,
    hand: Res<Hand>,
    mut requests: MessageWriter<Request>,
) {
    if desk.is_busy() || hand.is_dragging() {
        return;
    }
    let shortcuts = [
        (Modifiers::SHIFT, Key::S, Request::SaveAs),
        (Modifiers::NONE, Key::S, Request::Save),
        (Modifiers::NONE, Key::O, Request::Browse),
        (Modifiers::NONE, Key::N, Request::New),
    ];
    for (modifiers, key, request) in shortcuts {
        requests.write_batch(with_ctrl(&gui, modifiers, key).then_some(request));
    }
    requests.write_batch(gui.pressed(Key::F1).then_some(Request::Shortcuts));
}

fn listen_to_window(
    mut closings: MessageReader<WindowCloseRequested>,
    mut drops: MessageReader<FileDragAndDrop>,
    mut requests: MessageWriter<Request>,
) {
    requests.write_batch(closings.read().last().map(|_| Request::Quit));
    let dropped = drops.read().filter_map(|drop| match drop {
        FileDragAndDrop::DroppedFile { path_buf, .. } => Some(path_buf.clone()),
        _ => None,
    });
    requests.write_batch(dropped.last().map(|path| Request::Open(path, default())));
}

fn obey(
    mut requests: MessageReader<Request>,
    (mut desk, mut editor): (ResMut<Desk>, ResMut<Editor>),
    (screen, keeper): (Res<State<Screen>>, Res<Keeper>),
    mut pace: ResMut<Pace>,
    mut travel: MessageWriter<Travel>,
    mut exit: MessageWriter<AppExit>,
) {
    let mut pending: VecDeque<_> = requests.read().cloned().collect();
    while let Some(request) = pending.pop_front() {
        pace.stay_awake();
        let (request, may_lose) = match request {
            Request::Anyway(request) => (*request, true),
            request => (request, !editor.document.is_modified()),
        };
        match request {
            Request::New | Request::Open(..) | Request::Leave(_) | Request::Quit if !may_lose => {
                desk.questions.retain(|other| !matches!(other, Question::Unsaved(_)));
                desk.questions.push_front(Question::Unsaved(request));
                desk.browser = None;
                travel.write_batch((*screen != Screen::Editor).then_some(Travel::Editor));
            }
            Request::New => desk.arrival = Some(Workpiece(Document::default().into(), default())),
            Request::Open(path, options) => {
                desk.awaited = Some(path.clone());
                // A reading that is still under way is dropped with its job.
                desk.reading = default();
                desk.reading.ask((), move || Workpiece::open(path, options));
            }
            Request::Leave(to) => {
                if editor.document.is_modified() {
                    *editor = Editor::new(Document::default());
                }
                travel.write(to);
            }
            Request::Quit => {
                keeper.close();
                exit.write(AppExit::Success);
            }
            Request::Save => match editor.document.path() {
                Some(path) => pending.push_front(Request::SaveTo(path.to_owned())),
                None => pending.push_front(Request::SaveAs),
            },
            Request::SaveTo(path) => pending.extend(desk.save(&mut editor, &path)),
            Request::SaveAs => desk.browser = Some(Browser::to_save(&editor.document)),
            Request::Browse => desk.browser = Some(Browser::to_open(&editor.document)),
            Request::Menu => {
                let recent = shelf().map(|shelf| shelf.recent()).unwrap_or_default();
                desk.questions.push_back(Question::Menu(recent));
            }
            Request::Shortcuts => desk.questions.push_back(Question::Shortcuts),
            Request::Anyway(_) => pending.push_front(request),
        }
    }
}

/// Takes up a document that has been opened.
fn receive(
    (mut desk, mut editor): (ResMut<Desk>, ResMut<Editor>),
    (mut findings, mut view): (ResMut<Findings>, ResMut<View>),
    screen: Res<State<Screen>>,
    mut pace: ResMut<Pace>,
    mut travel: MessageWriter<Travel>,
) {
    if let Some(read) = desk.reading.take(&mut pace) {
        desk.awaited = None;
        match read {
            Ok(workpiece) => desk.arrival = Some(workpiece),
            Err(error) => desk.fail("Not opened", error.to_string()),
        }
    }
    let Some(Workpiece(Loaded { content, warnings }, options)) = desk.arrival.take() else {
        return;
    };
    // They were about the last document.
    desk.questions.retain(|question| matches!(question, Question::Recovery(_)));
    desk.browser = None;
    if content.source().is_some() {
        desk.questions.push_back(Question::Imported(warnings, [options; 2]));
    }
    if let (Some(shelf), Some(path)) = (shelf(), content.path().or(content.source())) {
        shelf.remember(path);
    }
    (*editor, *findings) = (Editor::new(content), default());
    view.fit();
    pace.stay_awake();
    travel.write_batch((*screen != Screen::Editor).then_some(Travel::Editor));
}
