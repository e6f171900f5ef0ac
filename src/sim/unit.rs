//! The ratio of an app's lengths, such as pixels, to the planner's units.

use bevy::math::DVec2;
use bevy::prelude::*;

use crate::geometry::{Coordinates, Point, position_of};
use crate::planning::limits::{self, CoordinateError};

/// How many of the app's lengths make one unit. [`SimPlugin::with_length_unit`](super::SimPlugin::with_length_unit) sets it.
///
/// `Transform`s, the shapes of your own entities, speeds, targets and patrols are in the app's
/// lengths. Commands, poses, routes and the [`limits`] are in units.
#[derive(Resource, Clone, Copy, Debug, PartialEq)]
pub struct LengthUnit(pub(super) f64);

impl LengthUnit {
    pub(super) fn new(lengths: f64) -> Self {
        let is_valid = lengths.is_normal() && lengths > 0.0;
        if !is_valid {
            log::error!("the length unit is {lengths}, but must be finite and above 0: using 1");
        }
        Self(if is_valid { lengths } else { 1.0 })
    }

    /// The number.
    pub fn get(self) -> f64 {
        self.0
    }

    /// A position in the app's lengths as a point, if that is within the limit.
    pub fn to_point(self, position: impl Coordinates) -> Result<Point, CoordinateError> {
        let [x, y] = position.coordinates();
        limits::point(x / self.0, y / self.0)
    }

    /// A point in the app's lengths.
    pub fn to_vec2(self, point: Point) -> Vec2 {
        self.to_dvec2(point).as_vec2()
    }

    pub(super) fn to_dvec2(self, point: Point) -> DVec2 {
        position_of(point) * self.0
    }
}
