//! The score so far, on a bar with a tick for each threshold.

use bevy_egui::egui::{self, Align2, Rect, Sense, Ui, pos2, vec2};

use super::super::kinds;
use crate::game::base::{Theme, font, size, wording};
use crate::game::ui::stars;
use crate::level::Puzzle;
use crate::sim::Attempt;

const BAR: egui::Vec2 = vec2(250.0, 9.0);
/// The shares of the bar between which the ticks lie.
const TICKS: [f32; 2] = [0.45, 0.87];

/// From the right.
pub(super) fn show(ui: &mut Ui, attempt: &Attempt) {
    let (puzzle, kind, theme) = (attempt.puzzle(), attempt.puzzle().kind(), Theme::of(ui.ctx()));
    let verdict = attempt.latest_verdict();
    let (room, response) =
        ui.allocate_exact_size(vec2(BAR.x, ui.available_height()), Sense::hover());
    let (bar, ticks) =
        (Rect::from_center_size(room.center() + vec2(0.0, size::DOT), BAR), ticks(puzzle));
    let painter = ui.painter();
    painter.rect_filled(bar, BAR.y, theme.track);
    let filled = verdict.map_or(0.0, |it| share(&ticks, it.score));
    let filled = ui.ctx().animate_value_with_time(response.id, filled, ui.style().animation_time);
    painter.rect_filled(
        bar.with_max_x(egui::lerp(bar.x_range(), filled)),
        BAR.y,
        if kind.wants_more() { theme.goal } else { theme.trail },
    );
    for &Tick { share, score, stars } in &ticks {
        let x = egui::lerp(bar.x_range(), share);
        painter.vline(x, bar.y_range().expand(size::DOT), (size::RING, theme.text));
        stars::row(painter, pos2(x, bar.top() - 13.0), size::STAR, stars, stars);
        painter.text(
            pos2(x, bar.bottom() + size::DOT),
            Align2::CENTER_TOP,
            score,
            font::caption(),
            theme.quiet,
        );
    }
    response.on_hover_ui(|ui| {
        (1..=3).for_each(|stars| {
            _ = ui.label(format!("{stars} of 3 stars: {}", demand(puzzle, stars)))
        });
    });
    let (room, _) =
        ui.allocate_exact_size(vec2(size::SIDE_BUTTON, ui.available_height()), Sense::hover());
    let score = verdict.map_or("–".to_owned(), |it| wording::score(kind, it.score));
    let measure = kinds::spec(kind).measure.to_uppercase();
    let corner = pos2(room.right(), bar.top() - size::DOT - 2.0);
    ui.painter().text(corner, Align2::RIGHT_BOTTOM, measure, font::heading(), theme.quiet);
    ui.painter().text(corner - vec2(0.0, 2.0), Align2::RIGHT_TOP, score, font::title(), theme.text);
}

/// What it takes to earn so many stars.
pub(super) fn demand(puzzle: &Puzzle, stars: u8) -> String {
    match threshold(puzzle, stars) {
        Some(threshold) => wording::threshold(puzzle.kind(), threshold),
        None => kinds::spec(puzzle.kind()).task.to_owned(),
    }
}

fn threshold(puzzle: &Puzzle, stars: u8) -> Option<f64> {
    [puzzle.stars.one, Some(puzzle.stars.two), Some(puzzle.stars.three)][usize::from(stars) - 1]
}

struct Tick {
    share: f32,
    score: f64,
    stars: u8,
}

/// Evenly spaced, from the least score, so that close thresholds can be told apart.
fn ticks(puzzle: &Puzzle) -> Vec<Tick> {
    let tick = |stars| Some(Tick { share: TICKS[1], score: threshold(puzzle, stars)?, stars });
    let mut ticks: Vec<Tick> = (1..=3).rev().filter_map(tick).collect();
    ticks.dedup_by_key(|it| it.score);
    ticks.sort_by(|a, b| a.score.total_cmp(&b.score));
    for (nth, tick) in ticks.iter_mut().rev().enumerate() {
        tick.share -= nth as f32 * (TICKS[1] - TICKS[0]) / 2.0;
    }
    ticks
}

/// How much of the bar a score fills.
fn share(ticks: &[Tick], score: f64) -> f32 {
    let end = (1.0, ticks.last().map_or(0.0, |it| 1.25 * it.score));
    let mut before = (0.0, 0.0);
    for (share, at) in ticks.iter().map(|it| (it.share, it.score)).chain([end]) {
        if score <= at && at > before.1 {
            return egui::lerp(before.0..=share, ((score - before.1) / (at - before.1)) as f32);
        }
        before = (share, at);
    }
    1.0
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::level::campaign;

    #[test]
    fn the_bar_grows_with_the_score_and_meets_each_tick_at_its_threshold() {
        for entry in campaign().iter().flat_map(|chapter| &chapter.levels) {
            let ticks = ticks(entry.level.puzzle.as_ref().unwrap());
            assert!(ticks.iter().any(|it| it.stars == 3), "{}", entry.file);
            assert!(
                ticks.iter().all(|it| (share(&ticks, it.score) - it.share).abs() < 1e-6),
                "{}",
                entry.file
            );
            let shares = Vec::from_iter((0..2000).map(|nth| share(&ticks, f64::from(nth) * 0.1)));
            assert!(shares.is_sorted() && shares[1999] == 1.0, "{}", entry.file);
        }
    }
}
