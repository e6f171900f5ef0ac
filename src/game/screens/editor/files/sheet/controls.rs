//! What stands round the import sheet's panes.

use bevy_egui::egui::{self, Color32, Key, Sense, Ui, vec2};
use egui_phosphor::regular as icon;

use super::super::super::panels::fields;
use super::state::{Sheet, SheetTool};
use crate::editing::Scope;
use crate::formats::{Role, Selector, printable};
use crate::game::base::{colour, font, size, size_of, spelled};
use crate::game::ui::widgets;

const ROLES: [(Role, &str, &str); 3] = [
    (Role::Wall, "Wall", "Solid."),
    (Role::Floor, "Floor", "Free, and it clears the walls beneath it."),
    (Role::Decor, "Decor", "Only a picture: nothing bumps into it."),
];
const MOST_GROUPS: usize = 60;
const OPTION: f32 = 62.0;

pub(super) fn length_field() -> egui::Id {
    egui::Id::new("known length")
}

pub(super) fn tools(ui: &mut Ui, sheet: &mut Sheet) {
    let has_parts = !sheet.is_picture && !sheet.shown.imported.parts().is_empty();
    let roles = [SheetTool::Only]
        .into_iter()
        .chain(ROLES.map(|it| SheetTool::Make(it.0)))
        .filter(|_| has_parts);
    let tools = Vec::from_iter(roles.chain([SheetTool::Scale, SheetTool::Crop]));
    let words = |tool| match tool {
        SheetTool::Make(role) => {
            ROLES.iter().find(|it| it.0 == role).map_or(("", ""), |it| (it.1, it.2))
        }
        SheetTool::Only => ("Only", "Click the walls. All else becomes decor."),
        SheetTool::Scale => ("Scale", "Drag along something whose length you know."),
        SheetTool::Crop => ("Crop", "Drag a box round what is to be kept."),
    };
    let width = OPTION * tools.len() as f32;
    let chosen = ui.allocate_ui(vec2(width, size::ROW), |ui| {
        widgets::worded_choice(ui, &tools, Some(sheet.tool), words)
    });
    if let Some(tool) = chosen.inner {
        (sheet.tool, sheet.stretch) = (tool, None);
    }
    match sheet.tool {
        SheetTool::Only => choose_scope(ui, sheet, "Click the walls, by"),
        SheetTool::Make(_) => choose_scope(ui, sheet, "Click to change a"),
        SheetTool::Scale if sheet.stretch.is_some() => ask_length(ui, sheet),
        tool => fields::note(ui, words(tool).1),
    }
}

fn choose_scope(ui: &mut Ui, sheet: &mut Sheet, words: &str) {
    fields::note(ui, words);
    let words = |scope| match scope {
        Scope::Shape => ("shape", "Just what is clicked."),
        Scope::Colour => ("colour", "All that has its colour."),
        Scope::Layer => ("layer", "All of its layer, its class or its kind."),
    };
    let scopes = [Scope::Shape, Scope::Colour, Scope::Layer];
    let chosen = ui.allocate_ui(vec2(3.0 * OPTION, size::ROW), |ui| {
        widgets::worded_choice(ui, &scopes, Some(sheet.scope), words)
    });
    sheet.scope = chosen.inner.unwrap_or(sheet.scope);
}

fn ask_length(ui: &mut Ui, sheet: &mut Sheet) {
    widgets::text(ui, "How long is that?", font::body(), colour::ROBOT);
    let field = ui.add(
        egui::TextEdit::singleline(&mut sheet.typed_length)
            .id(length_field())
            .desired_width(size::FIELD.x),
    );
    let length =
        sheet.typed_length.trim().trim_end_matches('m').trim().replace(',', ".").parse().ok();
    let scale = sheet
        .stretch
        .zip(length)
        .and_then(|(stretch, length)| sheet.shown.scale_for(stretch, length));
    let is_bad = scale.is_none() && !sheet.typed_length.is_empty();
    fields::note(
        ui,
        if is_bad {
            "Type a number above 0, such as 0.8."
        } else {
            "In metres, then Enter. A door is about 0.8."
        },
    );
    if field.lost_focus() && ui.input(|it| it.key_pressed(Key::Enter)) {
        let Some(scale) = scale else { return field.request_focus() };
        sheet.choose(|import| import.options.scale = scale);
        (sheet.stretch, sheet.typed_length) = Default::default();
    }
}

pub(super) fn footer(ui: &mut Ui, sheet: &mut Sheet) {
    let undo = ui
        .add_enabled_ui(sheet.can_undo(), |ui| {
            fields::icon(ui, icon::ARROW_U_UP_LEFT, "Undo (Ctrl+Z)")
        })
        .inner;
    if undo
        || !ui.ctx().text_edit_focused()
            && ui.input(|it| it.modifiers.command && it.key_pressed(Key::Z))
    {
        sheet.undo();
    }
    let level = &sheet.shown.imported.level;
    let [width, height] = size_of(level.bounds).to_array().map(spelled);
    let (text, colour) = match &sheet.failure {
        Some(cause) => (format!("That was taken back: {}.", printable(cause)), colour::BLOCKED),
        None if sheet.is_working() => ("Reading…".to_owned(), colour::QUIET),
        None => (
            format!("{width} by {height}. Obstacles: {}. The wheel zooms.", level.obstacles.len()),
            colour::TEXT,
        ),
    };
    widgets::paragraph(ui, &text, colour);
}

