//! `wiggle-room plan`.

use std::fmt;
use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use clap::{Args, ValueEnum};
use rayon::prelude::*;
use wiggle_room::formats::CellAnchor;
use wiggle_room::planning::{Motion, NoWay, Planner, Pose, Trip};

use super::explain::Explainer;
use super::outcome::Outcome;
use super::output::{short, tell};
use super::progress::Progress;
use super::request::Request;
use super::source::print_warnings;
use super::view::View;

/// So many queries are answered before they are written, which bounds the memory of a long list.
const BATCH: usize = 4096;

#[derive(Args)]
pub(super) struct Arguments {
    #[command(flatten)]
    request: Request,
    /// Answer each row of a CSV file with the columns x0,y0,x1,y1, or of a Moving AI .scen file
    #[arg(long, value_name = "FILE", conflicts_with_all = ["from", "to"])]
    queries: Option<PathBuf>,
    /// Which point of its cell a .scen file means: the middle, or the top left corner [default: centres]
    #[arg(long, value_enum, ignore_case = true, requires = "queries")]
    scen: Option<AnchorName>,
    /// Print one JSON object a line
    #[arg(long)]
    json: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum AnchorName {
    #[value(alias = "centers")]
    Centres,
    Corners,
}

pub(super) fn run(Arguments { request, queries, scen, json: as_json }: &Arguments) -> Outcome {
    let (imported, view) = request.import()?;
    let level = &imported.level;
    let planner = Planner::new(level.room(), request.robot(level, view)?);
    let explainer = Explainer { planner: &planner, imported: &imported, view };
    let trips = match queries {
        None => vec![request.trip(level, view)?],
        Some(path) => {
            let anchor = if *scen == Some(AnchorName::Corners) {
                CellAnchor::Corner
            } else {
                CellAnchor::Centre
            };
            let rows = Progress::during("Reading", || imported.load_queries(path, anchor))?;
            let rows = print_warnings(path, rows);
            rows.into_iter().map(|ends| request.trip_between(level, view, ends)).collect()
        }
    };
    let describe = |(&trip, answer): (&Trip, &Result<Motion, NoWay>)| {
        let ends = || format!("{} to {}: ", view.point(trip.start.position), view.point(trip.goal));
        match answer {
            _ if *as_json => json(&planner, view, answer),
            Ok(motion) if queries.is_none() => {
                summary(&planner, view, motion) + &moves(view, motion)
            }
            Ok(motion) => ends() + &summary(&planner, view, motion),
            Err(why) if queries.is_none() => explainer.explain(trip, *why),
            Err(why) => ends() + &explainer.explain(trip, *why),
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
            if let (true, None, [Err(why)]) = (as_json, queries, &answers[..]) {
                explainer.advice(trips[0], *why).into_iter().for_each(tell);
            }
            lines.iter().try_for_each(|line| writeln!(out, "{line}"))?;
            out.flush()
        })?;
    }
    Ok(all_found.into())
}

fn json(planner: &Planner, view: View, answer: &Result<Motion, NoWay>) -> String {
    match answer {
        Ok(motion) => {
            let path = fmt::from_fn(|f| {
                let mut poses =
                    motion.poses().iter().zip(std::iter::once("").chain(std::iter::repeat(",")));
                poses.try_for_each(|(&pose, comma)| write!(f, "{comma}{}", view.json_pose(pose)))
            });
            format!(
                r#"{{"status":"found","length":{},"clearance":{},"path":[{}]}}"#,
                view.length(motion.length()),
                view.length(planner.checker().clearance(motion)),
                path
            )
        }
        Err(why) => format!(r#"{{"status":"{}"}}"#, status_of(*why)),
    }
}

pub(super) fn status_of(why: NoWay) -> &'static str {
    match why {
        NoWay::StartBlocked => "start_blocked",
        NoWay::GoalBlocked => "goal_blocked",
        _ => "no_path",
    }
}

fn summary(planner: &Planner, view: View, motion: &Motion) -> String {
    let [length, clearance] =
        [motion.length(), planner.checker().clearance(motion)].map(|it| view.length(it));
    format!("Found a path of length {length:#} with clearance {clearance:#}.")
}

fn moves(view: View, motion: &Motion) -> String {
    let describe = |(from, to): (Pose, Pose)| match short(view.angle(to.angle - from.angle)) {
        0.0 => format!("\n  slide to {}", view.point(to.position)),
        turn => format!("\n  turn by {turn}° to {}°", short(view.angle(to.angle))),
    };
    let first = format!("\n  start at {}", view.pose(motion.start()));
    std::iter::once(first).chain(motion.moves().map(describe)).collect()
}
