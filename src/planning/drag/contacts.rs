//! Where a robot touches the room.

use glam::DVec2;

use crate::geometry::{Point, Rect, Segment, TICKS_PER_UNIT, ring};
use crate::planning::{Pose, Robot, RobotShape, Room, TOLERANCE};

/// The points of the room's edges that the robot touches, no two of them within `spacing` units.
pub(crate) fn contacts(room: &Room, robot: &Robot, pose: Pose, spacing: f64) -> Vec<Point> {
    let (centre, gap) = (pose.position.to_ticks(), 2.0 * TOLERANCE * TICKS_PER_UNIT);
    let reach = DVec2::splat(robot.reach() * TICKS_PER_UNIT + gap);
    let (Ok(min), Ok(max)) = (Point::nearest(centre - reach), Point::nearest(centre + reach))
    else {
        return Vec::new();
    };
    let near = Rect::new(min, max);
    let walls = room.edges().search(|rect| rect.meets(near)).map(|(wall, _)| wall);
    let mut found = Vec::new();
    match robot.shape() {
        RobotShape::Disc(_) => {
            let nearest = walls.map(|wall| wall.nearest_to(centre));
            found.extend(nearest.filter(|it| it.distance(centre) <= reach.x));
        }
        RobotShape::Polygon(corners) => {
            let sides: Vec<Segment> = ring::edges(&pose.carry(corners)).collect();
            // Two edges that touch without crossing do so at an end of one.
            for (wall, side) in walls.flat_map(|wall| sides.iter().map(move |&side| (wall, side))) {
                for (edge, end) in [(wall, side.from), (side, wall.from), (side, wall.to)] {
                    found.extend((edge.distance_to(end.to_ticks()) <= gap).then(|| end.to_ticks()));
                }
            }
        }
    }
    let mut spaced: Vec<Point> = Vec::new();
    for point in found.into_iter().flat_map(Point::nearest) {
        if spaced.iter().all(|it| it.distance(point) > spacing * TICKS_PER_UNIT) {
            spaced.push(point);
        }
    }
    spaced
}
