//! The files in `tests/faults/files`, each of which was once misread, given to the program.

use std::path::PathBuf;
use std::process::Command;

use serde_json::Value;
use wiggle_room::formats::{Import, Imported, Loaded};

use super::commands::{Run, run};

fn folder() -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("tests/faults/files")
}

pub(super) fn program(arguments: &str) -> Run {
    let mut command = Command::new(env!("CARGO_BIN_EXE_wiggle-room"));
    command.current_dir(folder()).args(arguments.split_whitespace());
    run(command)
}

pub(super) fn open(name: &str) -> Import {
    Import::open(folder().join(name)).unwrap()
}

pub(super) fn load(name: &str) -> Loaded<Imported> {
    open(name).run().unwrap()
}

/// The answer of `plan`, and its messages.
#[track_caller]
pub(super) fn plan(arguments: &str) -> (Value, String) {
    let run = program(&format!("plan {arguments} --json"));
    (serde_json::from_str(&run.output).expect(&run.messages), run.messages)
}

#[track_caller]
pub(super) fn length(arguments: &str) -> f64 {
    let (answer, messages) = plan(arguments);
    answer["length"].as_f64().unwrap_or_else(|| panic!("{answer} {messages}"))
}

#[track_caller]
pub(super) fn status(arguments: &str) -> String {
    plan(arguments).0["status"].as_str().unwrap().to_owned()
}

#[track_caller]
pub(super) fn assert_says(text: &str, phrases: &[&str]) {
    assert!(phrases.iter().all(|phrase| text.contains(phrase)), "{phrases:?} in {text}");
}
