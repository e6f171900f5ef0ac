//! Lines, the trajectories that points leave in a move, and the distances between them. All in ticks.

use std::f64::consts::TAU;

use glam::DVec2;

use crate::geometry::{Segment, nearest_between};
use crate::planning::Pose;

/// A straight segment off the grid.
#[derive(Clone, Copy, Debug)]
pub(super) struct Line {
    pub(super) from: DVec2,
    pub(super) to: DVec2,
}

impl From<Segment> for Line {
    fn from(segment: Segment) -> Self {
        Self { from: segment.from.to_ticks(), to: segment.to.to_ticks() }
    }
}

impl Line {
    pub(super) fn ends(self) -> [DVec2; 2] {
        [self.from, self.to]
    }

    pub(super) fn at(self, t: f64) -> DVec2 {
        self.from.lerp(self.to, t)
    }

    pub(super) fn distance_to(self, position: DVec2) -> f64 {
        self.nearest_to(position).distance(position)
    }

    /// The position on this line that is nearest to another line, and the distance.
    pub(super) fn approach(self, other: Self) -> (DVec2, f64) {
        let [before, after] = self.ends().map(|end| other.height_of(end));
        let parts_other = self.height_of(other.from) * self.height_of(other.to) < 0.0;
        let crossing =
            (before * after < 0.0 && parts_other).then(|| self.at(before / (before - after)));
        // Lines that are all but one may seem to cross, so a crossing is measured like the rest.
        let positions = self.ends().into_iter().chain(other.ends().map(|end| self.nearest_to(end)));
        let measured = positions
            .chain(crossing)
            .map(|position| (position, other.nearest_to(position).distance_squared(position)));
        let (position, square) =
            measured.fold((self.from, f64::INFINITY), |a, b| if b.1 < a.1 { b } else { a });
        (position, square.sqrt())
    }

    /// What this edge adds to its ring's winding number, counted on a ray to the right.
    pub(super) fn winding_round(self, position: DVec2) -> i32 {
        let rises = i32::from(self.to.y > position.y) - i32::from(self.from.y > position.y);
        if self.height_of(position) * f64::from(rises) > 0.0 { rises } else { 0 }
    }

    /// The parameters of the way, not held to 0..=1, at which the line crosses a circle.
    pub(super) fn crossings_with_circle(self, centre: DVec2, radius: f64) -> Option<[f64; 2]> {
        let length = self.from.distance(self.to);
        let foot = (centre - self.from).dot(self.to - self.from) / (length * length);
        let height = self.height_of(centre) / length;
        let half_chord = ((radius - height) * (radius + height)).sqrt() / length;
        half_chord.is_finite().then_some([foot - half_chord, foot + half_chord])
    }

    fn nearest_to(self, position: DVec2) -> DVec2 {
        nearest_between(self.from, self.to, position)
    }

    /// How far a position lies to the left, times the line's length.
    fn height_of(self, position: DVec2) -> f64 {
        (self.to - self.from).perp_dot(position - self.from)
    }
}

/// A slide or a turn, and the pose that it starts from.
#[derive(Clone, Copy)]
pub(super) struct Move {
    pivot: DVec2,
    heading: DVec2,
    shift: DVec2,
    /// In radians.
    turn: f64,
}

impl Move {
    /// If the poses differ in position and angle, only the slide counts.
    pub(super) fn between(from: Pose, to: Pose) -> Self {
        let pivot = from.position.to_ticks();
        let shift = to.position.to_ticks() - pivot;
        let turn = if shift == DVec2::ZERO { (to.angle - from.angle).to_radians() } else { 0.0 };
        let heading = DVec2::from_angle((from.angle % 360.0).to_radians());
        Self { pivot, heading, shift, turn }
    }

    pub(super) fn shifted_by(self, shift: DVec2) -> Self {
        Self { shift, ..self }
    }

    pub(super) fn is_standing(self) -> bool {
        self.shift == DVec2::ZERO && self.turn == 0.0
    }

    pub(super) fn up_to(self, t: f64) -> Self {
        Self { shift: self.shift * t, turn: self.turn * t, ..self }
    }

    /// Where a point of the robot is before the move.
    pub(super) fn position(self, on_robot: DVec2) -> DVec2 {
        self.pivot + self.heading.rotate(on_robot)
    }

    /// The trajectory of a point that the robot carries along.
    pub(super) fn trajectory(self, start: DVec2) -> Trajectory {
        match self.turn == 0.0 {
            true => Trajectory::Straight(Line { from: start, to: start + self.shift }),
            false => Trajectory::Arc(Arc {
                centre: self.pivot,
                arm: start - self.pivot,
                turn: self.turn,
            }),
        }
    }

    /// The trajectory of a point of the room, as the robot sees it.
    pub(super) fn relative_trajectory(self, start: DVec2) -> Trajectory {
        Self { shift: -self.shift, turn: -self.turn, ..self }.trajectory(start)
    }
}

#[derive(Clone, Copy)]
pub(super) enum Trajectory {
    Straight(Line),
    Arc(Arc),
}

impl Trajectory {
    pub(super) fn distance_to(self, position: DVec2) -> f64 {
        match self {
            Self::Straight(line) => line.distance_to(position),
            Self::Arc(arc) => arc.distance_to(position),
        }
    }

    pub(super) fn distance_to_line(self, line: Line) -> f64 {
        match self {
            Self::Straight(trajectory) => trajectory.approach(line).1,
            Self::Arc(arc) => arc.distance_to_line(line),
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Arc {
    centre: DVec2,
    /// From the centre to the start.
    arm: DVec2,
    turn: f64,
}

impl Arc {
    fn ends(self) -> [DVec2; 2] {
        [self.arm, DVec2::from_angle(self.turn).rotate(self.arm)].map(|arm| self.centre + arm)
    }

    fn distance_to(self, position: DVec2) -> f64 {
        let ray = position - self.centre;
        let angle = self.arm.perp_dot(ray).atan2(self.arm.dot(ray));
        match (angle * self.turn.signum()).rem_euclid(TAU) <= self.turn.abs() {
            true => (ray.length() - self.arm.length()).abs(),
            false => {
                self.ends().map(|end| end.distance(position)).into_iter().fold(f64::MAX, f64::min)
            }
        }
    }

    /// They come nearest at an end of either, where they cross, or where the line is nearest to the
    /// centre.
    fn distance_to_line(self, line: Line) -> f64 {
        let crossings = line.crossings_with_circle(self.centre, self.arm.length());
        let crossings = crossings.into_iter().flatten().map(|t| line.at(t.clamp(0.0, 1.0)));
        let on_line =
            line.ends().into_iter().chain([line.nearest_to(self.centre)]).chain(crossings);
        let from_ends = self.ends().map(|end| line.distance_to(end));
        on_line.map(|position| self.distance_to(position)).chain(from_ends).fold(f64::MAX, f64::min)
    }
}
