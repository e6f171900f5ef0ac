//! Finds what is wrong with a scenario before it runs, by following which ids exist when.

use std::collections::BTreeSet;
use std::error::Error;

use super::action::Action;
use super::expectation::Expectation;
use super::model::Scenario;
use crate::geometry::{Point, Rect};
use crate::level::{Crossings, Level, TextError};
use crate::planning::{Room, Shape, limits};

type Checked = Result<(), Box<dyn Error>>;

impl Scenario {
    pub(crate) fn check(&self, level: &Level) -> Result<(), TextError> {
        let mut cast = Cast {
            robots: Roll::of("robot", level.robots.len()),
            obstacles: Roll::of("obstacle", level.obstacles.len()),
            crossings: Crossings::default(),
        };
        // From when to when each robot exists.
        let mut lives = vec![0.0..f64::INFINITY; level.robots.len()];
        for (line, event) in self.events_in_order() {
            let checked = self.check_time(event.at).and_then(|()| cast.follow(&event.action));
            checked.map_err(|cause| TextError::new(line, cause))?;
            match event.action {
                Action::AddRobot { .. } => lives.push(event.at..f64::INFINITY),
                Action::RemoveRobot(robot) => lives[robot as usize].end = event.at,
                _ => {}
            }
        }
        for (index, &expectation) in self.expect.iter().enumerate() {
            let checked = self.check_expectation(expectation, &lives);
            checked
                .map_err(|cause| TextError::new(self.lines.expect.get(index).copied(), cause))?;
        }
        Ok(())
    }

    fn check_time(&self, time: f64) -> Checked {
        match (0.0..=self.seconds).contains(&time) {
            true => Ok(()),
            false => Err(format!(
                "second {time} is not in the run, which goes from 0 to {}",
                self.seconds
            )
            .into()),
        }
    }

    fn check_expectation(
        &self,
        expectation: Expectation,
        lives: &[std::ops::Range<f64>],
    ) -> Checked {
        use Expectation::*;
        expectation.deadline().map_or(Ok(()), |time| self.check_time(time))?;
        if let Some(robot) = expectation.robot() {
            let life =
                lives.get(robot as usize).ok_or_else(|| missing("robot", robot, lives.len()))?;
            if let Arrives { by: time, .. } | Stuck { at: time, .. } | IsAt { at: time, .. } =
                expectation
                && !life.contains(&time)
            {
                return Err(format!("there is no robot {robot} at second {time}").into());
            }
        }
        match expectation {
            IsAt { position, within, .. } | Visits { position, within, .. } => {
                check_point(position).and(check_size("within", within))
            }
            Avoids { area, .. } => Ok(Room::try_new(area, [])
                .map(drop)
                .or(Err("the area must lie within ±5,000, and not be empty"))?),
            DrivesAtMost { length, .. } => check_size("length", length),
            KeepsGap { gap, .. } => check_size("gap", gap),
            AllArrive { .. } | NoContact if lives.is_empty() => {
                Err("there is no robot that this could be about".into())
            }
            _ => Ok(()),
        }
    }
}

struct Cast {
    robots: Roll,
    obstacles: Roll,
    crossings: Crossings,
}

impl Cast {
    fn follow(&mut self, action: &Action) -> Checked {
        action.robot().map_or(Ok(()), |robot| self.robots.check(robot))?;
        match action {
            Action::AddObstacle(shape) => self.add_obstacle(shape)?,
            Action::MoveObstacle { obstacle, .. } => self.obstacles.check(*obstacle)?,
            Action::RemoveObstacle(obstacle) => self.obstacles.remove(*obstacle)?,
            Action::SetRoom { bounds, obstacles } => {
                check_bounds(*bounds)?;
                self.obstacles = Roll::of("obstacle", 0);
                obstacles.iter().try_for_each(|shape| self.add_obstacle(shape))?;
            }
            Action::AddRobot {
                shape,
                start,
                goal,
                turn_steps,
                start_angle,
                goal_angle,
                speed,
                turn_speed,
            } => {
                Action::build_robot(shape, *turn_steps)?;
                check_pose(*start, Some(*start_angle))?;
                check_pose(goal.unwrap_or_default(), *goal_angle)?;
                check_speeds([*speed, *turn_speed])?;
                if goal.is_none() && goal_angle.is_some() {
                    return Err("`goal_angle` needs a `goal`".into());
                }
                self.robots.count += 1;
            }
            Action::ChangeRobot { shape, turn_steps, .. } => {
                drop(Action::build_robot(shape, *turn_steps)?)
            }
            Action::RemoveRobot(robot) => self.robots.remove(*robot)?,
            Action::Place { position, angle, .. } => check_pose(*position, Some(*angle))?,
            Action::Send { to, angle, .. } => check_pose(*to, *angle)?,
            Action::Patrol { through, .. } if through.is_empty() => {
                return Err("a patrol needs a waypoint".into());
            }
            Action::Patrol { through, wait, .. } => {
                through.iter().copied().try_for_each(check_point)?;
                check_size("wait", *wait)?;
            }
            Action::SetSpeed { speed: None, turn_speed: None, .. } => {
                return Err("give `speed` or `turn_speed`".into());
            }
            Action::SetSpeed { speed, turn_speed, .. } => check_speeds([*speed, *turn_speed])?,
            Action::Turn { .. } | Action::Stop(_) | Action::Depenetrate(_) => {}
            Action::UseMethod(_) | Action::Pause | Action::Resume => {}
        }
        Ok(())
    }

    fn add_obstacle(&mut self, shape: &Shape) -> Checked {
        self.obstacles.count += 1;
        self.crossings.build(shape.clone()).map(drop).map_err(Into::into)
    }
}

/// The ids that have been given out, and those of them that are gone.
struct Roll {
    kind: &'static str,
    count: usize,
    removed: BTreeSet<u32>,
}

impl Roll {
    fn of(kind: &'static str, count: usize) -> Self {
        Self { kind, count, removed: BTreeSet::new() }
    }

    fn check(&self, id: u32) -> Checked {
        match (id as usize >= self.count, self.removed.contains(&id)) {
            (true, _) => Err(missing(self.kind, id, self.count).into()),
            (_, true) => Err(format!("{} {id} has been removed by then", self.kind).into()),
            _ => Ok(()),
        }
    }

    fn remove(&mut self, id: u32) -> Checked {
        self.check(id).map(|()| _ = self.removed.insert(id))
    }
}

fn missing(kind: &str, id: u32, count: usize) -> String {
    match count {
        0 => format!("there is no {kind} {id}, nor any other"),
        _ => format!("there is no {kind} {id}: they count from 0, and the last is {}", count - 1),
    }
}

fn check_point(point: Point) -> Checked {
    let [x, y] = point.to_units();
    Ok(limits::point(x, y).map(drop)?)
}

fn check_pose(position: Point, angle: Option<f64>) -> Checked {
    angle.map(limits::angle).transpose()?;
    check_point(position)
}

fn check_bounds(bounds: Rect) -> Checked {
    Ok(Room::try_new(bounds, []).map(drop)?)
}

fn check_speeds(speeds: [Option<f64>; 2]) -> Checked {
    Ok(speeds.into_iter().flatten().try_for_each(|speed| limits::speed(speed).map(drop))?)
}

fn check_size(name: &str, size: f64) -> Checked {
    match (0.0..f64::INFINITY).contains(&size) {
        true => Ok(()),
        false => Err(format!("{name} is {size}, but must be finite and at least 0").into()),
    }
}
