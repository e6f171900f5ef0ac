//! `wiggle-room fleet`, and the planning that `render --fleet` shares with it.

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use clap::Args;
use wiggle_room::formats::{CellAnchor, Imported, printable};
use wiggle_room::level::Mission;
use wiggle_room::planning::{
    Agent, Blocker, Conflict, Fleet, FleetError, FleetProgress, Party, Pose, Stranded, TimedMotion,
    Trip, limits,
};

use super::outcome::{Failure, Outcome};
use super::output::{short, tell};
use super::plan::status_of;
use super::progress::Progress;
use super::request::RobotFlags;
use super::source::{Source, print_warnings};
use super::view::View;

pub(super) type Answers = Vec<Result<TimedMotion, Stranded>>;

#[derive(Args)]
pub(super) struct Arguments {
    #[command(flatten)]
    source: Source,
    #[command(flatten)]
    robot: RobotFlags,
    #[command(flatten)]
    flags: FleetFlags,
    /// Print one JSON object a line
    #[arg(long)]
    json: bool,
}

#[derive(Args)]
pub(super) struct FleetFlags {
    /// A robot for each row of a CSV file with the columns x0,y0,x1,y1, or of a Moving AI .scen file
    #[arg(long, value_name = "FILE")]
    queries: Option<PathBuf>,
    /// Only the first so many robots
    #[arg(long, value_name = "N", value_parser = parse_count, allow_hyphen_values = true)]
    count: Option<usize>,
    /// The most that each robot slides in a second [default: the file's, or 1]
    #[arg(long, value_name = "V", allow_negative_numbers = true)]
    speed: Option<f64>,
}

pub(super) fn run(Arguments { source, robot, flags, json: as_json }: &Arguments) -> Outcome {
    let imported = source.import()?;
    let view = source.view(&imported);
    let (_, answers) = flags.plan(source, &imported, robot)?;
    let mut out = BufWriter::new(io::stdout().lock());
    for (index, answer) in answers.iter().enumerate() {
        match answer {
            _ if *as_json => writeln!(out, "{}", json(view, answer))?,
            Ok(motion) => {
                let (time, length) =
                    (short(motion.arrival()), view.length(motion.motion().length()));
                writeln!(out, "Robot {} arrives at {time} s, by a way of {length:#}.", index + 1)?;
            }
            Err(why) => writeln!(out, "Robot {} stays at its start: {why}.", index + 1)?,
        }
    }
    let arrivals = Vec::from_iter(answers.iter().flatten().map(TimedMotion::arrival));
    if !as_json {
        let (found, count, sum) = (arrivals.len(), answers.len(), short(arrivals.iter().sum()));
        writeln!(out, "{found} of {count} arrive. The sum of their arrival times is {sum} s.")?;
    }
    out.flush()?;
    Ok((arrivals.len() == answers.len()).into())
}

impl FleetFlags {
    /// It shows its progress, and warns of stranded robots that will be hit.
    pub(super) fn plan(
        &self,
        source: &Source,
        imported: &Imported,
        robot: &RobotFlags,
    ) -> Result<(Fleet, Answers), Failure> {
        let fleet = Fleet::new(imported.level.room(), self.agents(source, imported, robot)?);
        let count = fleet.agents.len();
        let progress = Progress::new("Planning each alone", Some(count));
        let answers = fleet.plan_reporting(|report| match report {
            FleetProgress::Alone(done) => progress.set("Planning each alone", done, count),
            FleetProgress::Together(done) => progress.set("Planning together", done, count),
            FleetProgress::Improving(done) => {
                progress.set("Improving", (100.0 * done) as usize, 100)
            }
            _ => {}
        });
        drop(progress);
        let file = self.queries.as_ref().unwrap_or(&source.file).display();
        let answers = answers.map_err(|cause| {
            let advice = match cause {
                FleetError::TooManyRobots(_) => ": take fewer with --count",
                _ => "",
            };
            Failure::Request(printable(&format!("{file}: {cause}{advice}")))
        })?;
        warn_of_hits(&fleet, &answers);
        Ok((fleet, answers))
    }

