//! The kinds of input that lessons take, and how a drawing or a level becomes each.

use super::{Entry, Form, Input, Shape};
use crate::geometry::{ExactPoint, Hull, NoTrace, Point, Rect, Segment, Subdivision, ring};
use crate::level::Level;
use crate::planning::{Obstacle, RobotShape};

/// Their arrangement is quadratic.
const MOST_LINES: usize = 24;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Diet {
    Points,
    /// Points with a z.
    RaisedPoints,
    HalfPlanes,
    /// Endless, each through two points.
    Lines,
    /// Horizontal segments.
    Rows,
    Rectangles,
    /// Polygons that do not overlap.
    Faces,
    Segments,
    AxisSegments,
    RedAndBlue,
    Arcs,
    OneConvex,
    TwoConvex,
    OnePolygon,
    TwoPolygons,
    /// Two polygons, of which the second is a robot round the origin.
    Summands,
    Polygons,
}

impl Diet {
    pub fn is_points(self) -> bool {
        matches!(self, Self::Points | Self::RaisedPoints)
    }

    /// What the mouse adds.
    pub fn advice(self) -> &'static str {
        match self {
            Self::Points => "Click to add a point.",
            Self::RaisedPoints => "Click to add a point. Shift and the wheel raise one.",
            Self::Lines => "Drag over the plane to add a line.",
            Self::Rectangles => "Drag out a box.",
            Self::HalfPlanes => "Drag over the plane to add a line. It keeps its left.",
            Self::Segments | Self::AxisSegments | Self::Rows => {
                "Drag over the plane to add a segment."
            }
            Self::RedAndBlue => "Drag over the plane to add a segment: blue with Shift.",
            Self::Arcs => "Drag over the plane to add an arc.",
            _ => "Click to add a corner, or drag out a box.",
        }
    }

    /// The nearest input that a lesson takes. In the window a corner may be dragged anywhere.
    pub fn digest(self, input: &Input) -> Input {
        let mut input = input.clone();
        for entry in &mut input.entries {
            let segments = || entry.shapes.iter().flat_map(Shape::segments);
            entry.shapes = match self {
                Self::Rows => segments().map(flattened).map(Shape::from).collect(),
                Self::Rectangles => entry.shapes.iter().filter_map(box_round).collect(),
                Self::HalfPlanes | Self::Lines => {
                    segments().filter(|it| it.from != it.to).map(Shape::from).collect()
                }
                Self::AxisSegments => segments().map(along_an_axis).map(Shape::from).collect(),
                Self::OneConvex | Self::TwoConvex => {
                    let corners: Vec<Point> =
                        entry.shapes.iter().flat_map(Shape::corners).collect();
                    let hull = Shape::new(Form::Polygon, Hull::around(&corners).corners());
                    (!corners.is_empty()).then_some(hull).into_iter().collect()
                }
                _ => continue,
            };
        }
        input
    }

    /// Faces that the mouse has pushed into each other, cut along all their edges.
    pub fn untangle(self, input: &Input) -> Option<Input> {
        let edges = input.uncrossed_segments().ok().filter(|_| self == Self::Faces)?;
        let face = |rings: Vec<Vec<ExactPoint>>| {
            let on_grid =
                |ring: Vec<ExactPoint>| ring.into_iter().map(ExactPoint::rounded).collect();
            let rings: Vec<Vec<Point>> = rings.into_iter().map(on_grid).collect();
            Entry::of([Shape::polygon(rings.iter().map(Vec::as_slice))])
        };
        let entries = Subdivision::new(&edges, &mut NoTrace).bounded_faces().map(face).collect();
        Some(Input { entries, ..input.clone() })
    }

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

        let room = level.room();
        let floor =
            || room.overlay().select(|cover| cover.clip > 0 && cover.subject == 0, &mut NoTrace);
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
                vec![floor().polygons().iter().map(|it| Shape::polygon(it.rings())).collect()]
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

/// The second end moves onto the nearer axis through the first.
fn along_an_axis(Segment { from, to }: Segment) -> Segment {
    let is_wide = Segment::new(from, to).bounds().is_wider_than_tall();
    Segment::new(
        from,
        if is_wide { Point::new(to.x(), from.y()) } else { Point::new(from.x(), to.y()) },
    )
}

fn flattened(Segment { from, to }: Segment) -> Segment {
    Segment::new(from, Point::new(to.x(), from.y()))
}

fn box_round(shape: &Shape) -> Option<Shape> {
    Rect::around(shape.corners()).map(|bounds| Shape::new(Form::Polygon, bounds.corners()))
}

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
