//! Convex hulls in space, by two methods that give the same triangles.

mod divide;
mod facets;
mod hull;
mod incremental;
mod partial_hull;
mod perturbed;
mod step;

pub use hull::{Hull3, Point3, delaunay_by_lifting};
pub use step::SolidStep;
