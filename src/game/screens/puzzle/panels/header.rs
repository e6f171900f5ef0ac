//! The band above the room: the level's name, its brief or a hint, and the score.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Align, Key};
use egui_phosphor::regular as icon;

use crate::formats::printable;
use crate::game::base::{colour, font, size, wording};
use crate::game::state::{Navigation, Progress};
use crate::game::ui::{Gui, Layout, show_sentence, widgets};
use crate::sim::{Attempt, Command, Play};
use super::actions::HintPage;
use super::score;
use super::super::conduct::Conduct;
use super::super::schedule::PuzzleSystems;
use super::super::tutorial::Tutorial;
use super::super::win::Outcome;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, header.in_set(PuzzleSystems::Panels));
}

fn header(
    (gui, layout): (Res<Gui>, Res<Layout>),
    (attempt, outcome, navigation): (Res<Attempt>, Single<&Outcome>, Res<Navigation>),
    (tutorial, progress, page): (Single<&Tutorial>, Res<Progress>, Single<&HintPage>),
    mut conduct: Single<&mut Conduct>,
    mut commands: MessageWriter<Command>,
) {
    let (puzzle, theme) = (attempt.puzzle(), gui.theme());
    let band = layout.header.with_min_y(size::SLOT_GAP).with_max_y(size::HUD);
    let ui = &mut gui.area("title", band.with_max_x(band.left() + 0.27 * band.width()), default());
    ui.spacing_mut().item_spacing.y = 0.0;
    ui.add_space(size::GAP);
    widgets::text(ui, &navigation.caption().to_uppercase(), font::heading(), theme.quiet);
    widgets::text(ui, &printable(&attempt.level().name), font::title(), theme.text);
    if outcome.results().is_some() {
        return;
    }
    let rest = band.with_min_x(ui.min_rect().right() + size::GUTTER);
    let ui = &mut gui.area("score", rest, egui::Layout::right_to_left(Align::Center));
    score::show(ui, &attempt);
    if let Some(record) = progress.best(puzzle) {
        let label = format!("{} {}", icon::TROPHY, wording::score(puzzle.kind(), record.score));
        let button =
            widgets::small_button(ui, &label).on_hover_text("Bring back your best answer. (B)");
        if button.clicked() || gui.pressed(Key::B) {
            conduct.is_recalled = true;
            commands.write(Command::Play(Play::Adopt(record.answer.clone())));
        }
    }
    let (words, colour) = match page.shown(&attempt) {
        Some(index) => (
            format!("Hint {} of {}: {}", index + 1, puzzle.hints.len(), puzzle.hints[index].text),
            theme.text,
        ),
        None if **tutorial == Tutorial::FirstDrag => return,
        None => {
            (puzzle.brief.as_deref().unwrap_or(puzzle.kind().spec().rule).to_owned(), theme.quiet)
        }
    };
    let room = ui.available_rect_before_wrap();
    if colour == theme.text {
        let plate = room
            .expand2(egui::vec2(size::GAP, -size::DOT))
            .translate(egui::vec2(-size::GAP / 2.0, size::DOT));
        ui.painter().rect(
            plate,
            size::CARD_CORNER,
            theme.control,
            (size::RING, colour::ROBOT),
            egui::StrokeKind::Inside,
        );
    }
    show_sentence(
        ui,
        room.with_max_x(room.right() - size::GAP).translate(egui::vec2(0.0, size::DOT)),
        &printable(&words),
        font::body(),
        colour,
    );
}
