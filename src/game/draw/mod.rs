//! Four ways to draw in the world. In all but the first, lines keep their width at any zoom.
//!
//! - An [`Artwork`] is a picture of the room's art, as lyon shapes.
//! - A [`Graphic`] is a component whose entity gets lyon shapes as children: robots, routes, pieces.
//! - [`MeshLayers`] hold whatever grows with a map. They are built off the main thread, for our shader.
//! - The [`Canvas`] is egui's painter, for labels and handles. It paints over all the others.

mod artwork;
mod camera;
mod canvas;
mod clipping;
mod graphic;
pub(crate) mod handles;
mod layer;
mod material;
mod mesh_builder;
mod mesh_layers;
mod primitive;
mod shapes;
mod similarity;

use bevy::prelude::*;

pub(crate) use artwork::{Artwork, Opacity};
pub(crate) use canvas::Canvas;
pub(crate) use graphic::{Graphic, GraphicOf, LocalFrame};
pub(crate) use layer::{Depth, Layer};
pub(crate) use material::LayerMaterial;
pub(crate) use mesh_builder::{MeshBuilder, Vertex};
pub(crate) use mesh_layers::MeshLayers;
pub(crate) use similarity::Similarity;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((
        camera::plugin,
        material::plugin,
        mesh_layers::plugin,
        shapes::plugin,
        artwork::plugin,
    ));
}
