//! From robot to point: the robot shrinks to its reference point, and the obstacles inflate by as much.

use bevy::prelude::*;
use bevy_egui::egui::{Key, Response, Ui};

use crate::game::base::{GameSystems, colour, font};
use crate::game::ui::{Easing, Gui, widgets};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, ease.in_set(GameSystems::Animate));
}

/// How far the selected robot has become a point, from 0 to 1.
#[derive(Component, Default)]
pub(crate) struct Inflation {
    pub wanted: f64,
    shown: f64,
}

impl Inflation {
    pub fn shown(&self) -> f64 {
        self.shown
    }

    /// At once.
    pub(super) fn set(&mut self, t: f64) {
        (self.wanted, self.shown) = (t, t);
    }

    pub fn show_slider(&mut self, ui: &mut Ui, gui: &Gui, width: f32) -> Response {
        let colour = |t: f64| colour::QUIET.lerp_to_gamma(colour::TEXT, t.powi(4) as f32);
        widgets::text(ui, "Robot", font::body(), colour(1.0 - self.shown));
        let slider = widgets::slider(ui, width, colour::OBSTACLE_EDGE, &mut self.wanted);
        widgets::text(ui, "Point", font::body(), colour(self.shown));
        if ui.is_enabled() && gui.pressed(Key::P) {
            self.wanted = 1.0 - self.wanted.round();
        }
        slider.on_hover_text(
            "Shrink the robot to a point, and the walls swell by as much. It is the same puzzle. (P)",
        )
    }

    /// The scale at which a robot is drawn. The walls swell for the selected one alone.
    pub fn robot_scale(&self, is_selected: bool) -> f64 {
        if is_selected { 1.0 - self.shown } else { 1.0 }
    }
}

fn ease(mut inflation: Single<&mut Inflation>, mut easing: Easing) {
    let Inflation { wanted, shown } = &mut **inflation;
    easing.fraction(shown, *wanted);
}
