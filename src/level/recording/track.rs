//! The motion of one thing in time.

use serde::{Deserialize, Serialize};

use crate::planning::{Pose, limits};

/// A second, and the pose then.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "[f64; 4]", into = "[f64; 4]")]
pub(crate) struct Keyframe(pub(crate) f64, pub(crate) Pose);

impl From<Keyframe> for [f64; 4] {
    fn from(Keyframe(time, pose): Keyframe) -> Self {
        let [x, y] = pose.position.to_units();
        [time, x, y, pose.angle]
    }
}

impl TryFrom<[f64; 4]> for Keyframe {
    type Error = Box<dyn std::error::Error>;

    fn try_from([time, x, y, angle]: [f64; 4]) -> Result<Self, Self::Error> {
        // An obstacle's shift may be twice the limit of a position, and a turn may end past that of an angle.
        limits::angle(angle / 1e3).or(limits::angle(angle))?;
        Ok(Self(time, Pose::new((x, y).try_into()?, angle)))
    }
}

/// It exists from its first keyframe to its last. It goes evenly between two, and jumps between two of
/// one time. If its shape changes, another track with the same id takes over.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Track<Shape> {
    pub(crate) id: u32,
    pub(crate) shape: Shape,
    pub(crate) path: Vec<Keyframe>,
}

impl<Shape> Track<Shape> {
    /// The seconds of its first and its last keyframe.
    pub(crate) fn span(&self) -> [f64; 2] {
        [self.path[0].0, self.path[self.path.len() - 1].0]
    }

    /// `None` while it does not exist. At its last keyframe it is gone, unless the run ends there.
    pub(crate) fn pose_at(&self, time: f64, end_of_run: f64) -> Option<Pose> {
        let next = self.path.partition_point(|keyframe| keyframe.0 <= time);
        let Keyframe(start, from) = self.path[next.checked_sub(1)?];
        match self.path.get(next) {
            Some(&Keyframe(end, to)) => Some(from.towards(to, (time - start) / (end - start))),
            None => (start >= end_of_run).then_some(from),
        }
    }

    pub(super) fn check(&self, seconds: f64) -> Result<(), String> {
        let times = || self.path.iter().map(|keyframe| keyframe.0);
        if let Some(time) = times().find(|time| !(0.0..=seconds).contains(time)) {
            return Err(format!("second {time} is not in the run, which goes from 0 to {seconds}"));
        }
        match (self.path.is_empty(), times().is_sorted()) {
            (true, _) => Err("the path is empty".to_owned()),
            (_, false) => Err("the path runs backwards in time".to_owned()),
            _ => Ok(()),
        }
    }
}
