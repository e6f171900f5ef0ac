//! Plays the document as it is, and offers to keep a winning answer.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Align, Align2, Key};
use egui_phosphor::regular as icon;

use super::findings::Findings;
use super::schedule::EditorSystems;
use super::select::SelectTool;
use super::state::Editor;
use super::tab::Tab;
use crate::game::base::{GameSystems, colour, font, size, wording};
use crate::game::state::{Navigate, Navigation};
use crate::game::ui::{Gui, Layout, widgets};
use crate::level::{Answer, Kind};
use crate::sim::{Attempt, Finished};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Win>();
    let is_testing = |navigation: Res<Navigation>| navigation.is_playtest();
    let testing = (note_win, way_back).run_if(is_testing).in_set(GameSystems::Interact);
    let editing = (start, offer_win).in_set(EditorSystems::Panels);
    app.add_systems(EguiPrimaryContextPass, (testing, editing));
}

/// The best answer of the last playtest, its score, and the revision that was played.
#[derive(Resource, Default)]
struct Win(Option<(Answer, f64, u64)>);

fn is_wanted(gui: &Gui) -> bool {
    gui.pressed(Key::T) || gui.pressed(Key::F5)
}

fn start(
    mut editor: ResMut<Editor>,
    (findings, select): (Res<Findings>, Single<&SelectTool>),
    (gui, layout): (Res<Gui>, Res<Layout>),
    mut navigate: MessageWriter<Navigate>,
) {
    let position = layout.actions.with_min_x(layout.actions.left() + size::SAVE_BUTTON + size::GAP);
    let ui = &mut gui.area("playtest", position, egui::Layout::left_to_right(Align::Center));
    let button =
        widgets::main_button(ui, &format!("{}  Playtest (T)", icon::PLAY), position.width());
    if !(button.clicked() || is_wanted(&gui)) || select.is_dragging() {
        return;
    }
    match editor.document.draft().check() {
        Ok(mut level) => {
            if let Some(puzzle) = &mut level.puzzle {
                // With no id, a test leaves no record among the player's wins.
                puzzle.id = None;
                let proposal = findings.current().and_then(|analysis| analysis.proposal);
                puzzle.stars =
                    proposal.filter(|_| puzzle.stars.are_unset()).unwrap_or(puzzle.stars);
            }
            navigate.write(Navigate::Visit(level.into()));
        }
        Err(_) => editor.say("It cannot be played yet: see the first problem.", colour::BLOCKED),
    }
}

fn way_back(gui: Res<Gui>, layout: Res<Layout>, mut navigate: MessageWriter<Navigate>) {
    let ui =
        &mut gui.area("to the editor", layout.corner, egui::Layout::left_to_right(Align::Center));
    let button =
        widgets::button(ui, &format!("{}  Edit (T)", icon::PENCIL_SIMPLE), size::SAVE_BUTTON);
    if button.clicked() || is_wanted(&gui) {
        navigate.write(Navigate::Editor);
    }
}

fn note_win(
    mut finished: MessageReader<Finished>,
    attempt: Option<Res<Attempt>>,
    editor: Res<Editor>,
    mut win: ResMut<Win>,
) {
    let has_won = finished.read().any(|finished| finished.stars > 0);
    let Some(attempt) = attempt.filter(|_| has_won) else { return };
    let Some(score) = attempt.verdict().map(|verdict| verdict.score) else { return };
    let (revision, wants_more) = (editor.document.revision(), attempt.puzzle().kind().wants_more());
    let is_beaten =
        |&(_, old, played): &(Answer, f64, u64)| played != revision || (score > old) == wants_more;
    if win.0.as_ref().is_none_or(is_beaten) {
        win.0 = Some((attempt.answer().clone(), score, revision));
    }
}

/// The offer stands until the level changes, when the answer may no longer win.
fn offer_win(
    mut win: ResMut<Win>,
    mut editor: ResMut<Editor>,
    findings: Res<Findings>,
    (gui, layout): (Res<Gui>, Res<Layout>),
) {
    win.0.take_if(|(.., played)| *played != editor.document.revision());
    let (Some((answer, score, _)), Some(kind)) = (win.0.clone(), editor.document.draft().kind())
    else {
        return;
    };
    let Some(analysis) = findings.current() else { return };
    let stored = analysis.reference.as_ref().map(|reference| reference.score);
    let area = egui::Area::new(egui::Id::new("win")).pivot(Align2::CENTER_BOTTOM);
    let frame = egui::Frame::NONE.fill(colour::PANEL).corner_radius(size::CARD_CORNER);
    let frame = frame.inner_margin(size::GAP).stroke((size::THIN_LINE, colour::GOAL));
    let position = layout.stage.center_bottom() - egui::vec2(0.0, size::GAP);
    area.fixed_pos(position).show(&gui.context, |ui| {
        frame.show(ui, |ui| {
            ui.horizontal(|ui| {
                ui.set_height(size::BUTTON);
                ui.label(egui::RichText::new(news(kind, score, stored)).font(font::body()));
                let store = widgets::main_button(ui, "Store as the solution (Enter)", size::SIDE);
                if store.clicked() || (editor.drawn.is_empty() && gui.pressed(Key::Enter)) {
                    let proposal = analysis.propose(kind, Some(score));
                    editor.change(|work| work.draft.store_solution(answer, proposal));
                    editor.say("Your answer is now the reference solution.", colour::GOAL);
                    (editor.tab, win.0) = (Tab::Solution, None);
                }
                if widgets::icon_button(ui, icon::X).on_hover_text("Do not store it.").clicked() {
                    win.0 = None;
                }
            });
        });
    });
}

fn news(kind: Kind, score: f64, stored: Option<f64>) -> String {
    let stored = stored.map(|it| format!(" The stored one scores {}.", wording::score(kind, it)));
    format!("Your playtest won with {}.{}", wording::score(kind, score), stored.unwrap_or_default())
}
