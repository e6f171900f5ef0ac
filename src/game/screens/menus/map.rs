//! The level map: a row for each chapter, and a card with its stars for each level.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Rect, Ui, vec2};

use super::card::Card;
use super::thumbnail::Thumbnail;
use crate::game::base::{GameSystems, Screen, colour, font, size};
use crate::game::state::{CampaignIndex, Navigate, Progress};
use crate::game::ui::page::{self, empty_the_world};
use crate::game::ui::{Gui, Layout, show_header, widgets};
use crate::level::campaign;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(OnEnter(Screen::Map), empty_the_world);
    app.add_systems(
        EguiPrimaryContextPass,
        show.run_if(in_state(Screen::Map)).in_set(GameSystems::Interact),
    );
}

/// The stars earned in some levels, and how many there are.
pub(super) fn tally(
    progress: &Progress,
    entries: impl Iterator<Item = CampaignIndex>,
) -> (u32, u32) {
    entries.fold((0, 0), |(earned, all), entry| {
        (earned + u32::from(progress.stars(entry.level())), all + 3)
    })
}

pub(super) fn show(
    gui: Res<Gui>,
    layout: Res<Layout>,
    progress: Res<Progress>,
    mut thumbnails: Local<Vec<Thumbnail>>,
    mut navigate: MessageWriter<Navigate>,
) {
    if thumbnails.is_empty() {
        thumbnails.extend(CampaignIndex::all().map(|entry| Thumbnail::of(entry.level())));
    }
    let (earned, all) = tally(&progress, CampaignIndex::all());
    let sheet =
        frame(&gui, &layout, Screen::Map, &format!("{earned} of {all} stars"), &mut navigate);
    let columns = campaign().iter().map(|chapter| chapter.levels.len()).max().unwrap_or(1);
    let cards = sheet.with_min_x(sheet.left() + size::CHAPTER);
    let pitch = (cards.size() + egui::Vec2::splat(size::GAP))
        / vec2(columns as f32, campaign().len() as f32);
    for (entry, thumbnail) in CampaignIndex::all().zip(&*thumbnails) {
        let corner = cards.min + pitch * vec2(entry.index as f32, entry.chapter as f32);
        let card = Rect::from_min_size(corner, pitch - egui::Vec2::splat(size::GAP));
        if entry.index == 0 {
            let beside = card.with_min_x(sheet.left()).with_max_x(card.left() - size::GAP);
            introduce_chapter(
                &mut gui.area(&entry.chapter().title, beside, default()),
                entry,
                &progress,
            );
        }
        let ui = &mut gui.area(&entry.chapter().levels[entry.index].file, card, default());
        let (level, is_open) = (entry.level(), progress.is_open(entry.chapter(), entry.index));
        let (thumbnail, stars) = (Some(thumbnail), Some(progress.stars(level)));
        if (Card { name: &level.name, thumbnail, stars, is_open }).show(ui).clicked() {
            navigate.write(Navigate::Level(entry));
        }
    }
}

/// What both pages of the map have. Returns the place for their cards.
pub(super) fn frame(
    gui: &Gui,
    layout: &Layout,
    shown: Screen,
    caption: &str,
    navigate: &mut MessageWriter<Navigate>,
) -> Rect {
    let sheet = page::open(gui, layout, navigate);
    show_header(gui, layout, caption, "Levels", ("", colour::QUIET));

    let tabs = Rect::from_center_size(
        egui::pos2(gui.context.viewport_rect().center().x, layout.corner.center().y),
        vec2(size::SIDE, size::ROW),
    );
    let pages = [Screen::Map, Screen::OwnLevels];
    let chosen = widgets::worded_choice(
        &mut gui.area("pages", tabs, default()),
        &pages,
        Some(shown),
        |page| match page {
            Screen::Map => ("Campaign", "The levels that come with the game."),
            _ => ("Your levels", "Those that you have made or opened in the editor."),
        },
    );
    let way_to = |page| if page == Screen::Map { Navigate::Map } else { Navigate::OwnLevels };
    navigate.write_batch(chosen.map(way_to));
    sheet
}

fn introduce_chapter(ui: &mut Ui, first: CampaignIndex, progress: &Progress) {
    let (earned, all) =
        tally(progress, CampaignIndex::all().filter(|entry| entry.chapter == first.chapter));
    ui.spacing_mut().item_spacing.y = 2.0;
    ui.add_space(2.0);
    widgets::text(ui, &first.chapter().title, font::button(), colour::TEXT);
    widgets::paragraph(ui, &first.chapter().blurb, colour::QUIET);
    let colour = if earned == all { colour::GOAL } else { colour::QUIET };
    widgets::text(ui, &format!("{earned} of {all} stars"), font::label(), colour);
}
