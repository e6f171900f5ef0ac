//! The level map: a row for each chapter, and a card with its stars for each level.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Rect, Ui, vec2};

use super::card::Card;
use super::thumbnail::Thumbnail;
use crate::game::gui::{Gui, Layout, widgets};
use crate::game::page::{self, empty_the_world};
use crate::game::save::Progress;
use crate::game::theme::{colour, font, size};
use crate::game::travel::{Stop, Travel};
use crate::game::{GameSystems, Screen};
use crate::level::campaign;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(OnEnter(Screen::Map), empty_the_world);
    app.add_systems(
        EguiPrimaryContextPass,
        show.run_if(in_state(Screen::Map)).in_set(GameSystems::Interact),
    );
}

/// The stars earned in some levels, and how many there are.
pub(super) fn tally(progress: &Progress, stops: impl Iterator<Item = Stop>) -> (u32, u32) {
    stops.fold((0, 0), |(earned, all), stop| {
        (earned + u32::from(progress.stars(stop.level())), all + 3)
    })
}

pub(super) fn show(
    gui: Res<Gui>,
    layout: Res<Layout>,
    progress: Res<Progress>,
    mut thumbnails: Local<Vec<Thumbnail>>,
    mut travel: MessageWriter<Travel>,
) {
    if thumbnails.is_empty() {
        thumbnails.extend(Stop::all().map(|stop| Thumbnail::of(stop.level())));
    }
    let (earned, all) = tally(&progress, Stop::all());
    let sheet = frame(&gui, &layout, Screen::Map, &format!("{earned} of {all} stars"), &mut travel);
    let columns = campaign().iter().map(|chapter| chapter.levels.len()).max().unwrap_or(1);
    let cards = sheet.with_min_x(sheet.left() + size::CHAPTER);
    let pitch = (cards.size() + egui::Vec2::splat(size::GAP))
        / vec2(columns as f32, campaign().len() as f32);
    for (stop, thumbnail) in Stop::all().zip(&*thumbnails) {
        let corner = cards.min + pitch * vec2(stop.index as f32, stop.chapter as f32);
        let card = Rect::from_min_size(corner, pitch - egui::Vec2::splat(size::GAP));
        if stop.index == 0 {
            let beside = card.with_min_x(sheet.left()).with_max_x(card.left() - size::GAP);
            introduce_chapter(
                &mut gui.area(&stop.chapter().title, beside, default()),
                stop,
                &progress,
            );
        }
        let ui = &mut gui.area(&stop.chapter().levels[stop.index].file, card, default());
        let (level, is_open) = (stop.level(), progress.is_open(stop.chapter(), stop.index));
        let (thumbnail, stars) = (Some(thumbnail), Some(progress.stars(level)));
        if (Card { name: &level.name, thumbnail, stars, is_open }).show(ui).clicked() {
            travel.write(Travel::Level(stop));
        }
    }
}

/// What both pages of the map have. Returns the place for their cards.
pub(super) fn frame(
    gui: &Gui,
    layout: &Layout,
    shown: Screen,
    caption: &str,
    travel: &mut MessageWriter<Travel>,
) -> Rect {
    let sheet = page::open(gui, layout, travel);
    widgets::header(gui, layout, caption, "Levels", ("", colour::QUIET));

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
    let way_to = |page| if page == Screen::Map { Travel::Map } else { Travel::OwnLevels };
    travel.write_batch(chosen.map(way_to));
    sheet
}

fn introduce_chapter(ui: &mut Ui, first: Stop, progress: &Progress) {
    let (earned, all) = tally(progress, Stop::all().filter(|stop| stop.chapter == first.chapter));
    ui.spacing_mut().item_spacing.y = 2.0;
    ui.add_space(2.0);
    widgets::text(ui, &first.chapter().title, font::button(), colour::TEXT);
    widgets::paragraph(ui, &first.chapter().blurb, colour::QUIET);
    let ink = if earned == all { colour::GOAL } else { colour::QUIET };
    widgets::text(ui, &format!("{earned} of {all} stars"), font::label(), ink);
}
