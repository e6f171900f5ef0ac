//! The controls of every screen, in our own look.

use bevy_egui::egui::{
    self, Align, Align2, Color32, CursorIcon, FontId, Painter, Rect, Response, RichText, Sense, Ui,
    pos2, vec2,
};

use crate::game::base::{Theme, colour, font, size};

/// One line of text, which is cut short if it does not fit.
pub fn text(ui: &mut Ui, text: &str, font: FontId, colour: Color32) -> Response {
    ui.add(egui::Label::new(RichText::new(text).font(font).color(colour)).truncate())
}

/// Small text that goes on in further lines.
pub fn paragraph(ui: &mut Ui, text: &str, colour: Color32) -> Response {
    ui.add(egui::Label::new(RichText::new(text).font(font::small()).color(colour)).wrap())
}

/// A row as wide as there is room, filled from the left.
pub fn row<R>(ui: &mut Ui, height: f32, contents: impl FnOnce(&mut Ui) -> R) -> R {
    let (size, layout) =
        (vec2(ui.available_width(), height), egui::Layout::left_to_right(Align::Center));
    ui.allocate_ui_with_layout(size, layout, contents).inner
}

/// A place over others, filled from the right. It takes up no room.
pub fn from_right(ui: &mut Ui, rect: Rect) -> Ui {
    let layout = egui::Layout::right_to_left(Align::Center);
    ui.new_child(egui::UiBuilder::new().max_rect(rect).layout(layout))
}

/// The place to the right of a card's heading.
pub fn beside_heading(ui: &mut Ui) -> Ui {
    let card = ui.max_rect();
    let line = egui::Rangef::point(card.top() + 9.0).expand(size::ROW / 2.0);
    from_right(ui, Rect::from_x_y_ranges(card.x_range(), line))
}

/// A quiet name on the left, and its value on the right.
pub fn reading(ui: &mut Ui, name: &str, value: &str) -> Response {
    let theme = Theme::of(ui.ctx());
    let (rect, response) =
        ui.allocate_exact_size(vec2(ui.available_width(), size::TIGHT_ROW), Sense::hover());
    ui.painter().text(rect.left_center(), Align2::LEFT_CENTER, name, font::small(), theme.quiet);
    ui.painter().text(rect.right_center(), Align2::RIGHT_CENTER, value, font::small(), theme.text);
    response
}

pub fn button(ui: &mut Ui, label: &str, width: f32) -> Response {
    let theme = Theme::of(ui.ctx());
    labelled(ui, label, width, [theme.control, theme.text])
}

/// A square button with a sign of the icon font.
pub fn icon_button(ui: &mut Ui, sign: &str) -> Response {
    let theme = Theme::of(ui.ctx());
    plate(ui, sign, font::sign(), egui::Vec2::splat(size::BUTTON), [theme.control, theme.text])
}

/// Such a button that stays down.
pub fn toggle(ui: &mut Ui, sign: &str, is_on: bool) -> Response {
    let theme = Theme::of(ui.ctx());
    let colours =
        if is_on { [colour::SELECTION, colour::BACKDROP] } else { [theme.panel, theme.text] };
    plate(ui, sign, font::sign(), egui::Vec2::splat(size::BUTTON), colours)
}

/// As wide as its label.
pub fn small_button(ui: &mut Ui, label: &str) -> Response {
    let theme = Theme::of(ui.ctx());
    let words = ui.painter().layout_no_wrap(label.to_owned(), font::label(), theme.text);
    let size = vec2(words.size().x + size::GAP, size::SMALL_BUTTON);
    plate(ui, label, font::label(), size, [theme.control, theme.text])
}

/// The one button of a screen that the player most likely wants.
pub fn main_button(ui: &mut Ui, label: &str, width: f32) -> Response {
    let theme = Theme::of(ui.ctx());
    let lively = [theme.main, theme.on_main];
    labelled(ui, label, width, if ui.is_enabled() { lively } else { [theme.control, theme.text] })
}

fn labelled(ui: &mut Ui, label: &str, width: f32, colours: [Color32; 2]) -> Response {
    plate(ui, label, font::button(), vec2(width, size::BUTTON), colours)
}

