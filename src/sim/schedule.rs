//! The order of the world's systems.

use bevy::prelude::*;

/// The world's part of a frame, in order.
///
/// Work begins at the very end of a frame and is taken in at the start of the next. So it runs while
/// the frame is drawn, and a robot drives on even if the world changes in every frame.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SimSystems {
    /// In `PreUpdate`: finished work is taken in, unless it is stale.
    Receive,
    /// In `FixedUpdate`: robots follow their routes.
    Drive,
    /// In `Last`: this frame's commands are carried out.
    Apply,
    /// In `Last`: in a puzzle, the world is made to show the player's answer.
    Stage,
    /// In `Last`: the obstacles are gathered into the [`CurrentRoom`](super::CurrentRoom).
    Survey,
    /// In `Last`: a robot whose shape or room has changed gets a new planner.
    Equip,
    /// In `Last`: work begins on whatever is out of date.
    Ask,
}
