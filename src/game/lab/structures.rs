//! The cards at the side: the lists and the inset that the algorithm works with.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Align2, Rect, Sense, Ui, vec2};

use super::LabSystems;
use super::picture::{Look, Pointed};
use super::player::Player;
use crate::game::gui::{Gui, widgets};
use crate::game::theme::{colour, font, size};
use crate::lessons::{Display, Figure, Mark, Shelf};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, cards.in_set(LabSystems::Panels));
}

/// Each card keeps its size, so that nothing jumps from step to step.
fn cards(player: Res<Player>, mut gui: ResMut<Gui>, mut pointed: ResMut<Pointed>) {
    let shelves: Vec<&Shelf> =
        player.shelves().iter().filter(|it| it.display != Display::Plane).collect();
    let weight = |shelf: &Shelf| if shelf.display == Display::Inset { 2.0 } else { 1.0 };
    let frames = (shelves.len().max(1) - 1) as f32 * (size::CARD_FRAME + size::CARD_GAP);
    let share = (gui.room_in_card() - frames) / shelves.iter().map(|it| weight(it)).sum::<f32>();
    for shelf in shelves {
        gui.card(shelf.title, |ui| {
            let (rect, _) = ui.allocate_exact_size(
                vec2(ui.available_width(), share * weight(shelf)),
                Sense::hover(),
            );
            let touched = match shelf.display {
                Display::Inset => inset(ui, rect, &shelf.marks),
                _ => list(ui, rect, &shelf.marks),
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
        let ink = Look::of(mark.role).ink;
        let words = painter.layout_no_wrap(
            mark.text.clone(),
            font::label(),
            ink.lerp_to_gamma(colour::TEXT, 0.6),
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
        painter.rect_filled(chip, size::SLOT_GAP, colour::PANEL.lerp_to_gamma(ink, strength));
        painter.with_clip_rect(chip).galley(chip.center() - words.size() / 2.0, words, ink);
        next.x += width + size::DOT;
    }
    touched
}

/// A plane of its own for points and paths, with each axis scaled to fit. Returns the point under the pointer.
fn inset<'a>(ui: &mut Ui, rect: Rect, marks: &'a [Mark]) -> Option<&'a Mark> {
    if marks.is_empty() {
        widgets::paragraph(
            &mut ui.new_child(egui::UiBuilder::new().max_rect(rect)),
            "empty",
            colour::QUIET,
        );
    }
    let places: Vec<DVec2> = marks.iter().flat_map(|mark| mark.figure.places()).collect();
    let [min, max] = [DVec2::min, DVec2::max]
        .map(|pick| places.iter().copied().reduce(pick).unwrap_or_default());
    let (field, painter) = (rect.shrink(1.4 * size::LABEL_OFFSET), ui.painter_at(rect));
    let position = |place: DVec2| {
        let share = ((place - min.midpoint(max)) / (max - min).max(DVec2::splat(1e-9))).as_vec2();
        field.center() + vec2(share.x, -share.y) * field.size()
    };
    painter.rect_filled(rect, size::CORNER, colour::FLOOR);
    let (origin, axis) = (position(DVec2::ZERO), (size::THIN_LINE, colour::TRACK));
    painter.hline(rect.x_range(), origin.y, axis);
    painter.vline(origin.x, rect.y_range(), axis);
    let mut touched = None;
    for mark in marks {
        let look = Look::of(mark.role);
        let Figure::Point(place) = mark.figure else {
            let corners: Vec<egui::Pos2> = mark.figure.places().into_iter().map(position).collect();
            corners.windows(2).for_each(|ends| {
                _ = painter.line_segment([ends[0], ends[1]], (size::LINE, look.ink))
            });
            continue;
        };
        let (middle, reach) = (position(place), egui::Vec2::splat(2.0 * size::GRIP));
        let is_touched = ui.rect_contains_pointer(Rect::from_center_size(middle, reach));
        touched = touched.or(is_touched.then_some(mark));
        painter.circle_filled(middle, look.dot, if is_touched { colour::TEXT } else { look.ink });
        painter.text(
            middle + vec2(size::SLOT_GAP, 0.0),
            Align2::LEFT_BOTTOM,
            &mark.text,
            font::label(),
            colour::TEXT,
        );
    }
    touched
}
