//! The gaps between obstacles that a motion passes through.

use super::Roadmap;
use crate::geometry::{BoxTree, EmptyCircle, Point, Segment, VoronoiEdge};
use crate::planning::Motion;

/// Two positions on a circle face each other if they are this fraction of its diameter apart.
const FACING: f64 = 0.99;

impl Roadmap {
    /// The narrowest gap that a motion passes through, from one side straight to the other. Unlike
    /// the motion's own clearance, it does not depend on how closely the motion cuts its corners.
    ///
    /// ```
    /// use wiggle_room::geometry::{Point, Rect, Segment};
    /// use wiggle_room::planning::{Motion, Obstacle, Room, Shape};
    ///
    /// let at = |x, y| Point::from_units(x, y).unwrap();
    /// let wall = Obstacle::new(Shape::Wall(vec![at(5.0, 1.0), at(5.0, 4.0)]))?;
    /// let roadmap = Room::new(Rect::new(at(0.0, 0.0), at(10.0, 6.0)), [wall]).roadmap();
    /// let past = |y| Motion::sliding(at(4.0, y).into(), [at(5.0, y), at(6.0, y)]);
    /// assert_eq!(roadmap.narrowest_gap(&past(4.1)), Some(Segment::new(at(5.0, 4.0), at(5.0, 6.0))));
    /// assert_eq!(roadmap.narrowest_gap(&past(0.5)), Some(Segment::new(at(5.0, 0.0), at(5.0, 1.0))));
    /// # Ok::<(), wiggle_room::planning::ObstacleError>(())
    /// ```
    pub fn narrowest_gap(&self, motion: &Motion) -> Option<Segment> {
        let slides = motion.moves().map(|(from, to)| Segment::new(from.position, to.position));
        let slides = BoxTree::new(slides, Segment::bounds);
        let is_passed = |gap: &Segment| {
            let mut near = slides.search(|bounds| bounds.meets(gap.bounds()));
            near.any(|slide| slide.crosses(*gap) || gap.contains(slide.to))
        };
        let gaps = self.edges(0.0).flat_map(|edge| {
            // Between parallel sides, both ends are as narrow as any position.
            let [start, end] = edge.ends();
            [edge.narrowest(), start, end].into_iter().filter_map(move |it| gap_at(&edge, it))
        });
        gaps.filter(is_passed).min_by_key(|gap| gap.squared_length())
    }
}

/// Between the two positions where a circle on an edge touches the contour, if they face each other.
fn gap_at(edge: &VoronoiEdge, circle: EmptyCircle) -> Option<Segment> {
    let [from, to] =
        edge.sites().map(|site| Point::nearest(site.closed().nearest_to(circle.centre)));
    let gap = Segment::new(from.ok()?, to.ok()?).rightward();
    (gap.from != gap.to && gap.direction().length() >= FACING * 2.0 * circle.radius).then_some(gap)
}
