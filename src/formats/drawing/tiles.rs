//! Polygons cut into tiles of few corners, so that a Boolean operation with a small shape costs
//! little however large they are.

use crate::geometry::{NoTrace, Point, Polygon, PolygonSet, Rect};

/// Edges that run side by side get no fewer by halving, so it has to end.
const MOST_HALVINGS: usize = 16;

pub(super) fn tiles(set: &PolygonSet, most_corners: usize) -> Vec<Polygon> {
    let mut open: Vec<_> = set.polygons().iter().map(|polygon| (polygon.clone(), 0)).collect();
    let mut done = Vec::new();
    while let Some((polygon, halvings)) = open.pop() {
        let corners = corner_count(&polygon);
        if corners <= most_corners || halvings == MOST_HALVINGS {
            done.push(polygon);
            continue;
        }
        let (bounds, whole) = (polygon.bounds(), PolygonSet::from(polygon.clone()));
        let (min, middle, max) = (bounds.min(), bounds.centre(), bounds.max());
        let halves = match bounds.is_wider_than_tall() {
            true => {
                [(min, Point::new(middle.x(), max.y())), (Point::new(middle.x(), min.y()), max)]
            }
            false => {
                [(min, Point::new(max.x(), middle.y())), (Point::new(min.x(), middle.y()), max)]
            }
        };
        let cut = |(a, b)| {
            whole.intersection(&PolygonSet::inside(Rect::new(a, b).corners()), &mut NoTrace)
        };
        let halves = halves.map(cut);
        let pieces = || halves.iter().flat_map(PolygonSet::polygons);
        if 2 * pieces().map(corner_count).sum::<usize>() > 3 * corners {
            done.push(polygon);
        } else {
            open.extend(pieces().map(|piece| (piece.clone(), halvings + 1)));
        }
    }
    done
}

pub(super) fn corner_count(polygon: &Polygon) -> usize {
    polygon.rings().map(<[Point]>::len).sum()
}
