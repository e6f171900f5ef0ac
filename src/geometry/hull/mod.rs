//! Convex hulls, by four methods that give the same corners, and quick questions about them.

mod akl_toussaint;
mod chains;
mod divide;
mod gift_wrapping;
mod graham;
mod hierarchy;
mod incremental;
mod overlap;

pub use chains::Hull;
pub use divide::hull_by_halving;
pub use gift_wrapping::hull_by_wrapping;
pub use graham::convex_hull;
pub use incremental::hull_by_tangents;
