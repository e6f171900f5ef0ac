//! The plugin that adds all parts of the world.

use bevy::prelude::*;

use super::{
    Depenetrate, DesiredVelocity, Errand, LengthUnit, ObstacleId, Patrol, RobotId, Route, Selected,
    Speed, Status, Target, TurnSpeed, WantsRoadmap, Workshop, WorldBounds, apply, components,
    contacts, driving, events, ids, own, patrol, planners, play, recorder, roadmap, robot, room,
    routing, schedule, selection, space, speed, steering, sweep, target, transform,
};

/// Adds the world. It needs Bevy's task pools and clocks, which `MinimalPlugins` has.
#[derive(Clone, Copy, Debug)]
pub struct SimPlugin {
    waits: bool,
    length_unit: f64,
    finds_contacts: bool,
}

impl SimPlugin {
    /// Each frame first does the work that the one before it asked for, so runs are repeatable.
    pub fn waiting() -> Self {
        Self { waits: true, length_unit: 1.0, finds_contacts: true }
    }

    /// No frame waits. Until its new route is ready, a robot drives on along its old one if that is
    /// still free, and else stands still.
    pub fn in_background() -> Self {
        Self { waits: false, ..Self::waiting() }
    }

    /// So many of the app's lengths, such as pixels, are one unit. See [`LengthUnit`].
    pub fn with_length_unit(self, length_unit: f64) -> Self {
        Self { length_unit, ..self }
    }

    /// No [`Contact`](super::Contact) is looked for, which spares a frame the indexing of a changed room.
    pub fn without_contacts(self) -> Self {
        Self { finds_contacts: false, ..self }
    }
}

impl Plugin for SimPlugin {
    fn build(&self, app: &mut App) {
        app.insert_resource(Workshop::new(self.waits));
        app.insert_resource(LengthUnit::new(self.length_unit));
        app.add_plugins((
            (schedule::plugin, components::plugin, ids::plugin, transform::plugin, own::plugin),
            (apply::plugin, play::plugin, room::plugin, robot::plugin, selection::plugin),
            (speed::plugin, target::plugin, patrol::plugin),
            (planners::plugin, space::plugin, roadmap::plugin, routing::plugin),
            (sweep::plugin, driving::plugin, steering::plugin, events::plugin, recorder::plugin),
        ));
        if self.finds_contacts {
            app.add_plugins(contacts::plugin);
        }
        // A tuple registers each of its members.
        app.register_type::<(ObstacleId, RobotId, Errand, Status, Route, Selected, WantsRoadmap)>();
        app.register_type::<(Target, Patrol, Speed, TurnSpeed, Depenetrate, DesiredVelocity, WorldBounds)>();
    }
}
