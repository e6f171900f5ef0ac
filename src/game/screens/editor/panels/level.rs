//! The inspector's page for the level as a whole.

use bevy_egui::egui::Ui;

use super::fields;
use crate::editing::Item;
use crate::game::base::size;
use crate::game::lenses::{ALL_LENSES, Lenses, card};
use crate::game::screens::editor::state::Editor;
use crate::game::screens::editor::tool::Tool;
use crate::game::ui::widgets;
use crate::level::{Lens, tidy_comment};

pub(super) fn page(ui: &mut Ui, editor: &mut Editor, lenses: &mut Lenses) {
    let draft = editor.document.draft().clone();
    if let Some(name) = fields::row(ui, "Name", |ui| fields::text(ui, &draft.name, 1, "")) {
        editor.change(|work| work.draft.name = name);
    }
    // The level keeps no space at the end of a line, but one has to be typed before the next word.
    let id = ui.id().with("comment");
    let typed =
        ui.data(|data| data.get_temp::<String>(id)).filter(|it| tidy_comment(it) == draft.comment);
    let shown = typed.as_ref().unwrap_or(&draft.comment);
    if let Some(typed) = fields::text(ui, shown, 2, "Its idea, as a comment at the top of the file")
    {
        editor.change(|work| work.draft.comment = tidy_comment(&typed));
        ui.data_mut(|data| data.insert_temp(id, typed));
    }

    fields::heading(ui, "Bounds");
    if let Some(bounds) = fields::area(ui, draft.bounds) {
        editor.edit(|work| work.draft.set_area(Item::Bounds, bounds));
    }
    fields::row(ui, "", |ui| {
        if fields::button(
            ui,
            "Drag them",
            "Selects the bounds, as a click on the room's edge does.",
        ) {
            editor.take_up(Tool::Select);
            editor.select([Item::Bounds]);
        }
        if fields::button(ui, "Fit to all", "Makes them the smallest that hold everything.") {
            editor.edit(|work| work.fit_bounds());
        }
    });

    if editor.underlay.is_some() {
        let is_on = fields::switch(
            ui,
            "The picture beneath",
            "The one that this level was imported from.",
            editor.shows_underlay,
        );
        editor.shows_underlay = is_on.unwrap_or(editor.shows_underlay);
    }
    fields::heading(ui, "Lenses");
    // The narrowest place is always shown here.
    for &lens in ALL_LENSES.iter().filter(|&&lens| lens != Lens::Narrowest) {
        widgets::row(ui, size::SWITCH.y, |ui| card::switch(ui, lenses, lens));
        if lens == Lens::BspTree {
            fields::row(ui, "Trees ask", |ui| card::query_button(ui, lenses));
        }
    }
}
