//! `wiggle-room edit`.

use wiggle_room::game::{self, Workpiece};

use super::outcome::{Answer, Outcome};
use super::source::{Source, while_reading};

pub(super) fn run(Source { file, reading }: &Source) -> Outcome {
    let open = || match reading.chooses_parts() {
        true => Workpiece::import(reading.open(file)?),
        false => Workpiece::open(file, reading.options()),
    };
    game::edit(while_reading(open)?)?;
    Ok(Answer::Yes)
}
