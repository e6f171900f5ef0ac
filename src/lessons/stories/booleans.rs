//! Boolean operations, and what is built on them: Minkowski sums and the contour of many shapes.

use super::{Method, Solved, Steps, Told};
use crate::geometry::{
    FillRule, Hull, NoTrace, OutOfRange, Point, PolygonSet, Segment, Step, minkowski_sum,
    overlay_for_sum, ring, union_by_halving,
};
use crate::lessons::board::{Board, ShelfId, counted, letter, spelled};
use crate::lessons::figure::{Figure, Placed, Role};
use crate::lessons::input::{Diet, Entry, Input};
use crate::lessons::outcome::Outcome;
use crate::lessons::recording::Display;
use crate::level::TextError;

pub(super) const METHODS: &[Method] = &[
    Method::new(
        "polygon-union",
        Diet::TwoPolygons,
        |it, steps| combine(it, steps, PolygonSet::union),
        |it, steps, board| combining(it, steps, board, "union"),
    ),
    Method::new(
        "polygon-intersection",
        Diet::TwoPolygons,
        |it, steps| combine(it, steps, PolygonSet::intersection),
        |it, steps, board| combining(it, steps, board, "intersection"),
    ),
    Method::new(
        "polygon-difference",
        Diet::TwoPolygons,
        |it, steps| combine(it, steps, PolygonSet::difference),
        |it, steps, board| combining(it, steps, board, "difference"),
    ),
    Method::new("minkowski-sum", Diet::Summands, add, adding),
    Method::new(
        "contour-union",
        Diet::Polygons,
        |it, steps| Ok(Outcome::of(union_by_halving(&it.each(Entry::area)?, steps).polygons())),
        uniting,
    ),
];

fn combine(
    input: &Input,
    steps: &mut Steps,
    operation: fn(&PolygonSet, &PolygonSet, &mut Steps) -> PolygonSet,
) -> Solved {
    let [a, b] = input.operands(Entry::area)?;
    Ok(Outcome::of(operation(&a, &b, steps).polygons()))
}

