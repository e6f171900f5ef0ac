//! Random 13-gons, evenly spread over a square.

use std::f64::consts::TAU;

use wiggle_room::geometry::{Point, Rect};
use wiggle_room::planning::{Obstacle, Room, Shape};

use super::at;

/// Most polygons overlap another, and little free space is connected.
pub const DENSE: f64 = 2.5;
/// Many overlap, but a robot gets through.
pub const LOOSE: f64 = 4.0;

pub struct Scatter {
    pub bounds: Rect,
    pub polygons: Vec<Vec<Point>>,
}

impl Scatter {
    /// For each polygon there is a square of the side `spacing`. A polygon is about 2 across.
    pub fn new(count: u32, spacing: f64) -> Self {
        let mut random = fastrand::Rng::with_seed(13);
        let side = spacing * f64::from(count).sqrt();
        let polygon = |_| {
            let (x, y) = (side * random.f64(), side * random.f64());
            let corner = |step| {
                let (angle, reach) = (f64::from(step) * TAU / 13.0, 0.5 + random.f64());
                at([x + reach * angle.cos(), y + reach * angle.sin()])
            };
            (0..13).map(corner).collect()
        };
        let bounds = Rect::new(Point::ORIGIN, at([side, side]));
        Self { bounds, polygons: (0..count).map(polygon).collect() }
    }

    pub fn room(&self) -> Room {
        let obstacle = |corners: &Vec<Point>| Obstacle::new(Shape::Polygon(corners.clone()));
        Room::new(self.bounds, self.polygons.iter().map(|it| obstacle(it).unwrap()))
    }
}
