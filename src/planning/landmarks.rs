//! The ALT heuristic: lower bounds for A* from landmark distances (Goldberg and Harrelson 2005).
//!
//! If one position is farther from a landmark than another by some length, the way between them is at least
//! that long. That is the triangle inequality. It costs an expansion from every node and
//! a whole search from each landmark, so only a large batch of queries pays for it.

use std::array;
use std::f64::consts::TAU;
use std::sync::atomic::{AtomicUsize, Ordering};

use glam::DVec2;

use super::dead_ends::DeadEnds;
use super::frontier::Frontier;
use super::visibility_graph::{Link, Node, ReflexId, TIE, VisibilityGraph};
use crate::geometry::{
    Point, TriangularExpansion, Triangulation, Vector, VertexId, Visible, parallel,
};

/// In each component.
const LANDMARKS: usize = 16;
/// In an open hall every corner sees every other. Past so many visible pairs, the memory is not worth it.
const MOST_VISIBLE: usize = 16_000_000;

/// The length of the shortest way from each landmark to a position, in ticks.
#[derive(Clone, Copy, Debug)]
pub(super) struct LandmarkDistances([f32; LANDMARKS]);

impl LandmarkDistances {
    pub(super) const UNKNOWN: Self = Self([f32::INFINITY; LANDMARKS]);

    /// Takes in the ways that end with a straight stretch from another position.
    pub(super) fn reach_from(&mut self, other: &Self, stretch: f64) {
        self.0 = array::from_fn(|nth| lesser(self.0[nth], other.0[nth] + stretch as f32));
    }

    fn greatest_difference(&self, other: &Self) -> f32 {
        let gaps: [f32; LANDMARKS] = array::from_fn(|nth| (self.0[nth] - other.0[nth]).abs());
        // In two steps, so that the first is done on whole vectors.
        let quarter = |nth| gaps[nth..].iter().step_by(4).copied().fold(0.0, greater);
        array::from_fn::<_, 4, _>(quarter).into_iter().fold(0.0, greater)
    }
}

/// Unlike `f32::min`, a single instruction.
fn lesser(a: f32, b: f32) -> f32 {
    if b < a { b } else { a }
}

fn greater(a: f32, b: f32) -> f32 {
    if b > a { b } else { a }
}

#[derive(Debug)]
pub(super) struct Landmarks {
    /// Of each corner.
    distances: Vec<LandmarkDistances>,
    /// What rounding to `f32` can add to a difference, beside a fraction of the difference itself.
    slack: f64,
    /// For each vertex of the triangulation.
    is_landmark: Vec<bool>,
    /// For each node, the direction of its most sharply bent link, if it has any.
    sharpest: Vec<Option<Vector>>,
    /// They spare the landmarks, whose paths to a goal must stay in sight.
    pub dead_ends: DeadEnds,
}

/// What the tangents from a node reach.
struct View<'a> {
    links: &'a [Link],
    corners: Box<[ReflexId]>,
}

impl Landmarks {
    /// Building costs about as much as settling each node so many times.
    pub(super) const COST: usize = 2 * LANDMARKS;

    /// `None` if it would take too much memory.
    pub(super) fn new(graph: &VisibilityGraph, mesh: &Triangulation) -> Option<Self> {
        let nodes: Vec<Node> = graph.corners().flat_map(ReflexId::nodes).collect();
        let views = expand(&nodes, graph, mesh)?;
        let search =
            |landmarks: &Vec<ReflexId>| ShortestPathTree::from(landmarks, &views, graph, mesh);
        let chosen = choose(graph, mesh);
        let trees: Vec<ShortestPathTree> = parallel::map(&chosen, search);

        let mut distances = vec![LandmarkDistances::UNKNOWN; nodes.len() / 2];
        for (nth, tree) in trees.iter().enumerate() {
            for &(corner, length) in &tree.in_sight {
                distances[corner.index()].0[nth] = length as f32;
            }
        }
        // The last stretch to a corner need not be a tangent there.
        for (&node, view) in nodes.iter().zip(&views) {
            let own =
                LandmarkDistances(array::from_fn(|nth| trees[nth].ways[node.index()].0 as f32));
            for &corner in &view.corners {
                let stretch = graph.point(node).distance(graph.position(corner));
                distances[corner.index()].reach_from(&own, stretch);
            }
        }
        let longest =
            distances.iter().flat_map(|it| it.0).filter(|it| it.is_finite()).fold(0.0, greater);
        let dead_ends =
            DeadEnds::new(graph, mesh, chosen.iter().flatten().map(|&it| graph.triangle_at(it)));
        let mut is_landmark = vec![false; mesh.vertex_count()];
        chosen.iter().flatten().for_each(|&it| is_landmark[graph.vertex(it, mesh).index()] = true);
        let sharpest =
            |(&node, view): (&Node, &View)| Some(view.links.first()?.end - graph.point(node));
        let sharpest = nodes.iter().zip(&views).map(sharpest).collect();
        Some(Self {
            distances,
            dead_ends,
            is_landmark,
            sharpest,
            slack: f64::from(8.0 * f32::EPSILON * longest),
        })
    }

