//! Any-angle shortest paths: A* (Hart, Nilsson and Raphael 1968) on the [`CornerGraph`].

use std::cell::RefCell;

use super::corner_graph::{CornerGraph, Link, Node};
use super::frontier::Frontier;
use super::space::Located;
use super::{ConfigurationSpace, NoWay};
use crate::geometry::{Eye, Point, Segment, Sight, Step, Trace};

impl ConfigurationSpace {
    /// The corners of the shortest way from one point to another, both included.
    ///
    /// The cost follows the part of the space that the search reaches. Between two components
    /// there is no search.
    pub fn shortest_path(
        &self,
        from: Point,
        to: Point,
        trace: &mut impl Trace,
    ) -> Result<Vec<Point>, NoWay> {
        let [start, goal] = self.locate_ends(from, to)?;
        if self.component_of(start) != self.component_of(goal) {
            return Err(NoWay::NoPath);
        }
        let mut labels = LABELS.take();
        let graph = self.corner_graph();
        labels.reset(graph.node_count());
        let search =
            Search { space: self, graph, goal, labels: &mut labels, open: Frontier::new() };
        let corners = search.run(start, trace);
        LABELS.set(labels);
        Ok(straightened([from].into_iter().chain(corners.ok_or(NoWay::NoPath)?).chain([to])))
    }
}

/// The same way, without the points that it passes straight through.
pub(super) fn straightened(points: impl IntoIterator<Item = Point>) -> Vec<Point> {
    let mut path: Vec<Point> = Vec::new();
    for point in points {
        if matches!(path[..], [.., before, last] if Segment::new(before, point).contains(last)) {
            path.pop();
        }
        path.push(point);
    }
    path
}

/// In ticks.
pub(super) fn length_of(path: &[Point]) -> f64 {
    path.windows(2).map(|ends| ends[0].distance(ends[1])).sum()
}

struct Search<'a> {
    space: &'a ConfigurationSpace,
    graph: &'a CornerGraph,
    goal: Located,
    labels: &'a mut Labels,
    open: Frontier<Node>,
}

impl Search<'_> {
    /// The corners between the start and the goal.
    fn run(mut self, start: Located, trace: &mut impl Trace) -> Option<Vec<Point>> {
        let (graph, goal) = (self.graph, self.goal);
        let mut eye = Eye::new(self.space.triangulation());
        if self.leave_start(start, &mut eye) {
            return Some(Vec::new());
        }
        eye.look_round(goal.point, goal.triangle, |sight| {
            if let Sight::Vertex(vertex) = sight {
                graph.nodes_at(vertex).for_each(|node| self.labels.edit(node).sees_goal = true);
            }
        });

        while let Some(node) = self.open.pop() {
            let label = self.labels.get(node);
            if label.is_settled {
                continue;
            }
            self.labels.edit(node).is_settled = true;
            let before = label.previous.map_or(start.point, |previous| graph.point(previous));
            trace.record(Step::Reach(Segment::new(before, graph.point(node))));
            // Here the estimate is the true length, and no other node promises less.
            if label.sees_goal {
                return Some(self.corners_up_to(node));
            }
            for &link in graph.links_from(node, &mut eye) {
                self.reach(link, label.length, Some(node));
            }
        }
        None
    }

    /// Reaches the corners that the start sees. Returns whether it sees the goal.
    fn leave_start(&mut self, start: Located, eye: &mut Eye) -> bool {
        let (graph, goal) = (self.graph, self.goal);
        let round_goal = self.space.triangulation().triangles_at(goal.point, goal.triangle);
        let mut sees_goal = false;
        eye.look_round(start.point, start.triangle, |sight| match sight {
            Sight::Vertex(vertex) => {
                graph.links_to(start.point, vertex).for_each(|link| self.reach(link, 0.0, None));
            }
            Sight::Around(triangle) => sees_goal |= round_goal.contains(&triangle),
            Sight::Triangle(triangle, rays) => {
                sees_goal |=
                    round_goal.contains(&triangle) && rays.contains(goal.point - start.point);
            }
        });
        sees_goal
    }

    fn reach(&mut self, link: Link, length_before: f64, previous: Option<Node>) {
        let length = length_before + link.length;
        let known = self.labels.get(link.to);
        if length < known.length && !known.is_settled {
            *self.labels.edit(link.to) = Label { length, previous, ..known };
            self.open.push(length + self.graph.point(link.to).distance(self.goal.point), link.to);
        }
    }

    fn corners_up_to(&self, last: Node) -> Vec<Point> {
        let nodes = std::iter::successors(Some(last), |&node| self.labels.get(node).previous);
        let mut corners: Vec<Point> = nodes.map(|node| self.graph.point(node)).collect();
        corners.reverse();
        corners
    }
}

thread_local! {
    /// Kept between searches, so that a short one in a large space stays short.
    static LABELS: RefCell<Labels> = RefCell::default();
}

/// What a search knows of a node.
#[derive(Clone, Copy, PartialEq)]
struct Label {
    /// Of the best way from the start so far, in ticks.
    length: f64,
    previous: Option<Node>,
    is_settled: bool,
    sees_goal: bool,
}

impl Label {
    const BLANK: Self =
        Self { length: f64::INFINITY, previous: None, is_settled: false, sees_goal: false };
}

#[derive(Default)]
struct Labels {
    labels: Vec<Label>,
    edited: Vec<Node>,
}

impl Labels {
    fn reset(&mut self, node_count: usize) {
        self.edited.drain(..).for_each(|node| self.labels[node.index()] = Label::BLANK);
        self.labels.resize(node_count.max(self.labels.len()), Label::BLANK);
    }

    fn get(&self, node: Node) -> Label {
        self.labels[node.index()]
    }

    fn edit(&mut self, node: Node) -> &mut Label {
        if self.get(node) == Label::BLANK {
            self.edited.push(node);
        }
        &mut self.labels[node.index()]
    }
}
