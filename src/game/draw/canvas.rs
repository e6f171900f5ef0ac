//! Paints labels, handles and measures with egui. Positions are in world units, and widths in points.

use bevy::ecs::system::SystemParam;
use bevy::math::DVec2;
use bevy::prelude::Res;
use bevy_egui::egui::{self, Align2, Color32, LayerId, Painter, Pos2, Rect, Shape, Stroke, vec2};

use super::clipping::{Stretch, clip_polyline, dashes};
use crate::game::base::{Theme, font, size};
use crate::game::ui::{Gui, Layout, View, widgets};

#[derive(SystemParam)]
pub(crate) struct Canvas<'w> {
    gui: Res<'w, Gui>,
    layout: Res<'w, Layout>,
    pub view: Res<'w, View>,
    pub theme: Res<'w, Theme>,
}

impl Canvas<'_> {
    /// For what is easier to say in screen coordinates.
    pub fn painter(&self) -> Painter {
        Painter::new(self.gui.context.clone(), LayerId::background(), self.clip())
    }

    /// It is painted segment by segment, since a mitre at a sharp bend would be a spike.
    pub fn line(&self, positions: impl IntoIterator<Item = DVec2>, stroke: impl Into<Stroke>) {
        let stroke = stroke.into();
        let segments = self.visible(positions).into_iter().flat_map(|(_, [from, to])| {
            let overlap = (to - from).normalize_or_zero() * f64::from(stroke.width) / 4.0;
            (from != to).then(|| segment([from - overlap, to + overlap], stroke))
        });
        self.painter().extend(segments);
    }

    pub fn dashed(&self, positions: impl IntoIterator<Item = DVec2>, stroke: impl Into<Stroke>) {
        let (stroke, dashes) = (stroke.into(), dashes(&self.visible(positions)));
        self.painter().extend(dashes.into_iter().map(|ends| segment(ends, stroke)));
    }

    /// Its edges are not smoothed, so give it an outline.
    pub fn fill(&self, triangles: impl IntoIterator<Item = [DVec2; 3]>, colour: Color32) {
        let corners = triangles.into_iter().flatten().map(|it| (self.view.on_screen(it), colour));
        widgets::triangles(&self.painter(), corners);
    }

    pub fn fill_convex(&self, corners: &[DVec2], colour: Color32) {
        self.fill(corners.windows(2).skip(1).map(|edge| [corners[0], edge[0], edge[1]]), colour);
    }

    /// The radius is in points.
    pub fn dot(&self, position: DVec2, radius: f32, fill: Color32, stroke: impl Into<Stroke>) {
        self.painter().circle(self.view.on_screen(position), radius, fill, stroke);
    }

    /// Marks the spot where something is wrong.
    pub fn cross(&self, position: DVec2) {
        let (middle, stroke) = (self.view.on_screen(position), (size::LINE, self.theme.plate));
        self.dot(position, size::MARK, self.theme.blocked, stroke);
        for arm in [vec2(0.4, 0.4), vec2(0.4, -0.4)].map(|arm| arm * size::MARK) {
            self.painter().line_segment([middle - arm, middle + arm], stroke);
        }
    }

    /// A few words on a plate, whose middle lies `offset` points from a place. It stays on the stage.
    pub fn label(&self, position: DVec2, offset: egui::Vec2, text: &str, colour: Color32) {
        // On a layer above the rest, so that no line strikes through it.
        let layer = LayerId::new(egui::Order::Background, egui::Id::new("labels"));
        let (painter, anchor) =
            (self.painter().with_layer_id(layer), self.view.on_screen(position));
        if self.clip().contains(anchor) {
            let words = painter.layout_no_wrap(text.to_owned(), font::label(), colour);
            let plate = words.size() + vec2(12.0, 4.0);
            let middle = self.layout.stage.shrink2(plate / 2.0).clamp(anchor + offset);
            let plate = Align2::CENTER_CENTER.anchor_size(middle, plate);
            painter.rect_filled(plate, size::CORNER, self.theme.plate);
            painter.galley(middle - words.size() / 2.0, words, colour);
        }
    }

    pub fn clip(&self) -> Rect {
        self.layout.stage.expand(size::LINE)
    }

    /// The parts of a line that are on the stage, in screen coordinates.
    fn visible(&self, positions: impl IntoIterator<Item = DVec2>) -> Vec<Stretch> {
        let precise = |it: Pos2| DVec2::new(it.x.into(), it.y.into());
        let points: Vec<_> =
            positions.into_iter().map(|it| precise(self.view.on_screen(it))).collect();
        let clip = self.clip().expand(size::GRIP);
        clip_polyline(&points, [clip.min, clip.max].map(precise))
    }
}

fn segment(ends: [DVec2; 2], stroke: Stroke) -> Shape {
    Shape::line_segment(ends.map(|it| Pos2::new(it.x as f32, it.y as f32)), stroke)
}
