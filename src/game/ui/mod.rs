//! The frame round the stage: egui's context, the layout, the widgets, the pointer and the view.

mod busy_indicator;
mod camera_controls;
mod confetti;
mod easing;
mod gui;
mod header;
mod hints;
mod layout;
mod modal;
pub(crate) mod page;
mod pointer;
pub(crate) mod stars;
mod style;
mod transition;
mod view;
pub(crate) mod widgets;

use bevy::prelude::*;

pub(crate) use confetti::paint_confetti;
pub(crate) use easing::Easing;
pub(crate) use gui::Gui;
pub(crate) use header::show_header;
pub(crate) use hints::{show_gestures, show_sentence};
pub(crate) use layout::{Columns, Layout, WideSide};
pub(crate) use modal::modal;
pub(crate) use pointer::{Pointer, notches};
pub(crate) use view::View;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((
        gui::plugin,
        layout::plugin,
        pointer::plugin,
        style::plugin,
        view::plugin,
        camera_controls::plugin,
        busy_indicator::plugin,
        transition::plugin,
    ));
}
