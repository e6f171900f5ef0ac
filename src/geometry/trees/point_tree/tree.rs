//! Building a tree, and its range queries.

use std::ops::Range;

use crate::geometry::trees::splitting::{Item, Side, Splitter};
use crate::geometry::trees::{NodeName, TreeStep};
use crate::geometry::{ConvexRegion, Line, NoTrace, Point, Rect, Trace};

const MOST_IN_A_LEAF: usize = 2;

/// A kd-tree, a quadtree or a BSP tree.
///
/// Points that can say which of them lie in a box, or near a point. Answers are indices in the input.
///
/// ```
/// use wiggle_room::geometry::{NoTrace, Point, PointTree, Rect};
///
/// let points = [(1, 1), (2, 5), (4, 3), (8, 2)].map(|(x, y)| Point::new(x, y));
/// let tree = PointTree::kd(&points, &mut NoTrace);
/// assert_eq!(tree.in_box(Rect::new(Point::new(2, 0), Point::new(4, 4)), &mut NoTrace), [2]);
/// assert_eq!(tree.nearest(Point::new(7, 3), 2, &mut NoTrace), [3, 2]);
/// assert_eq!(tree.within(Point::new(2, 3), 2, &mut NoTrace), [1, 2]);
/// ```
#[doc(alias("kd-tree", "quadtree", "BSP"))]
#[derive(Clone, Debug, Default)]
pub struct PointTree {
    /// Each node's are side by side.
    pub(super) items: Vec<Item>,
    /// The root comes first, and a node's children are side by side. A node's name is its index.
    pub(super) nodes: Vec<Node>,
    /// A node's cell is what its parent's has on or to the left of these. Apart from the nodes, so that
    /// more of those fit a cache.
    sides: Vec<[Option<Side>; 2]>,
    /// Only then do a node's sides say more than its box.
    is_slanted: bool,
}

#[derive(Clone, Debug)]
pub(super) struct Node {
    pub(super) items: Range<u32>,
    pub(super) children: Range<u32>,
    /// Round its points, if it has any.
    bounds: Option<Rect>,
}

impl Node {
    pub(super) fn items(&self) -> Range<usize> {
        self.items.start as usize..self.items.end as usize
    }

    pub(super) fn children(&self) -> Range<usize> {
        self.children.start as usize..self.children.end as usize
    }
}

/// A node, as a picture of its tree needs it.
pub(crate) struct Cell {
    pub corners: Vec<[f64; 2]>,
    pub children: Range<usize>,
}

impl PointTree {
    /// Cuts at the median x and the median y in turn. O(n log n), and O(√n + k) for a box.
    pub fn kd(points: &[Point], trace: &mut impl Trace) -> Self {
        Self::new(points, Splitter::VERTICAL, trace)
    }

    /// Cuts the box round the points into quarters, and those again. O(n · depth), and the grid keeps the
    /// depth within 31.
    pub fn quad(points: &[Point], trace: &mut impl Trace) -> Self {
        let cell = Rect::around(points.iter().copied());
        cell.map(|cell| Self::new(points, Splitter::Quarters(cell), trace)).unwrap_or_default()
    }

    /// Halves the points by a line across the direction in which they spread most. O(n log n).
    pub fn bsp(points: &[Point], trace: &mut impl Trace) -> Self {
        Self::new(points, Splitter::Free, trace)
    }

    /// The points inside a box or on its edges, in no particular order.
    pub fn in_box(&self, range: Rect, trace: &mut impl Trace) -> Vec<usize> {
        let reaches = |side: Line| range.corners().iter().any(|&it| side.side_of(it).is_ge());
        let may_hold = |index: usize| {
            self.nodes[index].bounds.is_some_and(|it| it.meets(range))
                && self.slanted_sides(index).all(reaches)
        };
        self.search(may_hold, |point| range.contains(point), trace)
    }

    /// The points at most `radius` ticks away, in no particular order.
    pub fn within(&self, centre: Point, radius: u32, trace: &mut impl Trace) -> Vec<usize> {
        let limit = i64::from(radius).saturating_pow(2);
        let may_hold =
            |index: usize| self.squared_gap(index, centre).is_some_and(|gap| gap <= limit);
        self.search(may_hold, |point| point.squared_distance(centre) <= limit, trace)
    }

