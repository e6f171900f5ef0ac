//! The scenario and its file.

use serde::{Deserialize, Serialize};

use super::action::Event;
use super::expectation::Expectation;
use crate::level::TextError;
use crate::level::file::document;

/// The longest run, in seconds.
const LONGEST: f64 = 3600.0;
const MOST_EVENTS: usize = 100_000;
const MOST_EXPECTATIONS: usize = 10_000;

/// A test as data: a level, what is done to it when, and what is expected. Its file is `NAME.test.ron`.
///
/// [`load_scenario`](crate::formats::load_scenario) reads it with its level. With the feature `sim`, it
/// can be run.
#[derive(Clone, Debug)]
pub struct Scenario {
    pub(crate) level: String,
    pub(crate) seconds: f64,
    pub(crate) events: Vec<Event>,
    pub(crate) expect: Vec<Expectation>,
    pub(crate) lines: Lines,
}

/// Where the parts of a scenario stand in its file.
#[derive(Clone, Debug, Default)]
pub(crate) struct Lines {
    pub(crate) level: Option<usize>,
    pub(crate) events: Vec<usize>,
    pub(crate) expect: Vec<usize>,
}

impl Scenario {
    /// Reads the text of a scenario file. What it says of its level is checked with that level.
    pub fn from_ron(text: &str) -> Result<Self, TextError> {
        let File { level, seconds, events, expect, .. } = document::read(text, "scenario")?;
        let refuse =
            |field, cause: String| Err(TextError::new(document::field_line(text, field), cause));
        if !(0.0..=LONGEST).contains(&seconds) {
            return refuse(
                "seconds",
                format!("seconds is {seconds}: a run lasts from 0 to the limit of 3,600"),
            );
        }
        if events.len() > MOST_EVENTS {
            return refuse("events", "there are more events than the limit of 100,000".to_owned());
        }
        if expect.len() > MOST_EXPECTATIONS {
            return refuse(
                "expect",
                "there are more expectations than the limit of 10,000".to_owned(),
            );
        }
        let lines = Lines {
            level: document::field_line(text, "level"),
            events: document::item_lines(text, "events"),
            expect: document::item_lines(text, "expect"),
        };
        Ok(Self { level, seconds, events, expect, lines })
    }

    /// The text of its file, without any comments that it was read with.
    pub fn to_ron(&self) -> String {
        let Self { level, seconds, events, expect, .. } = self.clone();
        document::write(&File { version: 1, level, seconds, events, expect })
    }

    /// The path of its level, from the scenario's own folder.
    pub fn level(&self) -> &str {
        &self.level
    }

    /// How long it runs.
    pub fn seconds(&self) -> f64 {
        self.seconds
    }

    /// The events by their times, and those of one time in the file's order. Each has its line.
    pub(crate) fn events_in_order(&self) -> Vec<(Option<usize>, &Event)> {
        let line = |index: usize| self.lines.events.get(index).copied();
        let mut events =
            Vec::from_iter(self.events.iter().enumerate().map(|(index, it)| (line(index), it)));
        events.sort_by(|a, b| (a.1.at + 0.0).total_cmp(&(b.1.at + 0.0)));
        events
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Scenario", deny_unknown_fields)]
struct File {
    version: u64,
    level: String,
    seconds: f64,
    #[serde(default)]
    events: Vec<Event>,
    #[serde(default)]
    expect: Vec<Expectation>,
}
