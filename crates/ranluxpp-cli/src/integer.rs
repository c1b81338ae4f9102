//! Integers as people type them: `1000000`, `1_000_000`, `1e9`, `2.5e6`, `0x2a`, `2^96`, `2^64-1`.

use std::ops::RangeInclusive;

use ranluxpp::{Seed, U576};

#[derive(Debug, PartialEq)]
enum Flaw {
    Malformed,
    /// Negative, or too wide for 576 bits.
    OutOfRange,
}

/// Any integer from 0 to 2^576 - 1.
pub fn wide(text: &str) -> Result<U576, String> {
    expression(text).map_err(|flaw| explain(&flaw, "0 to 2^576-1"))
}

/// Any integer from 0 to 2^64 - 1.
pub fn word(text: &str) -> Result<u64, String> {
    narrow(text).map_err(|flaw| explain(&flaw, "0 to 2^64-1"))
}

/// An integer in the given range.
pub fn within(text: &str, range: RangeInclusive<u32>) -> Result<u32, String> {
    narrow(text)
        .and_then(|value| {
            let value = u32::try_from(value).ok().filter(|v| range.contains(v));
            value.ok_or(Flaw::OutOfRange)
        })
        .map_err(|flaw| explain(&flaw, &format!("{} to {}", range.start(), range.end())))
}

/// A seed as it was typed. Only the engine knows which seeds it takes.
#[derive(Clone, Copy, Debug)]
pub struct Signed {
    negative: bool,
    magnitude: U576,
}

impl Signed {
    pub fn parse(text: &str) -> Result<Self, String> {
        let unsigned = text.trim().strip_prefix('-');
        let magnitude = expression(unsigned.unwrap_or(text)).map_err(|flaw| match flaw {
            Flaw::Malformed => EXPECTED.to_owned(),
            Flaw::OutOfRange => "out of range; `ranluxpp engines` shows each engine's seeds".into(),
        })?;
        let negative = unsigned.is_some() && magnitude != U576::ZERO;
        // "-2^63+1" would otherwise be read as -(2^63+1).
        let after_power = text.rsplit_once(['^', '*']).map_or("", |(_, rest)| rest);
        if unsigned.is_some() && after_power.contains(['+', '-']) {
            return Err("a negative seed takes no offset; write it in full".into());
        }
        Ok(Self {
            negative,
            magnitude,
        })
    }

    pub fn non_negative(self) -> Option<U576> {
        (!self.negative).then_some(self.magnitude)
    }
}

impl From<Signed> for Seed {
    fn from(seed: Signed) -> Self {
        if seed.negative {
            Self::negative(seed.magnitude)
        } else {
            seed.magnitude.into()
        }
    }
}

const EXPECTED: &str = "expected a whole number such as 1000000, 1_000_000, 1e9, 0x2a or 2^96";

fn explain(flaw: &Flaw, range: &str) -> String {
    match flaw {
        Flaw::Malformed => format!("{EXPECTED}, from {range}"),
        Flaw::OutOfRange => format!("must be from {range}"),
    }
}

fn narrow(text: &str) -> Result<u64, Flaw> {
    expression(text)?.to_u64().ok_or(Flaw::OutOfRange)
}

/// A literal, or `base^exponent` with an optional `+offset` or `-offset`.
fn expression(text: &str) -> Result<U576, Flaw> {
    let text = text.trim();
    if let Some(magnitude) = text.strip_prefix('-') {
        return literal(magnitude).and(Err(Flaw::OutOfRange));
    }
    let text = text.strip_prefix('+').unwrap_or(text);
    let Some((base, rest)) = text.split_once('^').or_else(|| text.split_once("**")) else {
        return literal(text);
    };
    let (exponent, offset) = rest.split_at(rest.find(['+', '-']).unwrap_or(rest.len()));
    let (base, exponent) = (literal(base)?, small(literal(exponent)?)?);
    let power = base.checked_pow(exponent);
    match offset.split_at_checked(1) {
        None => power,
        Some(("+", offset)) => literal(offset)?.checked_add(power.ok_or(Flaw::OutOfRange)?),
        Some((_, offset)) => match power {
            Some(power) => power.checked_sub(literal(offset)?),
            // The top of the range is spelled with a power that is just outside it.
            None if (base, exponent) == (2u32.into(), 576) => {
                let below_top = literal(offset)?.checked_sub(1u32.into());
                below_top.and_then(|below| U576::MAX.checked_sub(below))
            }
            None => None,
        },
    }
    .ok_or(Flaw::OutOfRange)
}

