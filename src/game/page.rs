//! A screen that shows no room, but a page of cards.

use bevy::prelude::*;
use bevy_egui::egui::{self, Align, Key, LayerId, Rect};

use super::gui::{Gui, Layout, widgets};
use super::theme::colour;
use super::travel::Travel;
use crate::level::Level;
use crate::sim::{Command, CurrentRoom};

/// The width of the button that leads back to the title.
pub(super) const BACK_BUTTON: f32 = 110.0;

/// Nothing drives on unseen behind a page.
pub(super) fn empty_the_world(room: Res<CurrentRoom>, mut commands: MessageWriter<Command>) {
    commands.write(Command::Load(Level::new("", room.bounds())));
}

/// Covers the stage and shows the way back. Returns the place for the cards.
pub(super) fn open(gui: &Gui, layout: &Layout, travel: &mut MessageWriter<Travel>) -> Rect {
    let window = gui.context.viewport_rect().expand(2.0);
    gui.context.layer_painter(LayerId::background()).rect_filled(window, 0.0, colour::BACKDROP);
    let ui = &mut gui.area("back", layout.corner, egui::Layout::right_to_left(Align::Center));
    if widgets::button(ui, "Title (Esc)", BACK_BUTTON).clicked() || gui.pressed(Key::Escape) {
        travel.write(Travel::Title);
    }
    layout.stage.union(layout.side).with_max_y(layout.footer.bottom())
}
