//! Opens the window, or says why it cannot.

use std::any::Any;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;

use bevy::app::TaskPoolOptions;
use bevy::log::{Level, LogPlugin};
use bevy::prelude::*;
use bevy::render::RenderPlugin;
use bevy::render::pipelined_rendering::PipelinedRenderingPlugin;
use bevy::window::WindowResizeConstraints;

use super::style::size;

/// Why the game did not run to its end.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum WindowError {
    /// No window can be opened. The text is the window system's own.
    #[error("there is no display to open a window on ({0})")]
    NoDisplay(String),
    /// Nothing can draw into a window.
    #[error(
        "no graphics driver was found. The game needs Vulkan, Metal or DirectX 12: on Debian and \
         Ubuntu, install libvulkan1 and mesa-vulkan-drivers"
    )]
    NoGraphics,
    /// The game stopped on an error, which it has logged.
    #[error("the game stopped on an error")]
    Failed,
}

/// An app with a window and a renderer.
pub(crate) fn open_window() -> Result<App, WindowError> {
    let mut app = App::new();
    catch_missing_devices(|| _ = app.add_plugins(engine()))?;
    Ok(app)
}

/// Bevy reports a missing display or driver only by a panic, and a process may try but once. Any
/// other panic is printed as usual.
fn catch_missing_devices(build: impl FnOnce()) -> Result<(), WindowError> {
    let usual_hook = Arc::new(panic::take_hook());
    let for_others = Arc::clone(&usual_hook);
    panic::set_hook(Box::new(move |info| {
        if missing_device(info.payload()).is_none() {
            for_others(info);
        }
    }));
    let built = panic::catch_unwind(AssertUnwindSafe(build));
    panic::set_hook(Box::new(move |info| usual_hook(info)));
    built.map_err(|payload| missing_device(&*payload).unwrap_or(WindowError::Failed))
}

fn missing_device(payload: &dyn Any) -> Option<WindowError> {
    let owned = payload.downcast_ref().map(String::as_str);
    match owned.or(payload.downcast_ref().copied())? {
        text if text.contains("Failed to build event loop") => {
            Some(WindowError::NoDisplay(cause_in(text)))
        }
        text if text.contains("Unable to find a GPU") => Some(WindowError::NoGraphics),
        _ => None,
    }
}

/// The part of a panic's text that is meant for people.
fn cause_in(panic: &str) -> String {
    let quoted = panic.rsplit('"').nth(1).filter(|_| panic.contains("Misc("));
    let cause = quoted.unwrap_or(match panic {
        _ if panic.contains("OsError") => "the one that is named does not answer",
        _ => panic,
    });
    cause.trim_end_matches('.').to_owned()
}

fn engine() -> impl PluginGroup {
    let window = Window {
        title: "Wiggle Room".to_owned(),
        name: Some("wiggle-room".to_owned()),
        resolution: size::WINDOW.as_uvec2().into(),
        resize_constraints: WindowResizeConstraints {
            min_width: size::WINDOW.x / 2.0,
            min_height: size::WINDOW.y / 2.0,
            ..default()
        },
        ..default()
    };
    // The editor answers a request to close, since it may have to ask first.
    let window =
        WindowPlugin { primary_window: Some(window), close_when_requested: false, ..default() };
    // With fewer, a long search would keep every picture waiting.
    let mut task_pool_options = TaskPoolOptions::default();
    task_pool_options.async_compute.min_threads = 4;
    DefaultPlugins
        .set(window)
        .set(TaskPoolPlugin { task_pool_options })
        .set(LogPlugin { level: Level::ERROR, ..default() })
        // The game sleeps when nothing moves, so the last frame that it draws has to be whole.
        .set(RenderPlugin { synchronous_pipeline_compilation: true, ..default() })
        .disable::<PipelinedRenderingPlugin>()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_missing_device_is_reported_as_one() {
        let outcome = |text: &'static str| catch_missing_devices(|| panic!("{text}"));
        assert_eq!(outcome("Unable to find a GPU! Make sure"), Err(WindowError::NoGraphics));
        let no_display = outcome("Failed to build event loop: Misc(\"no DISPLAY.\")");
        assert_eq!(no_display, Err(WindowError::NoDisplay("no DISPLAY".to_owned())));
        assert_eq!(outcome("a plugin was added twice"), Err(WindowError::Failed));
    }
}
