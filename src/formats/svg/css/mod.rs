//! CSS as browsers read it today. usvg knows only CSS 2, so the cascade is done here.

mod budget;
mod colour;
mod length;
mod selector;
mod sheet;
mod tokens;
mod transform;
mod variables;

pub(super) use budget::Budget;
pub(super) use colour::colour;
pub(super) use length::length;
pub(super) use sheet::{Properties, StyleSheet};
pub(super) use transform::Transform;
pub(super) use variables::Variables;
