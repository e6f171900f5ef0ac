//! How a command ends.

use std::io;
use std::process::ExitCode;

use wiggle_room::formats::FileError;
use wiggle_room::planning::NoWay;

use super::output::tell;

pub(super) type Outcome = Result<Answer, Failure>;

/// What a command that ran to its end has to say.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Answer {
    Yes,
    No,
}

impl From<bool> for Answer {
    fn from(is_yes: bool) -> Self {
        if is_yes { Self::Yes } else { Self::No }
    }
}

#[derive(Debug, thiserror::Error)]
pub(super) enum Failure {
    #[error(transparent)]
    File(#[from] FileError),
    #[cfg(feature = "sim")]
    #[error(transparent)]
    Refused(#[from] wiggle_room::sim::Refusal),
    #[cfg(feature = "game")]
    #[error("{0}.\nThe commands `plan` and `simulate` need no window: see `wiggle-room --help`.")]
    Window(#[from] wiggle_room::game::WindowError),
    /// Only for [`NoWay::TooLarge`]. Any other reason is an answer.
    #[error(transparent)]
    TooLarge(#[from] NoWay),
    /// What was asked for cannot be done, and this says why.
    #[error("{0}")]
    Request(String),
    #[error("the result cannot be written: {0}")]
    Output(#[from] io::Error),
}

pub(super) fn exit_code(outcome: Outcome) -> ExitCode {
    match outcome {
        Ok(Answer::Yes) => ExitCode::SUCCESS,
        Ok(Answer::No) => ExitCode::from(1),
        // The reader, such as `head`, has all that it wants.
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
            ExitCode::SUCCESS
        }
        Err(failure) => {
            tell(format_args!("error: {failure}"));
            ExitCode::from(2)
        }
    }
}
