//! `wiggle-room play`, and `wiggle-room` with no command.

use wiggle_room::game;

use super::outcome::{Answer, Outcome};
use super::source::Source;

pub(super) fn run(source: &Source) -> Outcome {
    game::play(source.import()?.level)?;
    Ok(Answer::Yes)
}

pub(super) fn run_game() -> Outcome {
    game::run()?;
    Ok(Answer::Yes)
}
