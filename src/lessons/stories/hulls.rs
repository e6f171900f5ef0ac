//! Four ways to a convex hull.

use std::cmp::Ordering;

use super::{Method, Solved, Told};
use crate::geometry::{
    NoTrace, Point, Segment, Step, convex_hull, hull_by_halving, hull_by_tangents,
    hull_by_wrapping, orient, sorted_distinct,
};
use crate::lessons::board::{Board, LayerId};
use crate::lessons::figure::{Figure, Placed};
use crate::lessons::input::{Input, InputKind};
use crate::lessons::mark::Role;
use crate::lessons::outcome::Outcome;
use crate::lessons::recording::Display;
use crate::lessons::words::counted;

pub(super) const METHODS: &[Method] = &[
    Method::new(
        "hull-gift-wrapping",
        InputKind::Points,
        |it, steps| hull(hull_by_wrapping(&it.points(), steps)),
        wrapping,
    ),
    Method::new(
        "hull-graham",
        InputKind::Points,
        |it, steps| hull(convex_hull(&it.points(), steps)),
        scanning,
    ),
    Method::new(
        "hull-incremental",
        InputKind::Points,
        |it, steps| hull(hull_by_tangents(&it.points(), steps)),
        adding,
    ),
    Method::new(
        "hull-divide",
        InputKind::Points,
        |it, steps| hull(hull_by_halving(&it.points(), steps)),
        halving,
    ),
];

fn hull(corners: Vec<Point>) -> Solved {
    Ok(Outcome::of([Figure::outline(&corners)]))
}

/// The letters then run from left to right, as most of these methods do.
fn lay_out(input: &Input, board: &mut Board) -> Vec<Point> {
    let sorted = sorted_distinct(&input.points());
    board.lay_out_points(&sorted, Role::Input);
    sorted
}

/// A chain of corners, as a list beside the plane and a line on it.
struct Chain {
    corners: Vec<Point>,
    list: LayerId,
    line: LayerId,
}

impl Chain {
    fn new(board: &mut Board, title: &'static str) -> Self {
        Self {
            corners: Vec::new(),
            line: board.layer([]),
            list: board.titled_layer(title, Display::Both),
        }
    }

    fn push(&mut self, board: &mut Board, corner: Point) {
        if let Some(&last) = self.corners.last() {
            board.push(self.line, Role::Working.of(Segment::new(last, corner)));
        }
        board.push(self.list, board.entry(Role::Working, corner));
        self.corners.push(corner);
    }

    fn pop(&mut self, board: &mut Board) {
        [self.list, self.line].into_iter().for_each(|layer| board.pop(layer));
        self.corners.pop();
    }

    fn ask_whether_last_stays(&self, board: &mut Board, new: Point, stays: bool) {
        let [.., _, last] = self.corners[..] else { return };
        let [name, own] = [new, last].map(|point| board.name(point));
        let prompt = format!("The chain is to go on to {name}. Does {own} stay in it?");
        board.ask_whether(
            prompt,
            Figure::group([Figure::arrow(Segment::new(last, new)), last.into()]),
            stays,
        );
    }

    /// Says why its last corner gives way to a new point, and takes it off.
    fn drop_last(&mut self, board: &mut Board, new: Point, chain: &str) {
        let [.., before, last] = self.corners[..] else { return };
        self.ask_whether_last_stays(board, new, false);
        board.show(Role::Dropped, Figure::path([before, last, new]));
        board.show(Role::Dropped, last);
        board.show(Role::Focus, new);
        let [a, b, c] = [before, last, new].map(|point| board.name(point));
        let why = match orient(before, last, new) {
            Ordering::Equal => {
                format!("{a}, {b} and {c} lie on one line, and a hull has no straight corner")
            }
            _ => format!("From {a} to {c} the chain would have a dent at {b}, and a hull has none"),
        };
        self.pop(board);
        board.say(format!("{why}. So {b} leaves the {chain}."));
    }
}

fn wrapping(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    let points = lay_out(input, board);
    let mut hull = Chain::new(board, "Corners so far");
    board.say(format!("A string is to be wrapped round {}.", counted(points.len(), "point")));
    for &step in steps {
        match step {
            Step::HullPush(corner) => {
                hull.push(board, corner);
                board.show(Role::Focus, corner);
                let name = board.name(corner);
                board.say(match hull.corners.len() {
                    1 => format!(
                        "{name} is the lowest point, so it is a corner. Tie the string there."
                    ),
                    _ => format!(
                        "No point lies to the right of the string, so {name} is the next corner."
                    ),
                });
            }
            Step::Turn([corner, best, point]) => {
                let is_beyond = !Segment::new(corner, best).bounds().contains(point);
                let [string, name] =
                    [board.edge_name(Segment::new(corner, best)), board.name(point)];
                let (winner, loser, caption) = match orient(corner, best, point) {
                    Ordering::Less => (
                        point,
                        best,
                        format!(
                            "{name} lies to the right of {string}, so the string swings over to it."
                        ),
                    ),
                    Ordering::Equal if is_beyond => (
                        point,
                        best,
                        format!(
                            "{name} lies on the line {string} but farther, so the string goes on to it."
                        ),
                    ),
                    Ordering::Equal => (
                        best,
                        point,
                        format!("{name} lies on the string {string} already, which stays."),
                    ),
                    Ordering::Greater => (
                        best,
                        point,
                        format!("{name} lies to the left of {string}, so the string stays."),
                    ),
                };
                board.ask_whether(
                    format!("The string runs along {string}. Will it move over to {name}?"),
                    Figure::group([Figure::arrow(Segment::new(corner, best)), point.into()]),
                    winner == point,
                );
                board.show(Role::Guide, Segment::new(corner, loser));
                board.show(Role::Focus, Figure::arrow(Segment::new(corner, winner)));
                board.show(Role::Focus, point);
                board.say(caption);
            }
            _ => {}
        }
    }
    Ok(())
}

