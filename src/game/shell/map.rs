//! The level map: a row for each chapter, and a card with its stars for each level.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Align, Align2, Key, LayerId, Rect, Sense, Ui, vec2};
use egui_phosphor::regular as icon;

use super::thumbnail::Thumbnail;
use crate::game::gui::{Gui, Layout, widgets};
use crate::game::save::Progress;
use crate::game::theme::{colour, font, size};
use crate::game::travel::{Stop, Travel};
use crate::game::{GameSystems, Screen};
use crate::level::{Level, campaign};
use crate::sim::{Command, CurrentRoom};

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

/// Nothing drives on unseen behind the map.
pub(super) fn empty_the_world(room: Res<CurrentRoom>, mut commands: MessageWriter<Command>) {
    commands.write(Command::Load(Level::new("", room.bounds())));
}

fn show(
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
    page: Screen,
    caption: &str,
    travel: &mut MessageWriter<Travel>,
) -> Rect {
    let window = gui.context.viewport_rect().expand(2.0);
    gui.context.layer_painter(LayerId::background()).rect_filled(window, 0.0, colour::BACKDROP);
    widgets::header(gui, layout, caption, "Levels", ("", colour::QUIET));
    let ui = &mut gui.area("back", layout.corner, egui::Layout::right_to_left(Align::Center));
    if widgets::button(ui, "Title (Esc)", 110.0).clicked() || gui.pressed(Key::Escape) {
        travel.write(Travel::Title);
    }
    let tabs = Rect::from_center_size(
        egui::pos2(window.center().x, layout.corner.center().y),
        vec2(size::SIDE, size::ROW),
    );
    let pages = [Screen::Map, Screen::OwnLevels];
    let chosen = widgets::choice(
        &mut gui.area("pages", tabs, default()),
        &pages,
        Some(page),
        |page, painter, rect, ink| {
            let (name, hint) = match page {
                Screen::Map => ("Campaign", "The levels that come with the game."),
                _ => ("Your levels", "Those that you have made or opened in the editor."),
            };
            painter.text(rect.center(), Align2::CENTER_CENTER, name, font::label(), ink);
            hint
        },
    );
    let way_to = |page| if page == Screen::Map { Travel::Map } else { Travel::OwnLevels };
    travel.write_batch(chosen.map(way_to));
    layout.stage.union(layout.side).with_max_y(layout.footer.bottom())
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

pub(super) struct Card<'a> {
    pub name: &'a str,
    pub thumbnail: Option<&'a Thumbnail>,
    /// `None` where there are none to earn.
    pub stars: Option<u8>,
    pub is_open: bool,
}

impl Card<'_> {
    pub fn show(self, ui: &mut Ui) -> egui::Response {
        let Self { name, thumbnail, stars, is_open } = self;
        let (card, response, hover) = match is_open {
            true => widgets::control(ui, ui.available_size(), Sense::click()),
            false => {
                (ui.max_rect(), ui.allocate_response(ui.available_size(), Sense::hover()), 0.0)
            }
        };
        let painter = ui.painter();
        painter.rect_filled(card, size::CORNER, colour::lit(colour::PANEL, hover));
        if is_open && stars == Some(0) {
            let rim = (size::THIN_LINE, colour::PANEL.lerp_to_gamma(colour::ROBOT, 0.6));
            painter.rect_stroke(card, size::CORNER, rim, egui::StrokeKind::Inside);
        }
        let (picture, caption) = card.shrink(7.0).split_top_bottom_at_y(card.bottom() - 24.0);
        let (picture, margin) = picture.split_left_right_at_x(picture.right() - 20.0);
        thumbnail.inspect(|it| it.paint(painter, picture, if is_open { 1.0 } else { 0.3 }));
        let column = margin.center() + vec2(2.0, 0.0);
        if is_open {
            for nth in (0..3).filter(|_| stars.is_some()) {
                let place = column + vec2(0.0, 17.0 * (1.0 - f32::from(nth)));
                widgets::star(
                    painter,
                    place,
                    7.5,
                    if Some(nth) < stars {
                        colour::ROBOT
                    } else {
                        colour::lit(colour::TRACK, 0.6 + hover)
                    },
                );
            }
        } else {
            painter.text(
                column,
                Align2::CENTER_CENTER,
                icon::LOCK_SIMPLE,
                font::body(),
                colour::QUIET,
            );
        }

        let caption = egui::UiBuilder::new().max_rect(caption.translate(vec2(2.0, 2.0)));
        let ink = if is_open { colour::TEXT } else { colour::QUIET };
        widgets::text(&mut ui.new_child(caption), name, font::caption(), ink);
        match is_open {
            true => response,
            false => response.on_hover_text("Solve or skip the level before this one."),
        }
    }
}
