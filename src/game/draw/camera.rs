//! The camera. It works in world units round a floating origin, so that a small room far away, or a
//! large one seen close up, keeps its detail in `f32`.

use bevy::core_pipeline::tonemapping::Tonemapping;
use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::egui;

use super::{Depth, Layer};
use crate::game::base::{GameSystems, Theme, colour};
use crate::game::ui::{Layout, View};

pub(super) fn plugin(app: &mut App) {
    app.insert_resource(RenderSpace { origin: DVec2::ZERO, units_per_point: 1.0 });
    app.add_systems(
        Update,
        clear_to_theme.run_if(resource_changed::<Theme>).in_set(GameSystems::Present),
    );
    app.add_systems(Startup, spawn_camera);
    app.add_systems(Update, follow_view.after(GameSystems::Animate).before(GameSystems::Present));
}

/// The least side of a tile, in points. No window is larger.
const TILE: f64 = 4096.0;

/// How the world maps to `Transform`s in this frame.
#[derive(Resource, Clone, Copy, PartialEq)]
pub(super) struct RenderSpace {
    /// The corner of a tile that is nearest to the middle of the view. In most rooms it is zero.
    pub origin: DVec2,
    pub units_per_point: f64,
}

impl RenderSpace {
    /// In units. As a power of two, it seldom changes.
    pub fn tile(self) -> f64 {
        (TILE * self.units_per_point).log2().ceil().exp2()
    }

    pub fn translation(self, position: DVec2) -> Vec2 {
        (position - self.origin).as_vec2()
    }
}

fn spawn_camera(mut commands: Commands) {
    // From the top left, as egui counts.
    let projection = OrthographicProjection {
        viewport_origin: Vec2::Y,
        near: -Layer(Depth::Marks, u8::MAX).z() - 1.0,
        ..OrthographicProjection::default_2d()
    };
    commands.spawn((
        Camera2d,
        Projection::Orthographic(projection),
        Msaa::Sample4,
        Tonemapping::None,
    ));
}

fn follow_view(
    camera: Single<(&mut Transform, &mut Projection)>,
    (view, layout): (Res<View>, Res<Layout>),
    mut space: ResMut<RenderSpace>,
) {
    let mut new = RenderSpace { units_per_point: view.units(1.0), ..*space };
    new.origin = (view.in_world(layout.stage.center()) / new.tile()).round() * new.tile();
    space.set_if_neq(new);

    let (mut transform, mut projection) = camera.into_inner();
    transform.translation = new.translation(view.in_world(egui::Pos2::ZERO)).extend(0.0);
    if let Projection::Orthographic(projection) = &mut *projection {
        projection.scale = new.units_per_point as f32 / layout.zoom;
    }
}

/// The blueprint's floor is not drawn. A room's is, on paper.
fn clear_to_theme(theme: Res<Theme>, mut commands: Commands) {
    let [red, green, blue, _] =
        theme.backdrop.lerp_to_gamma(colour::FLOOR, theme.blueprint).to_array();
    commands.insert_resource(ClearColor(Color::srgb_u8(red, green, blue)));
}
