//! A point that is dragged through free space, and the way that it has come.

use std::sync::Arc;

use super::descent::{Descent, first_spoke};
use super::funnel::shortest_through;
use crate::geometry::{HalfEdge, Point, TICKS_PER_UNIT, TriangleId};
use crate::planning::ConfigurationSpace;

/// The most vertices in each direction at which a blocked robot feels for an opening.
const MOST_PROBES: usize = 24;

/// Compliant motion: a robot that is dragged, slides along what it meets, and remembers its homotopy
/// class.
///
/// ```
/// # use wiggle_room::geometry::{Point, Rect};
/// # use wiggle_room::planning::{Obstacle, Planner, Robot, RobotShape, Room, Shape, Trail};
/// let at = |x, y| Point::from_units(x, y).unwrap();
/// let wall = Obstacle::new(Shape::Wall(vec![at(5.0, 0.0), at(5.0, 6.0)]))?;
/// let room = Room::new(Rect::new(at(0.0, 0.0), at(10.0, 10.0)), [wall]);
/// let planner = Planner::new(room, Robot::new(RobotShape::rectangle(2.0, 2.0)?)?);
///
/// let mut trail = Trail::new(planner.space(0.0), at(2.0, 2.0)).unwrap();
/// trail.pull(at(8.0, 2.0), 0.0);
/// assert!(trail.position().to_units()[0] < 4.001);
/// for target in [at(2.0, 9.0), at(8.0, 9.0), at(8.0, 2.0)] {
///     trail.pull(target, 0.0);
/// }
/// // The start, two corners and the end.
/// assert_eq!(trail.taut().len(), 4);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Trail {
    space: Arc<ConfigurationSpace>,
    start: Point,
    position: Point,
    triangle: TriangleId,
    /// The edges that have been crossed, less each that was crossed back at once.
    channel: Vec<HalfEdge>,
}

impl Trail {
    /// `None` if the robot does not fit there.
    pub fn new(space: Arc<ConfigurationSpace>, start: Point) -> Option<Self> {
        let found = space.locate(start)?;
        Some(Self {
            start: found.point,
            position: found.point,
            triangle: found.triangle,
            channel: Vec::new(),
            space,
        })
    }

    /// Where the robot's reference point is.
    pub fn position(&self) -> Point {
        self.position
    }

    /// Moves towards a target for as long as that brings the robot nearer. If it is then blocked, it
    /// slips into any opening within `leeway` units along the wall, so that an exact fit needs no
    /// exact aim. Returns the waypoints of this move.
    pub fn pull(&mut self, target: Point, leeway: f64) -> Vec<Point> {
        let space = Arc::clone(&self.space);
        let mut descent = Descent::new(space.triangulation(), self.position, self.triangle);
        descent.run(target, true);
        while let Some(better) = self.through_opening(&descent, target, leeway * TICKS_PER_UNIT) {
            descent = better;
        }
        self.follow(descent)
    }

    /// Moves straight towards a target, up to the first contact.
    pub fn slide(&mut self, target: Point) {
        let space = Arc::clone(&self.space);
        let mut descent = Descent::new(space.triangulation(), self.position, self.triangle);
        descent.run(target, false);
        self.follow(descent);
    }

    /// The shortest path from the start that passes every obstacle on the same side as the robot did.
    /// It has both ends, or one point if it has no length.
    pub fn taut(&self) -> Vec<Point> {
        let portals = self.channel.iter().map(|&edge| self.space.triangulation().segment(edge));
        shortest_through(self.start, portals, self.position)
    }

    /// Whether there is just one homotopy class: the free space round the robot has no hole.
    pub fn is_simply_connected(&self) -> bool {
        let component = self.space.triangulation().polygon_of(self.triangle);
        self.space.free().polygons()[component].rings().count() == 1
    }

    fn follow(&mut self, descent: Descent) -> Vec<Point> {
        for edge in descent.crossed {
            let back = self.space.triangulation().twin(edge);
            if self.channel.pop_if(|last| Some(*last) == back).is_none() {
                self.channel.push(edge);
            }
        }
        (self.position, self.triangle) = (descent.point, descent.triangle);
        descent.bends
    }

    /// A descent that goes on from a vertex near where this one is blocked, and gets a good deal nearer.
    fn through_opening<'a>(
        &self,
        blocked: &Descent<'a>,
        target: Point,
        leeway: f64,
    ) -> Option<Descent<'a>> {
        let (mesh, least_gain) = (self.space.triangulation(), (leeway / 4.0).max(1.0));
        let to_beat = blocked.point.distance(target) - least_gain;
        let [ahead, behind] = blocked.walls().filter(|_| to_beat > 0.0 && leeway > 0.0)?;
        let after = |&edge: &HalfEdge| Some(first_spoke(mesh, edge.next()));
        let before = |&edge: &HalfEdge| mesh.fan(edge).last().map(HalfEdge::previous);
        let ahead = std::iter::successors(Some(ahead), after).map(|it| mesh.start(it.next()));
        let behind = std::iter::successors(Some(behind), before).map(|it| mesh.start(it));

        let probe = |vertices: &mut dyn Iterator<Item = Point>| {
            let (mut along, mut length) = (blocked.clone(), 0.0);
            for vertex in vertices.take(MOST_PROBES) {
                length += along.point.distance(vertex);
                if length > leeway {
                    break;
                }
                along.run(vertex, true);
                let mut onward = along.clone();
                onward.run(target, true);
                if onward.point.distance(target) < to_beat {
                    return Some((length, onward));
                }
            }
            None
        };
        let found = [probe(&mut { ahead }), probe(&mut { behind })];
        found.into_iter().flatten().min_by(|a, b| a.0.total_cmp(&b.0)).map(|it| it.1)
    }
}
