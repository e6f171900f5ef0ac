//! A route that is given, and not planned.

use bevy::prelude::Component;

use super::Route;

/// The route of a robot whose errand is [`Errand::Perform`].
#[derive(Component)]
pub(super) struct Script(pub(super) Route);