/// Hexadecimal, decimal, or decimal with a power of ten.
fn literal(text: &str) -> Result<U576, Flaw> {
    let text = text.trim().to_ascii_lowercase();
    if let Some(hex) = text.strip_prefix("0x") {
        return value(&format!("0x{}", digits(hex, 16)?));
    }
    // A point needs an exponent, since "1.000" is a thousand in much of the world.
    let Some((mantissa, exponent)) = text.split_once('e') else {
        return value(&digits(&text, 10)?);
    };
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, "0"));
    let (whole, fraction) = (digits(whole, 10)?, digits(fraction, 10)?);
    let fraction = fraction.trim_end_matches('0');
    let exponent = digits(exponent.strip_prefix('+').unwrap_or(exponent), 10)?;
    let places = u32::try_from(fraction.len()).unwrap_or(u32::MAX);
    let zeros = small(value(&exponent)?)?.checked_sub(places);
    let zeros = zeros.ok_or(Flaw::Malformed)?;
    let scale = U576::from(10u32).checked_pow(zeros);
    value(&(whole + fraction))?
        .checked_mul(scale.ok_or(Flaw::OutOfRange)?)
        .ok_or(Flaw::OutOfRange)
}

/// The digits of `text` without the underscores between them.
fn digits(text: &str, radix: u32) -> Result<String, Flaw> {
    let is_group = |group: &str| !group.is_empty() && group.chars().all(|c| c.is_digit(radix));
    if text.split('_').all(is_group) {
        Ok(text.replace('_', ""))
    } else {
        Err(Flaw::Malformed)
    }
}

fn value(digits: &str) -> Result<U576, Flaw> {
    digits.parse().map_err(|_| Flaw::OutOfRange)
}

fn small(value: U576) -> Result<u32, Flaw> {
    let value = value.to_u64().and_then(|value| value.try_into().ok());
    value.ok_or(Flaw::OutOfRange)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_spelling_has_its_value() {
        for (text, expected) in [
            ("0", 0u128),
            ("010", 10),
            (" +1_000_000\r", 1_000_000),
            ("1e9", 1_000_000_000),
            ("1E+09", 1_000_000_000),
            ("2.50e6", 2_500_000),
            ("1.000000000000000001e18", 1_000_000_000_000_000_001),
            ("0x2a", 42),
            ("0X1E5", 0x1e5),
            ("0xdead_beef", 0xdead_beef),
            ("2^96", 1 << 96),
            ("10**3", 1000),
            ("2^128-1", u128::MAX),
            ("2^64 + 0x10", (1 << 64) + 16),
            ("2^3-8", 0),
        ] {
            assert_eq!(expression(text), Ok(expected.into()), "{text}");
        }
        assert_eq!(expression("2^576-1"), Ok(U576::MAX));
    }

    #[test]
    fn nothing_is_rounded_or_guessed() {
        for text in [
            "", "-", "ten", "1.5", "1.000", "1,000", "1 000", "1e-3", "1.25e1", "e5", "1e", "_1",
            "1__0", "0x", "0xg", "2^", "^2", "2^-1", "2^3^4", "2^3+", "++1", "1+1", "٣", "inf",
        ] {
            assert_eq!(expression(text), Err(Flaw::Malformed), "{text}");
        }
    }

    #[test]
    fn nothing_wraps_around() {
        let long = "9".repeat(174);
        for text in [
            "-1",
            "2^576",
            "2^576-0",
            "2^577-1",
            "2^3-9",
            "1e174",
            "2^2e10",
            "1e99999999999",
            &long,
        ] {
            assert_eq!(expression(text), Err(Flaw::OutOfRange), "{text}");
        }
        assert_eq!(word("2^64-1"), Ok(u64::MAX));
        assert!(word("2^64").is_err());
        assert!(within("2^32+5", 1..=9).is_err());
    }

    #[test]
    fn seeds_may_be_negative() {
        let shown = |text| Signed::parse(text).map(|seed| Seed::from(seed).to_string());
        assert_eq!(shown("-2^63"), Ok(i64::MIN.to_string()));
        assert_eq!(shown("-0"), Ok("0".to_owned()));
        assert!(shown("-2^63+1").is_err());
        assert!(shown("--1").is_err());
    }
}
