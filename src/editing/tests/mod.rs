mod analysis;
mod art;
mod edits;

mod properties;

use glam::DVec2;

use super::refusal::point;
use super::*;
use crate::geometry::{Point, Rect};
use crate::level::Draft;
use crate::planning::{RobotShape, Shape};

fn at(x: f64, y: f64) -> Point {
    Point::from_units(x, y).unwrap()
}

fn points(positions: &[(f64, f64)]) -> Vec<Point> {
    positions.iter().map(|&(x, y)| at(x, y)).collect()
}

fn rectangle(from: (f64, f64), to: (f64, f64)) -> Vec<Point> {
    Rect::new(at(from.0, from.1), at(to.0, to.1)).corners().into()
}

/// A room of 20 by 12 with these obstacles, all selected.
fn room(shapes: impl IntoIterator<Item = Shape>) -> Work {
    let mut work = Document::default().work();
    shapes.into_iter().for_each(|shape| work.add_obstacle(shape).unwrap());
    work.selection = work.draft.items().collect();
    work
}

/// A wall across the middle with a door of 2, and a disc of 1 across that has to go through.
fn doorway() -> Work {
    let walls = [[(10.0, 0.0), (10.0, 5.0)], [(10.0, 7.0), (10.0, 12.0)]];
    let mut work = room(walls.map(|ends| Shape::Wall(points(&ends))));
    work.add_robot(RobotShape::Disc(0.5), at(3.0, 2.0), at(17.0, 2.0)).unwrap();
    work
}

fn shapes(work: &Work) -> Vec<Shape> {
    work.draft.obstacles.iter().map(|obstacle| obstacle.shape().clone()).collect()
}
