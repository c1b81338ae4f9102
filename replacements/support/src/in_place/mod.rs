//! RANLUX in the very fields that GSL and CLHEP keep, for programs that can see those fields.
//!
//! An [`Engine`](ranluxpp::Engine) is faster in a long run. But these states equal the original's after
//! every draw, and they hold what no engine can, such as the negative digits of CLHEP's seeding.

pub mod clhep;
pub mod gsl;

use crate::memo;
use ranluxpp::internal::words::{self, Words};
use ranluxpp::{Luxury, Residue, internal};

/// Makes the steps that James's generator discards after each 24 numbers.
#[inline]
pub(crate) fn discard(window: &mut Words, carry: &mut bool, steps: u32) {
    match Luxury::from_p(steps.saturating_add(24)) {
        // So few steps are quicker than a product, which also finds no digits before all 24 are new.
        _ if steps < 96 => {
            (0..steps / 24).for_each(|_| words::step(window, carry));
            if !steps.is_multiple_of(24) {
                let mut digits = words::to_digits(window);
                words::step_digits(&mut digits, carry, steps as usize % 24);
                *window = words::from_digits(&digits);
            }
        }
        Err(_) => internal::advance_window(window, carry, &Residue::STEP.pow(steps)),
        // The memo leads from one block's end to the next one's.
        Ok(luxury) => {
            memo::advance(window, carry, luxury);
            if !words::is_fixed_point(window, *carry) {
                *window = words::before(window);
                *carry = words::carry_on_cycle(window);
            }
        }
    }
}

/// The index after `index` in James's ring, which is written downwards.
#[inline]
fn below(index: u32) -> u32 {
    if index == 0 { 23 } else { index - 1 }
}

/// The index in James's ring of the digit from which a step subtracts the `oldest`.
#[inline]
fn james_tap(oldest: u32) -> u32 {
    // The discards turn the ring, so a branch would be mispredicted. This compiles to none.
    (oldest + 10) % 24
}

/// Reads James's ring from its `oldest` entry on. That is its own inverse, so it also writes one.
#[inline(always)]
fn oldest_first<T: Copy, U: Copy + Default>(
    ring: &[T; 24],
    oldest: u32,
    convert: impl Fn(T) -> U,
) -> [U; 24] {
    let mut twice = [U::default(); 48];
    unroll!(index < 24 => {
        let entry = convert(ring[23 - index]);
        (twice[index], twice[24 + index]) = (entry, entry);
    });
    let mut digits = [U::default(); 24];
    digits.copy_from_slice(&twice[23 - oldest as usize..][..24]);
    digits
}
