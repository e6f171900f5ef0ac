//! `wiggle-room plan`.

use std::fmt::{self, Display};
use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use clap::Args;
use rayon::prelude::*;
use wiggle_room::formats;
use wiggle_room::planning::{Motion, NoWay, Planner, Pose, Trip};

use super::explain::explain;
use super::outcome::Outcome;
use super::output::{Decimal, JsonPose, short};
use super::progress::Progress;
use super::request::Request;
use super::source::print_warnings;

/// So many queries are answered before they are written, which bounds the memory of a long list.
const BATCH: usize = 4096;

#[derive(Args)]
pub(super) struct Arguments {
    #[command(flatten)]
    request: Request,
    /// Answer each row of a CSV file with the columns x0,y0,x1,y1, or of a Moving AI .scen file
    #[arg(long, value_name = "FILE", conflicts_with_all = ["from", "to"])]
    queries: Option<PathBuf>,
    /// Print one JSON object a line
    #[arg(long)]
    json: bool,
}

pub(super) fn run(Arguments { request, queries, json: as_json }: &Arguments) -> Outcome {
    let level = request.level()?;
    let planner = Planner::new(level.room(), request.robot(&level)?);
    let trips = match queries {
        None => vec![request.trip(&level)?],
        Some(path) => {
            let rows = Progress::during("Reading", || formats::load_queries(path, level.bounds))?;
            let rows = print_warnings(path, rows);
            rows.into_iter().map(|ends| request.trip_between(&level, ends)).collect()
        }
    };
    let describe = |(&trip, answer): (&Trip, &Result<Motion, NoWay>)| match answer {
        _ if *as_json => json(&planner, answer),
        Ok(motion) if queries.is_none() => summary(&planner, motion) + &moves(motion),
        Ok(motion) => {
            format!("{} to {}: {}", trip.start.position, trip.goal, summary(&planner, motion))
        }
        Err(why) if queries.is_none() => explain(&planner, trip, *why),
        Err(why) => {
            format!("{} to {}: {}", trip.start.position, trip.goal, explain(&planner, trip, *why))
        }
    };

    let mut out = BufWriter::new(io::stdout().lock());
    let mut all_found = true;
    let progress = Progress::new("Planning", queries.is_some().then_some(trips.len()));
    for trips in trips.chunks(BATCH) {
        let answers = planner.plan_all_counting(trips, request.method(), || progress.increment());
        if answers.contains(&Err(NoWay::TooLarge)) {
            return Err(NoWay::TooLarge.into());
        }
        all_found &= answers.iter().all(Result::is_ok);
        let lines: Vec<String> = trips.par_iter().zip(&answers).map(describe).collect();
        progress.suspend(|| {
            lines.iter().try_for_each(|line| writeln!(out, "{line}"))?;
            out.flush()
        })?;
    }
    Ok(all_found.into())
}

fn json(planner: &Planner, answer: &Result<Motion, NoWay>) -> String {
    match answer {
        Ok(motion) => {
            let poses: Vec<_> = motion.poses().iter().map(|&pose| JsonPose(pose)).collect();
            format!(
                r#"{{"status":"found","length":{},"clearance":{},"path":[{}]}}"#,
                Decimal(motion.length()),
                Decimal(planner.checker().clearance(motion)),
                fmt::from_fn(|f| {
                    poses[0].fmt(f)?;
                    poses[1..]
                        .iter()
                        .try_for_each(|pose| f.write_str(",").and_then(|()| pose.fmt(f)))
                })
            )
        }
        Err(NoWay::StartBlocked) => r#"{"status":"start_blocked"}"#.to_owned(),
        Err(NoWay::GoalBlocked) => r#"{"status":"goal_blocked"}"#.to_owned(),
        Err(_) => r#"{"status":"no_path"}"#.to_owned(),
    }
}

fn summary(planner: &Planner, motion: &Motion) -> String {
    let (length, clearance) = (short(motion.length()), short(planner.checker().clearance(motion)));
    format!("Found a path of length {length} with clearance {clearance}.")
}

fn moves(motion: &Motion) -> String {
    let describe = |(from, to): (Pose, Pose)| match short(to.angle - from.angle) {
        0.0 => format!("\n  slide to {}", to.position),
        turn => format!("\n  turn by {turn}° to {}°", short(to.angle)),
    };
    let start = motion.start();
    let first = format!("\n  start at {}, {}°", start.position, short(start.angle));
    std::iter::once(first).chain(motion.moves().map(describe)).collect()
}
