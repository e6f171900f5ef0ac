//! What the diagrams of points report.

use crate::geometry::{Point, Segment};

/// A step of a Voronoi diagram of points, or of a Delaunay triangulation.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum DiagramStep {
    /// The sweep line reaches a site, which gets an arc on the beach line.
    #[non_exhaustive]
    ArcStarts {
        /// The new site.
        site: Point,
        /// The site of the arc that it splits, or on the first vertical line the one below it.
        behind: Option<Point>,
        /// The site of the arc below that one. A site may have many arcs, and this tells them apart.
        below: Option<Point>,
    },
    /// The middle one of three arcs, named from the bottom, will vanish at the right of their circle.
    CircleAhead([Point; 3]),
    /// The three arcs are no longer neighbours, so their circle leaves the queue.
    FalseAlarm([Point; 3]),
    /// The middle arc vanishes, and leaves a vertex at the centre of the circle.
    ArcEnds([Point; 3]),
    /// The cells of so many sites each are found next.
    Order(usize),
    /// The cell with this index among those of the last order is shared out among its neighbours.
    Share(usize),
    /// A point joins a triangulation.
    Insert(Point),
    /// The search for it goes on in a triangle of the history. Triangles are numbered as they are added.
    Descend(usize),
    /// A triangle is added. A corner that is `None` lies far out, beyond an edge of the hull.
    Add([Option<Point>; 3]),
    /// The triangle with this number goes.
    Remove(usize),
    /// The new point is tested against the circle of the triangle across an edge.
    #[non_exhaustive]
    Test {
        /// The number of that triangle.
        triangle: usize,
        /// The edge, unless it leads far out.
        edge: Option<Segment>,
        /// Whether it fails, so that the edge is flipped.
        flips: bool,
    },
}
