//! A screen that shows no room, but a page of cards.

use bevy::prelude::*;
use bevy_egui::egui::{self, Align, Key, LayerId, Rect};

use super::{Gui, Layout, widgets};
use crate::game::state::Navigate;
use crate::level::Level;
use crate::sim::{Command, CurrentRoom};

/// The width of the button that leads back to the title.
pub(crate) const BACK_BUTTON: f32 = 110.0;

/// Nothing drives on unseen behind a page.
pub(crate) fn empty_the_world(room: Res<CurrentRoom>, mut commands: MessageWriter<Command>) {
    commands.write(Command::Load(Level::new("", room.bounds())));
}

/// Covers the stage and shows the way back. Returns the place for the cards.
pub(crate) fn open(gui: &Gui, layout: &Layout, navigate: &mut MessageWriter<Navigate>) -> Rect {
    let window = gui.context.viewport_rect().expand(2.0);
    gui.context.layer_painter(LayerId::background()).rect_filled(window, 0.0, gui.theme().backdrop);
    back_button(gui, layout, navigate);
    layout.stage.union(layout.side).with_max_y(layout.footer.bottom())
}

pub(crate) fn back_button(gui: &Gui, layout: &Layout, navigate: &mut MessageWriter<Navigate>) {
    let ui = &mut gui.area("back", layout.corner, egui::Layout::right_to_left(Align::Center));
    if widgets::button(ui, "Title (Esc)", BACK_BUTTON).clicked() || gui.pressed(Key::Escape) {
        navigate.write(Navigate::Title);
    }
}
