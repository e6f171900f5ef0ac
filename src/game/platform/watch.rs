//! Wakes a sleeping game when a file changes.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::thread;
use std::time::Duration;

use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use bevy::winit::{EventLoopProxyWrapper, WinitUserEvent};

use super::documents::stamp_of;

const POLL_INTERVAL: Duration = Duration::from_millis(500);

#[derive(SystemParam)]
pub(crate) struct FileWatcher<'w, 's> {
    /// A headless app has none, and never sleeps.
    event_loop: Option<Res<'w, EventLoopProxyWrapper>>,
    /// The thread ends when this is dropped.
    watched: Local<'s, Option<Arc<PathBuf>>>,
}

impl FileWatcher<'_, '_> {
    /// Stops watching any other file.
    pub fn watch(&mut self, path: Option<&Path>) {
        if self.watched.as_ref().map(|watched| watched.as_path()) == path {
            return;
        }
        *self.watched = path.map(|path| Arc::new(path.to_owned()));
        let (Some(path), Some(event_loop)) = (&*self.watched, &self.event_loop) else { return };
        let (path, event_loop) = (Arc::downgrade(path), (***event_loop).clone());
        thread::spawn(move || {
            let mut known = None;
            while let Some(stamp) = path.upgrade().map(|path| stamp_of(&path)) {
                if known.replace(stamp) != Some(stamp) {
                    _ = event_loop.send_event(WinitUserEvent::WakeUp);
                }
                thread::sleep(POLL_INTERVAL);
            }
        });
    }
}
