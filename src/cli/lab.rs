//! `wiggle-room lab`.

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use wiggle_room::formats::printable;
use wiggle_room::lessons::{Input, Lesson, catalogue};
use wiggle_room::level::TextError;

use super::outcome::{Answer, Failure, Outcome};
use super::progress::Progress;

#[derive(Args)]
pub(super) struct Arguments {
    /// The algorithm; see --list
    #[arg(value_parser = lesson_parser(), hide_possible_values = true)]
    name: Option<&'static Lesson>,
    /// One WKT geometry a line; with none, the lesson's own example
    file: Option<PathBuf>,
    /// List the algorithms, each with its bound
    #[arg(long, conflicts_with_all = ["name", "print", "query", "k", "radius"])]
    list: bool,
    /// What to ask, for a lesson that takes a query, such as 'POINT (1 2)'
    #[arg(long, value_name = "WKT", requires = "name")]
    query: Option<String>,
    /// How many nearest points to find, or the order of a Voronoi diagram
    #[arg(long, requires = "name", value_parser = clap::value_parser!(u32).range(1..))]
    k: Option<u32>,
    /// Find all points within this distance of the query
    #[arg(long, requires = "name", conflicts_with = "k", allow_negative_numbers = true)]
    radius: Option<f64>,
    /// Print the result, one geometry or number a line, and open no window
    #[arg(long, requires = "name")]
    print: bool,
}

/// So that a mistyped name gets a suggestion.
fn lesson_parser() -> impl TypedValueParser<Value = &'static Lesson> {
    let names = PossibleValuesParser::new(catalogue().iter().map(Lesson::name));
    names.try_map(|name| Lesson::named(&name).ok_or("there is no such lesson"))
}

pub(super) fn run(arguments: &Arguments) -> Outcome {
    let lines = match arguments.name {
        None if arguments.list => {
            let line = |it: &Lesson| format!("{:<26}{:<20}{}", it.name(), it.bound(), it.title());
            catalogue().iter().map(line).collect()
        }
        None => return open(None),
        Some(lesson) if arguments.print => {
            let input = arguments.input(lesson)?;
            Progress::during("Working", || lesson.answer(&input))
                .map_err(|it| arguments.locate(&it))?
        }
        Some(lesson) => {
            let input = arguments.input(lesson)?;
            // What is wrong with a line is told here. A missing query can be made up in the window.
            if let Err(fault) = lesson.answer(&input)
                && fault.line().is_some()
            {
                return Err(arguments.locate(&fault));
            }
            return open(Some((lesson, input)));
        }
    };
    let mut output = BufWriter::new(io::stdout().lock());
    lines.iter().try_for_each(|line| writeln!(output, "{line}"))?;
    output.flush()?;
    Ok(Answer::Yes)
}

impl Arguments {
    fn input(&self, lesson: &Lesson) -> Result<Input, Failure> {
        let mut input =
            self.file.as_ref().map_or_else(|| Ok(lesson.example().clone()), Input::load)?;
        let in_flag = |flag, fault| Failure::Request(printable(&format!("--{flag}: {fault}")));
        if let Some(query) = &self.query {
            input = input.with_query(query).map_err(|fault| in_flag("query", fault))?;
        }
        if let Some(radius) = self.radius {
            input = input.with_radius(radius).map_err(|fault| in_flag("radius", fault))?;
        }
        Ok(match self.k {
            Some(k) => input.with_k(k as usize),
            None => input,
        })
    }

    fn locate(&self, fault: &TextError) -> Failure {
        let line = fault.line().map(|line| format!(":{line}")).unwrap_or_default();
        let location = self.file.as_ref().map(|file| format!("{}{line}: ", file.display()));
        Failure::Request(printable(&format!("{}{}", location.unwrap_or_default(), fault.cause())))
    }
}

#[cfg(feature = "game")]
fn open(lesson: Option<(&'static Lesson, Input)>) -> Outcome {
    wiggle_room::game::lab(lesson)?;
    Ok(Answer::Yes)
}

#[cfg(not(feature = "game"))]
fn open(_: Option<(&'static Lesson, Input)>) -> Outcome {
    Err(Failure::Request("this build has no window: add --print or --list".to_owned()))
}