fn plate(
    ui: &mut Ui,
    label: &str,
    font: FontId,
    size: egui::Vec2,
    colours: [Color32; 2],
) -> Response {
    let response = blank_plate(ui, size, colours);
    ui.painter().text(response.rect.center(), Align2::CENTER_CENTER, label, font, colours[1]);
    response
}

fn blank_plate(ui: &mut Ui, size: egui::Vec2, [fill, ink]: [Color32; 2]) -> Response {
    let theme = Theme::of(ui.ctx());
    let (rect, response, hover) = control(ui, size, Sense::click());
    let rect = rect.shrink(if response.is_pointer_button_down_on() { 1.0 } else { 0.0 });
    let lit = fill.lerp_to_gamma(ink, 0.14 * hover);
    let rim = if [theme.control, theme.backdrop].contains(&fill) && theme.rim != fill {
        theme.rim
    } else {
        lit
    };
    ui.painter().rect(rect, theme.corner, lit, (1.0, rim), egui::StrokeKind::Inside);
    response
}

/// A button with its key after the label. It is at least as wide as they need.
pub fn keyed_button(
    ui: &mut Ui,
    (label, key): (&str, &str),
    width: f32,
    is_main: bool,
) -> Response {
    let theme = Theme::of(ui.ctx());
    let (fill, ink, faint) = match is_main {
        _ if !ui.is_enabled() => (
            theme.backdrop,
            theme.track.lerp_to_gamma(theme.quiet, 0.5),
            theme.track.lerp_to_gamma(theme.quiet, 0.5),
        ),
        true => (theme.main, theme.on_main, theme.on_main),
        false => (theme.control, theme.text, theme.quiet),
    };
    let mut job = egui::text::LayoutJob::default();
    job.append(label, 0.0, egui::TextFormat::simple(font::button(), ink));
    job.append(
        key,
        if key.is_empty() { 0.0 } else { size::CORNER },
        egui::TextFormat::simple(font::body(), faint),
    );
    let words = ui.painter().layout_job(job);
    let width = width.max((words.size().x + 3.2 * size::GAP).round());
    let response = blank_plate(ui, vec2(width, size::BUTTON), [fill, ink]);
    ui.painter().galley(response.rect.center() - words.size() / 2.0, words, ink);
    response
}

/// Options side by side, of which at most one is chosen. `face` paints one in the colour given, and
/// returns what to say about it under the pointer. Returns the one that was clicked.
pub fn choice<T: Copy + PartialEq>(
    ui: &mut Ui,
    options: &[T],
    chosen: Option<T>,
    face: impl Fn(T, &Painter, Rect, Color32) -> &'static str,
) -> Option<T> {
    let theme = Theme::of(ui.ctx());
    let (whole, _) = ui.allocate_exact_size(vec2(ui.available_width(), size::ROW), Sense::hover());
    let cell = |index: f32| {
        let size = vec2(whole.width() / options.len() as f32, whole.height());
        Rect::from_min_size(whole.min + vec2(index * size.x, 0.0), size)
    };
    let id = ui.next_auto_id();
    ui.painter().rect_filled(whole, size::CORNER, theme.well);
    if let Some(index) = options.iter().position(|&option| Some(option) == chosen) {
        let index = ui.ctx().animate_value_with_time(id, index as f32, ui.style().animation_time);
        ui.painter().rect_filled(cell(index).shrink(2.0), size::CORNER - 2.0, theme.track);
    }
    let mut clicked = None;
    for (index, &option) in options.iter().enumerate() {
        let response = ui.interact(cell(index as f32), id.with(index), Sense::click());
        let is_lit = Some(option) == chosen || response.hovered() || response.has_focus();
        let colour = if is_lit { theme.text } else { theme.quiet };
        let hint = face(option, ui.painter(), response.rect, colour);
        if response.on_hover_cursor(CursorIcon::PointingHand).on_hover_text(hint).clicked() {
            clicked = Some(option);
        }
    }
    clicked
}

