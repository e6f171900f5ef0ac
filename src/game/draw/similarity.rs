//! Where a shape is drawn, in double precision.

use bevy::math::DVec2;

use crate::geometry::position_of;
use crate::planning::Pose;

/// A uniform scaling, then a rotation, then a translation.
#[derive(Clone, Copy)]
pub(crate) struct Similarity {
    pub position: DVec2,
    /// In degrees.
    pub angle: f64,
    pub scale: f64,
}

impl From<Pose> for Similarity {
    fn from(pose: Pose) -> Self {
        Self { position: position_of(pose.position), angle: pose.angle, scale: 1.0 }
    }
}

impl Similarity {
    pub const IDENTITY: Self = Self { position: DVec2::ZERO, angle: 0.0, scale: 1.0 };

    pub fn scaled(self, scale: f64) -> Self {
        Self { scale, ..self }
    }

    pub fn apply(self, offset: DVec2) -> DVec2 {
        self.position + DVec2::from_angle(self.angle.to_radians()).rotate(offset) * self.scale
    }
}
