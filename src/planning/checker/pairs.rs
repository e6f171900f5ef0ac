//! The gap between two robots that move at the same time.
//!
//! While both slide evenly, one slides past the other's edges, and the gap is exact. A turn is
//! looked at in steps.

use glam::DVec2;

use super::MotionChecker;
use super::footprint::{Footprint, NO_GAP};
use super::trajectory::{Line, Move};
use crate::geometry::TICKS_PER_UNIT;
use crate::planning::{Pose, TOLERANCE};

/// In degrees.
const TURN_SAMPLE: f64 = 0.5;
const MOST_SAMPLES: f64 = 720.0;

/// A robot that goes evenly from one pose to another.
#[derive(Clone, Copy)]
pub(crate) struct MovingRobot<'a> {
    pub(crate) checker: &'a MotionChecker,
    pub(crate) poses: [Pose; 2],
}

impl MovingRobot<'_> {
    /// Whether the two ever overlap by more than the tolerance.
    pub(crate) fn overlaps(self, other: Self) -> bool {
        let nearest = self.nearest_approach(other);
        let [inner, outer] = [0, 1].map(|it| self.checker.radii[it] + other.checker.radii[it]);
        if nearest > outer || nearest < inner - 2.0 * TOLERANCE * TICKS_PER_UNIT {
            return nearest <= outer;
        }
        let footprints = [&self.checker.core, &other.checker.whole];
        self.slides(other).any(|poses| gap(footprints, poses, NO_GAP) < NO_GAP)
    }

    /// The least gap between the two in units, or 0. At or above `limit`, only a lower bound.
    pub(crate) fn gap_to(self, other: Self, limit: f64) -> f64 {
        let at_least =
            self.nearest_approach(other) - self.checker.radii[1] - other.checker.radii[1];
        if at_least >= limit * TICKS_PER_UNIT {
            return at_least / TICKS_PER_UNIT;
        }
        let footprints = [&self.checker.whole, &other.checker.whole];
        let gaps = self.slides(other).map(|poses| gap(footprints, poses, limit * TICKS_PER_UNIT));
        gaps.fold(f64::INFINITY, f64::min).max(0.0) / TICKS_PER_UNIT
    }

    /// Of the two reference points, in ticks.
    fn nearest_approach(self, other: Self) -> f64 {
        let offset =
            |end: usize| self.poses[end].position.to_ticks() - other.poses[end].position.to_ticks();
        Line { from: offset(0), to: offset(1) }.distance_to(DVec2::ZERO)
    }

    /// The same span of time in pieces, each with its first and last pose of both robots.
    fn slides(self, other: Self) -> impl Iterator<Item = [[Pose; 2]; 2]> {
        let turn = |[from, to]: [Pose; 2]| (to.angle - from.angle).abs();
        let count =
            (turn(self.poses).max(turn(other.poses)) / TURN_SAMPLE).ceil().min(MOST_SAMPLES);
        (0..=count as u32).map(move |index| {
            [self.poses, other.poses].map(|[from, to]| match count {
                0.0 => [from, to],
                _ => {
                    [index, index + 1].map(|it| from.towards(to, (f64::from(it) / count).min(1.0)))
                }
            })
        })
    }
}

/// Each robot keeps the angle of its first pose. In ticks, and negative or 0 for an overlap.
fn gap([a, b]: [&Footprint; 2], [of_a, of_b]: [[Pose; 2]; 2], limit: f64) -> f64 {
    let offset = |end: usize| of_a[end].position.to_ticks() - of_b[end].position.to_ticks();
    let standing = |pose: Pose| Move::between(pose, pose);
    let sliding = a.placed(standing(of_a[0]).shifted_by(offset(1) - offset(0)));
    let still = b.placed(standing(of_b[0]));
    if sliding.holds_part_of(&still) || still.holds_part_of(&sliding) {
        return 0.0;
    }
    let mut least = f64::INFINITY;
    for &edge in still.lines() {
        least = least.min(sliding.gap(edge, least.min(limit) + b.radius) - b.radius);
        if least < NO_GAP {
            break;
        }
    }
    least
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::Point;
    use crate::planning::{Robot, Room, limits};

    fn checker(shape: &str) -> MotionChecker {
        MotionChecker::new(
            &Room::new(limits::world(), []),
            &Robot::new(shape.parse().unwrap()).unwrap(),
        )
    }

    fn sliding<'a>(checker: &'a MotionChecker, ends: [(f64, f64); 2]) -> MovingRobot<'a> {
        MovingRobot { checker, poses: ends.map(|end| Point::try_from(end).unwrap().into()) }
    }

    #[test]
    fn robots_that_pass_each_other_have_the_gap_of_their_lanes() {
        for shapes in [
            ["disc:0.5", "disc:0.5"],
            ["box:2x1", "disc:0.5"],
            ["disc:0.5", "box:1x1"],
            ["box:1x1", "box:3x1"],
        ] {
            let [a, b] = shapes.map(checker);
            for (lane, gap, overlaps) in [
                (1.25, 0.25, false),
                (1.0, 0.0, false),
                (0.9995, 0.0, false),
                (0.998, 0.0, true),
                (0.0, 0.0, true),
            ] {
                let (a, b) = (
                    sliding(&a, [(-9.0, 0.0), (9.0, 0.0)]),
                    sliding(&b, [(9.0, lane), (-9.0, lane)]),
                );
                assert!((a.gap_to(b, 5.0) - gap).abs() < 1e-9, "{shapes:?} {lane}");
                assert_eq!([a.overlaps(b), b.overlaps(a)], [overlaps; 2], "{shapes:?} {lane}");
            }
        }
    }

    #[test]
    fn a_robot_within_another_overlaps_it_but_one_in_its_hollow_does_not() {
        let (small, horseshoe) =
            (checker("disc:0.1"), checker("polygon:-3,-3,3,-3,3,3,1,3,1,-1,-1,-1,-1,3,-3,3"));
        let large = sliding(&horseshoe, [(0.0, 0.0); 2]);
        for (position, overlaps) in [((2.0, 2.0), true), ((0.0, 0.0), false)] {
            let small = sliding(&small, [position; 2]);
            assert_eq!([small.overlaps(large), large.overlaps(small)], [overlaps; 2]);
        }
    }

    #[test]
    fn a_turn_hits_what_neither_of_its_ends_touches() {
        let (ladder, post) = (checker("box:4x0.2"), checker("disc:0.1"));
        let turning = MovingRobot {
            checker: &ladder,
            poses: [0.0, 90.0].map(|it| Pose::new(Point::ORIGIN, it)),
        };
        assert!(turning.overlaps(sliding(&post, [(1.0, 1.0); 2])));
        assert!(!turning.overlaps(sliding(&post, [(-1.0, 1.0); 2])));
    }
}
