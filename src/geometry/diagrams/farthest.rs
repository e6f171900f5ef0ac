//! Cells that share their farthest site (Chew 1990). O(n log n) for the hull, then O(n) expected.
//!
//! Only corners of the hull are farthest from anywhere. They are triangulated so that each triangle's
//! circle holds them all: taken off the hull in random order, and put back with flips.

use super::cells::Sites;
use super::{DiagramStep, VoronoiCell};
use crate::geometry::ordering::shuffled;
use crate::geometry::surface::{Surface, edges};
use crate::geometry::{Line, NoTrace, Point, Segment, Trace, convex_hull, in_circle};

/// The farthest-point Voronoi diagram.
///
/// For each corner of the hull, in the order of the input, the positions from which no site is farther.
///
/// ```
/// use wiggle_room::geometry::{NoTrace, Point, farthest_cells};
///
/// let points = [(0, 0), (6, 0), (3, 6), (3, 2)].map(|(x, y)| Point::new(x, y));
/// let cells = farthest_cells(&points, &mut NoTrace);
/// assert!(cells.len() == 3 && cells[0].region.contains(Point::new(9, 9)));
/// ```
#[doc(alias = "farthest-point Voronoi")]
pub fn farthest_cells(points: &[Point], trace: &mut impl Trace) -> Vec<VoronoiCell> {
    let (sites, hull) = (Sites::new(points), convex_hull(points, &mut NoTrace));
    let owners: Vec<usize> = hull.iter().map(|&corner| sites.at(corner)).collect();
    let surface = triangulate(&hull, trace);
    let mut pairs: Vec<[u32; 2]> = surface.triangles().flat_map(edges).collect();
    pairs.extend((hull.len() == 2).then_some([0, 1]));
    let neighbours = pairs.into_iter().map(|pair| pair.map(|it| owners[it as usize])).collect();
    sites.cells(neighbours, owners, |own, other| Line::bisector(own, other).reversed())
}

fn triangulate(hull: &[Point], trace: &mut impl Trace) -> Surface {
    let (count, order) = (hull.len() as u32, shuffled(hull.len()));
    // A corner that is taken off keeps the neighbours that it had then.
    let mut beside: Vec<[u32; 2]> =
        (0..count).map(|it| [(it + count - 1) % count, (it + 1) % count]).collect();
    for &corner in order.iter().skip(2).rev() {
        let [before, after] = beside[corner as usize];
        (beside[before as usize][1], beside[after as usize][0]) = (after, before);
    }

    let (mut surface, point) = (Surface::default(), |corner: u32| hull[corner as usize]);
    for &corner in order.iter().skip(2) {
        trace.record(DiagramStep::Insert(point(corner)).into());
        let mut waiting = vec![beside[corner as usize]];
        while let Some([before, after]) = waiting.pop() {
            if let Some((triangle, apex)) = surface.apex([before, after]) {
                let [a, b, c] = surface.corners(triangle).map(point);
                let flips = in_circle(a, b, c, point(corner)).is_lt();
                let edge = Some(Segment::new(point(before), point(after)));
                trace.record(DiagramStep::Test { triangle, edge, flips }.into());
                if flips {
                    trace.record(DiagramStep::Remove(triangle).into());
                    surface.remove(triangle);
                    waiting.extend([[before, apex], [apex, after]]);
                    continue;
                }
            }
            trace
                .record(DiagramStep::Add([before, corner, after].map(|it| Some(point(it)))).into());
            surface.add([before, corner, after]);
        }
    }
    surface
}