fn scanning(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    let sorted = lay_out(input, board);
    let mut chains =
        [Chain::new(board, "Lower chain: a stack"), Chain::new(board, "Upper chain: a stack")];
    board.say("Sort the points from left to right. Points that repeat count once.");
    let mut pushes = 0;
    for &step in steps {
        // The points come from left to right, and then back again.
        let (chain, nth) = (&mut chains[pushes / sorted.len()], pushes % sorted.len());
        let next = sorted[if pushes < sorted.len() { nth } else { sorted.len() - 1 - nth }];
        if let Step::HullPop(_) = step {
            chain.drop_last(board, next, "stack");
            continue;
        }
        let name = board.name(next);
        let caption = match chain.corners[..] {
            [] if pushes == 0 => format!("The lower chain starts at {name}, the leftmost point."),
            [] => {
                format!("The lower chain is done. The upper one starts at {name}, and runs back.")
            }
            [_] => format!("Push {name}. With two points on the stack there is no turn to test."),
            [.., last] => format!(
                "The chain turns left at {}, as a hull does. Push {name}.",
                board.name(last)
            ),
        };
        chain.ask_whether_last_stays(board, next, true);
        chain.push(board, next);
        board.show(Role::Focus, next);
        board.say(caption);
        pushes += 1;
    }
    Ok(())
}

fn adding(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    lay_out(input, board);
    let mut chains = [Chain::new(board, "Upper side"), Chain::new(board, "Lower side")];
    board.say("Sort the points from left to right, so that each lies outside the hull of those before it.");
    let (mut new, mut side) = (Point::ORIGIN, 0);
    for &step in steps {
        let side_name = ["upper", "lower"][side % 2];
        match step {
            Step::HullPush(point) => {
                (new, side) = (point, 0);
                board.show(Role::Focus, point);
                let name = board.name(point);
                if chains[0].corners.is_empty() {
                    chains.iter_mut().for_each(|chain| chain.push(board, point));
                    board.say(format!("{name} alone is the first hull."));
                } else {
                    board.say(format!("Add {name}. Walk back along each side of the hull to its tangent from {name}."));
                }
            }
            Step::HullPop(_) => chains[side].drop_last(board, new, &format!("{side_name} side")),
            Step::Tangent(tangent) => {
                chains[side].ask_whether_last_stays(board, new, true);
                chains[side].push(board, new);
                side += 1;
                board.show(Role::Guide, Figure::line(tangent));
                board.show(Role::Focus, tangent);
                let name = board.edge_name(tangent.rightward());
                board.say(format!(
                    "The whole hull lies on one side of {name}, so that is the {side_name} tangent."
                ));
            }
            _ => {}
        }
    }
    Ok(())
}

fn halving(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    let sorted = lay_out(input, board);
    let hulls = board.titled_layer("Hulls that wait", Display::Both);
    let halves = board.layer([]);
    board.say(
        "Sort the points, and halve them until one or two are left. Those are their own hull.",
    );
    let hull_of = |board: &Board, role: Role, part: &[Point]| {
        let name = format!("{} to {}", board.name(part[0]), board.name(part[part.len() - 1]));
        role.of(Figure::outline(&convex_hull(part, &mut NoTrace))).named(name)
    };
    let (mut whole, mut bridges) = (&sorted[..], 0);
    for (index, &step) in steps.iter().enumerate() {
        if let Step::Tangent(bridge) = step {
            let (name, side) = (board.edge_name(bridge), ["lower", "upper"][bridges]);
            let moves_on = matches!(steps.get(index + 1), Some(Step::HullPop(_)));
            board.ask_whether(format!("Is {name} the {side} bridge?"), bridge, !moves_on);
        }
        match (step, steps.get(index + 1)) {
            (Step::Merge { start, middle, end }, _) => {
                (whole, bridges) = (&sorted[start..end], 0);
                let parts = [&sorted[start..middle], &sorted[middle..end]];
                parts.iter().filter(|part| part.len() > 2).for_each(|_| board.pop(hulls));
                let [left, right] = [(Role::Red, parts[0]), (Role::Blue, parts[1])]
                    .map(|(role, it)| hull_of(board, role, it));
                let caption = format!(
                    "Merge the hull of {} with that of {}, by two bridges.",
                    left.text, right.text
                );
                board.set(halves, [left.named(""), right.named("")]);
                board.show(
                    Role::Guide,
                    Figure::vertical(
                        sorted[middle - 1].position().x.midpoint(sorted[middle].position().x),
                    ),
                );
                board.say(caption);
            }
            (Step::Tangent(bridge), Some(&Step::HullPop(end))) => {
                board.show(Role::Dropped, bridge);
                board.show(Role::Dropped, end);
                let (bridge, end, way) =
                    (board.edge_name(bridge), board.name(end), ["below", "above"][bridges]);
                board.say(format!("The corner next to {end} lies on or {way} the line {bridge}, so the bridge moves on to it."));
            }
            (Step::Tangent(bridge), _) => {
                let (name, [way, side]) =
                    (board.edge_name(bridge), [["below", "lower"], ["above", "upper"]][bridges]);
                board.push(halves, Role::Focus.of(bridge));
                board.say(format!("No corner lies {way} {name}, so that is the {side} bridge."));
                bridges += 1;
                if bridges == 2 {
                    board.clear(halves);
                    board.push(hulls, hull_of(board, Role::Working, whole));
                    board.say("What lay between the bridges is inside now. The two hulls are one.");
                }
            }
            _ => {}
        }
    }
    Ok(())
}
