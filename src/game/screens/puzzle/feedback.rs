//! Decides what the player is told is wrong, and marks the place.
//!
//! A broken rule is told at once. Whether the planner finds a way is told only after Go: were it told
//! during a drag, the player could wiggle things until the light turns green.

use std::time::Duration;

use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::schedule::PuzzleSystems;
use crate::game::base::{Redraw, ScopedState, Screen};
use crate::game::draw::Canvas;
use crate::geometry::{OutlineError, position_of};
use crate::level::{Answer, Miss};
use crate::planning::{NoWay, RobotError};
use crate::sim::{Attempt, Phase};

pub(super) fn plugin(app: &mut App) {
    app.add_to_screen::<RejectedEdit>(Screen::Puzzle);
    app.add_systems(Update, expire_rejected_edit.in_set(PuzzleSystems::Follow));
    app.add_systems(EguiPrimaryContextPass, mark_miss.in_set(PuzzleSystems::PaintNotes));
}

const REJECTION_LASTS: Duration = Duration::from_millis(1800);

/// Why the last change that the player tried was not made. It is shown for a moment.
#[derive(Component, Default)]
pub(super) struct RejectedEdit {
    miss: Option<Miss>,
    since: Option<Duration>,
}

impl RejectedEdit {
    pub fn set(&mut self, miss: Option<Miss>) {
        *self = Self { miss, since: None };
    }
}

fn expire_rejected_edit(
    mut rejected: Single<&mut RejectedEdit>,
    time: Res<Time<Real>>,
    mut redraw: ResMut<Redraw>,
) {
    if rejected.miss.is_some() {
        redraw.poll_soon();
        if time.elapsed() > *rejected.since.get_or_insert(time.elapsed()) + REJECTION_LASTS {
            rejected.set(None);
            redraw.request();
        }
    }
}

#[derive(SystemParam)]
pub(super) struct Feedback<'w, 's> {
    attempt: Res<'w, Attempt>,
    rejected: Single<'w, 's, &'static RejectedEdit>,
}

impl Feedback<'_, '_> {
    /// What the player is told is wrong just now.
    pub fn told(&self) -> Option<Miss> {
        let miss = self.attempt.latest_verdict()?.outcome.err();
        // A load may start on its goal, the wrong way round. That is the task, and no mistake yet.
        let is_untouched = *self.attempt.answer() == Answer::Moves(Vec::new());
        match self.attempt.phase() {
            Phase::Editing if is_untouched => self.rejected.miss,
            Phase::Editing => self.rejected.miss.or(miss.filter(|&miss| is_plain_to_see(miss))),
            Phase::Judging | Phase::Running => None,
            Phase::Finished => self.rejected.miss.or(miss),
        }
    }
}

fn is_plain_to_see(miss: Miss) -> bool {
    match miss {
        Miss::NoWay(_, why) => why == NoWay::StartBlocked,
        Miss::FallsShort | Miss::GetsThrough(_) | Miss::NoStar => false,
        _ => true,
    }
}

fn mark_miss(feedback: Feedback, canvas: Canvas) {
    match feedback.told() {
        Some(Miss::Collides(_, hit) | Miss::Overlaps(_, hit)) => {
            canvas.cross(position_of(hit.spot))
        }
        Some(
            Miss::OutsideZone(spot)
            | Miss::BadOutline(RobotError::Outline(OutlineError::CrossesItself(spot))),
        ) => canvas.cross(position_of(spot)),
        _ => {}
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::Point;

    #[test]
    fn broken_rules_are_told_before_go_and_the_planners_findings_are_not() {
        assert!(is_plain_to_see(Miss::TooThin(Point::ORIGIN)));
        assert!(is_plain_to_see(Miss::Trespasses(0, Point::ORIGIN)));
        for finding in [Miss::NoWay(0, NoWay::NoPath), Miss::GetsThrough(0), Miss::NoStar] {
            assert!(!is_plain_to_see(finding), "{finding}");
        }
    }
}
