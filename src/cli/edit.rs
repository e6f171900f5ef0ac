//! `wiggle-room edit`.

use wiggle_room::game::{self, Workpiece};

use super::outcome::{Answer, Failure, Outcome};
use super::source::{Source, while_reading};

pub(super) fn run(Source { file, reading }: &Source) -> Outcome {
    if reading.chooses_parts() {
        let advice = "to edit some parts of a drawing, `import` them first, and edit the level that it writes";
        return Err(Failure::Request(advice.to_owned()));
    }
    game::edit(while_reading(|| Workpiece::open(file, reading.options()))?)?;
    Ok(Answer::Yes)
}
