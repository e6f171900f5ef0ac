//! The cards at the side: the lists and the pictures of what the algorithm works with.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Align2, Rect, Sense, Ui, vec2};

use super::look::Look;
use super::picture::Pointed;
use super::player::Player;
use super::schedule::LabSystems;
use super::space::{self, Viewpoint};
use super::{graph, inset};
use crate::game::base::{colour, font, size};
use crate::game::ui::Gui;
use crate::lessons::{Display, Layer, Mark};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Viewpoint>();
    app.add_systems(EguiPrimaryContextPass, cards.in_set(LabSystems::Panels));
}

/// Each card keeps its size, so that nothing jumps from step to step. All solids share one.
fn cards(
    player: Res<Player>,
    mut gui: ResMut<Gui>,
    mut pointed: Single<&mut Pointed>,
    mut viewpoint: ResMut<Viewpoint>,
) {
    let in_space = || player.layers().iter().filter(|it| it.display == Display::Space);
    let others =
        player.layers().iter().filter(|it| !matches!(it.display, Display::Plane | Display::Space));
    let layers: Vec<&Layer> = in_space().take(1).chain(others).collect();
    let weight = |layer: &Layer| if layer.display.is_picture() { 4.5 } else { 1.0 };
    let frames = (layers.len().max(1) - 1) as f32 * (size::CARD_FRAME + size::CARD_GAP);
    let t = (gui.room_in_card() - frames) / layers.iter().map(|it| weight(it)).sum::<f32>();
    for layer in layers {
        gui.card(layer.title, |ui| {
            let (rect, _) = ui
                .allocate_exact_size(vec2(ui.available_width(), t * weight(layer)), Sense::hover());
            let touched = match layer.display {
                Display::Inset => inset::show(ui, rect, &layer.marks),
                Display::Graph => graph::show(ui, rect, &layer.marks),
                Display::Space => {
                    let marks = in_space().flat_map(|layer| &layer.marks).chain(player.passing());
                    space::show(ui, rect, marks, &mut viewpoint)
                }
                _ => list(ui, rect, &layer.marks),
            };
            pointed.0 = touched
                .map(|it| it.twin.as_ref().unwrap_or(&it.figure).clone())
                .or(pointed.0.take());
        });
    }
}

/// Entries run on as words do. Returns the one under the pointer.
fn list<'a>(ui: &Ui, rect: Rect, marks: &'a [Mark]) -> Option<&'a Mark> {
    let (painter, mut next, mut touched) = (ui.painter(), rect.min + vec2(0.0, size::DOT), None);
    if marks.is_empty() {
        painter.text(
            next,
            Align2::LEFT_TOP,
            "empty",
            font::small(),
            colour::on_floor(colour::QUIET, 0.7),
        );
    }
    let pitch = size::SMALL_BUTTON + size::DOT;
    for (index, mark) in marks.iter().enumerate() {
        let colour = Look::of(mark.role).colour;
        let words = painter.layout_no_wrap(
            mark.text.clone(),
            font::label(),
            colour.lerp_to_gamma(colour::TEXT, 0.6),
        );
        let width = (words.size().x + size::GAP).clamp(size::SMALL_BUTTON, rect.width());
        if next.x + width > rect.right() {
            next = egui::pos2(rect.left(), next.y + pitch);
        }
        if next.y + size::SMALL_BUTTON > rect.bottom() + size::DOT {
            let (corner, rest) =
                (rect.right_bottom() + vec2(0.0, size::GAP + 2.0), marks.len() - index);
            painter.text(
                corner,
                Align2::RIGHT_BOTTOM,
                format!("and {rest} more"),
                font::heading(),
                colour::QUIET,
            );
            break;
        }
        let chip = Rect::from_min_size(next, vec2(width, size::SMALL_BUTTON));
        let is_touched = ui.rect_contains_pointer(chip);
        touched = touched.or(is_touched.then_some(mark));
        let strength = if is_touched { 0.55 } else { 0.2 };
        painter.rect_filled(chip, size::SLOT_GAP, colour::PANEL.lerp_to_gamma(colour, strength));
        painter.with_clip_rect(chip).galley(chip.center() - words.size() / 2.0, words, colour);
        next.x += width + size::DOT;
    }
    touched
}
