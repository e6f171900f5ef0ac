//! `wiggle-room edit`.

use wiggle_room::game::{self, Workpiece};

use super::outcome::{Answer, Outcome};
use super::progress::Progress;
use super::source::Source;

pub(super) fn run(Source { file, reading }: &Source) -> Outcome {
    game::edit(Progress::during("Reading", || Workpiece::open(file, reading.options()))?)?;
    Ok(Answer::Yes)
}
