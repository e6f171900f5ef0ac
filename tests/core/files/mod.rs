//! The file readers and the commands, on files as people save them and on bad ones.

mod against_resvg;
mod commands;
mod converting;
mod coordinates;
mod css;
mod drawings;
mod faults;
mod fleets;
mod geojson;
mod hostile;
mod lab;
mod levels;
mod maps;
mod mistakes;
mod painted;
mod parts;
mod program;
mod queries;
mod rasters;
mod saved;
mod svg;
mod tables;
mod wkt;
mod writing;

use std::path::PathBuf;
use std::process::Command;

use tempfile::TempDir;
use wiggle_room::formats::FileError;

/// A scratch folder, with a space and an accent in its name.
struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        Self(TempDir::with_prefix("wiggle é ").unwrap())
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) -> PathBuf {
        let path = self.0.path().join(name);
        std::fs::write(&path, content).unwrap();
        path
    }

    /// The program, to be run in this folder.
    fn program(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_wiggle-room"));
        command.current_dir(self.0.path()).args(arguments);
        command
    }
}

#[track_caller]
fn assert_refused<T>(result: Result<T, FileError>, line: Option<usize>, cause: &str) {
    let Err(error) = result else { panic!("accepted, though: {cause}") };
    assert!(error.line() == line && error.cause().contains(cause), "{error}");
}
