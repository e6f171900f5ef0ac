//! Where the room lies on the page.

use glam::DVec2;

use crate::geometry::{Rect, position_of};

/// The most that the room takes, in pixels.
const STAGE: DVec2 = DVec2::new(1176.0, 900.0);
/// A narrow room still leaves so many pixels for the caption.
const LEAST_WIDTH: f64 = 560.0;
pub(super) const MARGIN: f64 = 52.0;
const HEADER: f64 = 84.0;
const FOOTER: f64 = 60.0;

pub(super) struct Layout {
    /// World units in a pixel.
    pub(super) pixel: f64,
    /// In pixels.
    pub(super) page: DVec2,
    /// The page's upper left corner, in world units with y down.
    pub(super) corner: DVec2,
    /// What a y and its mirror image add up to. The room is mirrored onto itself.
    mirror: f64,
}

impl Layout {
    pub(super) fn round(bounds: Rect) -> Self {
        let [min, max] = [bounds.min(), bounds.max()].map(position_of);
        let pixel = ((max - min) / STAGE).max_element().max(1e-8);
        let room = (max - min) / pixel;
        let page =
            DVec2::new(room.x.max(LEAST_WIDTH) + 2.0 * MARGIN, room.y + HEADER + FOOTER).round();
        let corner = min - DVec2::new((page.x - room.x) / 2.0, HEADER) * pixel;
        Self { pixel, page, corner, mirror: min.y + max.y }
    }

    /// For what is given in world units, with y up.
    pub(super) fn world_transform(&self) -> String {
        format!("matrix(1 0 0 -1 0 {:.5})", self.mirror)
    }

    /// For what is given in pixels from the page's corner.
    pub(super) fn page_transform(&self) -> String {
        format!("translate({} {}) scale({})", self.corner.x, self.corner.y, self.pixel)
    }
}
