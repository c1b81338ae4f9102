//! A window as 12 words of 48 bits, oldest first. Two steps of 24 bits are one step of 48, so
//! this form serves generators of both widths.

use core::array::from_fn;

use super::Residue;
use super::conversions::{window_digits, window_state};
use super::limbs::{self, Limbs};

pub type Words = [u64; 12];

pub const MASK: u64 = (1 << 48) - 1;
pub const DIGIT_MASK: u32 = (1 << 24) - 1;
/// A step subtracts the oldest word from the one at this index.
pub(super) const SHORT_TAP: usize = 7;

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
pub fn to_limbs(words: &Words) -> Limbs {
    let mut packed = [0; 9];
    unroll!(index < 12 => {
        limbs::set_field(&mut packed, 48 * index, words[index]);
    });
    packed
}

#[inline(always)]
pub fn from_limbs(packed: &Limbs) -> Words {
    let mut words = [0; 12];
    unroll!(index < 12 => {
        words[index] = limbs::field(packed, 48 * index, 48);
    });
    words
}

/// The state of a window that is not a fixed point.
#[inline(always)]
pub fn to_state(words: &Words, carry: bool) -> Residue {
    window_state(to_limbs(words), carry)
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
    from_limbs(&window_digits(&Residue(state)))
}

/// The subtract-with-borrow step, on words of `bits` bits: the new word, and the new carry.
#[inline(always)]
pub fn subtract(tap: u64, oldest: u64, carry: bool, bits: u32) -> (u64, bool) {
    let difference = tap.wrapping_sub(oldest).wrapping_sub(carry.into());
    (difference & ((1 << bits) - 1), difference >> 63 == 1)
}

/// Makes 24 steps.
#[inline]
pub fn step(words: &mut Words, carry: &mut bool) {
    unroll!(index < 12 => {
        (words[index], *carry) = subtract(words[(index + SHORT_TAP) % 12], words[index], *carry, 48);
    });
}

/// Makes up to 24 steps. Bit k of the result is the carry before step k.
#[inline(always)]
pub fn step_digits(window: &mut [u32; 24], carry: &mut bool, steps: usize) -> u32 {
    let (mut digits, mut carries) = ([0; 48], 0);
    digits[..24].copy_from_slice(window);
    unroll!(step < 24 => {
        if step < steps {
            carries |= u32::from(*carry) << step;
            let made = subtract(digits[step + 2 * SHORT_TAP].into(), digits[step].into(), *carry, 24);
            (digits[step + 24], *carry) = (made.0 as u32, made.1);
        }
    });
    window.copy_from_slice(&digits[steps..][..24]);
    carries
}
