//! The controls for what a lesson is asked, and the query that follows the pointer.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{Event, Ui};
use egui_phosphor::regular as icon;

use super::lesson_state::LessonState;
use super::player::Player;
use super::schedule::LabSystems;
use crate::game::base::{colour, font, point_at, size, size_of, spelled};
use crate::game::ui::{Gui, Pointer, widgets};
use crate::geometry::TICKS_PER_UNIT;
use crate::lessons::{Input, Question, Reach};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, follow_pointer.in_set(LabSystems::Edit));
}

/// A diagram of a higher order could not be made out.
const HIGHEST_K: usize = 12;
/// By so much one click widens a radius.
const RADIUS_STEP: f64 = 1.25;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Box,
    Nearest,
    Within,
}

/// Only while the result is shown, so that a story is not changed by a passing pointer.
fn follow_pointer(
    mut state: ResMut<LessonState>,
    mut player: ResMut<Player>,
    pointer: Res<Pointer>,
    gui: Res<Gui>,
) {
    let is_move = |event: &Event| matches!(event, Event::PointerMoved(_));
    let has_moved = gui.context.input(|it| it.events.iter().any(is_move) && !it.pointer.any_down());
    if let Some(position) =
        pointer.hover.filter(|_| state.query_follows && has_moved && player.is_at_result())
    {
        state.input.move_query(point_at(position));
        player.go_to(usize::MAX);
    }
}

pub(super) fn controls(ui: &mut Ui, state: &mut ResMut<LessonState>) {
    let question = state.lesson.question();
    match question {
        Question::PointOrLine => {
            let button = |ui: &mut Ui| widgets::small_button(ui, "Ask a point or a line");
            if widgets::row(ui, size::ROW, button).clicked() {
                state.input.switch_query();
            }
        }
        Question::OptionalPoint if state.input.query.is_none() => {
            if widgets::row(ui, size::ROW, |ui| widgets::small_button(ui, "Ask a point")).clicked()
            {
                state.input.switch_query();
            }
            return;
        }
        Question::Order => step_count(ui, "Order", state.input.asked_order(), state),
        Question::BoxOrPoint => choose_search(ui, state),
        _ => {}
    }
    if question.has_geometry() {
        let mut follows = state.query_follows;
        let switch =
            widgets::switch(ui, "Query follows the pointer", colour::ROBOT, false, &mut follows);
        if switch.on_hover_text("While the result is shown.").changed() {
            state.query_follows = follows;
        }
    }
}

fn choose_search(ui: &mut Ui, state: &mut ResMut<LessonState>) {
    let kind = match (state.input.asks_a_point(), state.input.reach) {
        (false, _) => Kind::Box,
        (true, Some(Reach::Radius(_))) => Kind::Within,
        (true, _) => Kind::Nearest,
    };
    ui.add_space(size::SLOT_GAP);
    let kinds = [Kind::Box, Kind::Nearest, Kind::Within];
    let chosen = widgets::worded_choice(ui, &kinds, Some(kind), |kind| match kind {
        Kind::Box => ("Box", "Ask for the points in a box."),
        Kind::Nearest => ("Nearest", "Ask for the points that are nearest."),
        Kind::Within => ("Circle", "Ask for the points within a radius."),
    });
    if let Some(chosen) = chosen {
        ask_for(chosen, &mut state.input);
    }
    match (kind, state.input.reach) {
        (Kind::Box, _) => {}
        (_, Some(Reach::Radius(ticks))) => {
            let radius = f64::from(ticks);
            if let Some(by) = stepper(ui, &format!("Radius {}", spelled(radius / TICKS_PER_UNIT))) {
                let ticks = (radius.max(4.0) * RADIUS_STEP.powi(by.into())) as u32;
                state.input.reach = Some(Reach::Radius(ticks.min(Reach::LONGEST)));
            }
        }
        (_, Some(Reach::Count(count))) => step_count(ui, "The nearest", count, state),
        (_, None) => step_count(ui, "The nearest", 1, state),
    }
}

fn ask_for(kind: Kind, input: &mut Input) {
    if input.asks_a_point() == (kind == Kind::Box) {
        input.switch_query();
    }
    let width = input.bounds().map_or(0.0, |bounds| size_of(bounds).max_element());
    input.reach = match kind {
        Kind::Box => None,
        Kind::Nearest => Some(Reach::Count(3)),
        Kind::Within => Some(Reach::Radius((width / 5.0 * TICKS_PER_UNIT) as u32)),
    };
}

fn step_count(ui: &mut Ui, name: &str, count: usize, state: &mut ResMut<LessonState>) {
    if let Some(by) = stepper(ui, &format!("{name} {count}")) {
        let count = count.saturating_add_signed(by.into()).clamp(1, HIGHEST_K);
        state.input.reach = Some(Reach::Count(count));
    }
}

/// A label, and buttons for one less and one more.
fn stepper(ui: &mut Ui, label: &str) -> Option<i8> {
    widgets::row(ui, size::ROW, |ui| {
        let buttons = &mut widgets::from_right(ui, ui.max_rect());
        buttons.spacing_mut().item_spacing.x = size::DOT;
        widgets::text(ui, label, font::body(), colour::TEXT);
        let clicks = [(icon::PLUS, 1), (icon::MINUS, -1)]
            .map(|(sign, by)| widgets::small_button(buttons, sign).clicked().then_some(by));
        clicks.into_iter().flatten().next()
    })
}
