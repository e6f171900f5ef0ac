//! Decides what the player is told is wrong, and marks the place.
//!
//! A broken rule is told at once. Whether the planner finds a way is told only after Go: were it told
//! during a drag, the player could wiggle things until the light turns green.

use std::time::Duration;

use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::{PuzzleSystems, reset};
use crate::game::draw::Canvas;
use crate::game::pacing::Pace;
use crate::game::theme::{colour, size};
use crate::game::units::circle;
use crate::geometry::{OutlineError, place_of};
use crate::level::{Answer, Miss, Rules};
use crate::planning::{NoWay, RobotError};
use crate::sim::{Attempt, Phase};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Objection>();
    app.add_systems(Update, reset::<Objection>.in_set(PuzzleSystems::Open));
    app.add_systems(Update, drop_old_objection.in_set(PuzzleSystems::Follow));
    app.add_systems(EguiPrimaryContextPass, mark_trouble.in_set(PuzzleSystems::PaintNotes));
}

const OBJECTION_LASTS: Duration = Duration::from_millis(1800);

/// Why the last change that the player tried was not made. It is shown for a moment.
#[derive(Resource, Default)]
pub(super) struct Objection {
    miss: Option<Miss>,
    since: Option<Duration>,
}

impl Objection {
    pub fn set(&mut self, miss: Option<Miss>) {
        *self = Self { miss, since: None };
    }
}

fn drop_old_objection(
    mut objection: ResMut<Objection>,
    time: Res<Time<Real>>,
    mut pace: ResMut<Pace>,
) {
    if objection.miss.is_some() {
        pace.look_again_soon();
        if time.elapsed() > *objection.since.get_or_insert(time.elapsed()) + OBJECTION_LASTS {
            objection.set(None);
            pace.stay_awake();
        }
    }
}

#[derive(SystemParam)]
pub(super) struct Trouble<'w> {
    attempt: Res<'w, Attempt>,
    objection: Res<'w, Objection>,
}

impl Trouble<'_> {
    /// What the player is told is wrong just now.
    pub fn told(&self) -> Option<Miss> {
        let miss = self.attempt.latest_verdict()?.outcome.err();
        // A load may start on its goal, the wrong way round. That is the task, and no mistake yet.
        let is_untouched = *self.attempt.answer() == Answer::Moves(Vec::new());
        match self.attempt.phase() {
            Phase::Editing if is_untouched => self.objection.miss,
            Phase::Editing => self.objection.miss.or(miss.filter(|&miss| is_plain_to_see(miss))),
            Phase::Judging | Phase::Running => None,
            Phase::Finished => self.objection.miss.or(miss),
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

fn mark_trouble(trouble: Trouble, canvas: Canvas) {
    match (trouble.told(), &trouble.attempt.puzzle().rules) {
        (Some(Miss::Collides(_, hit) | Miss::Overlaps(_, hit)), _) => {
            canvas.cross(place_of(hit.spot))
        }
        (
            Some(
                Miss::OutsideZone(spot)
                | Miss::BadOutline(RobotError::Outline(OutlineError::CrossesItself(spot))),
            ),
            _,
        ) => canvas.cross(place_of(spot)),
        (Some(Miss::TooThin(spot)), Rules::Sofa(sofa)) => {
            let (spot, radius) = (place_of(spot), sofa.thinnest / 2.0);
            let fill = colour::BLOCKED.gamma_multiply(0.6);
            canvas.dot(
                spot,
                canvas.view.points(radius),
                fill,
                (2.0 * size::RING, colour::BACKDROP),
            );
            canvas.line(circle(spot, radius), (size::RING, colour::BLOCKED));
        }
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
