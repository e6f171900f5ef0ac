//! Where a robot touches the room, or comes nearest to it.

use glam::DVec2;

use crate::geometry::{Point, Rect, Segment, TICKS_PER_UNIT, ring};
use crate::planning::{Pose, Robot, RobotShape, Room, TOLERANCE};

/// The points of the room's edges that the robot touches, no two of them within `spacing` units.
pub(crate) fn contacts(room: &Room, robot: &Robot, pose: Pose, spacing: f64) -> Vec<Point> {
    let mut spaced: Vec<Point> = Vec::new();
    for Segment { to, .. } in gaps(room, robot, pose, 2.0 * TOLERANCE) {
        if spaced.iter().all(|it| it.distance(to) > spacing * TICKS_PER_UNIT) {
            spaced.push(to);
        }
    }
    spaced
}

/// Shortest segments from the robot's outline to the room's edges, of at most `widest` units.
pub(crate) fn gaps(room: &Room, robot: &Robot, pose: Pose, widest: f64) -> Vec<Segment> {
    let (centre, widest) = (pose.position.to_ticks(), widest * TICKS_PER_UNIT);
    let reach = robot.reach() * TICKS_PER_UNIT + widest;
    let [min, max] = [-reach, reach].map(|it| Point::nearest(centre + it));
    let near = min.ok().zip(max.ok()).map_or(room.bounds(), |(min, max)| Rect::new(min, max));
    let walls = room.edges().search(|rect| rect.meets(near)).map(|(wall, _)| wall);
    let mut pairs: Vec<[DVec2; 2]> = Vec::new();
    match robot.shape() {
        RobotShape::Disc(radius) => {
            let on_rim = |it: DVec2| [centre.move_towards(it, radius * TICKS_PER_UNIT), it];
            pairs.extend(walls.map(|wall| on_rim(wall.nearest_to(centre))));
        }
        RobotShape::Polygon(corners) => {
            let sides: Vec<Segment> = ring::edges(&pose.carry(corners)).collect();
            // Two edges that do not cross come nearest at an end of one.
            for (wall, side) in walls.flat_map(|wall| sides.iter().map(move |&side| (wall, side))) {
                let corner = side.from.to_ticks();
                pairs.push([corner, wall.nearest_to(corner)]);
                pairs.extend(
                    [wall.from, wall.to]
                        .map(|end| [side.nearest_to(end.to_ticks()), end.to_ticks()]),
                );
            }
        }
    }
    pairs.retain(|[from, to]| from.distance(*to) <= widest);
    let on_grid = |[from, to]: [DVec2; 2]| {
        Some(Segment::new(Point::nearest(from).ok()?, Point::nearest(to).ok()?))
    };
    pairs.into_iter().filter_map(on_grid).collect()
}
