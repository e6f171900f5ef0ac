//! The kinds of input that lessons take, and how a drawing becomes each.

use super::{Entry, Form, Input, Shape};
use crate::geometry::{ExactPoint, Hull, NoTrace, Point, Rect, Segment, Subdivision};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum InputKind {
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

impl InputKind {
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
}

/// The second end moves onto the nearer axis through the first.
pub(super) fn along_an_axis(Segment { from, to }: Segment) -> Segment {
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
