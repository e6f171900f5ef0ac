//! The level that the sandbox starts from.

use bevy::prelude::*;

use super::newcomer::robot_that_fits;
use crate::game::Screen;
use crate::game::lenses::{Lens, Lenses};
use crate::game::scene::Swelling;
use crate::geometry::Point;
use crate::level::Level;
use crate::planning::{Robot, corner_count};
use crate::sim::Command;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(OnEnter(Screen::Sandbox), open);
}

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
    match corner_count(&opening.level.obstacles) {
        ..=FEW_CORNERS => lenses.show_only(&[Lens::GrownWalls, Lens::Roadmap, Lens::Narrowest]),
        _ => lenses.show_only(&[Lens::GrownWalls]),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    use crate::planning::{Method, Planner};

    #[test]
    fn the_built_in_room_has_a_way_through() {
        let level = built_in_room();
        let planner = Planner::new(level.room(), level.robots[0].robot.clone());
        assert!(planner.plan(level.robots[0].trip, Method::Shortest).is_ok());
    }
}
