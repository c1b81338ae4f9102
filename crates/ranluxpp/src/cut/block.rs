//! Cuts one block. This scalar form defines every cut, and the vector kernels fall back on it.

use super::{Cut, Number, PADDING_LIMIT, Source};
use crate::Residue;
use crate::arithmetic::limbs::{self, Limbs};
use crate::arithmetic::window_digits;
use crate::slot::Slot;

/// Cuts the block of one of `G` generators into its `place` in each of the block's turns.
#[inline]
pub(crate) fn cut_into_turns<C: Cut, N: Number, const G: usize>(
    state: &Residue,
    turns: &mut [[Slot<N>; G]],
    place: usize,
) {
    let mut own = [N::default(); 24];
    cut_block::<C, N>(state, Slot::over(&mut own));
    for (turn, number) in turns.iter_mut().zip(own) {
        turn[place].set(number);
    }
}

/// Cuts the block of `state` into `numbers`, which has the layout's length.
#[inline(always)]
pub(crate) fn cut_block<C: Cut, N: Number>(state: &Residue, numbers: &mut [Slot<N>]) {
    let (layout, bits) = match C::LAYOUT.source {
        Source::State => (C::LAYOUT, state.0),
        _ => (C::LAYOUT, window_digits(state)),
    };
    let numbers = &mut numbers[..layout.count];
    let mut smallest = u64::MAX;
    unroll!(index < C::LAYOUT.count => {
        let word = limbs::field(&bits, index * layout.width, layout.width);
        smallest = smallest.min(word);
        numbers[index].set(N::from_word(word, layout));
    });
    if layout.source == Source::PaddedWindow && smallest < PADDING_LIMIT {
        // Multiplying by 2^576 goes back 24 steps.
        let (mut shifted, mut earlier) = ([0; 18], *state);
        shifted[9..].copy_from_slice(&state.0);
        limbs::reduce(&shifted, &mut earlier.0);
        pad(&window_digits(&earlier), &bits, numbers);
    }
}

/// James's number for `digit`, in units of 2^−48 and before it is rounded. A small digit gets its
/// low bits from `older`, the digit nine steps before it, and zero becomes one unit. Only CLHEP
/// has negative digits.
#[inline]
pub fn padded_units(digit: i32, older: i32) -> i64 {
    let low = if digit < PADDING_LIMIT as i32 {
        older
    } else {
        0
    };
    match (i64::from(digit) << 24) + i64::from(low) {
        0 => 1,
        units => units,
    }
}

/// The same number as the float that James returns.
#[inline]
pub fn padded(digit: i32, older: i32) -> f32 {
    padded_units(digit, older) as f32 / (1_u64 << 48) as f32
}

/// Replaces the numbers of the small digits among `digits` with James's.
pub(crate) fn pad<N: Number>(earlier: &Limbs, digits: &Limbs, numbers: &mut [Slot<N>]) {
    for (index, number) in numbers.iter_mut().enumerate() {
        let digit = limbs::field(digits, 24 * index, 24);
        if digit < PADDING_LIMIT {
            let older = match index.checked_sub(9) {
                Some(older) => limbs::field(digits, 24 * older, 24),
                None => limbs::field(earlier, 24 * (index + 15), 24),
            };
            number.set(N::from_padded(padded(digit as i32, older as i32)));
        }
    }
}