/// Such options as words. `words` gives the name of one, and what to say about it.
pub fn worded_choice<T: Copy + PartialEq, Name: ToString>(
    ui: &mut Ui,
    options: &[T],
    chosen: Option<T>,
    words: impl Fn(T) -> (Name, &'static str),
) -> Option<T> {
    choice(ui, options, chosen, |option, painter, rect, colour| {
        let (name, hint) = words(option);
        painter.text(rect.center(), Align2::CENTER_CENTER, name, font::label(), colour);
        hint
    })
}

/// A row with a label and a switch. With `has_dot`, a dot of the switch's colour leads it.
pub fn switch(
    ui: &mut Ui,
    label: &str,
    tint: Color32,
    has_dot: bool,
    is_on: &mut bool,
) -> Response {
    let theme = Theme::of(ui.ctx());
    // In a row it takes the row's height.
    let height = if ui.layout().is_horizontal() { ui.available_height() } else { size::ROW };
    let (rect, mut response, hover) =
        control(ui, vec2(ui.available_width(), height), Sense::click());
    if response.clicked() {
        *is_on = !*is_on;
        response.mark_changed();
    }
    let on = ui.ctx().animate_bool_responsive(response.id.with("on"), *is_on);
    let painter = ui.painter();
    if has_dot {
        painter.circle_filled(rect.left_center() + vec2(6.0, 0.0), 5.0, tint);
    }
    let start = rect.left_center() + vec2(if has_dot { size::INDENT } else { 0.0 }, 0.0);
    let colour = theme.quiet.lerp_to_gamma(theme.text, on.max(hover));
    painter.text(start, Align2::LEFT_CENTER, label, font::body(), colour);

    let track =
        Align2::RIGHT_CENTER.align_size_within_rect(vec2(size::SWITCH.x, size::SWITCH.y), rect);
    let radius = track.height() / 2.0;
    painter.rect_filled(track, radius, theme.lit(theme.track.lerp_to_gamma(tint, on), hover));
    let knob = pos2(egui::lerp(track.x_range().shrink(radius), on), track.center().y);
    painter.circle_filled(knob, radius - 2.5, theme.quiet.lerp_to_gamma(theme.backdrop, on));
    response
}

/// Sets a share from 0 to 1.
pub fn slider(ui: &mut Ui, width: f32, tint: Color32, t: &mut f64) -> Response {
    let theme = Theme::of(ui.ctx());
    let (rect, mut response, hover) = control(ui, vec2(width, 24.0), Sense::click_and_drag());
    let range = rect.x_range().shrink(size::KNOB);
    if let Some(pointer) = response.interact_pointer_pos() {
        *t = egui::remap_clamp(pointer.x, range, 0.0..=1.0).into();
        response.mark_changed();
    }
    let knob = pos2(egui::lerp(range, *t as f32), rect.center().y);
    let track = Rect::from_x_y_ranges(range.expand(2.0), knob.y - 2.0..=knob.y + 2.0);
    ui.painter().rect_filled(track, 2.0, theme.track);
    ui.painter().rect_filled(track.with_max_x(knob.x), 2.0, tint);
    ui.painter().circle_filled(knob, size::KNOB + hover, theme.text);
    response
}

/// Room for a control, and how far it has lit up under the pointer, from 0 to 1.
pub fn control(ui: &mut Ui, size: egui::Vec2, sense: Sense) -> (Rect, Response, f32) {
    let (rect, response) = ui.allocate_exact_size(size, sense);
    let is_lit = response.hovered() || response.has_focus();
    let hover = ui.ctx().animate_bool_responsive(response.id, is_lit);
    (rect, response.on_hover_cursor(CursorIcon::PointingHand), hover)
}

/// Triangles by their corners, three at a time. Their edges are not smoothed.
pub fn triangles(painter: &Painter, corners: impl IntoIterator<Item = (egui::Pos2, Color32)>) {
    let mut mesh = egui::Mesh::default();
    for (position, colour) in corners {
        mesh.indices.push(mesh.vertices.len() as u32);
        mesh.colored_vertex(position, colour);
    }
    painter.add(mesh);
}
