//! Overlays that show what the planner makes of the room, for the selected robot.
//!
//! A new lens is a variant of [`Lens`], and a file that draws at the lens's [`Lenses::opacity`].

mod free_circle;
mod growing;
mod grown_walls;
mod hulls;
mod islands;
mod narrowest;
mod roadmap;
mod room_to_turn;
mod search_tree;
mod triangles;

use std::collections::BTreeSet;
use std::ops::Range;

use bevy::prelude::*;
use bevy_egui::egui::{Color32, Response, Ui};
use egui_phosphor::regular as icon;

pub(super) use narrowest::paint_gap;

use super::GameSystems;
use super::gui::{Gui, widgets};
use super::pacing::Easing;
use super::theme::{colour, size};
pub(super) use crate::level::Lens;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Lenses>();
    app.add_systems(Update, fade.in_set(GameSystems::Animate));
    app.add_plugins((
        grown_walls::plugin,
        roadmap::plugin,
        narrowest::plugin,
        free_circle::plugin,
        room_to_turn::plugin,
        islands::plugin,
        hulls::plugin,
        growing::plugin,
        triangles::plugin,
        search_tree::plugin,
    ));
}

/// In the order of their variants, which is that of their switches.
pub(super) const ALL_LENSES: [Lens; 10] = [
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
];

/// The card shows one at a time: its heading, and the places of its lenses in [`ALL_LENSES`].
const PAGES: [(&str, Range<usize>); 2] = [("Lenses", 0..6), ("Inner workings", 6..10)];

pub(super) struct Legend {
    pub name: &'static str,
    pub tint: Color32,
    pub meaning: &'static str,
}

impl Legend {
    pub(super) fn of(lens: Lens) -> Self {
        let (name, tint, meaning) = match lens {
            Lens::GrownWalls => (
                "Grown walls",
                colour::BLOCKED,
                "Red is where the robot's reference point cannot be.",
            ),
            Lens::Roadmap => {
                ("Roadmap", colour::ROADMAP, "The places that are equally far from two walls.")
            }
            Lens::Narrowest => (
                "Narrowest place",
                colour::NARROWEST,
                "The narrowest gap that the way passes through.",
            ),
            Lens::FreeCircle => {
                ("Free circle", colour::FREE_CIRCLE, "The largest free circle round the pointer.")
            }
            Lens::RoomToTurn => (
                "Room to turn",
                colour::TURN,
                "Stripes are where one step of a turn is free. Each direction has its own.",
            ),
            Lens::Islands => (
                "Islands",
                colour::ISLANDS[0],
                "Floor that is cut off has another colour. The robot cannot slide out of its own.",
            ),
            Lens::Hulls => (
                "Convex hulls",
                colour::HULL,
                "The tightest convex shape round each obstacle, and round the robot.",
            ),
            Lens::Growing => (
                "One wall grows",
                colour::ROBOT,
                "The mirrored robot slides round the obstacle nearest the pointer, and covers its grown wall.",
            ),
            Lens::Triangles => (
                "Triangles",
                colour::TRIANGLES,
                "Free space, cut into the triangles that the planner looks through.",
            ),
            Lens::SearchTree => (
                "Search tree",
                colour::SEARCH,
                "The corners that the planner tries on its search for the shortest way.",
            ),
        };
        Self { name, tint, meaning }
    }
}

#[derive(Clone, Copy, Default)]
struct Switch {
    is_on: bool,
    /// It shows nothing, even if it is on.
    is_locked: bool,
    opacity: f64,
}

#[derive(Resource, Default)]
pub(super) struct Lenses {
    switches: [Switch; ALL_LENSES.len()],
    page: usize,
}

impl Lenses {
    /// Also unlocks them all.
    pub(super) fn show_only(&mut self, lenses: &[Lens]) {
        self.page = 0;
        for (lens, switch) in ALL_LENSES.iter().zip(&mut self.switches) {
            (switch.is_on, switch.is_locked) = (lenses.contains(lens), false);
        }
    }

    /// The others go dark at once, so that no glimpse gives a puzzle away.
    pub(super) fn allow_only(&mut self, lenses: &BTreeSet<Lens>) {
        for (lens, switch) in ALL_LENSES.iter().zip(&mut self.switches) {
            switch.is_locked = !lenses.contains(lens);
            if switch.is_locked {
                switch.opacity = 0.0;
            }
        }
    }

    pub(super) fn allows(&self, lens: Lens) -> bool {
        !self.switches[lens as usize].is_locked
    }

    pub(super) fn switched_on(&self) -> Vec<Lens> {
        ALL_LENSES.into_iter().filter(|&lens| self.switches[lens as usize].is_on).collect()
    }

    pub(super) fn switch_on(&mut self, lens: Lens) {
        self.switches[lens as usize].is_on = true;
    }

    pub(super) fn show_switch(&mut self, ui: &mut Ui, lens: Lens) -> Response {
        let Legend { name, tint, meaning } = Legend::of(lens);
        let switch = widgets::switch(ui, name, tint, true, &mut self.switches[lens as usize].is_on);
        switch.on_hover_text(meaning).on_disabled_hover_text(meaning)
    }

    /// The heading of the page that is open, and its lenses.
    pub(super) fn page(&self) -> (&'static str, &'static [Lens]) {
        let (heading, places) = PAGES[self.page].clone();
        (heading, &ALL_LENSES[places])
    }

    /// It counts the lenses that are on, on other pages.
    pub(super) fn show_pager(&mut self, ui: &mut Ui) {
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
    }

    /// A card with a switch for each lens of the page. Those that are not usable just now are greyed.
    pub(super) fn show_card(&mut self, gui: &mut Gui, is_usable: impl Fn(Lens) -> bool) {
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

    fn opacity(&self, lens: Lens) -> f64 {
        self.switches[lens as usize].opacity
    }
}

/// Rows of switches close up where there is little room.
pub(super) fn row_height(room: f32, rows: usize) -> f32 {
    (room / rows as f32).floor().clamp(size::SWITCH.y + 2.0, size::ROW)
}

fn fade(mut lenses: ResMut<Lenses>, mut easing: Easing) {
    for switch in &mut lenses.switches {
        easing.share(&mut switch.opacity, switch.is_on && !switch.is_locked);
    }
}
