//! The room itself: its grid of dots, its edge, and the backdrop that hides whatever lies beyond.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, LayerId, StrokeKind};

use crate::game::GameSystems;
use crate::game::draw::{Canvas, Ink, Sheet, Sheets};
use crate::game::gui::{Gui, Layout};
use crate::game::theme::{colour, size};
use crate::geometry::place_of;
use crate::look::floor_dots;
use crate::sim::CurrentRoom;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, sketch_grid.in_set(GameSystems::Sketch));
    app.add_systems(EguiPrimaryContextPass, paint_surroundings.in_set(GameSystems::Begin));
}

fn sketch_grid(room: Res<CurrentRoom>, mut sheets: ResMut<Sheets>) {
    let bounds = room.bounds();
    sheets.draw(Sheet::Grid, Ink::line(colour::GRID, size::BOLD_LINE), bounds, move |sketch| {
        floor_dots(bounds).for_each(|dot| sketch.line([dot; 2]));
    });
}

fn paint_surroundings(room: Res<CurrentRoom>, canvas: Canvas, gui: Res<Gui>, layout: Res<Layout>) {
    let corners = [room.bounds().min(), room.bounds().max()];
    let [min, max] = corners.map(|corner| canvas.view.on_screen(place_of(corner)));
    let whole = egui::Rect::from_two_pos(min, max);
    let (shown, window) = (whole.intersect(layout.stage), gui.context.viewport_rect().expand(2.0));
    let painter = gui.context.layer_painter(LayerId::background());
    let beside = window.with_min_y(shown.top() - 2.0).with_max_y(shown.bottom() + 2.0);
    for part in [
        window.with_max_y(shown.top()),
        window.with_min_y(shown.bottom()),
        beside.with_max_x(shown.left()),
        beside.with_min_x(shown.right()),
    ] {
        painter.rect_filled(part, 0.0, colour::BACKDROP);
    }
    // Where the room goes on beyond the stage, a quiet edge says so.
    painter.rect_stroke(shown, 0.0, (size::THIN_LINE, colour::TRACK), StrokeKind::Middle);
    let edge = whole.intersect(window);
    canvas.painter().rect_stroke(edge, 0.0, (2.0, colour::OBSTACLE_EDGE), StrokeKind::Middle);
}
