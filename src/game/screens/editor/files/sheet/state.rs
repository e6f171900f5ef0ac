//! The designer's choices so far, and the last reading that they gave.

use std::sync::Arc;

use bevy_egui::egui::{self, ColorImage, TextureHandle, TextureOptions};

use crate::editing::{Pane, Reading, Scope};
use crate::formats::{FileError, Import, Role, Selector};
use crate::game::base::{KeyedTask, Redraw};
use crate::geometry::Point;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum SheetTool {
    /// What is clicked is wall, and all that has not been is decor.
    Only,
    Make(Role),
    Scale,
    Crop,
}

type Painted = (Arc<Reading>, [Pane; 2]);

pub(crate) struct Sheet {
    pub shown: Arc<Reading>,
    /// The original and the result, once they have been painted.
    pub panes: Option<(Pane, [TextureHandle; 2])>,
    pub keeps_decor: bool,
    pub keeps_underlay: bool,
    /// The designer will trace it.
    pub drops_walls: bool,
    pub(super) is_picture: bool,
    pub(super) groups: Vec<(Selector, usize)>,
    /// The last are in force. The others are there to undo to.
    choices: Vec<Import>,
    /// Counts their changes, and the count that `shown` is for.
    revisions: [u64; 2],
    task: KeyedTask<(u64, Result<Painted, FileError>)>,
    pub(super) failure: Option<String>,
    pub(super) tool: SheetTool,
    pub(super) scope: Scope,
    /// What the pointer is on in the list.
    pub(super) hovered: Option<Selector>,
    /// The outlines of what a click would choose.
    pub(super) highlight: Option<(Selector, Vec<Vec<Point>>)>,
    /// A drag of the scale or the crop tool. That of the scale stays until its length is typed.
    pub(super) stretch: Option<[Point; 2]>,
    pub(super) typed_length: String,
    /// The part of the panes that is in sight, from (0, 0) to (1, 1).
    pub(super) window: egui::Rect,
    pub(super) is_closing: bool,
}

pub(super) const WHOLE: egui::Rect =
    egui::Rect::from_min_max(egui::Pos2::ZERO, egui::pos2(1.0, 1.0));

impl Sheet {
    pub fn new(reading: Reading) -> Self {
        let is_picture = reading.import.is_picture();
        let has_parts = !is_picture && !reading.imported.parts().is_empty();
        Self {
            panes: None,
            keeps_decor: true,
            keeps_underlay: is_picture,
            drops_walls: false,
            is_picture,
            groups: reading.groups(),
            choices: vec![reading.import.clone()],
            revisions: [0, u64::MAX],
            task: KeyedTask::default(),
            failure: None,
            tool: if has_parts { SheetTool::Only } else { SheetTool::Scale },
            scope: Scope::Shape,
            hovered: None,
            highlight: None,
            stretch: None,
            typed_length: String::new(),
            window: WHOLE,
            is_closing: false,
            shown: Arc::new(reading),
        }
    }

    pub(super) fn choices(&self) -> &Import {
        &self.choices[self.choices.len() - 1]
    }

    pub(super) fn choose(&mut self, change: impl FnOnce(&mut Import)) {
        let mut new = self.choices().clone();
        change(&mut new);
        self.choices.push(new);
        (self.revisions[0], self.failure) = (self.revisions[0] + 1, None);
    }

    pub(super) fn assign(&mut self, selector: Selector, role: Role) {
        self.choose(|import| {
            import.roles.retain(|it| it.0 != selector);
            import.roles.push((selector, role));
        });
    }

    pub(super) fn can_undo(&self) -> bool {
        self.choices.len() > 1
    }

    pub(super) fn undo(&mut self) {
        if self.can_undo() {
            self.choices.pop();
            self.revisions[0] += 1;
        }
    }

    pub(super) fn is_working(&self) -> bool {
        self.revisions[0] != self.revisions[1]
    }

    /// A choice that fails is taken back.
    pub(super) fn catch_up(&mut self, context: &egui::Context, redraw: &mut Redraw) {
        let (revision, import, first) =
            (self.revisions[0], self.choices().clone(), Arc::clone(&self.shown));
        let read = move || {
            let reading = if revision == 0 { first } else { Arc::new(Reading::of(import)?) };
            let panes = reading.panes();
            Ok((reading, panes))
        };
        self.task.ask(revision, move || (revision, read()));
        match self.task.take(redraw) {
            Some((done, Ok((reading, panes)))) => {
                if reading.import.options.crop != self.shown.import.options.crop {
                    self.window = WHOLE;
                }
                let upload = |pane: &Pane| {
                    let image = ColorImage::from_rgba_premultiplied(
                        pane.size.map(|it| it as usize),
                        &pane.rgba,
                    );
                    context.load_texture("pane", image, TextureOptions::LINEAR)
                };
                let (textures, [original, _]) = (panes.each_ref().map(upload), panes);
                (self.panes, self.shown, self.revisions[1]) =
                    (Some((original, textures)), reading, done);
                self.highlight = None;
            }
            Some((done, Err(error))) if done == revision => {
                (self.failure, self.is_closing) = (Some(error.cause().to_owned()), false);
                self.undo();
            }
            _ => {}
        }
    }
}
