//! RANLUX in the very fields that GSL and CLHEP keep, for programs that can see those fields.
//!
//! An [`Engine`](ranluxpp::Engine) is faster in a long run. But these states equal the original's after
//! every draw, and they hold what no engine can, such as the negative digits of CLHEP's seeding.

pub mod clhep;
pub mod gsl;

use crate::memo;
use ranluxpp::{Luxury, Residue, Window};

const DIGIT_MASK: u32 = (1 << 24) - 1;

/// Makes the steps that James's generator discards after each 24 numbers. The oldest digit is first.
#[inline]
fn discard(digits: &mut [u32; 24], carry: &mut bool, steps: u32) {
    match Luxury::from_p(steps.saturating_add(24)) {
        Ok(luxury) if steps >= 24 => memo::discard_digits(digits, carry, luxury),
        _ if steps == 0 => {}
        _ => discard_unusual(digits, carry, steps),
    }
}

/// A product finds the digits only once all 24 are new, and a `Luxury` has a largest p.
#[cold]
fn discard_unusual(digits: &mut [u32; 24], carry: &mut bool, steps: u32) {
    // The two windows that are refused never change.
    let Ok(mut window) = Window::new(digits.map(|digit| digit & DIGIT_MASK), *carry) else {
        return;
    };
    let window = match steps {
        0..24 => {
            (0..steps).for_each(|_| _ = window.step());
            window
        }
        _ => Window::from_state(window.to_state() * Residue::STEP.pow(steps)).unwrap_or(window),
    };
    (*digits, *carry) = (window.digits(), window.carry());
}

/// The index after `index` in James's ring, which is written downwards.
#[inline]
fn below(index: u32) -> u32 {
    if index == 0 { 23 } else { index - 1 }
}

/// The index in James's ring of the digit from which a step subtracts the `oldest`.
#[inline]
fn james_tap(oldest: u32) -> u32 {
    if oldest < 14 {
        oldest + 10
    } else {
        oldest - 14
    }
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
