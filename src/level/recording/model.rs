//! The recording and its file.

use std::ops::Not;

use serde::{Deserialize, Serialize};

use super::track::Track;
use crate::geometry::{Point, Rect};
use crate::level::file::document;
use crate::level::{Crossings, TextError};
use crate::planning::{Obstacle, ObstacleError, Pose, Robot, Room, Shape, limits};

/// Some thirty years.
const LONGEST: f64 = 1e9;

/// Where everything was during a run, and what happened. Its file is `NAME.recording.ron`.
///
/// It holds poses and not commands, so it shows the same in every version of the planner.
#[derive(Clone, Debug, PartialEq)]
pub struct Recording {
    pub(crate) name: String,
    pub(crate) seconds: f64,
    pub(crate) bounds: Rect,
    /// Their poses are shifts.
    pub(crate) obstacles: Vec<Track<Obstacle>>,
    pub(crate) robots: Vec<Track<Robot>>,
    /// Under the ids of their robots.
    pub(crate) goals: Vec<Track<()>>,
    /// In order of time.
    pub(crate) notes: Vec<Note>,
}

/// Something that happened.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Note {
    pub(crate) at: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) position: Option<Point>,
    pub(crate) text: String,
    #[serde(default, skip_serializing_if = "Not::not")]
    pub(crate) is_failure: bool,
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Recording", deny_unknown_fields)]
struct File {
    version: u64,
    #[serde(default)]
    name: String,
    seconds: f64,
    bounds: Rect,
    #[serde(default)]
    obstacles: Vec<Track<Shape>>,
    #[serde(default)]
    robots: Vec<Track<Robot>>,
    #[serde(default)]
    goals: Vec<Track<()>>,
    #[serde(default)]
    notes: Vec<Note>,
}

impl Recording {
    /// Reads and checks the text of a recording.
    pub fn from_ron(text: &str) -> Result<Self, TextError> {
        let File { name, seconds, bounds, obstacles, robots, goals, mut notes, .. } =
            document::read(text, "recording")?;
        let in_field =
            |field, cause: String| TextError::new(document::field_line(text, field), cause);
        let in_item = |field: &'static str, index: usize| {
            move |cause: String| {
                TextError::new(document::item_lines(text, field).get(index).copied(), cause)
            }
        };
        if !(0.0..=LONGEST).contains(&seconds) {
            return Err(in_field(
                "seconds",
                format!("seconds is {seconds}, and not from 0 to the limit of a billion"),
            ));
        }
        Room::try_new(bounds, []).map_err(|cause| in_field("bounds", cause.to_string()))?;
        for (index, track) in robots.iter().enumerate() {
            check_mover(track, seconds).map_err(in_item("robots", index))?;
        }
        for (index, track) in goals.iter().enumerate() {
            check_mover(track, seconds).map_err(in_item("goals", index))?;
        }
        if let Some(index) = notes.iter().position(|note| !(0.0..=seconds).contains(&note.at)) {
            return Err(in_item("notes", index)(format!(
                "second {} is not in the run",
                notes[index].at
            )));
        }
        notes.sort_by(|a, b| a.at.total_cmp(&b.at));
        let mut crossings = Crossings::default();
        let build = |(index, track)| {
            obstacle_track(track, seconds, &mut crossings).map_err(in_item("obstacles", index))
        };
        let obstacles = obstacles.into_iter().enumerate().map(build).collect::<Result<_, _>>()?;
        Ok(Self { name, seconds, bounds, obstacles, robots, goals, notes })
    }

    /// The text of its file. Reading that gives the same recording.
    pub fn to_ron(&self) -> String {
        let Self { name, seconds, bounds, obstacles, robots, goals, notes } = self.clone();
        let unchecked =
            |Track { id, shape, path }: Track<Obstacle>| Track { id, shape: shape.into(), path };
        let obstacles = obstacles.into_iter().map(unchecked).collect();
        document::write(&File {
            version: 1,
            name,
            seconds,
            bounds,
            obstacles,
            robots,
            goals,
            notes,
        })
    }

    /// How long the run took.
    pub fn seconds(&self) -> f64 {
        self.seconds
    }

    /// Where the robot with this id was at a second, if there was one.
    pub fn pose(&self, robot: u32, second: f64) -> Option<Pose> {
        let tracks = self.robots.iter().rev().filter(|track| track.id == robot);
        tracks.into_iter().find_map(|track| track.pose_at(second, self.seconds))
    }

    pub(crate) fn failures(&self) -> impl Iterator<Item = &Note> {
        self.notes.iter().filter(|note| note.is_failure)
    }
}

fn check_mover<Shape>(track: &Track<Shape>, seconds: f64) -> Result<(), String> {
    track.check(seconds)?;
    let outside =
        track.path.iter().map(|it| it.1.position).find(|&it| !limits::world().contains(it));
    outside.map_or(Ok(()), |position| Err(format!("{position} lies beyond the limit of ±5,000")))
}

fn obstacle_track(
    track: Track<Shape>,
    seconds: f64,
    crossings: &mut Crossings,
) -> Result<Track<Obstacle>, String> {
    track.check(seconds)?;
    let Track { id, shape, path } = track;
    let shape = crossings.build(shape)?;
    for keyframe in &path {
        let stays = |corner: Point| {
            corner
                .checked_add(keyframe.1.position.to_vector())
                .is_ok_and(|it| limits::world().contains(it))
        };
        if !(stays(shape.bounds().min) && stays(shape.bounds().max)) {
            return Err(format!("at second {}, {}", keyframe.0, ObstacleError::OutOfRange));
        }
        if keyframe.1.angle != 0.0 {
            return Err("an obstacle only slides, so its angles must be 0".to_owned());
        }
    }
    Ok(Track { id, shape, path })
}
