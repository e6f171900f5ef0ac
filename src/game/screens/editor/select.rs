//! The Select tool: picks things, and drags them or their handles.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{Key, vec2};

use super::drag::{Drag, DragKind};
use super::handles::{Handle, Handles};
use super::outlines::{paint_items, paint_snap_target};
use super::schedule::EditorSystems;
use super::state::{Editor, is_shift_down};
use super::tool::Tool;
use crate::editing::Item;
use crate::game::base::{CachedTask, Redraw, ScopedState, Screen, closed, colour, point_at, size};
use crate::game::draw::Canvas;
use crate::game::draw::handles::set_grab_cursor;
use crate::game::ui::{Gui, Layout, Pointer, View};
use crate::geometry::{Rect, position_of};

pub(super) fn plugin(app: &mut App) {
    app.add_to_screen::<SelectTool>(Screen::Editor);
    let input = (aim, click, grab, drag, prepare_index).chain().in_set(EditorSystems::Select);
    app.add_systems(EguiPrimaryContextPass, (input, paint.in_set(EditorSystems::PaintHandles)));
}

#[derive(Component, Default)]
pub(super) struct SelectTool {
    /// What is under the pointer. A handle hides an item.
    handle: Option<(Handle, DVec2)>,
    item: Option<Item>,
    drag: Option<Drag>,
}

impl SelectTool {
    pub fn is_dragging(&self) -> bool {
        self.drag.is_some()
    }
}

fn aim(
    mut select: Single<&mut SelectTool>,
    editor: Res<Editor>,
    pointer: Res<Pointer>,
    view: Res<View>,
    layout: Res<Layout>,
) {
    let focus = pointer.focus().filter(|_| editor.tool == Tool::Select && select.drag.is_none());
    select.handle =
        focus.and_then(|at| Handles::of(&editor.document, &view, layout.stage).at(at, &view));
    let focus = focus.filter(|_| select.handle.is_none());
    select.item = focus.and_then(|at| editor.document.index().item_at(at, view.units(size::GRIP)));
}

/// A drag snaps to the version before it, so the versions within one need no index.
fn prepare_index(
    (select, editor): (Single<&SelectTool>, Res<Editor>),
    mut redraw: ResMut<Redraw>,
    mut prepared: Local<CachedTask<()>>,
    mut revision: Local<u64>,
) {
    if !select.is_dragging() {
        *revision = editor.document.revision();
    }
    let index = editor.document.index().clone();
    prepared.get(&mut redraw, *revision, move || index.prepare());
}

fn click(
    select: Single<&SelectTool>,
    mut editor: ResMut<Editor>,
    pointer: Res<Pointer>,
    gui: Res<Gui>,
) {
    if editor.tool != Tool::Select {
        return;
    }
    match (select.handle, pointer.clicked.is_some()) {
        (Some((Handle::Corner(corner), _)), _) if pointer.right_clicked.is_some() => {
            editor.edit(|work| work.remove_corner(corner));
            editor.corner = None;
        }
        (Some((Handle::Corner(corner), _)), true) => editor.corner = Some(corner),
        (Some((Handle::Middle(corner), at)), true) => {
            editor.corner =
                editor.edit(|work| work.add_corner(corner, point_at(at))).then_some(corner);
        }
        (None, true) if is_shift_down(&gui) => {
            let old = editor.document.selection();
            let added = select.item.filter(|item| !old.contains(item));
            let kept = old.iter().copied().filter(|&item| Some(item) != select.item);
            let new: Vec<_> = kept.chain(added).collect();
            editor.select(new);
        }
        (None, true) => editor.select(select.item),
        _ => {}
    }
}

