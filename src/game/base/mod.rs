//! What every other layer uses: states, system sets, the theme, units, tasks and the window.

mod cue;
mod numbers;
mod redraw;
mod schedule;
mod scope;
mod screen;
mod style;
mod task;
mod theme;
mod units;
mod window;
pub(crate) mod wording;

use bevy::prelude::*;

pub(crate) use cue::{Ambience, Cue};
pub(crate) use numbers::{exactly, spelled};
pub(crate) use redraw::Redraw;
pub(crate) use schedule::GameSystems;
pub(crate) use scope::ScopedState;
pub(crate) use screen::Screen;
pub(crate) use style::{EASING, colour, font, size};
pub(crate) use task::{CachedTask, KeyedTask};
pub(crate) use theme::{Theme, of_art, translucent};
pub(crate) use units::{circle, closed, point_at, size_of, within};
pub use window::WindowError;
pub(crate) use window::open_window;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((screen::plugin, schedule::plugin, redraw::plugin, cue::plugin, theme::plugin));
}
