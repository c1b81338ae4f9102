//! Finds the format and the engine of a saved state, and never guesses.
//!
//! A checkpoint, a CLHEP state and a GSL state say what they are. The other formats are bare lists
//! of integers: such a list is read in every way that its length allows, and exactly one of the
//! readings must be valid and wanted. Unless the engine is named, the list must not also be the
//! beginning of a longer state.

use std::fmt;

use super::error::{Error, Hint, one_of, refuse};
use super::{Format, cernlib, checkpoint, clhep, cxx, gsl, luscher, numbers, text};
use crate::EngineKind;
use crate::engines::position::Position;

/// What the caller says the state is.
#[derive(Clone, Copy)]
pub(super) struct Wanted {
    format: Option<Format>,
    kind: Option<EngineKind>,
}

/// One way to read a state.
#[derive(Clone, Copy)]
struct Reading {
    format: Format,
    kind: EngineKind,
}

impl Wanted {
    pub fn new(format: Option<Format>, kind: Option<EngineKind>) -> Result<Self, Error> {
        if let (Some(format), Some(kind)) = (format, kind) {
            format.require(kind)?;
        }
        Ok(Self { format, kind })
    }

    pub fn read_bytes(self, bytes: &[u8]) -> Result<(Position, Format), Error> {
        let (format, position) = match text::decode(bytes) {
            None if self.format.is_some_and(|format| format != Format::Gsl) => {
                refuse!(
                    "found binary data, but {self} is text in UTF-8, or in UTF-16 with a byte-order mark"
                )
            }
            None => (Format::Gsl, Position::Window(gsl::read(bytes)?)),
            Some(text) if text.trim().is_empty() => refuse!("it is empty"),
            Some(text) if checkpoint::recognizes(&text) => {
                (Format::Checkpoint, checkpoint::read(&text)?)
            }
            Some(text) if clhep::recognizes(&text) => {
                (Format::Clhep, Position::Window(clhep::read(&text)?.0))
            }
            Some(text) => return self.read_list(&text),
        };
        position.validate()?;
        let kind = position.kind();
        let found = Reading { format, kind };
        if !self.allows(found) {
            refuse!(Mismatch: "found {found}, not {self}");
        }
        Ok((position, format))
    }

    fn read_list(self, text: &str) -> Result<(Position, Format), Error> {
        let fits = |numbers: &Vec<i128>| Reading::fitting(numbers).next().is_some();
        let numbers = match numbers::parse(numbers::words(text)) {
            Ok(numbers) if fits(&numbers) => numbers,
            separated => match numbers::parse_columns(text).filter(fits) {
                Some(numbers) => numbers,
                None if separated.is_err() && checkpoint::has_checksum(text) => {
                    return Err(checkpoint::bad_header());
                }
                None => separated?,
            },
        };
        self.choose(&numbers, Reading::fitting(&numbers))
    }

    /// Reads an array that a program passes. Unlike a file, it is of the wanted kind or broken.
    pub fn read_array(self, numbers: &[i128]) -> Result<(Position, Format), Error> {
        let readings = Reading::fitting(numbers);
        self.choose(numbers, readings.filter(|&reading| self.allows(reading)))
    }

    /// The one valid reading that is wanted. Unwanted ones only serve the message.
    fn choose(
        self,
        numbers: &[i128],
        readings: impl Iterator<Item = Reading>,
    ) -> Result<(Position, Format), Error> {
        let (mut valid, mut invalid, mut unwanted) = (Vec::new(), Vec::new(), Vec::new());
        for reading in readings {
            match (self.allows(reading), reading.read(numbers)) {
                (true, Ok(position)) => valid.push((reading, position)),
                (true, Err(error)) => invalid.push((reading, error)),
                (false, Ok(_)) => unwanted.push(reading),
                (false, Err(_)) => {}
            }
        }
        let fitting: Vec<Reading> = valid.iter().map(|&(reading, _)| reading).collect();
        let cut = (fitting.iter()).find_map(|&reading| self.longer_state(reading, numbers));
        if fitting.len() > 1 || cut.is_some() {
            return Err(ambiguity(&fitting, cut));
        }
        if let Some((reading, position)) = valid.pop() {
            return Ok((position, reading.format));
        }
        let count = numbers.len();
        let cause = match (&invalid[..], &self.lengths()[..]) {
            ([], []) if unwanted.is_empty() => refuse!("found {count} bare numbers, not {self}"),
            ([], []) => refuse!(Mismatch: "found {}, not {self}", one_of(unwanted)),
            ([], lengths) => {
                let lengths = one_of(lengths);
                format!("wrong length: found {count} numbers, where {self} has {lengths}")
            }
            _ => causes(&invalid),
        };
        if !unwanted.is_empty() {
            refuse!(Mismatch: "{cause} (it would be {})", one_of(unwanted));
        }
        Err(match invalid.pop() {
            Some((_, error)) => error.saying(cause),
            None => Error::new(cause),
        })
    }

