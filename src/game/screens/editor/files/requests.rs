//! Carries out requests, and asks first where work would be lost.

use std::collections::VecDeque;

use bevy::prelude::*;
use bevy::window::WindowCloseRequested;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{Key, Modifiers};

use super::Workpiece;
use super::autosave::SharedAutosave;
use super::sheet::Sheet;
use super::state::{FileState, Question};
use super::workpiece::Incoming;
use crate::editing::Document;
use crate::game::base::{GameSystems, Redraw, Screen};
use crate::game::platform::FilePicker;
use crate::game::platform::storage::DataFolder;
use crate::game::screens::editor::findings::Findings;
use crate::game::screens::editor::keys::with_ctrl;
use crate::game::screens::editor::preview::Preview;
use crate::game::screens::editor::request::Request;
use crate::game::screens::editor::schedule::EditorSystems;
use crate::game::screens::editor::select::SelectTool;
use crate::game::screens::editor::state::Editor;
use crate::game::state::Navigate;
use crate::game::ui::{Gui, View};

pub(super) fn plugin(app: &mut App) {
    app.add_message::<Request>().init_resource::<FileState>().init_resource::<Incoming>();
    app.add_systems(
        Update,
        (listen_to_window, handle_requests, receive).chain().before(GameSystems::Prepare),
    );
    let cover = cover_the_screen.before(GameSystems::Begin);
    app.add_systems(EguiPrimaryContextPass, (cover, shortcuts.in_set(EditorSystems::Keys)));
}

fn cover_the_screen(files: Res<FileState>, mut gui: ResMut<Gui>) {
    gui.is_covered |= files.is_busy();
}

/// They work while a field has the keyboard, too.
fn shortcuts(
    gui: Res<Gui>,
    files: Res<FileState>,
    select: Single<&SelectTool>,
    mut requests: MessageWriter<Request>,
) {
    if files.is_busy() || select.is_dragging() {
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
    requests.write_batch(dropped.last().map(Request::Open));
}

fn handle_requests(
    mut requests: MessageReader<Request>,
    (mut files, mut editor): (ResMut<FileState>, ResMut<Editor>),
    (screen, shared, data): (Res<State<Screen>>, Res<SharedAutosave>, Res<DataFolder>),
    mut incoming: ResMut<Incoming>,
    mut redraw: ResMut<Redraw>,
    mut navigate: MessageWriter<Navigate>,
    mut exit: MessageWriter<AppExit>,
) {
    let mut pending: VecDeque<_> = requests.read().cloned().collect();
    while let Some(request) = pending.pop_front() {
        redraw.request();
        let (request, may_lose) = match request {
            Request::Anyway(request) => (*request, true),
            request => (request, !editor.document.is_modified()),
        };
        match request {
            Request::New | Request::Open(..) | Request::Leave(_) | Request::Quit if !may_lose => {
                files.questions.retain(|other| !matches!(other, Question::Unsaved(_)));
                files.questions.push_front(Question::Unsaved(request));
                files.dialog = None;
                navigate.write_batch((*screen != Screen::Editor).then_some(Navigate::Editor));
            }
            Request::New => incoming.0 = Some(Workpiece(Document::default(), None)),
            Request::Open(path) => {
                files.awaited = Some(path.clone());
                // A reading that is still under way is dropped with its job.
                files.reading = default();
                files.reading.ask((), move || Workpiece::open(path, default()));
            }
            Request::Leave(to) => {
                if editor.document.is_modified() {
                    *editor = Editor::new(Document::default());
                }
                navigate.write(to);
            }
            Request::Quit => {
                shared.close();
                exit.write(AppExit::Success);
            }
            Request::Save => match editor.document.path() {
                Some(path) => pending.push_front(Request::SaveTo(path.to_owned())),
                None => pending.push_front(Request::SaveAs),
            },
            Request::SaveTo(path) => pending.extend(files.save(&mut editor, &path, &data)),
            Request::SaveAs => files.dialog = Some(FilePicker::to_save(&editor.document, &data)),
            Request::Browse => files.dialog = Some(FilePicker::to_open(&editor.document, &data)),
            Request::Menu => {
                files.questions.push_back(Question::Menu(data.recent()));
            }
            Request::Shortcuts => files.questions.push_back(Question::Shortcuts),
            Request::Anyway(_) => pending.push_front(request),
        }
    }
}

/// Takes up a document that has been opened.
fn receive(
    (mut files, mut editor): (ResMut<FileState>, ResMut<Editor>),
    (mut findings, mut view): (ResMut<Findings>, ResMut<View>),
    (screen, data): (Res<State<Screen>>, Res<DataFolder>),
    (mut incoming, preview): (ResMut<Incoming>, Option<Single<&mut Preview>>),
    mut redraw: ResMut<Redraw>,
    mut navigate: MessageWriter<Navigate>,
) {
    if let Some(read) = files.reading.take(&mut redraw) {
        files.awaited = None;
        match read {
            Ok(workpiece) => incoming.0 = Some(workpiece),
            Err(error) => files.fail("Not opened", error.to_string()),
        }
    }
    let Some(Workpiece(content, reading)) = incoming.0.take() else {
        return;
    };
    // They were about the last document.
    files.questions.retain(|question| matches!(question, Question::Recovery(_)));
    files.dialog = None;
    files.sheet = reading.map(Sheet::new);
    if let Some(path) = content.path().or(content.source()) {
        data.remember(path);
    }
    (*editor, *findings) = (Editor::new(content), default());
    preview.into_iter().for_each(|mut preview| **preview = default());
    view.fit();
    redraw.request();
    navigate.write_batch((*screen != Screen::Editor).then_some(Navigate::Editor));
}
