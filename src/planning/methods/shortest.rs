//! Any-angle shortest paths: A* (Hart, Nilsson and Raphael 1968) on the [`VisibilityGraph`].
//!
//! Of equally long ways it takes the one through the least corners. So the answer depends on free space
//! alone, and not on its triangles or on whether there are [`Landmarks`].

use std::cell::RefCell;

use crate::geometry::{Point, Segment, Step, Trace, TriangularExpansion, Visible};
use crate::planning::dead_ends::Passable;
use crate::planning::frontier::Frontier;
use crate::planning::labels::{Label, Labels, Path};
use crate::planning::landmarks::{LandmarkDistances, Landmarks};
use crate::planning::path::straightened;
use crate::planning::slide::ShortestSlide;
use crate::planning::space::Located;
use crate::planning::visibility_graph::{Link, Node, TIE, VisibilityGraph};
use crate::planning::{ConfigurationSpace, NoWay, Planner};

pub(super) fn slide(
    planner: &Planner,
    angle: f64,
    from: Point,
    to: Point,
) -> Result<Vec<Point>, NoWay> {
    ShortestSlide { angle, ends: [from, to] }.plan(planner)
}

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
        labels.reset(self.visibility_graph().node_count());
        let corners = Search::new(self, [start, goal], &mut labels).run(start, trace);
        self.note_search(labels.edited.len());
        LABELS.set(labels);
        Ok(straightened([from].into_iter().chain(corners.ok_or(NoWay::NoPath)?).chain([to])))
    }
}

struct Search<'a> {
    space: &'a ConfigurationSpace,
    graph: &'a VisibilityGraph,
    landmarks: Option<&'a Landmarks>,
    passable: Option<Passable<'a>>,
    goal: Located,
    goal_distances: LandmarkDistances,
    labels: &'a mut Labels,
    open: Frontier<Node>,
    /// The best way to the goal so far.
    best: Path,
}

impl<'a> Search<'a> {
    fn new(
        space: &'a ConfigurationSpace,
        [start, goal]: [Located; 2],
        labels: &'a mut Labels,
    ) -> Self {
        Self {
            space,
            graph: space.visibility_graph(),
            landmarks: space.landmarks(),
            passable: space
                .landmarks()
                .map(|it| it.dead_ends.between([start.triangle, goal.triangle])),
            goal,
            goal_distances: LandmarkDistances::UNKNOWN,
            labels,
            open: Frontier::new(),
            best: Path::NONE,
        }
    }

    /// The corners between the start and the goal.
    fn run(mut self, start: Located, trace: &mut impl Trace) -> Option<Vec<Point>> {
        let (graph, goal) = (self.graph, self.goal.point);
        let mut expansion = TriangularExpansion::new(self.space.triangulation());
        self.look_from_goal(&mut expansion);
        if self.leave_start(start, &mut expansion) {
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
            let on_to = |end| Path {
                length: way.length + here.distance(end),
                from: here,
                last: Some(node),
            };
            if sees_goal {
                self.best = self.best.or_if_better(on_to(goal));
                continue;
            }
            let is_taut = |link: &&Link| node.is_taut(here - way.from, link.end - here);
            for &link in graph.links_from(node, &mut expansion).iter().take_while(is_taut) {
                if self.passable.is_none_or(|it| it.has_corner(link.to.corner())) {
                    self.reach(link, on_to(link.end));
                }
            }
        }
        self.best.last.map(|last| self.corners_up_to(last))
    }

    fn look_from_goal(&mut self, expansion: &mut TriangularExpansion) {
        let (graph, goal) = (self.graph, self.goal.point);
        look_round(self.goal, self.passable, expansion, |visible| {
            let Visible::Vertex(vertex) = visible else { return };
            for link in graph.links_to(goal, vertex) {
                self.labels.edit(link.to.reversed()).sees_goal = true;
            }
            if let Some(landmarks) = self.landmarks
                && let Some(corner) = graph.corner_seen(goal, vertex)
            {
                let length = graph.position(corner).distance(goal);
                self.goal_distances.reach_from(landmarks.distances(corner), length);
            }
        });
    }

    /// Reaches the corners that the start sees. Returns whether it sees the goal.
    fn leave_start(&mut self, start: Located, expansion: &mut TriangularExpansion) -> bool {
        let (graph, goal, from) = (self.graph, self.goal, start.point);
        let round_goal = self.space.triangulation().triangles_at(goal.point, goal.triangle);
        let mut sees_goal = false;
        look_round(start, self.passable, expansion, |visible| match visible {
            // Once the goal is in sight, no corner matters.
            _ if sees_goal => {}
            Visible::Vertex(vertex) => graph.links_to(from, vertex).for_each(|link| {
                self.reach(link, Path { length: from.distance(link.end), from, last: None });
            }),
            Visible::Around(triangle) => sees_goal |= round_goal.contains(&triangle),
            Visible::Triangle(triangle, rays) => {
                sees_goal |= round_goal.contains(&triangle) && rays.contains(goal.point - from);
            }
        });
        sees_goal
    }

    fn reach(&mut self, Link { to, end }: Link, way: Path) {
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
                self.landmarks.map(|it| it.at_least(to.corner(), &self.goal_distances));
            let rest = end.distance(self.goal.point).max(by_landmarks.unwrap_or(0.0));
            self.open.push(way.length + rest, to);
        }
    }

    /// This stops two ways round an obstacle where they meet.
    fn is_beaten_the_other_way_round(&self, node: Node, way: Path) -> bool {
        way.length > TIE * self.labels.get(node.reversed()).way.length
    }

    fn corners_up_to(&self, last: Node) -> Vec<Point> {
        let nodes = std::iter::successors(Some(last), |&node| self.labels.get(node).way.last);
        let mut corners: Vec<Point> = nodes.map(|node| self.graph.point(node)).collect();
        corners.reverse();
        corners
    }
}

fn look_round(
    Located { point, triangle }: Located,
    passable: Option<Passable>,
    expansion: &mut TriangularExpansion,
    see: impl FnMut(Visible),
) {
    match passable {
        Some(passable) => expansion.look_round_by(point, triangle, |it| passable.beyond(it), see),
        None => expansion.look_round(point, triangle, see),
    }
}

thread_local! {
    /// Kept between searches, so that a short one in a large space stays short.
    static LABELS: RefCell<Labels> = RefCell::default();
}
