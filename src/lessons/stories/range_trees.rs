//! The trees that take inserts and deletes, and the area of rectangles.

use super::dynamic::{Dynamic, solve, tell};
use super::{Method, rectangles};
use crate::geometry::{
    Point, PrioritySearchTree, RangeTree, Rect, Row, Segment, SegmentTree, Trace, TracedNode,
};
use crate::lessons::figure::Figure;
use crate::lessons::input::{InputKind, Question};

pub(super) const METHODS: &[Method] = &[
    Method::new("range-tree", InputKind::Points, solve::<RangeTree<2>>, tell::<RangeTree<2>>)
        .asking(Question::Box),
    Method::new(
        "priority-search-tree",
        InputKind::Points,
        solve::<PrioritySearchTree>,
        tell::<PrioritySearchTree>,
    )
    .asking(Question::Box),
    Method::new("segment-tree", InputKind::Rows, solve::<SegmentTree>, tell::<SegmentTree>)
        .asking(Question::Vertical),
    Method::new("rectangle-area", InputKind::Rectangles, rectangles::solve, rectangles::tell),
];

impl Dynamic for RangeTree<2> {
    const REASONS: [&'static str; 3] = [
        "The x of this node's points reach beyond the range, so the search goes down.",
        "The x of this node's points all miss the range.",
        "The x of this node's points all lie in the range. Its own tree on y does the rest.",
    ];

    fn of(items: &[Segment]) -> Self {
        Self::new(items.iter().map(|item| coordinates(item.from)))
    }

    fn put_in(&mut self, item: Segment, number: usize, trace: &mut impl Trace) {
        self.insert(coordinates(item.from), number, trace);
    }

    fn take_out(&mut self, item: Segment, number: usize, trace: &mut impl Trace) {
        self.remove(coordinates(item.from), number, trace);
    }

    fn ask(&self, range: Rect, trace: &mut impl Trace) -> Vec<usize> {
        self.in_box(coordinates(range.min()), coordinates(range.max()), trace)
    }

    fn shape(&self) -> Vec<TracedNode> {
        self.traced_nodes()
    }
}

impl Dynamic for PrioritySearchTree {
    const REASONS: [&'static str; 3] = [
        "This node reaches into the range of x, and its point, the highest left there, is high enough.",
        "This node lies beside the range, or has no point left that is high enough.",
        "",
    ];

    fn of(items: &[Segment]) -> Self {
        Self::new(items.iter().map(|item| item.from))
    }

    fn put_in(&mut self, item: Segment, number: usize, trace: &mut impl Trace) {
        self.insert(item.from, number, trace);
    }

    fn take_out(&mut self, item: Segment, number: usize, trace: &mut impl Trace) {
        self.remove(item.from, number, trace);
    }

    fn ask(&self, range: Rect, trace: &mut impl Trace) -> Vec<usize> {
        self.above(range.min().x()..=range.max().x(), range.min().y(), trace)
    }

    fn shape(&self) -> Vec<TracedNode> {
        self.traced_nodes()
    }

    fn range_figure(range: Rect) -> Figure {
        Figure::rect(Rect::new(range.min(), Point::new(range.max().x(), Point::LIMIT)))
    }
}

impl Dynamic for SegmentTree {
    const ARE_ROWS: bool = true;
    const REASONS: [&'static str; 3] = [
        "The query's x lies in this node's stretch, so it passes under or over all that the node keeps.",
        "",
        "",
    ];

    fn of(items: &[Segment]) -> Self {
        Self::new(items.iter().copied().map(row))
    }

    fn put_in(&mut self, item: Segment, number: usize, trace: &mut impl Trace) {
        self.insert(row(item), number, trace);
    }

    fn take_out(&mut self, item: Segment, number: usize, trace: &mut impl Trace) {
        self.remove(row(item), number, trace);
    }

    fn ask(&self, range: Rect, trace: &mut impl Trace) -> Vec<usize> {
        self.stab(range.min().x(), range.min().y()..=range.max().y(), trace)
    }

    fn shape(&self) -> Vec<TracedNode> {
        self.traced_nodes()
    }
}

fn coordinates(point: Point) -> [i32; 2] {
    [point.x(), point.y()]
}

fn row(Segment { from, to }: Segment) -> Row {
    Row::new([from.x(), to.x()], from.y())
}
