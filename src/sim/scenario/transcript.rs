//! Notes the commands since the last `Load`, so that they can be saved as a scenario.

use bevy::prelude::*;

use crate::geometry::Point;
use crate::level::{Action, Event, Expectation, Level, Scenario};
use crate::planning::Method;
use crate::sim::apply::Outcomes;
use crate::sim::{Clock, Command, Errand, RobotId, RouteMethod, SimSystems, Status};

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(Last, transcribe.run_if(resource_exists::<Transcript>).in_set(SimSystems::Ask));
}

/// A replay plans at once, so its robots may be elsewhere when a command comes. They get so many more
/// seconds to arrive.
const GRACE: f64 = 1.0;

/// Commands are noted while the world has this. Its time stands still in a pause.
#[derive(Resource, Default)]
pub(crate) struct Transcript {
    level: Option<Level>,
    first_tick: u64,
    /// When the last robot moved, or the last command came.
    seconds: f64,
    /// Time in which nothing happened, and which is left out.
    idle: f64,
    events: Vec<Event>,
}

impl Transcript {
    /// The level, and a scenario that names it so. It expects of each robot that has stopped what is
    /// so now. The error says why there is none.
    pub(crate) fn scenario<'a>(
        &self,
        level_file: &str,
        robots: impl IntoIterator<Item = (&'a RobotId, &'a Status, &'a Errand)>,
    ) -> Result<(Scenario, &Level), String> {
        let level = self.level.as_ref().ok_or("no level has been loaded")?;
        let end = (self.seconds + GRACE).ceil();
        let mut robots = Vec::from_iter(robots);
        robots.sort_by_key(|it| it.0);
        let expect = robots.into_iter().filter_map(|(&RobotId(robot), status, errand)| {
            match (status, errand) {
                (Status::Arrived, _) => Some(Expectation::Arrives { robot, by: end }),
                (Status::Stuck(_), Errand::Reach(_)) => Some(Expectation::Stuck { robot, at: end }),
                _ => None,
            }
        });
        let (events, expect) = (self.events.clone(), expect.collect());
        let scenario = Scenario {
            level: level_file.to_owned(),
            seconds: end,
            events,
            expect,
            lines: default(),
        };
        // Reading it holds it to the limits of a file.
        let scenario =
            Scenario::from_ron(&scenario.to_ron()).map_err(|it| it.cause().to_owned())?;
        Ok((scenario, level))
    }

    fn add(&mut self, at: f64, action: Action) {
        use Action::*;
        // A drag in a pause is one event.
        match (
            self.events.last_mut().filter(|last| last.at == at).map(|last| &mut last.action),
            &action,
        ) {
            (Some(MoveObstacle { obstacle, by }), MoveObstacle { obstacle: same, by: more })
                if obstacle == same =>
            {
                *by = *by + more.to_vector();
            }
            (Some(last @ Place { .. }), Place { .. }) | (Some(last @ Send { .. }), Send { .. })
                if last.robot() == action.robot() =>
            {
                *last = action
            }
            _ => self.events.push(Event { at, action }),
        }
    }
}

fn transcribe(
    mut commands: MessageReader<Command>,
    (outcomes, method): (Res<Outcomes>, Res<RouteMethod>),
    (clock, time): (Res<Clock>, Res<Time<Fixed>>),
    statuses: Query<&Status>,
    mut transcript: ResMut<Transcript>,
) {
    let since_load =
        |it: &Transcript| (clock.ticks() - it.first_tick) as f64 * time.timestep().as_secs_f64();
    for (command, id) in commands.read_with_id() {
        if !outcomes.0.contains(&(id.id, Ok(()))) {
            continue;
        }
        match command {
            Command::Begin(_) => *transcript = default(),
            Command::Load(level) => {
                *transcript = Transcript {
                    level: Some(level.clone()),
                    first_tick: clock.ticks(),
                    ..default()
                };
                if **method != Method::default() {
                    transcript.add(0.0, Action::UseMethod(**method));
                }
            }
            _ if transcript.level.is_none() => {}
            _ => {
                let Some(action) = action_of(command) else { continue };
                let now = since_load(&transcript) - transcript.idle;
                transcript.seconds = now;
                transcript.add(now, action);
            }
        }
    }
    let now = since_load(&transcript) - transcript.idle;
    match statuses.iter().all(|status| status.has_stopped()) {
        true => transcript.idle += (now - transcript.seconds - GRACE).max(0.0),
        false => transcript.seconds = now,
    }
}

