//! The column that follows a win: stars, score and badges, and where to go from here.

use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Align, Align2, Key, Sense, Ui, vec2};

use super::super::conduct::Conduct;
use super::super::replay::{Replay, Saving};
use super::super::schedule::PuzzleSystems;
use super::super::win::{Outcome, Standing, Win, timeline};
use super::super::{badges, kinds};
use super::score::demand;
use super::viewpoint::Viewpoint;
use crate::formats::printable;
use crate::game::base::{Theme, font, size, wording};
use crate::game::state::{Badge, Ending, Navigate, Navigation, Progress};
use crate::game::ui::{Gui, Layout, stars, widgets};
use crate::lessons::catalogue;
use crate::level::Kind;
use crate::sim::{Attempt, Command, Play};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, (results, ways_on).in_set(PuzzleSystems::Panels));
}

/// The seconds that a star or a badge takes to land.
const LANDING: f32 = 0.4;
/// Below this height, the column is drawn smaller.
const FULL_HEIGHT: f32 = 560.0;

/// Grown walls are behind every puzzle.
const USUAL_LESSON: &str = "minkowski-sum";

fn growth(win: Win, since: f32) -> f32 {
    EaseFunction::BackOut.sample_clamped((win.age - since) / LANDING)
}

fn results(
    (gui, layout): (Res<Gui>, Res<Layout>),
    (attempt, progress): (Res<Attempt>, Res<Progress>),
    (mut outcome, mut conduct): (Single<&mut Outcome>, Single<&mut Conduct>),
    mut viewpoint: Viewpoint,
) {
    let Some(win) = outcome.results() else { return };
    let (puzzle, kind, theme) = (attempt.puzzle(), attempt.puzzle().kind(), gui.theme());
    let is_tight = layout.side.height() < FULL_HEIGHT;
    let column =
        layout.side.with_min_y(layout.side.top() - if is_tight { size::HUD / 2.0 } else { 0.0 });
    let ui = &mut gui.area("results", column, egui::Layout::top_down(Align::Center));
    ui.spacing_mut().item_spacing.y = 0.0;
    show_stars(ui, win, if is_tight { 0.7 * size::BIG_STAR } else { size::BIG_STAR });
    let number = if is_tight { font::figure() } else { font::score() };
    widgets::text(ui, &wording::score(kind, win.score), number, theme.text);
    let (standing, best) =
        (outcome.standing(kind), outcome.best.as_ref().map(|it| wording::score(kind, it.1)));
    let (words, colour) = match standing.zip(best) {
        Some((Standing::Ahead, best)) => {
            (format!("A new record! The best was {best}."), theme.trail)
        }
        Some((Standing::Level, _)) if win.stars == 3 => {
            (kinds::spec(kind).verdict.to_owned(), theme.goal)
        }
        Some((_, best)) if win.stars == 3 => (format!("The best is {best}."), theme.quiet),
        _ if win.stars == 3 => (" ".to_owned(), theme.quiet),
        _ => (format!("Next star: {}", demand(puzzle, win.stars + 1)), theme.quiet),
    };
    widgets::text(ui, &words, font::button(), colour);
    ui.add_space(if is_tight { size::DOT } else { size::TIGHT_ROW });
    if win.stars == 3 {
        show_badges(ui, win, kind, |badge| progress.has_badge(attempt.level(), badge));
    } else {
        widgets::text(ui, "Badges come with three stars.", font::small(), theme.quiet);
        ui.add_space(size::GAP);
    }
    viewpoint.show(ui);
    if !outcome.is_revealed {
        ui.add_space(size::DOT);
        let ask = widgets::small_button(ui, "Give the answer away");
        let is_asked =
            ask.on_hover_text("Shows the best answer known, and whatever was held back.").clicked();
        (outcome.is_revealed, outcome.shows_best) = (is_asked, is_asked);
        conduct.has_asked |= is_asked;
    } else if standing.is_some_and(|it| it != Standing::Level) {
        widgets::switch(ui, "Show the best known", theme.best, false, &mut outcome.shows_best);
    }
}

fn show_stars(ui: &mut Ui, win: Win, radius: f32) {
    let (row, _) = ui.allocate_exact_size(vec2(ui.available_width(), 2.8 * radius), Sense::hover());
    for (nth, since) in (0..).zip(timeline::STARS) {
        let along = f32::from(nth) - 1.0;
        let middle = row.center() + vec2(2.3 * along, 0.5 * along.abs() - 0.1) * radius;
        let radius = radius * (1.3 - 0.3 * along.abs());
        let growth = if nth < win.stars { growth(win, since) } else { 0.0 };
        if growth < 1.0 {
            stars::rating(ui.painter(), middle, radius, false);
        }
        if growth > 0.1 {
            stars::rating(ui.painter(), middle, radius * growth, true);
        }
    }
}

