//! The shortcuts.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{Key, Modifiers};

use super::request::Request;
use super::schedule::EditorSystems;
use super::select::SelectTool;
use super::state::{Editor, is_shift_down};
use super::tool::Tool;
use crate::editing::{Operation, Refusal, Snapping, Transform};
use crate::game::base::colour;
use crate::game::platform::Clipboard;
use crate::game::ui::{Gui, Pointer};
use crate::level::Draft;

pub(super) fn plugin(app: &mut App) {
    let is_free = |select: Single<&SelectTool>| !select.is_dragging();
    let systems = (tools, edits, clipboard).run_if(is_free).in_set(EditorSystems::Keys);
    app.add_systems(EguiPrimaryContextPass, systems);
}

/// For the list that the designer can call up.
pub(super) const SHORTCUTS: [(&str, &str); 18] = [
    ("V P R C W H B K", "The tools, from the top"),
    ("Enter, right-click", "Finish an outline or a wall"),
    ("Backspace", "Take back its last corner"),
    ("Esc", "Call it off, or select nothing"),
    ("Shift", "Add to the selection, keep to 15°, keep proportions"),
    ("Ctrl while dragging", "Do not snap"),
    ("Right-click a corner", "Remove it"),
    ("Arrows", "Move by one step of the grid, with Shift by four"),
    ("Q, E", "Turn by 15°, with Shift by 90°"),
    ("X, Y", "Mirror left to right, top to bottom"),
    ("U, S, I", "Unite, subtract, intersect"),
    ("Delete", "Delete the corner or the selection"),
    ("Ctrl+A, C, X, V, D", "Select all, copy, cut, paste, duplicate"),
    ("Ctrl+Z, Ctrl+Y", "Undo, redo"),
    ("Ctrl+N, O, S", "New, open, save; with Shift, save as"),
    ("Wheel, right drag, F", "Zoom, pan, show the whole room"),
    ("G", "Snap to the grid, or not"),
    ("T", "Playtest, and come back"),
];

/// Takes the key, so ask for it with Shift before asking for it without.
pub(super) fn with_ctrl(gui: &Gui, more: Modifiers, key: Key) -> bool {
    gui.context.input_mut(|input| input.consume_key(Modifiers::COMMAND | more, key))
}

fn tools(mut editor: ResMut<Editor>, gui: Res<Gui>, mut requests: MessageWriter<Request>) {
    for (tool, .., key) in Tool::ALL {
        if gui.pressed(key) && tool.suits(editor.document.draft()) {
            editor.take_up(tool);
        }
    }
    editor.snapping.to_grid ^= gui.pressed(Key::G);
    if gui.take(Key::Escape) {
        if !editor.drawn.is_empty() {
            editor.drawn.clear();
        } else if editor.tool != Tool::Select {
            editor.take_up(Tool::Select);
        } else if !editor.document.selection().is_empty() {
            editor.select(None);
        } else {
            requests.write(Request::Menu);
        }
    }
}

fn edits(mut editor: ResMut<Editor>, gui: Res<Gui>) {
    if gui.is_covered {
        return;
    }
    let ctrl = |key| with_ctrl(&gui, Modifiers::NONE, key);
    if with_ctrl(&gui, Modifiers::SHIFT, Key::Z) || ctrl(Key::Y) {
        editor.redo();
    } else if ctrl(Key::Z) {
        editor.undo();
    } else if ctrl(Key::A) {
        let all: Vec<_> = editor.document.draft().items().collect();
        editor.take_up(Tool::Select);
        editor.select(all);
    } else if ctrl(Key::D) {
        editor.duplicate();
    }
    if editor.document.selection().is_empty() || !editor.drawn.is_empty() {
        return;
    }
    let count = |more, less| f64::from(gui.repeats(more) - gui.repeats(less));
    let (stride, angle) = if is_shift_down(&gui) { (4.0, 90.0) } else { (1.0, Snapping::ANGLE) };
    let steps =
        DVec2::new(count(Key::ArrowRight, Key::ArrowLeft), count(Key::ArrowUp, Key::ArrowDown));
    if steps != DVec2::ZERO {
        let offset = steps * stride * editor.snapping.spacing;
        editor.nudge(offset);
    }
    if count(Key::Q, Key::E) != 0.0 {
        editor.turn(count(Key::Q, Key::E) * angle);
    }
    for (key, axis) in [(Key::X, DVec2::X), (Key::Y, DVec2::Y)] {
        if gui.pressed(key) {
            editor.mirror(axis);
        }
    }
    let operations =
        [(Key::U, Operation::Unite), (Key::S, Operation::Subtract), (Key::I, Operation::Intersect)];
    if let Some((_, operation)) = operations.into_iter().find(|&(key, _)| gui.pressed(key)) {
        editor.edit(|work| work.combine(operation));
    }
    if gui.pressed(Key::Delete) {
        let corner = editor.corner.take();
        editor.edit(|work| match corner {
            Some(corner) => work.remove_corner(corner),
            None => work.delete(),
        });
    }
}

fn clipboard(
    mut editor: ResMut<Editor>,
    (gui, pointer): (Res<Gui>, Res<Pointer>),
    mut clipboard: Clipboard,
) {
    let ctrl = |key| !gui.is_covered && with_ctrl(&gui, Modifiers::NONE, key);
    let is_cut = ctrl(Key::X);
    if (is_cut || ctrl(Key::C))
        && let Some(excerpt) = editor.document.work().excerpt()
    {
        clipboard.copy(excerpt.to_ron());
        match is_cut {
            true => _ = editor.edit(|work| work.delete()),
            false => editor.say("Copied. Ctrl+V pastes at the pointer.", colour::QUIET),
        }
    }
    if ctrl(Key::V) {
        let text = clipboard.paste().unwrap_or_default();
        let snapping = editor.snapping;
        editor.take_up(Tool::Select);
        editor.edit(|work| {
            let no_level = Refusal::Because("The clipboard holds no part of a level.");
            work.paste(&Draft::from_ron(&text).map_err(|_| no_level)?)?;
            // By whole steps, so that what was on the grid stays on it.
            let offset =
                pointer.hover.zip(work.pivot()).map_or(DVec2::ZERO, |(to, from)| to - from);
            work.transform(Transform::Shift(offset.map(|it| snapping.length(it))))
        });
    }
}
