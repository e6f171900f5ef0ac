//! `wiggle-room completions`.

use std::io::{self, Write};

use clap::{Args, Command};
use clap_complete::Shell;

use super::outcome::{Answer, Outcome};

#[derive(Args)]
pub(super) struct Arguments {
    /// The shell to write the script for
    #[arg(ignore_case = true)]
    shell: Shell,
}

pub(super) fn run(Arguments { shell }: &Arguments, mut program: Command) -> Outcome {
    // The generator would panic at a closed pipe.
    let (name, mut script) = (program.get_name().to_owned(), Vec::new());
    clap_complete::generate(*shell, &mut program, name, &mut script);
    // For bash it spells the hyphen of our name in two ways, and then finds no command's flags.
    let script = String::from_utf8_lossy(&script).replace("wiggle__subcmd__room", "wiggle__room");
    io::stdout().write_all(script.as_bytes())?;
    Ok(Answer::Yes)
}
