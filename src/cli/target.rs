//! The file that a command writes.

use std::fs;
use std::path::Path;

use wiggle_room::formats::printable;

use super::outcome::Failure;

/// Refuses an output that would replace the input, or by its extension is some other kind of file,
/// such as a map's image. A device or a pipe may have any name.
pub(super) fn check_target(output: &Path, extension: &str, input: &Path) -> Result<(), Failure> {
    let is_input =
        fs::canonicalize(output).is_ok_and(|it| fs::canonicalize(input).ok() == Some(it));
    let is_stream = fs::metadata(output).is_ok_and(|it| !it.is_file());
    let cause = match output.extension() {
        _ if is_input => "this is the input: give the output another name".to_owned(),
        Some(given) if given.eq_ignore_ascii_case(extension) => return Ok(()),
        _ if is_stream => return Ok(()),
        _ => format!("the output's name must end in .{extension}"),
    };
    Err(Failure::Request(printable(&format!("{}: {cause}", output.display()))))
}
