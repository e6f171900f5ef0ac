//! Where a pattern's cells and copies lie, before they are clipped.

use fastrand::Rng;
use glam::{DAffine2, DVec2};

use super::drawing::placed;
use super::layer::{Border, Courses, Fit, Row, Scatter};
use super::paths::{extent, rounded_box};
use super::picture::Path;
use super::region::Region;

/// A pattern of more cells than this is too fine to see, and is left out.
const MOST_CELLS: f64 = 2500.0;

/// A region's bounding box along turned axes: from its lowest corner to the plane, and its size.
fn turned_box(region: &Region, degrees: f64) -> (DAffine2, DVec2) {
    let turn = DAffine2::from_angle(degrees.to_radians());
    let (min, max) = extent(region.corners().map(|it| turn.inverse().transform_point2(it)));
    (turn * DAffine2::from_translation(min), max - min)
}

/// How many cells of about this size fill a box.
fn grid(size: DVec2, cell: DVec2) -> Option<DVec2> {
    Some((size / cell).round().max(DVec2::ONE)).filter(|it| it.element_product() <= MOST_CELLS)
}

fn either_way(random: &mut Rng) -> f64 {
    random.f64() * 2.0 - 1.0
}

impl Courses {
    /// The cells of each colour, and the joints.
    pub(super) fn lay(
        &self,
        region: &Region,
        angle: f64,
        random: &mut Rng,
    ) -> (Vec<Vec<Path>>, Vec<Path>) {
        let (to_plane, size) = turned_box(region, angle + self.angle);
        let (mut cells, mut joints) = (vec![Vec::new(); self.colours.len()], Vec::new());
        let Some(counts) = grid(size, self.size.into()) else { return (cells, joints) };
        let cell = size / counts;
        let place = |path: &[DVec2]| path.iter().map(|&it| to_plane.transform_point2(it)).collect();
        for row in 0..counts.y as usize {
            let (y, shift) = (row as f64 * cell.y, (row as f64 * self.stagger).fract());
            if row > 0 {
                joints.push(place(&[DVec2::new(0.0, y), DVec2::new(size.x, y)]));
            }
            for column in 0..counts.x as usize + usize::from(shift > 0.0) {
                let min = DVec2::new((column as f64 - shift) * cell.x, y);
                if column > 0 {
                    joints.push(place(&[min, min + DVec2::Y * cell.y]));
                }
                let pick = if self.alternate { row + column } else { random.u8(..).into() };
                if let Some(colour) = pick.checked_rem(cells.len()) {
                    let half = self.gap / 2.0;
                    cells[colour].push(place(&rounded_box(
                        min + half,
                        min + cell - half,
                        self.round,
                        2,
                    )));
                }
            }
        }
        (cells, joints)
    }
}

impl Scatter {
    pub(super) fn lay(&self, region: &Region, angle: f64, random: &mut Rng) -> Vec<DAffine2> {
        let (to_plane, size) = turned_box(region, angle);
        let Some(counts) = grid(size, DVec2::splat(self.step)) else { return Vec::new() };
        let mut copies = Vec::new();
        for row in 0..counts.y as u32 {
            for column in 0..counts.x as u32 + row % 2 {
                let cell = DVec2::new(column.into(), row.into()) + 0.5;
                let noise = DVec2::new(either_way(random), either_way(random)) * self.jitter / 2.0;
                let at = (cell - DVec2::X * f64::from(row % 2) / 2.0 + noise) * size / counts;
                let copy =
                    to_plane * placed(at, DVec2::splat(self.size), self.spin * either_way(random));
                if region.depth(copy.translation) > if self.whole { self.size } else { -self.size }
                {
                    copies.push(copy);
                }
            }
        }
        copies
    }
}

/// Even steps along each edge: a place, the direction there, and the length of the step. Edges that
/// are shorter than a step are taken together.
fn steps_along(region: &Region, step: f64) -> Vec<(DVec2, DVec2, f64)> {
    let length: f64 = region.edges.iter().map(|edge| edge[0].distance(edge[1])).sum();
    let (mut steps, mut owed) = (Vec::new(), 0.0);
    for &[from, to] in region.edges.iter().filter(|_| length / step <= MOST_CELLS) {
        let length = from.distance(to);
        let count = ((length + owed) / step).round();
        owed += length - count * step;
        let at = |nth| from.lerp(to, (f64::from(nth) + 0.5) / count);
        let each = (length / count).max(step * 0.75);
        steps.extend((0..count as u32).map(|nth| (at(nth), (to - from) / length, each)));
    }
    steps
}

impl Row {
    pub(super) fn lay(&self, region: &Region, random: &mut Rng) -> Vec<DAffine2> {
        let mut copies: Vec<DAffine2> = Vec::new();
        for (foot, along, step) in steps_along(region, self.step) {
            let across = region.crossings(foot, foot + along.perp()).filter(|&t| t > 1e-4);
            let width = across.fold(f64::MAX, f64::min);
            let is_narrow = width <= self.widest;
            let depth = if is_narrow { width } else { self.widest / 2.0 };
            // Of two sides that face each other, the lower or else the left one has the row.
            let is_base = along.dot(DVec2::new(1.0, -0.5)) > 0.0;
            let has_room = region.depth(foot + along.perp() * depth / 2.0) > depth * 0.4;
            if if is_narrow {
                is_base
            } else {
                has_room && region.depth(foot + along.perp() * depth) > depth * 0.8
            } {
                let mut shrunk = |by: f64| 1.0 - by * self.jitter * random.f64();
                let half = DVec2::new(step * shrunk(0.6), depth * shrunk(1.0)) / 2.0;
                copies.push(placed(
                    foot + along.perp() * half.y,
                    half,
                    along.to_angle().to_degrees(),
                ));
            }
        }
        copies
    }
}

impl Border {
    pub(super) fn lay(&self, region: &Region) -> Vec<DAffine2> {
        let copy = |(foot, along, _): (DVec2, DVec2, f64)| {
            let at = foot + along.perp() * self.inset;
            placed(at, DVec2::splat(self.size), along.to_angle().to_degrees())
        };
        steps_along(region, self.step).into_iter().map(copy).collect()
    }
}

impl Fit {
    pub(super) fn lay(&self, region: &Region, angle: f64, random: &mut Rng) -> DAffine2 {
        let (to_plane, size) = turned_box(region, angle);
        let (left, bottom, right, top) = self.view.unwrap_or((-1.0, -1.0, 1.0, 1.0));
        let (min, max) = (DVec2::new(left, bottom), DVec2::new(right, top));
        let stretch = size / (max - min);
        let scale = self.size.map_or(stretch, |most| DVec2::splat(stretch.min_element().min(most)));
        to_plane
            * placed(size / 2.0, scale, self.spin * either_way(random))
            * DAffine2::from_translation(-min.midpoint(max))
    }
}
