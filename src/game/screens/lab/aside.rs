//! The header, and the column on the left: the lesson's terms, then its idea and the choice of input.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Align, Key, TextFormat, Ui};
use egui_phosphor::regular as icon;

use super::lesson_state::{LastLevel, LessonState, Source};
use super::player::Player;
use super::schedule::LabSystems;
use super::{query, terms};
use crate::formats::printable;
use crate::game::base::{colour, font, size};
use crate::game::state::Navigate;
use crate::game::ui::{Gui, Layout, show_header, widgets};
use crate::lessons::{Example, Lesson, catalogue};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, (header, cards).chain().in_set(LabSystems::Panels));
}

/// With so much room below the terms, the idea is shown there too.
const IDEA: f32 = 200.0;

const SOURCES: [Source; 4] = [
    Source::Example(Example::Good),
    Source::Example(Example::Nasty),
    Source::Random,
    Source::Level,
];

fn header(
    (gui, layout): (Res<Gui>, Res<Layout>),
    (state, level): (Res<LessonState>, Res<LastLevel>),
    mut navigate: MessageWriter<Navigate>,
) {
    let lesson = state.lesson;
    let (remark, tint) = match &state.room {
        _ if state.refuses_room => (
            "The room has too little for this lesson, so here is an example.".into(),
            colour::ROBOT,
        ),
        Some(room) if room.name.is_empty() => ("On your room".into(), colour::TEXT),
        Some(room) => (format!("On the room “{}”", printable(&room.name)), colour::TEXT),
        None => (format!("wiggle-room lab {}", lesson.name()), colour::QUIET),
    };
    show_header(
        &gui,
        &layout,
        &format!("Lab · {}", lesson.family),
        lesson.title(),
        (&remark, tint),
    );

    let ui = &mut gui.area("lessons", layout.corner, egui::Layout::left_to_right(Align::Center));
    ui.spacing_mut().item_spacing.x = size::SLOT_GAP;
    let count = catalogue().len();
    for (sign, hint, key, by) in [
        (icon::CARET_UP, "The lesson before. (Page Up)", Key::PageUp, count - 1),
        (icon::CARET_DOWN, "The next lesson. (Page Down)", Key::PageDown, 1),
    ] {
        if widgets::icon_button(ui, sign).on_hover_text(hint).clicked() || gui.pressed(key) {
            let lesson = &catalogue()[(lesson.index() + by) % count];
            navigate.write(match state.is_from_level {
                true => Navigate::Why { lesson, level: level.0.clone().into(), answer: None },
                false => Navigate::Lesson(lesson, None),
            });
        }
    }
    let (label, back) = match state.is_from_level {
        true => ("Back to level (Esc)", Navigate::Return),
        false => ("All lessons (Esc)", Navigate::Lab),
    };
    let button = widgets::button(ui, label, ui.available_width());
    navigate.write_batch((button.clicked() || gui.pressed(Key::Escape)).then_some(back));
}

fn cards(
    (mut gui, layout): (ResMut<Gui>, Res<Layout>),
    (mut player, level): (ResMut<Player>, Res<LastLevel>),
    mut state: ResMut<LessonState>,
) {
    let lesson = state.lesson;
    gui.with_side(layout.aside, |gui| {
        if player.shows_terms {
            let is_done = list_terms(gui, lesson);
            if gui.room_in_card() > IDEA {
                explain(gui, lesson, &mut player);
            }
            player.shows_terms = !is_done;
        } else {
            gui.card("Input", |ui| choose_input(ui, &mut state, &level));
            explain(gui, lesson, &mut player);
        }
    });
}

/// Says whether the player is done with them.
fn list_terms(gui: &mut Gui, lesson: &Lesson) -> bool {
    let (room, mut is_done) =
        (gui.room_in_card() - size::BUTTON - size::DOT, gui.pressed(Key::Enter));
    gui.card("The words of this lesson", |ui| {
        let list = egui::ScrollArea::vertical().id_salt(lesson.name()).max_height(room);
        list.show(ui, |ui| terms::list(ui, &lesson.terms));
        ui.add_space(size::DOT);
        is_done |= widgets::button(ui, "Got it (Enter)", ui.available_width()).clicked();
    });
    is_done
}

fn explain(gui: &mut Gui, lesson: &Lesson, player: &mut Player) {
    let room = gui.room_in_card() - 2.0 * size::TIGHT_ROW - size::SLOT_GAP - size::DOT;
    gui.card("The idea", |ui| {
        if !player.shows_terms {
            let button = widgets::small_button(&mut widgets::beside_heading(ui), "Words");
            player.shows_terms = button.on_hover_text("What the underlined words mean.").clicked();
        }
        ui.add_space(size::DOT);
        widgets::reading(ui, "Time", lesson.bound()).on_hover_text(
            "How the work grows with n, the size of the input. k or s is the size of the result.",
        );
        let steps =
            player.recording().map_or("–".to_owned(), |_| player.position().1.to_string());
        widgets::reading(ui, "Steps on this input", &steps);
        ui.add_space(size::SLOT_GAP);
        let plain = TextFormat::simple(font::small(), colour::TEXT);
        egui::ScrollArea::vertical().id_salt(lesson.name()).max_height(room).show(ui, |ui| {
            for paragraph in lesson.explanation().split("\n\n") {
                terms::text(ui, &lesson.terms, paragraph, plain.clone());
                ui.add_space(size::SLOT_GAP);
            }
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
