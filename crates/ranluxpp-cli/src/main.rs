//! The `ranluxpp` command. It parses flags, formats numbers and writes files; every number comes
//! from the library.

mod args;
mod checkpoint;
mod commands;
mod distribution;
mod failure;
mod integer;
mod output;
mod stream_flags;

use std::process::ExitCode;

use clap::Parser;

use crate::commands::Cli;
use crate::failure::Failure;

fn main() -> ExitCode {
    let outcome = match Cli::try_parse() {
        Ok(cli) => cli.run(),
        Err(error) => Failure::from_parser(&error),
    };
    outcome.map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}
