//! `wiggle-room play`, and `wiggle-room` with no command.

use wiggle_room::formats::load_recording;
use wiggle_room::game;

use super::outcome::{Answer, Outcome};
use super::source::Source;

pub(super) fn run(source: &Source) -> Outcome {
    match source.file.to_string_lossy().to_lowercase().ends_with(".recording.ron") {
        true => game::replay(load_recording(&source.file)?)?,
        false => game::play(source.import()?.level)?,
    }
    Ok(Answer::Yes)
}

pub(super) fn run_game() -> Outcome {
    game::run()?;
    Ok(Answer::Yes)
}
