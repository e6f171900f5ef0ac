//! State that lives on an entity of its own, for as long as a screen or a level does.
//!
//! Systems reach it through `Single`, so they do not run while it is absent.

use bevy::prelude::*;

use super::screen::Screen;
use crate::sim::Loaded;

pub(crate) trait ScopedState {
    /// Spawns a default `T` whenever the screen is entered, to be despawned on exit.
    fn add_to_screen<T: Component + Default>(&mut self, screen: Screen) -> &mut Self;

    /// Keeps one `T`, and replaces it by a default one whenever a level is loaded.
    fn add_to_level<T: Component + Default>(&mut self) -> &mut Self;
}

impl ScopedState for App {
    fn add_to_screen<T: Component + Default>(&mut self, screen: Screen) -> &mut Self {
        self.add_systems(OnEnter(screen), move |mut commands: Commands| {
            commands.spawn((T::default(), DespawnOnExit(screen)));
        })
    }

    fn add_to_level<T: Component + Default>(&mut self) -> &mut Self {
        self.world_mut().spawn(T::default());
        self.add_observer(|_: On<Loaded>, old: Single<Entity, With<T>>, mut commands: Commands| {
            commands.entity(*old).despawn();
            commands.spawn(T::default());
        })
    }
}
