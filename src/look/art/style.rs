//! The colours and measures that all of one room's art shares.

use glam::{DAffine2, DVec2};

use super::drawing::placed;
use super::library::Palette;
use super::painter::Painter;
use super::paths::rounded_box;
use super::picture::Path;
use crate::level::art::Rgba;

/// The room that the library is drawn for.
const USUAL_ROOM: DVec2 = DVec2::new(20.0, 12.0);

#[derive(Clone, Copy)]
pub(super) struct Style {
    pub palette: Palette,
    pub min: DVec2,
    pub max: DVec2,
    /// The length of one of the library's units. It is 1 but in a huge or a tiny room.
    pub unit: f64,
    /// What lines and shadows are measured in, so that they look alike in any room.
    scale: f64,
}

impl Style {
    pub fn new(palette: Palette, min: DVec2, max: DVec2) -> Self {
        let scale = ((max - min) / USUAL_ROOM).max_element().max(1e-6);
        let unit = if (0.6..=1.5).contains(&scale) { 1.0 } else { scale };
        Self { palette, min, max, unit, scale: scale.max(0.75 * unit) }
    }

    /// The width of a solid's outline.
    pub fn pen(&self) -> f64 {
        0.056 * self.scale
    }

    /// The width of a wall that has no thickness.
    pub fn wall_width(&self) -> f64 {
        2.6 * self.pen()
    }

    pub fn frame_width(&self) -> f64 {
        0.33 * self.scale
    }

    pub fn shadow(&self) -> (DVec2, Rgba) {
        (DVec2::new(0.11, -0.13) * self.scale, self.palette.ink.with_alpha(52))
    }

    /// The bounds, widened by so much, and with round corners if they are.
    pub fn bounds(&self, margin: f64) -> Path {
        rounded_box(self.min - margin, self.max + margin, margin, 6)
    }

    /// From the library's units, with their origin at a point of the world.
    pub fn units_at(&self, origin: DVec2) -> DAffine2 {
        placed(origin, DVec2::splat(self.unit), 0.0)
    }

    pub fn room_painter(&self) -> Painter {
        Painter::new(self.units_at(self.min))
    }
}
