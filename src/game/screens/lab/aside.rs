//! The header, and the column on the left: the lesson's idea, and the choice of its input.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Align, Key, Ui};
use egui_phosphor::regular as icon;

use super::lesson_state::{LastLevel, LessonState, Source};
use super::player::Player;
use super::query;
use super::schedule::LabSystems;
use crate::game::base::{colour, size};
use crate::game::state::Navigate;
use crate::game::ui::{Gui, Layout, show_header, widgets};
use crate::lessons::{Example, catalogue};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, (header, cards).chain().in_set(LabSystems::Panels));
}

const SOURCES: [Source; 4] = [
    Source::Example(Example::Good),
    Source::Example(Example::Nasty),
    Source::Random,
    Source::Level,
];

fn header(
    gui: Res<Gui>,
    layout: Res<Layout>,
    state: Res<LessonState>,
    mut navigate: MessageWriter<Navigate>,
) {
    let lesson = state.lesson;
    let command = format!("wiggle-room lab {}", lesson.name());
    show_header(
        &gui,
        &layout,
        &format!("Lab · {}", lesson.family),
        lesson.title(),
        (&command, colour::QUIET),
    );
    let ui = &mut gui.area("lessons", layout.corner, egui::Layout::left_to_right(Align::Center));
    ui.spacing_mut().item_spacing.x = size::SLOT_GAP;
    let (count, position) =
        (catalogue().len(), catalogue().iter().position(|it| it.name() == lesson.name()));
    for (sign, hint, key, by) in [
        (icon::CARET_UP, "The lesson before. (Page Up)", Key::PageUp, count - 1),
        (icon::CARET_DOWN, "The next lesson. (Page Down)", Key::PageDown, 1),
    ] {
        if widgets::icon_button(ui, sign).on_hover_text(hint).clicked() || gui.pressed(key) {
            navigate
                .write(Navigate::Lesson(&catalogue()[(position.unwrap_or(0) + by) % count], None));
        }
    }
    let all = widgets::button(ui, "All lessons (Esc)", ui.available_width());
    navigate.write_batch((all.clicked() || gui.pressed(Key::Escape)).then_some(Navigate::Lab));
}

fn cards(
    (mut gui, layout): (ResMut<Gui>, Res<Layout>),
    (player, level): (Res<Player>, Res<LastLevel>),
    mut state: ResMut<LessonState>,
) {
    let lesson = state.lesson;
    gui.with_side(layout.aside, |gui| {
        gui.card("Input", |ui| choose_input(ui, &mut state, &level));
        let room = gui.room_in_card();
        gui.card("The idea", |ui| {
            widgets::reading(ui, "Time", lesson.bound());
            let steps = player.recording().map_or("–".to_owned(), |it| it.steps.to_string());
            widgets::reading(ui, "Steps on this input", &steps);
            ui.add_space(size::SLOT_GAP);
            egui::ScrollArea::vertical()
                .max_height(room - 2.0 * size::TIGHT_ROW - size::SLOT_GAP)
                .show(ui, |ui| {
                    for paragraph in lesson.explanation().split("\n\n") {
                        widgets::paragraph(ui, paragraph, colour::TEXT);
                        ui.add_space(size::SLOT_GAP);
                    }
                });
        });
    });
}

fn choose_input(ui: &mut Ui, state: &mut ResMut<LessonState>, LastLevel(level): &LastLevel) {
    ui.add_space(size::DOT);
    let chosen = widgets::worded_choice(ui, &SOURCES, state.source, |source| match source {
        Source::Example(Example::Good) => ("Good", "An example that shows the idea."),
        Source::Example(Example::Nasty) => {
            ("Nasty", "Collinear, repeated, vertical and touching input.")
        }
        Source::Random => ("Random", "Each click gives other input."),
        Source::Level => ("Level", "From the room that you last played or edited."),
    });
    chosen.into_iter().for_each(|source| state.draw_from(source, level));
    ui.add_space(size::SLOT_GAP);
    let advice =
        format!("{} Drag to move, right-click to remove.", state.lesson.input_kind().advice());
    widgets::paragraph(ui, &advice, colour::QUIET);
    query::controls(ui, state);
}
