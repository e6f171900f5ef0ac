//! A picture from [`art`](crate::look::art) as lyon shapes. Its lines grow with the zoom, so it is
//! tessellated only once.

use bevy::camera::visibility::NoFrustumCulling;
use bevy::math::DVec2;
use bevy::prelude::*;
use bevy::sprite_render::AlphaMode2d;
use bevy_egui::egui::Color32;

use super::Layer;
use super::primitive::{Paint, Path, Primitive};
use crate::game::base::{GameSystems, of_art};
use crate::look::art::{self, Picture};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(PostUpdate, (spawn_shapes, fade).chain().in_set(GameSystems::Tessellate));
}

/// Whatever its size, a picture is tessellated as if it were so many points across.
const RESOLUTION: f64 = 1500.0;

/// In its entity's frame. Insert it once; only the opacity may change.
#[derive(Component)]
#[require(Transform, Visibility, Opacity(1.0))]
pub(crate) struct Artwork {
    /// Given up to the shapes.
    picture: Picture,
    layer: Layer,
    /// The picture's point that lies at the frame's origin.
    origin: DVec2,
    floor: Color32,
    material: Handle<ColorMaterial>,
}

#[derive(Component, Clone, Copy, PartialEq)]
pub(crate) struct Opacity(pub f32);

impl Artwork {
    /// Translucent marks look right over a colour like `floor`.
    pub fn new(picture: Picture, layer: Layer, origin: DVec2, floor: Color32) -> Self {
        Self { picture, layer, origin, floor, material: default() }
    }
}

fn spawn_shapes(
    mut added: Query<(Entity, &mut Artwork), Added<Artwork>>,
    mut materials: ResMut<Assets<ColorMaterial>>,
    mut commands: Commands,
) {
    for (parent, mut artwork) in &mut added {
        artwork.material =
            materials.add(ColorMaterial { alpha_mode: AlphaMode2d::Blend, ..default() });
        let (marks, origin) = (std::mem::take(&mut artwork.picture.marks), artwork.origin);
        let positions = marks.iter().flat_map(|mark| mark.paths.iter().flatten());
        let unit = 2.0 * positions.map(|it| it.distance(origin)).fold(1e-6, f64::max) / RESOLUTION;
        let thickness = Layer::THICKNESS / marks.len() as f32;
        for (index, mut mark) in marks.into_iter().enumerate().filter(|(_, it)| it.colour.0[3] > 0)
        {
            mark.paths.iter_mut().flatten().for_each(|position| *position -= origin);
            let paint = match mark.paint {
                art::Paint::Fill => Paint::Fill,
                art::Paint::Stroke(width) => Paint::Stroke((width / unit) as f32),
            };
            let primitive =
                Primitive { path: Path::Polylines(mark.paths), paint, colour: of_art(mark.colour) };
            let z = artwork.layer.z() + index as f32 * thickness;
            commands.spawn((
                primitive.to_shape(unit, None, artwork.floor),
                MeshMaterial2d(artwork.material.clone()),
                Transform::from_xyz(0.0, 0.0, z).with_scale(Vec2::splat(unit as f32).extend(1.0)),
                NoFrustumCulling,
                ChildOf(parent),
            ));
        }
    }
}

fn fade(
    mut changed: Query<(&Artwork, &Opacity, &mut Visibility), Changed<Opacity>>,
    mut materials: ResMut<Assets<ColorMaterial>>,
) {
    for (artwork, &Opacity(opacity), mut visibility) in &mut changed {
        visibility.set_if_neq(if opacity > 0.0 {
            Visibility::Inherited
        } else {
            Visibility::Hidden
        });
        if let Some(mut material) = materials.get_mut(&artwork.material) {
            material.color.set_alpha(opacity);
        }
    }
}
