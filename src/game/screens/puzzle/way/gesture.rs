//! One drag of the robot, and the moves that it makes.

use std::sync::Arc;

use bevy::prelude::*;

use super::Way;
use crate::geometry::{Point, TICKS_PER_UNIT};
use crate::level::Move;
use crate::planning::{
    ConfigurationSpace, Motion, MotionChecker, Pose, SmoothPath, Smoothing, TOLERANCE, Trail,
};

/// What a drag adds to the answer.
#[derive(Component, Clone, Copy, PartialEq)]
pub(crate) enum DragRule {
    /// The whole way becomes the shortest of its homotopy class. Where there is only one class, that
    /// would reward following a wall, so the way stays as it was driven.
    Taut,
    /// The way as it was driven, less the wobbles that cost clearance.
    Smoothed,
    /// One straight slide.
    OneSlide,
}

pub(super) struct Gesture {
    /// For one slide, it stays at the slide's start.
    trail: Trail,
    path: Path,
    /// Where the robot stood, and where it is.
    pub from: Pose,
    pub pose: Pose,
}

enum Path {
    Taut,
    Smooth(SmoothPath),
    SlideAfter(Vec<Move>),
}

impl Gesture {
    /// It goes on from the last stop before any bump. `leeway` is the size of a wobble, in units.
    pub fn begin(
        rule: DragRule,
        way: &Way,
        space: Arc<ConfigurationSpace>,
        leeway: f64,
    ) -> Option<Self> {
        let (free, from) = (way.free_moves(), way.stand());
        let driven = || Motion::new(way.poses[0], way.poses[..=free].iter().copied());
        let mut trail = Trail::new(Arc::clone(&space), from.position)?;
        let path = match rule {
            DragRule::OneSlide => Path::SlideAfter(way.moves[..free].to_vec()),
            DragRule::Smoothed => {
                Path::Smooth(SmoothPath::new(Smoothing::ForClearance, &driven(), leeway))
            }
            DragRule::Taut if trail.is_simply_connected() => {
                Path::Smooth(SmoothPath::new(Smoothing::AsDriven, &driven(), leeway))
            }
            DragRule::Taut => {
                trail = Trail::new(space, way.poses[0].position)?;
                way.poses[..=free].iter().for_each(|pose| _ = trail.pull(pose.position, 0.0));
                Path::Taut
            }
        };
        Some(Self { trail, path, from, pose: from })
    }

    pub fn is_one_slide(&self) -> bool {
        matches!(self.path, Path::SlideAfter(_))
    }

    pub fn pull(&mut self, target: Point, leeway: f64, checker: &MotionChecker) {
        self.pose.position = match &mut self.path {
            Path::SlideAfter(_) => straight_end(&self.trail, target, leeway),
            path => {
                let waypoints = self.trail.pull(target, leeway);
                if let Path::Smooth(smooth) = path {
                    waypoints.into_iter().for_each(|it| smooth.extend(it, checker));
                }
                self.trail.position()
            }
        };
    }

    /// The whole answer so far.
    pub fn moves(&self) -> Vec<Move> {
        let slides = |points: Vec<Point>| points.into_iter().map(Move::Slide).collect();
        match &self.path {
            Path::Taut => slides(self.trail.taut().split_off(1)),
            Path::Smooth(smooth) => slides(smooth.waypoints()),
            Path::SlideAfter(before) => {
                let has_moved =
                    self.pose.position.distance(self.from.position) > TOLERANCE * TICKS_PER_UNIT;
                before
                    .iter()
                    .copied()
                    .chain(has_moved.then_some(Move::Slide(self.pose.position)))
                    .collect()
            }
        }
    }
}

/// Where sliding along the walls ends, if one straight slide leads there too. Else the first contact.
fn straight_end(start: &Trail, target: Point, leeway: f64) -> Point {
    let mut along = start.clone();
    along.pull(target, leeway);
    if along.taut().len() > 2 {
        along = start.clone();
        along.slide(target);
    }
    along.position()
}
