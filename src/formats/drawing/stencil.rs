//! Clipping by a part of the plane, at a cost that follows what is clipped.

use crate::geometry::{
    BoxTree, Locator, NoTrace, Point, PolygonSet, Rect, Segment, Triangulation, ring,
};

/// The part of the plane in which figures show.
pub(super) struct Window {
    open: PolygonSet,
    edges: BoxTree<Segment>,
    locator: Locator,
}

impl Window {
    pub(super) fn new(open: PolygonSet) -> Self {
        let edges = BoxTree::new(open.edges(), Segment::bounds);
        Self { locator: Locator::new(Triangulation::new(&open, &mut NoTrace)), edges, open }
    }

    pub(super) fn open(&self) -> &PolygonSet {
        &self.open
    }

    /// Whether all of a rectangle shows or none of it, unless the window's edge comes near it.
    pub(super) fn shows_all(&self, bounds: Rect) -> Option<bool> {
        self.edges_near(bounds).next().is_none().then(|| self.shows(bounds.min()))
    }

    /// The stretches of a line that show.
    pub(super) fn clip_line(&self, line: &[Point]) -> Vec<Vec<Point>> {
        let mut stretches: Vec<Vec<Point>> = Vec::new();
        for segment in ring::edges(line).take(line.len().saturating_sub(1)) {
            for ends in self.stops_along(segment).windows(2) {
                if !self.shows(Rect::new(ends[0], ends[1]).centre()) {
                    continue;
                }
                match stretches.last_mut().filter(|stretch| stretch.last() == Some(&ends[0])) {
                    Some(stretch) => stretch.push(ends[1]),
                    None => stretches.push(ends.to_vec()),
                }
            }
        }
        stretches
    }

    /// The segment's ends and the places where the window's edge meets it, in order.
    fn stops_along(&self, segment: Segment) -> Vec<Point> {
        let share_at = |edge: Segment| {
            let share = (edge.from - segment.from).cross(edge.direction()) as f64
                / segment.direction().cross(edge.direction()) as f64;
            let reaches = segment.side_of(edge.from) != segment.side_of(edge.to);
            (reaches && (0.0..1.0).contains(&share)).then_some(share)
        };
        let met = self.edges_near(segment.bounds()).filter_map(share_at);
        let mut shares: Vec<f64> = met.chain([0.0, 1.0]).collect();
        shares.sort_by(f64::total_cmp);
        let place = |share| segment.from.to_ticks().lerp(segment.to.to_ticks(), share);
        let mut stops: Vec<Point> =
            shares.into_iter().map(place).flat_map(Point::nearest).collect();
        stops.dedup();
        stops
    }

    fn edges_near(&self, bounds: Rect) -> impl Iterator<Item = Segment> {
        self.edges.search(move |other| other.meets(bounds))
    }

    fn shows(&self, point: Point) -> bool {
        self.locator.locate(point, &mut NoTrace).is_some()
    }
}
