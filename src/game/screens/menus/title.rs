//! The title screen: a room whose obstacles spell the name, and the ways into the game.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Align, Key};
use egui_phosphor::regular as icon;

use super::dialogs::Dialog;
use super::journey::{next_to_play, tally};
use crate::game::base::{GameSystems, Screen, font, point_at, size};
use crate::game::lenses::Lenses;
use crate::game::scene::RoomArt;
use crate::game::screens::editor::Request;
use crate::game::state::{CampaignIndex, Navigate, Progress};
use crate::game::ui::{Gui, Layout, Pointer, stars, widgets};
use crate::level::Level;
use crate::planning::Method;
use crate::sim::{Command, Goal, RobotId};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(OnEnter(Screen::Title), open);
    let interact = (menu, send_robot).run_if(in_state(Screen::Title));
    app.add_systems(EguiPrimaryContextPass, interact.in_set(GameSystems::Interact));
}

fn room() -> Level {
    Level::from_ron(include_str!("../../../../assets/title.ron"))
        .expect("the title's room is valid")
}

fn open(mut entities: Commands, mut commands: MessageWriter<Command>) {
    commands.write_batch([
        Command::Load(room()),
        Command::UseMethod(Method::Shortest),
        Command::Resume,
    ]);
    entities.spawn((Lenses::default(), RoomArt::of(&room()), DespawnOnExit(Screen::Title)));
}

fn send_robot(pointer: Res<Pointer>, mut commands: MessageWriter<Command>) {
    commands.write_batch(
        pointer
            .clicked
            .map(|position| Command::Send(RobotId::FIRST, Goal::near(point_at(position)))),
    );
}

fn menu(
    (gui, layout): (Res<Gui>, Res<Layout>),
    progress: Res<Progress>,
    mut dialog: ResMut<Dialog>,
    mut navigate: MessageWriter<Navigate>,
    mut exit: MessageWriter<Request>,
) {
    let (theme, next) = (gui.theme(), next_to_play(&progress));
    let is_new = !CampaignIndex::all().any(|entry| progress.has_reached(entry.level()));
    let band = layout.corner.with_min_x(layout.footer.left());
    let ui = &mut gui.area("tagline", band, egui::Layout::left_to_right(Align::Center));
    widgets::text(
        ui,
        "A puzzle game about getting through tight places.",
        font::lead(),
        theme.text,
    );
    widgets::text(
        ui,
        "Click, and the robot goes there. Tab shows what it feels.",
        font::small(),
        theme.quiet,
    );
    let ui = &mut gui.area("corner", band, egui::Layout::right_to_left(Align::Center));
    ui.spacing_mut().item_spacing.x = size::CORNER;
    exit.write_batch(
        widgets::icon_button(ui, icon::POWER)
            .on_hover_text("Quit")
            .clicked()
            .then_some(Request::Quit),
    );
    if widgets::icon_button(ui, icon::GEAR_SIX).on_hover_text("Settings").clicked() {
        *dialog = Dialog::Settings;
    }
    let ui =
        &mut gui.area("other ways in", layout.footer, egui::Layout::left_to_right(Align::Center));
    ui.spacing_mut().item_spacing.x = size::CORNER;
    for (label, screen) in
        [("Sandbox", Navigate::Sandbox), ("Level editor", Navigate::Editor), ("Lab", Navigate::Lab)]
    {
        navigate.write_batch(
            widgets::keyed_button(ui, (label, ""), 0.0, false).clicked().then_some(screen),
        );
    }
    let middle = egui::Rect::from_center_size(
        layout.footer.center(),
        egui::vec2(size::RESULTS, size::BUTTON),
    );
    let ui = &mut gui.area("play", middle, default());
    let play = widgets::keyed_button(
        ui,
        (if is_new { "Play" } else { "Continue" }, "Space"),
        size::RESULTS,
        true,
    );
    if play.clicked() || gui.pressed(Key::Enter) || gui.pressed(Key::Space) {
        navigate.write(next.map_or(Navigate::Map, Navigate::Level));
    }
    let ui = &mut gui.area("levels", layout.footer, egui::Layout::right_to_left(Align::Center));
    let map = widgets::keyed_button(ui, ("All levels", "M"), 0.0, false);
    navigate.write_batch((map.clicked() || gui.pressed(Key::M)).then_some(Navigate::Map));
    if !is_new {
        let (earned, all) = tally(&progress, CampaignIndex::all());
        widgets::text(ui, &format!("{earned} of {all}"), font::button(), theme.text);
        let (star, _) =
            ui.allocate_exact_size(egui::Vec2::splat(size::MARKER), egui::Sense::hover());
        stars::rating(ui.painter(), star.center(), size::TURN_KNOB, true);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::planning::Planner;

    #[test]
    fn the_robot_gets_through_the_letters() {
        let level = room();
        let planner = Planner::new(level.room(), level.robots[0].robot.clone());
        assert!(planner.plan(level.robots[0].trip, Method::Shortest).is_ok());
    }
}
