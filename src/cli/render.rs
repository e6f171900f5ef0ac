//! `wiggle-room render`.

use std::path::PathBuf;

use clap::Args;
use wiggle_room::formats::{self, Overlays};
use wiggle_room::level::{Mission, Recording};
use wiggle_room::planning::{NoWay, Planner};

use super::explain::Explainer;
use super::fleet::FleetFlags;
use super::outcome::Outcome;
use super::output::tell;
use super::progress::Progress;
use super::request::Request;
use super::target::check_target;

#[derive(Args)]
#[command(mut_arg("method", |it| it.help("How the route is chosen; it implies --route")))]
#[command(mut_arg("queries", |it| it.requires("fleet")))]
#[command(mut_arg("count", |it| it.requires("fleet")))]
#[command(mut_arg("speed", |it| it.requires("fleet")))]
pub(super) struct Arguments {
    /// The picture to write
    #[arg(short, long, value_name = "OUT.svg")]
    output: PathBuf,
    /// Tint where the first robot's reference point cannot be
    #[arg(long)]
    grown_walls: bool,
    /// Draw the lines that keep farthest from the obstacles
    #[arg(long)]
    roadmap: bool,
    /// Plan the first robot's motion, and draw it
    #[arg(long)]
    route: bool,
    /// Plan all robots as `fleet` does, and draw their run as an animation
    #[arg(long, conflicts_with_all = ["grown_walls", "roadmap", "route", "method", "from", "to"])]
    fleet: bool,
    #[command(flatten)]
    fleet_flags: FleetFlags,
    #[command(flatten)]
    request: Request,
}

pub(super) fn run(arguments: &Arguments) -> Outcome {
    let Arguments { output, request, .. } = arguments;
    check_target(output, "svg", &request.source.file)?;
    let (imported, view) = request.import()?;
    if arguments.fleet {
        let (fleet, answers) =
            arguments.fleet_flags.plan(&request.source, &imported, &request.robot_flags)?;
        let recording = Recording::of_fleet(&imported.level.name, &fleet, &answers);
        formats::save_text(output, &formats::render_recording(&recording))?;
        return Ok(answers.iter().all(Result::is_ok).into());
    }
    let mut level = imported.level.clone();
    let has_route = arguments.route || request.names_a_method();
    let has_trip = has_route || request.names_a_pose() || !level.robots.is_empty();
    let has_robot = has_trip || arguments.grown_walls || request.names_a_robot();
    let robot = has_robot.then(|| request.robot(&level, view)).transpose()?;
    let trip = has_trip.then(|| request.trip(&level, view)).transpose()?;

    let progress = Progress::new("Drawing", None);
    let planner = robot.map(|robot| Planner::new(level.room(), robot));
    let angle = trip.map_or(0.0, |trip| trip.start.angle);
    let mut overlays = Overlays::default();
    overlays.grown_walls = planner
        .as_ref()
        .filter(|_| arguments.grown_walls)
        .map(|it| it.try_space(angle))
        .transpose()?;
    overlays.roadmap = match &planner {
        _ if !arguments.roadmap => None,
        Some(planner) => Some(planner.try_roadmap(angle)?),
        None => Some(level.room().roadmap()),
    };
    if let Some((planner, trip)) = planner.zip(trip) {
        match has_route.then(|| planner.plan(trip, request.method())) {
            Some(Ok(motion)) => overlays.route = Some(motion),
            Some(Err(NoWay::TooLarge)) => return Err(NoWay::TooLarge.into()),
            Some(Err(why)) => {
                let explainer = Explainer { planner: &planner, imported: &imported, view };
                progress.suspend(|| tell(explainer.explain(trip, why)));
            }
            None => {}
        }
        let first = ..level.robots.len().min(1);
        level.robots.splice(first, [Mission::new(planner.robot().clone(), trip)]);
    }
    formats::save_text(output, &formats::render_svg(&level, &overlays))?;
    Ok((has_route == overlays.route.is_some()).into())
}
