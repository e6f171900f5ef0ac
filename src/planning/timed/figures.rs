//! What things cover while they slide or turn, in convex pieces, and the sums of pairs of them.
//!
//! As with the walls, one of the two is shrunk, so that an exact fit is a real gap. Between two
//! polygons that is done both ways round, or a sharp tip could reach far into the other.

use rustc_hash::FxHashMap;

use super::convex_sum::ConvexSum;
use crate::geometry::{
    FillRule, NoTrace, Point, PolygonSet, Rect, TICKS_PER_UNIT, checkpoint, convex_pieces,
};
use crate::planning::body::Body;
use crate::planning::sweep::swept;
use crate::planning::{Obstacle, Robot, RobotShape};

/// So many ticks are taken off the radius between a disc and anything else.
const DISC_MARGIN: f64 = 30.0;
/// With more convex sums than this, the cache starts again.
const MOST_SUMS: usize = 200_000;

type Pieces = Vec<Vec<Point>>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct FigureId(u32);

#[derive(Debug)]
struct Figure {
    whole: Pieces,
    /// Of a polygonal robot, shrunk.
    core: Pieces,
    /// Of a disc.
    radius: f64,
    bounds: Rect,
}

#[derive(Debug, Default)]
pub(super) struct Figures {
    all: Vec<Figure>,
    robots: Vec<Robot>,
    /// By the robot's index, and the bits of its least angle and of its turn.
    of_robots: FxHashMap<(usize, u64, u64), FigureId>,
    sums: FxHashMap<[FigureId; 2], Box<[ConvexSum]>>,
    sum_count: usize,
}

impl Figures {
    /// The same for all robots of one shape.
    pub fn index_of(&mut self, robot: &Robot) -> usize {
        self.robots.iter().position(|it| it.shape() == robot.shape()).unwrap_or_else(|| {
            self.robots.push(robot.clone());
            self.robots.len() - 1
        })
    }

    /// All that a robot covers from one angle to another.
    pub fn of_robot(&mut self, index: usize, [from, to]: [f64; 2]) -> FigureId {
        let robot = &self.robots[index];
        let angle = robot.least_angle_like(from.min(to));
        let turn = if robot.symmetry() == 0 { 0.0 } else { (to - from).abs().min(360.0) };
        let key = (index, angle.to_bits(), turn.to_bits());
        if let Some(&known) = self.of_robots.get(&key) {
            return known;
        }
        let cover = |body: &Body| match body.turned(angle) {
            body if turn == 0.0 => pieces(&body.0),
            body => pieces(&swept(&body, turn).0),
        };
        let id = match robot.shape() {
            RobotShape::Disc(it) => {
                self.add(vec![vec![Point::ORIGIN]], Vec::new(), it * TICKS_PER_UNIT)
            }
            RobotShape::Polygon(corners) => {
                self.add(cover(&Body(PolygonSet::inside(corners))), cover(robot.body()), 0.0)
            }
        };
        self.of_robots.insert(key, id);
        id
    }

    /// A figure for each convex piece, where it is drawn.
    pub fn of_obstacle(&mut self, obstacle: &Obstacle) -> Vec<FigureId> {
        let pieces = match obstacle.is_wall() {
            true => obstacle.edges().map(|edge| vec![edge.from, edge.to]).collect(),
            false => pieces(&PolygonSet::fill(obstacle.rings(), FillRule::NonZero, &mut NoTrace)),
        };
        pieces.into_iter().map(|piece| self.add(vec![piece], Vec::new(), 0.0)).collect()
    }

    pub fn bounds(&self, id: FigureId) -> Rect {
        self.all[id.0 as usize].bounds
    }

    /// Together they hold the relative positions at which a robot's figure collides with another.
    pub fn sums(&mut self, own: FigureId, other: FigureId) -> &[ConvexSum] {
        if self.sum_count > MOST_SUMS {
            (self.sums, self.sum_count) = Default::default();
        }
        self.sums.entry([own, other]).or_insert_with(|| {
            let [a, b] = [own, other].map(|id| &self.all[id.0 as usize]);
            let (pairs, radius) = match a.radius + b.radius {
                0.0 => (vec![(&a.core, &b.whole), (&a.whole, &b.core)], 0.0),
                radius => (vec![(&a.whole, &b.whole)], radius - DISC_MARGIN),
            };
            let mut sums = Vec::new();
            for (own_pieces, other_pieces) in pairs {
                for piece in own_pieces {
                    checkpoint();
                    sums.extend(other_pieces.iter().map(|it| ConvexSum::new(piece, it, radius)));
                }
            }
            self.sum_count += sums.len();
            sums.into()
        })
    }

    fn add(&mut self, whole: Pieces, core: Pieces, radius: f64) -> FigureId {
        let bounds = Rect::around(whole.iter().chain(&core).flatten().copied());
        let bounds = bounds.unwrap_or(Rect::new(Point::ORIGIN, Point::ORIGIN));
        self.all.push(Figure { whole, core, radius, bounds: bounds.widened(radius as i32 + 1) });
        FigureId(self.all.len() as u32 - 1)
    }
}

fn pieces(shape: &PolygonSet) -> Pieces {
    convex_pieces(shape).iter().map(|piece| piece.corners().to_vec()).collect()
}
