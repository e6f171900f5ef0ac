//! The bars on three sides of the stage: the name and the files, the tools, and snapping.

use bevy::prelude::*;
use bevy_egui::egui::{self, Align, Align2};
use egui_phosphor::regular as icon;

use super::fields;
use crate::formats::printable;
use crate::game::base::{colour, exactly, font, size};
use crate::game::screens::editor::pen::Pen;
use crate::game::screens::editor::request::Request;
use crate::game::screens::editor::state::Editor;
use crate::game::screens::editor::tool::Tool;
use crate::game::ui::{Gui, Layout, Pointer, View, show_header, widgets};

pub(super) fn header(
    editor: Res<Editor>,
    (gui, layout): (Res<Gui>, Res<Layout>),
    mut requests: MessageWriter<Request>,
) {
    let document = &editor.document;
    let file = document.path().or(document.source()).and_then(|path| path.file_name());
    let file = file.map_or("new level".into(), |name| name.to_string_lossy());
    let state = match (document.is_modified(), document.is_on_disk()) {
        (true, _) => "unsaved changes",
        (false, true) => "saved",
        (false, false) => "not saved yet",
    };
    let hint = (editor.tool.hint(), colour::QUIET);
    let remark = editor.remark.as_ref().map_or(hint, |(text, colour)| (text, *colour));
    let [kind, name] =
        [&format!("Editor · {file} · {state}"), &document.draft().name].map(|it| printable(it));
    show_header(&gui, &layout, &kind, &name, remark);

    let ui = &mut gui.area("files", layout.corner, egui::Layout::left_to_right(Align::Center));
    for (sign, hint, request) in [
        (icon::FILE_PLUS, "New level (Ctrl+N)", Request::New),
        (icon::FOLDER_OPEN, "Open a level, a map or a drawing (Ctrl+O)", Request::Browse),
        (icon::KEYBOARD, "Shortcuts (F1)", Request::Shortcuts),
    ] {
        requests.write_batch(fields::icon(ui, sign, hint).then_some(request));
    }
    let menu = widgets::button(ui, &format!("{}  Menu (Esc)", icon::LIST), ui.available_width());
    requests.write_batch(menu.clicked().then_some(Request::Menu));

    let ui = &mut gui.area("save", layout.actions, egui::Layout::left_to_right(Align::Center));
    let save = widgets::button(ui, &format!("{}  Save", icon::FLOPPY_DISK), size::SAVE_BUTTON);
    requests.write_batch(save.on_hover_text("Ctrl+S").clicked().then_some(Request::Save));
}

pub(super) fn toolbar(mut editor: ResMut<Editor>, gui: Res<Gui>, layout: Res<Layout>) {
    let column = layout.stage.with_min_x(0.0).with_max_x(layout.stage.left());
    let ui = &mut gui.area("toolbar", column, egui::Layout::top_down(Align::Center));
    ui.spacing_mut().item_spacing.y = size::FIELD_GAP;
    for (tool, name, sign, key) in Tool::ALL {
        ui.add_enabled_ui(tool.suits(editor.document.draft()), |ui| {
            let button = widgets::toggle(ui, sign, editor.tool == tool)
                .on_hover_text(format!("{name} ({})", key.name()))
                .on_disabled_hover_text("Crates are for a Clear the way puzzle.");
            if button.clicked() {
                editor.take_up(tool);
            }
        });
    }
}

pub(super) fn footer(
    mut editor: ResMut<Editor>,
    (gui, layout): (Res<Gui>, Res<Layout>),
    (pointer, pen): (Res<Pointer>, Single<&Pen>),
    mut view: ResMut<View>,
) {
    let ui = &mut gui.area("snapping", layout.footer, egui::Layout::left_to_right(Align::Center));
    widgets::text(ui, "Snap to", font::small(), colour::QUIET);
    let snapping = &mut editor.snapping;
    for (sign, hint, is_on) in [
        (icon::MAGNET, "Corners. Hold Ctrl to snap to nothing.", &mut snapping.to_corners),
        (
            icon::ANGLE,
            "Angles of 15°. Shift does so for as long as it is held.",
            &mut snapping.to_angles,
        ),
        (icon::GRID_FOUR, "The grid, whose spacing is on the right. (G)", &mut snapping.to_grid),
    ] {
        *is_on ^= widgets::toggle(ui, sign, *is_on).on_hover_text(hint).clicked();
    }
    snapping.spacing =
        fields::number(ui, snapping.spacing, 0.01, 0.001..=100.0).unwrap_or(snapping.spacing);

    let ui = &mut gui.area(
        "history",
        ui.available_rect_before_wrap(),
        egui::Layout::right_to_left(Align::Center),
    );
    if fields::icon(ui, icon::CORNERS_OUT, "Show the whole room (F)") {
        view.fit();
    }
    let mut step = |is_possible, sign, hint| {
        ui.add_enabled_ui(is_possible, |ui| fields::icon(ui, sign, hint)).inner
    };
    if step(editor.document.can_redo(), icon::ARROW_U_UP_RIGHT, "Redo (Ctrl+Y)") {
        editor.redo();
    }
    if step(editor.document.can_undo(), icon::ARROW_U_UP_LEFT, "Undo (Ctrl+Z)") {
        editor.undo();
    }
    if let Some(position) = pen
        .tip
        .map(|tip| tip.position)
        .or(pointer.over_stage.map(|it| (it * 100.0).round() / 100.0))
    {
        let words = format!("x {}    y {}", exactly(position.x), exactly(position.y));
        let start = ui.available_rect_before_wrap().left_center() + egui::vec2(size::GUTTER, 0.0);
        ui.painter().text(start, Align2::LEFT_CENTER, words, font::small(), colour::QUIET);
    }
}