fn action_of(command: &Command) -> Option<Action> {
    Some(match command.clone() {
        Command::SetRoom(bounds, obstacles) => {
            Action::SetRoom { bounds, obstacles: obstacles.into_iter().map(Into::into).collect() }
        }
        Command::AddObstacle(obstacle) => Action::AddObstacle(obstacle.into()),
        Command::MoveObstacle(id, offset) => {
            Action::MoveObstacle { obstacle: id.0, by: Point::ORIGIN + offset }
        }
        Command::RemoveObstacle(id) => Action::RemoveObstacle(id.0),
        Command::AddRobot(robot, pose) => Action::AddRobot {
            shape: robot.shape().clone(),
            start: pose.position,
            goal: None,
            turn_steps: robot.turn_steps(),
            start_angle: pose.angle,
            goal_angle: None,
            speed: None,
            turn_speed: None,
        },
        Command::ChangeRobot(id, robot) => Action::ChangeRobot {
            robot: id.0,
            shape: robot.shape().clone(),
            turn_steps: robot.turn_steps(),
        },
        Command::RemoveRobot(id) => Action::RemoveRobot(id.0),
        Command::Place(id, pose) => {
            Action::Place { robot: id.0, position: pose.position, angle: pose.angle }
        }
        Command::Send(id, goal) => Action::Send {
            robot: id.0,
            to: goal.position,
            angle: goal.angle,
            near: goal.settles_for_nearest,
            jams: goal.jams_before.is_some(),
        },
        Command::Turn(id, steps) => Action::Turn { robot: id.0, steps },
        Command::Stop(id) => Action::Stop(id.0),
        Command::UseMethod(method) => Action::UseMethod(method),
        Command::Load(_) | Command::Begin(_) | Command::Play(_) => return None,
        Command::Select(_) | Command::Pause | Command::Resume => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::planning::{Obstacle, Robot};
    use crate::sim::{Goal, ObstacleId, SimPlugin, Simulation};

    #[test]
    fn what_was_done_passes_as_a_scenario_and_ends_in_the_same_poses() {
        let at = |x, y| Point::from_units(x, y).unwrap();
        let level = Level::from_ron(include_str!("../../../scenarios/levels/depot.ron")).unwrap();
        let mut simulation = Simulation::with_plugins((SimPlugin::waiting(), plugin));
        simulation.app_mut().init_resource::<Transcript>();
        let nudge = Command::MoveObstacle(ObstacleId(0), at(0.0, 0.25) - Point::ORIGIN);
        for (command, seconds) in [
            (Command::UseMethod(Method::Safest), 1.0),
            (Command::Load(level), 1.0),
            (Command::Pause, 5.0),
            (nudge.clone(), 0.5),
            (nudge, 0.5),
            (Command::Stop(RobotId(9)), 0.0),
            (Command::Resume, 200.0),
            (Command::AddRobot(Robot::disc(0.3).unwrap(), at(1.0, 1.0).into()), 0.0),
            (Command::Send(RobotId(2), Goal::near(at(3.0, 1.0))), 0.25),
            (Command::AddObstacle(Obstacle::wall([(2.9, 0.5), (2.9, 1.5)]).unwrap()), 30.0),
        ] {
            _ = simulation.send(command);
            simulation.run_for(seconds);
        }
        let world = simulation.world();
        let mut robots = world.try_query::<(&RobotId, &Status, &Errand)>().unwrap();
        let (scenario, level) =
            world.resource::<Transcript>().scenario("a.ron", robots.iter(world)).unwrap();
        assert_eq!((scenario.events.len(), scenario.expect.len()), (5, 3), "{}", scenario.to_ron());
        assert!(scenario.seconds < 30.0, "{}", scenario.seconds);

        let report = scenario.run_recorded(level.clone(), "").unwrap();
        assert_eq!(report.failures, [""; 0]);
        for id in 0..3 {
            assert_eq!(
                report.recording.as_ref().unwrap().pose(id, scenario.seconds),
                simulation.pose(RobotId(id))
            );
        }
    }
}
