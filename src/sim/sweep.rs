//! The way that a robot went in the last tick.

use bevy::prelude::*;

use super::schedule::{SimSystems, TickSystems};
use crate::planning::{Motion, Pose};

pub(super) fn plugin(app: &mut App) {
    let begin = |mut sweeps: Query<&mut Sweep>| sweeps.iter_mut().for_each(|mut it| it.begin());
    app.add_systems(
        FixedUpdate,
        begin.after(TickSystems::Read).before(TickSystems::Move).in_set(SimSystems::Drive),
    );
}

#[derive(Component, Clone)]
pub(super) struct Sweep {
    pub(super) from: Pose,
    /// The corners of its route that it passed, each after the fraction of the tick.
    pub(super) corners: Vec<(f64, Pose)>,
    pub(super) to: Pose,
    /// The last pose that the world knows of. A `Pose` that differs from it is a jump.
    pub(super) seen: Pose,
}

impl Sweep {
    pub(super) fn at(pose: Pose) -> Self {
        Self { from: pose, corners: Vec::new(), to: pose, seen: pose }
    }

    /// Both ends and the corners, each after the fraction of the tick.
    pub(super) fn keyframes(&self) -> impl Iterator<Item = (f64, Pose)> + Clone {
        [(0.0, self.from)].into_iter().chain(self.corners.iter().copied()).chain([(1.0, self.to)])
    }

    pub(super) fn motion(&self) -> Motion {
        Motion::new(self.from, self.keyframes().map(|(_, pose)| pose))
    }

    /// The tick in spans in which both go evenly: the first and last pose of this one, and of the other.
    pub(super) fn beside<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = [[Pose; 2]; 2]> {
        let mut start = (0.0, [self.from, other.from]);
        std::iter::from_fn(move || {
            let (time, [a, b]) = start;
            let later =
                self.corners.iter().chain(&other.corners).map(|it| it.0).filter(|&it| it > time);
            let end = (time < 1.0).then(|| later.fold(1.0, f64::min))?;
            start = (end, [self.pose_at(end), other.pose_at(end)]);
            Some([[a, start.1[0]], [b, start.1[1]]])
        })
    }

    fn pose_at(&self, time: f64) -> Pose {
        if time >= 1.0 {
            return self.to;
        }
        let mut spans = self.keyframes().zip(self.keyframes().skip(1));
        let span = spans.find(|(_, (end, _))| *end > time);
        span.map_or(self.to, |((start, from), (end, to))| {
            from.towards(to, (time - start) / (end - start))
        })
    }

    fn begin(&mut self) {
        (self.from, self.to) = (self.to, self.seen);
        self.corners.clear();
    }
}
