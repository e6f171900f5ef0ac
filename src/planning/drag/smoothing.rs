//! Takes a hand's wobbles out of a driven path. The motion checker passes every slide that it keeps.

use crate::geometry::{Point, TICKS_PER_UNIT};
use crate::planning::{Motion, MotionChecker, Pose};

/// Steps of the ternary search for the most clearance. They leave a hundredth of the range.
const SEARCH_STEPS: usize = 12;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Smoothing {
    /// Every detour that is larger than a wobble stays.
    AsDriven,
    /// Within a wobble, it keeps away from walls. Going back erases it.
    ForClearance,
}

pub(crate) struct SmoothPath {
    smoothing: Smoothing,
    angle: f64,
    /// In ticks.
    wobble: f64,
    /// The last one is where the robot is.
    samples: Vec<Sample>,
}

#[derive(Clone, Copy)]
struct Sample {
    driven: Point,
    smoothed: Point,
}

impl SmoothPath {
    /// It goes on from a motion that is free. `wobble` is in units.
    pub fn new(smoothing: Smoothing, before: &Motion, wobble: f64) -> Self {
        let mut path = Self {
            smoothing,
            angle: before.start().angle,
            wobble: wobble * TICKS_PER_UNIT,
            samples: Vec::new(),
        };
        let steps =
            before.moves().flat_map(|(from, to)| path.steps(from.position, to.position, 1.0));
        let points = [before.start().position].into_iter().chain(steps);
        path.samples = points.map(|it| Sample { driven: it, smoothed: it }).collect();
        path
    }

    /// After the start, up to where the robot is.
    pub fn waypoints(&self) -> Vec<Point> {
        let mut points: Vec<_> = self.samples.iter().map(|it| it.smoothed).collect();
        points.push(self.last().driven);
        points.dedup();
        points.split_off(1)
    }

    /// The robot has made a free, straight slide to here.
    pub fn extend(&mut self, to: Point, checker: &MotionChecker) {
        for point in self.steps(self.last().driven, to, 0.5) {
            self.push(point, checker);
        }
    }

    fn last(&self) -> Sample {
        self.samples[self.samples.len() - 1]
    }

    /// Points up to `to`, at most so many wobbles apart.
    fn steps(&self, from: Point, to: Point, wobbles: f64) -> impl Iterator<Item = Point> + use<> {
        let count = (from.distance(to) / (wobbles * self.wobble)).ceil() as u32;
        (1..=count).map(move |nth| {
            Pose::from(from).towards(to.into(), f64::from(nth) / f64::from(count)).position
        })
    }

    fn push(&mut self, driven: Point, checker: &MotionChecker) {
        let pose = |position| Pose::new(position, self.angle);
        let is_free = |from, to| checker.first_collision(pose(from), pose(to)).is_none();
        let recent = self.samples.len().saturating_sub(4);
        let reach = |index: usize| match self.smoothing {
            _ if index >= recent => self.wobble,
            Smoothing::ForClearance => 2.0 * self.wobble,
            Smoothing::AsDriven => 0.0,
        };
        let near = self
            .samples
            .iter()
            .enumerate()
            .filter(|(index, it)| it.driven.distance(driven) < reach(*index));
        let joined = near
            .map(|(index, it)| (index, it.smoothed, self.centred(it.driven, driven, checker)))
            .find(|&(_, from, smoothed)| is_free(from, smoothed) && is_free(smoothed, driven));
        match joined {
            Some((index, _, smoothed)) => {
                self.samples.truncate(index + 1);
                self.samples.push(Sample { driven, smoothed });
            }
            None => self
                .samples
                .extend([self.last().driven, driven].map(|it| Sample { driven: it, smoothed: it })),
        }
    }

    /// The point with the most clearance within a wobble to either side.
    fn centred(&self, from: Point, driven: Point, checker: &MotionChecker) -> Point {
        if self.smoothing == Smoothing::AsDriven || from.distance(driven) < self.wobble / 8.0 {
            return driven;
        }
        let across = (driven.to_ticks() - from.to_ticks()).normalize().perp() * self.wobble;
        let at = |t: f64| Point::nearest(driven.to_ticks() + across * t).unwrap_or(driven);
        let clearance = |t| checker.clearance(&Motion::new(Pose::new(at(t), self.angle), []));
        let (mut low, mut high) = (-1.0, 1.0);
        for _ in 0..SEARCH_STEPS {
            let third = (high - low) / 3.0;
            match clearance(low + third).total_cmp(&clearance(high - third)) {
                order if order.is_lt() => low += third,
                order if order.is_gt() => high -= third,
                _ => (low, high) = (low + third, high - third),
            }
        }
        let best = f64::midpoint(low, high);
        if clearance(best) > clearance(0.0) { at(best) } else { driven }
    }
}
