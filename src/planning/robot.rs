//! The robot: its shape, and how it may turn.

use std::collections::BTreeSet;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::body::Body;
use super::limits;
use crate::geometry::{
    NoTrace, Outline, OutlineError, Point, Rect, Segment, TICKS_PER_UNIT, diameter, ring,
};

/// The footprint.
///
/// A robot's shape at angle 0, around its reference point.
///
/// It parses from `disc:R`, `box:WxH` and `polygon:X,Y,X,Y,…`.
#[doc(alias = "footprint")]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum RobotShape {
    /// A disc of this radius, in units.
    Disc(f64),
    /// An outline, which may be concave and need not hold the reference point.
    Polygon(Vec<Point>),
}

impl RobotShape {
    /// A rectangle with the reference point in its middle.
    pub fn rectangle(width: f64, height: f64) -> Result<Self, RobotError> {
        let corner = limits::point(width / 2.0, height / 2.0).ok();
        let corner = corner.filter(|_| width > 0.0 && height > 0.0).ok_or(RobotError::Size)?;
        Ok(Self::Polygon(Rect::new(-corner, corner).corners().to_vec()))
    }

    /// How far, in units, it reaches from its reference point.
    pub(crate) fn reach(&self) -> f64 {
        match self {
            Self::Disc(radius) => *radius,
            Self::Polygon(corners) => reach(corners) / TICKS_PER_UNIT,
        }
    }
}

impl FromStr for RobotShape {
    type Err = RobotError;

    fn from_str(text: &str) -> Result<Self, RobotError> {
        let number = |text: &str| text.trim().parse().map_err(|_| RobotError::Spelling);
        match text.trim().to_lowercase().split_once(':') {
            Some(("disc", radius)) => Ok(Self::Disc(number(radius)?)),
            Some(("box", size)) => {
                let (width, height) = size.split_once(['x', '×']).ok_or(RobotError::Spelling)?;
                Self::rectangle(number(width)?, number(height)?)
            }
            Some(("polygon", list)) => {
                let numbers = list.split(',').map(number).collect::<Result<Vec<f64>, _>>()?;
                let (pairs, []) = numbers.as_chunks() else { return Err(RobotError::Spelling) };
                let corners =
                    pairs.iter().map(|&[x, y]| limits::point(x, y).or(Err(RobotError::Reach)));
                corners.collect::<Result<_, _>>().map(Self::Polygon)
            }
            _ => Err(RobotError::Spelling),
        }
    }
}

/// Why there can be no such [`Robot`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RobotError {
    /// The polygon is no outline.
    #[error(transparent)]
    Outline(#[from] OutlineError),
    /// It lies outside [`limits::ROBOT_WIDTH`].
    #[error("the robot's size is past the limit: it must be 0.01 to 1,000 across")]
    Size,
    /// It has this many corners, more than [`limits::ROBOT_CORNERS`].
    #[error("the robot has {0} corners, and the limit is 256")]
    Corners(usize),
    /// A corner lies farther than [`limits::COORDINATE`] from the reference point.
    #[error("the robot reaches past the limit of 5,000 from its reference point")]
    Reach,
    /// Nothing is left of it once it is shrunk for the tolerance.
    #[error("the robot is too thin: some part of it must be thicker than 0.001")]
    TooThin,
    /// This many steps are none, or more than [`limits::TURN_STEPS`].
    #[error("{0} turn steps are past the limit: a full turn has 1 to 360 steps")]
    TurnSteps(u32),
    /// A text names no shape.
    #[error("expected disc:R or box:WxH, such as disc:0.5 or box:2x0.4, or polygon:X,Y,X,Y,…")]
    Spelling,
}

/// A [`RobotShape`] that is known to be valid, and how it turns.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "Unchecked", into = "Unchecked")]
pub struct Robot {
    shape: RobotShape,
    turn_steps: Option<u32>,
    body: Body,
    whole_body: Option<Body>,
    symmetry: u32,
}

impl Robot {
    /// A robot that only slides. A disc's radius is rounded to the grid.
    pub fn new(shape: RobotShape) -> Result<Self, RobotError> {
        let (shape, body, whole_body) = match shape {
            RobotShape::Disc(radius) => {
                let ticks = (radius * TICKS_PER_UNIT).round();
                check_width(2.0 * ticks)?;
                (RobotShape::Disc(ticks / TICKS_PER_UNIT), Body::in_disc(ticks), None)
            }
            RobotShape::Polygon(corners) => {
                let outline = check_polygon(&corners)?;
                let body = Body::in_outline(&outline);
                let whole_body = body.as_ref().and_then(|body| body.whole_if_blunted(&outline));
                (RobotShape::Polygon(corners), body, whole_body)
            }
        };
        let body = body.ok_or(RobotError::TooThin)?;
        Ok(Self { symmetry: symmetry(&shape), shape, turn_steps: None, body, whole_body })
    }

    /// The same robot, which turns by whole steps of 360/`steps` degrees, or with `None` only slides.
    pub fn with_turn_steps(self, steps: Option<u32>) -> Result<Self, RobotError> {
        match steps {
            Some(steps) if !(1..=limits::TURN_STEPS).contains(&steps) => {
                Err(RobotError::TurnSteps(steps))
            }
            turn_steps => Ok(Self { turn_steps, ..self }),
        }
    }

    /// The shape as it was given.
    pub fn shape(&self) -> &RobotShape {
        &self.shape
    }

