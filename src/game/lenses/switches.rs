//! Which lenses are on, and the card on which they are switched.

use std::collections::BTreeSet;
use std::ops::Range;

use bevy::prelude::*;
use bevy_egui::egui::{Response, Ui};
use egui_phosphor::regular as icon;

use super::{Legend, Lens};
use crate::game::GameSystems;
use crate::game::easing::Easing;
use crate::game::gui::{Gui, widgets};
use crate::game::theme::size;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Lenses>();
    app.add_systems(Update, fade.in_set(GameSystems::Animate));
}

/// In the order of their variants, which is that of their switches.
pub(in crate::game) const ALL_LENSES: [Lens; 18] = [
    Lens::GrownWalls,
    Lens::Roadmap,
    Lens::Narrowest,
    Lens::FreeCircle,
    Lens::RoomToTurn,
    Lens::Islands,
    Lens::Hulls,
    Lens::Growing,
    Lens::Triangles,
    Lens::SearchTree,
    Lens::KdTree,
    Lens::Quadtree,
    Lens::BspTree,
    Lens::Delaunay,
    Lens::Voronoi,
    Lens::Trapezoids,
    Lens::Slabs,
    Lens::Kirkpatrick,
];

/// The card shows one at a time: its heading, and the places of its lenses in [`ALL_LENSES`].
const PAGES: [(&str, Range<usize>); 4] =
    [("Lenses", 0..6), ("Inner workings", 6..10), ("Corners", 10..15), ("Where am I?", 15..18)];

#[derive(Clone, Copy, Default)]
struct Switch {
    is_on: bool,
    /// It shows nothing, even if it is on.
    is_locked: bool,
    opacity: f64,
}

#[derive(Resource, Default)]
pub(in crate::game) struct Lenses {
    switches: [Switch; ALL_LENSES.len()],
    page: usize,
    /// The trees look for the corners nearest the pointer, and not for those in a box round it.
    pub(super) asks_nearest: bool,
}

impl Lenses {
    /// Also unlocks them all.
    pub fn show_only(&mut self, lenses: &[Lens]) {
        self.page = 0;
        for (lens, switch) in ALL_LENSES.iter().zip(&mut self.switches) {
            (switch.is_on, switch.is_locked) = (lenses.contains(lens), false);
        }
    }

    /// The others go dark at once, so that no glimpse gives a puzzle away.
    pub fn allow_only(&mut self, lenses: &BTreeSet<Lens>) {
        for (lens, switch) in ALL_LENSES.iter().zip(&mut self.switches) {
            switch.is_locked = !lenses.contains(lens);
            if switch.is_locked {
                switch.opacity = 0.0;
            }
        }
    }

    pub fn allows(&self, lens: Lens) -> bool {
        !self.switches[lens as usize].is_locked
    }

    pub fn switched_on(&self) -> Vec<Lens> {
        ALL_LENSES.into_iter().filter(|&lens| self.switches[lens as usize].is_on).collect()
    }

    pub fn switch_on(&mut self, lens: Lens) {
        self.switches[lens as usize].is_on = true;
    }

    pub fn show_switch(&mut self, ui: &mut Ui, lens: Lens) -> Response {
        let Legend { name, tint, meaning } = Legend::of(lens);
        let switch = widgets::switch(ui, name, tint, true, &mut self.switches[lens as usize].is_on);
        switch.on_hover_text(meaning).on_disabled_hover_text(meaning)
    }

    /// The heading of the page that is open, and its lenses.
    pub fn page(&self) -> (&'static str, &'static [Lens]) {
        let (heading, places) = PAGES[self.page].clone();
        (heading, &ALL_LENSES[places])
    }

    /// It counts the lenses that are on, on other pages.
    pub fn show_pager(&mut self, ui: &mut Ui) {
        let is_hidden = |place: &usize| !PAGES[self.page].1.contains(place);
        let hidden =
            (0..ALL_LENSES.len()).filter(is_hidden).filter(|&it| self.switches[it].opacity > 0.0);
        let label = match hidden.count() {
            0 => icon::CARET_RIGHT.to_owned(),
            count => format!("{count} on {}", icon::CARET_RIGHT),
        };
        if widgets::small_button(ui, &label).on_hover_text("More lenses.").clicked() {
            self.page = (self.page + 1) % PAGES.len();
        }
        if self.page().1.contains(&Lens::KdTree) {
            ui.add_space(size::DOT);
            self.show_question(ui);
        }
    }

    pub fn show_question(&mut self, ui: &mut Ui) {
        let button = widgets::small_button(ui, if self.asks_nearest { "Near" } else { "Box" });
        let hint = "What the trees are asked: the corners in a box round the pointer, or those nearest it.";
        self.asks_nearest ^= button.on_hover_text(hint).clicked();
    }

    /// A card with a switch for each lens of the page. Those that are not usable just now are greyed.
    pub fn show_card(&mut self, gui: &mut Gui, is_usable: impl Fn(Lens) -> bool) {
        let (heading, lenses) = self.page();
        let height = row_height(gui.room_in_card(), lenses.len());
        gui.card(heading, |ui| {
            self.show_pager(&mut widgets::beside_heading(ui));
            for &lens in lenses {
                ui.add_enabled_ui(is_usable(lens), |ui| {
                    widgets::row(ui, height, |ui| self.show_switch(ui, lens));
                });
            }
        });
    }

    pub(super) fn opacity(&self, lens: Lens) -> f64 {
        self.switches[lens as usize].opacity
    }
}

/// Rows of switches close up where there is little room.
pub(in crate::game) fn row_height(room: f32, rows: usize) -> f32 {
    (room / rows as f32).floor().clamp(size::SWITCH.y + 2.0, size::ROW)
}

fn fade(mut lenses: ResMut<Lenses>, mut easing: Easing) {
    for switch in &mut lenses.switches {
        easing.share(&mut switch.opacity, switch.is_on && !switch.is_locked);
    }
}
