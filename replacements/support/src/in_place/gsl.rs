//! The three structs of GSL's seven RANLUX types.
//!
//! `gsl_rng_fread` fills them with whatever a file holds. So a draw calls `stop` where GSL would
//! read outside an array, or where it meets an index, a count or a number that no run leads to.

// `c_ulong` has 32 bits on some targets, where its conversions look needless.
#![allow(clippy::unnecessary_cast, clippy::useless_conversion)]

use core::ffi::c_ulong;

use super::{below, discard, james_tap, oldest_first};
use crate::memo;
use ranluxpp::internal::words::{self, DIGIT_MASK};
use ranluxpp::internal::{self, gsl_window};
use ranluxpp::{EngineKind, Luxury};

const DIGIT_UNIT: f64 = 1.0 / (1 << 24) as f64;

/// Ends the program, because a state is damaged. This and the draws' rare paths are `extern "C"`
/// because such functions cannot unwind, so that a draw needs no stack frame.
pub type Stop = extern "C" fn() -> !;

/// What each of the structs can do.
pub trait State {
    /// The width of the integers that `gsl_rng_get` returns.
    const INT_BITS: u32;

    /// As `gsl_rng_set`, for the type that `kind` reproduces.
    fn seed(&mut self, kind: EngineKind, seed: u64);

    /// As `gsl_rng_uniform`.
    fn next_f64(&mut self, stop: Stop) -> f64;

    /// As `gsl_rng_get`.
    #[inline]
    fn next_int(&mut self, stop: Stop) -> c_ulong {
        let range = (1_u64 << Self::INT_BITS) as f64;
        (self.next_f64(stop) * range) as u32 as c_ulong
    }
}

/// The digits for a seed. The few seeds that the engines refuse make GSL return zeros for ever.
fn seeded_digits(kind: EngineKind, seed: u64) -> [u32; 24] {
    gsl_window(kind, seed).map_or([0; 24], |window| window.digits())
}

fn steps_of_a_block(kind: EngineKind) -> u32 {
    internal::fixed_p(kind).unwrap_or(24)
}

/// `ranlux` and `ranlux389`, which make one step for each number.
#[repr(C)]
pub struct Ranlux {
    oldest: u32,
    /// The index of the digit from which the oldest is subtracted.
    tap: u32,
    used: u32,
    discards: u32,
    carry: u32,
    ring: [c_ulong; 24],
}

impl Ranlux {
    #[inline]
    fn next_digit(&mut self, stop: Stop) -> u32 {
        let oldest = self.oldest;
        if oldest >= 24 || self.tap != james_tap(oldest) {
            stop();
        }
        let (tap, subtracted) = (
            self.ring[james_tap(oldest) as usize],
            self.ring[oldest as usize],
        );
        if (tap | subtracted) > DIGIT_MASK.into() || self.carry > 1 {
            stop();
        }
        let (digit, carry) = words::subtract(tap as u64, subtracted as u64, self.carry == 1, 24);
        (self.ring[oldest as usize], self.carry) = (digit as c_ulong, carry.into());
        (self.oldest, self.tap) = (below(oldest), james_tap(below(oldest)));
        self.used = self.used.wrapping_add(1);
        if self.used >= 24 {
            self.finish_block(stop);
        }
        digit as u32
    }

    #[cold]
    #[inline(never)]
    extern "C" fn finish_block(&mut self, stop: Stop) {
        if self.used != 24 || self.ring.iter().fold(0, |all, digit| all | digit) > DIGIT_MASK.into()
        {
            stop();
        }
        let digits = oldest_first(&self.ring, self.oldest, |digit| digit as u32);
        let (mut window, mut carry) = (words::from_digits(&digits), self.carry != 0);
        discard(&mut window, &mut carry, self.discards);
        let oldest = (self.oldest + 24 - self.discards % 24) % 24;
        self.start_block(&words::to_digits(&window), carry, oldest);
    }

