//! Sofa: the player shapes the robot, and the planner must get it from one zone to another.

use glam::DVec2;
use serde::{Deserialize, Deserializer};

use crate::geometry::{
    ConvexPolygon, NoTrace, Point, Polygon, PolygonSet, Rect, TICKS_PER_UNIT, diameter,
    minkowski_sum, ring,
};
use crate::level::file::layout::{Flow, Node, area, number};
use crate::level::file::values::Area;
use crate::level::puzzle::piece::round;
use crate::level::puzzle::spec::{Spec, require};
use crate::level::{Answer, Miss, Mission, Run, Verdict};
use crate::planning::{
    ConfigurationSpace, Method, Obstacle, Planner, Pose, Robot, RobotError, RobotShape, Room,
    Shape, limits,
};

pub(super) const SPEC: Spec = Spec {
    name: "sofa",
    rule: "Shape the largest sofa that still gets to the goal.",
    wants_more: true,
    is_count: false,
    optimal_method: None,
    waits_at_end: false,
    blank_answer: |robots| Answer::Outline(robots.first().map(first_outline).unwrap_or_default()),
};

/// Every corner is thin at its tip. A tip may be so many times as long as the least thickness, which
/// allows corners down to about 35°.
const TIP: f64 = 1.5;
/// The disc that is rolled round the outline is drawn this much larger, to cover its own flat sides.
const OVERDRAW: f64 = 1.05;

/// The settings of a Sofa. The level's robot gives the first outline and the turn steps.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Sofa {
    /// The whole robot starts inside this.
    pub start_zone: Rect,
    /// The whole robot ends inside this, at any angle.
    pub goal_zone: Rect,
    /// The least thickness, in units: a disc so wide can roll everywhere inside but into the tips of
    /// corners.
    pub thinnest: f64,
}

impl Sofa {
    /// Settings with these zones and this least thickness.
    pub fn new(start_zone: Rect, goal_zone: Rect, thinnest: f64) -> Self {
        Self { start_zone, goal_zone, thinnest }
    }

    /// The point about which an outline turns: its centre of mass.
    pub fn pivot(corners: &[Point]) -> Option<Point> {
        let first = corners.first()?.to_ticks();
        let (mut moment, mut mass) = (DVec2::ZERO, 0.0);
        for edge in ring::edges(corners) {
            let (from, to) = (edge.from.to_ticks() - first, edge.to.to_ticks() - first);
            (moment, mass) = (moment + (from + to) * from.perp_dot(to), mass + from.perp_dot(to));
        }
        Point::nearest(first + moment / (3.0 * mass)).ok()
    }

    /// A neck that the disc cannot roll through, or a limb that it cannot roll into.
    pub(crate) fn thin_place(&self, corners: &[Point], body: &PolygonSet) -> Option<Point> {
        let centres = self.disc_centres(corners, body)?;
        let disc = ConvexPolygon::around(&round(self.thinnest / 2.0 * OVERDRAW)?)?.into();
        let rolled = minkowski_sum(&centres, &disc, &mut NoTrace).ok()?;
        let missed = body.difference(&rolled, &mut NoTrace);
        let is_no_tip = |part: &&Polygon| width(part) > TIP * self.thinnest * TICKS_PER_UNIT;
        let limb = missed.polygons().iter().find(is_no_tip);
        match centres.polygons() {
            [] => Self::pivot(corners),
            [_] => Self::pivot(limb?.outer()),
            [first, others @ ..] => Some(neck_between(first, others)),
        }
    }

    /// Where the middle of the disc can be: its configuration space inside the outline.
    fn disc_centres(&self, corners: &[Point], body: &PolygonSet) -> Option<PolygonSet> {
        let fence = Shape::Wall(corners.iter().chain(corners.first()).copied().collect());
        let room = Room::new(body.bounds()?, Obstacle::new(fence));
        let disc = Robot::new(RobotShape::Disc(self.thinnest / 2.0)).ok()?;
        Some(ConfigurationSpace::new(&room, &disc, 0.0).free().intersection(body, &mut NoTrace))
    }
}

