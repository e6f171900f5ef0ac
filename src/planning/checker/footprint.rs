//! The robot as the checker sees it: some lines, and a radius round them. All in ticks.

use std::ops::Range;

use glam::DVec2;

use super::trajectory::{Line, Move, Trajectory};
use crate::geometry::{Rect, TICKS_PER_UNIT, ring};
use crate::planning::{Obstacle, RobotShape, TOLERANCE};

/// A gap below this many ticks is none. It only absorbs the error of floating point.
pub(super) const NO_GAP: f64 = 0.001;
/// The tolerance in ticks.
const DEPTH: f64 = TOLERANCE * TICKS_PER_UNIT;
/// Trimming stops this far short of [`DEPTH`], so that a line is not trimmed by its own edge, and
/// trimmed lines still meet.
const SLACK: f64 = 0.0001;

/// A polygon is its edges with no radius. A disc is a line of no length with one.
#[derive(Clone, Debug)]
pub(super) struct Footprint {
    lines: Vec<Line>,
    pub(super) radius: f64,
}

impl Footprint {
    /// Of the circles about the reference point that lie within it and round it. The first is minus
    /// infinity if that point is outside.
    pub(super) fn radii(&self) -> [f64; 2] {
        let inner =
            self.lines.iter().map(|it| it.distance_to(DVec2::ZERO)).fold(f64::MAX, f64::min);
        let outer =
            self.lines.iter().flat_map(|it| it.ends()).map(DVec2::length).fold(0.0, f64::max);
        let holds_it = self.radius > 0.0 || self.holds(DVec2::ZERO);
        [if holds_it { inner + self.radius } else { f64::NEG_INFINITY }, outer + self.radius]
    }

    pub(super) fn of(shape: &RobotShape) -> Self {
        match shape {
            RobotShape::Disc(radius) => {
                let centre = Line { from: DVec2::ZERO, to: DVec2::ZERO };
                Self { lines: vec![centre], radius: radius * TICKS_PER_UNIT }
            }
            RobotShape::Polygon(corners) => {
                let mut corners = ring::without_repeats(corners);
                if ring::double_area(&corners) < 0 {
                    corners.reverse();
                }
                Self { lines: ring::edges(&corners).map(Line::from).collect(), radius: 0.0 }
            }
        }
    }

    /// Where it is drawn. A wall's ring runs there and back, and so holds nothing.
    pub(super) fn of_obstacle(obstacle: &Obstacle) -> Self {
        Self {
            lines: obstacle.rings().flat_map(ring::edges).map(Line::from).collect(),
            radius: 0.0,
        }
    }

    /// The border of what lies deeper inside than the tolerance: each edge moved inwards and each
    /// reflex corner capped, less what then lies too near to any edge.
    pub(super) fn core(&self) -> Self {
        if self.radius > 0.0 {
            return Self { lines: self.lines.clone(), radius: self.radius - DEPTH };
        }
        let heading = |line: &Line| (line.to - line.from).normalize();
        let inset = |line: Line, along: DVec2| Line {
            from: line.from + (along.perp() - along) * DEPTH,
            to: line.to + (along.perp() + along) * DEPTH,
        };
        let mut lines = Vec::new();
        for (edge, next) in self.lines.iter().zip(self.lines.iter().cycle().skip(1)) {
            let (arriving, leaving) = (heading(edge), heading(next));
            lines.extend(self.deep_parts(inset(*edge, arriving)));
            if arriving.perp_dot(leaving) < 0.0 || arriving.dot(leaving) < 0.0 {
                let across = (arriving + leaving).try_normalize().unwrap_or(-arriving.perp());
                lines.extend(self.deep_parts(inset(Line { from: edge.to, to: edge.to }, across)));
            }
        }
        Self { lines, radius: 0.0 }
    }

    pub(super) fn placed(&self, movement: Move) -> Moving {
        let position = |line: &Line| Line {
            from: movement.position(line.from),
            to: movement.position(line.to),
        };
        let footprint =
            Self { lines: self.lines.iter().map(position).collect(), radius: self.radius };
        let ends = || footprint.lines.iter().flat_map(|line| line.ends());
        let middle =
            (ends().fold(DVec2::MAX, DVec2::min) + ends().fold(DVec2::MIN, DVec2::max)) / 2.0;
        let reach = ends().map(|end| end.distance(middle)).fold(0.0, f64::max) + self.radius;
        Moving { footprint, movement, middle: movement.trajectory(middle), reach }
    }

    fn holds(&self, position: DVec2) -> bool {
        self.lines.iter().map(|edge| edge.winding_round(position)).sum::<i32>() != 0
    }