    /// Each node's part of a frame, in the order of their names.
    pub(crate) fn cells(&self, frame: Rect) -> Vec<Cell> {
        let mut regions = vec![ConvexRegion::by_duality(&[], &mut NoTrace); self.nodes.len()];
        let cell = |(index, node): (usize, &Node)| {
            let parent =
                if index == 0 { regions[0].clipped(frame) } else { regions[index].clone() };
            let own = ConvexRegion::left_of(
                self.sides[index].into_iter().flatten().map(Side::line),
                &mut NoTrace,
            );
            let region = parent.intersection(&own, &mut NoTrace);
            regions[node.children()].fill(region.clone());
            Cell { corners: region.corners(), children: node.children() }
        };
        self.nodes.iter().enumerate().map(cell).collect()
    }

    /// The indices in the input of the points at or below a node.
    pub(crate) fn numbers_in(&self, NodeName(node): NodeName) -> impl Iterator<Item = usize> {
        self.items[self.nodes[node as usize].items()].iter().map(|item| item.1)
    }

    pub(super) fn new(points: &[Point], splitter: Splitter, trace: &mut impl Trace) -> Self {
        let (items, is_slanted) =
            (points.iter().copied().zip(0..).collect(), matches!(splitter, Splitter::Free));
        let mut tree = Self { items, is_slanted, ..Self::default() };
        tree.add_node(0..points.len(), [None; 2]);
        tree.cut(0, splitter, trace);
        tree
    }

    fn add_node(&mut self, items: Range<usize>, sides: [Option<Side>; 2]) {
        let bounds = Rect::around(self.items[items.clone()].iter().map(|item| item.0));
        self.nodes.push(Node {
            items: items.start as u32..items.end as u32,
            children: 0..0,
            bounds,
        });
        self.sides.push(sides);
    }

    fn cut(&mut self, index: usize, splitter: Splitter, trace: &mut impl Trace) {
        let (items, bounds) = (self.nodes[index].items(), self.nodes[index].bounds);
        if items.len() <= MOST_IN_A_LEAF || bounds.is_none_or(|it| it.min == it.max) {
            return;
        }
        trace.record(TreeStep::Cut(NodeName(index as u64)).into());
        let parts = splitter.cut(&mut self.items[items.clone()]);
        let children = self.nodes.len()..self.nodes.len() + parts.iter().flatten().count();
        self.nodes[index].children = children.start as u32..children.end as u32;
        let mut start = items.start;
        for part in parts.iter().flatten() {
            self.add_node(start..start + part.count, part.sides);
            start += part.count;
        }
        children
            .zip(parts.iter().flatten())
            .for_each(|(child, part)| self.cut(child, part.splitter, trace));
    }

    /// What is wanted must be convex: a node is taken whole if the corners of its box are wanted.
    fn search(
        &self,
        may_hold: impl Fn(usize) -> bool,
        is_wanted: impl Fn(Point) -> bool,
        trace: &mut impl Trace,
    ) -> Vec<usize> {
        let mut found = Vec::new();
        let mut waiting = Vec::from_iter(0..self.nodes.len().min(1));
        while let Some(index) = waiting.pop() {
            let (node, name) = (&self.nodes[index], NodeName(index as u64));
            if !may_hold(index) {
                trace.record(TreeStep::Skip(name).into());
            } else if node.bounds.iter().flat_map(|it| it.corners()).all(&is_wanted) {
                trace.record(TreeStep::Take(name).into());
                found.extend(self.numbers_in(name));
            } else {
                trace.record(TreeStep::Enter(name).into());
                waiting.extend(node.children().rev());
                for &(point, number) in self.leaf_items(node) {
                    trace.record(verdict(number, is_wanted(point)).into());
                    found.extend(is_wanted(point).then_some(number));
                }
            }
        }
        found
    }

    fn leaf_items(&self, node: &Node) -> &[Item] {
        if node.children.is_empty() { &self.items[node.items()] } else { &[] }
    }

    fn slanted_sides(&self, index: usize) -> impl Iterator<Item = Line> {
        self.is_slanted.then(|| self.sides[index][0]).flatten().map(Side::line).into_iter()
    }

    /// None of the node's points is nearer. `None` if it has none.
    #[inline]
    pub(super) fn squared_gap(&self, index: usize, to: Point) -> Option<i64> {
        let Rect { min, max } = self.nodes[index].bounds?;
        let nearest = Point { x: to.x.max(min.x).min(max.x), y: to.y.max(min.y).min(max.y) };
        let gaps = self.slanted_sides(index).map(|side| side.squared_gap(to));
        Some(gaps.fold(nearest.squared_distance(to), i64::max))
    }
}

pub(super) fn verdict(number: usize, is_wanted: bool) -> TreeStep {
    if is_wanted { TreeStep::Accept(number) } else { TreeStep::Reject(number) }
}
