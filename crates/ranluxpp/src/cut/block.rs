//! Cuts one block. This scalar form defines every cut, and the vector kernels fall back on it.

use super::{Cut, Number, PADDING_LIMIT, Source};
use crate::Residue;
use crate::arithmetic::words::{from_limbs, to_digits};
use crate::arithmetic::{limbs, window_digits};
use crate::slot::Slot;

/// How many steps back James finds the low bits for a small digit.
pub const PADDING_LAG: usize = 9;

/// Cuts the block of one of `G` generators into every `G`th place of `numbers`.
#[inline]
pub(crate) fn cut_in_turn<C: Cut, N: Number, const G: usize>(
    state: &Residue,
    numbers: &mut [Slot<N>],
) {
    if G == 1 {
        return cut_block::<C, N>(state, numbers);
    }
    let mut own = [N::default(); 24];
    cut_block::<C, N>(state, Slot::over(&mut own));
    for (turn, &number) in own[..C::LAYOUT.count].iter().enumerate() {
        numbers[G * turn].set(number);
    }
}

/// Cuts the block of `state` into `numbers`, which has the layout's length.
#[inline(always)]
fn cut_block<C: Cut, N: Number>(state: &Residue, numbers: &mut [Slot<N>]) {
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
        let both = [window_digits(&earlier), bits].map(|each| to_digits(&from_limbs(&each)));
        pad(&both.as_flattened()[24 - PADDING_LAG..], numbers);
    }
}

/// James's number for `digit`, before it is rounded to a float. A small digit gets its low bits
/// from `older`, the digit [`PADDING_LAG`] steps before it, and zero becomes 2^−48. Only CLHEP has
/// negative digits.
#[inline]
pub fn padded(digit: i32, older: i32) -> f64 {
    let low = older * i32::from(digit < PADDING_LIMIT as i32);
    let units = (i64::from(digit) << 24) + i64::from(low);
    (units + i64::from(units == 0)) as f64 / (1_u64 << 48) as f64
}

/// Replaces the numbers of small digits with James's. `digits` starts [`PADDING_LAG`] steps before them.
pub(crate) fn pad<N: Number>(digits: &[u32], numbers: &mut [Slot<N>]) {
    for (number, (&digit, &older)) in numbers
        .iter_mut()
        .zip(digits[PADDING_LAG..].iter().zip(digits))
    {
        if u64::from(digit) < PADDING_LIMIT {
            number.set(N::from_padded(padded(digit as i32, older as i32)));
        }
    }
}
