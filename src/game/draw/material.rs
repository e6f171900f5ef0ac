//! How a [`MeshBuilder`](super::MeshBuilder) looks. Changing that costs nothing, however large the mesh.

use bevy::asset::{load_internal_asset, uuid_handle};
use bevy::mesh::MeshVertexBufferLayoutRef;
use bevy::prelude::*;
use bevy::render::render_resource::{
    AsBindGroup, RenderPipelineDescriptor, SpecializedMeshPipelineError,
};
use bevy::shader::ShaderRef;
use bevy::sprite_render::{AlphaMode2d, Material2d, Material2dKey, Material2dPlugin};
use bevy_egui::egui::Color32;

use super::mesh_builder::ATTRIBUTES;

pub(super) fn plugin(app: &mut App) {
    load_internal_asset!(app, SHADER, "material.wgsl", Shader::from_wgsl);
    app.add_plugins(Material2dPlugin::<LayerMaterial>::default());
}

const SHADER: Handle<Shader> = uuid_handle!("6d1f0c52-8a3e-4b7f-9c15-2e7a4d90b3c8");

/// The fields are those of the shader's struct, in order.
#[derive(Asset, TypePath, AsBindGroup, Clone, Copy, Default, PartialEq)]
pub(crate) struct LayerMaterial {
    #[uniform(0)]
    fill: Vec4,
    #[uniform(0)]
    line: Vec4,
    #[uniform(0)]
    faint_line: Vec4,
    #[uniform(0)]
    pub(super) width: f32,
    #[uniform(0)]
    inflation: f32,
    #[uniform(0)]
    faint_below: f32,
    #[uniform(0)]
    hatching: f32,
    #[uniform(0)]
    pub(super) pixels_per_point: f32,
}

impl LayerMaterial {
    pub fn fill(colour: Color32) -> Self {
        Self { fill: linear(colour), ..default() }
    }

    pub fn line(colour: Color32, width: f32) -> Self {
        Self::default().with_line(colour, width)
    }

    pub fn with_line(self, colour: Color32, width: f32) -> Self {
        Self { line: linear(colour), faint_line: linear(colour), width, ..self }
    }

    /// Fills become stripes so many points apart. The sign says which way they lean.
    pub fn hatched(self, spacing: f32) -> Self {
        Self { hatching: spacing, ..self }
    }

    /// Lines have another colour where the weight of their vertices is less than this.
    pub fn faint_below(self, weight: f64, colour: Color32) -> Self {
        Self { faint_below: weight as f32, faint_line: linear(colour), ..self }
    }

    /// Each [`Vertex`](super::Vertex) has moved by this fraction of its growth.
    pub fn inflated(self, t: f64) -> Self {
        Self { inflation: t as f32, ..self }
    }

    pub fn faded(self, opacity: f64) -> Self {
        let fade = Vec3::ONE.extend(opacity as f32);
        let [fill, line, faint_line] = [self.fill, self.line, self.faint_line].map(|it| it * fade);
        Self { fill, line, faint_line, ..self }
    }

    pub(super) fn is_visible(&self) -> bool {
        self.fill.w > 0.0 || self.line.w > 0.0
    }
}

fn linear(colour: Color32) -> Vec4 {
    LinearRgba::from(Srgba::from_u8_array(colour.to_srgba_unmultiplied())).to_vec4()
}

impl Material2d for LayerMaterial {
    fn vertex_shader() -> ShaderRef {
        SHADER.into()
    }

    fn fragment_shader() -> ShaderRef {
        SHADER.into()
    }

    fn alpha_mode(&self) -> AlphaMode2d {
        AlphaMode2d::Blend
    }

    fn specialize(
        descriptor: &mut RenderPipelineDescriptor,
        layout: &MeshVertexBufferLayoutRef,
        _key: Material2dKey<Self>,
    ) -> Result<(), SpecializedMeshPipelineError> {
        let attributes: Vec<_> =
            ATTRIBUTES.iter().zip(0..).map(|(it, index)| it.at_shader_location(index)).collect();
        descriptor.vertex.buffers = vec![layout.0.get_layout(&attributes)?];
        Ok(())
    }
}
