//! C++ `<random>`: what `operator<<` prints.
//!
//! The standard's form, which libc++ uses, is the words oldest first, the carry and, for an engine
//! that discards, the count of numbers used. libstdc++ prints its ring as it lies in memory, and
//! adds the ring's index after the carry.

use super::error::Error;
use super::numbers::{self, within};
use super::{Format, ring, text};
use crate::EngineKind;
use crate::arithmetic::words;
use crate::engines::position::WindowPosition;

/// The steps in a block and the numbers used of it, for an engine that discards the others.
fn discard_block(kind: EngineKind) -> Option<(u32, u32)> {
    let p = kind.fixed_p().filter(|&p| p > 24)?;
    Some((p, kind.block_length() as u32))
}

fn steps_per_word(kind: EngineKind) -> u32 {
    kind.int_bits() / 24
}

pub(super) fn length(format: Format, kind: EngineKind) -> usize {
    let words = 24 / steps_per_word(kind) as usize;
    words
        + 1
        + usize::from(format == Format::Libstdcxx)
        + usize::from(discard_block(kind).is_some())
}

pub(super) fn write(position: &WindowPosition, format: Format) -> String {
    let (kind, window) = (position.kind, &position.windows[0]);
    let start = (format == Format::Libstdcxx).then_some(position.ring);
    let digits = ring::from_window(window, start.unwrap_or(0));

    let mut fields = match kind.int_bits() {
        24 => digits.map(u64::from).to_vec(),
        _ => words::from_digits(&digits).to_vec(),
    };
    fields.push(window.carry().into());
    fields.extend(start.map(|start| u64::from(start / steps_per_word(kind))));
    fields.extend(discard_block(kind).map(|_| u64::from(position.used)));
    text::join(fields, " ") + "\n"
}

/// Reads [`length`] numbers.
pub(super) fn read(
    numbers: &[i128],
    format: Format,
    kind: EngineKind,
) -> Result<WindowPosition, Error> {
    let word_count = 24 / steps_per_word(kind);
    let (words, rest) = numbers.split_at(word_count as usize);
    let digits = numbers::digits(words, kind.int_bits())?;
    let carry = numbers::carry(rest[0])?;
    let index = match format {
        Format::Libstdcxx => within("the ring's index", rest[1], 0..=word_count - 1)?,
        _ => 0,
    };
    let (p, used) = match discard_block(kind) {
        Some((p, block)) => {
            let used = rest[rest.len() - 1];
            (p, within("the count of numbers used", used, 0..=block)?)
        }
        // With nothing discarded a block may start anywhere, so let it start with the ring.
        None => (24, index),
    };
    let start = index * steps_per_word(kind);
    let window = ring::to_window(digits, start, carry)?;
    Ok(WindowPosition::new(kind, p, &[window], used, start))
}
