//! An obstacle's `moves` and `repeats`.

use serde::Deserialize;

use super::layout::{Flow, Node};
use super::skim;
use super::values::Position;
use crate::level::{TextError, line_of};
use crate::planning::{Timetable, TimetableError};

#[derive(Deserialize)]
#[serde(rename = "Move", deny_unknown_fields)]
pub(super) struct MoveEntry {
    at: f64,
    by: Position,
}

pub(super) fn read(
    moves: Vec<MoveEntry>,
    repeats: bool,
) -> Result<Option<Timetable>, TimetableError> {
    match Timetable::new(moves.into_iter().map(|it| (it.at, it.by.0)), repeats) {
        Err(TimetableError::Empty) if !repeats => Ok(None),
        timetable => timetable.map(Some),
    }
}

/// With the line of the move at fault.
pub(super) fn blame(text: &str, obstacle: usize, cause: TimetableError) -> TextError {
    let start = skim::start_of_move(text, obstacle, cause.index());
    let line = start.map(|start| line_of(text, start.offset));
    TextError::new(line, format!("obstacle {}: {cause}", obstacle + 1))
}

pub(super) fn write(timetable: &Timetable) -> impl Iterator<Item = Node> {
    let moves =
        timetable.moves().iter().map(|(at, by)| Node::word(format!("(at: {at}, by: {by})")));
    let repeats = timetable.period().map(|_| Node::word(true).named("repeats"));
    std::iter::once(Node::list(Flow::Fill, moves).named("moves")).chain(repeats)
}
