//! Where a robot has its eyes.

use glam::DVec2;

use crate::geometry::{Point, PolygonSet, TICKS_PER_UNIT};
use crate::planning::RobotShape;

/// The face is put at the roomiest of so many by so many places.
const TRIES: u32 = 25;

/// The largest circle within a robot, more or less. In units, from its reference point.
#[derive(Clone, Copy, Default)]
pub(crate) struct Face {
    pub middle: DVec2,
    pub radius: f64,
}

impl Face {
    pub fn of(shape: &RobotShape) -> Self {
        match shape {
            &RobotShape::Disc(radius) => Self { middle: DVec2::ZERO, radius },
            RobotShape::Polygon(corners) => {
                Self::within(&PolygonSet::inside(corners)).unwrap_or_default()
            }
        }
    }

    /// Of places that are about equally deep inside, the one nearest to the reference point.
    fn within(area: &PolygonSet) -> Option<Self> {
        let bounds = area.bounds()?;
        let (min, size) = (bounds.min.to_ticks(), bounds.max.to_ticks() - bounds.min.to_ticks());
        let cell = |nth: u32| DVec2::new((nth % TRIES).into(), (nth / TRIES).into());
        let places =
            (0..TRIES * TRIES).map(|nth| min + size * (cell(nth) + 0.5) / f64::from(TRIES));
        let is_inside = |&place: &DVec2| Point::nearest(place).is_ok_and(|it| area.contains(it));
        let face_at = |place: DVec2| {
            let depth = area.edges().map(|edge| edge.distance_to(place)).fold(f64::MAX, f64::min);
            Self { middle: place / TICKS_PER_UNIT, radius: depth / TICKS_PER_UNIT }
        };
        let merit = |face: &Self| face.radius - 0.01 * face.middle.length();
        places.filter(is_inside).map(face_at).max_by(|a, b| merit(a).total_cmp(&merit(b)))
    }
}