    #[inline(always)]
    fn start_block(&mut self, digits: &[u32; 24], carry: bool, oldest: u32) {
        for (entry, &digit) in
            (self.ring.iter_mut()).zip(&oldest_first(digits, oldest, |digit| digit))
        {
            *entry = digit.into();
        }
        (self.oldest, self.tap) = (oldest, james_tap(oldest));
        (self.used, self.carry) = (0, carry.into());
    }
}

impl State for Ranlux {
    const INT_BITS: u32 = 24;

    fn seed(&mut self, kind: EngineKind, seed: u64) {
        self.start_block(&seeded_digits(kind, seed), false, 23);
        self.discards = steps_of_a_block(kind) - 24;
    }

    #[inline]
    fn next_f64(&mut self, stop: Stop) -> f64 {
        f64::from(self.next_digit(stop)) * DIGIT_UNIT
    }

    #[inline]
    fn next_int(&mut self, stop: Stop) -> c_ulong {
        self.next_digit(stop).into()
    }
}

/// Adding this to a fraction of 48 bits moves those bits to the low end of the double.
const WORD_ALIGNER: f64 = 16.0;

#[inline]
fn to_word(fraction: f64) -> u64 {
    (fraction + WORD_ALIGNER).to_bits() & words::MASK
}

#[inline]
fn to_fraction(word: u64) -> f64 {
    f64::from_bits(word | WORD_ALIGNER.to_bits()) - WORD_ALIGNER
}

/// Whether each number is a multiple of 2^−48 from 0 to under 1.
#[inline]
fn are_fractions(ring: &[f64; 12]) -> bool {
    // The errors' bits are gathered in vectors, which comparisons would not be. Zero has either sign.
    let error = |&number: &f64| (to_fraction(to_word(number)) - number).to_bits();
    ring.iter().map(error).fold(0, |all, error| all | error) << 1 == 0
}

fn seeded_ring(kind: EngineKind, seed: u64) -> [f64; 12] {
    words::from_digits(&seeded_digits(kind, seed)).map(to_fraction)
}

/// The index of the word from which the `oldest` is subtracted.
#[inline]
fn tap_of(oldest: u32) -> u32 {
    (oldest + 7) % 12
}

/// A ring from its entry `first` on. Unlike `rotate_left`, this is a few vector moves.
#[inline(always)]
fn rotated<T: Copy>(ring: [T; 12], first: u32) -> [T; 12] {
    let mut rotated = ring;
    rotated.copy_from_slice(&[ring; 2].as_flattened()[first as usize..][..12]);
    rotated
}

/// Replaces a ring of 12 fractions by the next block, and returns the index of its oldest.
#[inline(always)]
fn next_block(
    ring: &mut [f64; 12],
    carry: &mut f64,
    oldest: u32,
    tap: u32,
    word_steps: u32,
) -> Option<u32> {
    let luxury = Luxury::from_p(word_steps.checked_mul(2)?).ok()?;
    // The carry is random, so a branch on it would be mispredicted.
    let mut borrowed = *carry != 0.0;
    let is_carry = *carry == to_fraction(borrowed.into());
    if oldest >= 12 || tap != tap_of(oldest) || !are_fractions(ring) || !is_carry {
        return None;
    }
    let mut words = rotated(ring.map(to_word), oldest);
    memo::advance(&mut words, &mut borrowed, luxury);

    let oldest = (oldest + word_steps) % 12;
    *ring = rotated(words.map(to_fraction), 12 - oldest);
    *carry = to_fraction(borrowed.into());
    Some(oldest)
}

/// `ranlxd1` and `ranlxd2`.
#[repr(C)]
pub struct Ranlxd {
    ring: [f64; 12],
    carry: f64,
    /// The index of the number that was returned last.
    last: u32,
    tap: u32,
    oldest: u32,
    word_steps: u32,
}

