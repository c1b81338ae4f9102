//! The types that a word can become.

use super::{Encoding, Layout};

/// What a word becomes. The vector kernels write these as raw bytes, so only plain numbers of
/// their encoding's size implement it.
pub(crate) trait Number: Copy + Default {
    const ENCODING: Encoding;

    fn from_word(word: u64, layout: Layout) -> Self;

    /// One of James's padded numbers, which has bits below 2^−24. He rounds it to a float.
    fn from_padded(padded: f64) -> Self;
}

impl Number for f64 {
    const ENCODING: Encoding = Encoding::Double;

    #[inline(always)]
    fn from_word(word: u64, layout: Layout) -> Self {
        Self::from_bits(word << (52 - layout.width) | 1_f64.to_bits()) - 1.0
    }

    fn from_padded(padded: f64) -> Self {
        (padded as f32).into()
    }
}

/// A double that keeps all of James's padding, as his program does with reals of 8 bytes.
#[derive(Clone, Copy, Default, PartialEq)]
#[repr(transparent)]
pub struct Unrounded(pub f64);

impl Number for Unrounded {
    const ENCODING: Encoding = Encoding::Double;

    #[inline(always)]
    fn from_word(word: u64, layout: Layout) -> Self {
        Self(f64::from_word(word, layout))
    }

    fn from_padded(padded: f64) -> Self {
        Self(padded)
    }
}

impl Number for f32 {
    const ENCODING: Encoding = Encoding::Float;

    /// A wider word is truncated, since rounding could reach 1.0.
    #[inline(always)]
    fn from_word(word: u64, layout: Layout) -> Self {
        (word >> (layout.width - 24)) as i32 as Self / (1 << 24) as Self
    }

    fn from_padded(padded: f64) -> Self {
        padded as Self
    }
}

impl Number for u64 {
    const ENCODING: Encoding = Encoding::Integer;

    #[inline(always)]
    fn from_word(word: u64, layout: Layout) -> Self {
        word >> (layout.width - layout.int_bits)
    }

    fn from_padded(padded: f64) -> Self {
        (padded as f32 * (1 << 24) as f32) as Self
    }
}

impl Number for [u8; 8] {
    const ENCODING: Encoding = Encoding::Integer;

    #[inline(always)]
    fn from_word(word: u64, layout: Layout) -> Self {
        u64::from_word(word, layout).to_le_bytes()
    }

    fn from_padded(padded: f64) -> Self {
        u64::from_padded(padded).to_le_bytes()
    }
}
