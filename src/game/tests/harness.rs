//! The whole game with no window and no graphics device, on a clock that is stepped by hand.

use std::collections::BTreeSet;
use std::time::Duration;

use bevy::ecs::resource::IsResource;
use bevy::log::LogPlugin;
use bevy::prelude::*;
use bevy::render::RenderPlugin;
use bevy::render::settings::WgpuSettings;
use bevy::time::TimeUpdateStrategy;
use bevy::winit::{UpdateMode, WinitPlugin, WinitSettings};
use tempfile::TempDir;

use crate::game::base::{Redraw, Screen};
use crate::game::platform::storage::DataFolder;
use crate::game::state::Navigate;
use crate::sim::{Command, Play, SimPlugin};

const FRAME: Duration = Duration::from_millis(40);

#[derive(Deref, DerefMut)]
pub struct Game {
    #[deref]
    app: App,
    _data: TempDir,
}

impl Game {
    pub fn new() -> Self {
        let (mut app, data) = (App::new(), tempfile::tempdir().unwrap());
        let render_creation = WgpuSettings { backends: None, ..default() }.into();
        let engine = DefaultPlugins.set(RenderPlugin { render_creation, ..default() });
        app.add_plugins(engine.disable::<WinitPlugin>().disable::<LogPlugin>());
        app.insert_resource(DataFolder(Some(data.path().to_owned())));
        app.init_resource::<WinitSettings>()
            .insert_resource(TimeUpdateStrategy::ManualDuration(FRAME));
        app.add_plugins((SimPlugin::waiting(), crate::game::plugin));
        app.finish();
        app.cleanup();
        Self { app, _data: data }
    }

    /// Runs frames until the game would go to sleep with nothing left to wait for.
    pub fn settle(&mut self) {
        for _ in 0..20_000 {
            self.update();
            if self.world().resource::<Redraw>().is_idle() {
                return;
            }
            std::thread::sleep(Duration::from_millis(1));
        }
        panic!("the game never comes to rest");
    }

    pub fn go(&mut self, to: Navigate) -> Screen {
        self.world_mut().write_message(to);
        self.settle();
        **self.world().resource::<State<Screen>>()
    }

    pub fn play(&mut self, plays: impl IntoIterator<Item = Play>) {
        for play in plays {
            self.world_mut().write_message(Command::Play(play));
            self.settle();
        }
    }

    /// Whether it would sleep until the player does something.
    pub fn is_asleep(&self) -> bool {
        let mode = self.world().resource::<WinitSettings>().focused_mode;
        self.world().resource::<Redraw>().is_idle()
            && matches!(mode, UpdateMode::Reactive { wait, .. } if wait.as_secs() > 600)
    }

    pub fn one<T: Component>(&mut self) -> &T {
        let entity = self.all_with::<T>()[0];
        self.world().get(entity).unwrap()
    }

    /// All but resources, which Bevy may make at their first use.
    pub fn entities(&mut self) -> BTreeSet<Entity> {
        let mut query = self.world_mut().query_filtered::<Entity, Without<IsResource>>();
        query.iter(self.world()).collect()
    }

    pub fn all_with<T: Component>(&mut self) -> Vec<Entity> {
        self.world_mut().query_filtered::<Entity, With<T>>().iter(self.world()).collect()
    }
}
