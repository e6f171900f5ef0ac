//! The card that is always on view: whether the level can be solved, two measures, and its problems.

use bevy::prelude::*;
use bevy_egui::egui::{self, Align2, CursorIcon, Sense, Ui, vec2};
use egui_phosphor::regular as icon;

use super::fields;
use crate::editing::{Problem, Remedy, Solvability};
use crate::game::base::{colour, font, size, size_of, spelled};
use crate::game::screens::editor::findings::Findings;
use crate::game::screens::editor::state::Editor;
use crate::game::screens::editor::tab::Tab;
use crate::game::screens::editor::tool::Tool;
use crate::game::ui::{Gui, Layout, View, widgets};
use crate::geometry::position_of;

/// A map may have thousands of the same problem.
const MOST_LISTED: usize = 50;
/// The share of the side's height that the list takes.
const LIST_SHARE: f32 = 0.125;

pub(super) fn card(
    mut editor: ResMut<Editor>,
    findings: Res<Findings>,
    (mut gui, layout): (ResMut<Gui>, Res<Layout>),
    mut view: ResMut<View>,
) {
    let analysis = findings.latest().filter(|_| !findings.is_overdue);
    let (sign, verdict, colour) = match analysis.map(|analysis| analysis.solvability) {
        None => (icon::HOURGLASS_MEDIUM, "Checking…", colour::QUIET),
        Some(Solvability::Unfinished) => (icon::CIRCLE_DASHED, "Unfinished", colour::QUIET),
        Some(Solvability::Solvable) => (icon::CHECK_CIRCLE, "Solvable", colour::GOAL),
        Some(Solvability::Unsolvable) => (icon::X_CIRCLE, "Not solvable", colour::BLOCKED),
        Some(Solvability::Unproven) => (icon::QUESTION, "Not proven yet", colour::ROBOT),
    };
    let problems = analysis.map_or(&[][..], |analysis| &analysis.problems);
    let shown =
        |length: Option<f64>| length.filter(|_| analysis.is_some()).map_or("–".to_owned(), spelled);
    let shortest = shown(findings.way(editor.robot).map(|way| way.motion.length()));
    let narrowest =
        shown(findings.narrowest.map(|gap| position_of(gap.from).distance(position_of(gap.to))));
    gui.card("Verdict", |ui| {
        if editor.document.draft().robots.len() > 1 {
            let whose = format!("measured for robot {}", editor.robot + 1);
            widgets::text(&mut widgets::beside_heading(ui), &whose, font::caption(), colour::QUIET);
        }
        widgets::text(ui, &format!("{sign} {verdict}"), font::title(), colour);
        ui.spacing_mut().item_spacing.x = 2.0 * size::GAP;
        ui.columns_const(|[left, right]| {
            widgets::reading(left, "Shortest", &shortest)
                .on_hover_text("The length of the shortest way.");
            widgets::reading(right, "Narrowest", &narrowest)
                .on_hover_text("The narrowest gap on that way.");
        });
        ui.add_space(size::FIELD_GAP);
        fields::scrolling(ui, "problems", (LIST_SHARE * layout.side.height()).round(), |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            if problems.is_empty() && analysis.is_some() {
                fields::note(ui, "No problems.");
            }
            for problem in problems.iter().take(MOST_LISTED) {
                if entry(ui, problem) {
                    jump(problem, &mut editor, &mut view);
                }
            }
            if problems.len() > MOST_LISTED {
                fields::note(ui, &format!("And {} more.", problems.len() - MOST_LISTED));
            }
        });
    });
}

/// Says whether it was clicked.
fn entry(ui: &mut Ui, problem: &Problem) -> bool {
    let (sign, colour) = if problem.is_grave {
        (icon::WARNING, colour::BLOCKED)
    } else {
        (icon::INFO, colour::ROBOT)
    };
    let width = ui.available_width();
    let words = ui.painter().layout(
        problem.text.clone(),
        font::small(),
        colour::TEXT,
        width - size::INDENT,
    );
    let (position, response) =
        ui.allocate_exact_size(vec2(width, words.size().y + size::DOT), Sense::click());
    if response.hovered() {
        ui.painter().rect_filled(position, size::DOT, colour::CONTROL);
    }
    let start = position.min + egui::Vec2::splat(size::DOT / 2.0);
    ui.painter().text(start, Align2::LEFT_TOP, sign, font::body(), colour);
    ui.painter().galley(egui::pos2(position.left() + size::INDENT, start.y), words, colour::TEXT);
    response.on_hover_cursor(CursorIcon::PointingHand).clicked()
}

fn jump(problem: &Problem, editor: &mut Editor, view: &mut View) {
    editor.take_up(Tool::Select);
    editor.select(problem.item);
    let extent = editor.document.draft().extent(editor.document.selection());
    match (problem.spot, extent) {
        (Some(spot), _) => view.close_in_on(position_of(spot), 0.0),
        (None, Some(extent)) => {
            view.close_in_on(position_of(extent.centre()), size_of(extent).max_element())
        }
        (None, None) => {}
    }
    match problem.remedy {
        Some(Remedy::AddRobot) => editor.take_up(Tool::Robot),
        Some(Remedy::AddCrate) => editor.take_up(Tool::Crate),
        Some(Remedy::Settings) => editor.tab = Tab::Puzzle,
        Some(Remedy::Solution) => editor.tab = Tab::Solution,
        None => {}
    }
}