    fn deep_parts(&self, line: Line) -> Vec<Line> {
        let mut shallow: Vec<Range<f64>> =
            self.lines.iter().flat_map(|&edge| parameters_near(line, edge)).collect();
        shallow.push(1.0..1.0);
        shallow.sort_by(|a, b| a.start.total_cmp(&b.start));
        let (mut parts, mut reached) = (Vec::new(), 0.0);
        for stretch in shallow.into_iter().take_while(|stretch| stretch.start <= 1.0) {
            if stretch.start > reached {
                parts.push(Line { from: line.at(reached), to: line.at(stretch.start) });
            }
            reached = stretch.end.max(reached);
        }
        parts.retain(|part| self.holds(part.at(0.5)));
        parts
    }
}

/// The stretches of a line that lie within [`DEPTH`] of an edge: round either end, and beside it.
fn parameters_near(line: Line, edge: Line) -> impl Iterator<Item = Range<f64>> {
    let depth = DEPTH - SLACK;
    let between = |axis: DVec2, low: f64, high: f64| {
        let (start, rate) = ((line.from - edge.from).dot(axis), (line.to - line.from).dot(axis));
        let (a, b) = ((low - start) / rate, (high - start) / rate);
        a.min(b)..a.max(b)
    };
    let along = (edge.to - edge.from).normalize();
    let lengthwise = between(along, 0.0, edge.from.distance(edge.to));
    let crosswise = between(along.perp(), -depth, depth);
    let beside = lengthwise.start.max(crosswise.start)..lengthwise.end.min(crosswise.end);
    let round_ends = edge.ends().map(|end| line.crossings_with_circle(end, depth));
    let round_ends = round_ends.into_iter().flatten().map(|[first, last]| first..last);
    round_ends.chain([beside]).filter(|stretch| !stretch.is_empty())
}

/// A footprint at the start of a move.
pub(super) struct Moving {
    footprint: Footprint,
    movement: Move,
    /// The trajectory of the middle of a circle that holds the footprint, and that circle's radius.
    middle: Trajectory,
    reach: f64,
}

impl Moving {
    pub(super) fn corners(&self) -> impl Iterator<Item = DVec2> {
        self.footprint.lines.iter().map(|line| line.from)
    }

    pub(super) fn lines(&self) -> &[Line] {
        &self.footprint.lines
    }

    /// Whether a corner of another lies inside this polygon, before the move.
    pub(super) fn holds_part_of(&self, other: &Self) -> bool {
        other.corners().any(|corner| self.footprint.holds(corner))
    }

    /// Whether a position lies deeper inside a polygon than the tolerance, before the move.
    pub(super) fn holds_deep(&self, position: DVec2) -> bool {
        self.footprint.holds(position)
            && self.footprint.lines.iter().all(|e| e.distance_to(position) >= DEPTH)
    }

    /// Never more than the gap to anything within the bounds.
    pub(super) fn gap_at_least(&self, bounds: Rect) -> f64 {
        let (min, max) = (bounds.min.to_ticks(), bounds.max.to_ticks());
        self.middle.distance_to(min.midpoint(max)) - min.distance(max) / 2.0 - self.reach
    }

    /// The least gap to an edge over the whole move. At or above `limit`, only a lower bound.
    pub(super) fn gap(&self, edge: Line, limit: f64) -> f64 {
        let at_least = self.middle.distance_to_line(edge) - self.reach;
        if at_least >= limit || self.footprint.radius > 0.0 {
            return at_least;
        }
        let standing = self.footprint.lines.iter().map(|line| line.approach(edge).1);
        let standing = standing.fold(f64::INFINITY, f64::min);
        if self.movement.is_standing() {
            return standing;
        }
        let edge_trajectories = edge.ends().map(|end| self.movement.relative_trajectory(end));
        let gap_of = |&line: &Line| {
            let ours = line.ends().map(|end| self.movement.trajectory(end).distance_to_line(edge));
            let theirs = edge_trajectories.map(|trajectory| trajectory.distance_to_line(line));
            ours.into_iter().chain(theirs).fold(f64::INFINITY, f64::min)
        };
        self.footprint.lines.iter().map(gap_of).fold(standing, f64::min)
    }

    /// The position on an edge that is nearest to the footprint, before the move.
    pub(super) fn nearest_point_on(&self, edge: Line) -> DVec2 {
        let approaches = self.footprint.lines.iter().map(|&line| edge.approach(line));
        approaches.min_by(|a, b| a.1.total_cmp(&b.1)).map_or(edge.from, |(position, _)| position)
    }
}
