//! The error for a component that the world cannot use.

use std::fmt::Display;

use bevy::prelude::*;

/// Triggered, and logged, when a component cannot be used.
///
/// An obstacle is out of the room for as long as it is invalid. A robot keeps its last valid pose and
/// shape. An invalid target, patrol or speed is removed.
#[derive(EntityEvent, Clone, Debug, PartialEq, thiserror::Error)]
#[error("the {component} of entity {entity} is invalid: {cause}")]
#[non_exhaustive]
pub struct Invalid {
    /// The entity that has it.
    pub entity: Entity,
    /// The name of its type.
    pub component: &'static str,
    /// What is wrong with it.
    pub cause: String,
}

pub(super) fn report<C: Component>(commands: &mut Commands, entity: Entity, cause: impl Display) {
    let component = std::any::type_name::<C>().rsplit("::").next().unwrap_or_default();
    let invalid = Invalid { entity, component, cause: cause.to_string() };
    log::error!("{invalid}");
    commands.trigger(invalid);
}

/// Removes the component too. That comes first, so that an observer can insert a better one.
pub(super) fn reject<C: Component>(commands: &mut Commands, entity: Entity, cause: impl Display) {
    commands.entity(entity).try_remove::<C>();
    report::<C>(commands, entity, cause);
}