fn grab(
    mut select: Single<&mut SelectTool>,
    mut editor: ResMut<Editor>,
    pointer: Res<Pointer>,
    gui: Res<Gui>,
) {
    let Some(from) = pointer.grabbed.filter(|_| editor.tool == Tool::Select) else { return };
    // The bounds move only by their handles, so that a frame can begin at the room's edge.
    let kind = match (select.handle, select.item.filter(|&item| item != Item::Bounds)) {
        (Some((Handle::Corner(corner) | Handle::Middle(corner), at)), _) => {
            if select.handle == Some((Handle::Middle(corner), at)) {
                editor.edit(|work| work.add_corner(corner, point_at(at)));
            }
            editor.corner = Some(corner);
            DragKind::Corner(corner, at)
        }
        (Some((Handle::Stretch(side), _)), _) => DragKind::Stretch(side),
        (Some((Handle::Knob, _)), _) => DragKind::Knob,
        (None, Some(item)) => {
            if !editor.document.selection().contains(&item) {
                let kept = editor.document.selection().iter().filter(|_| is_shift_down(&gui));
                let new: Vec<_> = kept.copied().chain([item]).collect();
                editor.select(new);
            }
            DragKind::Body(editor.document.draft().anchor(item, from, editor.snapping))
        }
        (None, None) => DragKind::Nothing,
    };
    let (before, index) = (editor.document.work(), editor.document.index().clone());
    select.drag = Some(Drag { kind, before, index, from, snapped: None, label: String::new() });
}

fn drag(
    mut select: Single<&mut SelectTool>,
    mut editor: ResMut<Editor>,
    mut view: ResMut<View>,
    (pointer, gui): (Res<Pointer>, Res<Gui>),
) {
    let Some(drag) = &mut select.drag else { return };
    let is_called_off = gui.take(Key::Escape);
    let moves_bounds = drag.before.selection.contains(&Item::Bounds);
    match (drag.kind, pointer.dragged_to) {
        _ if is_called_off => editor.change(|work| *work = drag.before.clone()),
        (DragKind::Nothing, Some(to)) if pointer.has_dropped => {
            let mut new =
                editor.document.index().items_within(Rect::new(point_at(drag.from), point_at(to)));
            if is_shift_down(&gui) {
                new.retain(|item| !drag.before.selection.contains(item));
                new.splice(..0, drag.before.selection.iter().copied());
            }
            editor.select(new);
        }
        (DragKind::Nothing, _) | (_, None) => {}
        (_, Some(to)) => {
            let (snapping, reach) = (editor.snapping_now(&gui, &pointer), view.units(size::GRIP));
            editor.edit(|work| drag.follow(work, to, snapping, reach, pointer.is_precise));
        }
    }
    let is_over = is_called_off || pointer.has_dropped || pointer.dragged_to.is_none();
    view.hold_still(moves_bounds && !is_over);
    select.drag.take_if(|_| is_over);
}

fn paint(
    select: Single<&SelectTool>,
    editor: Res<Editor>,
    pointer: Res<Pointer>,
    layout: Res<Layout>,
    canvas: Canvas,
) {
    let (draft, colour) = (editor.document.draft(), colour::SELECTION);
    paint_items(&canvas, draft, select.item.as_slice(), (size::LINE, colour.gamma_multiply(0.6)));
    paint_items(&canvas, draft, editor.document.selection(), (size::RING, colour));
    match (&select.drag, pointer.dragged_to) {
        (Some(Drag { kind: DragKind::Nothing, from, .. }), Some(to)) => {
            let corners = Rect::new(point_at(*from), point_at(to)).corners();
            canvas.fill_convex(&corners.map(position_of), colour.gamma_multiply(0.08));
            canvas.dashed(closed(&corners), (size::THIN_LINE, colour));
        }
        (Some(drag), Some(to)) => {
            paint_snap_target(&canvas, drag.snapped);
            canvas.label(to, vec2(0.0, -2.0 * size::LABEL_OFFSET), &drag.label, colour::TEXT);
            set_grab_cursor(&canvas, true);
        }
        _ if editor.tool == Tool::Select => {
            let lit = [select.handle.map(|it| it.0), editor.corner.map(Handle::Corner)];
            Handles::of(&editor.document, &canvas.view, layout.stage)
                .paint(&canvas, |it| lit.contains(&Some(it)));
            if select.handle.is_some() {
                set_grab_cursor(&canvas, false);
            }
        }
        _ => {}
    }
}
