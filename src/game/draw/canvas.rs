//! Paints small things on the stage, with places in world units and widths in points.

use bevy::ecs::system::SystemParam;
use bevy::math::DVec2;
use bevy::prelude::Res;
use bevy_egui::egui::{self, Align2, Color32, LayerId, Painter, Pos2, Rect, Shape, Stroke, vec2};

use crate::game::gui::{Gui, Layout, widgets};
use crate::game::theme::{colour, font, size};
use crate::game::view::View;

#[derive(SystemParam)]
pub(in crate::game) struct Canvas<'w> {
    gui: Res<'w, Gui>,
    layout: Res<'w, Layout>,
    pub view: Res<'w, View>,
}

impl Canvas<'_> {
    /// For what is easier to say in screen coordinates.
    pub fn painter(&self) -> Painter {
        Painter::new(self.gui.context.clone(), LayerId::background(), self.clip())
    }

    /// An open line. It is painted piece by piece, since a mitre at a sharp bend would be a spike.
    pub fn line(&self, places: impl IntoIterator<Item = DVec2>, stroke: impl Into<Stroke>) {
        let stroke = stroke.into();
        let pieces = self.visible_pieces(places).into_iter().flat_map(|(_, [from, to])| {
            let overlap = (to - from).normalized() * stroke.width / 4.0;
            (from != to).then(|| Shape::line_segment([from - overlap, to + overlap], stroke))
        });
        self.painter().extend(pieces);
    }

    pub fn dashed(&self, places: impl IntoIterator<Item = DVec2>, stroke: impl Into<Stroke>) {
        let (stroke, period) = (stroke.into(), size::DASH * 1.8);
        let mut dashes = Vec::new();
        for (before, [from, to]) in self.visible_pieces(places) {
            let (length, along) = (from.distance(to), (to - from).normalized());
            let starts = (0..).map(|nth| nth as f32 * period - before % period);
            for start in starts.take_while(|&start| start < length) {
                let ends = [start.max(0.0), (start + size::DASH).min(length)];
                if ends[0] < ends[1] {
                    dashes.push(Shape::line_segment(ends.map(|end| from + along * end), stroke));
                }
            }
        }
        self.painter().extend(dashes);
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
    pub fn dot(&self, place: DVec2, radius: f32, fill: Color32, stroke: impl Into<Stroke>) {
        self.painter().circle(self.view.on_screen(place), radius, fill, stroke);
    }

    /// Marks the spot where something is wrong.
    pub fn cross(&self, place: DVec2) {
        let (middle, stroke) = (self.view.on_screen(place), (size::LINE, colour::BACKDROP));
        self.dot(place, size::MARK, colour::BLOCKED, stroke);
        for arm in [vec2(0.4, 0.4), vec2(0.4, -0.4)].map(|arm| arm * size::MARK) {
            self.painter().line_segment([middle - arm, middle + arm], stroke);
        }
    }

    /// A few words on a plate, whose middle lies `offset` points from a place. It stays on the stage.
    pub fn label(&self, place: DVec2, offset: egui::Vec2, text: &str, ink: Color32) {
        let (painter, anchor) = (self.painter(), self.view.on_screen(place));
        if self.clip().contains(anchor) {
            let words = painter.layout_no_wrap(text.to_owned(), font::label(), ink);
            let plate = words.size() + vec2(12.0, 4.0);
            let middle = self.layout.stage.shrink2(plate / 2.0).clamp(anchor + offset);
            let plate = Align2::CENTER_CENTER.anchor_size(middle, plate);
            painter.rect_filled(plate, size::CORNER, colour::BACKDROP);
            painter.galley(middle - words.size() / 2.0, words, ink);
        }
    }

    fn clip(&self) -> Rect {
        self.layout.stage.expand(size::LINE)
    }

    /// The parts of a line that are on the stage, each with the length of the line before it. Close
    /// up, the rest could be millions of dashes long.
    fn visible_pieces(&self, places: impl IntoIterator<Item = DVec2>) -> Vec<(f32, [Pos2; 2])> {
        let positions: Vec<Pos2> = places.into_iter().map(|it| self.view.on_screen(it)).collect();
        let (clip, mut before, mut pieces) = (self.clip().expand(size::GRIP), 0.0, Vec::new());
        for (&from, &to) in positions.iter().zip(positions.iter().skip(1)) {
            let length = from.distance(to);
            if let Some(shares) = shares_within(clip, from, to) {
                pieces
                    .push((before + shares[0] * length, shares.map(|share| from.lerp(to, share))));
            }
            before += length;
        }
        pieces
    }
}

/// Where a segment enters and leaves a rectangle, as shares of its length (Liang and Barsky 1984).
fn shares_within(rect: Rect, from: Pos2, to: Pos2) -> Option<[f32; 2]> {
    let (mut enters, mut leaves) = (0.0_f32, 1.0_f32);
    for axis in 0..2 {
        // Infinite if the segment runs across this axis, which comes out right.
        let [a, b] = [rect.min, rect.max].map(|side| (side - from)[axis] / (to - from)[axis]);
        (enters, leaves) = (enters.max(a.min(b)), leaves.min(a.max(b)));
    }
    (enters < leaves).then_some([enters, leaves])
}
