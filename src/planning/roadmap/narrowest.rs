//! Where a motion comes nearest to the contour.

use glam::DVec2;

use super::Roadmap;
use crate::geometry::voronoi::SiteId;
use crate::geometry::{EmptyCircle, Rect, Segment};
use crate::planning::Motion;

/// Waypoints are rounded, so along a way that keeps its clearance that may waver by so many ticks.
const WAVER: f64 = 2.0;

impl Roadmap {
    /// The bottleneck of a motion.
    ///
    /// The largest free circle at the narrowest position of a motion that stays in free space. On the
    /// safest way, its diameter is the width of the passage there.
    ///
    /// Drawing away from an obstacle at the start, and closing in on one at the goal, count only if
    /// the motion does nothing else. `None` if there is no free space at all.
    #[doc(alias = "bottleneck")]
    pub fn narrowest(&self, motion: &Motion) -> Option<EmptyCircle> {
        let slides = motion.moves().map(|(from, to)| Segment::new(from.position, to.position));
        let measured = |slide: Segment| Some((slide, self.narrowest_on(slide)?));
        let slides: Vec<(Segment, EmptyCircle)> = slides.map(measured).collect::<Option<_>>()?;

        let dips_below = |end: DVec2, circle: &EmptyCircle| {
            self.nearest(end).is_some_and(|(_, clearance)| circle.radius < clearance - WAVER)
        };
        let first = slides.iter().position(|(slide, it)| dips_below(slide.from.to_ticks(), it));
        let last = slides.iter().rposition(|(slide, it)| dips_below(slide.to.to_ticks(), it));
        let between = match (first, last) {
            (Some(first), Some(last)) if first <= last => &slides[first..=last],
            _ => &slides,
        };
        between.iter().map(|&(_, circle)| circle).min_by(|a, b| a.radius.total_cmp(&b.radius))
    }

    fn narrowest_on(&self, slide: Segment) -> Option<EmptyCircle> {
        let at_least = |bounds: Rect| {
            let (low, high) = (bounds.min.to_ticks(), bounds.max.to_ticks());
            let middle = low.midpoint(high);
            slide.distance_to(middle) - middle.distance(low)
        };
        let distance = |(side, _): (Segment, SiteId), _| closest_approach(slide, side).radius;
        let ((side, _), _) = self.contour.nearest(f64::INFINITY, at_least, distance)?;
        Some(closest_approach(slide, side))
    }
}

/// Two segments that do not cross are nearest at an end of one of them.
fn closest_approach(slide: Segment, side: Segment) -> EmptyCircle {
    let ends = |segment: Segment| [segment.from.to_ticks(), segment.to.to_ticks()];
    let circle_at = |centre| EmptyCircle { centre, radius: side.distance_to(centre) };
    let [start, end] = ends(slide).map(circle_at);
    let [one, other] = ends(side).map(|corner| circle_at(slide.nearest_to(corner)));
    [end, one, other].into_iter().fold(start, |a, b| if b.radius < a.radius { b } else { a })
}
