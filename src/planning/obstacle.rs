//! What is in the robot's way.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Timetable, limits};
use crate::geometry::{
    Layer, NoTrace, Outline, OutlineError, Overlay, Point, Polygon, Rect, Segment, Vector, ring,
};

/// An obstacle as someone drew it: in either winding, and with any repeated or straight corners.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub enum Shape {
    /// A solid outline. It may touch itself, but not cross itself.
    Polygon(Vec<Point>),
    /// A line through these points, with no thickness. It may cross itself.
    Wall(Vec<Point>),
    /// A solid outline with holes cut out of it.
    Region {
        /// The outline.
        outer: Vec<Point>,
        /// The holes. They may overlap each other and reach past the outline.
        #[serde(default)]
        holes: Vec<Vec<Point>>,
    },
}

impl Shape {
    /// Every corner, those of holes too.
    pub fn corners(&self) -> impl Iterator<Item = Point> {
        self.lines().flatten().copied()
    }

    /// The outline or the wall, and then the holes.
    pub(crate) fn lines(&self) -> impl Iterator<Item = &[Point]> {
        let (first, holes) = match self {
            Self::Polygon(corners) | Self::Wall(corners) => (corners, &[][..]),
            Self::Region { outer, holes } => (outer, &holes[..]),
        };
        std::iter::once(first).chain(holes).map(Vec::as_slice)
    }

    pub(crate) fn map(&self, transform: impl Fn(Point) -> Point) -> Self {
        let map = |corners: &Vec<Point>| corners.iter().copied().map(&transform).collect();
        match self {
            Self::Polygon(corners) => Self::Polygon(map(corners)),
            Self::Wall(corners) => Self::Wall(map(corners)),
            Self::Region { outer, holes } => {
                Self::Region { outer: map(outer), holes: holes.iter().map(map).collect() }
            }
        }
    }
}

/// Why a [`Shape`] is no [`Obstacle`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ObstacleError {
    /// The polygon, or the region's outer ring, is no outline.
    #[error(transparent)]
    Outline(#[from] OutlineError),
    /// The hole at this index in the list is no outline.
    #[error("in hole {}, {cause}", index + 1)]
    #[non_exhaustive]
    Hole {
        /// Its index, from 0.
        index: usize,
        /// What is wrong with it.
        cause: OutlineError,
    },
    /// The wall has no length.
    #[error("a wall needs two different points")]
    ShortWall,
    /// A corner lies beyond [`limits::COORDINATE`].
    #[error("a corner lies beyond the limit of ±5,000")]
    OutOfRange,
}

/// A [`Shape`] that is known to be valid. Cheap to clone.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "Shape", into = "Shape")]
pub struct Obstacle(Arc<Checked>, Option<Timetable>);

impl TryFrom<Shape> for Obstacle {
    type Error = ObstacleError;

    fn try_from(shape: Shape) -> Result<Self, ObstacleError> {
        Self::new(shape)
    }
}

impl From<Obstacle> for Shape {
    fn from(obstacle: Obstacle) -> Self {
        obstacle.shape().clone()
    }
}

#[derive(Debug, PartialEq, Eq)]
struct Checked {
    shape: Shape,
    rings: Vec<Vec<Point>>,
    bounds: Rect,
}

impl Obstacle {
    /// Checks the shape. O(n log n).
    pub fn new(shape: Shape) -> Result<Self, ObstacleError> {
        let rings = match &shape {
            Shape::Polygon(corners) => vec![Outline::new(corners)?.into_corners()],
            Shape::Wall(corners) => vec![there_and_back(corners)?],
            Shape::Region { outer, holes } => region_rings(outer, holes)?,
        };
        Self::from_rings(shape, rings)
    }