    pub(super) fn has_one_at(&self, vertex: VertexId) -> bool {
        self.is_landmark[vertex.index()]
    }

    /// Whether no link goes on tautly from a node, for a path that arrives in this direction.
    pub(super) fn is_blind(&self, node: Node, arriving: Vector) -> bool {
        self.sharpest[node.index()].is_none_or(|leaving| !node.is_taut(arriving, leaving))
    }

    pub(super) fn distances(&self, corner: ReflexId) -> &LandmarkDistances {
        &self.distances[corner.index()]
    }

    /// Never more than the way from a corner to a position of the same component.
    pub(super) fn at_least(&self, corner: ReflexId, position: &LandmarkDistances) -> f64 {
        f64::from(self.distances(corner).greatest_difference(position)) - self.slack
    }
}

fn expand<'a>(
    nodes: &[Node],
    graph: &'a VisibilityGraph,
    mesh: &Triangulation,
) -> Option<Vec<View<'a>>> {
    let visible_pairs = AtomicUsize::new(0);
    let views = parallel::map(&nodes.chunks(256).collect::<Vec<_>>(), |nodes| {
        let (mut expansion, mut seen) = (TriangularExpansion::new(mesh), Vec::new());
        let view = |&node| {
            seen.clear();
            let links = graph.expand(node, &mut expansion, |corner| seen.push(corner));
            let has_room = visible_pairs.fetch_add(seen.len(), Ordering::Relaxed) < MOST_VISIBLE;
            has_room.then(|| View { links, corners: seen[..].into() })
        };
        let is_full = visible_pairs.load(Ordering::Relaxed) >= MOST_VISIBLE;
        (!is_full).then(|| nodes.iter().map(view).collect::<Option<Vec<_>>>())?
    });
    Some(views.into_iter().collect::<Option<Vec<_>>>()?.into_iter().flatten().collect())
}

/// For each of some directions, the corner of each component that lies farthest out near it. A landmark
/// is best behind the goal or the start.
fn choose(graph: &VisibilityGraph, mesh: &Triangulation) -> [Vec<ReflexId>; LANDMARKS] {
    let mut corners: Vec<ReflexId> = graph.corners().filter(|&it| !graph.is_gone(it)).collect();
    let component = |&corner: &ReflexId| mesh.polygon_of(graph.triangle_at(corner));
    corners.sort_by_key(component);
    let mut chosen: [Vec<ReflexId>; LANDMARKS] = Default::default();
    for corners in corners.chunk_by(|a, b| component(a) == component(b)) {
        let position = |&corner: &ReflexId| graph.position(corner).to_ticks();
        let middle = corners.iter().map(position).sum::<DVec2>() / corners.len() as f64;
        let mut farthest = [(0.0, corners[0]); LANDMARKS];
        for corner in corners {
            let offset = position(corner) - middle;
            let sector = ((offset.to_angle() / TAU + 1.0) * LANDMARKS as f64) as usize % LANDMARKS;
            if offset.length_squared() > farthest[sector].0 {
                farthest[sector] = (offset.length_squared(), *corner);
            }
        }
        chosen.iter_mut().zip(farthest).for_each(|(list, (_, corner))| list.push(corner));
    }
    chosen
}

/// The ways from one landmark of each component.
struct ShortestPathTree {
    /// The corners that a landmark sees, itself too, and how far away they are.
    in_sight: Vec<(ReflexId, f64)>,
    /// For each node, the length of a way to it, and where its last stretch begins. Wherever a shortest
    /// way passes the node, it is that one.
    ways: Vec<(f64, Point)>,
    open: Frontier<Node>,
}

impl ShortestPathTree {
    /// By Dijkstra's algorithm.
    fn from(
        landmarks: &[ReflexId],
        views: &[View],
        graph: &VisibilityGraph,
        mesh: &Triangulation,
    ) -> Self {
        let ways = vec![(f64::INFINITY, Point::ORIGIN); views.len()];
        let mut tree = Self { in_sight: Vec::new(), ways, open: Frontier::new() };
        let mut expansion = TriangularExpansion::new(mesh);
        for &landmark in landmarks {
            let from = graph.position(landmark);
            expansion.look_round(from, graph.triangle_at(landmark), |visible| {
                let Visible::Vertex(vertex) = visible else { return };
                let corner = graph.corner_seen(from, vertex);
                tree.in_sight.extend(corner.map(|it| (it, from.distance(graph.position(it)))));
                graph.links_to(from, vertex).for_each(|link| tree.reach(link, from, 0.0));
            });
        }
        while let Some((length, node)) = tree.open.pop_with_cost() {
            let ((least, before), here) = (tree.ways[node.index()], graph.point(node));
            let is_taut = |link: &&Link| node.is_taut(here - before, link.end - here);
            if length == least && length <= TIE * tree.ways[node.reversed().index()].0 {
                let links = views[node.index()].links.iter().take_while(is_taut);
                links.for_each(|&link| tree.reach(link, here, length));
            }
        }
        tree
    }

