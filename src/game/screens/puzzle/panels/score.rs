//! The card with the score so far, what each star asks for, and a Sieve's tray.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{Align2, Key, Sense, Ui, vec2};
use egui_phosphor::regular as icon;

use crate::game::base::{colour, font, size, wording};
use crate::game::screens::puzzle::kinds;
use crate::game::screens::puzzle::outline::Toolbar;
use crate::game::screens::puzzle::pieces::Tray;
use crate::game::screens::puzzle::schedule::PuzzleSystems;
use crate::game::screens::puzzle::win::Outcome;
use crate::game::state::Progress;
use crate::game::ui::{Gui, widgets};
use crate::level::Puzzle;
use crate::sim::{Attempt, Command, Play};

pub(super) fn plugin(app: &mut App) {
    let card = score_card.run_if(|outcome: Single<&Outcome>| outcome.win.is_none());
    app.add_systems(EguiPrimaryContextPass, card.in_set(PuzzleSystems::TopCard));
}

fn score_card(
    (attempt, progress): (Res<Attempt>, Res<Progress>),
    mut gui: ResMut<Gui>,
    (mut tray, mut toolbar): (Tray, Toolbar),
    mut commands: MessageWriter<Command>,
) {
    let (puzzle, kind) = (attempt.puzzle(), attempt.puzzle().kind());
    let score =
        attempt.latest_verdict().map_or("–".to_owned(), |it| wording::score(kind, it.score));
    let (record, mut wants_record) = (progress.best(puzzle), gui.pressed(Key::B));
    gui.card(kinds::spec(kind).measure, |ui| {
        ui.add_space(-5.0);
        let number = widgets::text(ui, &score, font::figure(), colour::TEXT);
        if let Some(record) = record {
            let row = number.rect.with_max_x(ui.max_rect().right());
            let label = format!("{} {}", icon::TROPHY, wording::score(kind, record.score));
            let button = widgets::small_button(&mut widgets::from_right(ui, row), &label);
            wants_record |= button.on_hover_text("Bring back your best answer. (B)").clicked();
        }
        let height =
            if tray.is_shown() || toolbar.is_shown() { size::TIGHT_ROW } else { size::ROW - 2.0 };
        (1..=3).rev().for_each(|stars| threshold_row(ui, height, puzzle, stars));
        tray.show(ui);
        toolbar.show(ui);
    });
    let recalled = record.filter(|_| wants_record).map(|record| Play::Adopt(record.answer.clone()));
    commands.write_batch(recalled.map(Command::Play));
}

/// What it takes to earn so many stars.
pub(super) fn demand(puzzle: &Puzzle, stars: u8) -> String {
    let thresholds = [puzzle.stars.one, Some(puzzle.stars.two), Some(puzzle.stars.three)];
    match thresholds[usize::from(stars) - 1] {
        Some(threshold) => wording::threshold(puzzle.kind(), threshold),
        None => kinds::spec(puzzle.kind()).task.to_owned(),
    }
}

fn threshold_row(ui: &mut Ui, height: f32, puzzle: &Puzzle, stars: u8) {
    let (row, _) = ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::hover());
    for nth in 0..3 {
        let middle = row.left_center() + vec2(size::STAR * (1.0 + 2.4 * f32::from(nth)), 0.0);
        let colour = if nth < stars { colour::ROBOT } else { colour::TRACK };
        widgets::star(ui.painter(), middle, size::STAR, colour);
    }
    let demand = demand(puzzle, stars);
    ui.painter().text(
        row.right_center(),
        Align2::RIGHT_CENTER,
        demand,
        font::body(),
        colour::QUIET,
    );
}
