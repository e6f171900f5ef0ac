//! The files of scenarios and recordings.

use std::path::Path;

use super::{FileError, Loaded, load_level, read_text};
use crate::level::{Level, Recording, Scenario, TextError};

/// Reads a scenario and the level that it names, and checks the one against the other. The warnings are
/// the level's.
pub fn load_scenario(path: impl AsRef<Path>) -> Result<Loaded<(Scenario, Level)>, FileError> {
    let path = path.as_ref();
    let blame = |fault| FileError::new(path, fault);
    let scenario = Scenario::from_ron(&read_text(path)?).map_err(blame)?;
    // A scenario that was written on Windows runs anywhere.
    let level = path.parent().unwrap_or(path).join(scenario.level().replace('\\', "/"));
    let Loaded { content: level, warnings } = load_level(level).map_err(|error| {
        blame(TextError::new(
            scenario.lines.level,
            format_args!("its level cannot be read: {error}"),
        ))
    })?;
    scenario.check(&level).map_err(blame)?;
    Ok(Loaded { content: (scenario, level), warnings })
}

/// Reads and checks a recording.
pub fn load_recording(path: impl AsRef<Path>) -> Result<Recording, FileError> {
    let path = path.as_ref();
    Recording::from_ron(&read_text(path)?).map_err(|fault| FileError::new(path, fault))
}
