//! Rooms from geo-types, and motions as its lines.

use geo_types::{Coord, CoordNum, LineString, Polygon};

use super::constructors::{point, points};
use super::{Motion, Obstacle, ObstacleError, Room, RoomError, Shape};
use crate::geometry::{Coordinates, Rect};

impl<T: CoordNum + Into<f64>> Coordinates for Coord<T> {
    fn coordinates(&self) -> [f64; 2] {
        [self.x.into(), self.y.into()]
    }
}

impl<T: CoordNum + Into<f64>> Coordinates for geo_types::Point<T> {
    fn coordinates(&self) -> [f64; 2] {
        self.0.coordinates()
    }
}

/// A solid, with its holes.
impl<T: CoordNum + Into<f64>> TryFrom<&Polygon<T>> for Obstacle {
    type Error = ObstacleError;

    fn try_from(polygon: &Polygon<T>) -> Result<Self, ObstacleError> {
        let ring = |ring: &LineString<T>| points(&ring.0).or(Err(ObstacleError::OutOfRange));
        let outer = ring(polygon.exterior())?;
        let holes: Vec<_> = polygon.interiors().iter().map(ring).collect::<Result<_, _>>()?;
        Self::new(if holes.is_empty() {
            Shape::Polygon(outer)
        } else {
            Shape::Region { outer, holes }
        })
    }
}

/// A wall.
impl<T: CoordNum + Into<f64>> TryFrom<&LineString<T>> for Obstacle {
    type Error = ObstacleError;

    fn try_from(line: &LineString<T>) -> Result<Self, ObstacleError> {
        Self::wall(&line.0)
    }
}

/// The way of the reference point.
impl From<&Motion> for LineString {
    fn from(motion: &Motion) -> Self {
        motion.waypoints::<[f64; 2]>().into()
    }
}

impl Room {
    /// A room with an obstacle for each polygon, such as those of a `&MultiPolygon`.
    pub fn from_geo<'a, T: CoordNum + Into<f64> + 'a>(
        bounds: geo_types::Rect<T>,
        polygons: impl IntoIterator<Item = &'a Polygon<T>>,
    ) -> Result<Self, RoomError> {
        let bounds = Rect::new(point(bounds.min())?, point(bounds.max())?);
        Self::from_results(bounds, polygons.into_iter().map(Obstacle::try_from))
    }
}

#[cfg(test)]
mod tests {
    use geo_types::{MultiPolygon, point, polygon};

    use super::*;
    use crate::planning::{Method, NoWay, Planner, Robot, Trip};

    #[test]
    fn a_polygons_hole_is_floor_that_no_way_leaves() {
        let yard = polygon!(
            exterior: [(x: 2., y: 2.), (x: 8., y: 2.), (x: 8., y: 8.), (x: 2., y: 8.)],
            interiors: [[(x: 3., y: 3.), (x: 7., y: 3.), (x: 7., y: 7.), (x: 3., y: 7.)]],
        );
        let room =
            Room::from_geo(geo_types::Rect::new((0., 0.), (10., 10.)), &MultiPolygon(vec![yard]));
        let planner = Planner::new(room.unwrap(), Robot::disc(0.5).unwrap());
        let to = |goal| {
            planner.plan(Trip::between(point!(x: 4., y: 4.), goal).unwrap(), Method::Shortest)
        };
        assert_eq!(LineString::from(&to((6, 6)).unwrap()), vec![(4., 4.), (6., 6.)].into());
        assert_eq!(to((1, 1)), Err(NoWay::NoPath));
    }
}
