//! The safest slide: onto the roadmap, along it, and off it again.

use glam::DVec2;

use super::search::widest_way;
use super::{EXACT_FIT, NOISE, Roadmap};
use crate::geometry::{NoTrace, Point, TICKS_PER_UNIT, VoronoiEdge, incircle};
use crate::planning::path::straightened;
use crate::planning::space::Located;
use crate::planning::{ConfigurationSpace, NoWay, Planner, RobotShape};

/// How much narrower than a disc a way may be, in ticks, that its configuration space lets it take.
const DEEPEST_OVERLAP: f64 = 90.0;

/// Waypoints that lie within so many ticks of each other are one place, rounded in different ways.
const SAME_PLACE: f64 = 2.0;

struct Way {
    waypoints: Vec<Point>,
    /// The least clearance, the ends included, in ticks.
    clearance: f64,
}

impl Planner {
    /// The waypoints of the safest slide at one angle.
    pub(in crate::planning) fn safest_slide(
        &self,
        angle: f64,
        from: Point,
        to: Point,
    ) -> Result<Vec<Point>, NoWay> {
        let &RobotShape::Disc(radius) = self.robot().shape() else {
            // A robot with sharp tips measures its gap from them, as long as there is a gap.
            let with_tips = self.whole_space(angle).and_then(|it| it.safest_path(from, to).ok());
            return with_tips.map_or_else(|| self.space(angle).safest_path(from, to), Ok);
        };
        let (radius, places) = (radius * TICKS_PER_UNIT, [from, to].map(Point::to_ticks));
        let way = self.room().roadmap().way([from, to], places, radius - DEEPEST_OVERLAP);
        match way {
            Some(way) if way.clearance >= radius - EXACT_FIT => Ok(way.waypoints),
            // Only now is the space needed. It has the last word, so that all methods agree.
            doubtful => {
                let space = self.space(angle);
                space.locate_connected(from, to)?;
                space.or_shortest(doubtful, from, to)
            }
        }
    }
}

impl ConfigurationSpace {
    /// The corners of the way from one point to another, both included, that keeps the greatest gap
    /// to everything. It exists whenever [`shortest_path`](Self::shortest_path) does.
    pub fn safest_path(&self, from: Point, to: Point) -> Result<Vec<Point>, NoWay> {
        let ends = self.locate_connected(from, to)?;
        let roadmap = self.roadmap();
        let places = ends.map(|end| self.off_the_contour(end, &roadmap));
        self.or_shortest(roadmap.way([from, to], places, NOISE), from, to)
    }

    fn locate_connected(&self, from: Point, to: Point) -> Result<[Located; 2], NoWay> {
        let [start, goal] = self.locate_ends(from, to)?;
        let is_connected = self.component_of(start) == self.component_of(goal);
        is_connected.then_some([start, goal]).ok_or(NoWay::NoPath)
    }

    /// On the contour no direction leads straight away from it, so such a point is moved inward.
    fn off_the_contour(&self, end: Located, roadmap: &Roadmap) -> DVec2 {
        let place = end.point.to_ticks();
        if roadmap.nearest(place).is_some_and(|(_, distance)| distance > NOISE) {
            return place;
        }
        let corners = self.triangulation().corners(end.triangle).map(Point::to_ticks);
        // The centre of the inscribed circle lies steeply inward from all of the border.
        place.move_towards(incircle(corners).0, SAME_PLACE)
    }

    /// The roadmap does not follow a crack that is thinner than its own rounding. Where the only way
    /// leads through one, every way is as safe as any other.
    fn or_shortest(&self, way: Option<Way>, from: Point, to: Point) -> Result<Vec<Point>, NoWay> {
        way.map_or_else(|| self.shortest_path(from, to, &mut NoTrace), |way| Ok(way.waypoints))
    }
}

impl Roadmap {
    /// The safest way between two points, which set out from `places` at or right beside them.
    fn way(&self, [from, to]: [Point; 2], places: [DVec2; 2], needed: f64) -> Option<Way> {
        let ends = [self.retract(places[0])?, self.retract(places[1])?];
        let edges = if from == to { Vec::new() } else { widest_way(self, ends, needed)? };
        let circles = edges.iter().map(VoronoiEdge::narrowest).chain(ends.map(|end| end.from));
        let clearance = circles.map(|circle| circle.radius).fold(f64::INFINITY, f64::min);

        let corners = |edge: &VoronoiEdge| match edge.is_parabolic() {
            true => edge.polyline(),
            false => edge.ends().to_vec(),
        };
        let mut waypoints = vec![from];
        waypoints.extend(edges.iter().flat_map(corners).flat_map(|it| Point::nearest(it.centre)));
        waypoints.dedup_by(|next, kept| next.distance(*kept) <= SAME_PLACE);
        waypoints.push(to);
        Some(Way { waypoints: straightened(waypoints), clearance })
    }
}
