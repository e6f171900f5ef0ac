//! `wiggle-room check`.

use std::io::{self, Write};
use std::path::PathBuf;

use clap::Args;
use serde::Serialize;
use wiggle_room::formats::printable;
use wiggle_room::level::{Level, campaign};

use super::outcome::{Failure, Outcome};
use super::output::{printable_json, short, tell};
use super::progress::Progress;
use super::source::Reading;

#[derive(Args)]
pub(super) struct Arguments {
    /// The levels; with none, the built-in campaign
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    reading: Reading,
    /// Print one JSON object a line
    #[arg(long)]
    json: bool,
}

#[derive(Default, Serialize)]
struct Report {
    file: String,
    ok: bool,
    /// `None` for a file that cannot be read.
    kind: Option<String>,
    stars: u8,
    score: Option<f64>,
    problem: Option<String>,
}

pub(super) fn run(arguments: &Arguments) -> Outcome {
    let built_in = arguments.files.is_empty().then(campaign).unwrap_or_default();
    let built_in = built_in.iter().flat_map(|chapter| &chapter.levels);
    let built_in = built_in.map(|entry| Report::on(entry.file.clone(), &entry.level));
    let given = arguments.files.iter().map(|path| {
        let file = path.display().to_string();
        match arguments.reading.import(path) {
            Ok(imported) => Report::on(file, &imported.level),
            Err(error) => {
                tell(format_args!("error: {error}"));
                Report { file, problem: Some(error.cause().to_owned()), ..Report::default() }
            }
        }
    });

    let (mut all_ok, mut unreadable) = (true, 0);
    for report in built_in.chain(given) {
        all_ok &= report.ok;
        unreadable += usize::from(report.kind.is_none());
        let line = match arguments.json {
            true => printable_json(&serde_json::to_string(&report).map_err(io::Error::from)?),
            false => printable(&report.for_people()),
        };
        writeln!(io::stdout(), "{line}")?;
    }
    match unreadable {
        0 => Ok(all_ok.into()),
        _ => Err(Failure::Request(format!(
            "{unreadable} of {} could not be read",
            arguments.files.len()
        ))),
    }
}

impl Report {
    fn on(file: String, level: &Level) -> Self {
        let audit = Progress::during("Checking", || level.audit());
        let kind =
            level.puzzle.as_ref().map_or("sandbox".to_owned(), |puzzle| puzzle.kind().to_string());
        let problem = audit.flaw.map(|flaw| flaw.to_string());
        let score = audit.score.map(short);
        Self { file, ok: problem.is_none(), kind: Some(kind), stars: audit.stars, score, problem }
    }

    fn for_people(&self) -> String {
        let Self { file, stars, .. } = self;
        let kind = self.kind.as_deref().unwrap_or_default();
        match (&self.problem, self.score) {
            (Some(problem), _) => format!("FAILED  {file}: {problem}"),
            (None, None) => format!("ok      {file}: {kind}"),
            (None, Some(score)) => {
                format!("ok      {file}: {kind}, {stars} of 3 stars with a score of {score}")
            }
        }
    }
}
