//! The lab's catalogue: for each algorithm of [`geometry`](crate::geometry), a name, the input that it
//! takes, and the story of its steps.
//!
//! ```
//! use wiggle_room::lessons::{Input, Lesson};
//!
//! let input = Input::from_wkt("MULTIPOINT (0 0, 2 0, 1 1, 0 2)")?;
//! let lines = Lesson::named("hull-graham").unwrap().answer(&input)?;
//! assert_eq!(lines, ["POLYGON ((0 0, 2 0, 0 2, 0 0))"]);
//! # Ok::<(), wiggle_room::level::TextError>(())
//! ```

// How it is put together:
//
// - `input` is what a lesson is given, and its `InputKind` what it can take.
// - A `Method` in `stories` calls the algorithm, and tells its steps by changing a `Board`.
// - That makes a `Recording` of `Mark`s, which is all that the lab's player knows.
// - On the way it offers `Prediction`s, of which the recording keeps a few.
// - `catalogue` joins each method to its words, terms and examples in `assets/lessons`.
#![cfg_attr(not(feature = "game"), allow(dead_code, reason = "only the window plays recordings"))]

mod arc_figure;
mod board;
mod catalogue;
mod cells;
mod figure;
mod glossary;
mod input;
mod mark;
mod outcome;
mod prediction;
mod recording;
mod stories;
#[cfg(test)]
mod tests;
mod words;

pub use catalogue::{Lesson, catalogue};
pub use input::Input;
#[cfg(feature = "game")]
pub(crate) use {
    catalogue::Example,
    figure::Figure,
    glossary::{Term, uses},
    input::{Handle, InputKind, Question, Reach},
    mark::{Mark, Role},
    prediction::{Choices, Prediction},
    recording::{Display, Frame, Layer, Playhead, Recording},
};
