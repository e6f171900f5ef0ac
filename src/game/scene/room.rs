//! The room itself: its grid of dots, its edge, and the backdrop that hides whatever lies beyond.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, LayerId};

use crate::game::base::{GameSystems, ScopedState, Theme, colour, size};
use crate::game::draw::{Canvas, Depth, Graphic, GraphicOf, Layer, LayerMaterial, MeshLayers};
use crate::game::ui::{Gui, Layout, View};
use crate::geometry::position_of;
use crate::look::floor_dots;
use crate::sim::CurrentRoom;

pub(super) fn plugin(app: &mut App) {
    app.add_to_level::<Backdrop>();
    app.add_systems(Update, (draw_grid, draw_backdrop).in_set(GameSystems::BuildMeshes));
    app.add_systems(EguiPrimaryContextPass, mask_stage.in_set(GameSystems::Begin));
}

#[derive(Component, Default)]
#[require(Graphic::at(Depth::Backdrop, 0))]
struct Backdrop;

fn draw_grid(room: Res<CurrentRoom>, theme: Res<Theme>, mut layers: Single<&mut MeshLayers>) {
    let bounds = room.bounds();
    layers.draw(
        Layer(Depth::Grid, 1),
        LayerMaterial::line(colour::GRID, size::BOLD_LINE).faded(theme.blueprint.into()),
        bounds,
        move |builder| {
            floor_dots(bounds).for_each(|dot| builder.line([dot; 2]));
        },
    );
}

fn draw_backdrop(
    mut graphic: GraphicOf<Backdrop>,
    room: Res<CurrentRoom>,
    view: Res<View>,
    layout: Res<Layout>,
    theme: Res<Theme>,
) {
    let [min, max] =
        [room.bounds().min(), room.bounds().max()].map(|it| view.on_screen(position_of(it)));
    let (whole, around) = (egui::Rect::from_two_pos(min, max), layout.stage.expand(size::GRIP));
    let ring = |it: egui::Rect| {
        [it.left_top(), it.right_top(), it.right_bottom(), it.left_bottom(), it.left_top()]
            .map(|corner| view.in_world(corner))
    };
    let (graphic, shown) = (graphic.clear(), ring(whole.intersect(layout.stage)));
    let mut hole = shown;
    hole.reverse();
    graphic.fill_rings([ring(around), hole], theme.backdrop);
    // Where the room goes on beyond the stage, a quiet edge says so.
    graphic.line(shown, (size::THIN_LINE, colour::TRACK.gamma_multiply(theme.blueprint)));
    graphic.line(
        ring(whole.intersect(around)),
        (size::RING, colour::OBSTACLE_EDGE.gamma_multiply(theme.blueprint)),
    );
}

/// Nothing of the world shows beside the stage.
fn mask_stage(canvas: Canvas, gui: Res<Gui>) {
    let (stage, window) = (canvas.clip(), gui.context.viewport_rect().expand(2.0));
    let beside = window.with_min_y(stage.top() - 2.0).with_max_y(stage.bottom() + 2.0);
    for part in [
        window.with_max_y(stage.top()),
        window.with_min_y(stage.bottom()),
        beside.with_max_x(stage.left()),
        beside.with_min_x(stage.right()),
    ] {
        gui.context.layer_painter(LayerId::background()).rect_filled(
            part,
            0.0,
            canvas.theme.backdrop,
        );
    }
}
