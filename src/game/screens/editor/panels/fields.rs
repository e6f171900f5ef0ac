//! The rows of a form. Each field shows a value, and returns a new one in the frame that sets it.

use std::fmt::Debug;
use std::hash::Hash;
use std::ops::RangeInclusive;

use bevy::math::DVec2;
use bevy_egui::egui::{self, Align2, DragValue, Sense, TextEdit, Ui, vec2};

use crate::game::base::{colour, exactly, font, point_at, size};
use crate::game::ui::widgets;
use crate::geometry::{Point, Rect, position_of, to_five_decimals};
use crate::planning::limits;

pub const COORDINATES: RangeInclusive<f64> = -limits::COORDINATE..=limits::COORDINATE;
pub const ANGLES: RangeInclusive<f64> = -360.0..=360.0;
pub const LENGTHS: RangeInclusive<f64> = 0.0..=2.0 * limits::COORDINATE;

/// A part of a card that scrolls. Its bar lies in the card's padding.
pub fn scrolling(
    ui: &mut Ui,
    name: impl Hash + Debug,
    height: f32,
    contents: impl FnOnce(&mut Ui),
) {
    let (position, _) = ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::hover());
    let wider = position.with_max_x(position.right() + size::CARD_PADDING.y);
    let ui = &mut ui.new_child(egui::UiBuilder::new().max_rect(wider));
    egui::ScrollArea::vertical().id_salt(name).auto_shrink(false).min_scrolled_height(0.0).show(
        ui,
        |ui| {
            ui.set_width(position.width());
            ui.spacing_mut().item_spacing = egui::Vec2::splat(size::FIELD_GAP);
            contents(ui);
        },
    );
}

pub fn heading(ui: &mut Ui, text: &str) {
    ui.add_space(size::FIELD_GAP / 2.0);
    widgets::text(ui, &text.to_uppercase(), font::heading(), colour::QUIET);
}

pub fn note(ui: &mut Ui, text: &str) {
    widgets::paragraph(ui, text, colour::QUIET);
}

/// A name, and what follows it.
pub fn row<R>(ui: &mut Ui, name: &str, contents: impl FnOnce(&mut Ui) -> R) -> R {
    let row = |ui: &mut Ui| {
        let (position, _) =
            ui.allocate_exact_size(vec2(size::FIELD_NAME, size::FIELD.y), Sense::hover());
        ui.painter().text(
            position.left_center(),
            Align2::LEFT_CENTER,
            name,
            font::small(),
            colour::QUIET,
        );
        ui.spacing_mut().interact_size = vec2(size::FIELD.x, size::FIELD.y);
        contents(ui)
    };
    ui.push_id(name, |ui| widgets::row(ui, size::FIELD.y, row)).inner
}

/// Click it to type, or drag it sideways by `step` a point.
pub fn number(ui: &mut Ui, value: f64, step: f64, range: RangeInclusive<f64>) -> Option<f64> {
    let mut new = value;
    let field = DragValue::new(&mut new)
        .speed(step)
        .range(range)
        .clamp_existing_to_range(false)
        .update_while_editing(false)
        .max_decimals(5)
        .custom_formatter(|number, _| exactly(number))
        .custom_parser(|text| {
            text.trim().replace(',', ".").parse().ok().filter(|it: &f64| it.is_finite())
        });
    let is_set = ui.add_sized(ui.spacing().interact_size, field).changed();
    (is_set && exactly(new) != exactly(value)).then(|| to_five_decimals(new))
}

pub fn length(ui: &mut Ui, name: &str, value: f64) -> Option<f64> {
    row(ui, name, |ui| number(ui, value, 0.01, LENGTHS))
}

pub fn angle(ui: &mut Ui, name: &str, degrees: f64) -> Option<f64> {
    row(ui, name, |ui| number(ui, degrees, 1.0, ANGLES))
}

pub fn pair(ui: &mut Ui, name: &str, value: DVec2, range: RangeInclusive<f64>) -> Option<DVec2> {
    let [x, y] = row(ui, name, |ui| value.to_array().map(|it| number(ui, it, 0.01, range.clone())));
    x.or(y).map(|_| DVec2::new(x.unwrap_or(value.x), y.unwrap_or(value.y)))
}

pub fn point(ui: &mut Ui, name: &str, value: Point) -> Option<Point> {
    pair(ui, name, position_of(value), COORDINATES).map(point_at)
}

pub fn area(ui: &mut Ui, value: Rect) -> Option<Rect> {
    let (min, max) = (point(ui, "Lower left", value.min()), point(ui, "Upper right", value.max()));
    min.or(max).map(|_| Rect::new(min.unwrap_or(value.min()), max.unwrap_or(value.max())))
}

pub fn switch(ui: &mut Ui, name: &str, hint: &str, mut is_on: bool) -> Option<bool> {
    let switch = |ui: &mut Ui| widgets::switch(ui, name, colour::ROBOT, false, &mut is_on);
    let is_set = widgets::row(ui, size::FIELD.y, switch).on_hover_text(hint).changed();
    is_set.then_some(is_on)
}

/// As wide as there is room. With more than one row it wraps, and takes line breaks.
pub fn text(ui: &mut Ui, value: &str, rows: usize, if_empty: &str) -> Option<String> {
    let mut new = value.to_owned();
    let field =
        if rows > 1 { TextEdit::multiline(&mut new) } else { TextEdit::singleline(&mut new) };
    let hint = egui::RichText::new(if_empty).color(colour::QUIET.gamma_multiply(0.7));
    let field = field.desired_rows(rows).desired_width(ui.available_width()).hint_text(hint);
    let is_set = ui.add(field.margin(vec2(size::FIELD_GAP, size::DOT))).changed();
    is_set.then_some(new)
}

pub fn button(ui: &mut Ui, label: &str, hint: &str) -> bool {
    widgets::small_button(ui, label).on_hover_text(hint).on_disabled_hover_text(hint).clicked()
}

pub fn icon(ui: &mut Ui, sign: &str, hint: &str) -> bool {
    widgets::icon_button(ui, sign).on_hover_text(hint).on_disabled_hover_text(hint).clicked()
}
