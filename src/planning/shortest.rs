//! Any-angle shortest paths: A* (Hart, Nilsson and Raphael 1968) on the [`CornerGraph`].
//!
//! Of equally long ways it takes the one through the least corners. So the answer depends on free space
//! alone, and not on its triangles or on whether there are [`Landmarks`].

use std::cell::RefCell;

use super::corner_graph::{CornerGraph, Link, Node};
use super::frontier::Frontier;
use super::labels::{Label, Labels, Way};
use super::landmarks::{Bearings, Landmarks};
use super::space::Located;
use super::{ConfigurationSpace, NoWay};
use crate::geometry::{Eye, Point, Segment, Sight, Step, Trace};
use crate::planning::path::straightened;

/// A way is ruled out only if it is longer than this times another, so that rounding hides no tie.
pub(super) const TIE: f64 = 1.0 + 1e-12;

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
        labels.reset(self.corner_graph().node_count());
        let corners = Search::new(self, goal, &mut labels).run(start, trace);
        self.note_search(labels.edited.len());
        LABELS.set(labels);
        Ok(straightened([from].into_iter().chain(corners.ok_or(NoWay::NoPath)?).chain([to])))
    }
}

struct Search<'a> {
    space: &'a ConfigurationSpace,
    graph: &'a CornerGraph,
    landmarks: Option<&'a Landmarks>,
    goal: Located,
    goal_bearings: Bearings,
    labels: &'a mut Labels,
    open: Frontier<Node>,
    /// The best way to the goal so far.
    best: Way,
}

impl<'a> Search<'a> {
    fn new(space: &'a ConfigurationSpace, goal: Located, labels: &'a mut Labels) -> Self {
        Self {
            space,
            graph: space.corner_graph(),
            landmarks: space.landmarks(),
            goal,
            goal_bearings: Bearings::UNKNOWN,
            labels,
            open: Frontier::new(),
            best: Way::NONE,
        }
    }

    /// The corners between the start and the goal.
    fn run(mut self, start: Located, trace: &mut impl Trace) -> Option<Vec<Point>> {
        let (graph, goal) = (self.graph, self.goal.point);
        let mut eye = Eye::new(self.space.triangulation());
        self.look_from_goal(&mut eye);
        if self.leave_start(start, &mut eye) {
            return Some(Vec::new());
        }
        while let Some((estimate, node)) = self.open.pop_with_cost()
            && estimate <= self.best.length * TIE
        {
            let Label { way, is_settled: false, sees_goal } = self.labels.get(node) else {
                continue;
            };
            if self.is_beaten_the_other_way_round(node, way) {
                continue;
            }
            self.labels.edit(node).is_settled = true;
            let here = graph.point(node);
            trace.record(Step::Reach(Segment::new(way.from, here)));
            let on_to =
                |end| Way { length: way.length + here.distance(end), from: here, last: Some(node) };
            if sees_goal {
                self.best = self.best.or_if_better(on_to(goal));
                continue;
            }
            let is_taut = |link: &&Link| node.is_taut(here - way.from, link.end - here);
            for &link in graph.links_from(node, &mut eye).iter().take_while(is_taut) {
                self.reach(link, on_to(link.end));
            }
        }
        self.best.last.map(|last| self.corners_up_to(last))
    }

    fn look_from_goal(&mut self, eye: &mut Eye) {
        let (graph, Located { point: goal, triangle }) = (self.graph, self.goal);
        eye.look_round(goal, triangle, |sight| {
            let Sight::Vertex(vertex) = sight else { return };
            for link in graph.links_to(goal, vertex) {
                self.labels.edit(link.to.reversed()).sees_goal = true;
            }
            if let Some(landmarks) = self.landmarks
                && let Some(corner) = graph.corner_seen(goal, vertex)
            {
                let stretch = graph.place(corner).distance(goal);
                self.goal_bearings.reach_from(landmarks.bearings(corner), stretch);
            }
        });
    }

    /// Reaches the corners that the start sees. Returns whether it sees the goal.
    fn leave_start(&mut self, start: Located, eye: &mut Eye) -> bool {
        let (graph, goal, from) = (self.graph, self.goal, start.point);
        let round_goal = self.space.triangulation().triangles_at(goal.point, goal.triangle);
        let mut sees_goal = false;
        eye.look_round(from, start.triangle, |sight| match sight {
            Sight::Vertex(vertex) => graph.links_to(from, vertex).for_each(|link| {
                self.reach(link, Way { length: from.distance(link.end), from, last: None });
            }),
            Sight::Around(triangle) => sees_goal |= round_goal.contains(&triangle),
            Sight::Triangle(triangle, rays) => {
                sees_goal |= round_goal.contains(&triangle) && rays.contains(goal.point - from);
            }
        });
        sees_goal
    }

    fn reach(&mut self, Link { to, end }: Link, way: Way) {
        let known = self.labels.get(to).way;
        if way.length > known.length || self.is_beaten_the_other_way_round(to, way) {
            return;
        }
        let label = self.labels.edit(to);
        label.way = known.or_if_better(way);
        if way.length < known.length {
            // The landmarks' bounds are rounded, so a node may have been settled a little too soon.
            label.is_settled = false;
            let by_landmarks =
                self.landmarks.map(|it| it.at_least(to.corner(), &self.goal_bearings));
            let rest = end.distance(self.goal.point).max(by_landmarks.unwrap_or(0.0));
            self.open.push(way.length + rest, to);
        }
    }

    /// This stops two ways round an obstacle where they meet.
    fn is_beaten_the_other_way_round(&self, node: Node, way: Way) -> bool {
        way.length > TIE * self.labels.get(node.reversed()).way.length
    }

    fn corners_up_to(&self, last: Node) -> Vec<Point> {
        let nodes = std::iter::successors(Some(last), |&node| self.labels.get(node).way.last);
        let mut corners: Vec<Point> = nodes.map(|node| self.graph.point(node)).collect();
        corners.reverse();
        corners
    }
}

thread_local! {
    /// Kept between searches, so that a short one in a large space stays short.
    static LABELS: RefCell<Labels> = RefCell::default();
}
