//! The union of many shapes, by halving the set and merging the two contours with a sweep.
//!
//! Shapes that lie deep on top of each other cross far more often than their contour shows, and
//! halving throws those crossings away early. Shapes that barely overlap gain nothing from it, so
//! a half is swept only once it is piled deep, and is otherwise handed up as it is.

use super::overlay::{Contour, Layer, Overlay};
use crate::geometry::{NoTrace, PolygonSet, Rect, Segment, Trace, parallel};

/// A pile is swept when its shapes' boxes would cover its own box more often than this.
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
/// Each shape is the edges of some rings that together wind clockwise round no place. Edges that
/// cancel each other outside the union, such as the two sides of a wall, stay.
pub(crate) fn overlay_for_union(
    shapes: impl IntoIterator<Item = Vec<Segment>>,
    trace: &mut impl Trace,
) -> Overlay {
    let mut piles: Vec<Pile> = shapes.into_iter().filter_map(Pile::of_one).collect();
    if piles.is_empty() { Overlay::default() } else { merge(&mut piles, trace).into_overlay() }
}

struct Pile {
    shapes: Vec<Vec<Segment>>,
    /// Of the parts that have been swept.
    contours: Vec<Contour>,
    bounds: Rect,
    /// The summed areas of the shapes' boxes.
    bulk: f64,
}

impl Pile {
    fn of_one(edges: Vec<Segment>) -> Option<Self> {
        let bounds = Rect::around(edges.iter().map(|edge| edge.from))?;
        Some(Self { shapes: vec![edges], contours: Vec::new(), bounds, bulk: area(bounds) })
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

/// Empties the piles, of which there is at least one, into a single pile.
fn merge<T: Trace>(piles: &mut [Pile], trace: &mut T) -> Pile {
    if let [only] = piles {
        return Pile { shapes: std::mem::take(&mut only.shapes), contours: Vec::new(), ..*only };
    }
    let centres = Rect::around(piles.iter().map(|pile| pile.bounds.centre()));
    let (count, by_x) = (piles.len(), centres.is_some_and(Rect::is_wider_than_tall));
    piles.select_nth_unstable_by_key(count / 2, |pile| {
        if by_x { pile.bounds.centre().x } else { pile.bounds.centre().y }
    });
    let (low, high) = piles.split_at_mut(count / 2);
    let (mut low, high) = if T::LISTENS || count < PARALLEL_FROM {
        (merge_half(low, trace), merge_half(high, trace))
    } else {
        parallel::join(|| merge_half(low, &mut NoTrace), || merge_half(high, &mut NoTrace))
    };
    low.shapes.extend(high.shapes);
    low.contours.extend(high.contours);
    Pile { bounds: low.bounds.union(high.bounds), bulk: low.bulk + high.bulk, ..low }
}

fn merge_half(piles: &mut [Pile], trace: &mut impl Trace) -> Pile {
    merge(piles, trace).flattened_if_deep(trace)
}

fn area(bounds: Rect) -> f64 {
    (bounds.max.to_ticks() - bounds.min.to_ticks()).element_product()
}
