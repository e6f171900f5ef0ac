//! The version of the level format. A level is written in the oldest that can say all of it.

use serde::Deserialize;

use crate::level::art::Art;
use crate::level::{Draft, Part, Rules};

/// The newest version of the format.
const NEWEST: u64 = 2;

#[derive(Clone, Copy, PartialEq, PartialOrd, Deserialize)]
#[serde(try_from = "u64")]
pub(super) struct Version(pub(super) u64);

impl TryFrom<u64> for Version {
    type Error = String;

    fn try_from(version: u64) -> Result<Self, String> {
        match version {
            0 => Err("there is no version 0: the first is 1".to_owned()),
            1..=NEWEST => Ok(Self(version)),
            _ => Err(format!(
                "the level has version {version}, which is newer than this program's {NEWEST}: \
                 update Wiggle Room to open it"
            )),
        }
    }
}

impl Version {
    pub(super) fn needed_by(draft: &Draft) -> Self {
        Self(if field_of_version_2(draft).is_some() { 2 } else { 1 })
    }

    /// An older program would call a new field a typo, where it should ask for an update.
    pub(super) fn check(self, draft: &Draft) -> Result<(), (Part, String)> {
        field_of_version_2(draft).filter(|_| self.0 < 2).map_or(Ok(()), |field| {
            Err((Part::Version, format!("`{field}` is not in version 1: write `version: 2`")))
        })
    }
}

/// The first that the level uses. Each new field has a row here.
fn field_of_version_2(draft: &Draft) -> Option<&'static str> {
    let puzzle = draft.puzzle.as_ref();
    let crates = match puzzle.map(|puzzle| &puzzle.rules) {
        Some(Rules::Clear(crates)) => &crates[..],
        _ => &[],
    };
    let fields = [
        ("art", draft.art != Art::default()),
        ("material", draft.obstacles.iter().any(|obstacle| obstacle.material.is_some())),
        ("material", draft.robots.iter().any(|robot| robot.material.is_some())),
        ("material", crates.iter().any(|one| one.material.is_some())),
        ("speed", draft.robots.iter().any(|robot| robot.speed.is_some())),
        ("turn_speed", draft.robots.iter().any(|robot| robot.turn_speed.is_some())),
        ("robots_collide", draft.robots_collide),
        ("moves", draft.obstacles.iter().any(|obstacle| obstacle.timetable.is_some())),
        ("reveal", puzzle.is_some_and(|puzzle| puzzle.reveal.is_some())),
        ("lesson", puzzle.is_some_and(|puzzle| puzzle.lesson.is_some())),
    ];
    fields.into_iter().find_map(|(field, is_used)| is_used.then_some(field))
}
