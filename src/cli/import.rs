//! `wiggle-room import`.

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use clap::Args;
use wiggle_room::formats::{self, printable};

use super::outcome::{Answer, Outcome};
use super::output::{printable_json, tell};
use super::progress::Progress;
use super::source::Source;
use super::target::check_target;

#[derive(Args)]
pub(super) struct Arguments {
    #[command(flatten)]
    source: Source,
    /// The level to write
    #[arg(short, long, value_name = "OUT.ron", required_unless_present = "parts")]
    output: Option<PathBuf>,
    /// List the selectors that the file offers, with counts, and write nothing
    #[arg(long)]
    parts: bool,
    /// With --parts, print one JSON object a line
    #[arg(long, requires = "parts")]
    json: bool,
}

pub(super) fn run(Arguments { source, output, parts, json }: &Arguments) -> Outcome {
    let Some(output) = output.as_ref().filter(|_| !parts) else { return list_parts(source, *json) };
    check_target(output, "ron", &source.file)?;
    let level = source.import()?.level;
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

fn list_parts(source: &Source, as_json: bool) -> Outcome {
    let (imported, mut out) = (source.import()?, BufWriter::new(io::stdout().lock()));
    for (selector, count) in imported.selectors() {
        let line = match as_json {
            true => printable_json(
                &serde_json::json!({"selector": selector.to_string(), "count": count}).to_string(),
            ),
            false => printable(&format!("{count:>6}  {selector}")),
        };
        writeln!(out, "{line}")?;
    }
    out.flush()?;
    match imported.parts().last().and_then(|last| imported.selectors_of(last).into_iter().next()) {
        Some(last) => tell(format_args!(
            "Single shapes go by their numbers, from {}=1 to {last}.",
            last.key()
        )),
        None => tell("The file has no parts."),
    }
    Ok(Answer::Yes)
}
