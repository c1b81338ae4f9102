//! The flags that name a stream, and the engines that they give.

use clap::Args;
use ranluxpp::{Engine, EngineKind, Kernel, Seed};

use crate::args;
use crate::failure::{Failure, Result, note};
use crate::integer::{self, Signed};

#[derive(Args)]
#[command(next_help_heading = "Stream")]
pub struct StreamFlags {
    /// The variant of RANLUX, by a name from `ranluxpp engines` or by the original's name, such as
    /// std::ranlux48 [default: ranluxpp]
    #[arg(long, value_name = "E", value_parser = args::engine(), hide_possible_values = true)]
    pub engine: Option<EngineKind>,

    /// The luxury level, or the number of steps p [default: see `ranluxpp engines`]
    #[arg(long, value_name = "L", allow_negative_numbers = true, value_parser = luxury)]
    luxury: Option<u32>,

    /// The seed [default: a random seed, which is printed on standard error]
    #[arg(short, long, value_name = "S", allow_negative_numbers = true, value_parser = Signed::parse)]
    pub seed: Option<Signed>,

    /// One or more integers, such as 3,17,4, that select a stream of this seed. The streams of
    /// different keys never overlap
    #[arg(long, value_name = "PATH", allow_negative_numbers = true, value_parser = integer::word,
          value_delimiter = ',', action = clap::ArgAction::Set)]
    key: Vec<u64>,

    /// The version of the arithmetic. All give the same numbers [default: the fastest for this CPU]
    #[arg(long, value_name = "K", value_parser = args::kernel())]
    kernel: Option<Kernel>,
}

fn luxury(text: &str) -> std::result::Result<u32, String> {
    integer::within(text, 0..=u32::MAX).map_err(|_| {
        "expected a level or a number of steps; `ranluxpp engines` shows each engine's range".into()
    })
}

impl StreamFlags {
    pub fn kind(&self) -> EngineKind {
        self.engine.unwrap_or(EngineKind::Ranluxpp)
    }

    /// The seed that was given, or a new one from the system.
    pub fn choose_seed(&self) -> Result<Seed> {
        if let Some(seed) = self.seed {
            return Ok(seed.into());
        }
        let mut entropy = [0; 16];
        getrandom::fill(&mut entropy).map_err(|error| {
            Failure::Failed(format!(
                "the system cannot supply a seed ({error}); give --seed"
            ))
        })?;
        Ok(self.kind().seed_from_entropy(u128::from_le_bytes(entropy)))
    }

    /// The engine at the start of the stream that `seed` and the keys name.
    pub fn start(&self, seed: Seed) -> Result<Engine> {
        let mut engine = Engine::new(self.kind(), seed, self.luxury)?;
        if !self.key.is_empty() {
            engine = engine.descendant(&self.key)?;
        }
        self.apply_kernel(&mut engine);
        Ok(engine)
    }

    pub fn apply_kernel(&self, engine: &mut Engine) {
        if let Some(kernel) = self.kernel {
            engine.set_kernel(kernel);
        }
    }

    /// Says what the user must know of the seed. It comes after every check, so that a refused call
    /// prints one line.
    pub fn announce(&self, seed: Seed) {
        let kind = self.kind();
        let Some(given) = self.seed else {
            return note(format_args!("using --seed {seed}"));
        };
        let starts_at_one = matches!(kind, EngineKind::RootRanluxpp | EngineKind::ClhepRanluxpp);
        if starts_at_one && self.key.is_empty() && given.non_negative() == Some(0u32.into()) {
            note(format_args!(
                "warning: as in the original, seed 0 of {kind} starts with the integer 1 and eleven zeros"
            ));
        }
    }
}