/// Those of earlier wins show too.
fn show_badges(ui: &mut Ui, win: Win, kind: Kind, is_kept: impl Fn(Badge) -> bool) {
    let (theme, radius) = (Theme::of(ui.ctx()), size::BUTTON / 2.0);
    let (row, _) = ui
        .allocate_exact_size(vec2(ui.available_width(), 2.0 * radius + size::ROW), Sense::hover());
    for (nth, badge) in Badge::ALL.into_iter().enumerate() {
        let cell = egui::Rect::from_center_size(
            row.center() + vec2((nth as f32 - 1.0) * row.width() / 3.0, 0.0),
            row.size() / vec2(3.0, 1.0),
        );
        let middle = cell.center_top() + vec2(0.0, radius);
        let growth = if win.badges[nth] {
            growth(win, timeline::BADGES[nth])
        } else {
            f32::from(is_kept(badge))
        };
        stars::badge(ui.painter(), middle, radius, badge, false);
        if growth > 0.1 {
            stars::badge(ui.painter(), middle, radius * growth, badge, true);
        }
        let ((name, demand), colour) =
            (badges::describe(badge, kind), if growth > 0.1 { theme.text } else { theme.quiet });
        ui.painter().text(
            middle + vec2(0.0, radius + size::DASH),
            Align2::CENTER_TOP,
            name,
            font::small(),
            colour,
        );
        ui.interact(cell, ui.id().with(nth), Sense::hover()).on_hover_text(demand);
    }
}

/// Where Next leads.
#[derive(SystemParam)]
struct Onward<'w, 's> {
    navigation: Res<'w, Navigation>,
    progress: Res<'w, Progress>,
    outcome: Single<'w, 's, &'static Outcome>,
}

impl Onward<'_, '_> {
    /// A chapter ends with its last level, and with the win that completes it.
    fn next(&self) -> (&'static str, Navigate) {
        let Some(entry) = self.navigation.level else { return ("Done", Navigate::Next) };
        let is_last = entry.index + 1 == entry.chapter().levels.len();
        let completes = self.outcome.was_unsolved && self.progress.has_solved(entry.chapter());
        (
            "Next",
            if is_last || completes {
                Navigate::Ending(Ending::Chapter(entry.chapter))
            } else {
                Navigate::Next
            },
        )
    }
}

/// From the bottom up.
fn ways_on(
    (gui, layout): (Res<Gui>, Res<Layout>),
    (attempt, onward): (Res<Attempt>, Onward),
    mut replay: Single<&mut Replay>,
    (mut commands, mut navigate): (MessageWriter<Command>, MessageWriter<Navigate>),
) {
    if onward.outcome.results().is_none() {
        return;
    }
    let ui = &mut gui.area(
        "ways on",
        layout.side.with_max_y(layout.footer.bottom()),
        egui::Layout::bottom_up(Align::Center),
    );
    ui.spacing_mut().item_spacing.y =
        if layout.side.height() < FULL_HEIGHT { size::DOT } else { size::CORNER };
    let (width, (label, next)) = (layout.side.width(), onward.next());
    if widgets::keyed_button(ui, (label, "Space"), width, true).clicked() || gui.pressed(Key::Space)
    {
        navigate.write(next);
    }
    let button = |ui: &mut Ui, words| widgets::keyed_button(ui, words, width, false);
    navigate.write_batch(button(ui, ("All levels", "M")).clicked().then_some(Navigate::Map));
    if onward.outcome.win.is_some_and(|win| win.stars < 3)
        && button(ui, ("Try again", "R")).clicked()
    {
        commands.write(Command::Play(Play::Restart));
    }
    if button(ui, ("Back to the room", "A")).clicked() || gui.pressed(Key::A) {
        commands.write(Command::Play(Play::Rewind));
    }
    match &replay.state {
        Saving::Unasked
            if button(ui, ("Save the replay", "")).on_hover_text("As a looping GIF.").clicked() =>
        {
            replay.state = Saving::UnderWay
        }
        Saving::Unasked => {}
        Saving::UnderWay => _ = button(ui, ("Saving…", "")),
        Saving::Done(Ok(path)) => {
            let path = printable(&path.to_string_lossy());
            let shown = button(ui, ("Saved. Copy its path", ""));
            if shown.on_hover_text(&path).clicked() {
                ui.ctx().copy_text(path);
            }
        }
        Saving::Done(Err(why)) => {
            let shown = button(ui, ("Not saved. Try again", ""));
            shown.show_tooltip_text(format!("The replay cannot be saved: {}.", printable(why)));
            if shown.clicked() {
                replay.state = Saving::UnderWay;
            }
        }
    }
    let lesson = attempt.puzzle().lesson.as_deref().unwrap_or(USUAL_LESSON);
    if let Some(lesson) =
        catalogue().iter().find(|it| it.name() == lesson).filter(|_| onward.outcome.is_revealed)
        && button(ui, ("Why? Open it in the lab", "")).clicked()
    {
        navigate.write(Navigate::Why {
            lesson,
            level: attempt.level().clone().into(),
            answer: Some(attempt.answer().clone()),
        });
    }
}
