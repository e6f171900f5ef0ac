//! Paints the marks of a recording on the plane.

use std::f64::consts::FRAC_PI_4;

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{Rect, Stroke, vec2};

use super::lesson_state::LessonState;
use super::look::Look;
use super::player::Player;
use super::schedule::LabSystems;
use crate::game::base::{ScopedState, Screen, colour, font, size};
use crate::game::draw::Canvas;
use crate::game::ui::Layout;
use crate::lessons::{Display, Figure, Mark};

pub(super) fn plugin(app: &mut App) {
    app.add_to_screen::<Pointed>(Screen::Lesson);
    app.add_systems(EguiPrimaryContextPass, paint.in_set(LabSystems::Paint));
}

/// The figure of the entry under the pointer, in this frame.
#[derive(Component, Default)]
pub(super) struct Pointed(pub Option<Figure>);

fn paint(
    (player, state): (Res<Player>, Res<LessonState>),
    mut pointed: Single<&mut Pointed>,
    canvas: Canvas,
    layout: Res<Layout>,
) {
    let corners = [layout.stage.left_bottom(), layout.stage.right_top()];
    let pen = Pen { canvas: &canvas, seen: corners.map(|corner| canvas.view.in_world(corner)) };
    let on = |displays: &'static [Display]| {
        player
            .layers()
            .iter()
            .filter(|layer| displays.contains(&layer.display))
            .flat_map(|layer| &layer.marks)
    };
    state.room.iter().for_each(|room| room.paint(&canvas));
    let marks: Vec<&Mark> = on(&[Display::Plane, Display::Both]).chain(player.passing()).collect();
    // Points lie above all lines.
    for are_points in [false, true] {
        marks.iter().for_each(|mark| pen.parts(&mark.figure, Look::of(mark.role), are_points));
    }
    let mut taken = Vec::new();
    on(&[Display::Plane])
        .filter(|mark| !mark.text.is_empty())
        .for_each(|mark| pen.label(mark, &mut taken));
    pointed.0.take().iter().for_each(|figure| pen.figure(figure, Look::POINTED));
}

struct Pen<'a, 'w> {
    canvas: &'a Canvas<'w>,
    /// The lower left and the upper right corner of the stage.
    seen: [DVec2; 2],
}

impl Pen<'_, '_> {
    /// Only its points, or only all else.
    fn parts(&self, figure: &Figure, look: Look, are_points: bool) {
        match figure {
            Figure::Group(parts) => {
                parts.iter().for_each(|part| self.parts(part, look, are_points))
            }
            _ if figure.is_point() == are_points => self.figure(figure, look),
            _ => {}
        }
    }

    fn figure(&self, figure: &Figure, look: Look) {
        let (canvas, [min, max]) = (self.canvas, self.seen);
        let tint = look.tint();
        match figure {
            Figure::Point(position) => {
                canvas.dot(*position, look.dot, look.colour, (size::LINE, colour::FLOOR))
            }
            Figure::Path(positions) => self.line(positions.iter().copied(), look),
            Figure::Arrow([from, to]) => {
                let back = (from - to).normalize_or_zero() * canvas.view.units(size::ARROW_HEAD);
                let tip = to + back * 0.4;
                self.line([*from, tip], look);
                self.line(
                    [tip + back + back.perp() * 0.45, tip, tip + back - back.perp() * 0.45],
                    look,
                );
            }
            Figure::Line(through) => self.line(self.across(*through), look),
            Figure::HalfPlane(through) => {
                let [from, to] = self.across(*through);
                let side =
                    (to - from).normalize_or_zero().perp() * canvas.view.units(size::ARROW_HEAD);
                canvas.fill_convex(&[from, to, to + side, from + side], tint);
                self.line([from, to], look);
            }
            Figure::Slab(xs) => {
                let [left, right] = xs.map(|x| x.clamp(min.x - 1.0, max.x + 1.0));
                let corners =
                    [(left, min.y), (left, max.y), (right, max.y), (right, min.y)].map(DVec2::from);
                canvas.fill_convex(&corners, tint);
                corners.chunks(2).for_each(|side| self.line(side.iter().copied(), look));
            }
            Figure::Region(region) => {
                canvas.fill(region.triangles().iter().copied(), tint);
                region
                    .rings
                    .iter()
                    .for_each(|ring| self.line(ring.iter().chain(ring.first()).copied(), look));
            }
            Figure::Solid(_) => match figure.positions()[..] {
                [only] => self.figure(&Figure::Point(only), look),
                ref corners => {
                    canvas.fill_convex(corners, tint.gamma_multiply(0.5));
                    self.line(corners.iter().chain(corners.first()).copied(), look);
                }
            },
            Figure::Group(figures) => figures.iter().for_each(|figure| self.figure(figure, look)),
        }
    }

    fn line(&self, positions: impl IntoIterator<Item = DVec2>, look: Look) {
        let stroke = Stroke::new(look.width, look.colour);
        if look.is_dashed {
            self.canvas.dashed(positions, stroke)
        } else {
            self.canvas.line(positions, stroke)
        }
    }

    /// As much of an endless line as could be on the stage.
    fn across(&self, [from, to]: [DVec2; 2]) -> [DVec2; 2] {
        let ([min, max], along) = (self.seen, (to - from).normalize_or_zero());
        let nearest = from + along * along.dot(min.midpoint(max) - from);
        [-0.5, 0.5].map(|t| nearest + along * t * min.distance(max))
    }

    /// Beside a point on the side away from the middle, before the start of a line, or within a region.
    /// It moves round its point to keep off the labels before it.
    fn label(&self, mark: &Mark, taken: &mut Vec<Rect>) {
        let (positions, middle) = (mark.figure.positions(), self.seen[0].midpoint(self.seen[1]));
        let (anchor, away) = match (&mark.figure, &positions[..]) {
            (_, []) => return,
            (Figure::Point(position), _) => (*position, (position - middle).normalize_or(DVec2::Y)),
            (Figure::Region(_) | Figure::Group(_), _) => {
                (positions.iter().sum::<DVec2>() / positions.len() as f64, DVec2::ZERO)
            }
            (_, [first, next, ..]) => {
                (first.lerp(*next, 0.12), (next - first).normalize_or_zero().perp() * -1.0)
            }
            (_, [only]) => (*only, DVec2::Y),
        };
        let (painter, anchor) = (self.canvas.painter(), self.canvas.view.on_screen(anchor));
        let colour = Look::of(mark.role).colour.lerp_to_gamma(colour::TEXT, 0.6);
        let words = painter.layout_no_wrap(mark.text.clone(), font::button(), colour);
        let turned = |eighths: i8| {
            let way = DVec2::from_angle(f64::from(eighths) * FRAC_PI_4).rotate(away).as_vec2();
            Rect::from_center_size(anchor + vec2(way.x, -way.y) * size::LABEL_OFFSET, words.size())
        };
        let is_free = |rect: &Rect| {
            !taken.iter().any(|other| other.shrink2(vec2(0.0, size::DOT)).intersects(*rect))
        };
        let rect =
            [0, 1, -1, 2, -2, 3, -3, 4].map(turned).into_iter().find(is_free).unwrap_or(turned(0));
        taken.push(rect);
        painter.galley(rect.min, words, colour);
    }
}
