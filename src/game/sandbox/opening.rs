//! The level that the sandbox starts from, and a robot for a map that has none.

use bevy::math::DVec2;
use bevy::prelude::*;

use crate::game::Screen;
use crate::game::lenses::{Lens, Lenses};
use crate::game::scene::Swelling;
use crate::game::units::{place_of, point_at, size_of};
use crate::geometry::{NoTrace, Point, PolygonSet, Triangulation};
use crate::level::Level;
use crate::planning::{ConfigurationSpace, Obstacle, Robot, RobotShape, Room, limits};
use crate::sim::Command;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(OnEnter(Screen::Sandbox), open);
}

/// The side of a robot that suits most maps: it passes one cell of a grid, or a door in metres.
const USUAL_SIDE: f64 = 0.6;
/// With more corners than this, the roadmap of a whole room is a thicket.
const FEW_CORNERS: usize = 1000;

pub(in crate::game) fn built_in_room() -> Level {
    Level::from_ron(include_str!("../../../levels/sandbox.ron"))
        .expect("the built-in room is valid")
}

#[derive(Resource)]
pub(in crate::game) struct Opening {
    pub(super) level: Level,
    newcomer: Option<(Robot, Point)>,
}

impl Opening {
    pub fn new(level: Level) -> Self {
        let newcomer = level.robots.is_empty().then(|| robot_that_fits(&level.room())).flatten();
        Self { level, newcomer }
    }

    /// What brings the world to its first state. Robots wait, so that their routes can be seen.
    pub(super) fn commands(&self) -> impl Iterator<Item = Command> {
        let newcomer = self.newcomer.clone().map(|(it, place)| Command::AddRobot(it, place.into()));
        [Command::Load(self.level.clone()), Command::Pause].into_iter().chain(newcomer)
    }
}

fn open(
    opening: Res<Opening>,
    mut lenses: ResMut<Lenses>,
    mut swelling: ResMut<Swelling>,
    mut commands: MessageWriter<Command>,
) {
    *swelling = default();
    commands.write_batch(opening.commands());
    let corners = opening.level.obstacles.iter().flat_map(|obstacle| obstacle.shape().corners());
    match corners.count() {
        ..=FEW_CORNERS => lenses.show_only(&[Lens::GrownWalls, Lens::Roadmap, Lens::Narrowest]),
        _ => lenses.show_only(&[Lens::GrownWalls]),
    }
}

/// A square that is small beside the room's passages, in an open part of its largest floor.
fn robot_that_fits(room: &Room) -> Option<(Robot, Point)> {
    let floor = floor_of(room);
    let areas = floor.polygons().iter().map(|polygon| polygon.area()).enumerate();
    let (largest, area) = areas.max_by(|a, b| a.1.total_cmp(&b.1))?;
    let edges = floor.polygons()[largest].edges();
    let perimeter: f64 = edges.map(|edge| place_of(edge.from).distance(place_of(edge.to))).sum();

    let mut mesh = Triangulation::new(&floor, &mut NoTrace);
    mesh.flip_slivers(&mut NoTrace);
    let within = mesh.triangles().filter(|&triangle| mesh.polygon_of(triangle) == largest);
    let circles = within.map(|triangle| incircle(mesh.corners(triangle).map(place_of)));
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
    let place = if has_walls { clear_of_walls()? } else { point_at(centre) };
    Some((robot, place))
}

fn floor_of(room: &Room) -> PolygonSet {
    room.overlay().select(|cover| cover.clip > 0 && cover.subject == 0, &mut NoTrace)
}

/// Its centre and its radius.
fn incircle([a, b, c]: [DVec2; 3]) -> (DVec2, f64) {
    let opposite = [b.distance(c), c.distance(a), a.distance(b)];
    let perimeter: f64 = opposite.iter().sum();
    let centre = (a * opposite[0] + b * opposite[1] + c * opposite[2]) / perimeter;
    (centre, (b - a).perp_dot(c - a) / perimeter)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::load_level;
    use crate::planning::{Method, Planner};

    #[test]
    fn the_built_in_room_has_a_way_through() {
        let level = built_in_room();
        let planner = Planner::new(level.room(), level.robots[0].robot.clone());
        assert!(planner.plan(level.robots[0].trip, Method::Shortest).is_ok());
    }

    #[test]
    fn a_newcomer_fits_into_every_case() {
        let cases = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases")).unwrap();
        let paths = cases.map(|entry| entry.unwrap().path());
        let levels: Vec<_> =
            paths.filter(|path| path.extension() == Some("ron".as_ref())).collect();
        assert!(!levels.is_empty());
        for path in levels {
            let room = load_level(&path).unwrap().content.room();
            let (robot, place) = robot_that_fits(&room).unwrap();
            assert!(Planner::new(room, robot).space(0.0).contains(place), "{path:?}");
        }
    }
}
