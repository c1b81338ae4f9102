//! `ranluxpp interleave`: related streams woven into one, so that a battery that looks for patterns
//! within a stream finds correlations between them.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use ranluxpp::{Engine, U576};

use crate::failure::{Failure, Result};
use crate::output::sink::{Destination, Sink};
use crate::stream_flags::StreamFlags;
use crate::{args, integer};

const BLOCK_BYTES: usize = 72;
const DEFAULT_STREAMS: u32 = 1024;
const DEFAULT_WIDTH: usize = 8;
/// What a stream draws at a time: enough blocks for a vector kernel to run at full speed.
const BURST_BYTES: usize = 32 * BLOCK_BYTES;
/// The first blocks that are written at a time.
const SEEDS_A_WRITE: usize = 1024;

/// Three generations, each parent just before its first child.
const FAMILY: [&[u64]; 7] = [&[], &[0], &[0, 0], &[0, 1], &[1], &[1, 0], &[1, 1]];

#[derive(Args)]
#[command(mut_arg("seed", |seed| seed.default_value("1").help("The first seed")))]
pub struct Interleave {
    /// Which streams to mix
    #[arg(value_parser = args::choice::<Pattern>())]
    pattern: Pattern,

    #[command(flatten)]
    stream: StreamFlags,

    /// How many streams take turns, up to 65536, except in first-blocks. Each needs some kilobytes
    /// of memory [default: 1024]
    #[arg(long, value_name = "N", allow_negative_numbers = true, help_heading = "Output",
          value_parser = |text: &str| integer::within(text, 1..=65536))]
    streams: Option<u32>,

    /// How many bytes each stream gives in its turn, up to 2048 [default: 8; for first-blocks, 72,
    /// which is one block]
    #[arg(long, value_name = "BYTES", allow_negative_numbers = true, help_heading = "Output",
          value_parser = |text: &str| integer::within(text, 1..=2048))]
    width: Option<u32>,

    /// How many bytes to write in all [default: without end]
    #[arg(short = 'n', long, value_name = "N", allow_negative_numbers = true, value_parser = integer::word,
          help_heading = "Output")]
    count: Option<u64>,

    /// Write to this file instead of standard output
    #[arg(short, long, value_name = "FILE", help_heading = "Output")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Pattern {
    /// The streams of consecutive seeds
    Seeds,
    /// The streams of the keys 0, 1, 2, ... of one seed
    Siblings,
    /// Parents with their children: for each seed, the keys (), (0), (0,0), (0,1), (1), (1,0), (1,1)
    Families,
    /// Only the first bytes of each consecutive seed, until the engine runs out of seeds
    FirstBlocks,
}

impl Interleave {
    pub fn run(&self) -> Result {
        let width = self.width.map(|width| width as usize);
        if self.pattern == Pattern::FirstBlocks {
            return self.write_first_blocks(width.unwrap_or(BLOCK_BYTES));
        }
        let streams = self.streams.unwrap_or(DEFAULT_STREAMS);
        let mut engines = Vec::with_capacity(streams as usize);
        for index in 0..streams {
            engines.push(self.stream(index.into())?);
        }
        self.write_in_turns(&mut engines, width.unwrap_or(DEFAULT_WIDTH))
    }

    /// The pattern's stream number `index`.
    fn stream(&self, index: u64) -> Result<Engine> {
        let family_size = FAMILY.len() as u64;
        let (seed_offset, path) = match self.pattern {
            Pattern::Seeds | Pattern::FirstBlocks => return self.seeded(index),
            Pattern::Siblings => (0, &[index][..]),
            Pattern::Families => (index / family_size, FAMILY[(index % family_size) as usize]),
        };
        let mut engine = self.seeded(seed_offset)?.descendant(path)?;
        self.stream.apply_kernel(&mut engine);
        Ok(engine)
    }

    fn seeded(&self, offset: u64) -> Result<Engine> {
        let seed = self.stream.seed.and_then(|seed| seed.non_negative());
        let seed = seed.and_then(|first| first.checked_add(U576::from(offset)));
        let seed = seed.ok_or_else(|| {
            Failure::refused("--seed must be 0 or more, and within the engine's range")
        })?;
        self.stream.start(seed.into())
    }

    fn write_in_turns(&self, engines: &mut [Engine], width: usize) -> Result {
        let burst = BURST_BYTES / width * width;
        let mut drawn = vec![0; engines.len() * burst];
        let mut woven = drawn.clone();
        let mut output = self.open()?;
        while output.wanted(woven.len()) > 0 {
            for (engine, bytes) in engines.iter_mut().zip(drawn.chunks_exact_mut(burst)) {
                engine.fill_bytes(bytes);
            }
            // A constant width turns each copy into one move.
            match width {
                4 => weave(&drawn, &mut woven, burst, 4),
                8 => weave(&drawn, &mut woven, burst, 8),
                _ => weave(&drawn, &mut woven, burst, width),
            }
            output.write(&woven)?;
        }
        Ok(())
    }

    fn write_first_blocks(&self, width: usize) -> Result {
        if let Some(streams) = self.streams {
            return Err(Failure::Refused(format!(
                "first-blocks takes each seed once, so --streams {streams} has no meaning; \
                 --count sets the length"
            )));
        }
        // If the first seed and the last are in range, so are all between.
        self.stream(0)?;
        self.stream(self.count.unwrap_or(0).saturating_sub(1) / width as u64)?;
        let mut output = self.open()?;
        let mut buffer = vec![0; SEEDS_A_WRITE * width];
        let mut indices = 0..;
        while let wanted @ 1.. = output.wanted(buffer.len()) {
            for (bytes, index) in buffer[..wanted].chunks_mut(width).zip(&mut indices) {
                self.stream(index)?.fill_bytes(bytes);
            }
            output.write(&buffer)?;
        }
        Ok(())
    }

    fn open(&self) -> Result<Limited> {
        let destination = Destination::new(self.output.as_deref());
        destination.check_binary()?;
        if self.count.is_none() {
            destination.check_endless()?;
        }
        let sink = destination.open(self.count)?;
        destination.warn_if_named_npy("read its raw bytes with numpy.fromfile");
        Ok(Limited {
            sink,
            left: self.count,
        })
    }
}

/// Deals out `drawn`, which holds `burst` bytes of each stream, `width` bytes a turn.
#[inline(always)]
fn weave(drawn: &[u8], woven: &mut [u8], burst: usize, width: usize) {
    let streams = drawn.len() / burst;
    for (round, turns) in woven.chunks_exact_mut(streams * width).enumerate() {
        for (turn, bytes) in turns.chunks_exact_mut(width).zip(drawn.chunks_exact(burst)) {
            turn.copy_from_slice(&bytes[round * width..][..width]);
        }
    }
}

/// A sink that takes no more than `--count` bytes.
struct Limited {
    sink: Sink,
    left: Option<u64>,
}

impl Limited {
    fn wanted(&self, offered: usize) -> usize {
        self.left
            .map_or(offered, |left| left.min(offered as u64) as usize)
    }

    fn write(&mut self, bytes: &[u8]) -> Result {
        let length = self.wanted(bytes.len());
        self.left = self.left.map(|left| left - length as u64);
        self.sink.write(&bytes[..length], length)
    }
}
