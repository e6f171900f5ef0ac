//! The file that a command reads a level from, and the flags that say how.

use std::path::{Path, PathBuf};

use clap::Args;
use wiggle_room::formats::{self, FileError, LoadOptions, Loaded, printable};
use wiggle_room::level::Level;

use super::output::tell;
use super::panics::hiding_caught_panics;
use super::progress::Progress;

#[derive(Args)]
pub(super) struct Source {
    /// A level (.ron), a map (.map, .yaml) or a drawing (.svg, .geojson, .wkt)
    pub(super) file: PathBuf,
    #[command(flatten)]
    pub(super) reading: Reading,
}

#[derive(Args)]
pub(super) struct Reading {
    /// Multiply the coordinates of a map or a drawing by this
    #[arg(long, value_name = "FACTOR", allow_negative_numbers = true)]
    scale: Option<f64>,
    /// Drop corners of a map or a drawing, moving no outline by more than this
    #[arg(long, value_name = "DISTANCE", allow_negative_numbers = true)]
    simplify: Option<f64>,
}

impl Source {
    pub(super) fn level(&self) -> Result<Level, FileError> {
        self.reading.level(&self.file)
    }
}

impl Reading {
    pub(super) fn options(&self) -> LoadOptions {
        let mut options = LoadOptions::default();
        options.scale = self.scale.unwrap_or(options.scale);
        options.simplify = self.simplify.unwrap_or(options.simplify);
        options
    }

    pub(super) fn level(&self, path: &Path) -> Result<Level, FileError> {
        let loaded = while_reading(|| formats::load_level_with(path, self.options()));
        Ok(print_warnings(path, loaded?))
    }
}

pub(super) fn while_reading<T>(read: impl FnOnce() -> T) -> T {
    hiding_caught_panics(|| Progress::during("Reading", read))
}

/// Shows a file's warnings, and returns its content.
pub(super) fn print_warnings<T>(path: &Path, loaded: Loaded<T>) -> T {
    for warning in loaded.warnings {
        tell(printable(&format!("warning: {}: {warning}", path.display())));
    }
    loaded.content
}
