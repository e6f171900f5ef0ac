//! What the world gives a game that moves its own bodies.

use bevy::prelude::*;

/// With this on a robot of your own, the world does not move it. In each tick it reads the `Transform`,
/// and writes here the velocity that follows the route. Apply that after
/// [`SimSystems::Drive`](super::SimSystems::Drive), or hand it to a physics engine.
///
/// A body that strays from its route gets a new one, and one that is pressed into a wall is led out.
#[derive(Component, Reflect, Clone, Copy, Debug, Default, PartialEq)]
#[reflect(Component, Default)]
#[non_exhaustive]
pub struct DesiredVelocity {
    /// In the app's lengths a second, along the world's axes.
    pub linear: Vec2,
    /// In radians a second, counter-clockwise. It is 0 for a robot that only slides.
    pub angular: f32,
}
