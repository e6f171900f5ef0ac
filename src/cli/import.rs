//! `wiggle-room import`.

use std::path::PathBuf;

use clap::Args;
use wiggle_room::formats::{self, printable};

use super::outcome::{Answer, Outcome};
use super::output::tell;
use super::progress::Progress;
use super::source::Source;
use super::target::check_target;

#[derive(Args)]
pub(super) struct Arguments {
    #[command(flatten)]
    source: Source,
    /// The level to write
    #[arg(short, long, value_name = "OUT.ron")]
    output: PathBuf,
}

pub(super) fn run(Arguments { source, output }: &Arguments) -> Outcome {
    check_target(output, "ron", &source.file)?;
    let level = source.level()?;
    Progress::during("Writing", || formats::save_text(output, &level.to_ron()))?;
    let corners = level.obstacles.iter().flat_map(|obstacle| obstacle.shape().corners()).count();
    let report = format!(
        "Wrote {}: bounds {} to {}, obstacles {}, corners {corners}.",
        output.display(),
        level.bounds.min(),
        level.bounds.max(),
        level.obstacles.len()
    );
    tell(printable(&report));
    Ok(Answer::Yes)
}
