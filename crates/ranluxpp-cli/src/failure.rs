//! How a call ends early: one line on standard error, and an exit status.

use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

use clap::error::ErrorKind;

pub type Result<T = ()> = std::result::Result<T, Failure>;

#[derive(Debug)]
pub enum Failure {
    /// The call is wrong, and nothing was written.
    Refused(String),
    /// The system let a valid call down.
    Failed(String),
    /// The reader has all that it wants, which is how an endless stream ends.
    ClosedPipe,
}

impl Failure {
    pub fn refused(cause: impl Display) -> Self {
        Self::Refused(cause.to_string())
    }

    pub fn writing(destination: &str, error: &io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::Failed(format!("cannot write to {destination}: {error}")),
        }
    }

    /// Prints the help or version that was asked for, or cuts clap's complaint down to one line.
    pub fn from_parser(error: &clap::Error) -> Result {
        if !error.use_stderr() {
            return error
                .print()
                .map_err(|error| Self::writing("standard output", &error));
        }
        if error.kind() == ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand {
            error.exit();
        }
        let text = error.render().to_string();
        let paragraphs: Vec<String> = text
            .trim_start_matches("error: ")
            .split("\n\n")
            .take_while(|part| !part.starts_with("Usage:") && !part.starts_with("For more"))
            .map(|part| part.lines().map(str::trim).collect::<Vec<_>>().join(" "))
            .collect();
        Err(Self::Refused(paragraphs.join("; ")))
    }

    pub fn report(self) -> ExitCode {
        let (status, cause) = match self {
            Self::ClosedPipe => return ExitCode::SUCCESS,
            Self::Failed(cause) => (1, cause),
            Self::Refused(cause) => (2, cause),
        };
        // A file's name may hold a line break.
        note(format_args!(
            "error: {}",
            cause.replace(char::is_control, " ")
        ));
        ExitCode::from(status)
    }
}

impl From<ranluxpp::Error> for Failure {
    fn from(error: ranluxpp::Error) -> Self {
        Self::refused(error)
    }
}

/// Writes a line to standard error. Unlike `eprintln!`, it does not panic when nobody listens.
pub fn note(line: impl Display) {
    let _ = io::stderr().write_all(format!("ranluxpp: {line}\n").as_bytes());
}
