//! Keeps only the keyframes of a motion that matter, by swinging door compression (Bristol 1990).

use bevy::math::DVec3;

use crate::geometry::position_of;
use crate::level::{Keyframe, Track};
use crate::planning::Pose;

/// In units and degrees. A driving robot is rounded to the grid, by less than this.
const ERROR: f64 = 2e-5;

/// A track that is still growing. O(1) for each pose.
#[derive(Clone)]
pub(super) struct OpenTrack<Shape> {
    pub(super) track: Track<Shape>,
    /// The least and the greatest velocity from the last keyframe but one that pass all poses since.
    door: Option<[DVec3; 2]>,
}

impl<Shape> OpenTrack<Shape> {
    pub(super) fn new(id: u32, shape: Shape, first: Keyframe) -> Self {
        Self { track: Track { id, shape, path: vec![first] }, door: None }
    }

    pub(super) fn last(&self) -> Keyframe {
        self.track.path[self.track.path.len() - 1]
    }

    /// It has gone evenly from its last pose to this.
    pub(super) fn push(&mut self, new: Keyframe) {
        let (last, path) = (self.last(), &mut self.track.path);
        if let (Some([least, greatest]), [.., anchor, end]) = (self.door, &mut path[..])
            && new.0 > last.0
        {
            let [low, velocity, high] = velocities(*anchor, new);
            if least.cmple(velocity).all() && velocity.cmple(greatest).all() {
                (*end, self.door) = (new, Some([least.max(low), greatest.min(high)]));
                return;
            }
        }
        if new != last {
            path.push(new);
            self.door =
                (new.0 > last.0).then(|| velocities(last, new)).map(|[low, _, high]| [low, high]);
        }
    }

    /// It has stood still until now, and is then at this pose.
    pub(super) fn jump(&mut self, time: f64, pose: Pose) {
        let Keyframe(_, before) = self.last();
        if pose != before {
            self.push(Keyframe(time, before));
            self.push(Keyframe(time, pose));
        }
    }

    pub(super) fn close(mut self, time: f64) -> Track<Shape> {
        self.push(Keyframe(time, self.last().1));
        self.track
    }
}

/// Those that pass the second pose by the error on one side, exactly, and on the other side.
fn velocities(Keyframe(start, from): Keyframe, Keyframe(end, to): Keyframe) -> [DVec3; 3] {
    let [from, to] = [from, to].map(|pose| position_of(pose.position).extend(pose.angle));
    [-ERROR, 0.0, ERROR].map(|error| (to - from + error) / (end - start))
}
