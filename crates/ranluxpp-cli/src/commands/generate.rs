//! `ranluxpp generate`. Every check comes before the first write, so a refused call changes nothing.

use std::num::NonZero;
use std::path::PathBuf;
use std::thread;

use clap::{Args, ValueEnum};
use ranluxpp::{Distribution, Engine, U576};

use crate::checkpoint::Checkpoints;
use crate::failure::{Failure, Result};
use crate::output::draw::Draw;
use crate::output::encoding::Encoding;
use crate::output::number::Number;
use crate::output::sink::{Destination, Sink};
use crate::output::{npy, pipeline};
use crate::stream_flags::StreamFlags;
use crate::{args, distribution, integer};

pub const EXAMPLES: &str = "\
Integers may be written as 1000000, 1_000_000, 1e9, 0x2a, 2^96 or 2^64-1.

Examples:
  ranluxpp generate --seed 1 --count 5
  ranluxpp generate --seed 1 --key 3,17 --count 1e8 --format npy --output u.npy
  ranluxpp generate --seed 1 --distribution normal --count 5
  ranluxpp generate --seed 1 --distribution binomial:100,0.3 --count 5
  ranluxpp generate --engine james --luxury 4 --seed 12345 --type f32 --skip 1e12 --count 5
  ranluxpp generate --load-state run.state --save-state run.state --count 1e6 --output next.txt
  ranluxpp generate --seed 1 --type bytes | RNG_test stdin16";

const COUNT_ON_A_TERMINAL: u64 = 10;

#[derive(Args)]
pub struct Generate {
    #[command(flatten)]
    stream: StreamFlags,

    /// Skip this many numbers first. Any distance takes microseconds
    #[arg(long, value_name = "N", allow_negative_numbers = true, value_parser = integer::wide)]
    skip: Option<U576>,

    /// How many numbers to write [default: ten on a terminal, and otherwise without end]
    #[arg(short = 'n', long, value_name = "N", allow_negative_numbers = true, value_parser = integer::word,
          help_heading = "Output")]
    count: Option<u64>,

    /// The type of number. The names of C, Fortran and NumPy, such as double, work too
    /// [default: f64]
    #[arg(
        long = "type",
        value_name = "TYPE",
        value_parser = args::choice::<Type>(),
        help_heading = "Output"
    )]
    number: Option<Type>,

    /// The distribution. Its parameters follow a colon, as in poisson:4.5
    #[arg(long, value_name = "D", default_value = "uniform", value_parser = distribution::Parser,
          help_heading = "Output")]
    distribution: Distribution<'static>,

    /// Write integers from 0 to N - 1, where N is at most 2^64
    #[arg(long = "below", value_name = "N", allow_negative_numbers = true, value_parser = greatest_below,
          conflicts_with = "distribution", help_heading = "Output")]
    most: Option<u64>,

    /// How to write the numbers [default: text, but binary for bytes that go to a file or a pipe]
    #[arg(long, value_parser = args::choice::<Format>(), help_heading = "Output")]
    format: Option<Format>,

    /// Write to this file instead of standard output
    #[arg(short, long, value_name = "FILE", help_heading = "Output")]
    output: Option<PathBuf>,

    /// The number of threads, or 0 for one on each core. The output is the same for every N
    #[arg(long, value_name = "N", default_value = "1", allow_negative_numbers = true,
          value_parser = |text: &str| integer::within(text, 0..=65536), help_heading = "Output")]
    threads: u32,

    #[command(flatten)]
    checkpoints: Checkpoints,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Type {
    /// Doubles in [0, 1)
    #[value(aliases = ["double", "double precision", "float64", "real*8"])]
    F64,
    /// Floats in [0, 1)
    #[value(aliases = ["float", "float32", "real", "real*4", "single"])]
    F32,
    /// The engine's own integers, of 24 to 64 bits. Each takes 8 bytes in binary
    #[value(aliases = ["integer", "u64", "uint64"])]
    Int,
    /// The bits of those integers, packed into bytes without gaps
    #[value(aliases = ["byte", "u8", "uint8"])]
    Bytes,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    /// One number on each line, with enough digits to read it back exactly
    Text,
    /// Raw little-endian numbers, with no header
    Binary,
    /// A file for numpy.load
    Npy,
}

