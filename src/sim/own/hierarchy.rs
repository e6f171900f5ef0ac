//! Where an entity is in the plane, with all its parents.
//!
//! `GlobalTransform` would be a frame late, and missing from an app with only `MinimalPlugins`.

use bevy::ecs::system::SystemParam;
use bevy::math::{DAffine3, DVec2, DVec3};
use bevy::prelude::*;

/// Bevy does not forbid a loop of parents.
const DEEPEST: usize = 256;

/// A product of `Transform`s.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::sim) struct Frame {
    affine: DAffine3,
    /// Multiplied apart, since what is taken from a matrix flickers as that turns.
    scale: DVec2,
}

impl Frame {
    pub(in crate::sim) const IDENTITY: Self =
        Self { affine: DAffine3::IDENTITY, scale: DVec2::ONE };

    /// The frame of a child with this `Transform`.
    pub(in crate::sim) fn child(self, transform: &Transform) -> Self {
        self.times(transform.into())
    }

    pub(in crate::sim) fn origin(self) -> DVec2 {
        self.affine.translation.truncate()
    }

    pub(super) fn apply(self, local: DVec2) -> DVec2 {
        self.affine.transform_point3(local.extend(0.0)).truncate()
    }

    /// The x and y of the translation that puts a child at a position, if it keeps its z.
    pub(in crate::sim) fn local(self, position: DVec2, z: f32) -> Vec2 {
        let origin = self.affine.transform_point3(DVec3::Z * f64::from(z)).truncate();
        let ([x, y], offset) = (self.axes(), position - origin);
        (DVec2::new(offset.perp_dot(y), x.perp_dot(offset)) / x.perp_dot(y)).as_vec2()
    }

    /// In degrees, to the thousandth, which is what the `f32`s of a rotation are good for.
    pub(super) fn angle(self) -> f64 {
        ((self.axes()[0] * self.scale.x.signum()).to_angle().to_degrees() * 1e3).round() / 1e3 + 0.0
    }

    /// What a shape is scaled by before it is turned by the [`angle`](Self::angle).
    pub(super) fn scale(self) -> DVec2 {
        self.scale.with_y(self.scale.y.abs() * self.scale.x.signum() * self.handedness())
    }

    /// -1 if it mirrors, or else 1.
    pub(super) fn handedness(self) -> f64 {
        let [x, y] = self.axes();
        x.perp_dot(y).signum()
    }

    /// Whether the two put each point of the plane in the same place, whatever their z.
    pub(super) fn is_like(self, other: Self) -> bool {
        self.origin() == other.origin() && self.axes() == other.axes()
    }

    fn axes(self) -> [DVec2; 2] {
        [self.affine.matrix3.x_axis, self.affine.matrix3.y_axis].map(DVec3::truncate)
    }

    fn times(self, inner: Self) -> Self {
        Self { affine: self.affine * inner.affine, scale: self.scale * inner.scale }
    }
}

impl From<&Transform> for Frame {
    fn from(transform: &Transform) -> Self {
        let (scale, rotation) = (transform.scale.as_dvec3(), transform.rotation.as_dquat());
        let translation = transform.translation.as_dvec3();
        let affine =
            DAffine3::from_scale_rotation_translation(scale, rotation.normalize(), translation);
        Self { affine, scale: scale.truncate() }
    }
}

#[derive(SystemParam)]
pub(in crate::sim) struct Hierarchy<'w, 's> {
    nodes: Query<'w, 's, (&'static Transform, Option<&'static ChildOf>)>,
}

impl Hierarchy<'_, '_> {
    /// `None` if the entity is gone, or has no `Transform`.
    pub(in crate::sim) fn frame(&self, entity: Entity) -> Option<Frame> {
        let (transform, child_of) = self.nodes.get(entity).ok()?;
        Some(self.above(child_of).child(transform))
    }

    /// The frame of an entity's parent.
    pub(in crate::sim) fn above(&self, child_of: Option<&ChildOf>) -> Frame {
        let parent = |link: Option<&ChildOf>| self.nodes.get(link?.parent()).ok();
        let ancestors = std::iter::successors(parent(child_of), |&(_, link)| parent(link));
        ancestors.take(DEEPEST).fold(Frame::IDENTITY, |inner, (it, _)| Frame::from(it).times(inner))
    }
}
