//! Questions about three of n points, put to the arrangement of their dual lines. O(n²).
//!
//! Points on one line have duals through one point. And the point nearest to the line through two others
//! has the dual that passes next above or below the corner where their duals cross (Chazelle, Guibas and
//! Lee 1985).

use super::Arrangement;
use super::zones::Face;
use crate::geometry::{Line, NoTrace, Point, sorted_distinct};

/// A collinear triple.
///
/// Three different points that lie on one line, from left to right, if there are any.
#[doc(alias = "collinear")]
pub fn three_on_a_line(points: &[Point]) -> Option<[Point; 3]> {
    smallest_triangle(points).filter(|&corners| double_area(corners) == 0)
}

/// Three different points whose triangle has the least area, from left to right. It may be flat.
///
/// ```
/// use wiggle_room::geometry::{Point, smallest_triangle, three_on_a_line};
///
/// let [a, b, c, d] = [(0, 0), (3, 9), (5, 1), (9, 0)].map(|(x, y)| Point::new(x, y));
/// assert_eq!(smallest_triangle(&[a, b, c, d]), Some([a, c, d]));
/// assert_eq!(three_on_a_line(&[a, b, c, d]), None);
/// ```
pub fn smallest_triangle(points: &[Point]) -> Option<[Point; 3]> {
    let points = sorted_distinct(points);
    // The duals of points above each other are parallel, and have no corner to show it.
    if let Some(column) = points.windows(3).find(|three| three[0].x == three[2].x) {
        return column.try_into().ok();
    }
    let duals = Arrangement::of_floors(points.into_iter().map(Line::dual).collect(), &mut NoTrace);
    let candidates = duals.faces.iter().flat_map(|face| duals.corners_and_opposites(face));
    let triangles = candidates.chain(duals.concurrent).map(|it| it.map(|line| line.source.from));
    let mut smallest = triangles.min_by_key(|&corners| double_area(corners))?;
    smallest.sort_unstable();
    Some(smallest)
}

impl Arrangement {
    /// The two lines of each corner of a face's floor or ceiling, and the line straight across from it.
    fn corners_and_opposites(&self, face: &Face) -> Vec<[Line; 3]> {
        let corner = |pair: &[u32]| self.line_of(pair[0]).crossing(self.line_of(pair[1]));
        let mut triples = Vec::new();
        for (chain, mut across) in [(&face.floor, &face.ceiling[..]), (&face.ceiling, &face.floor)]
        {
            for pair in chain.windows(2) {
                while across.len() > 1 && corner(across) < corner(pair) {
                    across = &across[1..];
                }
                let opposite = across.first().map(|&edge| [pair[0], pair[1], edge]);
                triples.extend(opposite.map(|edges| edges.map(|edge| self.line_of(edge))));
            }
        }
        triples
    }
}

fn double_area([a, b, c]: [Point; 3]) -> i64 {
    (b - a).cross(c - a).abs()
}
