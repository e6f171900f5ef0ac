//! Puts the editor's questions, one at a time.

use std::path::{Path, PathBuf};

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Key, Ui};

use super::autosave::SharedAutosave;
use super::state::{FileState, Question};
use super::workpiece::Incoming;
use super::{Workpiece, sheet};
use crate::editing::{Document, Snapping};
use crate::formats::printable;
use crate::game::base::{GameSystems, Redraw, Theme, font, size};
use crate::game::platform::{Orphan, Picked};
use crate::game::screens::editor::keys::SHORTCUTS;
use crate::game::screens::editor::panels::fields;
use crate::game::screens::editor::request::Request;
use crate::game::screens::editor::state::Editor;
use crate::game::state::Navigate;
use crate::game::ui::{Gui, modal, widgets};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        EguiPrimaryContextPass,
        (pick_file, show_sheet, show).chain().in_set(GameSystems::Interrupt),
    );
}

const RECENT_SHOWN: usize = 10;

/// What the designer has made of a question.
enum Reply {
    Dismissed,
    Do(Request),
    SaveFirst(Request),
    Revert,
    Recover,
    Discard,
}

fn pick_file(mut files: ResMut<FileState>, gui: Res<Gui>, mut requests: MessageWriter<Request>) {
    let Some(picked) = files.dialog.as_mut().and_then(|it| it.show(&gui.context)) else { return };
    files.dialog = None;
    match picked {
        Picked::Open(path) => _ = requests.write(Request::Open(path)),
        Picked::Save(path) => _ = requests.write(Request::SaveTo(path)),
        Picked::Taken(path) => {
            let advice = "To replace it, pick it by its whole name.";
            files.fail("Not saved", format!("{} is there already. {advice}", path.display()));
        }
        Picked::Nothing => files.after_saving = None,
    }
}

/// What the sheet has changed is one step of undo, and is unsaved work.
fn show_sheet(
    (mut files, mut editor): (ResMut<FileState>, ResMut<Editor>),
    gui: Res<Gui>,
    mut redraw: ResMut<Redraw>,
) {
    let is_on_top = files.questions.is_empty() && files.awaited.is_none();
    let Some(sheet) = files.sheet.take_if(|it| is_on_top && sheet::show(&gui, it, &mut redraw))
    else {
        return;
    };
    let mut draft = sheet.shown.draft(sheet.keeps_decor);
    draft.obstacles.retain(|_| !sheet.drops_walls);
    editor.snapping = Snapping::for_room(draft.bounds);
    editor.document.recover(draft);
    editor.underlay = sheet.panes.filter(|_| sheet.keeps_underlay).map(|it| it.0);
    redraw.request();
}

fn show(
    mut incoming: ResMut<Incoming>,
    (mut files, mut editor): (ResMut<FileState>, ResMut<Editor>),
    (gui, shared): (Res<Gui>, Res<SharedAutosave>),
    mut redraw: ResMut<Redraw>,
    mut requests: MessageWriter<Request>,
) {
    if let Some(path) = &files.awaited {
        modal(&gui, "Opening…", size::DIALOG, |ui| fields::note(ui, &name_of(path)));
        return;
    }
    let is_browsing = files.dialog.is_some();
    let Some(question) = files.questions.front_mut().filter(|_| !is_browsing) else { return };
    let Some(reply) = ask(&gui, question, &editor.document) else { return };
    redraw.request();
    match (reply, files.questions.pop_front()) {
        (Reply::Do(request), _) => _ = requests.write(request),
        (Reply::SaveFirst(request), _) => {
            files.after_saving = Some(request);
            requests.write(Request::Save);
        }
        (Reply::Revert, _) => editor.document.revert(),
        (Reply::Recover, Some(Question::Recovery(orphan))) => {
            // One document is open at a time. The others are offered at the next start.
            files.questions.clear();
            incoming.0 = shared.adopt(*orphan).map(|it| Workpiece(it, None));
        }
        (Reply::Discard, Some(Question::Recovery(orphan))) => orphan.discard(),
        _ => {}
    }
}

