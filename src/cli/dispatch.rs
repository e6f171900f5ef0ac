//! The commands, and which of them runs.

use std::process::ExitCode;

use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};

use super::{check, completions, examples, fleet, import, lab, outcome, plan, render};
#[cfg(feature = "game")]
use super::{edit, play, source};
#[cfg(feature = "sim")]
use super::{simulate, test};

/// A puzzle game about getting a robot through tight places, on an exact motion planner.
/// With no command, it opens the game.
#[derive(Parser)]
#[command(name = "wiggle-room", version)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    /// Play a level, try a robot on a map, or watch a NAME.recording.ron
    #[cfg(feature = "game")]
    Play(source::Source),
    /// Open the editor on a level, which need not exist yet, or on a map or a drawing
    #[cfg(feature = "game")]
    Edit(source::Source),
    /// Plan a motion for the first robot of a level, or for one given by flags
    Plan(plan::Arguments),
    /// Plan all robots of a level, so that none overlaps another or a moving obstacle
    Fleet(fleet::Arguments),
    /// Run the world with no window until the first robot stops
    #[cfg(feature = "sim")]
    Simulate(simulate::Arguments),
    /// Run scenarios with no window, and say which expectations break
    #[cfg(feature = "sim")]
    Test(test::Arguments),
    /// Validate levels and replay their reference solutions
    Check(check::Arguments),
    /// Turn a map or a drawing into a level
    Import(import::Arguments),
    /// Draw a level as an SVG file
    Render(render::Arguments),
    /// Watch an algorithm run, or print its result
    Lab(lab::Arguments),
    /// Print a script with which a shell completes commands, flags and lessons
    Completions(completions::Arguments),
}

pub fn run() -> ExitCode {
    let matches = examples::with_examples(Arguments::command()).get_matches();
    let arguments = Arguments::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    let outcome = match arguments.command {
        #[cfg(feature = "game")]
        None => play::run_game(),
        #[cfg(not(feature = "game"))]
        None => Err(outcome::Failure::Request("this build has no game: see --help".to_owned())),
        #[cfg(feature = "game")]
        Some(Command::Play(source)) => play::run(&source),
        #[cfg(feature = "game")]
        Some(Command::Edit(source)) => edit::run(&source),
        Some(Command::Plan(arguments)) => plan::run(&arguments),
        Some(Command::Fleet(arguments)) => fleet::run(&arguments),
        Some(Command::Check(arguments)) => check::run(&arguments),
        Some(Command::Import(arguments)) => import::run(&arguments),
        Some(Command::Render(arguments)) => render::run(&arguments),
        Some(Command::Lab(arguments)) => lab::run(&arguments),
        Some(Command::Completions(arguments)) => completions::run(&arguments, Arguments::command()),
        #[cfg(feature = "sim")]
        Some(Command::Simulate(arguments)) => simulate::run(&arguments),
        #[cfg(feature = "sim")]
        Some(Command::Test(arguments)) => test::run(&arguments),
    };
    outcome::exit_code(outcome)
}