    /// The steps that make a full turn, unless it only slides.
    pub fn turn_steps(&self) -> Option<u32> {
        self.turn_steps
    }

    /// The circumradius about the reference point.
    ///
    /// How far, in units, it reaches from its reference point.
    #[doc(alias = "circumradius")]
    pub fn reach(&self) -> f64 {
        self.shape.reach()
    }

    /// The whole steps that make a turn by so many degrees, if any do; for a robot that only slides,
    /// a step is a full turn. An angle such as 360/7 cannot be typed,
    /// so a hundredth of a degree is forgiven.
    pub fn steps_in(&self, degrees: f64) -> Option<i32> {
        let step = 360.0 / f64::from(self.turn_steps.unwrap_or(1));
        let steps = (degrees / step).round();
        ((degrees - steps * step).abs() <= 0.01).then_some(steps as i32)
    }

    /// What the planner moves in the robot's place, at angle 0.
    pub(super) fn body(&self) -> &Body {
        &self.body
    }

    /// The robot with its sharp tips, if [`body`](Self::body) lacks enough of them to matter.
    pub(super) fn whole_body(&self) -> Option<&Body> {
        self.whole_body.as_ref()
    }

    /// How often in a full turn it is known to look the same: 1, 2 or 4, and for a disc 0.
    pub(super) fn symmetry(&self) -> u32 {
        self.symmetry
    }

    /// Whether it can turn, and is no disc.
    pub(super) fn turns_visibly(&self) -> bool {
        self.turn_steps.is_some() && self.symmetry > 0
    }

    /// The least angle, from 0 up, at which it looks as it does at this one.
    pub(super) fn least_angle_like(&self, angle: f64) -> f64 {
        match self.symmetry {
            0 => 0.0,
            symmetry => angle.rem_euclid(360.0 / f64::from(symmetry)),
        }
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Robot", deny_unknown_fields)]
struct Unchecked {
    shape: RobotShape,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    turn_steps: Option<u32>,
}

impl TryFrom<Unchecked> for Robot {
    type Error = RobotError;

    fn try_from(Unchecked { shape, turn_steps }: Unchecked) -> Result<Self, RobotError> {
        Self::new(shape)?.with_turn_steps(turn_steps)
    }
}

impl From<Robot> for Unchecked {
    fn from(Robot { shape, turn_steps, .. }: Robot) -> Self {
        Self { shape, turn_steps }
    }
}

fn symmetry(shape: &RobotShape) -> u32 {
    let RobotShape::Polygon(corners) = shape else { return 0 };
    let edges = |turn: fn(Point) -> Point| {
        let turned = |edge: Segment| Segment::new(turn(edge.from), turn(edge.to)).rightward();
        ring::edges(corners)
            .filter(|edge| edge.from != edge.to)
            .map(turned)
            .collect::<BTreeSet<_>>()
    };
    let upright = edges(|corner| corner);
    if edges(|corner| Point::new(-corner.y, corner.x)) == upright {
        4
    } else if edges(|corner| -corner) == upright {
        2
    } else {
        1
    }
}

fn check_polygon(corners: &[Point]) -> Result<Outline, RobotError> {
    let count = ring::without_repeats(corners).len();
    if count > limits::ROBOT_CORNERS {
        return Err(RobotError::Corners(count));
    }
    let outline = Outline::new(corners)?;
    let widest = diameter(corners, &mut NoTrace).map_or(0.0, |it| it.direction().length());
    let longer_side = Rect::around(corners.iter().copied())
        .map_or(0.0, |bounds| (bounds.max.to_ticks() - bounds.min.to_ticks()).max_element());
    // Either measure will do, so that a square of side 1,000 is as legal as it sounds.
    check_width(longer_side).or(check_width(widest))?;
    if reach(corners) > limits::COORDINATE * TICKS_PER_UNIT {
        return Err(RobotError::Reach);
    }
    Ok(outline)
}

fn check_width(ticks: f64) -> Result<(), RobotError> {
    limits::ROBOT_WIDTH.contains(&(ticks / TICKS_PER_UNIT)).then_some(()).ok_or(RobotError::Size)
}

fn reach(corners: &[Point]) -> f64 {
    corners.iter().map(|corner| corner.distance(Point::ORIGIN)).fold(0.0, f64::max)
}

impl RobotShape {
    /// About its reference point, and rounded to the grid.
    pub(crate) fn scaled(&self, factor: glam::DVec2) -> Self {
        let limit = glam::DVec2::splat(limits::COORDINATE * TICKS_PER_UNIT);
        let scale = |ticks: glam::DVec2| {
            Point::nearest((ticks * factor).clamp(-limit, limit)).unwrap_or_default()
        };
        match self {
            Self::Disc(radius) => {
                Self::Disc(scale(glam::DVec2::X * radius * TICKS_PER_UNIT).to_units()[0])
            }
            Self::Polygon(corners) => {
                Self::Polygon(corners.iter().map(|it| scale(it.to_ticks())).collect())
            }
        }
    }

    /// A disc's is a regular polygon with so many sides.
    pub(crate) fn outline(&self, sides: u32) -> Vec<Point> {
        match self {
            Self::Polygon(corners) => corners.clone(),
            Self::Disc(radius) => {
                let direction = |nth| {
                    glam::DVec2::from_angle(
                        std::f64::consts::TAU * f64::from(nth) / f64::from(sides),
                    )
                };
                (0..sides)
                    .flat_map(|nth| Point::nearest(direction(nth) * radius * TICKS_PER_UNIT))
                    .collect()
            }
        }
    }
}
