//! The meshes of whatever grows with a map, one for each [`Layer`] that is drawn on.

use std::collections::BTreeMap;
use std::hash::Hash;

use bevy::camera::visibility::NoFrustumCulling;
use bevy::ecs::system::SystemParam;
use bevy::prelude::*;

use super::Layer;
use super::camera::RenderSpace;
use super::material::LayerMaterial;
use super::mesh_builder::{Extent, MeshBuilder};
use crate::game::base::{GameSystems, KeyedTask, Redraw, ScopedState, size_of};
use crate::game::ui::{Layout, View};
use crate::sim::CurrentRoom;

pub(super) fn plugin(app: &mut App) {
    app.add_to_level::<MeshLayers>().add_systems(Update, present.in_set(GameSystems::Present));
}

/// Lines grow thinner rather than cover more than this share of the room, as on a whole city's map.
const MOST_COVERED: f32 = 0.07;
const THINNEST: f32 = 0.3;

/// A layer is shown in each frame in which a system draws on it. The meshes are its children.
#[derive(Component, Default)]
#[require(Transform, Visibility)]
pub(crate) struct MeshLayers {
    slots: BTreeMap<Layer, Slot>,
}

#[derive(Default)]
struct Slot {
    task: KeyedTask<Option<(Mesh, Extent)>>,
    /// This frame's.
    material: Option<LayerMaterial>,
    was_drawn_on: bool,
    has_new_key: bool,
    /// Of the last mesh that was finished, unless that was empty.
    extent: Option<Extent>,
    is_ready: bool,
    shown_by: Option<(Entity, Handle<LayerMaterial>)>,
    /// Where that entity is, unless it is hidden.
    translation: Option<Vec3>,
}

impl MeshLayers {
    /// The mesh is made anew, off the main thread, only if the key is not the same as last time.
    /// Until it is done the old one stays.
    pub fn draw(
        &mut self,
        layer: Layer,
        material: LayerMaterial,
        key: impl Hash,
        draw: impl FnOnce(&mut MeshBuilder) + Send + Sync + 'static,
    ) {
        if !material.is_visible() {
            return;
        }
        let slot = self.slots.entry(layer).or_default();
        slot.material = Some(material);
        slot.has_new_key = slot.task.ask(key, || {
            let mut builder = MeshBuilder::default();
            draw(&mut builder);
            builder.finish()
        });
        if slot.has_new_key && !slot.was_drawn_on {
            // What it showed before it was put away may be from long ago.
            (slot.extent, slot.is_ready) = (None, false);
        }
    }

    /// Whether the layer has a mesh to show, even an empty one.
    pub fn is_ready(&self, layer: Layer) -> bool {
        self.slots.get(&layer).is_some_and(|slot| slot.is_ready)
    }
}

#[derive(SystemParam)]
struct Renderer<'w, 's> {
    commands: Commands<'w, 's>,
    meshes: ResMut<'w, Assets<Mesh>>,
    materials: ResMut<'w, Assets<LayerMaterial>>,
}

fn present(
    layers: Single<(Entity, &mut MeshLayers)>,
    mut renderer: Renderer,
    mut redraw: ResMut<Redraw>,
    (view, space, layout): (Res<View>, Res<RenderSpace>, Res<Layout>),
    window: Single<&Window>,
    room: Res<CurrentRoom>,
) {
    let Renderer { commands, meshes, materials } = &mut renderer;
    let (parent, mut layers) = layers.into_inner();
    let room_area: f32 =
        size_of(room.bounds()).to_array().map(|side| view.points(side)).iter().product();
    for (&layer, slot) in &mut layers.slots {
        let (entity, handle) = &*slot.shown_by.get_or_insert_with(|| {
            let handle = materials.add(LayerMaterial::default());
            (
                commands
                    .spawn((
                        MeshMaterial2d(handle.clone()),
                        Visibility::Hidden,
                        NoFrustumCulling,
                        ChildOf(parent),
                    ))
                    .id(),
                handle,
            )
        });
        let mut entity = commands.entity(*entity);
        if std::mem::take(&mut slot.has_new_key) {
            redraw.request();
        }
        if let Some(finished) = slot.task.take(&mut redraw) {
            (slot.extent, slot.is_ready) = (finished.as_ref().map(|&(_, extent)| extent), true);
            if let Some((mesh, _)) = finished {
                entity.insert(Mesh2d(meshes.add(mesh)));
            }
        }
        slot.was_drawn_on = slot.material.is_some();
        let Some((mut material, extent)) = slot.material.take().zip(slot.extent) else {
            if slot.translation.take().is_some() {
                entity.insert(Visibility::Hidden);
            }
            continue;
        };

        let covered_area = view.points(extent.line_length) * material.width;
        material.width *= (MOST_COVERED * room_area / covered_area.max(1.0)).clamp(THINNEST, 1.0);
        material.pixels_per_point = window.scale_factor() * layout.zoom;
        if materials.get(handle) != Some(&material)
            && let Some(mut old) = materials.get_mut(handle)
        {
            *old = material;
        }

        // Its height never changes, since the renderer sorts a mesh only when that appears.
        let translation = space.translation(extent.origin).extend(layer.z());
        if slot.translation.replace(translation) != Some(translation) {
            entity.insert((Transform::from_translation(translation), Visibility::Visible));
        }
    }
}