    /// One piece of a Boolean operation's result, which needs no check but that of its range.
    pub fn from_polygon(polygon: &Polygon) -> Result<Self, ObstacleError> {
        let outer = polygon.outer().to_vec();
        let holes: Vec<_> = polygon.holes().map(<[Point]>::to_vec).collect();
        let shape = match holes.is_empty() {
            true => Shape::Polygon(outer),
            false => Shape::Region { outer, holes },
        };
        Self::from_rings(shape, polygon.rings().map(<[Point]>::to_vec).collect())
    }

    /// The shape as it was given.
    pub fn shape(&self) -> &Shape {
        &self.0.shape
    }

    /// The smallest rectangle that holds the shape.
    pub fn bounds(&self) -> Rect {
        self.0.bounds
    }

    /// The same obstacle, moved.
    pub fn translated(&self, offset: Vector) -> Result<Self, ObstacleError> {
        for corner in [self.bounds().min, self.bounds().max] {
            corner.checked_add(offset).map_err(|_| ObstacleError::OutOfRange)?;
        }
        let moved = |ring: &[Point]| ring.iter().map(|&corner| corner + offset).collect();
        let shape = self.shape().map(|corner| corner + offset);
        Ok(Self::from_rings(shape, self.rings().map(moved).collect())?
            .with_timetable(self.1.clone()))
    }

    /// The same obstacle, which follows a timetable or with `None` stands still.
    ///
    /// Only a [`Fleet`](super::Fleet) and the [`TimedChecker`](super::TimedChecker) heed it. All else
    /// takes the obstacle as it is at time 0, and serde writes only its shape.
    pub fn with_timetable(self, timetable: Option<Timetable>) -> Self {
        Self(self.0, timetable)
    }

    /// How it moves, unless it stands still.
    pub fn timetable(&self) -> Option<&Timetable> {
        self.1.as_ref()
    }

    /// Whether it is a line with no thickness.
    pub fn is_wall(&self) -> bool {
        matches!(self.shape(), Shape::Wall(_))
    }

    /// Rings with the solid to their left. A wall is a ring that runs along it and back.
    pub(crate) fn rings(&self) -> impl Iterator<Item = &[Point]> {
        self.0.rings.iter().map(Vec::as_slice)
    }

    /// The edges of the rings, but those of a wall only one way.
    pub(crate) fn edges(&self) -> impl Iterator<Item = Segment> {
        let ways = if self.is_wall() { 2 } else { 1 };
        self.rings().flat_map(move |ring| ring::edges(ring).take(ring.len() / ways))
    }

    fn from_rings(shape: Shape, rings: Vec<Vec<Point>>) -> Result<Self, ObstacleError> {
        let world = limits::world();
        let bounds = Rect::around(shape.corners()).filter(|&bounds| world.union(bounds) == world);
        let bounds = bounds.ok_or(ObstacleError::OutOfRange)?;
        Ok(Self(Arc::new(Checked { shape, rings, bounds }), None))
    }
}

/// What counts towards [`limits::OBSTACLE_CORNERS`].
pub(crate) fn corner_count<'a>(obstacles: impl IntoIterator<Item = &'a Obstacle>) -> usize {
    obstacles.into_iter().map(|obstacle| obstacle.shape().corners().count()).sum()
}

fn there_and_back(corners: &[Point]) -> Result<Vec<Point>, ObstacleError> {
    let mut line = corners.to_vec();
    line.dedup();
    (line.len() > 1).then(|| ring::there_and_back(&line)).ok_or(ObstacleError::ShortWall)
}

fn region_rings(outer: &[Point], holes: &[Vec<Point>]) -> Result<Vec<Vec<Point>>, ObstacleError> {
    let outer = Outline::new(outer)?;
    if holes.is_empty() {
        return Ok(vec![outer.into_corners()]);
    }
    let mut overlay = Overlay::default();
    overlay.add_ring(Layer::Subject, outer.corners());
    for (index, hole) in holes.iter().enumerate() {
        let hole = Outline::new(hole).map_err(|cause| ObstacleError::Hole { index, cause })?;
        overlay.add_ring(Layer::Clip, hole.corners());
    }
    Ok(overlay.only(Layer::Subject, &mut NoTrace).into_rings())
}
