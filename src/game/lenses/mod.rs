//! Overlays that show what the planner makes of the room, for the selected robot.
//!
//! A new lens is a variant of [`Lens`], and a file that draws at the lens's [`Lenses::opacity`].

mod free_circle;
mod grown_walls;
mod narrowest;
mod roadmap;
mod room_to_turn;

use bevy::prelude::*;
use bevy_egui::egui::Color32;

use super::GameSystems;
use super::gui::{Gui, widgets};
use super::pacing::Easing;
use super::theme::colour;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Lenses>();
    app.add_systems(Update, fade.in_set(GameSystems::Animate));
    app.add_plugins((
        grown_walls::plugin,
        roadmap::plugin,
        narrowest::plugin,
        free_circle::plugin,
        room_to_turn::plugin,
    ));
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Lens {
    GrownWalls,
    Roadmap,
    Narrowest,
    FreeCircle,
    RoomToTurn,
}

impl Lens {
    pub(super) const ALL: [Self; 5] =
        [Self::GrownWalls, Self::Roadmap, Self::Narrowest, Self::FreeCircle, Self::RoomToTurn];

    /// Its name, its colour, and what it shows.
    fn description(self) -> (&'static str, Color32, &'static str) {
        match self {
            Self::GrownWalls => {
                ("Grown walls", colour::BLOCKED, "Where the robot's reference point cannot be.")
            }
            Self::Roadmap => {
                ("Roadmap", colour::ROADMAP, "The places that are equally far from two walls.")
            }
            Self::Narrowest => (
                "Narrowest place",
                colour::NARROWEST,
                "The narrowest gap that the route passes through.",
            ),
            Self::FreeCircle => {
                ("Free circle", colour::FREE_CIRCLE, "The largest free circle round the pointer.")
            }
            Self::RoomToTurn => (
                "Room to turn",
                colour::TURN,
                "Where a robot that turns can make one step. Each direction has its own stripes.",
            ),
        }
    }
}

#[derive(Resource, Default)]
pub(super) struct Lenses {
    is_on: [bool; Lens::ALL.len()],
    opacities: [f64; Lens::ALL.len()],
}

impl Lenses {
    pub(super) fn show_only(&mut self, lenses: &[Lens]) {
        self.is_on = Lens::ALL.map(|lens| lenses.contains(&lens));
    }

    /// A card with a switch for each lens. Those that are not usable just now are greyed.
    pub(super) fn show_card(&mut self, gui: &mut Gui, is_usable: impl Fn(Lens) -> bool) {
        gui.card("Lenses", |ui| {
            for (lens, is_on) in Lens::ALL.into_iter().zip(&mut self.is_on) {
                let (name, tint, hint) = lens.description();
                ui.add_enabled_ui(is_usable(lens), |ui| {
                    let switch = widgets::switch(ui, name, tint, true, is_on);
                    switch.on_hover_text(hint).on_disabled_hover_text(hint);
                });
            }
        });
    }

    fn opacity(&self, lens: Lens) -> f64 {
        self.opacities[lens as usize]
    }
}

fn fade(mut lenses: ResMut<Lenses>, mut easing: Easing) {
    let Lenses { is_on, opacities } = &mut *lenses;
    opacities.iter_mut().zip(is_on).for_each(|(opacity, is_on)| easing.share(opacity, *is_on));
}
