//! The file readers and the commands, on files as people save them and on bad ones.

mod commands;
mod converting;
mod drawings;
mod geojson;
mod lab;
mod levels;
mod maps;
mod queries;
mod svg;
mod wkt;
mod writing;

use std::path::PathBuf;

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
}

#[track_caller]
fn assert_refused<T>(result: Result<T, FileError>, line: Option<usize>, cause: &str) {
    let Err(error) = result else { panic!("accepted, though: {cause}") };
    assert!(error.line() == line && error.cause().contains(cause), "{error}");
}
