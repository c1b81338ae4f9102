//! The subcommands, one file each.

mod bench;
mod generate;
mod interleave;
mod listings;
mod state;

use clap::{CommandFactory, Parser, Subcommand};
use clap_complete::Shell;
use ranluxpp::U576;

use crate::failure::Result;
use crate::{integer, output};

/// RANLUX++ and every classic RANLUX, bit for bit. Not for cryptography.
#[derive(Parser)]
#[command(name = "ranluxpp", version, max_term_width = 100)]
pub struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Write random numbers as text, binary or a NumPy file
    #[command(after_help = generate::EXAMPLES)]
    Generate(generate::Generate),
    /// Write the bytes of many related streams in turn, for test batteries
    Interleave(interleave::Interleave),
    /// Describe or convert a saved state
    #[command(subcommand)]
    State(state::State),
    /// List the engines, with their seeds and luxury levels
    Engines,
    /// List the kernels that run on this CPU, slowest first
    Kernels,
    /// Print the multiplier a^P mod m in hexadecimal
    Multiplier {
        /// The steps of a block
        #[arg(allow_negative_numbers = true, value_parser = integer::wide)]
        p: U576,
    },
    /// Time each kernel and engine on this machine
    Bench(bench::Bench),
    /// Print a shell's completion script
    Completions {
        /// The shell
        shell: Shell,
    },
}

impl Cli {
    pub fn run(self) -> Result {
        match self.command {
            Command::Generate(command) => command.run(),
            Command::Interleave(command) => command.run(),
            Command::State(command) => command.run(),
            Command::Engines => output::print(listings::engines()),
            Command::Kernels => output::print(listings::kernels()),
            Command::Multiplier { p } => output::print(listings::multiplier(p)),
            Command::Bench(command) => command.run(),
            Command::Completions { shell } => {
                let mut script = Vec::new();
                clap_complete::generate(shell, &mut Self::command(), "ranluxpp", &mut script);
                output::print(script)
            }
        }
    }
}
