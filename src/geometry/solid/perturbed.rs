//! Points in space, and the exact tests on them.
//!
//! No test ever answers "on the plane": Simulation of Simplicity perturbs each point, an earlier one
//! infinitely more than a later (Edelsbrunner and Mücke 1990). So the hulls know no special cases, and
//! [`facets`](super::facets) tidies up after them.

use std::cmp::Ordering;

use crate::geometry::surface::Corners;

/// In ticks. The z may be as large as x² + y².
pub(super) type Position = [i64; 3];

/// Different points, in order. The move keeps that order, and gives each an x of its own.
pub(super) struct PerturbedPoints(pub Vec<Position>);

impl PerturbedPoints {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether the point lies on the outer side of a face that it is no corner of.
    pub fn sees(&self, point: u32, [a, b, c]: Corners) -> bool {
        self.orientation([a, b, c, point]).is_lt()
    }

    /// Seen from above.
    pub fn turns_left(&self, corners: Corners) -> bool {
        self.orientation(corners).is_gt()
    }

    /// Outward, and zero for a triangle with no area.
    pub fn normal(&self, [a, b, c]: Corners) -> [i128; 3] {
        cross(self.offset(b, a), self.offset(c, a))
    }

    fn offset(&self, point: u32, origin: u32) -> Position {
        [0, 1, 2].map(|axis| self.0[point as usize][axis] - self.0[origin as usize][axis])
    }

    /// The sign of the determinant of the offsets from the last point. For three points, the third row
    /// is straight up.
    fn orientation<const N: usize>(&self, mut points: [u32; N]) -> Ordering {
        let swaps = (0..N).map(|i| points[..i].iter().filter(|&&it| it > points[i]).count());
        let is_odd = swaps.sum::<usize>() % 2 == 1;
        points.sort_unstable();
        let row = |nth: usize| {
            if nth < N - 1 { self.offset(points[nth], points[N - 1]) } else { [0, 0, 1] }
        };
        let rows = [0, 1, 2].map(row);

        // The determinant is a polynomial in the moves, and these are its terms from the largest down. A
        // digit of `term` says along which axis a point is moved, if at all.
        let sign = (0..1 << (2 * (N - 1))).map(|term: usize| {
            let [u, v, w] = [0, 1, 2].map(|nth| match term >> (2 * nth) & 3 {
                0 => rows[nth],
                digit => [1, 2, 3].map(|axis| -i64::from(axis == digit)),
            });
            cross(v, w).iter().zip(u).map(|(a, b)| a * i128::from(b)).sum::<i128>().cmp(&0)
        });
        let sign =
            sign.into_iter().find(|sign| sign.is_ne()).expect("moving all leaves a term of ±1");
        if is_odd { sign.reverse() } else { sign }
    }
}

fn cross(u: Position, v: Position) -> [i128; 3] {
    let product = |i: usize, j: usize| i128::from(u[i]) * i128::from(v[j]);
    [(1, 2), (2, 0), (0, 1)].map(|(i, j)| product(i, j) - product(j, i))
}
