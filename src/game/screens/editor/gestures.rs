//! Settles what makes one step of undo, and keeps frames coming while the document changes.

use bevy::prelude::*;
use bevy_egui::{EguiPrimaryContextPass, egui};

use super::request::Request;
use super::schedule::EditorSystems;
use super::state::Editor;
use super::tool::Tool;
use crate::game::base::Redraw;
use crate::game::ui::Gui;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        EguiPrimaryContextPass,
        (begin.in_set(EditorSystems::Begin), wake.in_set(EditorSystems::PaintHandles)),
    );
}

/// A drag of anything is one step, and so is all that is typed into one field.
fn begin(mut editor: ResMut<Editor>, mut gui: ResMut<Gui>, mut was_typing: Local<bool>) {
    let context = gui.context.clone();
    let field = context.memory(egui::Memory::focused).filter(|_| context.text_edit_focused());
    let gesture = context.dragged_id().or(context.drag_stopped_id()).or(field);
    editor.document.set_gesture(gesture.map(|id| id.value()));
    // The Esc that leaves a field is no shortcut either.
    gui.is_covered |= std::mem::replace(&mut *was_typing, field.is_some()) || field.is_some();

    let Editor { document, corner, robot, tool, .. } = &mut *editor;
    let (draft, selection) = (document.draft(), document.selection());
    corner.take_if(|corner| selection != [corner.item] || draft.corner(*corner).is_none());
    let touched = selection.iter().find_map(|item| item.robot());
    *robot = touched.unwrap_or(*robot).min(draft.robots.len().saturating_sub(1));
    if !tool.suits(draft) {
        editor.take_up(Tool::Select);
    }
}

fn wake(
    editor: Res<Editor>,
    mut requests: MessageReader<Request>,
    mut redraw: ResMut<Redraw>,
    mut known: Local<u64>,
) {
    let is_edited = std::mem::replace(&mut *known, editor.document.revision()) != *known;
    if requests.read().count() > 0 || is_edited {
        redraw.request();
    }
}
