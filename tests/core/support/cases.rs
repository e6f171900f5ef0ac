//! The small hard levels in `tests/cases`, and the answers that GEOS gave for them.

use std::path::PathBuf;

use serde::Deserialize;
use wiggle_room::formats::load_level;
use wiggle_room::planning::{Motion, NoWay, Planner, Trip};

#[derive(Deserialize)]
pub struct Case {
    #[serde(rename = "case")]
    pub name: String,
    pub status: String,
    pub shortest: Option<f64>,
    pub best_clearance: Option<f64>,
}

impl Case {
    pub fn all() -> Vec<Self> {
        let table = csv::Reader::from_path(folder().join("expected.csv")).unwrap();
        let cases: Vec<Self> = table.into_deserialize().map(Result::unwrap).collect();
        assert_eq!(cases.len(), 27);
        cases
    }

    pub fn load(&self) -> (Planner, Trip) {
        let level = load_level(path_of(&self.name)).unwrap().content;
        (Planner::new(level.room(), level.robots[0].robot.clone()), level.robots[0].trip)
    }
}

pub fn path_of(name: &str) -> PathBuf {
    folder().join(format!("{name}.ron"))
}

pub fn status_of(answer: &Result<Motion, NoWay>) -> &'static str {
    match answer {
        Ok(_) => "found",
        Err(NoWay::StartBlocked) => "start_blocked",
        Err(NoWay::GoalBlocked) => "goal_blocked",
        Err(_) => "no_path",
    }
}

fn folder() -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("tests/cases")
}
