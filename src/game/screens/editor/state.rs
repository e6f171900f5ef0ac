//! The document that is open, and how the designer is working on it.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::egui::Color32;

use super::tab::Tab;
use super::tool::Tool;
use crate::editing::{Corner, Document, Edited, Item, Pane, Snapping, Work};
use crate::game::base::colour;
use crate::game::scene::presets::Preset;
use crate::game::ui::{Gui, Pointer};
use crate::geometry::Point;

pub(super) fn plugin(app: &mut App) {
    app.insert_resource(Editor::new(Document::default()));
}

#[derive(Resource)]
pub(crate) struct Editor {
    pub document: Document,
    pub tool: Tool,
    /// The corners so far of what is being drawn.
    pub drawn: Vec<Point>,
    /// The corner of the selected item that was touched last.
    pub corner: Option<Corner>,
    /// The robot that the lenses and the measures are about.
    pub robot: usize,
    pub snapping: Snapping,
    /// For the next robot and the next circle.
    pub preset: Preset,
    pub sides: u32,
    pub tab: Tab,
    /// The picture that it was imported from.
    pub underlay: Option<Pane>,
    pub shows_underlay: bool,
    /// Stands above the stage in the place of the tool's hint, until the next edit.
    pub remark: Option<(String, Color32)>,
}

impl Editor {
    pub fn new(document: Document) -> Self {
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
            underlay: None,
            shows_underlay: true,
            remark: None,
        }
    }

    /// Says whether the edit was made. If not, the designer is told why.
    pub fn edit(&mut self, edit: impl FnOnce(&mut Work) -> Edited) -> bool {
        let edited = self.document.edit(edit);
        self.remark = edited.err().map(|refusal| (refusal.to_string(), colour::BLOCKED));
        edited.is_ok()
    }

    /// An edit that cannot be refused.
    pub fn change(&mut self, change: impl FnOnce(&mut Work)) {
        self.edit(|work| {
            change(work);
            Ok(())
        });
    }

    pub fn say(&mut self, text: impl Into<String>, colour: Color32) {
        self.remark = Some((text.into(), colour));
    }

    pub fn select(&mut self, items: impl IntoIterator<Item = Item>) {
        self.document.select(items);
        (self.corner, self.remark) = (None, None);
        if !self.document.selection().is_empty() {
            self.tab = Tab::Selection;
        }
    }

    pub fn take_up(&mut self, tool: Tool) {
        (self.tool, self.remark) = (tool, None);
        self.drawn.clear();
        if matches!(tool, Tool::Circle | Tool::Robot) {
            self.tab = Tab::Selection;
        }
    }

    /// Ctrl sets the pointer free, and Shift holds it to round angles.
    pub fn snapping_now(&self, gui: &Gui, pointer: &Pointer) -> Snapping {
        let to_angles = self.snapping.to_angles || is_shift_down(gui);
        if pointer.is_precise {
            self.snapping.off()
        } else {
            Snapping { to_angles, ..self.snapping }
        }
    }

    /// How far a copy lies from its original.
    pub fn step_aside(&self) -> DVec2 {
        DVec2::new(2.0, -2.0) * self.snapping.spacing
    }
}

pub(super) fn is_shift_down(gui: &Gui) -> bool {
    gui.context.input(|input| input.modifiers.shift)
}