impl Ranlxd {
    #[cold]
    #[inline(never)]
    extern "C" fn first_of_next_block(&mut self, stop: Stop) -> f64 {
        let (ring, carry) = (&mut self.ring, &mut self.carry);
        let oldest = next_block(ring, carry, self.oldest, self.tap, self.word_steps);
        let oldest = oldest.filter(|_| self.last < 12).unwrap_or_else(|| stop());
        (self.last, self.tap, self.oldest) = (oldest, tap_of(oldest), oldest);
        self.ring[oldest as usize]
    }
}

impl State for Ranlxd {
    const INT_BITS: u32 = 32;

    fn seed(&mut self, kind: EngineKind, seed: u64) {
        *self = Self {
            ring: seeded_ring(kind, seed),
            carry: 0.0,
            last: 11,
            tap: tap_of(0),
            oldest: 0,
            word_steps: steps_of_a_block(kind) / 2,
        };
    }

    #[inline]
    fn next_f64(&mut self, stop: Stop) -> f64 {
        let index = following::<12>(self.last);
        match self.ring.get(index) {
            Some(&number) if index as u32 != self.oldest => {
                if number.to_bits() >= 1_f64.to_bits() {
                    stop();
                }
                self.last = index as u32;
                number
            }
            _ => self.first_of_next_block(stop),
        }
    }
}

/// The next index in a ring of `N`. One that is outside the ring stays outside.
#[inline]
fn following<const N: usize>(index: u32) -> usize {
    let next = (index as usize).saturating_add(1);
    if next == N { 0 } else { next }
}

/// `ranlxs0`, `ranlxs1` and `ranlxs2`, which cut each of `ranlxd`'s words into two floats.
#[repr(C)]
pub struct Ranlxs {
    ring: [f64; 12],
    /// GSL's workspace for the cut. It is never read, but it is in every saved state.
    rounded: [f64; 12],
    carry: f64,
    floats: [f32; 24],
    oldest: u32,
    tap: u32,
    /// The index of the float that was returned last.
    last: u32,
    first: u32,
    word_steps: u32,
}

impl Ranlxs {
    /// Adding this to a word rounds off its low digit.
    const DIGIT_ROUNDER: f64 = (1 << 28) as f64;

    #[cold]
    #[inline(never)]
    extern "C" fn first_of_next_block(&mut self, stop: Stop) -> f64 {
        let (ring, carry) = (&mut self.ring, &mut self.carry);
        let oldest = next_block(ring, carry, self.oldest, self.tap, self.word_steps);
        let oldest = oldest.filter(|_| self.last < 24).unwrap_or_else(|| stop());
        let to_float = |digit: u64| (digit as u32 & DIGIT_MASK) as f32 * DIGIT_UNIT as f32;
        for (index, &fraction) in self.ring.iter().enumerate() {
            self.rounded[index] = fraction + Self::DIGIT_ROUNDER;
            self.floats[2 * index] = to_float(to_word(fraction));
            self.floats[2 * index + 1] = to_float(to_word(fraction) >> 24);
        }
        (self.oldest, self.tap) = (oldest, tap_of(oldest));
        (self.last, self.first) = (2 * oldest, 2 * oldest);
        self.floats[self.first as usize].into()
    }
}

impl State for Ranlxs {
    const INT_BITS: u32 = 24;

    /// As in GSL, the workspace and the floats keep what they held.
    fn seed(&mut self, kind: EngineKind, seed: u64) {
        (self.ring, self.carry) = (seeded_ring(kind, seed), 0.0);
        (self.oldest, self.tap) = (0, tap_of(0));
        (self.last, self.first) = (23, 0);
        self.word_steps = steps_of_a_block(kind) / 2;
    }

    #[inline]
    fn next_f64(&mut self, stop: Stop) -> f64 {
        let index = following::<24>(self.last);
        match self.floats.get(index) {
            Some(&number) if index as u32 != self.first => {
                if number.to_bits() >= 1_f32.to_bits() {
                    stop();
                }
                self.last = index as u32;
                number.into()
            }
            _ => self.first_of_next_block(stop),
        }
    }
}
