//! Each new screen fades in from the colour of the last.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{Color32, Id, LayerId, Order};

use super::{Easing, Gui};
use crate::game::base::{GameSystems, Screen, Theme, translucent};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Fade>();
    app.add_systems(Update, advance.before(GameSystems::Morph));
    app.add_systems(EguiPrimaryContextPass, paint.in_set(GameSystems::Interrupt));
}

const SECONDS: f64 = 0.3;

#[derive(Resource, Default)]
struct Fade {
    colour: Color32,
    opacity: f64,
}

fn advance(
    mut transitions: MessageReader<StateTransitionEvent<Screen>>,
    theme: Res<Theme>,
    mut fade: ResMut<Fade>,
    mut easing: Easing,
) {
    if transitions.read().any(|it| it.exited.is_some_and(|screen| screen != Screen::Starting)) {
        *fade = Fade { colour: theme.backdrop, opacity: 1.0 };
    }
    easing.evenly(&mut fade.opacity, 0.0, SECONDS);
}

fn paint(fade: Res<Fade>, gui: Res<Gui>) {
    if fade.opacity > 0.0 {
        let colour = translucent(fade.colour, fade.opacity.powi(2) as f32);
        let painter = gui.context.layer_painter(LayerId::new(Order::Foreground, Id::new("fade")));
        painter.rect_filled(gui.context.viewport_rect().expand(2.0), 0.0, colour);
    }
}
