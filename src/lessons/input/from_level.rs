//! What a level has of each kind of input.

use super::kind::along_an_axis;
use super::{Entry, Form, Input, InputKind, Shape};
use crate::geometry::{
    Hull, NoTrace, Point, PolygonSet, Rect, Segment, minkowski_sum, overlay_for_sum, ring,
    union_all,
};
use crate::level::Level;
use crate::planning::{Obstacle, Pose, RobotShape};

/// Their arrangement is quadratic.
const MOST_LINES: usize = 24;
/// With fewer corners than this, the robots' starts and goals are points too.
const FEW_POINTS: usize = 8;
/// As a share of the room's diagonal.
const WALL_WIDTH: f64 = 0.006;

fn shape_of(obstacle: &Obstacle) -> Shape {
    match obstacle.is_wall() {
        true => Shape::new(Form::Line, obstacle.shape().corners().collect::<Vec<_>>()),
        false => Shape::polygon(obstacle.rings()),
    }
}

/// A disc has few sides here, so that its steps can be followed.
fn outline_of(robot: &RobotShape) -> Vec<Point> {
    match robot {
        RobotShape::Disc(radius) => super::random::round(glam::DVec2::ZERO, 12, |_| *radius),
        RobotShape::Polygon(corners) => corners.clone(),
    }
}

/// What the robot's reference point must stay out of.
fn grown(obstacle: &Shape, mirrored_robot: &PolygonSet) -> Vec<Shape> {
    let sums = match obstacle.filled() {
        Some(area) => vec![minkowski_sum(&area, mirrored_robot, &mut NoTrace)],
        None => Vec::from_iter(obstacle.segments().into_iter().map(|Segment { from, to }| {
            let overlay = overlay_for_sum(&[vec![&[from, to]]], mirrored_robot, &mut NoTrace);
            overlay.map(|it| it.subject(&mut NoTrace))
        })),
    };
    polygons_of(&union_all(sums.into_iter().flatten(), &mut NoTrace)).collect()
}

/// For lessons on polygons, a thin wall is given a little width.
fn thickened(obstacle: &Shape, room: Rect) -> Vec<Shape> {
    let half = (room.min().distance(room.max()) * WALL_WIDTH / 2.0).ceil() as i32;
    let pen = Rect::new(Point::new(-half, -half), Point::new(half, half)).corners();
    match (obstacle.form, Shape::new(Form::Polygon, pen).filled()) {
        (Form::Line, Some(pen)) => grown(obstacle, &pen),
        _ => vec![obstacle.clone()],
    }
}

fn united(shapes: impl IntoIterator<Item = Shape>) -> PolygonSet {
    Entry::of(shapes).area().unwrap_or_default()
}

fn polygons_of(area: &PolygonSet) -> impl Iterator<Item = Shape> {
    area.polygons().iter().map(|it| Shape::polygon(it.rings()))
}

