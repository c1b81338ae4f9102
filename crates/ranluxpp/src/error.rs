//! The one error type, with every message. The layers above pass their names and ranges as text.

use core::fmt;

use crate::U576;

/// A refused argument. It prints as one line that names the value and what is allowed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Cause);

/// What an [`Error`] is about. Later releases may add kinds.
///
/// ```
/// use ranluxpp::{Engine, EngineKind, ErrorKind};
///
/// let error = Engine::new(EngineKind::Ranlxd, 0, None).unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::InvalidSeed);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text is not an integer from 0 to 2^576 − 1.
    InvalidInteger,
    /// No engine or kernel has this name.
    UnknownName,
    /// The engine does not take this seed, or this list of seeds.
    InvalidSeed,
    /// The engine does not take this luxury level or multiplier.
    InvalidLuxury,
    /// The stream has no room for the key, or takes no keys at all.
    InvalidKey,
    /// No run of the generator reaches this window, position or count.
    InvalidState,
    /// The engine or generator does not offer what was asked of it.
    Unsupported,
    /// This processor lacks the instructions of the kernel or method.
    UnsupportedCpu,
    /// The range holds no integer.
    EmptyRange,
    /// A distribution does not take this parameter, or its numbers do not fit the type.
    InvalidParameter,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Cause {
    NotAnInteger(Excerpt),
    IntegerTooLarge(Excerpt),
    /// The name, and those of all kernels.
    UnknownKernel(Excerpt, &'static [&'static str]),
    /// The same, and which of them run here.
    KernelCannotRun(&'static str, &'static [&'static str], [bool; 16]),
    Lanes(usize),
    MethodTooWide {
        method: &'static str,
        needed: usize,
        lanes: usize,
    },
    MethodCannotRun(&'static str),
    /// The name, and those of all engines.
    UnknownEngine(Excerpt, &'static [&'static str]),
    Digit(u32),
    FixedPoint,
    StepsPerBlock(u32),
    StepsOfEngine(&'static str, u32),
    Luxury {
        engine: &'static str,
        luxury: u32,
        /// `None` if the engine takes no level.
        allowed: Option<&'static str>,
    },
    Seed {
        engine: &'static str,
        negative: bool,
        magnitude: U576,
        allowed: &'static str,
    },
    SeedIsFixedPoint {
        engine: &'static str,
        seed: u64,
        allowed: &'static str,
    },
    SeedLeavesNegativeDigits(u64),
    WideSeedTakesNoKeys,
    NoLastKey,
    LastKeyIsLargest,
    PathTooLong {
        key: u64,
        needed: usize,
        left: usize,
        /// In a call for many children.
        row: Option<usize>,
    },
    /// The engine, and what it was asked for.
    NotOffered(&'static str, &'static str),
    UnnamedStream,
    StreamLuxury(&'static str),
    SeedList,
    CountInDiscards {
        steps: u64,
        p: u32,
    },
    /// Why no run reaches a saved position.
    Position(&'static str),
    EmptyRange {
        first: i128,
        last: i128,
    },
    /// The type, and the least and greatest number of a distribution that gives integers.
    VariateType(&'static str, Option<(i128, i128)>),
    Parameter {
        name: &'static str,
        /// Those of a double.
        bits: u64,
        index: Option<usize>,
        allowed: &'static str,
    },
    /// The values of a parameter, and the numbers to draw.
    ParameterCount(usize, usize),
    Choice(&'static str),
}

impl From<Cause> for Error {
    fn from(cause: Cause) -> Self {
        Self(cause)
    }
}

impl Error {
    pub(crate) fn in_row(mut self, index: usize) -> Self {
        if let Cause::PathTooLong { row, .. } = &mut self.0 {
            *row = Some(index);
        }
        self
    }

    /// What the error is about, for programs. The wording of its message may change.
    pub fn kind(&self) -> ErrorKind {
        use Cause::*;
        match self.0 {
            NotAnInteger(_) | IntegerTooLarge(_) => ErrorKind::InvalidInteger,
            UnknownKernel(..) | UnknownEngine(..) => ErrorKind::UnknownName,
            Seed { .. } | SeedIsFixedPoint { .. } | SeedLeavesNegativeDigits(_) | SeedList => {
                ErrorKind::InvalidSeed
            }
            StepsPerBlock(_) | StepsOfEngine(..) | Luxury { .. } | StreamLuxury(_) => {
                ErrorKind::InvalidLuxury
            }
            WideSeedTakesNoKeys
            | PathTooLong { .. }
            | UnnamedStream
            | NoLastKey
            | LastKeyIsLargest => ErrorKind::InvalidKey,
            Digit(_) | FixedPoint | CountInDiscards { .. } | Position(_) => ErrorKind::InvalidState,
            NotOffered(..) | Lanes(_) | MethodTooWide { .. } => ErrorKind::Unsupported,
            KernelCannotRun(..) | MethodCannotRun(_) => ErrorKind::UnsupportedCpu,
            EmptyRange { .. } => ErrorKind::EmptyRange,
            VariateType(..) | Parameter { .. } | ParameterCount(..) | Choice(_) => {
                ErrorKind::InvalidParameter
            }
        }
    }
}

impl core::error::Error for Error {}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Cause::NotAnInteger(text) => {
                write!(f, "{text} is not a decimal or 0x hexadecimal integer")
            }
            Cause::EmptyRange { first, last } => {
                write!(f, "the range from {first} to {last} inclusive is empty")
            }
            Cause::Parameter {
                name,
                bits,
                index,
                allowed,
            } => {
                write!(f, "the {name}")?;
                index
                    .iter()
                    .try_for_each(|index| write!(f, " at index {index}"))?;
                match f64::from_bits(*bits) {
                    plain if (1e-5..1e16).contains(&plain.abs()) => write!(f, " is {plain}"),
                    other => write!(f, " is {other:e}"),
                }?;
                write!(f, ", but must be {allowed}")
            }
            Cause::ParameterCount(values, numbers) => {
                write!(
                    f,
                    "a parameter has {values} values, but there are {numbers} numbers to draw"
                )
            }
            Cause::Choice(reason) => write!(f, "no choice can be made: {reason}"),
            Cause::VariateType(name, None) => {
                write!(f, "the distribution gives reals, which {name} cannot hold")
            }
            Cause::VariateType(name, Some((least, greatest))) => write!(
                f,
                "the distribution gives integers from {least} to {greatest}, which {name} cannot hold"
            ),
            Cause::IntegerTooLarge(text) => write!(f, "{text} is over 2^576 - 1"),
            Cause::UnknownKernel(name, kernels) => {
                write!(f, "there is no kernel {name}: the kernels are ")?;
                write_list(f, kernels.iter().copied())
            }
            Cause::KernelCannotRun(name, kernels, running) => {
                write!(f, "this CPU cannot run the kernel {name}: it runs ")?;
                let kernels = kernels.iter().zip(running);
                write_list(f, kernels.filter_map(|(&name, runs)| runs.then_some(name)))
            }
            Cause::Lanes(lanes) => write!(f, "{lanes} lanes are not offered: 1, 4, 8 or 16"),
            Cause::MethodTooWide {
                method,
                needed,
                lanes,
            } => write!(
                f,
                "the method {method} needs at least {needed} lanes, and the generator has {lanes}"
            ),
            Cause::MethodCannotRun(method) => {
                write!(
                    f,
                    "this CPU cannot run the method {method}: scalar runs everywhere"
                )
            }
            Cause::UnknownEngine(name, engines) => {
                write!(f, "there is no engine {name}: the engines are ")?;
                write_list(f, engines.iter().copied())
            }
            Cause::Digit(digit) => write!(f, "the digit {digit} is out of range: 0 to 2^24 - 1"),
            Cause::FixedPoint => f.write_str(
                "the state is a fixed point (all zeros without a carry, or all ones with it), \
                 which repeats one number for ever",
            ),
            Cause::StepsPerBlock(p) => write!(f, "p = {p} is out of range: 24 to 65536"),
            Cause::StepsOfEngine(engine, p) => {
                write!(f, "{engine} never makes p = {p} steps a block")
            }
            Cause::Luxury {
                engine,
                luxury,
                allowed,
            } => match allowed {
                Some(allowed) => {
                    write!(f, "luxury {luxury} is out of range for {engine}: {allowed}")
                }
                None => write!(f, "{engine} takes no luxury level, but got {luxury}"),
            },
            Cause::Seed {
                engine,
                negative,
                magnitude,
                allowed,
            } => {
                let sign = if *negative { "-" } else { "" };
                write!(
                    f,
                    "seed {sign}{magnitude} is out of range for {engine}: {allowed}"
                )
            }
            Cause::SeedIsFixedPoint {
                engine,
                seed,
                allowed,
            } => write!(
                f,
                "seed {seed} would make {engine} return zeros for ever: its seeds are {allowed}"
            ),
            Cause::SeedLeavesNegativeDigits(seed) => write!(
                f,
                "seed {seed} makes CLHEP's setSeed put negative numbers in its table: \
                 no seed from 0 to 9438322819 does"
            ),
            Cause::WideSeedTakesNoKeys => f.write_str(
                "a seed of 2^128 or more is a raw stream index and takes no keys: \
                 use a seed from 0 to 2^128 - 1",
            ),
            Cause::NoLastKey => f.write_str(
                "the stream has no key to increase: start from a child, such as that of key 0",
            ),
            Cause::LastKeyIsLargest => {
                f.write_str("the last key is 2^64 - 1, and there is no larger one")
            }
            Cause::PathTooLong {
                key,
                needed,
                left,
                row,
            } => {
                f.write_str("the path of keys")?;
                row.iter().try_for_each(|row| write!(f, " in row {row}"))?;
                write!(
                    f,
                    " does not fit: key {key} needs {needed} bits and {left} are left (there is \
                     room for four 64-bit keys, or 106 keys under 4)"
                )
            }
            Cause::NotOffered(engine, what) => write!(f, "{engine} has no {what}"),
            Cause::UnnamedStream => f.write_str(
                "a state from another program does not say which seed it came from, \
                 so it takes no keys",
            ),
            Cause::StreamLuxury(engine) => {
                write!(f, "the stream's multiplier is not one that {engine} uses")
            }
            Cause::SeedList => f.write_str("a list of seeds holds 1 to 24, and none of them is 0"),
            Cause::CountInDiscards { steps, p } => write!(
                f,
                "the count {steps} cannot occur at p = {p}: it must be under 24 modulo p"
            ),
            Cause::Position(reason) => write!(f, "impossible state: {reason}"),
        }
    }
}

fn write_list(
    formatter: &mut fmt::Formatter<'_>,
    names: impl Iterator<Item = &'static str>,
) -> fmt::Result {
    names.enumerate().try_for_each(|(index, name)| {
        write!(formatter, "{}{name}", if index == 0 { "" } else { ", " })
    })
}

/// The start of a refused text, kept without a heap.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Excerpt {
    bytes: [u8; Self::CAPACITY],
    length: u8,
    cut: bool,
}

impl Excerpt {
    const CAPACITY: usize = 40;
}

impl From<&str> for Excerpt {
    fn from(text: &str) -> Self {
        let length = (0..=Self::CAPACITY)
            .rfind(|&length| text.is_char_boundary(length))
            .unwrap_or(0);
        let mut bytes = [0; Self::CAPACITY];
        bytes[..length].copy_from_slice(&text.as_bytes()[..length]);
        Self {
            bytes,
            length: length as u8,
            cut: length < text.len(),
        }
    }
}

impl fmt::Display for Excerpt {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = core::str::from_utf8(&self.bytes[..self.length.into()]).unwrap_or_default();
        let ellipsis = if self.cut { "..." } else { "" };
        write!(formatter, "'{}{ellipsis}'", text.escape_debug())
    }
}
