//! The game: a window on the world of [`sim`](crate::sim).
//!
//! What is shown only reads that world, and what the player does becomes a
//! [`Command`](crate::sim::Command).

// How it is put together:
//
// - `gui` divides the window, and has the widgets and the pointer.
// - `view` maps the world to the stage, and `draw` draws there.
// - `scene` shows whatever the world holds, and `lenses` show what the planner makes of it.
// - A screen, such as `sandbox`, `puzzle` or `editor`, adds its panels and says what the pointer does.
// - `shell` has the title, the map and the dialogs, `travel` goes between screens, and `save` remembers.
mod background;
mod draw;
mod easing;
mod editor;
mod gui;
mod handles;
mod island;
mod lab;
mod lenses;
mod numbers;
mod pacing;
mod page;
mod patience;
mod presets;
mod puzzle;
mod sandbox;
mod save;
mod scene;
mod shell;
mod stopwatch;
mod theme;
mod travel;
mod units;
mod view;
mod window;
mod wording;

use bevy::ecs::schedule::{ScheduleLabel, SingleThreadedExecutor};
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

pub use editor::Workpiece;
pub use window::WindowError;

use crate::lessons::{Input, Lesson};
use crate::level::Level;
use crate::sim::SimPlugin;
use travel::Travel;

/// Opens the game, and returns when its window is closed. Call it once, on the main thread.
pub fn run() -> Result<(), WindowError> {
    open(|world| _ = world.write_message(Travel::Title))
}

/// As [`run`], but opens this level: its puzzle, or else the sandbox. There, a level with no robot
/// gets one that fits.
pub fn play(level: Level) -> Result<(), WindowError> {
    open(|world| _ = world.write_message(Travel::Visit(level.into())))
}

/// As [`run`], but opens the level editor.
pub fn edit(workpiece: Workpiece) -> Result<(), WindowError> {
    open(|world| workpiece.lay_out(world))
}

/// As [`run`], but opens the lab: at a lesson with this input, or else at its list of lessons.
pub fn lab(lesson: Option<(&'static Lesson, Input)>) -> Result<(), WindowError> {
    let first = lesson.map_or(Travel::Lab, |(lesson, input)| Travel::Lesson(lesson, Some(input)));
    open(|world| _ = world.write_message(first))
}

fn open(begin: impl FnOnce(&mut World)) -> Result<(), WindowError> {
    let mut app = window::open()?;
    app.add_plugins((SimPlugin::in_background(), plugin));
    begin(app.insert_state(Screen::Starting).world_mut());
    if app.run().is_success() { Ok(()) } else { Err(WindowError::Failed) }
}

/// What the window shows. Each screen's systems run only in its state.
#[derive(States, Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Screen {
    /// Nothing, until the first [`Travel`].
    Starting,
    Title,
    Map,
    OwnLevels,
    Puzzle,
    Sandbox,
    Editor,
    /// The list of lessons.
    Lab,
    Lesson,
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
    /// What went wrong is marked.
    PaintMarks,
    /// Lenses paint their measures, over everything else on the stage.
    PaintMeasures,
    /// Panels are shown, and the player's input becomes commands.
    Interact,
    /// Dialogs are shown over everything.
    Interrupt,
}

fn plugin(app: &mut App) {
    use GameSystems::*;
    app.configure_sets(Update, (Prepare, Animate, Sketch, Present).chain());
    let in_egui = (Begin, PaintWays, PaintRobots, PaintMarks, PaintMeasures, Interact).chain();
    app.configure_sets(EguiPrimaryContextPass, (in_egui, Interrupt).chain());
    app.add_plugins((
        (pacing::plugin, patience::plugin, stopwatch::plugin),
        gui::plugin,
        view::plugin,
        draw::plugin,
        scene::plugin,
        lenses::plugin,
        save::plugin,
        travel::plugin,
        shell::plugin,
        sandbox::plugin,
        puzzle::plugin,
        editor::plugin,
        lab::plugin,
    ));
    // Our systems are short. Handed to other threads, they would queue behind the planner's work.
    for schedule in
        [PreUpdate.intern(), Update.intern(), EguiPrimaryContextPass.intern(), Last.intern()]
    {
        app.edit_schedule(schedule, |it| _ = it.set_executor(SingleThreadedExecutor::new()));
    }
}
