//! The union of many shapes, by divide and conquer: a sweep merges the contours of two halves.
//!
//! Shapes that lie deep on top of each other cross far more often than their contour shows, and
//! merging throws those crossings away early. Shapes that barely overlap gain nothing from it, so
//! a half is swept only once it overlaps deeply, and is otherwise handed up as it is.

use std::mem::take;

use super::overlay::{Contour, Layer, Overlay};
use crate::geometry::{NoTrace, PolygonSet, Rect, Segment, Trace, check_size, parallel};

/// A cluster is swept when its shapes' boxes would cover its own box more often than this.
const DEEP: f64 = 4.0;
/// Fewer shapes are not worth a second thread.
const PARALLEL_FROM: usize = 4;

/// What any of the shapes covers.
///
/// ```
/// use wiggle_room::geometry::{FillRule, NoTrace, Point, PolygonSet, Rect, union_all};
///
/// let tile = |x| {
///     let corners = Rect::new(Point::new(x, 0), Point::new(x + 2, 1)).corners();
///     PolygonSet::fill([corners], FillRule::NonZero, &mut NoTrace)
/// };
/// let row = union_all((0..100).map(tile), &mut NoTrace);
/// assert_eq!(row.edges().count(), 4);
/// ```
pub fn union_all(
    shapes: impl IntoIterator<Item = PolygonSet>,
    trace: &mut impl Trace,
) -> PolygonSet {
    let overlay = overlay_for_union(shapes.into_iter().map(|shape| shape.edges().collect()), trace);
    overlay.subject(trace)
}

/// An overlay whose subject covers the union, so that the last sweep can do more than unite.
/// Each shape is the edges of some rings that together wind clockwise round no position. Edges that
/// cancel each other outside the union, such as the two sides of a wall, stay.
pub(crate) fn overlay_for_union(
    shapes: impl IntoIterator<Item = Vec<Segment>>,
    trace: &mut impl Trace,
) -> Overlay {
    overlay_with_contours(shapes, Vec::new(), trace)
}

/// The same, with some shapes that have been swept already.
pub(in crate::geometry) fn overlay_with_contours(
    shapes: impl IntoIterator<Item = Vec<Segment>>,
    contours: Vec<Contour>,
    trace: &mut impl Trace,
) -> Overlay {
    let mut clusters: Vec<Cluster> = shapes.into_iter().filter_map(Cluster::of_one).collect();
    clusters.extend(contours.into_iter().filter_map(Cluster::of_contour));
    if clusters.is_empty() {
        Overlay::default()
    } else {
        merge(&mut clusters, trace).into_overlay()
    }
}

struct Cluster {
    shapes: Vec<Vec<Segment>>,
    /// Of the parts that have been swept.
    contours: Vec<Contour>,
    bounds: Rect,
    /// The summed areas of the shapes' boxes.
    bulk: f64,
}

impl Cluster {
    fn of_one(edges: Vec<Segment>) -> Option<Self> {
        let bounds = Rect::around(edges.iter().map(|edge| edge.from))?;
        Some(Self { shapes: vec![edges], contours: Vec::new(), bounds, bulk: area(bounds) })
    }

    fn of_contour(contour: Contour) -> Option<Self> {
        let bounds = contour.edges().map(Segment::bounds).reduce(Rect::union)?;
        Some(Self { shapes: Vec::new(), contours: vec![contour], bounds, bulk: area(bounds) })
    }

    fn flattened_if_deep(self, trace: &mut impl Trace) -> Self {
        if self.bulk <= DEEP * area(self.bounds) {
            return self;
        }
        let bounds = self.bounds;
        let contours = vec![self.into_overlay().united(trace)];
        Self { shapes: Vec::new(), contours, bounds, bulk: area(bounds) }
    }

    fn into_overlay(self) -> Overlay {
        let mut overlay = Overlay::default();
        overlay.add_edges(Layer::Subject, self.shapes.into_iter().flatten());
        self.contours.into_iter().for_each(|it| overlay.add_contour(Layer::Subject, it));
        overlay
    }
}

/// Empties the clusters, of which there is at least one, into a single cluster.
fn merge<T: Trace>(clusters: &mut [Cluster], trace: &mut T) -> Cluster {
    if let [only] = clusters {
        return Cluster {
            shapes: take(&mut only.shapes),
            contours: take(&mut only.contours),
            ..*only
        };
    }
    let centres = Rect::around(clusters.iter().map(|cluster| cluster.bounds.centre()));
    let (count, by_x) = (clusters.len(), centres.is_some_and(Rect::is_wider_than_tall));
    clusters.select_nth_unstable_by_key(count / 2, |cluster| {
        if by_x { cluster.bounds.centre().x } else { cluster.bounds.centre().y }
    });
    let (low, high) = clusters.split_at_mut(count / 2);
    let (mut low, high) = if T::LISTENS || count < PARALLEL_FROM {
        (merge_half(low, trace), merge_half(high, trace))
    } else {
        parallel::join(|| merge_half(low, &mut NoTrace), || merge_half(high, &mut NoTrace))
    };
    low.shapes.extend(high.shapes);
    low.contours.extend(high.contours);
    check_size(low.contours.iter().map(Contour::size).sum());
    Cluster { bounds: low.bounds.union(high.bounds), bulk: low.bulk + high.bulk, ..low }
}

fn merge_half(clusters: &mut [Cluster], trace: &mut impl Trace) -> Cluster {
    merge(clusters, trace).flattened_if_deep(trace)
}

fn area(bounds: Rect) -> f64 {
    (bounds.max.to_ticks() - bounds.min.to_ticks()).element_product()
}
