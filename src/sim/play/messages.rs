//! What the player does in a puzzle, and how that ends.

use bevy::prelude::Message;

use crate::level::{Answer, Edit};

/// What a player can do in a puzzle. Whatever changes the answer also stops a run.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Play {
    /// Changes the answer.
    Edit(Edit),
    /// Begins a drag: the edits up to the next `Release` are undone as one.
    Grab,
    /// Ends a drag.
    Release,
    /// Takes back the last change, if there is one.
    Undo,
    /// Makes it again.
    Redo,
    /// Goes back to the blank answer. This can be undone too.
    Restart,
    /// Replaces the answer with another of its kind, such as a saved one.
    Adopt(Answer),
    /// Shows the next hint, if there is one.
    Hint,
    /// Has the robots act the answer out.
    Go,
    /// As `Go`, but each robot starts at the end of its run: the player has driven it there.
    Arrive,
    /// Puts them back, to edit again.
    Rewind,
}

/// The robots have acted out an answer. The [`Attempt`](super::Attempt) has its verdict.
#[derive(Message, Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Finished {
    /// From 0 to 3.
    pub stars: u8,
}
