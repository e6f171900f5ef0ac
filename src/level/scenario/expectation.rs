//! What a scenario can expect.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::geometry::{Point, Rect};
use crate::planning::TOLERANCE;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) enum Expectation {
    Arrives {
        robot: u32,
        by: f64,
    },
    AllArrive {
        by: f64,
    },
    Stuck {
        robot: u32,
        at: f64,
    },
    NeverStuck {
        robot: u32,
    },
    IsAt {
        robot: u32,
        at: f64,
        position: Point,
        #[serde(default = "tolerance")]
        within: f64,
    },
    Visits {
        robot: u32,
        position: Point,
        by: f64,
        #[serde(default = "tolerance")]
        within: f64,
    },
    Avoids {
        robot: u32,
        area: Rect,
    },
    DrivesAtMost {
        robot: u32,
        length: f64,
    },
    KeepsGap {
        robot: u32,
        gap: f64,
    },
    Contact {
        robot: u32,
        by: f64,
    },
    NoContact,
}

impl Expectation {
    pub(crate) fn robot(self) -> Option<u32> {
        match self {
            Self::Arrives { robot, .. }
            | Self::Stuck { robot, .. }
            | Self::NeverStuck { robot }
            | Self::IsAt { robot, .. }
            | Self::Visits { robot, .. }
            | Self::Avoids { robot, .. }
            | Self::DrivesAtMost { robot, .. }
            | Self::KeepsGap { robot, .. }
            | Self::Contact { robot, .. } => Some(robot),
            Self::AllArrive { .. } | Self::NoContact => None,
        }
    }

    /// The second at which it is decided, unless it is about the whole run.
    pub(crate) fn deadline(self) -> Option<f64> {
        match self {
            Self::Arrives { by, .. }
            | Self::AllArrive { by }
            | Self::Visits { by, .. }
            | Self::Contact { by, .. } => Some(by),
            Self::Stuck { at, .. } | Self::IsAt { at, .. } => Some(at),
            _ => None,
        }
    }
}

/// As a person writes it in a file.
impl fmt::Display for Expectation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let one_line = ron::ser::PrettyConfig::new().depth_limit(0);
        let text = ron::ser::to_string_pretty(self, one_line).or(Err(fmt::Error))?;
        f.write_str(&text.replace(".0,", ",").replace(".0)", ")"))
    }
}

fn tolerance() -> f64 {
    TOLERANCE
}