/// Tells of the sweep that keeps or drops each edge by who covers its two sides.
struct Covering {
    kept: ShelfId,
    status: ShelfId,
    /// The edges on the sweep line, with who covers the gap above each.
    crossed: Vec<(Segment, &'static str)>,
    /// For a gap that nobody covers, the first alone, the second alone, and both.
    words: [&'static str; 4],
    /// What is being made.
    result: &'static str,
}

impl Covering {
    const RED_AND_BLUE: [&str; 4] = ["nothing", "only red", "only blue", "both"];

    fn new(board: &mut Board, words: [&'static str; 4], result: &'static str) -> Self {
        let status = board.shelf("Status: gap above each edge", Display::List);
        Self { kept: board.layer([]), status, crossed: Vec::new(), words, result }
    }

    fn tell(&mut self, board: &mut Board, steps: &[Step]) {
        let mut cuts: Vec<Point> = steps
            .iter()
            .filter_map(|it| if let Step::Meeting(cut) = *it { Some(cut) } else { None })
            .collect();
        cuts.sort_unstable();
        cuts.dedup();
        if !cuts.is_empty() {
            cuts.iter().for_each(|&cut| board.show(Role::Focus, cut));
            board.say(format!(
                "Cut the edges where they meet, at {}. Each piece is then kept or dropped whole.",
                counted(cuts.len(), "point")
            ));
        }
        let mut gaps = [self.words[0]; 2];
        for &step in steps {
            match step {
                Step::SweepTo(point) => self.crossed.retain(|(edge, _)| edge.to != point),
                Step::Gaps(sides) => {
                    gaps = sides.map(|[first, second]| {
                        self.words[usize::from(first) + 2 * usize::from(second)]
                    })
                }
                Step::KeepEdge(edge) | Step::DropEdge(edge) => {
                    self.decide(board, edge, gaps, matches!(step, Step::KeepEdge(_)))
                }
                _ => {}
            }
        }
        self.crossed.clear();
        board.clear(self.status);
    }

    fn decide(
        &mut self,
        board: &mut Board,
        edge: Segment,
        [below, above]: [&'static str; 2],
        is_kept: bool,
    ) {
        let place = self.crossed.partition_point(|(other, _)| other.side_of(edge.from).is_lt());
        self.crossed.insert(place, (edge, above));
        board.set(
            self.status,
            self.crossed.iter().map(|&(edge, gap)| Role::Working.of(edge).named(gap)),
        );
        board.show(Role::Guide, Figure::vertical(edge.from.place().x));
        board.show(if is_kept { Role::Focus } else { Role::Dropped }, edge);
        if is_kept {
            board.push(self.kept, Role::Kept.of(edge));
        }
        let sides = if edge.from.x() == edge.to.x() {
            ["To the right of", "to the left"]
        } else {
            ["Below", "above it"]
        };
        let verdict = if is_kept {
            format!("Just one side is in the {}, so the edge stays", self.result)
        } else {
            format!("The {} does not end here, so the edge goes", self.result)
        };
        board.say(format!(
            "{} this edge is {below}, and {} {above}. {verdict}.",
            sides[0], sides[1]
        ));
    }
}

fn combining(input: &Input, steps: &[Step], board: &mut Board, result: &'static str) -> Told {
    let [red, blue] = input.operands(Entry::area)?;
    board.layer([Role::Red.of(&red), Role::Blue.of(&blue)]);
    board.say(
        "A line sweeps from left to right, and knows of each gap between edges who covers it.",
    );
    Covering::new(board, Covering::RED_AND_BLUE, result).tell(board, steps);
    Ok(())
}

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

fn add(input: &Input, steps: &mut Steps) -> Solved {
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
            overlay_for_sum(&[vec![flat.corners()]], other, steps)
                .map(|it| it.select(|cover| cover.subject > 0, steps))
        }
        _ => minkowski_sum(&a.area_at(Point::ORIGIN), &b.area_at(Point::ORIGIN), steps),
    };
    Ok(Outcome::of(sum.map_err(out_of_range)?.polygons()))
}

fn adding(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    let [red, blue] = input.operands(Summand::read)?;
    board.layer([
        Role::Red.of(red.figure_at(Point::ORIGIN)),
        Role::Blue.of(blue.figure_at(Point::ORIGIN)),
        Role::Blue.of(Point::ORIGIN).named("origin"),
    ]);
    let traced = board.shelf("Edges traced", Display::Both);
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
        at = match (role, sliding, stay) {
            (Role::Red | Role::Working, Some(side), _) => side.to,
            (_, _, stay) => stay.map_or(at, |it| it.from),
        };
        board.push(traced, role.of(edge).named(spelled(edge.to.place() - edge.from.place())));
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

fn uniting(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    let shapes = input.each(Entry::area)?;
    board.lay_out_curves(shapes.iter().map(|shape| Role::Input.of(shape)));
    let (contours, halves) = (board.shelf("Contours that wait", Display::Both), board.layer([]));
    let mut covering = Covering::new(board, Covering::RED_AND_BLUE, "union");
    board.say(format!(
        "Halve the list of {} until one is left. Then merge contours, two at a time.",
        counted(shapes.len(), "shape")
    ));
    let name = |first: usize, end: usize| {
        if end - first == 1 {
            letter(first)
        } else {
            format!("{} to {}", letter(first), letter(end - 1))
        }
    };
    for merge in steps.chunk_by(|_, next| !matches!(next, Step::Merge { .. })) {
        let Step::Merge { start, middle, end } = merge[0] else { continue };
        let [red, blue] = [start..middle, middle..end].map(|part| {
            (1..part.len()).take(1).for_each(|_| board.pop(contours));
            union_by_halving(&shapes[part], &mut NoTrace)
        });
        board.set(halves, [Role::Red.of(&red), Role::Blue.of(&blue)]);
        board.say(format!(
            "Merge the red contour of {} with the blue one of {}.",
            name(start, middle),
            name(middle, end)
        ));
        covering.tell(board, merge);
        [halves, covering.kept].into_iter().for_each(|shelf| board.clear(shelf));
        board.push(
            contours,
            Role::Working.of(&red.union(&blue, &mut NoTrace)).named(name(start, end)),
        );
        board.say(
            "The edges that stayed are one contour. What was dropped is never looked at again.",
        );
    }
    Ok(())
}
