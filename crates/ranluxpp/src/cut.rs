//! The ways to cut numbers from a block. This scalar form is their definition, and the vector
//! kernels fall back on it.

use crate::Residue;
use crate::arithmetic::limbs::{self, Limbs};
use crate::arithmetic::window_digits;

/// James pads a digit under this value with an older one.
pub(crate) const PADDING_LIMIT: u64 = 1 << 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Source {
    /// The bits of the state x, as in the paper.
    State,
    /// The digits Y, as in classic RANLUX.
    Window,
    /// The digits Y, as James's floats.
    PaddedWindow,
}

/// A block gives `count` words of `width` bits, lowest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Layout {
    pub(crate) source: Source,
    pub(crate) width: usize,
    pub(crate) count: usize,
    /// An integer is the top `int_bits` of a word.
    pub(crate) int_bits: usize,
}

impl Layout {
    const fn new(source: Source, width: usize, count: usize, int_bits: usize) -> Self {
        Self {
            source,
            width,
            count,
            int_bits,
        }
    }
}

/// A layout as a type, so that the kernels' shifts are constants.
pub(crate) trait Cut {
    const LAYOUT: Layout;
}

/// `COUNT` words of `WIDTH` bits from the state.
pub(crate) struct StateWords<const WIDTH: usize, const COUNT: usize>;
/// `COUNT` words of `WIDTH` bits from the window.
pub(crate) struct WindowWords<const WIDTH: usize, const COUNT: usize, const INT_BITS: usize = WIDTH>;
/// James's 24 floats.
pub(crate) struct PaddedDigits;

impl<const WIDTH: usize, const COUNT: usize> Cut for StateWords<WIDTH, COUNT> {
    const LAYOUT: Layout = Layout::new(Source::State, WIDTH, COUNT, WIDTH);
}

impl<const WIDTH: usize, const COUNT: usize, const INT_BITS: usize> Cut
    for WindowWords<WIDTH, COUNT, INT_BITS>
{
    const LAYOUT: Layout = Layout::new(Source::Window, WIDTH, COUNT, INT_BITS);
}

impl Cut for PaddedDigits {
    const LAYOUT: Layout = Layout::new(Source::PaddedWindow, 24, 24, 24);
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Encoding {
    Double,
    Float,
    /// Eight bytes, which the (little-endian) vector kernels store as they are.
    Integer,
    Fraction,
}

/// A word as a multiple of 2^−52. Buffers hold these, since every type is an instruction or two
/// away.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
#[repr(transparent)]
pub(crate) struct Fraction(u64);

impl Fraction {
    pub(crate) const ZERO: Self = Self(0);
}

/// What a word becomes. The vector kernels write these as raw bytes, so only plain numbers of
/// their encoding's size implement it.
pub(crate) trait Number: Copy + Default {
    #[cfg_attr(not(x86_kernels), allow(dead_code))]
    const ENCODING: Encoding;

    fn from_word(word: u64, layout: Layout) -> Self;

    /// The same from a classic word's fraction.
    fn from_fraction(fraction: Fraction, layout: Layout) -> Self;
}

impl Number for Fraction {
    const ENCODING: Encoding = Encoding::Fraction;

    #[inline(always)]
    fn from_word(word: u64, layout: Layout) -> Self {
        Self(word << (52 - layout.width))
    }

    #[inline(always)]
    fn from_fraction(fraction: Fraction, _: Layout) -> Self {
        fraction
    }
}

impl Number for f64 {
    const ENCODING: Encoding = Encoding::Double;

    #[inline(always)]
    fn from_word(word: u64, layout: Layout) -> Self {
        Self::from_fraction(Fraction::from_word(word, layout), layout)
    }

    #[inline(always)]
    fn from_fraction(fraction: Fraction, _: Layout) -> Self {
        Self::from_bits(fraction.0 | 1_f64.to_bits()) - 1.0
    }
}

impl Number for f32 {
    const ENCODING: Encoding = Encoding::Float;