    /// A wanted state that could have been cut to `numbers`, which are valid as `reading`.
    fn longer_state(self, reading: Reading, numbers: &[i128]) -> Option<Reading> {
        if self.kind.is_some() {
            return None;
        }
        let begins_so = |other: &Reading| match other.format {
            Format::Libstdcxx | Format::Libcxx => {
                other.format.supports(reading.kind)
                    && other.kind.int_bits() == reading.kind.int_bits()
            }
            Format::Luscher33 | Format::Luscher34 => {
                numbers[0] == luscher::length(other.format) as i128
            }
            _ => false,
        };
        Reading::all()
            .filter(|&other| self.allows(other) && other.length() > Some(numbers.len()))
            .find(begins_so)
    }

    fn allows(self, reading: Reading) -> bool {
        self.format.is_none_or(|format| format == reading.format)
            && self.kind.is_none_or(|kind| kind == reading.kind)
    }

    /// The lengths of the wanted states that are bare lists.
    fn lengths(self) -> Vec<usize> {
        let wanted = Reading::all().filter(|&reading| self.allows(reading));
        let mut lengths: Vec<usize> = wanted.filter_map(Reading::length).collect();
        lengths.sort_unstable();
        lengths.dedup();
        lengths
    }
}

impl Reading {
    fn all() -> impl Iterator<Item = Self> {
        Format::ALL.iter().flat_map(|&format| {
            let kinds = format.engines().iter();
            kinds.map(move |&kind| Self { format, kind })
        })
    }

    /// The readings that take so many numbers.
    fn fitting(numbers: &[i128]) -> impl Iterator<Item = Self> {
        Self::all().filter(move |reading| {
            reading.length() == Some(numbers.len())
                || (reading.format == Format::Luscher34 && luscher::has_spare(numbers))
        })
    }

    /// The count of numbers, if the format is a bare list of them.
    fn length(self) -> Option<usize> {
        match self.format {
            Format::Cernlib => Some(cernlib::LENGTH),
            Format::Luscher33 | Format::Luscher34 => Some(luscher::length(self.format)),
            Format::Libstdcxx | Format::Libcxx => Some(cxx::length(self.format, self.kind)),
            Format::Checkpoint | Format::Clhep | Format::Gsl => None,
        }
    }

    /// Reads a list for which this reading is [`fitting`](Self::fitting).
    fn read(self, numbers: &[i128]) -> Result<Position, Error> {
        let Self { format, kind } = self;
        let position = match format {
            Format::Cernlib => cernlib::read(numbers),
            Format::Luscher33 | Format::Luscher34 => {
                luscher::read(&numbers[..luscher::length(format)], format, kind)
            }
            Format::Libstdcxx | Format::Libcxx => cxx::read(numbers, format, kind),
            Format::Checkpoint | Format::Clhep | Format::Gsl => {
                refuse!("a {format} state is not a bare list of numbers")
            }
        };
        let position = Position::Window(position?);
        position.validate()?;
        Ok(position)
    }
}

/// The numbers are valid as each of the `readings`, and may be the beginning of a `cut` state.
fn ambiguity(readings: &[Reading], cut: Option<Reading>) -> Error {
    // No engine has two formats of one length, so its name always settles the question.
    let format_open = readings.iter().any(|r| r.format != readings[0].format);
    let hint = if format_open {
        Hint::Both
    } else {
        Hint::Engine
    };
    let whole = readings.iter().map(Reading::to_string);
    let cut = cut.map(|reading| format!("{reading} that has lost its last numbers"));
    let message = format!("ambiguous: it is either {}", one_of(whole.chain(cut)));
    Error::ambiguous(message, hint)
}

/// Why each reading failed, said once if they agree.
fn causes(invalid: &[(Reading, Error)]) -> String {
    let agree = |one: &Error, other: &Error| one.to_string() == other.to_string();
    match invalid {
        [(_, cause), rest @ ..] if rest.iter().all(|(_, other)| agree(cause, other)) => {
            cause.to_string()
        }
        _ => {
            let each = (invalid.iter()).map(|(reading, cause)| format!("as {reading}, {cause}"));
            text::join(each, "; ")
        }
    }
}

impl fmt::Display for Wanted {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.format {
            None => f.write_str("a state")?,
            Some(Format::Checkpoint) => f.write_str("a ranluxpp checkpoint")?,
            Some(format) => write!(f, "a {format} state")?,
        }
        self.kind.map_or(Ok(()), |kind| write!(f, " of {kind}"))
    }
}

impl fmt::Display for Reading {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (format, kind) = (Some(self.format), Some(self.kind));
        Wanted { format, kind }.fmt(f)
    }
}
