//! The row below the stage: the slider from robot to point, the gestures, and the small buttons.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Align, Align2, Key, Ui};
use egui_phosphor::regular as icon;

use crate::game::base::{colour, font, size};
use crate::game::lenses::Lenses;
use crate::game::scene::Inflation;
use crate::game::screens::puzzle::kinds;
use crate::game::screens::puzzle::schedule::PuzzleSystems;
use crate::game::screens::puzzle::tutorial::{Tutorial, point_at_control};
use crate::game::state::Settings;
use crate::game::ui::{Gui, Layout, View, show_gestures, widgets};
use crate::level::Lens;
use crate::sim::{Attempt, Command, Play};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, tools.in_set(PuzzleSystems::Panels));
}

fn tools(
    (gui, layout): (Res<Gui>, Res<Layout>),
    (attempt, lenses): (Res<Attempt>, Single<&Lenses>),
    tutorial: Single<&Tutorial>,
    mut inflation: Single<&mut Inflation>,
    mut settings: ResMut<Settings>,
    mut view: ResMut<View>,
    mut commands: MessageWriter<Command>,
) {
    let ui = &mut gui.area("slider", layout.footer, egui::Layout::left_to_right(Align::Center));
    // Swollen all the way, the walls are the grown walls.
    let is_allowed = lenses.allows(Lens::GrownWalls);
    if is_allowed || **tutorial != Tutorial::FirstDrag {
        ui.add_enabled_ui(is_allowed, |ui| {
            let slider = inflation.show_slider(ui, &gui, size::SHORT_SLIDER);
            if **tutorial == Tutorial::RobotToPoint {
                point_at_control(ui, slider.rect, "Drag this to the right");
            }
            slider.on_disabled_hover_text("This comes with the lens for grown walls.");
        });
    }
    let rest = ui.available_rect_before_wrap();
    let ui = &mut gui.area("tools", rest, egui::Layout::right_to_left(Align::Center));
    ui.spacing_mut().item_spacing.x = size::SLOT_GAP;
    commands.write_batch(history_buttons(ui, &gui, &attempt).map(Command::Play));
    let speed = widgets::button(ui, &format!("{}×", settings.speed), size::BUTTON + size::GAP);
    if speed.on_hover_text("How fast the robots drive. (S)").clicked() || gui.pressed(Key::S) {
        settings.next_speed();
    }
    if !view.is_fitted() && tool(ui, icon::CORNERS_OUT, "Show the whole room. (F)", true) {
        view.fit();
    }
    show_gestures(ui, &[kinds::spec(attempt.puzzle().kind()).gestures, &["Z: undo"]].concat());
}

fn history_buttons(ui: &mut Ui, gui: &Gui, attempt: &Attempt) -> Option<Play> {
    let is_blank = *attempt.answer() == attempt.puzzle().blank_answer(attempt.level());
    let buttons = [
        (Play::Restart, icon::ARROW_COUNTER_CLOCKWISE, "Start over. (R)", !is_blank),
        (Play::Redo, icon::ARROW_U_UP_RIGHT, "Redo. (Y)", attempt.can_redo()),
        (Play::Undo, icon::ARROW_U_UP_LEFT, "Undo. (Z)", attempt.can_undo()),
    ];
    let mut wish = match (gui.pressed_anyhow(Key::Z), ui.input(|input| input.modifiers.shift)) {
        (true, false) => Some(Play::Undo),
        (true, true) => Some(Play::Redo),
        _ if gui.pressed_anyhow(Key::Y) => Some(Play::Redo),
        _ => gui.pressed(Key::R).then_some(Play::Restart),
    };
    for (play, sign, hint, is_enabled) in buttons {
        wish = tool(ui, sign, hint, is_enabled).then_some(play).or(wish);
    }
    wish
}

/// Says whether it was clicked.
fn tool(ui: &mut Ui, sign: &str, hint: &str, is_enabled: bool) -> bool {
    let button = ui.add_enabled_ui(is_enabled, |ui| widgets::icon_button(ui, sign)).inner;
    button.on_hover_text(hint).on_disabled_hover_text(hint).clicked()
}
