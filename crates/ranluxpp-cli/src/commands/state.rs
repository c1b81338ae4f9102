//! `ranluxpp state show` and `ranluxpp state convert`.

use std::path::PathBuf;

use clap::{Args, Subcommand};
use ranluxpp::EngineKind;
use ranluxpp::state::{self, Format};

use crate::failure::Result;
use crate::{args, checkpoint, output};

#[derive(Subcommand)]
pub enum State {
    /// Describe a checkpoint, or another program's state file
    Show {
        #[command(flatten)]
        input: Input,

        /// The file's format, if its content does not show it
        #[arg(long, value_name = "FORMAT", value_parser = args::state_format())]
        state_format: Option<Format>,
    },
    /// Write a state in another format
    Convert {
        #[command(flatten)]
        input: Input,

        /// The file to write, which may be the one that is read
        output: PathBuf,

        /// The format to read, if the file's content does not show it
        #[arg(long, value_name = "FORMAT", value_parser = args::state_format())]
        from: Option<Format>,

        /// The format to write
        #[arg(long, value_name = "FORMAT", value_parser = args::state_format(),
              default_value = Format::Checkpoint.name())]
        to: Format,
    },
}

#[derive(Args)]
pub struct Input {
    /// The file to read
    file: PathBuf,

    /// The engine, if the file's content does not show it
    #[arg(long, value_name = "E", value_parser = args::engine(), hide_possible_values = true)]
    engine: Option<EngineKind>,
}

impl State {
    pub fn run(self) -> Result {
        match self {
            Self::Show {
                input,
                state_format,
            } => {
                let (engine, loaded) =
                    checkpoint::load(&input.file, state_format, input.engine, "--state-format")?;
                let description = state::describe(&engine);
                output::print(format!(
                    "format:     {}\n{}\n",
                    loaded.format,
                    description.trim_end()
                ))
            }
            Self::Convert {
                input,
                output,
                from,
                to,
            } => {
                let (engine, loaded) = checkpoint::load(&input.file, from, input.engine, "--from")?;
                loaded.convert(&engine, to, &output)
            }
        }
    }
}
