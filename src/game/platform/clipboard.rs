//! Copy and paste.

use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use bevy_egui::EguiClipboard;

#[derive(SystemParam)]
pub(crate) struct Clipboard<'w, 's> {
    system: ResMut<'w, EguiClipboard>,
    /// Stands in where the system has no clipboard.
    last_copy: Local<'s, Option<String>>,
}

impl Clipboard<'_, '_> {
    pub fn copy(&mut self, text: String) {
        self.system.set_text(self.last_copy.insert(text));
    }

    pub fn paste(&mut self) -> Option<String> {
        self.system.get_text().or(self.last_copy.clone())
    }
}
