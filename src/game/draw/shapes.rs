//! Gives each [`Graphic`] a lyon `Shape` child for each of its primitives.
//!
//! A shape is replaced, and so tessellated, only when its primitive or the zoom changes.

use bevy::asset::AssetEventSystems;
use bevy::camera::visibility::NoFrustumCulling;
use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::egui::Color32;
use bevy_prototype_lyon::entity::Shape;
use bevy_prototype_lyon::plugin::{BuildShapes, ShapePlugin};

use super::Layer;
use super::camera::RenderSpace;
use super::graphic::{Graphic, LocalFrame};
use super::primitive::Primitive;
use crate::game::base::{GameSystems, Theme};

pub(super) fn plugin(app: &mut App) {
    app.add_plugins(ShapePlugin).register_required_components::<Graphic, ShapeChildren>();
    app.add_systems(PostUpdate, (follow_frames, update_shapes).in_set(GameSystems::Tessellate));
    app.add_systems(PostUpdate, drop_empty_meshes.after(BuildShapes).before(AssetEventSystems));
}

/// The z from one primitive of a graphic to the next.
const PRIMITIVE_THICKNESS: f32 = Layer::THICKNESS / 1024.0;

#[derive(Component, Default)]
struct ShapeChildren(Vec<ShapeChild>);

struct ShapeChild {
    entity: Entity,
    /// What its shape was made from.
    source: Option<(Primitive, Detail)>,
    transform: Option<Transform>,
}

#[derive(Clone, Copy, PartialEq)]
struct Detail {
    units_per_point: f64,
    /// What a translucent colour is matched over.
    floor: Color32,
    /// For a long dashed line, the tiles round the view. It counts from the primitive's anchor.
    clip: Option<[DVec2; 2]>,
    /// The renderer sorts a mesh only when that changes.
    z: f32,
}

fn follow_frames(mut frames: Query<(&LocalFrame, &mut Transform)>, space: Res<RenderSpace>) {
    for (frame, mut transform) in &mut frames {
        let rotation = Quat::from_rotation_z((frame.angle % 360.0).to_radians() as f32);
        let translation = space.translation(frame.position).extend(0.0);
        transform.set_if_neq(Transform { translation, rotation, scale: Vec3::ONE });
    }
}

fn update_shapes(
    mut graphics: Query<(Entity, Ref<Graphic>, Option<&LocalFrame>, &mut ShapeChildren)>,
    (space, theme): (Res<RenderSpace>, Res<Theme>),
    mut commands: Commands,
) {
    for (parent, graphic, frame, mut children) in &mut graphics {
        if !graphic.is_changed() && !space.is_changed() && !theme.is_changed() {
            continue;
        }
        let (count, children) = (graphic.primitives.len(), &mut children.0);
        children
            .drain(count.min(children.len())..)
            .for_each(|it| commands.entity(it.entity).despawn());
        children.resize_with(count, || {
            let entity = commands.spawn((ChildOf(parent), NoFrustumCulling)).id();
            ShapeChild { entity, source: None, transform: None }
        });
        for (index, ((anchor, primitive), child)) in
            graphic.primitives.iter().zip(children).enumerate()
        {
            let z = graphic.layer.z() + index as f32 * PRIMITIVE_THICKNESS;
            let clip = (primitive.dashed_length() > space.tile())
                .then(|| tiles_in_sight(*space, frame).map(|it| it - anchor));
            let detail =
                Detail { units_per_point: space.units_per_point, floor: theme.floor, clip, z };
            if child.source.as_ref().is_none_or(|(old, was)| (old, *was) != (primitive, detail)) {
                commands.entity(child.entity).insert(primitive.to_shape(
                    space.units_per_point,
                    clip,
                    theme.floor,
                ));
                child.source = Some((primitive.clone(), detail));
            }
            let offset =
                if frame.is_some() { anchor.as_vec2() } else { space.translation(*anchor) };
            let scale = Vec2::splat(space.units_per_point as f32).extend(1.0);
            let transform = Transform::from_translation(offset.extend(z)).with_scale(scale);
            if child.transform.replace(transform) != Some(transform) {
                commands.entity(child.entity).insert(transform);
            }
        }
    }
}

/// A box in the graphic's own coordinates that holds the view, and seldom changes.
fn tiles_in_sight(space: RenderSpace, frame: Option<&LocalFrame>) -> [DVec2; 2] {
    let LocalFrame { position, angle } = frame.copied().unwrap_or_default();
    let origin = DVec2::from_angle(-angle.to_radians()).rotate(space.origin - position);
    let middle = (origin / space.tile()).round();
    [-2.0, 2.0].map(|tiles| (middle + tiles) * space.tile())
}

/// Lyon makes no triangles of a shape below its tolerance, and the renderer rejects an empty mesh.
fn drop_empty_meshes(shapes: Query<&Mesh2d, Changed<Shape>>, mut meshes: ResMut<Assets<Mesh>>) {
    for mesh in &shapes {
        let is_empty = |it: &Mesh| it.try_indices().is_ok_and(|indices| indices.is_empty());
        if meshes.get(mesh).is_some_and(is_empty) {
            meshes.remove(mesh);
        }
    }
}
