//! Random input on a coarse grid, so that ties come up by themselves.

use std::f64::consts::TAU;

use fastrand::Rng;
use glam::DVec2;

use super::{Entry, Form, Input, InputKind, Question, Shape};
use crate::geometry::Point;
use crate::lessons::figure::grid_point;

/// The part of the plane that is filled, from the origin.
const FIELD: DVec2 = DVec2::new(14.0, 11.0);
const GRID: f64 = 0.5;

impl Input {
    pub(crate) fn random(input_kind: InputKind, question: Question, random: &mut Rng) -> Self {
        let middle = FIELD / 2.0;
        let aside = DVec2::new(2.0 + 2.0 * random.f64(), 0.5);
        let mut several = |count: usize, shape: fn(&mut Rng) -> Shape| {
            (0..count).map(|_| shape(random)).collect()
        };
        let entries: Vec<Vec<Shape>> = match input_kind {
            InputKind::Points => vec![several(16, |it| Shape::new(Form::Point, [position(it)]))],
            InputKind::RaisedPoints => vec![several(14, |it| Shape {
                height: position(it).y(),
                ..Shape::new(Form::Point, [position(it)])
            })],
            InputKind::Lines => vec![several(6, segment)],
            InputKind::Rows => vec![several(8, segment)],
            InputKind::Rectangles => vec![several(6, segment)],
            InputKind::Faces => patchwork(random).into_iter().map(|face| vec![face]).collect(),
            InputKind::HalfPlanes => vec![several(8, tangent)],
            InputKind::Segments => vec![several(8, segment)],
            InputKind::AxisSegments => vec![several(12, segment)],
            InputKind::Arcs => vec![several(5, arc)],
            InputKind::RedAndBlue => {
                [-aside, aside].map(|by| vec![star(middle + by / 2.0, 7, 4.5, random)]).into()
            }
            InputKind::OneConvex => vec![vec![oval(middle, 24, 5.0, random)]],
            InputKind::TwoConvex => {
                [-aside, aside].map(|by| vec![oval(middle + by, 10, 3.5, random)]).into()
            }
            InputKind::OnePolygon => vec![vec![star(middle, 14, 5.5, random)]],
            InputKind::TwoPolygons => {
                [-aside, aside].map(|by| vec![star(middle + by / 2.0, 7, 4.5, random)]).into()
            }
            InputKind::Summands => {
                vec![vec![star(middle, 7, 4.0, random)], vec![oval(DVec2::ZERO, 4, 1.5, random)]]
            }
            InputKind::Polygons => {
                (0..8).map(|_| vec![oval(middle + offset(random) * 0.6, 5, 2.2, random)]).collect()
            }
        };
        let query = match question {
            Question::None | Question::Order => None,
            Question::Box | Question::Vertical => Some(segment(random)),
            Question::BoxOrPoint if random.bool() => Some(segment(random)),
            Question::PointOrLine if random.bool() => Some(tangent(random)),
            _ => Some(Shape::new(Form::Point, [position(random)])),
        };
        let entries = entries.into_iter().map(Entry::of).collect();
        let mut input = input_kind.digest(&Self { entries, query, reach: None });
        input.fit_query(question);
        input
    }
}

/// Corners at even angles round a centre, each at its own distance.
pub(super) fn round(centre: DVec2, corners: u32, mut radius: impl FnMut(u32) -> f64) -> Vec<Point> {
    let direction = |nth| DVec2::from_angle(TAU * f64::from(nth) / f64::from(corners));
    (0..corners).map(|nth| grid_point(centre + direction(nth) * radius(nth))).collect()
}

fn snapped(position: DVec2) -> Point {
    grid_point((position / GRID).round() * GRID)
}

/// From the middle of the field to anywhere in it.
fn offset(random: &mut Rng) -> DVec2 {
    (DVec2::new(random.f64(), random.f64()) - 0.5) * FIELD
}

fn position(random: &mut Rng) -> Point {
    snapped(FIELD / 2.0 + offset(random))
}

fn segment(random: &mut Rng) -> Shape {
    Shape::new(Form::Line, [position(random), position(random)])
}

fn arc(random: &mut Rng) -> Shape {
    let (centre, radius) = (FIELD / 2.0 + offset(random) * 0.5, 1.5 + 2.0 * random.f64());
    let (first, step) = (TAU * random.f64(), 1.0 + 1.3 * random.f64());
    Shape::new(
        Form::Arc,
        [0.0, 1.0, 2.0].map(|nth| snapped(centre + DVec2::from_angle(first + nth * step) * radius)),
    )
}

/// It has the middle of the field to its left.
fn tangent(random: &mut Rng) -> Shape {
    let outward = DVec2::from_angle(TAU * random.f64());
    let foot = FIELD / 2.0 + outward * (2.0 + 2.5 * random.f64());
    Shape::new(Form::Line, [-2.0, 2.0].map(|along| snapped(foot + outward.perp() * along)))
}

/// Most cells of a jiggled grid of three by two.
fn patchwork(random: &mut Rng) -> Vec<Shape> {
    let cell = FIELD / DVec2::new(3.0, 2.0);
    let knots: [[Point; 3]; 4] = std::array::from_fn(|x| {
        std::array::from_fn(|y| {
            snapped(DVec2::new(x as f64, y as f64) * cell + offset(random) * 0.15)
        })
    });
    let face = |(x, y): (usize, usize)| {
        Shape::new(
            Form::Polygon,
            [knots[x][y], knots[x + 1][y], knots[x + 1][y + 1], knots[x][y + 1]],
        )
    };
    let gap = random.usize(0..6);
    (0..6).filter(|&nth| nth != gap).map(|nth| face((nth / 2, nth % 2))).collect()
}

fn star(centre: DVec2, corners: u32, radius: f64, random: &mut Rng) -> Shape {
    let ring = round(centre, corners, |_| radius * (0.35 + 0.65 * random.f64()));
    Shape::new(
        Form::Polygon,
        ring.into_iter().map(|it| snapped(it.to_units().into())).collect::<Vec<_>>(),
    )
}

/// Convex, so its corners keep off the grid.
fn oval(centre: DVec2, corners: u32, radius: f64, random: &mut Rng) -> Shape {
    let (tilt, width) = (DVec2::from_angle(TAU * random.f64()), 0.7 + 0.3 * random.f64());
    let corner = |nth| {
        let angle = TAU * (f64::from(nth) + 0.5 * random.f64()) / f64::from(corners);
        grid_point(centre + tilt.rotate(DVec2::from_angle(angle) * DVec2::new(1.0, width)) * radius)
    };
    Shape::new(Form::Polygon, (0..corners).map(corner).collect::<Vec<_>>())
}
