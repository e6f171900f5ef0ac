//! The pieces of a Sieve that are not in the room. Those of one shape share a slot.

use bevy::ecs::system::SystemParam;
use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::egui::{self, Align2, Sense, Ui, vec2};

use super::items::{Item, Items};
use super::tool::{Carried, PieceTool};
use crate::game::base::{Theme, font, size};
use crate::game::ui::widgets;
use crate::level::PieceShape;

#[derive(SystemParam)]
pub(crate) struct Tray<'w, 's> {
    pieces: Option<Single<'w, 's, (&'static Items, &'static mut PieceTool)>>,
}

impl Tray<'_, '_> {
    pub fn show(&mut self, ui: &mut Ui) {
        let Some((items, tool)) = self.pieces.as_deref_mut() else { return };
        let mut shapes: Vec<&Item> = Vec::new();
        for item in items.iter().filter(|item| item.home.is_none()) {
            shapes.extend(shapes.iter().all(|known| known.shape != item.shape).then_some(item));
        }
        // More than a column holds go side by side.
        let rows = (ui.available_height() / (size::SLOT + size::SLOT_GAP)).max(1.0) as usize;
        let columns = shapes.len().div_ceil(rows).max(1);
        let width =
            ((ui.available_width() + size::SLOT_GAP) / columns as f32 - size::SLOT_GAP).floor();
        // One scale for all, so that a long wall looks longer than a short one.
        let room = DVec2::new(width.into(), size::SLOT.into()) * DVec2::new(0.75, 0.5);
        let scale =
            shapes.iter().map(|item| item.footprint.scale_to_fit(room)).fold(f64::MAX, f64::min);
        for row in shapes.chunks(columns) {
            ui.add_space(size::SLOT_GAP);
            widgets::row(ui, size::SLOT, |ui| {
                ui.spacing_mut().item_spacing.x = size::SLOT_GAP;
                for sample in row {
                    slot(ui, width, scale, sample, items, tool);
                }
            });
        }
    }
}

fn slot(ui: &mut Ui, width: f32, scale: f64, sample: &Item, items: &[Item], tool: &mut PieceTool) {
    let theme = Theme::of(ui.ctx());
    let is_spare =
        |&index: &usize| items[index].shape == sample.shape && items[index].pose.is_none();
    let spares: Vec<usize> = (0..items.len()).filter(is_spare).collect();
    let is_taken = tool.carried.is_some_and(|carried| spares.contains(&carried.piece));
    let (rect, response, hover) =
        widgets::control(ui, vec2(width, size::SLOT), Sense::click_and_drag());

    let (fill, colour) = match spares.is_empty() {
        true => (theme.backdrop, theme.track),
        false => (theme.lit(theme.control, hover), theme.timber),
    };
    let rim = (size::LINE, if is_taken { colour } else { theme.rim });
    ui.painter().rect(rect, size::CORNER, fill, rim, egui::StrokeKind::Inside);
    sample.footprint.paint_icon(ui.painter(), rect.center() - vec2(0.0, size::DOT), scale, colour);
    let (corner, count) = (rect.right_bottom() - vec2(5.0, 2.0), format!("×{}", spares.len()));
    let noun = name(&sample.shape).split([' ', ',']).nth(1).unwrap_or_default().to_uppercase();
    if width >= size::SIDE_BUTTON {
        ui.painter().text(
            rect.left_bottom() + vec2(size::MARK, -2.0),
            Align2::LEFT_BOTTOM,
            noun,
            font::heading(),
            theme.quiet,
        );
    }
    ui.painter().text(corner, Align2::RIGHT_BOTTOM, count, font::heading(), theme.quiet);

    if response.drag_started() || response.clicked() {
        let piece = spares.first().filter(|_| !(is_taken && response.clicked()));
        tool.carried =
            piece.map(|&piece| Carried { piece, angle: 0.0, pose: None, is_dropped: false });
    }
    if let Some(carried) = &mut tool.carried {
        carried.is_dropped |= response.drag_stopped();
    }
    let name = name(&sample.shape);
    response
        .on_hover_text(format!("{name}. Drag it into the room, or click it and then its place."));
}

fn name(shape: &PieceShape) -> String {
    match shape {
        PieceShape::Peg(radius) => format!("A peg, {} across", 2.0 * radius),
        PieceShape::Wall(length) => format!("A wall, {length} long"),
        PieceShape::Box(width, height) => format!("A box, {width} by {height}"),
        PieceShape::Polygon(_) => "A block".to_owned(),
    }
}