pub(super) fn check(sofa: &Sofa, robots: &[Mission]) -> Result<(), String> {
    let is_polygon = matches!(SPEC.only_robot(robots)?.robot.shape(), RobotShape::Polygon(_));
    require(is_polygon, "the robot must be a polygon, for the player to reshape")?;
    require(limits::ROBOT_WIDTH.contains(&sofa.thinnest), "thinnest must lie from 0.01 to 1,000")
}

pub(super) fn play(
    sofa: &Sofa,
    robots: &[Mission],
    answer: &Answer,
    verdict: &mut Verdict,
) -> Result<(), Miss> {
    let Answer::Outline(corners) = answer else { return Err(Miss::Unsuited) };
    // A long scribble would take for ever to fill.
    let count = ring::without_repeats(corners).len();
    if count > limits::ROBOT_CORNERS {
        return Err(Miss::BadOutline(RobotError::Corners(count)));
    }
    let body = PolygonSet::inside(corners);
    verdict.score = body.area();
    if let Some(&corner) = corners.iter().find(|&&corner| !sofa.start_zone.contains(corner)) {
        return Err(Miss::OutsideZone(corner));
    }
    // An outline that crosses itself may have its centre of mass anywhere, or nowhere.
    let pivot = Sofa::pivot(corners).filter(|&pivot| sofa.start_zone.contains(pivot));
    let start = Pose::from(pivot.unwrap_or(sofa.start_zone.centre()));
    let round_pivot = corners.iter().map(|&corner| Point::ORIGIN + (corner - start.position));
    let robot = Robot::new(RobotShape::Polygon(round_pivot.collect()));
    let robot = robot.and_then(|robot| robot.with_turn_steps(robots[0].robot.turn_steps()));
    let robot = robot.map_err(Miss::BadOutline)?;
    verdict.runs[0] = Run::standing(robot.clone(), start);
    if let Some(place) = sofa.thin_place(corners, &body) {
        return Err(Miss::TooThin(place));
    }

    let planner = Planner::new(verdict.room.clone(), robot);
    let motion = planner.plan_into(start, sofa.goal_zone, Method::Shortest);
    verdict.runs[0].motion = motion.map_err(|why| Miss::NoWay(0, why))?;
    verdict.runs[0].arrives = true;
    Ok(())
}

/// The level's robot where it starts.
fn first_outline(mission: &Mission) -> Vec<Point> {
    match mission.robot.shape() {
        RobotShape::Polygon(corners) => mission.trip.start.carry(corners),
        RobotShape::Disc(_) => Vec::new(),
    }
}

/// In ticks, where it is widest.
fn width(polygon: &Polygon) -> f64 {
    diameter(polygon.outer(), &mut NoTrace).map_or(0.0, |it| it.direction().length())
}

/// Halfway between the nearest corners of one polygon and some others.
fn neck_between(one: &Polygon, others: &[Polygon]) -> Point {
    let theirs = others.iter().flat_map(Polygon::outer);
    let pairs = theirs.flat_map(|&a| one.outer().iter().map(move |&b| (a, b)));
    let nearest = pairs.min_by_key(|&(a, b)| a.squared_distance(b));
    nearest.map_or(one.outer()[0], |(a, b)| Rect::new(a, b).centre())
}

#[derive(Deserialize)]
#[serde(rename = "Sofa", deny_unknown_fields)]
struct Entry {
    start_zone: Area,
    goal_zone: Area,
    thinnest: f64,
}

pub(super) fn read<'de, D: Deserializer<'de>>(fields: D) -> Result<Sofa, D::Error> {
    let Entry { start_zone, goal_zone, thinnest } = Entry::deserialize(fields)?;
    Ok(Sofa::new(start_zone.0, goal_zone.0, thinnest))
}

pub(super) fn write(sofa: &Sofa) -> Node {
    let fields = [
        area(sofa.start_zone).named("start_zone"),
        area(sofa.goal_zone).named("goal_zone"),
        number(sofa.thinnest).named("thinnest"),
    ];
    Node::record("Sofa", Flow::Lines, fields)
}
