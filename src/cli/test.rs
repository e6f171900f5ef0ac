//! `wiggle-room test`.

use std::collections::HashSet;
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::Args;
use serde::Serialize;
use wiggle_room::formats::{load_scenario, printable, render_recording, save_text};
use wiggle_room::level::Recording;
use wiggle_room::sim::Report;

use super::junit::{Case, junit};
use super::outcome::{Failure, Outcome};
use super::output::{printable_json, tell};
use super::panics::hiding_caught_panics;
use super::progress::Progress;
use super::source::print_warnings;
use super::target::check_target;

const ENDING: &str = ".test.ron";

#[derive(Args)]
pub(super) struct Arguments {
    /// Scenarios, or folders in which every *.test.ron is one
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
    /// Also write the results as a JUnit file
    #[arg(long, value_name = "OUT.xml")]
    junit: Option<PathBuf>,
    /// Write each run into this folder, as NAME.svg and as NAME.recording.ron for `play`
    #[arg(long, value_name = "DIR")]
    record: Option<PathBuf>,
    /// Print one JSON object a line
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Line<'a> {
    file: &'a str,
    ok: bool,
    failures: &'a [String],
}

pub(super) fn run(arguments: &Arguments) -> Outcome {
    let files = arguments
        .paths
        .iter()
        .map(|path| scenarios_at(path))
        .collect::<Result<Vec<_>, _>>()?
        .concat();
    if let Some(output) = &arguments.junit {
        files.iter().try_for_each(|file| check_target(output, "xml", file))?;
    }
    if let Some(folder) = &arguments.record {
        fs::create_dir_all(folder).map_err(|error| {
            refusal(folder, format_args!("the folder cannot be made: {}", error.kind()))
        })?;
    }

    let (mut cases, mut names, mut printed) = (Vec::new(), HashSet::new(), Ok(()));
    for path in &files {
        let name = unused_name(path, &mut names);
        let outcome = run_one(path, arguments.record.is_some().then_some(&name));
        if let (Ok(Report { recording: Some(recording), .. }), Some(folder)) =
            (&outcome, &arguments.record)
        {
            save(recording, &folder.join(&name))?;
        }
        let is_error =
            outcome.as_ref().inspect_err(|error| tell(format_args!("error: {error}"))).is_err();
        let failures = outcome.map_or_else(|error| vec![error], |report| report.failures);
        let case =
            cases.push_mut(Case { file: path.display().to_string(), name, failures, is_error });
        printed = printed.and_then(|()| print(case, arguments.json));
    }
    let failed = cases.iter().filter(|case| !case.failures.is_empty()).count();
    if !arguments.json {
        printed = printed.and_then(|()| {
            writeln!(io::stdout(), "{} passed, {failed} failed.", cases.len() - failed)
        });
    }
    if let Some(output) = &arguments.junit {
        save_text(output, &junit(&cases)?)?;
    }
    // A reader such as `head` must not turn a failure into a pass.
    printed.or_else(
        |error| if error.kind() == io::ErrorKind::BrokenPipe { Ok(()) } else { Err(error) },
    )?;
    match cases.iter().filter(|case| case.is_error).count() {
        0 => Ok((failed == 0).into()),
        errors => Err(Failure::Request(format!("{errors} of {} could not be run", cases.len()))),
    }
}

/// The error names the file, the line and the cause.
fn run_one(path: &Path, recording: Option<&String>) -> Result<Report, String> {
    let loaded = hiding_caught_panics(|| load_scenario(path)).map_err(|error| error.to_string())?;
    let (scenario, level) = print_warnings(path, loaded);
    let report = Progress::during("Running", || match recording {
        Some(name) => scenario.run_recorded(level, name),
        None => scenario.run(level),
    });
    report.map_err(|error| {
        let line = error.line().map(|line| format!(":{line}")).unwrap_or_default();
        printable(&format!("{}{line}: {}", path.display(), error.cause()))
    })
}

fn print(case: &Case, as_json: bool) -> io::Result<()> {
    let (mut out, ok) = (io::stdout(), case.failures.is_empty());
    if as_json {
        let line = serde_json::to_string(&Line { file: &case.file, ok, failures: &case.failures })?;
        return writeln!(out, "{}", printable_json(&line));
    }
    writeln!(out, "{}  {}", if ok { "ok    " } else { "FAILED" }, printable(&case.file))?;
    let mut failures = case.failures.iter().filter(|_| !case.is_error);
    failures.try_for_each(|failure| writeln!(out, "        {}", printable(failure)))
}

fn save(recording: &Recording, stem: &Path) -> Result<(), Failure> {
    let picture = stem.with_added_extension("svg");
    // A level may be a drawing with the scenario's name.
    if fs::read_to_string(&picture).is_ok_and(|old| !old.contains(r#"id="recording""#)) {
        return Err(refusal(
            &picture,
            "this is no recording, so it is not replaced: record into another folder",
        ));
    }
    save_text(picture, &render_recording(recording))?;
    Ok(save_text(stem.with_added_extension("recording.ron"), &recording.to_ron())?)
}

/// The file itself, or those in a folder and the folders within it, in the order of their names.
fn scenarios_at(path: &Path) -> Result<Vec<PathBuf>, Failure> {
    if !path.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let (mut folders, mut files) = (vec![path.to_owned()], Vec::new());
    while let Some(folder) = folders.pop() {
        let unreadable = |error: io::Error| {
            refusal(&folder, format_args!("the folder cannot be read: {}", error.kind()))
        };
        for entry in fs::read_dir(&folder).map_err(unreadable)? {
            let entry = entry.map_err(unreadable)?;
            let name = entry.file_name().to_string_lossy().to_lowercase();
            // A link to a folder is not followed, since it may lead in a circle.
            match entry.file_type().map_err(unreadable)?.is_dir() {
                _ if name.starts_with('.') => {}
                true => folders.push(entry.path()),
                false => files.extend(name.ends_with(ENDING).then(|| entry.path())),
            }
        }
    }
    files.sort();
    if files.is_empty() {
        Err(refusal(path, "there is no *.test.ron in this folder"))
    } else {
        Ok(files)
    }
}

/// That of the file without its ending, with a number if another has it.
fn unused_name(path: &Path, taken: &mut HashSet<String>) -> String {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let stem = stem.strip_suffix(".test").filter(|it| !it.is_empty()).unwrap_or(&stem);
    let numbered = (2..).map(|number| format!("{stem}-{number}"));
    let mut names = std::iter::once(stem.to_owned()).chain(numbered);
    names.find(|name| taken.insert(name.to_lowercase())).unwrap_or_default()
}

fn refusal(path: &Path, cause: impl std::fmt::Display) -> Failure {
    Failure::Request(printable(&format!("{}: {cause}", path.display())))
}