fn ask(gui: &Gui, question: &mut Question, document: &Document) -> Option<Reply> {
    let title = match question {
        Question::Menu(_) => "Editor",
        Question::Shortcuts => "Shortcuts",
        Question::Unsaved(_) => "Save your changes?",
        Question::Conflict => "The file has changed",
        Question::Failure(title, _) => title,

        Question::Recovery(_) => "Recover unsaved work?",
    };
    let file =
        document.path().map_or_else(|| format!("“{}”", printable(&document.draft().name)), name_of);
    let mut reply = None;
    let wants_out = modal(gui, title, size::WIDE_DIALOG, |ui| {
        reply = match question {
            Question::Menu(recent) => menu(ui, recent),
            Question::Shortcuts => shortcuts(ui),
            Question::Unsaved(request) => {
                tell(ui, &format!("{file} has changes that are not saved."));
                let anyway = Reply::Do(Request::Anyway(request.clone().into()));
                let save = Reply::SaveFirst(request.clone());
                choose(
                    ui,
                    [("Save", save), ("Don't save", anyway), ("Cancel (Esc)", Reply::Dismissed)],
                )
            }
            Question::Conflict => {
                tell(
                    ui,
                    &format!(
                        "Another program has written {file}, and you have unsaved changes. If you keep yours, the next save replaces the file. If you load it, undo brings yours back."
                    ),
                );
                choose(ui, [("Keep mine", Reply::Dismissed), ("Load the file", Reply::Revert)])
            }
            Question::Failure(_, text) => {
                tell(ui, text);
                choose(ui, [("OK", Reply::Dismissed)])
            }

            Question::Recovery(orphan) => recovery(ui, orphan),
        };
    });
    reply.or(wants_out.then_some(Reply::Dismissed))
}

fn name_of(path: &Path) -> String {
    printable(&path.file_name().unwrap_or_default().to_string_lossy())
}

fn tell(ui: &mut Ui, text: &str) {
    text.lines()
        .for_each(|line| _ = widgets::paragraph(ui, &printable(line), Theme::of(ui.ctx()).text));
}

/// A row of buttons. The first is the main one, and Enter presses it.
fn choose<const N: usize>(ui: &mut Ui, options: [(&str, Reply); N]) -> Option<Reply> {
    ui.add_space(size::GAP / 2.0);
    let width = (ui.available_width() + size::GAP) / N as f32 - size::GAP;
    let is_entered =
        ui.input(|input| input.key_pressed(Key::Enter)) && ui.memory(|it| it.focused().is_none());
    widgets::row(ui, size::BUTTON, |ui| {
        let pressed = options.into_iter().enumerate().filter(|&(index, (label, _))| match index {
            0 => {
                widgets::main_button(ui, &format!("{label} (Enter)"), width).clicked() || is_entered
            }
            _ => widgets::button(ui, label, width).clicked(),
        });
        pressed.last().map(|(_, (_, reply))| reply)
    })
}

fn menu(ui: &mut Ui, recent: &[PathBuf]) -> Option<Reply> {
    let mut chosen = None;
    ui.columns_const(|[left, right]| {
        for (label, request) in [
            ("New level", Request::New),
            ("Open…", Request::Browse),
            ("Save", Request::Save),
            ("Save as…", Request::SaveAs),
            ("Your levels", Request::Leave(Navigate::OwnLevels)),
            ("Title", Request::Leave(Navigate::Title)),
            ("Quit", Request::Quit),
        ] {
            if widgets::button(left, label, left.available_width()).clicked() {
                chosen = Some(request);
            }
        }
        right.indent("recent", |ui| {
            fields::heading(ui, "Recent files");
            if recent.is_empty() {
                fields::note(ui, "None yet.");
            }
            for path in recent.iter().take(RECENT_SHOWN) {
                let link = egui::Button::new(name_of(path)).truncate().frame_when_inactive(false);
                if ui.add(link).on_hover_text(printable(&path.to_string_lossy())).clicked() {
                    chosen = Some(Request::Open(path.clone()));
                }
            }
        });
    });
    choose(ui, [("Back", Reply::Dismissed)]).or(chosen.map(Reply::Do))
}

fn shortcuts(ui: &mut Ui) -> Option<Reply> {
    egui::Grid::new("shortcuts").spacing([size::GUTTER, size::DOT]).min_row_height(0.0).show(
        ui,
        |ui| {
            for (keys, effect) in SHORTCUTS {
                ui.label(egui::RichText::new(keys).font(font::label()));
                ui.label(egui::RichText::new(effect).color(Theme::of(ui.ctx()).quiet));
                ui.end_row();
            }
        },
    );
    choose(ui, [("OK", Reply::Dismissed)])
}

fn recovery(ui: &mut Ui, orphan: &Orphan) -> Option<Reply> {
    let home =
        orphan.home.as_ref().map(|home| format!(" in {}", home.display())).unwrap_or_default();
    tell(
        ui,
        &format!("The editor ended before it saved the changes to “{}”{home}.", orphan.draft.name),
    );
    choose(
        ui,
        [
            ("Recover", Reply::Recover),
            ("Later (Esc)", Reply::Dismissed),
            ("Throw away", Reply::Discard),
        ],
    )
}