    fn agents(
        &self,
        source: &Source,
        imported: &Imported,
        flags: &RobotFlags,
    ) -> Result<Vec<Agent>, Failure> {
        let (view, missions) = (source.view(imported), &imported.level.robots);
        let speed = self.speed.map(|speed| speed * view.0.unit());
        if speed.is_some_and(|speed| !limits::SPEED.contains(&speed)) {
            let cause = "--speed is past the limit: it must be 0.001 to 100,000 units a second";
            return Err(Failure::Request(cause.to_owned()));
        }
        let no_robot = |advice| {
            Failure::Request(printable(&format!(
                "{} has no robot: {advice}",
                source.file.display()
            )))
        };
        let agent = |mission: Option<&Mission>, trip: Trip| {
            let robot = flags.applied_to(mission.map(|it| &it.robot), view)?;
            let robot =
                robot.ok_or_else(|| no_robot("give one with --robot disc:R or --robot box:WxH"))?;
            let mut agent = Agent::new(robot, trip);
            agent.speed = speed.or(mission.and_then(|it| it.speed)).unwrap_or(view.0.unit());
            agent.turn_speed = mission.and_then(|it| it.turn_speed).unwrap_or(agent.turn_speed);
            Ok::<_, Failure>(agent)
        };
        let count = self.count.unwrap_or(usize::MAX);
        let Some(path) = &self.queries else {
            missions.first().ok_or_else(|| no_robot("give a fleet with --robot and --queries"))?;
            return missions.iter().take(count).map(|it| agent(Some(it), it.trip)).collect();
        };
        let rows = Progress::during("Reading", || imported.load_queries(path, CellAnchor::Centre))?;
        let rows = print_warnings(path, rows);
        if self.count.is_some_and(|count| count > rows.len()) {
            let file = path.display();
            tell(printable(&format!(
                "warning: {file}: --count is {count}, but it has only {} rows",
                rows.len()
            )));
        }
        let first = missions.first();
        let anywhere = Trip::new(Pose::default(), Pose::default().position);
        let model = agent(first, first.map_or(anywhere, |mission| mission.trip))?;
        let on_row = |[start, goal]: [_; 2]| {
            let mut agent = model.clone();
            (agent.trip.start.position, agent.trip.goal) = (start, goal);
            agent
        };
        Ok(rows.into_iter().take(count).map(on_row).collect())
    }
}

fn warn_of_hits(fleet: &Fleet, answers: &Answers) {
    let stranded = Vec::from_iter((0..answers.len()).filter(|&robot| answers[robot].is_err()));
    if stranded.is_empty() {
        return;
    }
    let checker = fleet.checker(answers);
    for Conflict { time, robot, with, .. } in
        stranded.into_iter().filter_map(|it| checker.with_moving(it))
    {
        if let Party::Room(Blocker::Obstacle(obstacle)) = with {
            let (robot, obstacle, time) = (robot + 1, obstacle + 1, (time * 100.0).round() / 100.0);
            tell(format_args!(
                "warning: robot {robot} stays at its start, where moving obstacle {obstacle} will hit it at {time} s"
            ));
        }
    }
}

/// Times are written in full, since a fast robot goes far in a rounding error.
fn json(view: View, answer: &Result<TimedMotion, Stranded>) -> String {
    let status = match answer {
        Ok(motion) => {
            let entry = |&(time, pose): &(f64, Pose)| {
                format!("[{time},{}", &view.json_pose(pose).to_string()[1..])
            };
            let path = Vec::from_iter(motion.waypoints().iter().map(entry)).join(",");
            return format!(
                r#"{{"status":"found","arrival":{},"path":[{path}]}}"#,
                motion.arrival()
            );
        }
        Err(Stranded::NoWay(why)) => status_of(*why),
        Err(_) => "not_found",
    };
    format!(r#"{{"status":"{status}"}}"#)
}

fn parse_count(text: &str) -> Result<usize, &'static str> {
    let count = text.parse().ok().filter(|count| (1..=limits::ROBOTS).contains(count));
    count.ok_or("expected a whole number from 1 to the limit of 1,000")
}
