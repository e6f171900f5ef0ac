//! A second plane beside the first, such as its dual. Each axis is scaled to fit.

use bevy::math::DVec2;
use bevy_egui::egui::{Align2, Painter, Pos2, Rect, Ui, vec2};

use super::look::Look;
use crate::game::base::{colour, font, size};
use crate::game::ui::widgets;
use crate::lessons::{Figure, Mark};

pub(super) struct Inset {
    painter: Painter,
    field: Rect,
    /// The lower left and the upper right corner of what is fitted.
    seen: [DVec2; 2],
}

/// Returns the point under the pointer.
pub(super) fn show<'a>(ui: &Ui, rect: Rect, marks: &'a [Mark]) -> Option<&'a Mark> {
    let bounded = marks.iter().filter(|mark| !matches!(mark.figure, Figure::Line(_)));
    let mut positions: Vec<DVec2> = bounded.flat_map(|mark| mark.figure.positions()).collect();
    if positions.is_empty() {
        positions.extend(marks.iter().flat_map(|mark| mark.figure.positions()));
    }
    let seen = [DVec2::min, DVec2::max]
        .map(|pick| positions.iter().copied().reduce(pick).unwrap_or_default());
    let inset =
        Inset { painter: ui.painter_at(rect), field: rect.shrink(2.0 * size::LABEL_OFFSET), seen };
    let (painter, axis) = (&inset.painter, (size::THIN_LINE, colour::TRACK));
    painter.rect_filled(rect, size::CORNER, colour::FLOOR);
    painter.hline(rect.x_range(), inset.on_screen(DVec2::ZERO).y, axis);
    painter.vline(inset.on_screen(DVec2::ZERO).x, rect.y_range(), axis);

    marks.iter().for_each(|mark| inset.lines(&mark.figure, Look::of(mark.role)));
    let mut touched = None;
    for mark in marks {
        let Figure::Point(position) = mark.figure else { continue };
        let (middle, look) = (inset.on_screen(position), Look::of(mark.role));
        let is_touched = ui.rect_contains_pointer(Rect::from_pos(middle).expand(size::GRIP));
        touched = touched.or(is_touched.then_some(mark));
        painter.circle_filled(
            middle,
            look.dot,
            if is_touched { colour::TEXT } else { look.colour },
        );
        let beside = middle + vec2(size::SLOT_GAP, 0.0);
        painter.text(beside, Align2::LEFT_BOTTOM, &mark.text, font::label(), colour::TEXT);
    }
    touched
}

impl Inset {
    /// With the same scale on both axes.
    pub fn undistorted(painter: Painter, field: Rect, seen: [DVec2; 2]) -> Self {
        let extent = (seen[1] - seen[0]).max(DVec2::splat(1e-9)).as_vec2();
        let scale = (field.width() / extent.x).min(field.height() / extent.y);
        let field = Rect::from_center_size(field.center(), vec2(extent.x, extent.y) * scale);
        Self { painter, field, seen }
    }

    pub fn dots(&self, figure: &Figure, look: Look) {
        if let Figure::Group(figures) = figure {
            figures.iter().for_each(|figure| self.dots(figure, look));
        } else if figure.is_point() {
            self.painter.circle_filled(
                self.on_screen(figure.positions()[0]),
                look.dot,
                look.colour,
            );
        }
    }

    fn on_screen(&self, position: DVec2) -> Pos2 {
        let [min, max] = self.seen;
        let extent = (max - min).map(|side| if side > 1e-9 { side } else { 1.0 });
        let t = ((position - min.midpoint(max)) / extent).as_vec2();
        self.field.center() + vec2(t.x, -t.y) * self.field.size()
    }

    pub fn lines(&self, figure: &Figure, look: Look) {
        let chain = |positions: &mut dyn Iterator<Item = &DVec2>| {
            let points: Vec<Pos2> = positions.map(|&position| self.on_screen(position)).collect();
            for ends in points.windows(2) {
                self.painter.line_segment([ends[0], ends[1]], (0.7 * look.width, look.colour));
            }
        };
        match figure {
            Figure::Group(figures) => figures.iter().for_each(|figure| self.lines(figure, look)),
            Figure::Line(through) | Figure::HalfPlane(through) => {
                let [from, to] = through.map(|position| self.on_screen(position));
                let along = (to - from).normalized();
                let nearest = from + along * along.dot(self.field.center() - from);
                let ends =
                    [-1.0, 1.0].map(|way| nearest + along * way * self.field.size().length());
                self.painter.line_segment(ends, (0.7 * look.width, look.colour));
            }
            Figure::Region(region) => {
                let corners = region.triangles().iter().flatten();
                widgets::triangles(
                    &self.painter,
                    corners.map(|&it| (self.on_screen(it), look.tint())),
                );
                region.rings.iter().for_each(|ring| chain(&mut ring.iter().chain(ring.first())));
            }
            Figure::Slab(xs) => {
                let clip = self.painter.clip_rect();
                let [left, right] = xs.map(|x| self.on_screen(DVec2::splat(x)).x);
                let slab = clip.with_min_x(left).with_max_x(right).intersect(clip);
                self.painter.rect_filled(slab, 0.0, look.tint());
            }
            Figure::Solid(_) => self.lines(&Figure::border(&figure.positions()), look),
            other => chain(&mut other.positions().iter()),
        }
    }
}
