//! Our own level files.

use super::source::Source;
use super::{LoadOptions, Loaded};
use crate::level::{Level, TextError};

/// The options are not applied: changing a level's walls would break its trips and its puzzle.
pub(super) fn read(source: &Source) -> Result<Loaded<Level>, TextError> {
    let warning = "a level is neither scaled nor simplified: only maps and drawings are";
    let warnings = (source.options != LoadOptions::default()).then(|| warning.to_owned());
    Ok(Loaded { content: Level::from_ron(source.text)?, warnings: warnings.into_iter().collect() })
}
