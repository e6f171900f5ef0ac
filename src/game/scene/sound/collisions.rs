//! Finds the scrape and the bumps in how the robots move and what they touch.

use std::time::Duration;

use bevy::prelude::*;

use crate::game::base::{Ambience, Cue, Screen, point_at, size};
use crate::game::draw::Similarity;
use crate::game::scene::RobotView;
use crate::game::ui::View;
use crate::planning::{Pose, contacts};
use crate::sim::{RobotPlanner, Status};

/// The points a second at which a scrape is at its loudest and a bump at its hardest.
const FULL_SPEED: f32 = 600.0;
/// The seconds over which a speed is remembered, since the pointer does not move in every frame.
const MEMORY: f32 = 0.08;
/// A frame after a sleep counts for no more seconds than this.
const LONGEST_FRAME: f32 = 0.1;
/// A robot that drives itself only brushes the walls.
const DRIVING_SHARE: f32 = 0.3;
/// So that a hand that trembles at a wall does not rattle.
const BUMP_INTERVAL: Duration = Duration::from_millis(200);
/// A speed below this is rest.
const SLOWEST: f32 = 0.01;

#[derive(Component, Default)]
pub(super) struct LastFrame {
    transform: Option<Similarity>,
    contacts: usize,
    /// As a share of [`FULL_SPEED`].
    speed: f32,
    bumped_at: Option<Duration>,
}

impl LastFrame {
    /// Takes in a frame of a drag. Gives the speed along a wall, and the force of a bump if any.
    fn advance(&mut self, speed: f32, contacts: usize, now: Duration) -> (f32, Option<f32>) {
        // A second wall is a bump only if it stops the robot.
        let hits = contacts > self.contacts && (self.contacts == 0 || speed < self.speed / 2.0);
        let force = speed.max(self.speed);
        let is_due = self.bumped_at.is_none_or(|then| now >= then + BUMP_INTERVAL);
        let bump = (hits && is_due && force > SLOWEST).then_some(force);
        let slides = contacts > 0 && self.contacts > 0;
        (self.contacts, self.speed) = (contacts, force);
        self.bumped_at = bump.map(|_| now).or(self.bumped_at);
        (if slides { speed } else { 0.0 }, bump)
    }
}

pub(super) fn listen(
    mut robots: Query<(&RobotView, &RobotPlanner, &mut LastFrame)>,
    (view, time, screen): (Res<View>, Res<Time<Real>>, Res<State<Screen>>),
    mut ambience: ResMut<Ambience>,
    mut cues: MessageWriter<Cue>,
) {
    let decay = (-time.delta_secs() / MEMORY).exp();
    let seconds = time.delta_secs().clamp(1e-3, LONGEST_FRAME);
    // A robot on the title or in the editor's preview is only a picture.
    let is_played = matches!(**screen, Screen::Puzzle | Screen::Sandbox);
    let mut scrape = ambience.scrape * decay;
    for (shown, planner, mut last) in &mut robots {
        let now = shown.transform;
        let before = last.transform.replace(now).unwrap_or(now);
        let turn = ((now.angle - before.angle + 180.0).rem_euclid(360.0) - 180.0).to_radians();
        let moved = now.position.distance(before.position) + turn.abs() * planner.robot().reach();
        let speed = (view.points(moved) / seconds / FULL_SPEED).min(1.0);
        last.speed *= decay;
        let (sliding, bump) = last.advance(speed, shown.contacts.len(), time.elapsed());
        cues.write_batch(bump.map(Cue::Bump));
        scrape = scrape.max(sliding);

        if is_played && shown.status == Status::Driving && speed > SLOWEST {
            let pose = Pose::new(point_at(now.position), now.angle);
            if !contacts(planner.room(), planner.robot(), pose, view.units(size::SNAP)).is_empty() {
                scrape = scrape.max(speed * DRIVING_SHARE);
            }
        }
    }
    let scrape = if scrape < SLOWEST { 0.0 } else { scrape };
    ambience.set_if_neq(Ambience { scrape, ..*ambience });
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each frame is a speed and a count of contacts, and lasts so many milliseconds.
    fn heard(millis: u64, frames: &[(f32, usize)]) -> Vec<(f32, Option<f32>)> {
        let mut last = LastFrame::default();
        let times = (0..).map(|nth| Duration::from_millis(nth * millis));
        frames.iter().zip(times).map(|(it, now)| last.advance(it.0, it.1, now)).collect()
    }

    #[test]
    fn a_robot_bumps_into_a_wall_scrapes_along_it_and_bumps_into_the_corner() {
        assert_eq!(
            heard(150, &[(0.8, 0), (0.2, 1), (0.5, 1), (0.1, 2), (0.0, 2), (0.4, 0)]),
            [
                (0.0, None),
                (0.0, Some(0.8)),
                (0.5, None),
                (0.1, Some(0.8)),
                (0.0, None),
                (0.0, None)
            ]
        );
    }

    #[test]
    fn taking_hold_at_a_wall_is_no_bump_and_trembling_there_is_only_one() {
        assert_eq!(heard(16, &[(0.0, 0), (0.0, 1)]), [(0.0, None); 2]);
        let trembling = heard(16, &[(0.1, 0), (0.1, 1)].repeat(5));
        assert_eq!(trembling.iter().filter(|it| it.1.is_some()).count(), 1);
    }
}
