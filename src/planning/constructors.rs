//! Rooms, obstacles, robots and trips from plain numbers and from other crates' vectors.

use glam::DVec2;

use super::grid::{Grid, GridError, Placement};
use super::limits::{self, CoordinateError};
use super::{Motion, Obstacle, ObstacleError, Robot, RobotError, RobotShape, Room, Shape, Trip};
use crate::geometry::{Coordinates, Point, Rect};

/// Why there can be no such [`Room`]. Obstacles and rows count from 0.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum RoomError {
    /// The bounds reach beyond [`limits::COORDINATE`].
    #[error("in the bounds, {0}")]
    Bounds(#[from] CoordinateError),
    /// The bounds have no area.
    #[error("the room is empty: its width and height must be above 0")]
    Empty,
    /// The obstacle at this index is not valid.
    #[error("obstacle {0}: {1}")]
    Obstacle(usize, ObstacleError),
    /// There are more than [`limits::OBSTACLE_CORNERS`].
    #[error("the obstacles have more corners than the limit of 2 million")]
    TooManyCorners,
    /// The grid's row at this index differs in length from the first.
    #[error("row {0} of the grid is not as long as row 0")]
    UnevenRow(usize),
}

impl Room {
    /// As [`new`](Self::new), but bounds or corners past the [`limits`] are an error.
    pub fn try_new(
        bounds: Rect,
        obstacles: impl IntoIterator<Item = Obstacle>,
    ) -> Result<Self, RoomError> {
        let [min, max] = [point(bounds.min)?, point(bounds.max)?];
        if min.x == max.x || min.y == max.y {
            return Err(RoomError::Empty);
        }
        let room = Self::new(bounds, obstacles);
        limits::check_corners(super::corner_count(room.obstacles()))
            .or(Err(RoomError::TooManyCorners))?;
        Ok(room)
    }

    /// A room between two opposite corners, with a solid obstacle for each outline.
    pub fn from_polygons<Outline: IntoIterator<Item: Coordinates>>(
        [a, b]: [impl Coordinates; 2],
        outlines: impl IntoIterator<Item = Outline>,
    ) -> Result<Self, RoomError> {
        Self::from_results(
            Rect::new(point(a)?, point(b)?),
            outlines.into_iter().map(Obstacle::polygon),
        )
    }

    /// A room of square cells, with a corner at the origin. Where `rows[y][x]` is true, the cell from
    /// (x, y) × `cell_size` to (x + 1, y + 1) × `cell_size` is blocked. Joined cells are one obstacle.
    pub fn from_grid(
        rows: impl IntoIterator<Item = impl AsRef<[bool]>>,
        cell_size: f64,
    ) -> Result<Self, RoomError> {
        let rows = Vec::from_iter(rows);
        let width = rows.first().map_or(0, |row| row.as_ref().len());
        if let Some(index) = rows.iter().position(|row| row.as_ref().len() != width) {
            return Err(RoomError::UnevenRow(index));
        }
        if cell_size <= 0.0 {
            return Err(RoomError::Empty);
        }
        let is_free = rows.iter().rev().flat_map(AsRef::as_ref).map(|blocked| !blocked).collect();
        let placement = Placement { origin: DVec2::ZERO, step: cell_size * DVec2::X };
        match (Grid { width, height: rows.len(), is_free }).outlines(placement) {
            Ok((bounds, obstacles)) => Self::try_new(bounds, obstacles),
            Err(GridError::Range(cause)) => Err(cause.into()),
            Err(GridError::Corners(_)) => Err(RoomError::TooManyCorners),
        }
    }

    pub(super) fn from_results(
        bounds: Rect,
        obstacles: impl Iterator<Item = Result<Obstacle, ObstacleError>>,
    ) -> Result<Self, RoomError> {
        let blame = |(index, made): (usize, Result<_, _>)| {
            made.map_err(|cause| RoomError::Obstacle(index, cause))
        };
        Self::try_new(bounds, obstacles.enumerate().map(blame).collect::<Result<Vec<_>, _>>()?)
    }
}

impl Obstacle {
    /// A solid outline, in either winding.
    pub fn polygon(corners: impl IntoIterator<Item: Coordinates>) -> Result<Self, ObstacleError> {
        Self::new(Shape::Polygon(points(corners).or(Err(ObstacleError::OutOfRange))?))
    }

    /// A line with no thickness.
    pub fn wall(corners: impl IntoIterator<Item: Coordinates>) -> Result<Self, ObstacleError> {
        Self::new(Shape::Wall(points(corners).or(Err(ObstacleError::OutOfRange))?))
    }

    /// A solid rectangle with its middle at the origin, for a `Transform` to place.
    pub fn rectangle(width: f64, height: f64) -> Result<Self, ObstacleError> {
        let [x, y] = [width / 2.0, height / 2.0];
        Self::polygon([(-x, -y), (x, -y), (x, y), (-x, y)])
    }
}

impl Robot {
    /// A disc.
    pub fn disc(radius: f64) -> Result<Self, RobotError> {
        Self::new(RobotShape::Disc(radius))
    }

    /// A rectangle with the reference point in its middle. It only slides.
    pub fn rectangle(width: f64, height: f64) -> Result<Self, RobotError> {
        Self::new(RobotShape::rectangle(width, height)?)
    }

    /// An outline round the reference point. It only slides.
    pub fn polygon(corners: impl IntoIterator<Item: Coordinates>) -> Result<Self, RobotError> {
        Self::new(RobotShape::Polygon(points(corners).or(Err(RobotError::Reach))?))
    }
}

impl Trip {
    /// A trip that starts at angle 0 and may end at any.
    pub fn between(
        start: impl Coordinates,
        goal: impl Coordinates,
    ) -> Result<Self, CoordinateError> {
        Ok(Self::new(point(start)?, point(goal)?))
    }
}

impl Motion {
    /// The positions that it passes, both ends included, in units: as `Vec2`, `DVec2` or pairs.
    pub fn waypoints<T: From<Point>>(&self) -> Vec<T> {
        let mut positions = Vec::from_iter(self.poses().iter().map(|pose| pose.position));
        positions.dedup();
        positions.into_iter().map(T::from).collect()
    }
}

pub(super) fn point(position: impl Coordinates) -> Result<Point, CoordinateError> {
    let [x, y] = position.coordinates();
    limits::point(x, y)
}

pub(super) fn points(
    all: impl IntoIterator<Item: Coordinates>,
) -> Result<Vec<Point>, CoordinateError> {
    all.into_iter().map(point).collect()
}