pub(super) fn side(ui: &mut Ui, sheet: &mut Sheet) {
    fields::scrolling(ui, "import", ui.available_height(), |ui| {
        numbers(ui, sheet);
        let switch = |ui: &mut Ui, is_on: &mut bool, name, hint| {
            *is_on = fields::switch(ui, name, hint, *is_on).unwrap_or(*is_on)
        };
        switch(
            ui,
            &mut sheet.keeps_underlay,
            "Keep the picture beneath",
            "To trace over. It is not saved with the level.",
        );
        if sheet.is_picture {
            switch(
                ui,
                &mut sheet.drops_walls,
                "No walls: I will trace it",
                "Starts with an empty room.",
            );
        } else if !sheet.shown.imported.parts().is_empty() {
            switch(
                ui,
                &mut sheet.keeps_decor,
                "Keep decor in the level",
                "It is drawn on the floor, and nothing bumps into it.",
            );
        }
        if !sheet.groups.is_empty() {
            fields::heading(ui, "Parts");
        }
        for (selector, count) in sheet.groups.iter().take(MOST_GROUPS).cloned().collect::<Vec<_>>()
        {
            widgets::row(ui, size::SMALL_BUTTON, |ui| group(ui, sheet, selector, count));
        }
        if !sheet.shown.warnings.is_empty() {
            fields::heading(ui, "Skipped, guessed or moved");
        }
        sheet.shown.warnings.iter().for_each(|note| fields::note(ui, &printable(note)));
    });
}

fn numbers(ui: &mut Ui, sheet: &mut Sheet) {
    let (old, traced) = (sheet.choices().options, sheet.shown.imported.tracing);
    let mut new = old;
    let number = |ui: &mut Ui, name, value: f64, step, range, meaning| {
        fields::row(ui, name, |ui| {
            (fields::number(ui, value, step, range), fields::note(ui, meaning)).0
        })
    };
    new.scale = number(ui, "Scale", old.scale, 0.01, 0.00001..=1e6, "for one of the file's")
        .unwrap_or(old.scale);
    new.simplify = number(ui, "Simplify", old.simplify, 0.01, 0.0..=1e6, "as a distance")
        .unwrap_or(old.simplify);
    if let Some((threshold, least_wall)) = traced {
        let grey = number(
            ui,
            "Threshold",
            old.threshold.unwrap_or(threshold).into(),
            1.0,
            0.0..=255.0,
            "the lightest ink",
        );
        let pixels = number(
            ui,
            "Least wall",
            old.least_wall.unwrap_or(least_wall).into(),
            0.1,
            1.0..=200.0,
            "pixels thick",
        );
        new.threshold = grey.map(|it| it.round() as u8).or(old.threshold);
        new.least_wall = pixels.map(|it| it.round() as u32).or(old.least_wall);
    }
    if new != old {
        sheet.choose(|import| import.options = new);
    }
}

fn group(ui: &mut Ui, sheet: &mut Sheet, selector: Selector, count: usize) {
    let row = ui.max_rect();
    if ui.rect_contains_pointer(row) {
        sheet.hovered = Some(selector.clone());
    }
    let role = sheet.choices().roles.iter().find(|it| it.0 == selector).map(|it| it.1);
    let buttons = &mut widgets::from_right(ui, row);
    buttons.spacing_mut().item_spacing.x = 2.0;
    for (option, name, hint) in ROLES.into_iter().rev() {
        let button = widgets::small_button(buttons, name).on_hover_text(hint);
        if role == Some(option) {
            buttons.painter().rect_stroke(
                button.rect,
                size::CORNER,
                (size::LINE, colour::SELECTION),
                egui::StrokeKind::Inside,
            );
        } else if button.clicked() {
            sheet.assign(selector.clone(), option);
        }
    }
    ui.set_max_width(buttons.min_rect().left() - row.left());
    if let Ok(swatch) = Color32::from_hex(selector.value()) {
        let (place, _) = ui.allocate_exact_size(egui::Vec2::splat(size::SNAP), Sense::hover());
        ui.painter().rect(place, 2.0, swatch, (1.0, colour::QUIET), egui::StrokeKind::Outside);
    }
    let name = match (selector.key(), selector.value()) {
        ("paint", "line") => "Thin lines".to_owned(),
        ("paint", "stroke") => "Wide lines".to_owned(),
        ("paint", "fill") => "Filled shapes".to_owned(),
        ("layer" | "colour", value) => value.to_owned(),
        _ => selector.to_string(),
    };
    widgets::text(ui, &format!("{} ({count})", printable(&name)), font::small(), colour::TEXT);
}
