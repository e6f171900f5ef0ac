//! The line that says how to play.

use bevy::prelude::*;

/// It starts as the kind's own, and may be changed to suit the level or the tool.
#[derive(Component)]
pub(crate) struct Instruction(pub &'static str);
