//! A window as 12 words of 48 bits, oldest first. Two steps of 24 bits are one step of 48, so
//! this form serves generators of both widths.

use core::array::from_fn;

use super::limbs::{self, Limbs};
use super::{Residue, window_digits};

pub type Words = [u64; 12];

pub const MASK: u64 = (1 << 48) - 1;
pub const DIGIT_MASK: u32 = (1 << 24) - 1;
/// A step subtracts the oldest word from the one at this index.
const SHORT_TAP: usize = 7;

#[inline]
pub fn from_digits(digits: &[u32; 24]) -> Words {
    let digit = |index: usize| u64::from(digits[index] & DIGIT_MASK);
    from_fn(|index| digit(2 * index) | digit(2 * index + 1) << 24)
}

#[inline]
pub fn to_digits(words: &Words) -> [u32; 24] {
    let mut digits = [0; 24];
    for (pair, &word) in digits.as_chunks_mut().0.iter_mut().zip(words) {
        *pair = [word as u32 & DIGIT_MASK, (word >> 24) as u32 & DIGIT_MASK];
    }
    digits
}

#[inline(always)]
fn to_limbs(words: &Words) -> Limbs {
    let mut packed = [0; 9];
    unroll!(index < 12 => {
        limbs::set_field(&mut packed, 48 * index, words[index]);
    });
    packed
}

#[inline(always)]
pub(crate) fn set_to_state(words: &mut Words, state: &Residue) {
    let packed = window_digits(state);
    unroll!(index < 12 => {
        words[index] = limbs::field(&packed, 48 * index, 48);
    });
}

/// x = Y − (Y >> 336) + c, for a window that is not a fixed point.
#[inline(always)]
pub fn to_state(words: &Words, carry: bool) -> Residue {
    let mut state = to_limbs(words);
    let [t0, t1, t2, t3] = limbs::top_digits(&state);
    limbs::subtract(&mut state, &[t0, t1, t2, t3, 0, 0, 0, 0, 0]);
    limbs::add(&mut state, &[carry.into(), 0, 0, 0, 0, 0, 0, 0, 0]);
    Residue(state)
}

#[inline]
pub fn is_fixed_point(words: &Words, carry: bool) -> bool {
    let constant = MASK * u64::from(carry);
    words.iter().all(|&word| word == constant)
}

/// The carry that these words have on the generator's cycle, which every window reaches within 24
/// steps. The last step borrowed if the word that it made is above the one that it subtracted from.
#[inline]
pub fn carry_on_cycle(words: &Words) -> bool {
    if words[11] == words[SHORT_TAP - 1] {
        return carry_after_tie(words);
    }
    words[11] > words[SHORT_TAP - 1]
}

/// A tie passes the question to the step before: the carry is set if Y > (Y mod 2^336)·2^240.
#[cold]
fn carry_after_tie(words: &Words) -> bool {
    let shifted = words[..SHORT_TAP].iter().rev().chain(&[0; 12 - SHORT_TAP]);
    words.iter().rev().gt(shifted)
}

/// The words 24 steps before those of a window on the cycle.
#[inline]
pub fn before(words: &Words) -> Words {
    // x·2^576 = Y·m + (the earlier state), so modulo 2^576 the earlier state is Y·2^240 − Y.
    let mut state = to_limbs(&from_fn(|index| {
        index.checked_sub(12 - SHORT_TAP).map_or(0, |i| words[i])
    }));
    limbs::subtract(&mut state, &to_limbs(words));
    let mut earlier = [0; 12];
    set_to_state(&mut earlier, &Residue(state));
    earlier
}

/// Makes 24 steps by subtraction.
#[inline]
pub fn step(words: &mut Words, carry: &mut bool) {
    let mut borrow = -i64::from(*carry);
    unroll!(index < 12 => {
        let difference = words[(index + SHORT_TAP) % 12].wrapping_sub(words[index]);
        let difference = difference.wrapping_add_signed(borrow);
        borrow = difference.cast_signed() >> 63;
        words[index] = difference & MASK;
    });
    *carry = borrow != 0;
}
