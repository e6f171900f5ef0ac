//! The lab's first page: a place to start, and a picture for each lesson, family by family.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::text::LayoutJob;
use bevy_egui::egui::{self, Align, Align2, Key, Rect, Sense, Ui, vec2};

use super::lesson_state::LessonState;
use super::thumbnail::Thumbnail;
use crate::game::base::{CachedTask, GameSystems, Redraw, Screen, colour, font, size};
use crate::game::state::Navigate;
use crate::game::ui::page::{self, empty_the_world};
use crate::game::ui::{Gui, Layout, show_header, widgets};
use crate::lessons::{Lesson, catalogue};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(OnEnter(Screen::Lab), empty_the_world);
    app.add_systems(
        EguiPrimaryContextPass,
        show.run_if(in_state(Screen::Lab)).in_set(GameSystems::Interact),
    );
}

const COLUMNS: usize = 8;
/// The columns of the place to start.
const START: usize = 2;
/// The width of the choice between the parts of the course.
const TABS: f32 = 320.0;
/// The heights of a family's name above its lessons, and of a lesson's title below its picture.
const HEADING: f32 = 34.0;
const TITLE: f32 = 44.0;
const PADDING: f32 = 8.0;

type Family = &'static [Lesson];
/// In the order of the catalogue.
type Thumbnails = CachedTask<Vec<Option<Thumbnail>>>;

fn show(
    (gui, layout, state): (Res<Gui>, Res<Layout>, Res<LessonState>),
    mut open_part: Local<&'static str>,
    (mut thumbnails, mut redraw): (Local<Thumbnails>, ResMut<Redraw>),
    mut navigate: MessageWriter<Navigate>,
) {
    let sheet = page::open(&gui, &layout, &mut navigate);
    let narrower =
        Layout { header: layout.header.with_max_x(layout.corner.left() - TABS + 80.0), ..*layout };
    let remark = ("Watch the real algorithms run, on input of your own.", colour::QUIET);
    show_header(&gui, &narrower, "The geometry under the game", "Lab", remark);
    if state.is_changed() {
        *open_part = state.lesson.part;
    }
    choose_part(&gui, &layout, &mut open_part);

    let thumbnails =
        thumbnails.get(&mut redraw, (), || catalogue().iter().map(Thumbnail::of).collect());
    let families = catalogue().chunk_by(|a, b| a.family == b.family);
    let slots = pack(families.filter(|it| it[0].part == *open_part));
    let rows = slots.iter().map(|(_, [_, row])| row + 1).max().unwrap_or(1);
    let pitch = (sheet.size() + egui::Vec2::splat(size::GAP)) / vec2(COLUMNS as f32, rows as f32);
    let card = |[column, row]: [usize; 2], columns: usize| {
        let size = pitch * vec2(columns as f32, 1.0) - egui::Vec2::splat(size::GAP);
        Rect::from_min_size(sheet.min + pitch * vec2(column as f32, row as f32), size)
    };

    let mut chosen = start(&gui, card([0, 0], START));
    for (family, slot) in slots {
        let card = card(slot, family.len());
        let ui = &mut gui.area(&family[0].family, card, default());
        ui.painter().rect_filled(card, size::CARD_CORNER, colour::PANEL);
        let (corner, name) =
            (card.min + vec2(size::GAP, HEADING / 2.0), family[0].family.to_uppercase());
        ui.painter().text(corner, Align2::LEFT_CENTER, name, font::heading(), colour::QUIET);
        let tiles = card.with_min_y(card.top() + HEADING - PADDING).shrink(PADDING / 2.0);
        let size = vec2(tiles.width() / family.len() as f32, tiles.height());
        for (nth, lesson) in family.iter().enumerate() {
            let rect = Rect::from_min_size(tiles.min + vec2(nth as f32 * size.x, 0.0), size);
            let thumbnail = thumbnails.and_then(|all| all[lesson.index()].as_ref());
            chosen = chosen.or(tile(ui, rect, lesson, thumbnail).then_some(lesson));
        }
    }
    navigate.write_batch(chosen.map(|lesson| Navigate::Lesson(lesson, None)));
}

fn choose_part(gui: &Gui, layout: &Layout, open_part: &mut &'static str) {
    let parts: Vec<&str> =
        catalogue().chunk_by(|a, b| a.part == b.part).map(|it| it[0].part).collect();
    let tabs = Rect::from_min_size(
        layout.corner.left_top() - vec2(TABS - page::BACK_BUTTON, 0.0),
        vec2(TABS, size::BUTTON),
    );
    let ui = &mut gui.area("parts", tabs, egui::Layout::left_to_right(Align::Center));
    let chosen = widgets::worded_choice(ui, &parts, Some(*open_part), |part| {
        (part, "A half of the course.")
    });
    *open_part = chosen.unwrap_or(*open_part);
}

/// Each family's column and row, by first fit.
fn pack(families: impl Iterator<Item = Family>) -> Vec<(Family, [usize; 2])> {
    let mut filled = vec![START];
    let place = |family: Family| {
        let row = filled.iter().position(|it| it + family.len() <= COLUMNS).unwrap_or(filled.len());
        filled.resize(filled.len().max(row + 1), 0);
        filled[row] += family.len();
        (family, [filled[row] - family.len(), row])
    };
    families.map(place).collect()
}

/// Gives the first lesson if it was chosen.
fn start(gui: &Gui, card: Rect) -> Option<&'static Lesson> {
    let (first, inner) =
        (&catalogue()[0], card.shrink2(vec2(size::CARD_PADDING.x, size::CARD_PADDING.y)));
    let ui = &mut gui.area("start", inner, egui::Layout::top_down(Align::Min));
    let edge = (size::LINE, colour::ROBOT);
    ui.painter().rect(card, size::CARD_CORNER, colour::PANEL, edge, egui::StrokeKind::Inside);
    widgets::text(ui, "New here?", font::title(), colour::TEXT);
    let advice = "Wrap a string round some points. It needs no maths.";
    widgets::paragraph(ui, advice, colour::TEXT);
    let ui = &mut gui.area("start button", inner, egui::Layout::bottom_up(Align::Min));
    let button = widgets::main_button(ui, "Start here (Enter)", inner.width());
    (button.clicked() || gui.pressed(Key::Enter)).then_some(first)
}

/// Says whether it was chosen.
fn tile(ui: &mut Ui, rect: Rect, lesson: &Lesson, thumbnail: Option<&Thumbnail>) -> bool {
    let ui = &mut ui.new_child(egui::UiBuilder::new().id_salt(lesson.name()).max_rect(rect));
    let (rect, response, hover) = widgets::control(ui, rect.size(), Sense::click());
    let (painter, inner) = (ui.painter(), rect.shrink(PADDING / 2.0));
    painter.rect_filled(rect, size::CORNER, colour::lit(colour::PANEL, hover));
    let (picture, words) = inner.split_top_bottom_at_y(rect.bottom() - TITLE);
    painter.rect_filled(picture, size::CORNER / 2.0, colour::BACKDROP);
    thumbnail.into_iter().for_each(|it| it.paint(painter, picture));
    let colour = colour::TEXT.lerp_to_gamma(colour::ROBOT, hover);
    let width = words.width() - size::DOT;
    let mut title = LayoutJob::simple(lesson.title().to_owned(), font::small(), colour, width);
    title.wrap.max_rows = 2;
    let title = painter.layout_job(title);
    painter.galley(words.min + vec2(size::RING, size::DOT), title, colour);
    response.on_hover_text(format!("{}: {}", lesson.title(), lesson.bound())).clicked()
}
