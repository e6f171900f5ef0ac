//! A Minkowski sum: one shape slides round another.

use super::covering::Covering;
use super::{Solved, Steps, Told};
use crate::geometry::{
    FillRule, Hull, NoTrace, OutOfRange, Point, PolygonSet, Segment, Step, minkowski_sum,
    overlay_for_sum, ring,
};
use crate::lessons::board::Board;
use crate::lessons::figure::{Figure, Placed};
use crate::lessons::input::{Entry, Input};
use crate::lessons::mark::Role;
use crate::lessons::outcome::Outcome;
use crate::lessons::recording::Display;
use crate::lessons::words::spelled;
use crate::level::TextError;

/// A convex summand may be flat.
enum Summand {
    Convex(Hull),
    Any(PolygonSet),
}

impl Default for Summand {
    fn default() -> Self {
        Self::Convex(Hull::default())
    }
}

impl Summand {
    fn read(entry: &Entry) -> Result<Self, TextError> {
        entry.convex().map(Self::Convex).or_else(|_| entry.area().map(Self::Any))
    }

    fn rings(&self) -> Vec<&[Point]> {
        match self {
            Self::Convex(hull) => vec![hull.corners()],
            Self::Any(area) => area.rings().collect(),
        }
    }

    fn moved_by(&self, offset: Point) -> Vec<Vec<Point>> {
        self.rings()
            .iter()
            .map(|ring| ring.iter().map(|&it| it + offset.to_vector()).collect())
            .collect()
    }

    fn figure_at(&self, offset: Point) -> Figure {
        match &self.moved_by(offset)[..] {
            [only] => Figure::outline(only),
            rings => Figure::region(rings.iter().map(Vec::as_slice)),
        }
    }

    fn area_at(&self, offset: Point) -> PolygonSet {
        PolygonSet::fill(self.moved_by(offset), FillRule::NonZero, &mut NoTrace)
    }
}

pub(super) fn add(input: &Input, steps: &mut Steps) -> Solved {
    let out_of_range = |error: OutOfRange| TextError::new(None, error);
    let [a, b] = input.operands(Summand::read)?;
    let sum = match (&a, &b) {
        (Summand::Convex(a), Summand::Convex(b)) => {
            return Ok(Outcome::of([Figure::outline(
                a.sum(b, steps).map_err(out_of_range)?.corners(),
            )]));
        }
        (Summand::Convex(flat), other) | (other, Summand::Convex(flat))
            if flat.corners().len() == 1 =>
        {
            Ok(other.area_at(flat.corners()[0]))
        }
        (Summand::Convex(flat), Summand::Any(other))
        | (Summand::Any(other), Summand::Convex(flat))
            if flat.corners().len() == 2 =>
        {
            overlay_for_sum(&[vec![flat.corners()]], other, steps).map(|it| it.subject(steps))
        }
        _ => minkowski_sum(&a.area_at(Point::ORIGIN), &b.area_at(Point::ORIGIN), steps),
    };
    Ok(Outcome::of(sum.map_err(out_of_range)?.polygons()))
}

pub(super) fn adding(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    let [red, blue] = input.operands(Summand::read)?;
    board.layer([
        Role::Red.of(red.figure_at(Point::ORIGIN)),
        Role::Blue.of(blue.figure_at(Point::ORIGIN)),
        Role::Blue.of(Point::ORIGIN).named("origin"),
    ]);
    let traced = board.titled_layer("Edges traced", Display::Both);
    board.say(
        "Slide the blue shape with its origin along the red one. The sum is all that it covers.",
    );
    let [red_edges, blue_edges] =
        [&red, &blue].map(|it| it.rings().into_iter().flat_map(ring::edges).collect::<Vec<_>>());
    // Where on red blue's origin stands, when a corner of blue is at this point.
    let stand = |point: Point, red_edge: &Segment| {
        blue_edges.iter().any(|it| point - red_edge.from == it.from.to_vector())
    };
    let mut at = red_edges.first().map_or(Point::ORIGIN, |edge| edge.from);
    for &step in steps {
        let Step::SumEdge(edge) = step else { continue };
        let from_here = |it: &&Segment| stand(edge.from, it);
        let sliding = red_edges.iter().filter(from_here).find(|it| {
            it.direction().cross(edge.direction()) == 0 && it.direction().dot(edge.direction()) > 0
        });
        let stay = red_edges
            .iter()
            .filter(|it| stand(edge.to, it) || stand(edge.from, it))
            .min_by_key(|it| it.from != at);
        let is_blues = blue_edges.iter().any(|it| it.direction() == edge.direction());
        let (role, caption) = match (sliding, stay) {
            (Some(side), _) if side.direction() == edge.direction() => (
                Role::Red,
                "Blue slides along this edge of red, and its farthest corner traces a copy of the edge.",
            ),
            (Some(_), _) if !is_blues => (
                Role::Working,
                "Red and blue both have an edge in this direction, so the sum has the two end to end.",
            ),
            _ if is_blues => (
                Role::Blue,
                "Round a corner of red, the edges of blue whose directions lie in between come next.",
            ),
            _ => (
                Role::Guide,
                "At a hollow corner the outline doubles back through blue. The sweep will drop that.",
            ),
        };
        if matches!(role, Role::Red | Role::Blue) {
            let prompt =
                "The outline goes on from here. Will it copy an edge of red, or one of blue?";
            board.ask_which(prompt, edge.from, ["Red", "Blue"], usize::from(role == Role::Blue));
        }
        at = match (role, sliding, stay) {
            (Role::Red | Role::Working, Some(side), _) => side.to,
            (_, _, stay) => stay.map_or(at, |it| it.from),
        };
        board.push(traced, role.of(edge).named(spelled(edge.to.position() - edge.from.position())));
        board.show(Role::Blue, blue.figure_at(at));
        board.show(Role::Blue, at);
        board.show(Role::Focus, Figure::arrow(edge));
        board.say(caption);
    }
    if steps.iter().any(|step| matches!(step, Step::SweepTo(_))) {
        Covering::new(board, ["bare ground", "cover", "bare ground", "cover"], "sum")
            .tell(board, steps);
    }
    Ok(())
}
