//! Integers in a range. A uniform number with at least 32 bits more than the range's length is multiplied
//! by that length, which bounds the bias without ever drawing again.

use core::ops::{Bound, RangeBounds};

use super::doubles::{Doubles, STACK_PIECE};
use crate::error::{Cause, Error};

mod sealed {
    pub trait Sealed: Copy + Send {
        const LEAST: i128;
        const GREATEST: i128;

        fn widen(self) -> i128;
        fn from_low_bits(bits: u64) -> Self;
    }
}

/// The integer types of up to 64 bits, in which a range can be drawn. The numbers depend on the
/// range alone, and not on its type.
pub trait Integer: sealed::Sealed {}

macro_rules! impl_integer {
    ($($type:ty)*) => {$(
        impl Integer for $type {}

        impl sealed::Sealed for $type {
            const LEAST: i128 = Self::MIN as i128;
            const GREATEST: i128 = Self::MAX as i128;

            #[inline(always)]
            fn widen(self) -> i128 {
                self as i128
            }

            #[inline(always)]
            fn from_low_bits(bits: u64) -> Self {
                bits as Self
            }
        }
    )*};
}

impl_integer!(u8 u16 u32 u64 usize i8 i16 i32 i64 isize);

/// A range that is not empty.
#[derive(Clone, Copy, Debug)]
pub struct Interval {
    /// The low 64 bits of its first integer.
    first: u64,
    /// From 1 to 2^64.
    length: u128,
}

impl Interval {
    /// Refuses an empty range.
    #[inline(always)]
    pub fn new<T: Integer>(range: impl RangeBounds<T>) -> Result<Self, Error> {
        let first = match range.start_bound() {
            Bound::Included(first) => first.widen(),
            Bound::Excluded(before) => before.widen() + 1,
            Bound::Unbounded => T::LEAST,
        };
        let last = match range.end_bound() {
            Bound::Included(last) => last.widen(),
            Bound::Excluded(after) => after.widen() - 1,
            Bound::Unbounded => T::GREATEST,
        };
        match u64::try_from(last - first) {
            Ok(span) => Ok(Self {
                first: first as u64,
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

    /// How many fractions of `fraction_bits` bits each integer takes: 1 or 2.
    #[inline(always)]
    pub fn fractions(self, fraction_bits: u32) -> usize {
        1 + usize::from(self.length > 1 << (fraction_bits - 32))
    }

    /// The next integer.
    #[inline(always)]
    pub fn next<T: Integer>(self, generator: &mut impl Doubles) -> T {
        let (bits, high) = (generator.fraction_bits(), generator.next_fraction());
        match self.fractions(bits) {
            1 => self.at(high, 0.0, bits),
            _ => self.at(high, generator.next_fraction(), bits),
        }
    }

    /// The next integers.
    pub fn fill<T: Integer>(self, generator: &mut impl Doubles, numbers: &mut [T]) {
        let (bits, mut fractions) = (generator.fraction_bits(), [0.0; STACK_PIECE]);
        let each = self.fractions(bits);
        for piece in numbers.chunks_mut(STACK_PIECE / each) {
            generator.fill_fractions(&mut fractions[..each * piece.len()]);
            if each == 1 {
                for (number, &fraction) in piece.iter_mut().zip(&fractions) {
                    *number = self.at(fraction, 0.0, bits);
                }
            } else {
                for (number, &[high, low]) in piece.iter_mut().zip(fractions.as_chunks().0) {
                    *number = self.at(high, low, bits);
                }
            }
        }
    }

    /// The integer at the part `high` + `low`/2^`fraction_bits` of the range.
    #[inline(always)]
    fn at<T: Integer>(self, high: f64, low: f64, fraction_bits: u32) -> T {
        let times_length = |fraction: f64| {
            let units = (fraction + 1.0).to_bits() - 1_f64.to_bits();
            self.length * u128::from(units)
        };
        let offset = (times_length(high) + (times_length(low) >> fraction_bits)) >> 52;
        T::from_low_bits(self.first.wrapping_add(offset as u64))
    }
}

/// Fisher and Yates's shuffle of `count` items, from the last down. `swap` exchanges two of them.
#[inline]
pub fn shuffle_with(
    generator: &mut impl Doubles,
    count: usize,
    mut swap: impl FnMut(usize, usize),
) {
    for last in (1..count).rev() {
        swap(last, Interval::up_to(last as u64).next(generator));
    }
}
