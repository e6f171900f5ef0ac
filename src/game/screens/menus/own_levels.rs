//! The map's second page: a card for each of the player's own levels.

use std::path::PathBuf;

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Align2, Rect, Sense, Ui};
use egui_phosphor::regular as icon;

use super::card::Card;
use super::map::frame;
use super::thumbnail::Thumbnail;
use crate::formats::printable;
use crate::game::base::{GameSystems, KeyedTask, Redraw, Screen, Theme, font, size};
use crate::game::platform::read_draft;
use crate::game::platform::storage::DataFolder;
use crate::game::screens::editor::Request;
use crate::game::state::{Navigate, Progress};
use crate::game::ui::page::empty_the_world;
use crate::game::ui::{Gui, Layout, widgets};
use crate::level::Level;
use crate::planning::corner_count;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(OnEnter(Screen::OwnLevels), (empty_the_world, read_levels));
    let show = show.run_if(in_state(Screen::OwnLevels)).in_set(GameSystems::Interact);
    app.add_systems(EguiPrimaryContextPass, show);
}

/// A level with more corners than this gets no picture.
const MOST_CORNERS: usize = 5000;

#[derive(Component, Default)]
struct OwnLevels {
    reading: KeyedTask<Vec<Entry>>,
    entries: Vec<Entry>,
}

struct Entry {
    path: PathBuf,
    name: String,
    /// Or why it cannot be played.
    level: Result<Level, String>,
    thumbnail: Option<Thumbnail>,
}

impl Entry {
    fn read(path: PathBuf) -> Self {
        let draft = read_draft(&path).map_err(|error| error.cause().to_owned());
        let name = draft.as_ref().ok().map(|it| it.name.clone()).filter(|name| !name.is_empty());
        let name =
            name.unwrap_or_else(|| path.file_stem().unwrap_or_default().display().to_string());
        let level = draft.and_then(|draft| draft.check().map_err(|(_, cause)| cause));

        let thumbnail = level
            .as_ref()
            .ok()
            .filter(|it| corner_count(&it.obstacles) <= MOST_CORNERS)
            .and_then(Thumbnail::of);
        Self { path, name: printable(&name), level, thumbnail }
    }
}

fn read_levels(data: Res<DataFolder>, mut commands: Commands) {
    let mut own = OwnLevels::default();
    let data = DataFolder::clone(&data);
    own.reading.ask((), move || data.own_levels().into_iter().map(Entry::read).collect());
    commands.spawn((own, super::journey::look(), DespawnOnExit(Screen::OwnLevels)));
}

fn show(
    mut own: Single<&mut OwnLevels>,
    (gui, layout): (Res<Gui>, Res<Layout>),
    progress: Res<Progress>,
    mut redraw: ResMut<Redraw>,
    mut navigate: MessageWriter<Navigate>,
    mut requests: MessageWriter<Request>,
) {
    if let Some(entries) = own.reading.take(&mut redraw) {
        own.entries = entries;
    }
    frame(&gui, &layout, Screen::OwnLevels, "Made in the editor", &mut navigate);
    let area = layout.stage.with_max_y(layout.footer.bottom());
    let room = area.width() + size::GAP;
    let columns = (room / size::OWN_CARD.x).floor();
    let pitch = egui::vec2(room / columns, size::OWN_CARD.y);
    let position = |index: usize| {
        egui::vec2((index as f32 % columns).floor(), (index as f32 / columns).floor()) * pitch
    };
    let ui =
        &mut gui.area("own levels", area.with_max_x(area.right() + size::GUTTER / 2.0), default());
    egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        let (whole, _) =
            ui.allocate_exact_size(position(own.entries.len()) + pitch, Sense::hover());
        let mut cell = |index| {
            let card = Rect::from_min_size(
                whole.min + position(index),
                pitch - egui::Vec2::splat(size::GAP),
            );
            ui.new_child(egui::UiBuilder::new().max_rect(card).id_salt(index))
        };
        requests.write_batch(new_card(&mut cell(0)).then_some(Request::New));
        for (index, entry) in (1..).zip(&own.entries) {
            match (level_card(&mut cell(index), entry, &progress), &entry.level) {
                (Some(Action::Play), Ok(level)) => {
                    _ = navigate.write(Navigate::Visit(level.clone().into()))
                }
                (Some(_), _) => _ = requests.write(Request::Open(entry.path.clone())),
                (None, _) => {}
            }
        }
    });
}

enum Action {
    Play,
    Edit,
}

fn new_card(ui: &mut Ui) -> bool {
    let (card, response, hover) = widgets::control(ui, ui.available_size(), Sense::click());
    ui.painter().rect_filled(
        card,
        size::CORNER,
        Theme::of(ui.ctx()).lit(Theme::of(ui.ctx()).control, hover),
    );
    let words = format!("{}  New level", icon::PLUS);
    ui.painter().text(
        card.center(),
        Align2::CENTER_CENTER,
        words,
        font::button(),
        Theme::of(ui.ctx()).text,
    );
    response.clicked()
}

fn level_card(ui: &mut Ui, entry: &Entry, progress: &Progress) -> Option<Action> {
    let (card, level) = (ui.max_rect(), entry.level.as_ref());
    let stars = level.ok().filter(|it| it.puzzle.is_some()).map(|it| progress.stars(it));
    let response = Card { name: &entry.name, thumbnail: entry.thumbnail.as_ref(), stars }.show(ui);
    if entry.thumbnail.is_none() {
        let words = if level.is_ok() { "A large map" } else { "Unfinished" };
        ui.painter().text(
            card.center(),
            Align2::CENTER_BOTTOM,
            words,
            font::small(),
            Theme::of(ui.ctx()).quiet,
        );
    }
    let cause = level.err().map(|cause| format!("\n{}", printable(cause))).unwrap_or_default();
    let response = response.on_hover_text(printable(&entry.path.to_string_lossy()) + &cause);
    let foot = card.shrink(size::DOT);
    let foot = foot.with_min_y(foot.bottom() - size::SMALL_BUTTON);
    let edit = widgets::small_button(&mut widgets::from_right(ui, foot), "Edit");
    edit.clicked().then_some(Action::Edit).or(response.clicked().then_some(Action::Play))
}
