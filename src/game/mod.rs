//! The game: a window on the world of [`sim`](crate::sim).
//!
//! What is shown only reads that world, and what the player does becomes a
//! [`Command`](crate::sim::Command).

// Each layer uses only those before it: base, platform, state, ui, draw, scene, lenses, screens.
mod base;
mod draw;
mod lenses;
mod platform;
mod scene;
mod screens;
mod state;
#[cfg(test)]
mod tests;
mod ui;

use bevy::prelude::*;

use crate::lessons::{Input, Lesson};
use crate::level::{Level, Recording};
use crate::sim::SimPlugin;
pub use base::WindowError;
pub use screens::Workpiece;
use state::Navigate;

/// Opens the game, and returns when its window is closed. Call it once, on the main thread.
pub fn run() -> Result<(), WindowError> {
    open(|world| _ = world.write_message(Navigate::Title))
}

/// As [`run`], but opens this level: its puzzle, or else the sandbox. There, a level with no robot
/// gets one that fits.
pub fn play(level: Level) -> Result<(), WindowError> {
    open(|world| _ = world.write_message(Navigate::Visit(level.into())))
}

/// As [`run`], but opens a recording, with a timeline.
pub fn replay(recording: Recording) -> Result<(), WindowError> {
    open(|world| screens::open_recording(world, recording))
}

/// As [`run`], but opens the level editor.
pub fn edit(workpiece: Workpiece) -> Result<(), WindowError> {
    open(|world| workpiece.hand_to_editor(world))
}

/// As [`run`], but opens the lab: at a lesson with this input, or else at its list of lessons.
pub fn lab(lesson: Option<(&'static Lesson, Input)>) -> Result<(), WindowError> {
    let first =
        lesson.map_or(Navigate::Lab, |(lesson, input)| Navigate::Lesson(lesson, Some(input)));
    open(|world| _ = world.write_message(first))
}

fn open(begin: impl FnOnce(&mut World)) -> Result<(), WindowError> {
    let mut app = base::open_window()?;
    app.add_plugins((SimPlugin::in_background().without_contacts(), plugin));
    begin(app.world_mut());
    if app.run().is_success() { Ok(()) } else { Err(WindowError::Failed) }
}

fn plugin(app: &mut App) {
    app.add_plugins((
        base::plugin,
        platform::plugin,
        state::plugin,
        ui::plugin,
        draw::plugin,
        scene::plugin,
        lenses::plugin,
        screens::plugin,
    ));
}
