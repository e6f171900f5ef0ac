//! The player predicts the next step: the answers to pick from, and how that went.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Align, Align2, Color32, CursorIcon, Key, Rect, Ui, vec2};
use egui_phosphor::regular as icon;

use super::player::Player;
use super::schedule::LabSystems;
use crate::game::base::{Cue, colour, font, size};
use crate::game::draw::Canvas;
use crate::game::ui::{Gui, Layout, Pointer, widgets};
use crate::lessons::{Choices, Prediction};

pub(super) fn plugin(app: &mut App) {
    let systems = (pick_place, paint_feedback).chain().in_set(LabSystems::PaintHandles);
    app.add_systems(EguiPrimaryContextPass, systems);
}

/// The radius of the ring round a place that can be picked. A point's label fits inside.
const RING: f32 = 23.0;
/// The widths of the buttons.
const ANSWER: f32 = 136.0;
const SKIP: f32 = 56.0;

/// In place of the slider, while a prediction is asked for.
pub(super) fn controls(ui: &mut Ui, gui: &Gui, player: &mut Player, cues: &mut MessageWriter<Cue>) {
    let Some(Prediction { choices, .. }) = player.question() else { return };
    let mut chosen =
        (0..choices.count()).find(|&nth| key_of(choices, nth).is_some_and(|key| gui.pressed(key)));
    match choices {
        Choices::Words(words) => {
            let share = (ui.available_width() - SKIP) / words.len() as f32;
            let width = ANSWER.min(share - size::SLOT_GAP);
            for (nth, words) in words.iter().enumerate() {
                let button = widgets::main_button(ui, words, width);
                chosen = chosen.or(button.clicked().then_some(nth));
                if let Some(key) = key_of(choices, nth) {
                    button.on_hover_text(format!("Or press {}.", key.name()));
                }
            }
        }
        Choices::Places(_) => {
            widgets::text(ui, "Click a ring, or press its number.", font::button(), colour::ROBOT);
            ui.add_space(size::GAP);
        }
    }
    let skip = widgets::button(ui, "Skip", SKIP).on_hover_text("Just show me. (Right)");
    match chosen {
        Some(chosen) => answer(player, chosen, cues),
        None if skip.clicked() => player.step_on(false),
        None => {}
    }
}

/// An answer that is a number has that number's key, and any other the key of its place in the row.
fn key_of(choices: &Choices, nth: usize) -> Option<Key> {
    let number = match choices {
        Choices::Words(words) => words[nth].parse().ok(),
        Choices::Places(_) => None,
    };
    Key::from_name(&number.unwrap_or(nth + 1).to_string())
}

fn answer(player: &mut Player, chosen: usize, cues: &mut MessageWriter<Cue>) {
    cues.write(if player.answer(chosen) { Cue::Star(1) } else { Cue::Snap });
}

fn pick_place(
    mut player: ResMut<Player>,
    (pointer, canvas): (Res<Pointer>, Canvas),
    mut cues: MessageWriter<Cue>,
) {
    let Some(Prediction { choices: Choices::Places(places), .. }) = player.question() else {
        return;
    };
    let nearest = pointer.focus().and_then(|focus| {
        let gaps = places.iter().map(|it| canvas.view.points(it.distance(focus))).enumerate();
        gaps.filter(|it| it.1 <= RING + size::GRIP)
            .min_by(|a, b| a.1.total_cmp(&b.1))
            .map(|it| it.0)
    });
    let painter = canvas.painter();
    for (nth, &place) in places.iter().enumerate() {
        let glow = colour::ROBOT.gamma_multiply(if nearest == Some(nth) { 0.4 } else { 0.1 });
        canvas.dot(place, RING, glow, (size::RING, colour::ROBOT));
        let badge = canvas.view.on_screen(place) + 0.8 * vec2(RING, -RING);
        painter.circle_filled(badge, size::KNOB, colour::ROBOT);
        painter.text(badge, Align2::CENTER_CENTER, nth + 1, font::label(), colour::BACKDROP);
    }
    if let Some(nearest) = nearest {
        painter.ctx().set_cursor_icon(CursorIcon::PointingHand);
        if pointer.clicked.is_some() {
            answer(&mut player, nearest, &mut cues);
        }
    }
}

/// Over the foot of the plane, just above the caption that gives the reason.
fn paint_feedback(player: Res<Player>, canvas: Canvas, gui: Res<Gui>, layout: Res<Layout>) {
    let Some((prediction, chosen)) = player.guess() else { return };
    let (right, asked) = player.tally;
    let (colour, words) = match &prediction.choices {
        _ if chosen == prediction.right => {
            let run =
                if asked > 1 { format!(" That makes {right} of {asked}.") } else { default() };
            (colour::GOAL, format!("{}  Well predicted!{run}", icon::CHECK))
        }
        Choices::Words(words) => (
            colour::TEXT,
            format!("Good try. It is “{}”, and here is why:", words[prediction.right]),
        ),
        Choices::Places(places) => {
            canvas.dot(places[chosen], RING, Color32::TRANSPARENT, (size::LINE, colour::QUIET));
            let ring = (size::RING, colour::GOAL);
            canvas.dot(places[prediction.right], RING, Color32::TRANSPARENT, ring);
            (colour::TEXT, "Good try. It is the one in the green ring.".to_owned())
        }
    };
    let ui = gui.area("feedback", layout.stage, egui::Layout::top_down(Align::Center));
    let words = ui.painter().layout_no_wrap(words, font::button(), colour);
    let middle = layout.stage.center_bottom() - vec2(0.0, size::ROW / 2.0 + size::SLOT_GAP);
    let plate = Rect::from_center_size(middle, vec2(words.size().x + size::GUTTER, size::ROW));
    ui.painter().rect_filled(plate, size::ROW / 2.0, colour::CONTROL);
    ui.painter().galley(middle - words.size() / 2.0, words, colour);
}
