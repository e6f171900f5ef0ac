//! A robot's shape, ready to be drawn.

use std::f64::consts::TAU;
use std::sync::Arc;

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::egui::{self, Color32, Painter, Stroke};

use crate::game::base::{point_at, size};
use crate::game::draw::{Graphic, Similarity};
use crate::game::ui::View;
use crate::geometry::{
    NoTrace, Point, PolygonSet, convex_hull, convex_pieces, nearest_between, position_of, ring,
};
use crate::level::Piece;
use crate::look::Face;
use crate::planning::{Pose, Robot, RobotShape};

pub(super) fn plugin(app: &mut App) {
    app.add_observer(update_footprint);
}

const DISC_SIDES: usize = 48;

/// In world units, round the reference point. Cheap to clone.
#[derive(Component, Clone, Deref)]
pub(crate) struct Footprint(Arc<Parts>);

pub(crate) struct Parts {
    pub outline: Vec<DVec2>,
    /// Convex, and counter-clockwise.
    pub pieces: Vec<Vec<DVec2>>,
    pub face: Face,
    /// The middle of each side and its outward normal, from the one farthest from the reference point.
    pub extremities: Vec<(DVec2, DVec2)>,
}

impl Footprint {
    pub fn of(shape: &RobotShape) -> Self {
        let positions =
            |corners: &[Point]| corners.iter().copied().map(position_of).collect::<Vec<_>>();
        let (outline, pieces) = match shape {
            RobotShape::Disc(radius) => {
                let corner = |nth| DVec2::from_angle(TAU * nth as f64 / DISC_SIDES as f64) * radius;
                let outline: Vec<DVec2> = (0..DISC_SIDES).map(corner).collect();
                (outline.clone(), vec![outline])
            }
            RobotShape::Polygon(corners) => {
                let pieces = convex_pieces(&PolygonSet::inside(corners));
                (
                    positions(corners),
                    pieces.iter().map(|piece| positions(piece.corners())).collect(),
                )
            }
        };
        Self(Arc::new(Parts {
            extremities: extremities(&outline),
            outline,
            pieces,
            face: Face::of(shape),
        }))
    }

    pub fn of_piece(piece: &Piece) -> Self {
        Self::of(&RobotShape::Polygon(piece.corners_at(Pose::default())))
    }

    /// An arrowhead at one end, in the shape's own frame.
    pub fn draw_facing(
        &self,
        graphic: &mut Graphic,
        view: &View,
        scale: f64,
        colour: Color32,
        edge: Color32,
    ) {
        let Some(&(end, outward)) = self.extremities.first() else { return };
        let unit = view.units(size::MARK).min(0.6 * self.face.radius);
        let (tip, side) = (end - outward * unit, outward.perp() * unit);
        let corners = [tip, tip - outward * 1.6 * unit + side, tip - outward * 1.6 * unit - side];
        graphic.line(corners.iter().chain(&corners[..1]).map(|it| it * scale), (size::RING, edge));
        graphic.fill(corners.map(|it| it * scale), colour);
    }

    pub fn hull(&self) -> Vec<DVec2> {
        let corners: Vec<Point> = self.outline.iter().copied().map(point_at).collect();
        convex_hull(&corners, &mut NoTrace).into_iter().map(position_of).collect()
    }

    /// The outline, closed.
    pub fn border(&self, transform: Similarity) -> impl Iterator<Item = DVec2> {
        self.outline.iter().chain(self.outline.first()).map(move |&corner| transform.apply(corner))
    }

    /// The outline, closed, with each side moved inward by some units.
    pub fn inset(&self, transform: Similarity, depth: f64) -> impl Iterator<Item = DVec2> {
        let corner = |nth: usize| self.outline[nth % self.outline.len()];
        let sides = 0..self.outline.len();
        let winding = sides.map(|nth| corner(nth).perp_dot(corner(nth + 1))).sum::<f64>().signum();
        let inward =
            move |nth| (corner(nth + 1) - corner(nth)).normalize_or_zero().perp() * winding;
        let depth = depth.min(self.face.radius / 2.0);
        (0..=self.outline.len()).map(move |nth| {
            let (before, after) = (inward(nth), inward(nth + 1));
            let mitre = (before + after) / (1.0 + before.dot(after)).max(0.25);
            transform.apply(corner(nth + 1) + mitre * depth)
        })
    }

    /// How far a place is from the shape. Within it, 0.
    pub fn gap(&self, transform: Similarity, position: DVec2) -> f64 {
        let corners: Vec<Point> = self.border(transform).map(point_at).collect();
        if ring::winding_number(&corners, point_at(position)) != Some(0) {
            return 0.0;
        }
        let sides = self.border(transform).zip(self.border(transform).skip(1));
        let gaps = sides.map(|(from, to)| nearest_between(from, to, position).distance(position));
        gaps.fold(f64::INFINITY, f64::min)
    }

    /// The middle of the upper side of the box round it, for a label.
    pub fn top(&self, transform: Similarity) -> DVec2 {
        let [min, max] = extent(|| self.border(transform));
        DVec2::new(min.x.midpoint(max.x), max.y)
    }

    /// The points to a unit at which it just fits into so many points.
    pub fn scale_to_fit(&self, room: DVec2) -> f64 {
        let [min, max] = extent(|| self.outline.iter().copied());
        (room / (max - min)).min_element()
    }

    /// Its outline on a panel.
    pub fn paint_icon(&self, painter: &Painter, middle: egui::Pos2, scale: f64, colour: Color32) {
        let [min, max] = extent(|| self.outline.iter().copied());
        let position = |corner: &DVec2| {
            let offset = ((corner - min.midpoint(max)) * scale).as_vec2();
            middle + egui::vec2(offset.x, -offset.y)
        };
        let outline = self.outline.iter().map(position).collect();
        painter.add(egui::Shape::closed_line(outline, (size::LINE, colour)));
    }

    /// The robot where it is not: pale and dashed, with a dot for its reference point.
    pub fn draw_ghost(&self, graphic: &mut Graphic, transform: Similarity, colour: Color32) {
        graphic.fill(self.border(transform), colour.gamma_multiply(0.22));
        graphic.dashed(self.border(transform), (size::RING, colour));
        graphic.dot(transform.position, size::DOT, colour, Stroke::NONE);
    }
}

/// The lower left and upper right corners of the box round some places.
fn extent<I: Iterator<Item = DVec2>>(positions: impl Fn() -> I) -> [DVec2; 2] {
    [DVec2::min, DVec2::max].map(|pick| positions().reduce(pick).unwrap_or_default())
}

fn update_footprint(
    inserted: On<Insert, Robot>,
    robots: Query<&Robot>,
    mut commands: Commands,
) -> Result {
    let shape = robots.get(inserted.entity)?.shape();
    commands.entity(inserted.entity).insert(Footprint::of(shape));
    Ok(())
}

fn extremities(outline: &[DVec2]) -> Vec<(DVec2, DVec2)> {
    let sides = || outline.iter().copied().zip(outline.iter().copied().cycle().skip(1));
    let winding = sides().map(|(from, to)| from.perp_dot(to)).sum::<f64>().signum();
    let middle = |(from, to): (DVec2, DVec2)| {
        (from.midpoint(to), (from - to).normalize_or_zero().perp() * winding)
    };
    let mut middles: Vec<_> = sides().map(middle).collect();
    // Rounded, so that of two ends that are alike, the upper or right one always comes first.
    middles.sort_by_key(|(it, _)| [it.length(), it.y, it.x].map(|it| -(it * 1e3).round() as i64));
    middles
}
