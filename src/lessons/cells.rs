//! Regions that may be unbounded, as figures.

use glam::DVec2;

use super::figure::{Figure, Placed, grid_point};
use crate::geometry::{ConvexRegion, Rect};

/// The box that cuts a region off lies so many times the input's size beyond it.
const BEYOND: f64 = 10.0;

/// Its corners in a box well beyond an extent, as far as the grid reaches.
pub(super) fn corners_near(region: &ConvexRegion, extent: Option<Rect>) -> Vec<[f64; 2]> {
    let [min, max] = widened(ends_of(extent)).map(grid_point);
    region.clipped(Rect::new(min, max)).corners()
}

pub(super) fn clipped(region: &ConvexRegion, extent: Option<Rect>) -> Figure {
    Figure::outline(&corners_near(region, extent))
}

/// All cut off by one box that holds every corner, however far out, so that none is lost.
pub(super) fn in_one_box(regions: &[ConvexRegion], extent: Option<Rect>) -> Vec<Figure> {
    let [near_min, near_max] = widened(ends_of(extent));
    let corners = regions.iter().flat_map(ConvexRegion::corners).map(DVec2::from);
    let frame = corners.fold([near_min, near_max], |[min, max], corner| {
        let reach = (corner - near_min.midpoint(near_max)) * 0.125;
        [min.min(corner + reach), max.max(corner + reach)]
    });
    let frame = [frame[0].floor(), frame[1].ceil()];
    regions.iter().map(|region| Figure::outline(&region.outline_in(frame))).collect()
}

fn ends_of(extent: Option<Rect>) -> [DVec2; 2] {
    extent.map_or([DVec2::ZERO; 2], |it| [it.min(), it.max()].map(Placed::position))
}

fn widened([min, max]: [DVec2; 2]) -> [DVec2; 2] {
    let margin = BEYOND * (max - min).max_element().max(10.0);
    [min - margin, max + margin]
}
