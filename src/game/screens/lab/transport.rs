//! Below the plane: the caption, and the controls that play, step and scrub.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Align, Key};
use egui_phosphor::regular as icon;

use super::player::Player;
use super::schedule::LabSystems;
use crate::formats::printable;
use crate::game::base::{colour, font, size};
use crate::game::state::Settings;
use crate::game::ui::{Gui, Layout, widgets};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, (controls, caption).chain().in_set(LabSystems::Panels));
}

fn caption(player: Res<Player>, gui: Res<Gui>, layout: Res<Layout>) {
    let line =
        layout.footer.union(layout.actions).with_min_y(layout.stage.bottom() + size::SLOT_GAP);
    let line = line.with_max_y(layout.footer.top() - size::SLOT_GAP);
    let ui = &mut gui.area(
        "caption",
        line,
        egui::Layout::centered_and_justified(egui::Direction::LeftToRight),
    );
    match (player.frame(), player.fault()) {
        (Some(frame), _) => _ = widgets::text(ui, &frame.caption, font::narration(), colour::TEXT),
        (_, Some(fault)) => {
            _ = widgets::text(ui, &printable(fault.cause()), font::narration(), colour::BLOCKED)
        }
        _ => {}
    }
}

fn controls(
    mut player: ResMut<Player>,
    mut settings: ResMut<Settings>,
    gui: Res<Gui>,
    layout: Res<Layout>,
) {
    let (frame, last) = player.position();
    let ui = &mut gui.area("transport", layout.footer, egui::Layout::left_to_right(Align::Center));
    ui.spacing_mut().item_spacing.x = size::SLOT_GAP;
    for (sign, hint, key, target) in [
        (icon::SKIP_BACK, "To the start. (Home)", Key::Home, 0),
        (icon::CARET_LEFT, "One step back. (Left)", Key::ArrowLeft, frame.saturating_sub(1)),
        (icon::CARET_RIGHT, "One step on. (Right)", Key::ArrowRight, frame + 1),
        (icon::SKIP_FORWARD, "To the result. (End)", Key::End, usize::MAX),
    ] {
        if widgets::icon_button(ui, sign).on_hover_text(hint).clicked() || gui.repeats(key) > 0 {
            player.go_to(target);
        }
    }
    ui.add_space(size::GAP);
    let mut t = frame as f64 / last.max(1) as f64;
    if widgets::slider(
        ui,
        ui.available_width() - size::SIDE_BUTTON - size::GAP,
        colour::ROBOT,
        &mut t,
    )
    .changed()
    {
        player.go_to((t * last as f64).round() as usize);
    }
    let ui = &mut widgets::from_right(ui, ui.available_rect_before_wrap());
    widgets::text(ui, &format!("{} of {last}", player.position().0), font::small(), colour::QUIET);

    let ui = &mut gui.area("actions", layout.actions, egui::Layout::left_to_right(Align::Center));
    let speed = widgets::button(ui, &format!("{}×", settings.speed), size::SIDE_BUTTON);
    if speed.on_hover_text("How fast it plays. (S)").clicked() || gui.pressed(Key::S) {
        settings.next_speed();
    }
    let label = if player.is_playing { "Pause (Space)" } else { "Play (Space)" };
    if widgets::main_button(ui, label, ui.available_width()).clicked() || gui.pressed(Key::Space) {
        player.toggle();
    }
}
