//! The hook through which an algorithm reports its steps.

use super::{EmptyCircle, Point, Segment, Site};

/// Receives the steps of an algorithm as it runs. Pass [`NoTrace`] to ignore them at no cost, or a
/// `Vec<Step>` to keep them. Tracing never changes a result.
///
/// ```
/// use wiggle_room::geometry::{Point, Step, convex_hull};
///
/// let mut steps = Vec::new();
/// convex_hull(&[Point::new(0, 0), Point::new(1, 0), Point::new(2, 0)], &mut steps);
/// assert!(steps.contains(&Step::HullPop(Point::new(1, 0))));
/// ```
pub trait Trace {
    /// Whether anything listens. A traced algorithm keeps to one thread, so that its steps have
    /// one order.
    const LISTENS: bool = true;

    /// Called once for each step.
    fn record(&mut self, step: Step);
}

/// Ignores every step.
#[derive(Clone, Copy, Debug, Default)]
pub struct NoTrace;

impl Trace for NoTrace {
    const LISTENS: bool = false;

    #[inline(always)]
    fn record(&mut self, _: Step) {}
}

impl Trace for Vec<Step> {
    fn record(&mut self, step: Step) {
        self.push(step);
    }
}

/// One decision of an algorithm.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Step {
    /// A point joins the chain of a hull.
    HullPush(Point),
    /// A point leaves the chain of a hull, since the chain does not turn left there.
    HullPop(Point),
    /// The sweep line reaches a point, here rounded to the grid.
    SweepTo(Point),
    /// A segment joins the sweep line.
    SweepInsert(Segment),
    /// A segment leaves the sweep line.
    SweepRemove(Segment),
    /// Two neighbours on the sweep line will cross ahead of it, near this point.
    CrossingAhead(Point),
    /// Segments meet at or near this point.
    Meeting(Point),
    /// An edge has the result of a Boolean operation on one side only, so it stays.
    KeepEdge(Segment),
    /// An edge has the result of a Boolean operation on both sides or on neither, so it goes.
    DropEdge(Segment),
    /// An edge of the outline that one shape traces as it slides round another.
    SumEdge(Segment),
    /// A cut between two monotone pieces.
    Diagonal(Segment),
    /// A triangle is cut off, counter-clockwise.
    Triangle([Point; 3]),
    /// An edge that fails the circle test gives way to the other diagonal.
    Flip(Segment, Segment),
    /// A point is tested against a triangle.
    Probe([Point; 3]),
    /// A search has settled a corner, which it reached along this segment.
    Reach(Segment),
    /// A site joins a Voronoi diagram.
    InsertSite(Site),
    /// A Voronoi vertex goes, since the new site enters its circle.
    DropVertex(EmptyCircle),
    /// A Voronoi vertex appears on the border of the new site's cell.
    AddVertex(EmptyCircle),
}
