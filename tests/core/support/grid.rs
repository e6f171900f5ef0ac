//! Strategies for input on a coarse grid, where touching, collinear corners and exact fits are common.

use std::ops::Range;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use wiggle_room::geometry::{Outline, Point, Rect, Segment};
use wiggle_room::planning::{Obstacle, Planner, Pose, Robot, RobotShape, Room, Shape};

use super::curves::moved;
use super::{at, points};

/// The side of a room, in units.
const SIDE: i32 = 10;
const UNIT: i32 = 100_000;

/// One of `cells + 1` by `cells + 1` points that lie `spacing` ticks apart.
pub fn point(cells: i32, spacing: i32) -> impl Strategy<Value = Point> + Clone {
    [0..=cells, 0..=cells].prop_map(move |[x, y]| Point::new(x * spacing, y * spacing))
}

/// Between such points. Some have no length.
pub fn segments(
    count: Range<usize>,
    cells: i32,
    spacing: i32,
) -> impl Strategy<Value = Vec<Segment>> + Clone {
    let end = point(cells, spacing);
    vec((end.clone(), end).prop_map(|(from, to)| Segment::new(from, to)), count)
}

/// A ring that may cross itself in any way.
pub fn tangle(cells: i32, spacing: i32) -> impl Strategy<Value = Vec<Point>> + Clone {
    vec(point(cells, spacing), 3..9)
}

/// A valid outline, often concave, on the grid of `cells` squares from the origin.
pub fn outline(cells: i32, spacing: i32) -> impl Strategy<Value = Vec<Point>> + Clone {
    vec(point(cells, spacing), 3..=7).prop_filter("no outline", |it| Outline::new(it).is_ok())
}

/// A point of a room, on the grid of half units.
pub fn position() -> impl Strategy<Value = Point> + Clone {
    point(2 * SIDE, UNIT / 2)
}

/// The first position, in a fixed order from a given one, where the checker says that the robot fits.
pub fn free_position(planner: &Planner, angle: f64, first: Point) -> Option<Point> {
    let side = 2 * SIDE + 1;
    let first = 2 * (first.x() + side * first.y()) / UNIT;
    let nth = |nth: i32| (first + 97 * nth) % (side * side);
    let mut positions =
        (0..100).map(nth).map(|it| Point::new(it % side * UNIT / 2, it / side * UNIT / 2));
    positions.find(|&it| planner.checker().check_pose(Pose::new(it, angle)).is_ok())
}

/// A few boxes, outlines, walls and frames on whole units. Some reach past the bounds.
pub fn room() -> impl Strategy<Value = Room> + Clone {
    let bounds = Rect::new(at(0.0, 0.0), at(SIDE.into(), SIDE.into()));
    vec(obstacle(), 2..8).prop_map(move |obstacles| Room::new(bounds, obstacles))
}

pub fn obstacle() -> BoxedStrategy<Obstacle> {
    let units = |range: Range<i32>| {
        [range.clone(), range].prop_map(|[x, y]| Point::new(x * UNIT, y * UNIT))
    };
    let block = |far| Vec::from(Rect::new(Point::ORIGIN, far).corners());
    let shape = prop_oneof![
        4 => units(1..4).prop_map(block).prop_map(Shape::Polygon),
        2 => outline(3, UNIT).prop_map(Shape::Polygon),
        3 => vec(units(-4..5), 1..3).prop_map(|bends| Shape::Wall([bends, vec![Point::ORIGIN]].concat())),
        1 => outline(5, UNIT).prop_map(move |hole| Shape::Region { outer: block(at(5.0, 5.0)), holes: vec![hole] }),
    ];
    let placed = |(shape, by): (Shape, Point)| {
        Obstacle::new(shape).ok()?.translated(by - Point::ORIGIN).ok()
    };
    (shape, units(-1..SIDE)).prop_filter_map("no obstacle", placed).boxed()
}

/// A box that fits some gaps exactly, a hook, or any outline, which need not hold its reference point.
pub fn polygon_robot() -> BoxedStrategy<Robot> {
    let hook = points(&[(-0.5, -0.5), (1., -0.5), (1., 0.), (0., 0.), (0., 1.), (-0.5, 1.)]);
    let shape = prop_oneof![
        2 => (1..3_u8).prop_map(|width| RobotShape::rectangle(width.into(), 1.0).unwrap()),
        1 => Just(RobotShape::Polygon(hook)),
        2 => outline(3, UNIT / 2).prop_map(|it| RobotShape::Polygon(moved(&it, at(-0.5, -0.5)))),
    ];
    shape.prop_map(|shape| Robot::new(shape).unwrap()).boxed()
}

pub fn disc_robot() -> BoxedStrategy<Robot> {
    let radius = select(vec![0.005, 0.25, 0.5, 0.5, 1.0]);
    radius.prop_map(|radius| Robot::new(RobotShape::Disc(radius)).unwrap()).boxed()
}

pub fn robot() -> BoxedStrategy<Robot> {
    prop_oneof![2 => polygon_robot(), 1 => disc_robot()].boxed()
}
