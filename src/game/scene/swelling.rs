//! From robot to point: the robot shrinks to its reference point, and the walls swell by as much.

use bevy::prelude::*;
use bevy_egui::egui::{Key, Response, Ui};

use crate::game::GameSystems;
use crate::game::easing::Easing;
use crate::game::gui::{Gui, widgets};
use crate::game::theme::{colour, font};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Swelling>();
    app.add_systems(Update, ease.in_set(GameSystems::Animate));
}

/// How far the selected robot has become a point, from 0 to 1.
#[derive(Resource, Default)]
pub(in crate::game) struct Swelling {
    pub wanted: f64,
    shown: f64,
}

impl Swelling {
    pub fn shown(&self) -> f64 {
        self.shown
    }

    pub fn show_slider(&mut self, ui: &mut Ui, gui: &Gui, width: f32) -> Response {
        let ink = |share: f64| colour::QUIET.lerp_to_gamma(colour::TEXT, share.powi(4) as f32);
        widgets::text(ui, "Robot", font::body(), ink(1.0 - self.shown));
        let slider = widgets::slider(ui, width, colour::OBSTACLE_EDGE, &mut self.wanted);
        widgets::text(ui, "Point", font::body(), ink(self.shown));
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

fn ease(mut swelling: ResMut<Swelling>, mut easing: Easing) {
    let Swelling { wanted, shown } = &mut *swelling;
    easing.share(shown, *wanted);
}
