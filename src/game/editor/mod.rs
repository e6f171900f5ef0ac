//! The level editor: a screen on a [`Document`], which has the edits themselves.
//!
//! `staging` has the world show the document, and `findings` has it analysed. `hand`, `pen` and `keys`
//! change it on the stage, and `panels` beside it. `files` and `playtest` lead in and out.

mod actions;
mod drag;
mod files;
mod findings;
mod hand;
mod handles;
mod keys;
mod paint;
mod panels;
mod pen;
mod playtest;
mod sketches;
mod staging;
mod tool;

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Color32};

pub use files::Workpiece;
pub(super) use files::{Request, shelf};

use super::gui::{Gui, Pointer};
use super::pacing::Pace;
use super::presets::Preset;
use super::theme::colour;
use super::{GameSystems, Screen};
use crate::editing::{Corner, Document, Edited, Item, Snapping, Work};
use crate::geometry::Point;
use tool::Tool;

pub(super) fn plugin(app: &mut App) {
    use EditorSystems::*;
    let is_shown = || in_state(Screen::Editor);
    app.insert_resource(Editor::new(Document::default()));
    app.configure_sets(Update, Follow.run_if(is_shown()).in_set(GameSystems::Prepare));
    let input =
        (Begin, Panels, Select, Draw, Keys).chain().after(GameSystems::Begin).before(PaintThings);
    let paint =
        (PaintThings.before(GameSystems::PaintWays), PaintHandles.in_set(GameSystems::Interact));
    app.configure_sets(EguiPrimaryContextPass, (input, paint).run_if(is_shown()));
    app.add_systems(EguiPrimaryContextPass, (begin.in_set(Begin), wake.in_set(PaintHandles)));
    app.add_plugins((
        staging::plugin,
        findings::plugin,
        hand::plugin,
        pen::plugin,
        keys::plugin,
        paint::plugin,
        sketches::plugin,
        panels::plugin,
        playtest::plugin,
        files::plugin,
    ));
}

/// This screen's part of a frame, in order.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum EditorSystems {
    /// In `Update`: the world and the analysis catch up with the document.
    Follow,
    /// In egui's pass, as are all that follow: it is settled what makes one step of undo.
    Begin,
    /// The panels are shown. They come first, so that a number that is being typed goes to what was
    /// selected before a click on the stage.
    Panels,
    /// The Select tool reads the pointer.
    Select,
    /// The other tools do. A click that ends one of them must not select too.
    Draw,
    /// The shortcuts are read.
    Keys,
    /// What the world does not show of the level is painted, below the robots.
    PaintThings,
    /// The selection and what is being drawn are painted, above everything.
    PaintHandles,
}

#[derive(Resource)]
struct Editor {
    document: Document,
    tool: Tool,
    /// The corners so far of what is being drawn.
    drawn: Vec<Point>,
    /// The corner of the selected item that was touched last.
    corner: Option<Corner>,
    /// The robot that the lenses and the measures are about.
    robot: usize,
    snapping: Snapping,
    /// For the next robot and the next circle.
    preset: Preset,
    sides: u32,
    tab: panels::Tab,
    /// Stands above the stage in the place of the tool's hint, until the next edit.
    remark: Option<(String, Color32)>,
}

impl Editor {
    fn new(document: Document) -> Self {
        Self {
            snapping: Snapping::for_room(document.draft().bounds),
            document,
            tool: Tool::Select,
            drawn: Vec::new(),
            corner: None,
            robot: 0,
            preset: Preset::Disc,
            sides: 24,
            tab: default(),
            remark: None,
        }
    }

    /// Says whether the edit was made. If not, the designer is told why.
    fn edit(&mut self, edit: impl FnOnce(&mut Work) -> Edited) -> bool {
        let edited = self.document.edit(edit);
        self.remark = edited.err().map(|refusal| (refusal.to_string(), colour::BLOCKED));
        edited.is_ok()
    }

    /// An edit that cannot be refused.
    fn change(&mut self, change: impl FnOnce(&mut Work)) {
        self.edit(|work| {
            change(work);
            Ok(())
        });
    }

    fn say(&mut self, text: impl Into<String>, ink: Color32) {
        self.remark = Some((text.into(), ink));
    }

    fn select(&mut self, items: impl IntoIterator<Item = Item>) {
        self.document.select(items);
        (self.corner, self.remark) = (None, None);
        if !self.document.selection().is_empty() {
            self.tab = panels::Tab::Selection;
        }
    }

    fn take_up(&mut self, tool: Tool) {
        (self.tool, self.remark) = (tool, None);
        self.drawn.clear();
        if matches!(tool, Tool::Circle | Tool::Robot) {
            self.tab = panels::Tab::Selection;
        }
    }

    /// Ctrl sets the pointer free, and Shift holds it to round angles.
    fn snapping_now(&self, gui: &Gui, pointer: &Pointer) -> Snapping {
        let to_angles = self.snapping.to_angles || is_shift_down(gui);
        if pointer.is_precise {
            self.snapping.off()
        } else {
            Snapping { to_angles, ..self.snapping }
        }
    }

    /// How far a copy lies from its original.
    fn step_aside(&self) -> DVec2 {
        DVec2::new(2.0, -2.0) * self.snapping.spacing
    }
}

fn is_shift_down(gui: &Gui) -> bool {
    gui.context.input(|input| input.modifiers.shift)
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
    mut pace: ResMut<Pace>,
    mut known: Local<u64>,
) {
    let is_edited = std::mem::replace(&mut *known, editor.document.revision()) != *known;
    if requests.read().count() > 0 || is_edited {
        pace.stay_awake();
    }
}
