//! Sofa: its two zones, and how thin it may be.

use bevy_egui::egui::Ui;

use super::spec::Spec;
use crate::editing::{End, Item};
use crate::game::draw::{Canvas, Graphic};
use crate::game::scene::props;
use crate::game::screens::editor::panels::fields;
use crate::game::screens::editor::state::Editor;
use crate::game::screens::editor::tool::Tool;
use crate::level::{Draft, Mission, Rules};
use crate::planning::limits;

pub(super) const SPEC: Spec = Spec { settings, draw };

fn settings(ui: &mut Ui, editor: &mut Editor, _: &Draft, rules: &mut Rules) {
    let Rules::Sofa(sofa) = rules else { return };
    let field = |ui: &mut Ui| fields::number(ui, sofa.thinnest, 0.01, limits::ROBOT_WIDTH);
    sofa.thinnest = fields::row(ui, "Thinnest", field).unwrap_or(sofa.thinnest);
    fields::row(ui, "Zones", |ui| {
        for (name, end) in [("Start", End::Start), ("Goal", End::Goal)] {
            if fields::button(ui, name, "Selects it, as a click on its edge does.") {
                editor.take_up(Tool::Select);
                editor.select([Item::Zone(end)]);
            }
        }
    });
}

fn draw(graphic: &mut Graphic, canvas: &Canvas, rules: &Rules, _: &[Mission]) {
    if let Rules::Sofa(sofa) = rules {
        props::draw_zones(graphic, canvas, sofa);
    }
}
