//! Opens the window, or says why it cannot.

use std::panic::{self, AssertUnwindSafe};

use bevy::app::TaskPoolOptions;
use bevy::log::{Level, LogPlugin};
use bevy::prelude::*;
use bevy::render::RenderPlugin;
use bevy::render::pipelined_rendering::PipelinedRenderingPlugin;
use bevy::window::WindowResizeConstraints;
use bevy::winit::EventLoopProxyWrapper;

use super::theme::size;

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
pub(super) fn open() -> Result<App, WindowError> {
    let mut app = App::new();
    // Bevy reports a missing display or driver only by a panic, and a process may try but once.
    let usual_hook = panic::take_hook();
    panic::set_hook(Box::new(|_| {}));
    let opened = panic::catch_unwind(AssertUnwindSafe(|| _ = app.add_plugins(engine())));
    panic::set_hook(usual_hook);

    let Err(payload) = opened else { return Ok(app) };
    if app.world().contains_resource::<EventLoopProxyWrapper>() {
        return Err(WindowError::NoGraphics);
    }
    Err(WindowError::NoDisplay(cause_in(payload.downcast_ref().map_or("", String::as_str))))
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
