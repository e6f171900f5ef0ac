//! The lab's first page: a card for each family of lessons.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Align, Align2, Rangef, Rect, Sense, Ui, vec2};

use super::lesson_state::LessonState;
use crate::game::base::{GameSystems, Screen, colour, font, size};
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

const COLUMNS: usize = 3;

/// The width of the choice between the parts of the course.
const TABS: f32 = 320.0;

fn show(
    mut gui: ResMut<Gui>,
    layout: Res<Layout>,
    state: Res<LessonState>,
    mut open_part: Local<&'static str>,
    mut navigate: MessageWriter<Navigate>,
) {
    let sheet = page::open(&gui, &layout, &mut navigate);
    let remark = ("Watch the real algorithms run, on input of your own.", colour::QUIET);
    let narrower =
        Layout { header: layout.header.with_max_x(layout.corner.left() - TABS + 80.0), ..*layout };
    show_header(&gui, &narrower, "The geometry under the game", "Lab", remark);

    if state.is_changed() {
        *open_part = state.lesson.part;
    }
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

    let families = catalogue().chunk_by(|a, b| a.family == b.family);
    let families: Vec<&'static [Lesson]> = families.filter(|it| it[0].part == *open_part).collect();
    let columns: Vec<_> = families.chunks(families.len().div_ceil(COLUMNS)).collect();
    let row_height = |column: &&[&[Lesson]]| {
        let frames = column.len() as f32 * (size::CARD_FRAME + size::CARD_GAP) - size::CARD_GAP;
        (sheet.height() - frames) / column.iter().map(|family| family.len()).sum::<usize>() as f32
    };
    let height = columns.iter().map(row_height).fold(size::SLOT, f32::min).floor();
    let pitch = (sheet.width() + size::CARD_GAP) / COLUMNS as f32;
    for (nth, column) in columns.into_iter().enumerate() {
        let left = sheet.left() + nth as f32 * pitch;
        let position = Rect::from_x_y_ranges(
            Rangef::new(left, left + pitch - size::CARD_GAP),
            sheet.y_range(),
        );
        gui.with_side(position, |gui| {
            for &family in column {
                gui.card(&family[0].family, |ui| {
                    let chosen = family.iter().filter(|lesson| entry(ui, lesson, height));
                    navigate.write_batch(chosen.map(|lesson| Navigate::Lesson(lesson, None)));
                });
            }
        });
    }
}

/// Says whether it was chosen.
fn entry(ui: &mut Ui, lesson: &Lesson, height: f32) -> bool {
    let (row, response, hover) =
        widgets::control(ui, vec2(ui.available_width(), height), Sense::click());
    let painter = ui.painter();
    painter.rect_filled(
        row.expand2(vec2(size::GAP, -1.0)),
        size::CORNER,
        colour::lit(colour::PANEL, hover),
    );
    let colour = colour::TEXT.lerp_to_gamma(colour::ROBOT, hover);
    painter.text(row.left_center(), Align2::LEFT_CENTER, lesson.title(), font::body(), colour);
    painter.text(
        row.right_center(),
        Align2::RIGHT_CENTER,
        lesson.bound(),
        font::small(),
        colour::QUIET,
    );
    response.clicked()
}
