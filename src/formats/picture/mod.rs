//! SVG out: a level as the game shows it.
//!
//! The picture's coordinates are the world's, and all but the obstacles is marked as decor. So a
//! picture that is read again gives the same room.

mod animation;
mod caption;
mod layout;
mod overlays;
mod render;
mod robots;
mod room;
mod writer;

pub use animation::render_recording;
pub use overlays::Overlays;
pub use render::render_svg;
