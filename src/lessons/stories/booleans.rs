//! Boolean operations, and the contour of many shapes.

use super::covering::Covering;
use super::minkowski::{add, adding};
use super::{Method, Solved, Steps, Told};
use crate::geometry::{NoTrace, PolygonSet, Step, union_by_halving};
use crate::lessons::board::Board;
use crate::lessons::input::{Entry, Input, InputKind};
use crate::lessons::mark::Role;
use crate::lessons::outcome::Outcome;
use crate::lessons::recording::Display;
use crate::lessons::words::{counted, letter};

pub(super) const METHODS: &[Method] = &[
    Method::new(
        "polygon-union",
        InputKind::TwoPolygons,
        |it, steps| combine(it, steps, PolygonSet::union),
        |it, steps, board| combining(it, steps, board, "union"),
    ),
    Method::new(
        "polygon-intersection",
        InputKind::TwoPolygons,
        |it, steps| combine(it, steps, PolygonSet::intersection),
        |it, steps, board| combining(it, steps, board, "intersection"),
    ),
    Method::new(
        "polygon-difference",
        InputKind::TwoPolygons,
        |it, steps| combine(it, steps, PolygonSet::difference),
        |it, steps, board| combining(it, steps, board, "difference"),
    ),
    Method::new("minkowski-sum", InputKind::Summands, add, adding),
    Method::new(
        "contour-union",
        InputKind::Polygons,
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

fn combining(input: &Input, steps: &[Step], board: &mut Board, result: &'static str) -> Told {
    let [red, blue] = input.operands(Entry::area)?;
    board.layer([Role::Red.of(&red), Role::Blue.of(&blue)]);
    board.say(
        "A line sweeps from left to right, and knows of each gap between edges who covers it.",
    );
    Covering::new(board, Covering::RED_AND_BLUE, result).tell(board, steps);
    Ok(())
}

fn uniting(input: &Input, steps: &[Step], board: &mut Board) -> Told {
    let shapes = input.each(Entry::area)?;
    board.lay_out_curves(shapes.iter().map(|shape| Role::Input.of(shape)));
    let (contours, halves) =
        (board.titled_layer("Contours that wait", Display::Both), board.layer([]));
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
        [halves, covering.kept].into_iter().for_each(|layer| board.clear(layer));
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
