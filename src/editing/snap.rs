//! Pulls a place to the corners of other things, to round angles and to the grid.

use glam::DVec2;

use super::{Corner, Index, Item};
use crate::geometry::{Point, Rect, Rotation, position_of, to_five_decimals};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Snapping {
    pub to_grid: bool,
    pub to_corners: bool,
    pub to_angles: bool,
    /// Of the grid, in units.
    pub spacing: f64,
}

/// Where a place has been pulled to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Snapped {
    pub position: DVec2,
    pub is_corner: bool,
}

impl Snapping {
    /// In degrees.
    pub const ANGLE: f64 = 15.0;

    /// With a grid that is fine enough for a room, and no coarser than the cells of a map.
    pub fn for_room(bounds: Rect) -> Self {
        let side = (position_of(bounds.max()) - position_of(bounds.min())).max_element();
        let spacings = [1.0, 0.5, 0.25, 0.1, 0.05, 0.01];
        let spacing = spacings.into_iter().find(|it| side / it >= 50.0).unwrap_or(0.001);
        Self { to_grid: true, to_corners: true, to_angles: false, spacing }
    }

    pub fn off(self) -> Self {
        Self { to_grid: false, to_corners: false, to_angles: false, ..self }
    }

    /// A corner within `reach` comes first. Angles are those of the line `from` a place.
    pub fn snap(
        self,
        wish: DVec2,
        from: Option<DVec2>,
        corners: impl Iterator<Item = Point>,
        reach: f64,
    ) -> Snapped {
        let off = |corner: &DVec2| corner.distance_squared(wish);
        let near = corners.take_while(|_| self.to_corners).map(position_of);
        let corner =
            near.filter(|it| off(it) <= reach * reach).min_by(|a, b| off(a).total_cmp(&off(b)));
        let position = corner.unwrap_or_else(|| match from.filter(|_| self.to_angles) {
            Some(from) => from + self.along_a_ray(wish - from),
            None => wish.map(|coordinate| self.length(coordinate)),
        });
        Snapped { position, is_corner: corner.is_some() }
    }

    pub fn length(self, length: f64) -> f64 {
        to_five_decimals(if self.to_grid {
            (length / self.spacing).round() * self.spacing
        } else {
            length
        })
    }

    /// The longer side of the offset is whole steps of the grid, so a diagonal stays on the grid.
    fn along_a_ray(self, offset: DVec2) -> DVec2 {
        let degrees = (offset.y.atan2(offset.x).to_degrees() / Self::ANGLE).round() * Self::ANGLE;
        let ray = Rotation::by_degrees(degrees).apply(DVec2::X);
        let longer = ray.abs().max_element();
        ray * self.length(offset.dot(ray) * longer) / longer
    }
}

impl Index {
    /// The corners that may pull a place: those of the bounds, the obstacles and the crates, but for what
    /// moves. `moving` is sorted.
    pub(crate) fn snap_targets(
        &self,
        at: DVec2,
        reach: f64,
        moving: &[Item],
        held: Option<Corner>,
    ) -> impl Iterator<Item = Point> {
        let held = held.and_then(|corner| self.draft.corner(corner));
        let is_still = move |&(corner, item): &(Point, Item)| {
            Some(corner) != held && moving.binary_search(&item).is_err()
        };
        self.corners_near(at, reach).filter(is_still).map(|(corner, _)| corner)
    }
}
