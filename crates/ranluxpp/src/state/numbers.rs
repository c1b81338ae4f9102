//! Lists of integers, which is what other programs' text states are: finding and checking them.

use std::array::from_fn;
use std::ops::{BitOr, RangeInclusive};

use super::error::{Error, one_of, quoted, refuse};
use crate::arithmetic::words::to_digits;

/// A word, after the number of its line.
pub(super) type Word<'a> = (usize, &'a str);

/// The words of `text`. White space, and the punctuation that arrays are
/// printed with, separates them. `#` starts a comment. Parentheses do not separate, because a
/// spreadsheet may show a negative number in them.
pub(super) fn words(text: &str) -> impl Iterator<Item = Word<'_>> {
    let separates = |c: char| c.is_whitespace() || ",;\"[]{}".contains(c);
    (1..).zip(text.lines()).flat_map(move |(number, line)| {
        let content = line.split_once('#').map_or(line, |(content, _)| content);
        let words = content.split(separates).filter(|word| !word.is_empty());
        words.map(move |word| (number, word))
    })
}

/// Reads each word as a decimal integer.
pub(super) fn parse<'a>(words: impl Iterator<Item = Word<'a>>) -> Result<Vec<i128>, Error> {
    words.map(parse_word).collect()
}

pub(super) fn parse_word((line, word): Word) -> Result<i128, Error> {
    match integer(word) {
        Some(number) => Ok(number),
        None => refuse!(
            "line {line}: {} is not a decimal integer with all its digits",
            quoted(word)
        ),
    }
}

/// Also takes a whole number that was printed as a float, as NumPy's `savetxt` does, if every digit
/// is there. A form such as 1.52455E+14 has lost some.
fn integer(word: &str) -> Option<i128> {
    let (mantissa, exponent) = word.split_once(['e', 'E']).unwrap_or((word, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let (shifted, rest) = fraction.split_at_checked(exponent.parse().ok()?)?;
    let is_whole = rest.bytes().all(|digit| digit == b'0');
    [whole, shifted].concat().parse().ok().filter(|_| is_whole)
}

/// Reads Fortran's `I8` columns, in which an 8-digit number touches the one before it, or wider
/// ones that a last long number fills. `None` unless every line is made of whole columns.
pub(super) fn parse_columns(text: &str) -> Option<Vec<i128>> {
    (8..=11).find_map(|width| {
        let lines = text.lines().map(|line| line.trim_end().as_bytes());
        lines
            .flat_map(|line| line.chunks(width))
            .map(|column| {
                let column = str::from_utf8(column).ok().filter(|c| c.len() == width)?;
                column.trim_start_matches(' ').parse().ok()
            })
            .collect()
    })
}

/// `value`, if it lies in `range`.
#[inline]
pub(super) fn within<T>(name: &str, value: i128, range: RangeInclusive<T>) -> Result<T, Error>
where
    T: TryFrom<i128> + PartialOrd + std::fmt::Display,
{
    match T::try_from(value) {
        Ok(value) if range.contains(&value) => Ok(value),
        _ => refuse!(
            "{name} is {value}, outside the range {} to {}",
            range.start(),
            range.end()
        ),
    }
}

/// `value`, if it is one of `choices`.
#[inline]
pub(super) fn among(name: &str, value: i128, choices: &[u32]) -> Result<u32, Error> {
    match u32::try_from(value) {
        Ok(value) if choices.contains(&value) => Ok(value),
        _ => refuse!("{name} is {value}, but must be {}", one_of(choices)),
    }
}

/// A carry: 0 or 1.
#[inline]
pub(super) fn carry(value: i128) -> Result<bool, Error> {
    Ok(among("the carry", value, &[0, 1])? == 1)
}

/// An integer of a saved state, from a text or from the array that a program passes.
pub trait Saved: Copy + Default + Into<i128> + BitOr<Output = Self> {}

impl Saved for i32 {}
impl Saved for i128 {}

/// Refuses a word that has over `bits` bits.
#[inline]
pub(super) fn check_digits<T: Saved>(words: &[T], bits: u32) -> Result<(), Error> {
    // A fold, unlike `find`, is vectorised.
    let is_wide = |word: T| word.into() >> bits != 0;
    if is_wide(words.iter().fold(T::default(), |all, &word| all | word))
        && let Some((place, &word)) = (1..).zip(words).find(|&(_, &word)| is_wide(word))
    {
        let (count, word) = (words.len(), word.into());
        refuse!("digit {place} of {count} is {word}, outside the range 0 to 2^{bits} - 1");
    }
    Ok(())
}

/// Splits words of 24 or 48 bits into a window's 24 digits, the low half of a word first.
#[inline]
pub(super) fn digits(words: &[impl Saved], bits: u32) -> Result<[u32; 24], Error> {
    check_digits(words, bits)?;
    Ok(match bits {
        24 => from_fn(|index| words[index].into() as u32),
        _ => to_digits(&from_fn(|index| words[index].into() as u64)),
    })
}
