//! The level that the sandbox starts from.

use bevy::prelude::*;

use super::default_robot::robot_that_fits;
use crate::game::base::Screen;
use crate::game::lenses::Lenses;
use crate::game::state::SandboxLevel;
use crate::geometry::Point;
use crate::level::{Lens, Level, Mission};
use crate::planning::{Robot, corner_count};
use crate::sim::{Command, Goal, RobotId};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(OnEnter(Screen::Sandbox), open);
}

/// With more corners than this, the roadmap of a whole room is a thicket.
const FEW_CORNERS: usize = 1000;

#[derive(Component)]
pub(super) struct InitialLevel {
    pub(super) level: Level,
    default_robot: Option<(Robot, Point)>,
}

impl InitialLevel {
    fn new(level: Level) -> Self {
        let default_robot =
            level.robots.is_empty().then(|| robot_that_fits(&level.room())).flatten();
        Self { level, default_robot }
    }

    /// What brings the world to its first state. Robots wait, so that their routes can be seen.
    pub(super) fn commands(&self) -> impl Iterator<Item = Command> {
        let default_robot =
            self.default_robot.clone().map(|(it, position)| Command::AddRobot(it, position.into()));
        let send = |(id, it): (u32, &Mission)| {
            Command::Send(
                RobotId(id),
                Goal {
                    settles_for_nearest: false,
                    ..Goal::or_jam(it.trip.goal, it.trip.goal_angle)
                },
            )
        };
        let errands: Vec<_> = (0..).zip(&self.level.robots).map(send).collect();
        [Command::Load(self.level.clone()), Command::Pause]
            .into_iter()
            .chain(errands)
            .chain(default_robot)
    }
}

fn open(level: Res<SandboxLevel>, mut entities: Commands, mut commands: MessageWriter<Command>) {
    let initial = InitialLevel::new(level.0.clone());
    commands.write_batch(initial.commands());
    let lenses = match corner_count(&initial.level.obstacles) {
        ..=FEW_CORNERS => Lenses::showing([Lens::GrownWalls, Lens::Roadmap, Lens::Narrowest]),
        _ => Lenses::showing([Lens::GrownWalls]),
    };
    entities.spawn((initial, lenses, DespawnOnExit(Screen::Sandbox)));
}

#[cfg(test)]
mod tests {
    use crate::game::state::sandbox_room;
    use crate::planning::{Method, Planner};

    #[test]
    fn the_built_in_room_has_a_way_through() {
        let level = sandbox_room();
        let planner = Planner::new(level.room(), level.robots[0].robot.clone());
        assert!(planner.plan(level.robots[0].trip, Method::Shortest).is_ok());
    }
}
