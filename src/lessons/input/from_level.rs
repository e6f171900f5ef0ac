//! What a level has of each kind of input.

use super::kind::along_an_axis;
use super::{Entry, Form, Input, InputKind, Shape};
use crate::geometry::{Point, Rect, Segment, ring};
use crate::level::Level;
use crate::planning::{Obstacle, RobotShape};

/// Their arrangement is quadratic.
const MOST_LINES: usize = 24;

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
        let solids = || shapes.iter().filter(|shape| shape.form == Form::Polygon).cloned();
        let robot = level
            .robots
            .first()
            .map(|mission| (outline_of(mission.robot.shape()), mission.trip.start));
        let robot_at_start =
            robot.iter().map(|(outline, start)| Shape::new(Form::Polygon, start.carry(outline)));
        let start = robot.as_ref().map_or(level.bounds.centre(), |(_, start)| start.position);

        let entries: Vec<Vec<Shape>> = match self {
            Self::Points => vec![
                shapes
                    .iter()
                    .flat_map(Shape::corners)
                    .map(|it| Shape::new(Form::Point, [it]))
                    .collect(),
            ],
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
            Self::Segments | Self::Arcs | Self::Rectangles => vec![shapes.clone()],
            Self::Lines => {
                let edges = shapes.iter().flat_map(Shape::segments);
                vec![edges.take(MOST_LINES).map(Shape::from).collect()]
            }
            Self::Rows => {
                let spans = shapes.iter().filter_map(|it| Rect::around(it.corners()));
                vec![spans.map(|it| Segment::new(it.min(), it.max()).into()).collect()]
            }
            Self::Faces => {
                let united = Entry::of(solids()).area().unwrap_or_default();
                united.polygons().iter().map(|it| vec![Shape::polygon(it.rings())]).collect()
            }
            Self::AxisSegments => {
                let edges = shapes.iter().flat_map(Shape::segments);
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
            Self::OneConvex => vec![solids().collect()],
            Self::TwoConvex => vec![solids().collect(), robot_at_start.collect()],
            Self::OnePolygon if shapes.len() < level.obstacles.len() => vec![solids().collect()],
            Self::OnePolygon => {
                let floor = level.room().floor();
                vec![floor.polygons().iter().map(|it| Shape::polygon(it.rings())).collect()]
            }
            Self::TwoPolygons => vec![solids().collect(), robot_at_start.collect()],
            Self::Summands => {
                let mirrored = |(outline, _): &(Vec<Point>, _)| {
                    outline.iter().map(|&it| -it).collect::<Vec<_>>()
                };
                vec![
                    solids().collect(),
                    robot.iter().map(|it| Shape::new(Form::Polygon, mirrored(it))).collect(),
                ]
            }
            Self::Polygons => solids().map(|shape| vec![shape]).collect(),
        };
        let query = Some(Shape::new(Form::Point, [start]));
        Input { entries: entries.into_iter().map(Entry::of).collect(), query, reach: None }
    }
}
