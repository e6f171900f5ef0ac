//! The card that follows a win: the stars, and the player's score beside the best.

use bevy::math::curve::{Curve, EaseFunction};
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Align2, Color32, Key, Rect, Sense, Shape, Ui, vec2};
use egui_phosphor::regular as icon;

use super::score::demand;
use crate::game::base::{colour, font, size, wording};
use crate::game::screens::puzzle::kinds;
use crate::game::screens::puzzle::schedule::PuzzleSystems;
use crate::game::screens::puzzle::win::{Outcome, Win};
use crate::game::state::Navigate;
use crate::game::ui::{Gui, widgets};
use crate::level::Puzzle;
use crate::sim::Attempt;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, results_card.in_set(PuzzleSystems::TopCard));
}

/// The seconds from one star to the next, and those that each takes to grow.
const STAR_DELAY: f32 = 0.28;
const STAR_GROWTH: f32 = 0.4;

fn results_card(
    attempt: Res<Attempt>,
    mut outcome: Single<&mut Outcome>,
    mut gui: ResMut<Gui>,
    mut navigate: MessageWriter<Navigate>,
) {
    let Some(win) = outcome.win else { return };
    let (puzzle, kind) = (attempt.puzzle(), attempt.puzzle().kind());
    let best = outcome.best.as_ref().map(|&(_, score)| score);
    let mut wants_map = false;
    gui.card("Solved", |ui| {
        stars(ui, win);
        let (row, _) =
            ui.allocate_exact_size(vec2(ui.available_width(), size::TALLY), Sense::hover());
        let (left, right) = row.split_left_right_at_fraction(0.5);
        let own = kinds::spec(kind).colour;
        tally(ui, left, "Yours", &wording::score(kind, win.score), (own, false));
        let shown = best.map_or("–".to_owned(), |best| wording::score(kind, best));
        tally(ui, right, "Best", &shown, (colour::BEST, true));
        widgets::paragraph(ui, &outlook(puzzle, win, best), colour::QUIET);
        ui.add_space(size::DOT);
        if !outcome.is_revealed {
            let ask =
                widgets::row(ui, size::ROW, |ui| widgets::small_button(ui, "Give the answer away"));
            let is_asked = ask
                .on_hover_text("Shows the best answer known, and any lens that was held back.")
                .clicked();
            (outcome.is_revealed, outcome.shows_best) = (is_asked, is_asked);
        } else {
            ui.add_enabled_ui(best.is_some(), |ui| {
                widgets::switch(ui, "Show the best", colour::BEST, false, &mut outcome.shows_best)
                    .on_hover_text("Draws the best answer known beside yours. It is a spoiler.");
            });
        }
        ui.add_space(size::GAP / 2.0);
        let label = format!("{}  All levels (M)", icon::SQUARES_FOUR);
        wants_map |= widgets::button(ui, &label, ui.available_width()).clicked();
        ui.add_space(size::GAP / 2.0);
    });
    navigate.write_batch(wants_map.then_some(Navigate::Map));
}

fn stars(ui: &mut Ui, win: Win) {
    let (row, _) =
        ui.allocate_exact_size(vec2(ui.available_width(), 2.5 * size::BIG_STAR), Sense::hover());
    for nth in 0..3 {
        let middle = row.center() + vec2(2.5 * size::BIG_STAR * (f32::from(nth) - 1.0), 0.0);
        let progress = (win.age - STAR_DELAY * f32::from(nth)) / STAR_GROWTH;
        let growth =
            if nth < win.stars { EaseFunction::BackOut.sample_clamped(progress) } else { 0.0 };
        if growth < 1.0 {
            widgets::star(ui.painter(), middle, size::BIG_STAR, colour::TRACK);
        }
        if growth > 0.01 {
            widgets::star(ui.painter(), middle, size::BIG_STAR * growth, colour::ROBOT);
        }
    }
}

/// A score, below its name and a sample of the line that its answer is drawn in.
fn tally(ui: &Ui, cell: Rect, name: &str, score: &str, (colour, is_dashed): (Color32, bool)) {
    let (painter, top) = (ui.painter(), cell.left_top() + vec2(0.0, size::GAP));
    let name = painter.text(top, Align2::LEFT_CENTER, name, font::small(), colour::QUIET);
    let sample = [1.0, 3.4].map(|gaps| name.right_center() + vec2(gaps * size::GAP, 1.0));
    let gap = if is_dashed { 0.8 * size::DASH } else { 0.0 };
    let stroke = egui::Stroke::new(size::BOLD_LINE, colour);
    painter.extend(Shape::dashed_line(&sample, stroke, size::DASH, gap));
    painter.text(name.left_bottom(), Align2::LEFT_TOP, score, font::title(), colour::TEXT);
}

/// What is left to strive for.
fn outlook(puzzle: &Puzzle, win: Win, best: Option<f64>) -> String {
    let kind = puzzle.kind();
    let is_level = |best| wording::score(kind, best) == wording::score(kind, win.score);
    match best {
        _ if win.stars < 3 => format!("Next star: {}", demand(puzzle, win.stars + 1)),
        Some(best) if is_level(best) => "You have matched the best.".to_owned(),
        Some(best) if (win.score > best) == kind.wants_more() => {
            "You have beaten the best!".to_owned()
        }
        _ => "Every star is yours.".to_owned(),
    }
}