impl InputKind {
    /// What a level has of this kind. `most` limits the obstacles' corners.
    pub fn extract(self, level: &Level, most: usize) -> Input {
        let within = |corners: &mut usize, obstacle: &&Obstacle| {
            *corners += obstacle.shape().corners().count();
            Some((*corners <= most).then(|| shape_of(obstacle)))
        };
        let mut by_size: Vec<&Obstacle> = level.obstacles.iter().collect();
        by_size.sort_by_key(|obstacle| obstacle.shape().corners().count());
        let mut shapes: Vec<Shape> = by_size.iter().scan(0, within).flatten().collect();
        shapes.reverse();
        let solids = || shapes.iter().flat_map(|shape| thickened(shape, level.bounds));
        let robot = level.robots.first().map(|it| (outline_of(it.robot.shape()), it.trip));
        let start = robot.as_ref().map_or(level.bounds.centre(), |(_, trip)| trip.start.position);
        let goal = robot.as_ref().map_or(start, |(_, trip)| trip.goal);
        let mirrored_robot = robot.as_ref().map(|(outline, trip)| {
            let turned = Pose::new(Point::ORIGIN, trip.start.angle).carry(outline);
            Shape::new(Form::Polygon, Vec::from_iter(turned.into_iter().map(|it| -it)))
        });
        let bounds = Shape::new(Form::Polygon, level.bounds.corners());
        let floor = || united([bounds.clone()]).difference(&united(solids()), &mut NoTrace);
        let grown_walls = || -> Vec<Vec<Shape>> {
            let Some(robot) = mirrored_robot.as_ref().and_then(Shape::filled) else {
                return solids().map(|it| vec![it]).collect();
            };
            let sides = bounds.segments().into_iter().map(Shape::from);
            shapes.iter().cloned().chain(sides).map(|it| grown(&it, &robot)).collect()
        };
        let most_in_the_way = solids().min_by_key(|shape| {
            let middle = Rect::new(start, goal).centre();
            shape.corners().map(|it| it.squared_distance(middle)).min()
        });

        let entries: Vec<Vec<Shape>> = match self {
            Self::Points => {
                let mut points: Vec<Point> = shapes.iter().flat_map(Shape::corners).collect();
                if points.len() < FEW_POINTS {
                    let trips = level.robots.iter().map(|it| it.trip);
                    points.extend(trips.flat_map(|trip| [trip.start.position, trip.goal]));
                }
                vec![points.into_iter().map(|it| Shape::new(Form::Point, [it])).collect()]
            }
            // Each obstacle is a floor of its own.
            Self::RaisedPoints => {
                let storey = (level.bounds.max().y() - level.bounds.min().y()) / 8;
                let lift = |(shape, nth): (&Shape, i32)| {
                    let height = nth % 6 * storey;
                    shape
                        .corners()
                        .map(|it| Shape { height, ..Shape::new(Form::Point, [it]) })
                        .collect()
                };
                shapes.iter().zip(0..).map(lift).collect()
            }
            Self::Segments => vec![[shapes.clone(), vec![bounds.clone()]].concat()],
            Self::Arcs | Self::Rectangles => vec![shapes.clone()],
            Self::Lines => {
                let edges = shapes.iter().flat_map(Shape::segments);
                vec![edges.take(MOST_LINES).map(Shape::from).collect()]
            }
            Self::Rows => {
                let spans =
                    shapes.iter().chain([&bounds]).filter_map(|it| Rect::around(it.corners()));
                vec![spans.map(|it| Segment::new(it.min(), it.max()).into()).collect()]
            }
            Self::Faces => [floor(), united(solids())]
                .iter()
                .flat_map(polygons_of)
                .map(|it| vec![it])
                .collect(),
            Self::AxisSegments => {
                let edges = shapes.iter().chain([&bounds]).flat_map(Shape::segments);
                vec![edges.filter(|&edge| edge == along_an_axis(edge)).map(Shape::from).collect()]
            }
            // What the start can see of the room if every edge were endless.
            Self::HalfPlanes => {
                let edges = shapes
                    .iter()
                    .flat_map(Shape::segments)
                    .chain(ring::edges(&level.bounds.corners()).collect::<Vec<_>>());
                let facing = |edge: Segment| {
                    if edge.side_of(start).is_ge() { edge } else { edge.reversed() }
                };
                vec![edges.map(facing).map(Shape::from).collect()]
            }
            Self::RedAndBlue => {
                let trips = level
                    .robots
                    .iter()
                    .map(|it| Segment::new(it.trip.start.position, it.trip.goal));
                vec![shapes.clone(), trips.map(Shape::from).collect()]
            }
            Self::OneConvex => vec![most_in_the_way.into_iter().collect()],
            // Would the robot hit it on a straight slide to its goal?
            Self::TwoConvex => {
                let swept = robot.iter().map(|(outline, trip)| {
                    let ends =
                        [start, goal].map(|it| Pose::new(it, trip.start.angle).carry(outline));
                    Shape::new(Form::Polygon, Hull::around(&ends.concat()).corners())
                });
                vec![most_in_the_way.into_iter().collect(), swept.collect()]
            }
            Self::OnePolygon if shapes.len() < level.obstacles.len() => vec![solids().collect()],
            Self::OnePolygon => vec![polygons_of(&floor()).collect()],
            // Their difference is the free space.
            Self::TwoPolygons => {
                vec![vec![bounds.clone()], polygons_of(&united(grown_walls().concat())).collect()]
            }
            Self::Summands => vec![solids().collect(), mirrored_robot.into_iter().collect()],
            Self::Polygons => grown_walls(),
        };
        let query = Some(Shape::new(Form::Point, [start]));
        Input { entries: entries.into_iter().map(Entry::of).collect(), query, reach: None }
    }
}
