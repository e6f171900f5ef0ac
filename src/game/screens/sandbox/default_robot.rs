//! A robot for a map that has none.

use crate::game::base::{point_at, size_of};
use crate::geometry::{NoTrace, Point, Triangulation, incircle, position_of};
use crate::planning::{ConfigurationSpace, Obstacle, Robot, RobotShape, Room, limits};

/// The side of a robot that suits most maps: it passes one cell of a grid, or a door in metres.
const USUAL_SIDE: f64 = 0.6;

/// A square that is small beside the room's passages, in an open part of its largest floor.
pub(super) fn robot_that_fits(room: &Room) -> Option<(Robot, Point)> {
    let floor = room.floor();
    let areas = floor.polygons().iter().map(|polygon| polygon.area()).enumerate();
    let (largest, area) = areas.max_by(|a, b| a.1.total_cmp(&b.1))?;
    let edges = floor.polygons()[largest].edges();
    let perimeter: f64 =
        edges.map(|edge| position_of(edge.from).distance(position_of(edge.to))).sum();

    let mut mesh = Triangulation::new(&floor, &mut NoTrace);
    mesh.flip_slivers(&mut NoTrace);
    let within = mesh.triangles().filter(|&triangle| mesh.polygon_of(triangle) == largest);
    let circles = within.map(|triangle| incircle(mesh.corners(triangle).map(position_of)));
    let (centre, radius) = circles.max_by(|a, b| a.1.total_cmp(&b.1))?;

    let usual_passage = 2.0 * area / perimeter;
    let still_visible = size_of(room.bounds()).max_element() / 2000.0;
    let side = USUAL_SIDE.min(usual_passage / 4.0).max(still_visible).min(radius);
    let side = side.max(*limits::ROBOT_WIDTH.start());
    let robot = Robot::new(RobotShape::rectangle(side, side).ok()?).ok()?;

    // The floor knows nothing of walls with no thickness.
    let has_walls = room.obstacles().iter().any(Obstacle::is_wall);
    let clear_of_walls =
        || ConfigurationSpace::new(room, &robot, 0.0).nearest_free(point_at(centre));
    let position = if has_walls { clear_of_walls()? } else { point_at(centre) };
    Some((robot, position))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::load_level;
    use crate::planning::Planner;

    #[test]
    fn a_default_robot_fits_into_every_case() {
        let cases = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases")).unwrap();
        let paths = cases.map(|entry| entry.unwrap().path());
        let levels: Vec<_> =
            paths.filter(|path| path.extension() == Some("ron".as_ref())).collect();
        assert!(!levels.is_empty());
        for path in levels {
            let room = load_level(&path).unwrap().content.room();
            let (robot, position) = robot_that_fits(&room).unwrap();
            assert!(Planner::new(room, robot).space(0.0).contains(position), "{path:?}");
        }
    }
}