    /// A wider word is truncated, since rounding could reach 1.0.
    #[inline(always)]
    fn from_word(word: u64, layout: Layout) -> Self {
        (word >> (layout.width - 24)) as i32 as Self / (1 << 24) as Self
    }

    #[inline(always)]
    fn from_fraction(fraction: Fraction, layout: Layout) -> Self {
        match layout.source {
            // James's small numbers reach below 2^−24, and are floats already.
            Source::PaddedWindow => f64::from_fraction(fraction, layout) as Self,
            _ => (fraction.0 >> 28) as i32 as Self / (1 << 24) as Self,
        }
    }
}

impl Number for u64 {
    const ENCODING: Encoding = Encoding::Integer;

    #[inline(always)]
    fn from_word(word: u64, layout: Layout) -> Self {
        word >> (layout.width - layout.int_bits)
    }

    #[inline(always)]
    fn from_fraction(fraction: Fraction, layout: Layout) -> Self {
        fraction.0 >> (52 - layout.int_bits)
    }
}

impl Number for [u8; 8] {
    const ENCODING: Encoding = Encoding::Integer;

    #[inline(always)]
    fn from_word(word: u64, layout: Layout) -> Self {
        u64::from_word(word, layout).to_le_bytes()
    }

    #[inline(always)]
    fn from_fraction(fraction: Fraction, layout: Layout) -> Self {
        u64::from_fraction(fraction, layout).to_le_bytes()
    }
}

/// Cuts the block of one of `G` generators into its `place` in each of the block's turns.
#[inline]
pub(crate) fn cut_into_turns<C: Cut, N: Number, const G: usize>(
    state: &Residue,
    turns: &mut [[N; G]],
    place: usize,
) {
    let mut own = [N::default(); 24];
    cut_block::<C, N>(state, &mut own);
    for (turn, number) in turns.iter_mut().zip(own) {
        turn[place] = number;
    }
}

/// Cuts the block of `state` into `numbers`, which has the layout's length.
#[inline]
pub(crate) fn cut_block<C: Cut, N: Number>(state: &Residue, numbers: &mut [N]) {
    let (layout, bits) = match C::LAYOUT.source {
        Source::State => (C::LAYOUT, state.0),
        _ => (C::LAYOUT, window_digits(state)),
    };
    let numbers = &mut numbers[..layout.count];
    let mut smallest = u64::MAX;
    unroll!(index < C::LAYOUT.count => {
        let word = limbs::field(&bits, index * layout.width, layout.width);
        smallest = smallest.min(word);
        numbers[index] = N::from_word(word, layout);
    });
    if layout.source == Source::PaddedWindow && smallest < PADDING_LIMIT {
        // Multiplying by 2^576 goes back 24 steps.
        let (mut shifted, mut earlier) = ([0; 18], *state);
        shifted[9..].copy_from_slice(&state.0);
        limbs::reduce(&shifted, &mut earlier.0);
        pad(&window_digits(&earlier), &bits, numbers);
    }
}

/// Replaces the numbers of the small digits among `digits` with James's: the digit nine steps
/// earlier adds low bits, the sum is rounded to a float, and zero becomes 2^−48.
pub(crate) fn pad<N: Number>(earlier: &Limbs, digits: &Limbs, numbers: &mut [N]) {
    for (index, number) in numbers.iter_mut().enumerate() {
        let digit = limbs::field(digits, 24 * index, 24);
        if digit < PADDING_LIMIT {
            let padding = match index.checked_sub(9) {
                Some(older) => limbs::field(digits, 24 * older, 24),
                None => limbs::field(earlier, 24 * (index + 15), 24),
            };
            let rounded = (digit << 24 | padding).max(1) as f32;
            *number = N::from_fraction(Fraction((rounded as u64) << 4), PaddedDigits::LAYOUT);
        }
    }
}
