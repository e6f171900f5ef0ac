//! Grids of free and blocked cells, traced into outlines.

use glam::DVec2;

use super::{Obstacle, limits};
use crate::geometry::{Layer, NoTrace, Overlay, Rect, Segment};

#[derive(Debug, thiserror::Error)]
pub(crate) enum GridError {
    #[error("the map is past the limit: {0}")]
    Range(#[from] limits::CoordinateError),
    #[error(transparent)]
    Corners(#[from] limits::TooManyCorners),
}

pub(crate) struct Grid {
    pub(crate) width: usize,
    pub(crate) height: usize,
    /// Row by row, from the top.
    pub(crate) is_free: Vec<bool>,
}

/// Where a grid lies in the world, in units.
pub(crate) struct Placement {
    /// The lower left corner.
    pub(crate) origin: DVec2,
    /// One cell's way along a row.
    pub(crate) step: DVec2,
}

/// A corner between cells, counted from the lower left.
type Corner = [usize; 2];

impl Grid {
    /// The bounds, and one obstacle for each connected blocked area. If the grid is turned, what lies
    /// between it and the upright bounds is blocked too.
    pub(crate) fn outlines(
        &self,
        placement: Placement,
    ) -> Result<(Rect, Vec<Obstacle>), GridError> {
        let position = |[x, y]: Corner| {
            let position = placement.origin + placement.step.rotate(DVec2::new(x as f64, y as f64));
            limits::point(position.x, position.y)
        };
        let diagonal = |a, b| Ok::<_, GridError>(Rect::new(position(a)?, position(b)?));
        let (right, top) = (self.width, self.height);
        let bounds = diagonal([0, 0], [right, top])?.union(diagonal([right, 0], [0, top])?);

        let mut borders: Vec<Segment> = Vec::new();
        for [from, to] in self.borders() {
            borders.push(Segment::new(position(from)?, position(to)?));
            limits::check_corners(borders.len())?;
        }
        Ok((bounds, outside(bounds, borders)))
    }

    /// The straight stretches of the free cells' border, with the free side to their left.
    fn borders(&self) -> impl Iterator<Item = [Corner; 2]> {
        let level = (0..=self.height).flat_map(move |y| {
            let sides = move |x| [self.free_at(x, y), self.free_at(x, y.wrapping_sub(1))];
            stretches(self.width, sides).map(move |ends| ends.map(|x| [x, y]))
        });
        let upright = (0..=self.width).flat_map(move |x| {
            let sides = move |y| [self.free_at(x.wrapping_sub(1), y), self.free_at(x, y)];
            stretches(self.height, sides).map(move |ends| ends.map(|y| [x, y]))
        });
        level.chain(upright)
    }

    /// Counted from the lower left. Beyond the grid nothing is free.
    fn free_at(&self, x: usize, y: usize) -> bool {
        x < self.width && y < self.height && self.is_free[(self.height - 1 - y) * self.width + x]
    }
}

/// Along one grid line, given whether each cell to its left and right is free: the stretches with
/// one free side, pointing so that it is the left.
fn stretches(
    length: usize,
    sides: impl Fn(usize) -> [bool; 2],
) -> impl Iterator<Item = [usize; 2]> {
    let mut end = 0;
    std::iter::from_fn(move || {
        let start =
            (end..length).find(|&cell| matches!(sides(cell), [left, right] if left != right))?;
        let kind = sides(start);
        end = (start..length).find(|&cell| sides(cell) != kind).unwrap_or(length);
        Some(if kind[0] { [start, end] } else { [end, start] })
    })
}

fn outside(bounds: Rect, borders: Vec<Segment>) -> Vec<Obstacle> {
    let mut overlay = Overlay::default();
    overlay.add_ring(Layer::Subject, &bounds.corners());
    overlay.add_edges(Layer::Clip, borders);
    let solid = overlay.only(Layer::Subject, &mut NoTrace);
    let obstacles = solid.polygons().iter().map(Obstacle::from_polygon);
    obstacles.map(|it| it.expect("it lies within the bounds, which are in range")).collect()
}
