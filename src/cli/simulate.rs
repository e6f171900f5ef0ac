//! `wiggle-room simulate`.

use std::io::{self, Write};

use clap::Args;
use wiggle_room::level::Mission;
use wiggle_room::planning::{NoWay, Planner};
use wiggle_room::sim::{Command, RobotId, Simulation, Status};

use super::explain::Explainer;
use super::outcome::Outcome;
use super::progress::Progress;
use super::request::Request;

#[derive(Args)]
pub(super) struct Arguments {
    #[command(flatten)]
    request: Request,
    /// Print one JSON object a line
    #[arg(long)]
    json: bool,
}

pub(super) fn run(Arguments { request, json }: &Arguments) -> Outcome {
    let (imported, view) = request.import()?;
    let mut level = imported.level.clone();
    let (robot, trip) = (request.robot(&level, view)?, request.trip(&level, view)?);
    let (room, progress) = (level.room(), Progress::new("Simulating", None));
    // The robot joins last, so that it plans only once. Other robots could not affect it.
    let mut mission = Mission::new(robot.clone(), trip);
    if let Some(first) = std::mem::take(&mut level.robots).first() {
        (mission.speed, mission.turn_speed) = (first.speed, first.turn_speed);
    }
    let mut simulation = Simulation::new(level.clone())?;
    simulation.send(Command::UseMethod(request.method()))?;
    level.robots.push(mission);
    simulation.send(Command::Load(level))?;

    let ticks = simulation.run();
    let pose = simulation.pose(RobotId::FIRST).unwrap_or(trip.start);
    let status = simulation.status(RobotId::FIRST);
    if status == Some(Status::Stuck(NoWay::TooLarge)) {
        return Err(NoWay::TooLarge.into());
    }
    let arrived = status == Some(Status::Arrived);
    let location = view.pose(pose);
    let report = match status {
        _ if *json => {
            format!(r#"{{"arrived":{arrived},"pose":{},"ticks":{ticks}}}"#, view.json_pose(pose))
        }
        Some(Status::Stuck(why)) => {
            let explainer =
                Explainer { planner: &Planner::new(room, robot), imported: &imported, view };
            format!("{} The robot stays at {location}.", explainer.explain(trip, why))
        }
        _ => format!("The robot arrived at {location} after {ticks} ticks."),
    };
    drop(progress);
    writeln!(io::stdout(), "{report}")?;
    Ok(arrived.into())
}