    fn reach(&mut self, link: Link, from: Point, length_before: f64) {
        let length = length_before + from.distance(link.end);
        if length < self.ways[link.to.index()].0 {
            self.ways[link.to.index()] = (length, from);
            self.open.push(length, link.to);
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::geometry::{NoTrace, Point, Rect};
    use crate::planning::{
        ConfigurationSpace, Method, Obstacle, Planner, Robot, Room, Shape, Trip,
    };

    const CELL: i32 = 100_000;

    fn cell(random: &mut fastrand::Rng, cells: i32) -> Point {
        Point::new(CELL * random.i32(0..cells), CELL * random.i32(0..cells))
    }

    /// Squares and slanted walls on a grid, which make many ties and often several components.
    fn cluttered(random: &mut fastrand::Rng, cells: i32) -> Room {
        let obstacle = |_| {
            let from = cell(random, cells);
            let to = |x, y| from + Point::new(CELL * x, CELL * y).to_vector();
            let shape = match random.u8(..6) {
                0 => Shape::Wall(vec![from, to(random.i32(-3..4), 2)]),
                _ => Shape::Polygon(Rect::new(from, to(1, 1)).corners().into()),
            };
            Obstacle::new(shape).unwrap()
        };
        let bounds = Rect::new(Point::ORIGIN, Point::new(CELL * cells, CELL * cells));
        Room::new(bounds, (0..cells * cells / 6).map(obstacle))
    }

    #[test]
    fn landmarks_shorten_the_search_and_change_no_path() {
        let mut reached = [0, 0];
        for seed in 0..40 {
            let random = &mut fastrand::Rng::with_seed(seed);
            let shape = ["box:0.6x0.6", "box:1x1", "disc:0.25"][seed as usize % 3];
            let (room, robot) =
                (cluttered(random, 20), Robot::new(shape.parse().unwrap()).unwrap());
            let spaces = [(); 2].map(|()| ConfigurationSpace::new(&room, &robot, 0.0));
            spaces[1].prepare_for(100_000, 1000);
            assert!(spaces[1].landmarks().is_some());
            for _ in 0..100 {
                // Many of these lie on an edge or a corner.
                let [from, to] =
                    [(); 2].map(|()| spaces[0].nearest_free(cell(random, 20)).unwrap());
                let [plain, guided] =
                    spaces.each_ref().map(|it| it.shortest_path(from, to, &mut NoTrace));
                assert_eq!(plain, guided, "seed {seed}");
            }
            (0..2).for_each(|nth| reached[nth] += spaces[nth].nodes_reached());
        }
        assert!(4 * reached[1] < 3 * reached[0], "{reached:?}");
    }

    #[test]
    fn links_that_outlive_an_edit_and_landmarks_after_it_change_no_path() {
        let random = &mut fastrand::Rng::with_seed(2);
        let robot = Robot::new("box:0.5x0.7".parse().unwrap()).unwrap();
        let mut planner = Planner::new(cluttered(random, 24), robot.clone());
        for edit in 0..150 {
            let mut obstacles = planner.room().obstacles().to_vec();
            let nth = random.usize(..obstacles.len());
            let offset = cell(random, 3) - Point::new(CELL, CELL + 1000);
            obstacles[nth] = obstacles[nth].translated(offset).unwrap();
            planner = planner.with_room(Room::new(planner.room().bounds(), obstacles));
            let (space, fresh) =
                (planner.space(0.0), ConfigurationSpace::new(planner.room(), &robot, 0.0));
            if edit % 10 == 9 {
                space.prepare_for(100_000, 1000);
            }
            for _ in 0..10 {
                let [from, to] = [(); 2].map(|()| fresh.nearest_free(cell(random, 24)).unwrap());
                assert_eq!(space.component(from), fresh.component(from));
                let [ours, theirs] =
                    [&*space, &fresh].map(|it| it.shortest_path(from, to, &mut NoTrace));
                assert_eq!(ours, theirs, "edit {edit}");
            }
        }
    }

    #[test]
    fn only_a_large_batch_builds_them() {
        let random = &mut fastrand::Rng::with_seed(1);
        let robot = Robot::new("box:0.3x0.3".parse().unwrap()).unwrap();
        let planner = Planner::new(cluttered(random, 30), robot);
        let space = planner.space(0.0);
        let mut position = || space.nearest_free(cell(random, 30)).unwrap();
        let trips: Vec<Trip> = (0..2000).map(|_| Trip::new(position(), position())).collect();
        let few = planner.plan_all(&trips[..50], Method::Shortest);
        assert!(space.landmarks().is_none());
        assert_eq!(planner.plan_all(&trips, Method::Shortest)[..50], few);
        assert!(space.landmarks().is_some());
    }
}
