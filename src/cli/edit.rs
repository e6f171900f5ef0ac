//! `wiggle-room edit`.

use wiggle_room::game::{self, Workpiece};

use super::outcome::{Answer, Outcome};
use super::source::{Source, while_reading};

pub(super) fn run(Source { file, reading }: &Source) -> Outcome {
    game::edit(while_reading(|| Workpiece::open(file, reading.options()))?)?;
    Ok(Answer::Yes)
}
