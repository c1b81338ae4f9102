//! Integers in a range. A uniform number with at least 32 bits more than the range's length is multiplied
//! by that length, which bounds the bias without ever drawing again.

use core::ops::{Bound, RangeBounds};

use super::doubles::{Doubles, STACK_PIECE};
use super::variate::{Integer, Variate};
use crate::error::{Cause, Error};

/// A range that is not empty.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Interval {
    first: i128,
    /// From 1 to 2^64.
    length: u128,
}

impl Interval {
    /// Refuses an empty range.
    #[inline(always)]
    pub(super) fn new<T: Integer>(range: impl RangeBounds<T>) -> Result<Self, Error> {
        let (least, greatest) = T::LIMITS.unwrap_or_default();
        let first = match range.start_bound() {
            Bound::Included(first) => first.widen(),
            Bound::Excluded(before) => before.widen() + 1,
            Bound::Unbounded => least,
        };
        let last = match range.end_bound() {
            Bound::Included(last) => last.widen(),
            Bound::Excluded(after) => after.widen() - 1,
            Bound::Unbounded => greatest,
        };
        match u64::try_from(last - first) {
            Ok(span) => Ok(Self {
                first,
                ..Self::up_to(span)
            }),
            Err(_) => Err(Cause::EmptyRange { first, last }.into()),
        }
    }

    #[inline(always)]
    pub(super) fn up_to(last: u64) -> Self {
        Self {
            first: 0,
            length: u128::from(last) + 1,
        }
    }

    /// Its first and last integer.
    #[inline(always)]
    pub(super) fn limits(self) -> (i128, i128) {
        (self.first, self.first + self.length.cast_signed() - 1)
    }

    /// How many fractions of `fraction_bits` bits each integer takes: 1 or 2.
    #[inline(always)]
    pub(super) fn fractions(self, fraction_bits: u32) -> usize {
        1 + usize::from(self.length > 1 << (fraction_bits - 32))
    }

    /// The low 64 bits of the next integer.
    #[inline(always)]
    pub(super) fn next(self, generator: &mut impl Doubles) -> u64 {
        let (bits, high) = (generator.fraction_bits(), generator.next_fraction());
        match self.fractions(bits) {
            1 => self.at(high, 0.0, bits),
            _ => self.at(high, generator.next_fraction(), bits),
        }
    }

    /// The next integers.
    pub(super) fn fill<T: Variate>(self, generator: &mut impl Doubles, numbers: &mut [T]) {
        let (bits, mut fractions) = (generator.fraction_bits(), [0.0; STACK_PIECE]);
        let each = self.fractions(bits);
        for piece in numbers.chunks_mut(STACK_PIECE / each) {
            generator.fill_fractions(&mut fractions[..each * piece.len()]);
            if each == 1 {
                for (number, &fraction) in piece.iter_mut().zip(&fractions) {
                    *number = T::from_low_bits(self.at(fraction, 0.0, bits));
                }
            } else {
                for (number, &[high, low]) in piece.iter_mut().zip(fractions.as_chunks().0) {
                    *number = T::from_low_bits(self.at(high, low, bits));
                }
            }
        }
    }

    /// The integer at the part `high` + `low`/2^`fraction_bits` of the range.
    #[inline(always)]
    fn at(self, high: f64, low: f64, fraction_bits: u32) -> u64 {
        let times_length = |fraction: f64| {
            let units = (fraction + 1.0).to_bits() - 1_f64.to_bits();
            self.length * u128::from(units)
        };
        let offset = (times_length(high) + (times_length(low) >> fraction_bits)) >> 52;
        (self.first as u64).wrapping_add(offset as u64)
    }
}
