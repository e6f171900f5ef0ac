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
        if self.look_from_goal(start, &mut expansion) {
            return Some(Vec::new());
        }
        self.leave_start(start, &mut expansion);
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

    /// Marks the nodes from which a path can end. Returns whether it sees the start.
    fn look_from_goal(&mut self, start: Located, expansion: &mut TriangularExpansion) -> bool {
        let (graph, goal) = (self.graph, self.goal.point);
        let round_start = self.space.triangulation().triangles_at(start.point, start.triangle);
        let mut sees_start = false;
        look_round(self.goal, self.passable, expansion, |visible| match visible {
            _ if sees_start => {}
            Visible::Vertex(vertex) => {
                let mut is_tangent = false;
                graph.links_to(goal, vertex).for_each(|link| {
                    self.labels.edit(link.to.reversed()).sees_goal = true;
                    is_tangent = true;
                });
                // A landmark's path ends with a tangent, unless it is straight.
                if let Some(landmarks) = self.landmarks
                    && (is_tangent || landmarks.has_one_at(vertex))
                    && let Some(corner) = graph.corner_seen(goal, vertex)
                {
                    let length = graph.position(corner).distance(goal);
                    self.goal_distances.reach_from(landmarks.distances(corner), length);
                }
            }
            Visible::Around(triangle) => sees_start = round_start.contains(&triangle),
            Visible::Triangle(triangle, rays) => {
                sees_start = round_start.contains(&triangle) && rays.contains(start.point - goal);
            }
        });
        sees_start
    }

    fn leave_start(&mut self, start: Located, expansion: &mut TriangularExpansion) {
        let (graph, from) = (self.graph, start.point);
        look_round(start, self.passable, expansion, |visible| {
            let Visible::Vertex(vertex) = visible else { return };
            graph.links_to(from, vertex).for_each(|link| {
                self.reach(link, Path { length: from.distance(link.end), from, last: None });
            });
        });
    }

    fn reach(&mut self, Link { to, end }: Link, way: Path) {
        let known = self.labels.get(to).way;
        if way.length > known.length || self.is_beaten_the_other_way_round(to, way) {
            return;
        }
        // A path can neither end nor go on from there.
        let is_blind = |it: &Landmarks| it.is_blind(to, end - way.from);
        if !self.labels.get(to).sees_goal && self.landmarks.is_some_and(is_blind) {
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
