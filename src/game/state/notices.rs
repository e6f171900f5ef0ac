//! What went wrong with the save, until the player has read it.

use std::collections::VecDeque;

use bevy::prelude::*;

/// What the player has yet to be told. Each is shown until it is dismissed.
#[derive(Resource, Default, Deref, DerefMut)]
pub(crate) struct Notices(pub VecDeque<String>);
