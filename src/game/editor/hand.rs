//! The Select tool: picks things, and drags them or their handles.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{Key, vec2};

use super::drag::{Drag, Hold};
use super::handles::{Handle, Handles};
use super::paint::{paint_items, paint_magnet};
use super::{Editor, EditorSystems, Tool, is_shift_down};
use crate::editing::Item;
use crate::game::background::Remembered;
use crate::game::draw::Canvas;
use crate::game::gui::{Gui, Layout, Pointer};
use crate::game::handles::show_hand;
use crate::game::pacing::Pace;
use crate::game::theme::{colour, size};
use crate::game::units::{closed, point_at};
use crate::game::view::View;
use crate::geometry::{Rect, place_of};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Hand>();
    let input = (aim, click, grab, drag, prepare_index).chain().in_set(EditorSystems::Select);
    app.add_systems(EguiPrimaryContextPass, (input, paint.in_set(EditorSystems::PaintHandles)));
}

#[derive(Resource, Default)]
pub(super) struct Hand {
    /// What is under the pointer. A handle hides an item.
    handle: Option<(Handle, DVec2)>,
    item: Option<Item>,
    drag: Option<Drag>,
}

impl Hand {
    pub fn is_dragging(&self) -> bool {
        self.drag.is_some()
    }
}

fn aim(
    mut hand: ResMut<Hand>,
    editor: Res<Editor>,
    pointer: Res<Pointer>,
    view: Res<View>,
    layout: Res<Layout>,
) {
    let focus = pointer.focus().filter(|_| editor.tool == Tool::Select && hand.drag.is_none());
    hand.handle =
        focus.and_then(|at| Handles::of(&editor.document, &view, layout.stage).at(at, &view));
    let focus = focus.filter(|_| hand.handle.is_none());
    hand.item = focus.and_then(|at| editor.document.index().item_at(at, view.units(size::GRIP)));
}

/// A drag snaps to the version before it, so the versions within one need no index.
fn prepare_index(
    (hand, editor): (Res<Hand>, Res<Editor>),
    mut pace: ResMut<Pace>,
    mut prepared: Local<Remembered<()>>,
    mut revision: Local<u64>,
) {
    if !hand.is_dragging() {
        *revision = editor.document.revision();
    }
    let index = editor.document.index().clone();
    prepared.get(&mut pace, *revision, move || index.prepare());
}

fn click(hand: Res<Hand>, mut editor: ResMut<Editor>, pointer: Res<Pointer>, gui: Res<Gui>) {
    if editor.tool != Tool::Select {
        return;
    }
    match (hand.handle, pointer.clicked.is_some()) {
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
            let added = hand.item.filter(|item| !old.contains(item));
            let kept = old.iter().copied().filter(|&item| Some(item) != hand.item);
            let new: Vec<_> = kept.chain(added).collect();
            editor.select(new);
        }
        (None, true) => editor.select(hand.item),
        _ => {}
    }
}

fn grab(mut hand: ResMut<Hand>, mut editor: ResMut<Editor>, pointer: Res<Pointer>, gui: Res<Gui>) {
    let Some(from) = pointer.grabbed.filter(|_| editor.tool == Tool::Select) else { return };
    // The bounds move only by their handles, so that a frame can begin at the room's edge.
    let hold = match (hand.handle, hand.item.filter(|&item| item != Item::Bounds)) {
        (Some((Handle::Corner(corner) | Handle::Middle(corner), at)), _) => {
            if hand.handle == Some((Handle::Middle(corner), at)) {
                editor.edit(|work| work.add_corner(corner, point_at(at)));
            }
            editor.corner = Some(corner);
            Hold::Corner(corner, at)
        }
        (Some((Handle::Stretch(side), _)), _) => Hold::Stretch(side),
        (Some((Handle::Knob, _)), _) => Hold::Knob,
        (None, Some(item)) => {
            if !editor.document.selection().contains(&item) {
                let kept = editor.document.selection().iter().filter(|_| is_shift_down(&gui));
                let new: Vec<_> = kept.copied().chain([item]).collect();
                editor.select(new);
            }
            Hold::Body(editor.document.draft().anchor(item, from, editor.snapping))
        }
        (None, None) => Hold::Nothing,
    };
    let (before, index) = (editor.document.work(), editor.document.index().clone());
    hand.drag = Some(Drag { hold, before, index, from, snapped: None, label: String::new() });
}

fn drag(
    mut hand: ResMut<Hand>,
    mut editor: ResMut<Editor>,
    mut view: ResMut<View>,
    (pointer, gui): (Res<Pointer>, Res<Gui>),
) {
    let Some(drag) = &mut hand.drag else { return };
    let is_called_off = gui.take(Key::Escape);
    let moves_bounds = drag.before.selection.contains(&Item::Bounds);
    match (drag.hold, pointer.dragged_to) {
        _ if is_called_off => editor.change(|work| *work = drag.before.clone()),
        (Hold::Nothing, Some(to)) if pointer.has_dropped => {
            let mut new =
                editor.document.index().items_within(Rect::new(point_at(drag.from), point_at(to)));
            if is_shift_down(&gui) {
                new.retain(|item| !drag.before.selection.contains(item));
                new.splice(..0, drag.before.selection.iter().copied());
            }
            editor.select(new);
        }
        (Hold::Nothing, _) | (_, None) => {}
        (_, Some(to)) => {
            let (snapping, reach) = (editor.snapping_now(&gui, &pointer), view.units(size::GRIP));
            editor.edit(|work| drag.follow(work, to, snapping, reach, pointer.is_precise));
        }
    }
    let is_over = is_called_off || pointer.has_dropped || pointer.dragged_to.is_none();
    view.hold_still(moves_bounds && !is_over);
    hand.drag.take_if(|_| is_over);
}

fn paint(
    hand: Res<Hand>,
    editor: Res<Editor>,
    pointer: Res<Pointer>,
    layout: Res<Layout>,
    canvas: Canvas,
) {
    let (draft, ink) = (editor.document.draft(), colour::SELECTION);
    paint_items(&canvas, draft, hand.item.as_slice(), (size::LINE, ink.gamma_multiply(0.6)));
    paint_items(&canvas, draft, editor.document.selection(), (size::RING, ink));
    match (&hand.drag, pointer.dragged_to) {
        (Some(Drag { hold: Hold::Nothing, from, .. }), Some(to)) => {
            let corners = Rect::new(point_at(*from), point_at(to)).corners();
            canvas.fill_convex(&corners.map(place_of), ink.gamma_multiply(0.08));
            canvas.dashed(closed(&corners), (size::THIN_LINE, ink));
        }
        (Some(drag), Some(to)) => {
            paint_magnet(&canvas, drag.snapped);
            canvas.label(to, vec2(0.0, -2.0 * size::LABEL_OFFSET), &drag.label, colour::TEXT);
            show_hand(&canvas, true);
        }
        _ if editor.tool == Tool::Select => {
            let lit = [hand.handle.map(|it| it.0), editor.corner.map(Handle::Corner)];
            Handles::of(&editor.document, &canvas.view, layout.stage)
                .paint(&canvas, |it| lit.contains(&Some(it)));
            if hand.handle.is_some() {
                show_hand(&canvas, false);
            }
        }
        _ => {}
    }
}
