//! The version of the level format.

use serde::Deserialize;

/// The newest version of the format.
pub(super) const VERSION: u64 = 1;

#[derive(Deserialize)]
#[serde(try_from = "u64")]
pub(super) struct Version;

impl TryFrom<u64> for Version {
    type Error = String;

    fn try_from(version: u64) -> Result<Self, String> {
        match version {
            0 => Err("there is no version 0: the first is 1".to_owned()),
            1..=VERSION => Ok(Self),
            _ => Err(format!(
                "the level has version {version}, which is newer than this program's {VERSION}: \
                 update Wiggle Room to open it"
            )),
        }
    }
}
