//! Between a file's own coordinates and the world's.

use glam::DVec2;

use crate::geometry::Point;
use crate::planning::limits::{self, CoordinateError};

/// How a file was projected, mirrored, scaled and moved on its way into the world. By default, not
/// at all.
///
/// Lengths are in the file's units, or in metres on the ground where the file names a map
/// projection or has longitudes and latitudes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Frame {
    scale: DVec2,
    offset: DVec2,
    unit: f64,
    /// Whether western longitudes count on from 180.
    wraps: bool,
}

impl Default for Frame {
    fn default() -> Self {
        Self { scale: DVec2::ONE, offset: DVec2::ZERO, unit: 1.0, wraps: false }
    }
}

impl Frame {
    /// Where a position of the file lies in the world, if that is within the range.
    pub fn to_world(&self, position: [f64; 2]) -> Result<Point, CoordinateError> {
        let position = self.apply(position.into());
        limits::point(position.x, position.y)
    }

    /// Where a point of the world lies in the file.
    pub fn to_file(&self, point: Point) -> [f64; 2] {
        let [x, y] = ((DVec2::from(point.to_units()) - self.offset) / self.scale).to_array();
        [if self.wraps && x > 180.0 { x - 360.0 } else { x }, y]
    }

    /// World units in one of the file's lengths.
    pub fn unit(&self) -> f64 {
        self.unit
    }

    /// World units in one step of the file's coordinates, along the axis where that is more.
    pub fn step(&self) -> f64 {
        self.scale.abs().max_element()
    }

    /// Whether the file's y points down, so that its angles turn the other way.
    pub fn is_mirrored(&self) -> bool {
        self.scale.y < 0.0
    }

    pub(super) fn apply(&self, mut position: DVec2) -> DVec2 {
        position.x += if self.wraps && position.x < 0.0 { 360.0 } else { 0.0 };
        position * self.scale + self.offset
    }

    /// Followed by a projection or a mirror image, after which a length is what it measures.
    pub(super) fn then(self, scale: DVec2, offset: DVec2) -> Self {
        Self { scale: self.scale * scale, offset: self.offset * scale + offset, ..self }
    }

    pub(super) fn then_fitted(self, factor: f64, shift: DVec2) -> Self {
        Self { unit: self.unit * factor, ..self.then(DVec2::splat(factor), shift) }
    }

    pub(super) fn wrapped(self) -> Self {
        Self { wraps: true, ..self }
    }
}
