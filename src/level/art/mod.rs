//! What a level says of its look: names from the art library, and decor. It changes no rule.

mod library;
mod model;
mod rgba;

pub(crate) use library::{Asset, Floor, Material, Prop, Setting};
pub(crate) use model::{Art, Decor, ObstacleMaterials};
pub(crate) use rgba::Rgba;
