//! Random input on a coarse grid, where touching, collinear corners and exact fits are common.

use std::ops::Range;

use fastrand::Rng;
use wiggle_room::geometry::{Outline, Point, Rect, Segment};
use wiggle_room::planning::{Obstacle, Planner, Pose, Robot, RobotShape, Room, Shape};

use super::{at, points};

/// The side of a random room, in units.
pub const SIDE: i32 = 10;

/// One of `cells + 1` by `cells + 1` points that lie `spacing` ticks apart.
pub fn grid_point(random: &mut Rng, cells: i32, spacing: i32) -> Point {
    Point::new(random.i32(0..=cells) * spacing, random.i32(0..=cells) * spacing)
}

/// Between such points. Some have no length.
pub fn segments(random: &mut Rng, count: Range<usize>, cells: i32, spacing: i32) -> Vec<Segment> {
    let count = random.usize(count);
    let mut end = || grid_point(random, cells, spacing);
    (0..count).map(|_| Segment::new(end(), end())).collect()
}

/// A ring that may cross itself in any way.
pub fn tangle(random: &mut Rng, cells: i32, spacing: i32) -> Vec<Point> {
    (0..random.usize(3..9)).map(|_| grid_point(random, cells, spacing)).collect()
}

/// A valid outline, often concave, on the grid of `cells` squares from `corner`.
pub fn outline(random: &mut Rng, corner: Point, cells: i32, spacing: i32) -> Vec<Point> {
    loop {
        let place = |_| corner + (grid_point(random, cells, spacing) - Point::ORIGIN);
        let corners: Vec<Point> = (0..7).map(place).collect();
        let corners = &corners[..random.usize(3..=7)];
        if Outline::new(corners).is_ok() {
            return corners.to_vec();
        }
    }
}

/// A point of a room, on the grid of half units.
pub fn place(random: &mut Rng) -> Point {
    grid_point(random, 2 * SIDE, 50_000)
}

/// A few boxes, outlines, walls and frames on whole units. Some reach past the bounds.
pub fn room(random: &mut Rng) -> Room {
    let obstacles: Vec<_> = (0..random.usize(2..8)).map(|_| obstacle(random)).collect();
    Room::new(Rect::new(at(0.0, 0.0), at(SIDE.into(), SIDE.into())), obstacles)
}

pub fn obstacle(random: &mut Rng) -> Obstacle {
    const UNIT: i32 = 100_000;
    let corner = Point::new(random.i32(-1..SIDE) * UNIT, random.i32(-1..SIDE) * UNIT);
    let moved = |x: i32, y: i32| corner + (Point::new(x * UNIT, y * UNIT) - Point::ORIGIN);
    let shape = match random.u8(0..10) {
        0..4 => Shape::Polygon(
            Rect::new(corner, moved(random.i32(1..4), random.i32(1..4))).corners().into(),
        ),
        4..6 => Shape::Polygon(outline(random, corner, 3, UNIT)),
        6..9 => {
            let bends =
                (0..random.usize(1..3)).map(|_| moved(random.i32(-4..5), random.i32(-4..5)));
            Shape::Wall(bends.chain([corner]).collect())
        }
        _ => Shape::Region {
            outer: Rect::new(corner, moved(5, 5)).corners().into(),
            holes: vec![outline(random, corner, 5, UNIT)],
        },
    };
    Obstacle::new(shape).unwrap_or_else(|_| obstacle(random))
}

/// A box that fits some gaps exactly, a hook, or any outline, which need not hold its reference point.
pub fn polygon_robot(random: &mut Rng) -> Robot {
    let shape = match random.u8(0..5) {
        0 | 1 => RobotShape::rectangle(random.u8(1..3).into(), 1.0).unwrap(),
        2 => RobotShape::Polygon(points(&[
            (-0.5, -0.5),
            (1.0, -0.5),
            (1.0, 0.0),
            (0.0, 0.0),
            (0.0, 1.0),
            (-0.5, 1.0),
        ])),
        _ => RobotShape::Polygon(outline(random, at(-0.5, -0.5), 3, 50_000)),
    };
    Robot::new(shape).unwrap()
}

pub fn disc_robot(random: &mut Rng) -> Robot {
    Robot::new(RobotShape::Disc(random.choice([0.005, 0.25, 0.5, 0.5, 1.0]).unwrap())).unwrap()
}

pub fn robot(random: &mut Rng) -> Robot {
    if random.u8(0..3) == 0 { disc_robot(random) } else { polygon_robot(random) }
}

/// A place where the checker says that the robot fits, unless there are hardly any.
pub fn free_place(random: &mut Rng, planner: &Planner, angle: f64) -> Option<Point> {
    let fits = |&place: &Point| planner.checker().check_pose(Pose::new(place, angle)).is_ok();
    (0..100).map(|_| place(random)).find(fits)
}