fn greatest_below(text: &str) -> std::result::Result<u64, String> {
    let limit = integer::wide(text).ok();
    let most = limit.and_then(|limit| limit.checked_sub(1_u32.into())?.to_u64());
    most.ok_or_else(|| "expected an integer from 1 to 2^64".into())
}

impl Generate {
    pub fn run(&self) -> Result {
        let distribution = match self.most {
            Some(most) => Distribution::integers(0..=most)?,
            None => self.distribution,
        };
        let (own, integers) = (
            distribution == Distribution::UNIFORM,
            distribution.gives_integers(),
        );
        let chosen = (!own).then_some(distribution);
        match (self.number, integers) {
            (None | Some(Type::F64), false) => self.write(&Draw::<f64>::new(chosen)?),
            (Some(Type::F32), false) => self.write(&Draw::<f32>::new(chosen)?),
            (None | Some(Type::Int), _) if integers || own => {
                self.write(&Draw::<u64>::new(chosen)?)
            }
            (Some(Type::Bytes), _) if own => self.write(&Draw::<u8>::new(None)?),
            (_, true) => Err(Failure::refused(
                "--below, poisson, binomial and choice write integers, so leave --type out",
            )),
            _ => Err(Failure::refused(
                "this --distribution needs --type f64 or f32",
            )),
        }
    }

    fn write<N: Number>(&self, draw: &Draw<N>) -> Result {
        let (mut engine, seed, loaded) = match self.checkpoints.load(self.stream.engine)? {
            Some((mut engine, loaded)) => {
                self.stream.apply_kernel(&mut engine);
                (engine, None, Some(loaded))
            }
            None => {
                let seed = self.stream.choose_seed()?;
                (self.stream.start(seed)?, Some(seed), None)
            }
        };
        if let Some(distance) = self.skip {
            draw.skip(&mut engine, distance);
        }
        let destination = Destination::new(self.output.as_deref());
        let (format, count) = self.settle_output(&destination)?;
        // With no numbers to write, standard output is free to take the state.
        if count != Some(0) || self.output.is_some() {
            self.checkpoints.check_apart_from(&destination)?;
        }
        let save = self.checkpoints.plan_save(&engine, loaded, draw, count)?;

        let mut sink = destination.open(count)?;
        if let Some(seed) = seed {
            self.stream.announce(seed);
        }
        if format != Format::Npy {
            destination.warn_if_named_npy("give --format npy");
        }
        let written = self.write_numbers(draw, &mut engine, &mut sink, format, count);
        match save {
            Some(save) => save.finish(written, &sink, &engine),
            None => written,
        }
    }

    fn write_numbers<N: Number>(
        &self,
        draw: &Draw<N>,
        engine: &mut Engine,
        sink: &mut Sink,
        format: Format,
        count: Option<u64>,
    ) -> Result {
        if let (Format::Npy, Some(count)) = (format, count) {
            sink.write(&npy::header(N::DTYPE, count), 0)?;
        }
        let encoding = match format {
            Format::Text => Encoding::Text,
            Format::Binary | Format::Npy => Encoding::Binary,
        };
        pipeline::write(draw, engine, sink, encoding, count, self.threads())
    }

    /// The format and the count, whose defaults depend on where the numbers go.
    fn settle_output(&self, destination: &Destination) -> Result<(Format, Option<u64>)> {
        let on_terminal = destination.is_terminal();
        let count = self.count.or(on_terminal.then_some(COUNT_ON_A_TERMINAL));
        let format = self.format.unwrap_or(match self.number {
            // A battery would take decimal text for a very bad generator.
            Some(Type::Bytes) if !on_terminal => Format::Binary,
            _ => Format::Text,
        });
        if format != Format::Text && count != Some(0) {
            destination.check_binary()?;
        }
        if count.is_none() {
            if format == Format::Npy {
                return Err(Failure::refused(
                    "--format npy needs --count, since the file begins with its length",
                ));
            }
            destination.check_endless()?;
        }
        Ok((format, count))
    }

    fn threads(&self) -> usize {
        match self.threads {
            0 => thread::available_parallelism().map_or(1, NonZero::get),
            threads => threads as usize,
        }
    }
}
