//! Grids of free and blocked cells, traced into outlines.

use glam::DVec2;

use crate::geometry::{Layer, NoTrace, Overlay, Rect, Segment};
use crate::level::{Level, TextError};
use crate::planning::{Obstacle, limits};

pub(super) struct Grid {
    pub(super) width: usize,
    pub(super) height: usize,
    /// Row by row, from the top.
    pub(super) is_free: Vec<bool>,
}

/// Where a grid lies in the world, in units.
pub(super) struct Placement {
    /// The lower left corner.
    pub(super) origin: DVec2,
    /// One cell's way along a row.
    pub(super) step: DVec2,
}

/// A corner between cells, counted from the lower left.
type Corner = [usize; 2];

impl Grid {
    /// A level with one obstacle for each connected blocked area. If the grid is turned, what lies
    /// between it and the upright bounds is blocked too.
    pub(super) fn trace(&self, name: &str, placement: Placement) -> Result<Level, TextError> {
        let position = |[x, y]: Corner| {
            let position = placement.origin + placement.step.rotate(DVec2::new(x as f64, y as f64));
            limits::point(position.x, position.y).map_err(|cause| {
                TextError::new(None, format!("the map is past the limit: {cause}"))
            })
        };
        let diagonal = |a, b| Ok(Rect::new(position(a)?, position(b)?));
        let (right, top) = (self.width, self.height);
        let bounds = diagonal([0, 0], [right, top])?.union(diagonal([right, 0], [0, top])?);

        let mut borders: Vec<Segment> = Vec::new();
        for [from, to] in self.borders() {
            borders.push(Segment::new(position(from)?, position(to)?));
            limits::check_corners(borders.len()).map_err(|cause| TextError::new(None, cause))?;
        }
        let obstacles = outside(bounds, borders)?;
        Ok(Level { obstacles, ..Level::new(name, bounds) })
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

fn outside(bounds: Rect, borders: Vec<Segment>) -> Result<Vec<Obstacle>, TextError> {
    let mut overlay = Overlay::default();
    overlay.add_ring(Layer::Subject, &bounds.corners());
    overlay.add_edges(Layer::Clip, borders);
    let solid = overlay.only(Layer::Subject, &mut NoTrace);
    let obstacles = solid.polygons().iter().map(Obstacle::from_polygon);
    obstacles.collect::<Result<_, _>>().map_err(|cause| TextError::new(None, cause))
}
