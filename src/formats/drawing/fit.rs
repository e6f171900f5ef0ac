//! From a drawing's own coordinates to the grid.

use glam::DVec2;

use super::Warnings;
use crate::formats::{Frame, LoadOptions};
use crate::geometry::{Point, Rect, TICKS_PER_UNIT};
use crate::planning::limits::{self, COORDINATE};

/// No robot fits a room that is smaller than this.
const LEAST_ROOM: f64 = *limits::ROBOT_WIDTH.start();
/// Flat bounds get this fraction of their length on each side.
const FLAT_MARGIN: f64 = 0.1;

/// An upright rectangle in a drawing's coordinates.
#[derive(Clone, Copy)]
pub(in crate::formats) struct Extent {
    pub min: DVec2,
    pub max: DVec2,
}

impl Extent {
    pub(in crate::formats) fn around<'a>(
        positions: impl IntoIterator<Item = &'a DVec2>,
    ) -> Option<Self> {
        let spots = positions.into_iter().map(|&position| Self { min: position, max: position });
        spots.reduce(|a, b| Self { min: a.min.min(b.min), max: a.max.max(b.max) })
    }

    pub(in crate::formats) fn centre(self) -> DVec2 {
        self.min / 2.0 + self.max / 2.0
    }

    pub(in crate::formats) fn size(self) -> DVec2 {
        self.max - self.min
    }
}

/// A position is multiplied by the factor, and then shifted.
pub(super) struct Fit {
    factor: f64,
    shift: DVec2,
    bounds: Rect,
}

impl Fit {
    /// Changes no more than it must to bring the extent, scaled and widened, into the range, and adds
    /// what it changes to `moves`.
    pub(super) fn new(
        extent: Extent,
        options: LoadOptions,
        moves: &mut Vec<String>,
        warnings: &mut Warnings,
    ) -> Result<Self, String> {
        let LoadOptions { scale, margin, .. } = options;
        let across = extent.size().max_element() * scale;
        if across == 0.0 {
            return Err("the drawing has no extent: all of it lies in one point".to_owned());
        }
        let power = power_to_fit(across);
        let factor = scale * 10_f64.powi(power);
        let [min, max] = [extent.min, extent.max].map(|corner| corner * factor);
        if !(factor.is_normal() && min.is_finite() && max.is_finite()) {
            return Err("the drawing's size is out of range at any scale".to_owned());
        }
        let size = (max - min + 2.0 * margin).to_array();
        if margin > 0.0 && size[0].max(size[1]) > 2.0 * COORDINATE {
            return Err(
                "the margin takes the bounds past the limit of ±5,000: see --scale".to_owned()
            );
        }
        let fits = |shift: &DVec2| {
            [min + shift - margin, max + shift + margin]
                .iter()
                .all(|it| limits::point(it.x, it.y).is_ok())
        };
        let to_origin = -Extent { min, max }.centre();
        let shift = [DVec2::ZERO, to_origin.round()].into_iter().find(fits).unwrap_or(to_origin);

        let by = shown(10_f64.powi(power));
        match power {
            ..0 if scale == 1.0 && power > -3 => moves.push(format!(
                "scaled by {by} to fit the range of ±5,000 (--scale 0.001 turns millimetres into metres)"
            )),
            ..0 => moves.push(format!("scaled by {by} to fit the range of ±5,000 (see --scale)")),
            1.. => moves.push(format!("scaled by {by}, since no robot would fit it (see --scale)")),
            0 => {}
        }
        if shift != DVec2::ZERO {
            let [x, y] = shift.to_array().map(shown);
            moves.push(format!("moved by ({x}, {y}) into the range of ±5,000"));
        }

        let is_flat = size.map(|side| side < LEAST_ROOM / 100.0);
        let room =
            margin + DVec2::from(is_flat.map(f64::from)) * FLAT_MARGIN * size[0].max(size[1]);
        if is_flat.contains(&true) {
            warnings
                .push("widened the bounds, since the drawing is flat: --margin says by how much");
        }
        let bounds = Rect::new(on_grid(min + shift - room), on_grid(max + shift + room));
        Ok(Self { factor, shift, bounds })
    }

    pub(super) fn after(&self, frame: Frame) -> Frame {
        frame.then_fitted(self.factor, self.shift)
    }

    pub(super) fn rect(&self, extent: Extent) -> Rect {
        let [min, max] = [extent.min, extent.max].map(|it| on_grid(it * self.factor + self.shift));
        Rect::new(min, max)
    }

    pub(super) fn ticks(&self, length: f64) -> f64 {
        length * self.factor * TICKS_PER_UNIT
    }

    pub(super) fn bounds(&self) -> Rect {
        self.bounds
    }

    /// The chain on the grid, with no corner repeated. Where it leaves the coordinate range, it runs
    /// along the range's edge, so that all within keeps its shape.
    pub(super) fn corners(&self, chain: &[DVec2], is_ring: bool) -> Vec<Point> {
        let closing = chain.first().filter(|_| is_ring);
        let mut positions: Vec<DVec2> = chain
            .iter()
            .chain(closing)
            .map(|&position| position * self.factor + self.shift)
            .collect();
        if positions.iter().any(|position| position.abs().max_element() > COORDINATE) {
            for (axis, side) in [(0, -1.0), (0, 1.0), (1, -1.0), (1, 1.0)] {
                positions = cut_at(&positions, axis, side * COORDINATE);
            }
        }
        let mut corners: Vec<Point> = positions.into_iter().map(on_grid).collect();
        corners.dedup();
        corners.truncate(corners.len().saturating_sub(usize::from(is_ring)));
        corners
    }
}

/// The power of ten that makes a drawing of this size neither too large nor too small.
fn power_to_fit(across: f64) -> i32 {
    let scaled = |power: &i32| across * 10_f64.powi(*power);
    let power = match across < LEAST_ROOM {
        true => (1..=f64::MAX_10_EXP).find(|power| scaled(power) >= 1.0),
        false => (-f64::MAX_10_EXP..=0).rev().find(|power| scaled(power) <= 2.0 * COORDINATE),
    };
    power.unwrap_or(i32::MAX)
}

/// The chain with a further position wherever it crosses the line on which a coordinate is `edge`.
fn cut_at(chain: &[DVec2], axis: usize, edge: f64) -> Vec<DVec2> {
    let mut cut: Vec<DVec2> = Vec::with_capacity(chain.len());
    for &to in chain {
        if let Some(&from) = cut.last().filter(|from| (from[axis] < edge) != (to[axis] < edge)) {
            let mut crossing = from + (to - from) * ((edge - from[axis]) / (to - from)[axis]);
            crossing[axis] = edge;
            cut.push(crossing);
        }
        cut.push(to);
    }
    cut
}

/// The nearest grid point within the range.
fn on_grid(position: DVec2) -> Point {
    let [x, y] = position.to_array().map(|units| units.clamp(-COORDINATE, COORDINATE));
    limits::point(x, y).unwrap_or_default()
}

/// With an exponent where that is shorter, and no minus before a zero.
fn shown(number: f64) -> String {
    match number == 0.0 || (1e-6..1e12).contains(&number.abs()) {
        true => format!("{}", number + 0.0),
        false => format!("{number:.0e}"),
    }
}
