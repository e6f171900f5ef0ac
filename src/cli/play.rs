//! `wiggle-room play`, and `wiggle-room` with no command.

use std::path::PathBuf;

use clap::Args;
use wiggle_room::{formats, game};

use super::outcome::{Answer, Outcome};
use super::request::heed_warnings;

#[derive(Args)]
pub(super) struct Arguments {
    /// A level (.ron), a Moving AI map (.map) or a ROS map (.yaml)
    file: PathBuf,
}

pub(super) fn run(Arguments { file }: &Arguments) -> Outcome {
    game::play(heed_warnings(file, formats::load_level(file)?))?;
    Ok(Answer::Yes)
}

pub(super) fn run_game() -> Outcome {
    game::run()?;
    Ok(Answer::Yes)
}
