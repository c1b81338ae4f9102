//! A window engine's word as each type. The buffer holds it as a double, which loses nothing.

use core::iter::zip;

use crate::cut::{Layout, Number, Source};
use crate::slot::Slot;

/// What tells the engines' words apart, as operands and not as branches.
#[derive(Clone, Copy)]
pub(in crate::engines) struct WordWidths {
    /// The bits of 1 + x that the float of the word x keeps.
    pub(in crate::engines) float_mask: u64,
    pub(in crate::engines) int_bits: u32,
}

impl WordWidths {
    pub(super) fn of(layout: Layout) -> Self {
        Self {
            float_mask: match layout.source {
                // James's small numbers reach below 2^−24, and are floats already.
                Source::PaddedWindow => u64::MAX,
                // A wider word is truncated, since rounding could reach 1.0.
                Source::Window | Source::State => u64::MAX << (52 - 24),
            },
            int_bits: layout.int_bits as u32,
        }
    }
}

/// A type that a word can be drawn as.
pub(in crate::engines) trait FromWord: Number {
    fn from_double(word: f64, widths: WordWidths) -> Self;
}

impl FromWord for f64 {
    #[inline(always)]
    fn from_double(word: f64, _: WordWidths) -> Self {
        word
    }
}

impl FromWord for f32 {
    #[inline(always)]
    fn from_double(word: f64, widths: WordWidths) -> Self {
        (f64::from_bits((word + 1.0).to_bits() & widths.float_mask) - 1.0) as Self
    }
}

impl FromWord for u64 {
    #[inline(always)]
    fn from_double(word: f64, widths: WordWidths) -> Self {
        (word + 1.0).to_bits() << 12 >> (64 - widths.int_bits)
    }
}

/// A copy that converts each word.
#[inline(always)]
pub(super) fn converting<N: Copy>(
    convert: impl Fn(f64) -> N + Copy,
) -> impl Fn(&mut [Slot<N>], &[f64]) + Copy {
    move |numbers, words| zip(numbers, words).for_each(|(number, &word)| number.set(convert(word)))
}
