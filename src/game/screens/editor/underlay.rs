//! The picture that a level was imported from, beneath it, to trace over.

use bevy::asset::RenderAssetUsages;
use bevy::prelude::*;
use bevy::render::render_resource::{Extent3d, TextureDimension, TextureFormat};

use super::schedule::EditorSystems;
use super::state::Editor;
use crate::game::base::{Screen, size_of};
use crate::game::draw::{Depth, Layer, LocalFrame};
use crate::geometry::position_of;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, follow.in_set(EditorSystems::Follow));
}

const OPACITY: f32 = 0.4;

#[derive(Component)]
struct UnderlaySprite;

fn follow(
    editor: Res<Editor>,
    sprite: Option<Single<Entity, With<UnderlaySprite>>>,
    mut images: ResMut<Assets<Image>>,
    mut commands: Commands,
) {
    match (editor.underlay.as_ref().filter(|_| editor.shows_underlay), sprite) {
        (None, Some(sprite)) => commands.entity(*sprite).despawn(),
        (Some(pane), None) => {
            // Its ink is light and its paper clear, as in a blueprint.
            let ink = |pixel: &[u8; 4]| {
                let darkness = 1.0 - f32::from(pixel[0].min(pixel[1]).min(pixel[2])) / 255.0;
                [0xc8, 0xdc, 0xff, (255.0 * darkness.powf(2.2)) as u8]
            };
            let pixels = pane.rgba.as_chunks().0.iter().flat_map(ink).collect();
            let size =
                Extent3d { width: pane.size[0], height: pane.size[1], depth_or_array_layers: 1 };
            let image = Image::new(
                size,
                TextureDimension::D2,
                pixels,
                TextureFormat::Rgba8UnormSrgb,
                RenderAssetUsages::RENDER_WORLD,
            );
            let sprite = Sprite {
                image: images.add(image),
                color: Color::WHITE.with_alpha(OPACITY),
                custom_size: Some(size_of(pane.bounds).as_vec2()),
                ..default()
            };
            let frame = LocalFrame { position: position_of(pane.bounds.centre()), angle: 0.0 };
            let lifted = Transform::from_xyz(0.0, 0.0, Layer(Depth::Hatching, 0).z());
            commands
                .spawn((
                    UnderlaySprite,
                    frame,
                    Transform::default(),
                    Visibility::default(),
                    DespawnOnExit(Screen::Editor),
                ))
                .with_child((sprite, lifted));
        }
        _ => {}
    }
}
