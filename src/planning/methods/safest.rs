//! The safest slide: onto the roadmap, along it, and off it again.

use glam::DVec2;

use crate::geometry::{NoTrace, Point, TICKS_PER_UNIT, VoronoiEdge, incircle};
use crate::planning::path::straightened;
use crate::planning::roadmap::{EXACT_FIT, NOISE, Roadmap, widest_path};
use crate::planning::space::Located;
use crate::planning::{ConfigurationSpace, NoWay, Planner, RobotShape};

/// How much narrower than a disc a way may be, in ticks, that its configuration space lets it take.
const DEEPEST_OVERLAP: f64 = 90.0;

/// Waypoints that lie within so many ticks of each other are one position, rounded in different ways.
const SAME_POINT: f64 = 2.0;

struct Path {
    waypoints: Vec<Point>,
    /// The least clearance, the ends included, in ticks.
    clearance: f64,
}

pub(super) fn slide(
    planner: &Planner,
    angle: f64,
    from: Point,
    to: Point,
) -> Result<Vec<Point>, NoWay> {
    let &RobotShape::Disc(radius) = planner.robot().shape() else {
        // A robot with sharp tips measures its gap from them, as long as there is a gap.
        let with_tips = planner.whole_space(angle).and_then(|it| it.safest_path(from, to).ok());
        return with_tips.map_or_else(|| planner.space(angle).safest_path(from, to), Ok);
    };
    let (radius, positions) = (radius * TICKS_PER_UNIT, [from, to].map(Point::to_ticks));
    let way = planner.room().roadmap().way([from, to], positions, radius - DEEPEST_OVERLAP);
    match way {
        Some(way) if way.clearance >= radius - EXACT_FIT => Ok(way.waypoints),
        // Only now is the space needed. It has the last word, so that all methods agree.
        doubtful => {
            let space = planner.space(angle);
            space.locate_connected(from, to)?;
            space.or_shortest(doubtful, from, to)
        }
    }
}

impl ConfigurationSpace {
    /// The widest (bottleneck) path.
    ///
    /// The corners of the way from one point to another, both included, that keeps the greatest gap
    /// to everything. It exists whenever [`shortest_path`](Self::shortest_path) does.
    #[doc(alias("widest path", "maximum clearance"))]
    pub fn safest_path(&self, from: Point, to: Point) -> Result<Vec<Point>, NoWay> {
        let ends = self.locate_connected(from, to)?;
        let roadmap = self.roadmap();
        let positions = ends.map(|end| self.off_the_contour(end, &roadmap));
        self.or_shortest(roadmap.way([from, to], positions, NOISE), from, to)
    }

    fn locate_connected(&self, from: Point, to: Point) -> Result<[Located; 2], NoWay> {
        let [start, goal] = self.locate_ends(from, to)?;
        let is_connected = self.component_of(start) == self.component_of(goal);
        is_connected.then_some([start, goal]).ok_or(NoWay::NoPath)
    }

    /// On the contour no direction leads straight away from it, so such a point is moved inward.
    fn off_the_contour(&self, end: Located, roadmap: &Roadmap) -> DVec2 {
        let position = end.point.to_ticks();
        if roadmap.nearest(position).is_some_and(|(_, distance)| distance > NOISE) {
            return position;
        }
        let corners = self.triangulation().corners(end.triangle).map(Point::to_ticks);
        // The centre of the inscribed circle lies steeply inward from all of the border.
        position.move_towards(incircle(corners).0, SAME_POINT)
    }

    /// The roadmap does not follow a crack that is thinner than its own rounding. Where the only way
    /// leads through one, every way is as safe as any other.
    fn or_shortest(&self, way: Option<Path>, from: Point, to: Point) -> Result<Vec<Point>, NoWay> {
        way.map_or_else(|| self.shortest_path(from, to, &mut NoTrace), |way| Ok(way.waypoints))
    }
}

impl Roadmap {
    /// The safest way between two points, which set out from `positions` at or right beside them.
    fn way(&self, [from, to]: [Point; 2], positions: [DVec2; 2], needed: f64) -> Option<Path> {
        let ends = [self.retract(positions[0])?, self.retract(positions[1])?];
        let edges = if from == to { Vec::new() } else { widest_path(self, ends, needed)? };
        let circles = edges.iter().map(VoronoiEdge::narrowest).chain(ends.map(|end| end.from));
        let clearance = circles.map(|circle| circle.radius).fold(f64::INFINITY, f64::min);

        let corners = |edge: &VoronoiEdge| match edge.is_parabolic() {
            true => edge.polyline(),
            false => edge.ends().to_vec(),
        };
        let mut waypoints = vec![from];
        waypoints.extend(edges.iter().flat_map(corners).flat_map(|it| Point::nearest(it.centre)));
        waypoints.dedup_by(|next, kept| next.distance(*kept) <= SAME_POINT);
        waypoints.push(to);
        Some(Path { waypoints: straightened(waypoints), clearance })
    }
}
