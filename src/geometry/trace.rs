//! The hook through which an algorithm reports its steps.

use std::cmp::Ordering;

use super::{
    ArrangementStep, DiagramStep, EmptyCircle, LocationStep, PairStep, Point, Segment, Site,
    SolidStep, TreeStep,
};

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

/// One decision of an algorithm. Which steps an algorithm takes, and in what order, is no promise: a
/// later version may come to the same result by others.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Step {
    /// A point joins the chain of a hull.
    HullPush(Point),
    /// A point leaves the chain of a hull, since the chain does not turn left there.
    HullPop(Point),
    /// The way that three points turn is tested.
    Turn([Point; 3]),
    /// A line that may touch a hull from outside, or bridge two.
    Tangent(Segment),
    /// The results for two runs of the input, in the order that the algorithm gives it, are merged.
    #[non_exhaustive]
    Merge {
        /// Where the first run starts.
        start: usize,
        /// Where the second starts.
        middle: usize,
        /// Just past the second.
        end: usize,
    },
    /// An edge of a coarse hull gives way to two, by a corner between its ends.
    Refine(Segment, Point),
    /// Of a level of a hull's hierarchy, the corner that lies farthest to one side.
    #[non_exhaustive]
    Extreme {
        /// The level has the corners whose indices are multiples of this.
        stride: usize,
        /// The farthest of them.
        corner: Point,
    },
    /// What is left of a lower and of an upper chain, each from its first corner to its last.
    Chains([Segment; 2]),
    /// The slopes of an edge of each are compared.
    Compare([Segment; 2]),
    /// A line joins an envelope.
    EnvelopePush(Segment),
    /// A line leaves an envelope, since others hide it.
    EnvelopePop(Segment),
    /// A walk along two envelopes enters a slab.
    #[non_exhaustive]
    Slab {
        /// Its left and its right x in units, which may be infinite.
        between: [f64; 2],
        /// The line that each envelope has there.
        lines: [Option<Segment>; 2],
    },
    /// In that slab the floor is not above the ceiling from one x to the other.
    Open([f64; 2]),
    /// An edge is tested against the ray to the right of a point.
    #[non_exhaustive]
    Ray {
        /// The edge.
        edge: Segment,
        /// Whether it crosses the ray, or holds the point.
        crosses: bool,
    },
    /// An arc gives a piece that never turns back in x. Pieces are the curves of the sweep that follows.
    #[non_exhaustive]
    ArcPiece {
        /// The arc's index in the input.
        arc: usize,
        /// The piece's left and right end, rounded to the grid.
        ends: [Point; 2],
        /// `Greater` on the upper half of its circle, `Less` on the lower, and `Equal` if it is straight.
        half: Ordering,
    },
    /// The sweep line reaches a point, here rounded to the grid.
    SweepTo(Point),
    /// A curve joins the sweep line. Curves are named by their indices in the input.
    #[non_exhaustive]
    SweepInsert {
        /// The one that joins.
        curve: usize,
        /// The one that it comes just above.
        above: Option<usize>,
    },
    /// A curve leaves the sweep line.
    SweepRemove(usize),
    /// Two neighbours on the sweep line will meet ahead of it.
    #[non_exhaustive]
    CrossingAhead {
        /// Where, rounded to the grid.
        near: Point,
        /// The lower and the upper curve.
        pair: [usize; 2],
    },
    /// The meeting of this curve with its upper neighbour leaves the queue.
    ForgetCrossing(usize),
    /// Curves meet at or near this point.
    Meeting(Point),
    /// A horizontal segment joins the sweep line.
    RowStarts(Segment),
    /// It leaves.
    RowEnds(Segment),
    /// A vertical segment asks for the horizontal ones between its ends.
    RangeQuery(Segment),
    /// An edge of a subdivision is finished, or walked along. It is rounded to the grid.
    Edge(Segment),
    /// The edges just walked along are a cycle of a face.
    #[non_exhaustive]
    Cycle {
        /// 0 is the unbounded face.
        face: usize,
        /// Whether they are its outer border, and not a hole in it.
        is_outer: bool,
    },
    /// Below and above the next edge of a Boolean operation, whether each operand covers the gap.
    Gaps([[bool; 2]; 2]),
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
    /// A step of a Voronoi diagram of points, or of a Delaunay triangulation.
    Diagram(DiagramStep),
    /// A step of a point locator.
    Location(LocationStep),
    /// A step of an arrangement of lines.
    Arrangement(ArrangementStep),
    /// A step of a search tree.
    Tree(TreeStep),
    /// A step of a hull in space.
    Solid(SolidStep),
    /// A step of a search for the nearest or farthest pair.
    Pair(PairStep),
}

impl From<ArrangementStep> for Step {
    fn from(step: ArrangementStep) -> Self {
        Self::Arrangement(step)
    }
}

impl From<DiagramStep> for Step {
    fn from(step: DiagramStep) -> Self {
        Self::Diagram(step)
    }
}

impl From<LocationStep> for Step {
    fn from(step: LocationStep) -> Self {
        Self::Location(step)
    }
}

impl From<PairStep> for Step {
    fn from(step: PairStep) -> Self {
        Self::Pair(step)
    }
}

impl From<SolidStep> for Step {
    fn from(step: SolidStep) -> Self {
        Self::Solid(step)
    }
}

impl From<TreeStep> for Step {
    fn from(step: TreeStep) -> Self {
        Self::Tree(step)
    }
}
