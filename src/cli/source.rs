//! The file that a command reads a level from, and the flags that say how.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use wiggle_room::formats::{
    FileError, Import, Imported, LoadOptions, Loaded, Role, Selector, Units, printable,
};

use super::output::tell;
use super::panics::hiding_caught_panics;
use super::progress::Progress;
use super::view::View;

#[derive(Args)]
pub(super) struct Source {
    /// A level (.ron), a map (.map, .yaml), a drawing (.svg, .geojson, .wkt, .csv) or a picture of a
    /// plan (.png, .jpg)
    pub(super) file: PathBuf,
    #[command(flatten)]
    pub(super) reading: Reading,
}

const HEADING: &str = "Reading a map or a drawing";

#[derive(Args)]
pub(super) struct Reading {
    /// Multiply the coordinates by this
    #[arg(long, value_name = "FACTOR", allow_negative_numbers = true, help_heading = HEADING)]
    scale: Option<f64>,
    /// Drop corners, moving no outline by more than this
    #[arg(long, value_name = "DISTANCE", allow_negative_numbers = true, help_heading = HEADING)]
    simplify: Option<f64>,
    /// Widen the bounds by this on every side
    #[arg(long, value_name = "DISTANCE", allow_negative_numbers = true, help_heading = HEADING)]
    margin: Option<f64>,
    /// Take these corners, in the file's own coordinates, as the bounds
    #[arg(long, value_name = "X,Y,X,Y", value_parser = parse_corners, allow_hyphen_values = true, help_heading = HEADING)]
    crop: Option<[[f64; 2]; 2]>,
    /// Whose coordinates flags and answers are in [default: world]
    #[arg(long, value_enum, ignore_case = true, help_heading = HEADING)]
    frame: Option<FrameName>,
    /// Only these parts are obstacles, such as layer=Walls; see `import --parts`
    #[arg(long, value_name = "SELECTOR", help_heading = HEADING)]
    only: Vec<Selector>,
    /// Leave these parts out
    #[arg(long, value_name = "SELECTOR", help_heading = HEADING)]
    skip: Vec<Selector>,
    /// These parts are obstacles too, whatever their paint
    #[arg(long, value_name = "SELECTOR", help_heading = HEADING)]
    wall: Vec<Selector>,
    /// These parts are floor, and clear what is drawn before them
    #[arg(long, value_name = "SELECTOR", help_heading = HEADING)]
    floor: Vec<Selector>,
    /// For SVG: with `ignore`, every fill is solid and every stroke a line [default: heed]
    #[arg(long, value_enum, ignore_case = true, help_heading = HEADING)]
    paint: Option<PaintName>,
    /// For GeoJSON and WKT: what the coordinates are, whatever the file says
    #[arg(long, value_enum, ignore_case = true, help_heading = HEADING)]
    units: Option<UnitsName>,
    /// For a picture: the lightest grey, from 0 to 255, that counts as dark
    #[arg(long, value_name = "GREY", help_heading = HEADING)]
    threshold: Option<u8>,
    /// For a picture: drop ink that is thinner than this, such as text and door swings
    #[arg(long, value_name = "PIXELS", help_heading = HEADING)]
    least_wall: Option<u32>,
    /// For a picture: the shade of the walls
    #[arg(long, value_enum, ignore_case = true, help_heading = HEADING)]
    ink: Option<InkName>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum FrameName {
    World,
    File,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum PaintName {
    Heed,
    Ignore,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum UnitsName {
    #[value(alias = "meters")]
    Metres,
    Degrees,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum InkName {
    Dark,
    Light,
}

impl Source {
    pub(super) fn import(&self) -> Result<Imported, FileError> {
        self.reading.import(&self.file)
    }

    pub(super) fn view(&self, imported: &Imported) -> View {
        if self.reading.options().uses_file_frame { View(imported.frame) } else { View::default() }
    }
}

impl Reading {
    pub(super) fn options(&self) -> LoadOptions {
        let mut options = LoadOptions::default();
        options.scale = self.scale.unwrap_or(options.scale);
        options.simplify = self.simplify.unwrap_or(options.simplify);
        options.margin = self.margin.unwrap_or(options.margin);
        options.crop = self.crop;
        options.uses_file_frame = self.frame == Some(FrameName::File);
        options.ignores_paint = self.paint == Some(PaintName::Ignore);
        options.units = self.units.map(|name| match name {
            UnitsName::Metres => Units::Metres,
            UnitsName::Degrees => Units::Degrees,
        });
        (options.threshold, options.least_wall) = (self.threshold, self.least_wall);
        options.has_light_ink = self.ink.map(|name| name == InkName::Light);
        options
    }

    /// The file's bytes, with all that the flags choose.
    pub(super) fn open(&self, path: &Path) -> Result<Import, FileError> {
        let mut import = Import::open(path)?;
        (import.options, import.only) = (self.options(), self.only.clone());
        for (selectors, role) in
            [(&self.wall, Role::Wall), (&self.floor, Role::Floor), (&self.skip, Role::Decor)]
        {
            import.roles.extend(selectors.iter().map(|selector| (selector.clone(), role)));
        }
        Ok(import)
    }

    #[cfg(feature = "game")]
    pub(super) fn chooses_parts(&self) -> bool {
        [&self.only, &self.skip, &self.wall, &self.floor].iter().any(|it| !it.is_empty())
    }

    pub(super) fn import(&self, path: &Path) -> Result<Imported, FileError> {
        Ok(print_warnings(path, while_reading(|| self.open(path)?.run())?))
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

pub(super) fn parse_numbers(text: &str) -> Option<Vec<f64>> {
    text.split(',').map(|part| part.trim().parse().ok()).collect()
}

fn parse_corners(text: &str) -> Result<[[f64; 2]; 2], &'static str> {
    match parse_numbers(text).as_deref() {
        Some(&[x0, y0, x1, y1]) => Ok([[x0, y0], [x1, y1]]),
        _ => Err("expected two opposite corners as X,Y,X,Y, such as 0,0,800,600"),
    }
}
