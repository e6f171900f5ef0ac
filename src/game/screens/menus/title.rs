//! The title screen: a room whose obstacles spell the name, and the ways into the game.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Align, Align2, Key};

use super::dialogs::Dialog;
use super::map::tally;
use crate::game::base::{GameSystems, Screen, colour, font, point_at, size};
use crate::game::lenses::Lenses;
use crate::game::screens::editor::Request;
use crate::game::state::{CampaignIndex, Navigate, Progress};
use crate::game::ui::{Gui, Layout, Pointer, show_header, widgets};
use crate::level::{Lens, Level};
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
    entities.spawn((Lenses::showing([Lens::GrownWalls]), DespawnOnExit(Screen::Title)));
}

fn send_robot(pointer: Res<Pointer>, mut commands: MessageWriter<Command>) {
    commands.write_batch(
        pointer
            .clicked
            .map(|position| Command::Send(RobotId::FIRST, Goal::near(point_at(position)))),
    );
}

/// Where the player left off: the first level without a star from the farthest one reached, or else
/// any without.
fn next_to_play(progress: &Progress) -> Option<CampaignIndex> {
    let entries: Vec<CampaignIndex> = CampaignIndex::all().collect();
    let farthest =
        entries.iter().rposition(|entry| progress.has_reached(entry.level())).unwrap_or(0);
    entries[farthest..]
        .iter()
        .chain(&entries)
        .copied()
        .find(|entry| progress.stars(entry.level()) == 0)
}

fn menu(
    mut gui: ResMut<Gui>,
    layout: Res<Layout>,
    progress: Res<Progress>,
    mut dialog: ResMut<Dialog>,
    mut navigate: MessageWriter<Navigate>,
    mut exit: MessageWriter<Request>,
) {
    let remark = ("Get a robot through tight places.", colour::QUIET);
    show_header(&gui, &layout, "A puzzle game", "Wiggle Room", remark);
    let next = next_to_play(&progress);
    let is_new = !CampaignIndex::all().any(|entry| progress.has_reached(entry.level()));
    let wants_play = gui.pressed(Key::Enter) || gui.pressed(Key::Space);
    gui.card(if is_new { "Start here" } else { "Next up" }, |ui| {
        let name = next.map_or("Every level is solved", |entry| &entry.level().name);
        widgets::text(ui, name, font::body(), colour::TEXT);
        ui.add_space(size::GAP + 4.0);
        let label = if is_new { "Play (Space)" } else { "Continue (Space)" };
        if widgets::main_button(ui, label, ui.available_width()).clicked() || wants_play {
            navigate.write(next.map_or(Navigate::Map, Navigate::Level));
        }
        ui.add_space(size::GAP / 2.0);
    });
    gui.card("Stars", |ui| {
        let (earned, all) = tally(&progress, CampaignIndex::all());
        widgets::row(ui, size::BUTTON, |ui| {
            let (position, _) =
                ui.allocate_exact_size(egui::Vec2::splat(size::ROW), egui::Sense::hover());
            widgets::star(ui.painter(), position.center(), 14.0, colour::ROBOT);
            widgets::text(ui, &earned.to_string(), font::figure(), colour::TEXT);
            widgets::text(ui, &format!("of {all}"), font::body(), colour::QUIET);
        });
        ui.add_space(size::GAP);
        if widgets::button(ui, "All levels", ui.available_width()).clicked() {
            navigate.write(Navigate::Map);
        }
        ui.add_space(size::GAP / 2.0);
    });
    gui.card("No rules", |ui| {
        widgets::paragraph(
            ui,
            "Drag the walls, change the robot, and watch the planner think.",
            colour::TEXT,
        );
        ui.add_space(size::GAP + 4.0);
        let open = |ui: &mut egui::Ui, label, width| widgets::button(ui, label, width).clicked();
        widgets::row(ui, size::BUTTON, |ui| {
            let half = (ui.available_width() - size::GAP) / 2.0;
            ui.spacing_mut().item_spacing.x = size::GAP;
            navigate.write_batch(open(ui, "Sandbox", half).then_some(Navigate::Sandbox));
            navigate.write_batch(open(ui, "Lab", half).then_some(Navigate::Lab));
        });
        ui.add_space(size::GAP);
        navigate.write_batch(
            open(ui, "Level editor", ui.available_width()).then_some(Navigate::Editor),
        );
        ui.add_space(size::GAP / 2.0);
    });

    let ui = &mut gui.area("actions", layout.actions, egui::Layout::left_to_right(Align::Center));
    if widgets::button(ui, "Settings", 136.0).clicked() {
        *dialog = Dialog::Settings;
    }
    if widgets::button(ui, "Quit", ui.available_width()).clicked() {
        exit.write(Request::Quit);
    }
    let hint = "The robot goes where you click. Its middle never enters the red.";
    ui.painter().text(
        layout.footer.left_center(),
        Align2::LEFT_CENTER,
        hint,
        font::small(),
        colour::QUIET,
    );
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
