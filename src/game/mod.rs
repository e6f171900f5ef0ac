//! The game: a window on the world of [`sim`](crate::sim).
//!
//! What is shown only reads that world, and what the player does becomes a
//! [`Command`](crate::sim::Command).

// How it is put together:
//
// - `gui` divides the window, and has the widgets and the pointer.
// - `view` maps the world to the stage, and `draw` draws there.
// - `scene` shows whatever the world holds, and `lenses` show what the planner makes of it.
// - A screen, such as `sandbox`, adds its panels and says what the pointer does.
mod background;
mod draw;
mod gui;
mod lenses;
mod pacing;
mod sandbox;
mod scene;
mod theme;
mod units;
mod view;
mod window;

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

pub use window::WindowError;

use crate::level::Level;
use crate::sim::SimPlugin;

/// Opens the game, and returns when its window is closed. Call it once, on the main thread.
pub fn run() -> Result<(), WindowError> {
    play(sandbox::built_in_room())
}

/// As [`run`], but opens this level. If it has no robot, it gets one that fits.
pub fn play(level: Level) -> Result<(), WindowError> {
    let mut app = window::open()?;
    app.add_plugins((SimPlugin::in_background(), plugin));
    app.insert_resource(sandbox::Opening::new(level)).insert_state(Screen::Sandbox);
    if app.run().is_success() { Ok(()) } else { Err(WindowError::Failed) }
}

/// What the window shows. Each screen's systems run only in its state.
#[derive(States, Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Screen {
    Sandbox,
}

/// The game's part of a frame, in order. The world takes its commands after all of them.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum GameSystems {
    /// In `Update`: the window is divided, and newcomers get what is needed to show them.
    Prepare,
    /// In `Update`: what is shown moves towards what is.
    Animate,
    /// In `Update`: systems say which sheets they want, and how those are made.
    Sketch,
    /// In `Update`: the sheets go to the renderer.
    Present,
    /// In egui's pass, as are all that follow: the pointer is read, and the backdrop painted.
    Begin,
    /// Routes and goals are painted.
    PaintWays,
    /// Robots are painted.
    PaintRobots,
    /// Marks and labels are painted over everything else on the stage.
    PaintMarks,
    /// Panels are shown, and the player's input becomes commands.
    Interact,
}

fn plugin(app: &mut App) {
    use GameSystems::*;
    app.configure_sets(Update, (Prepare, Animate, Sketch, Present).chain());
    let in_egui = (Begin, PaintWays, PaintRobots, PaintMarks, Interact).chain();
    app.configure_sets(EguiPrimaryContextPass, in_egui);
    app.add_plugins((
        pacing::plugin,
        gui::plugin,
        view::plugin,
        draw::plugin,
        scene::plugin,
        lenses::plugin,
        sandbox::plugin,
    ));
}
