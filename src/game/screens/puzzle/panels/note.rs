//! The last card: a hint that the player has asked for, or a word on a new lens.

use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::LayerId;
use egui_phosphor::regular as icon;

use crate::formats::printable;
use crate::game::base::{ScopedState, Screen, colour, font, size};
use crate::game::lenses::{Legend, legend};
use crate::game::screens::puzzle::earned::NewLenses;
use crate::game::screens::puzzle::schedule::PuzzleSystems;
use crate::game::screens::puzzle::tutorial::Tutorial;
use crate::game::screens::puzzle::win::Outcome;
use crate::game::ui::{Gui, widgets};
use crate::sim::Attempt;

pub(super) fn plugin(app: &mut App) {
    app.add_to_screen::<Page>(Screen::Puzzle);
    app.add_systems(EguiPrimaryContextPass, note_card.in_set(PuzzleSystems::Panels));
}

/// The hint that the player has turned back to, and how many hints there were then.
#[derive(Component, Default)]
struct Page(Option<(usize, usize)>);

#[derive(SystemParam)]
pub(super) struct Notes<'w, 's> {
    attempt: Res<'w, Attempt>,
    outcome: Single<'w, 's, &'static Outcome>,
    new: Single<'w, 's, &'static NewLenses>,
    tutorial: Single<'w, 's, &'static Tutorial>,
    page: Single<'w, 's, &'static mut Page>,
}

impl Notes<'_, '_> {
    /// The index of the hint that is shown, if one is.
    fn hint(&self) -> Option<usize> {
        let count = self.attempt.hints().len();
        let turned_to = self.page.0.filter(|&(_, then)| then == count).map(|(page, _)| page);
        turned_to.or(count.checked_sub(1))
    }

    /// The heading and the text. The results leave no room for a note.
    fn current(&self) -> Option<(String, String)> {
        let hints = &self.attempt.puzzle().hints;
        match (self.hint(), self.new.first()) {
            _ if self.outcome.win.is_some() => None,
            (Some(page), _) => {
                let heading = format!("Hint {} of {}", page + 1, hints.len());
                Some((heading, printable(&hints[page].text)))
            }
            (None, Some(_)) if self.tutorial.holds_the_robot() => None,
            (None, Some(&lens)) => {
                let &Legend { name, meaning, .. } = legend(lens);
                Some((format!("New lens: {name}"), meaning.to_owned()))
            }
            (None, None) => None,
        }
    }

    /// How much of the side the card will take.
    pub fn height(&self, gui: &Gui) -> f32 {
        self.current().map_or(0.0, |(_, text)| {
            let painter = gui.context.layer_painter(LayerId::background());
            let lines = painter.layout(
                text,
                font::small(),
                colour::TEXT,
                size::SIDE - 2.0 * size::CARD_PADDING.x,
            );
            size::CARD_GAP + size::CARD_FRAME + lines.size().y
        })
    }
}

fn note_card(mut notes: Notes, mut gui: ResMut<Gui>) {
    let Some((heading, text)) = notes.current() else { return };
    let count = notes.attempt.hints().len();
    gui.card(&heading, |ui| {
        if let Some(page) = notes.hint().filter(|_| count > 1) {
            let ui = &mut widgets::beside_heading(ui);
            ui.spacing_mut().item_spacing.x = size::DOT;
            for (arrow, by) in [(icon::CARET_RIGHT, 1), (icon::CARET_LEFT, count - 1)] {
                if widgets::small_button(ui, arrow).clicked() {
                    notes.page.0 = Some(((page + by) % count, count));
                }
            }
        }
        widgets::paragraph(ui, &text, colour::TEXT);
    });
}
