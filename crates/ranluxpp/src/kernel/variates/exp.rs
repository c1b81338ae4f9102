//! The exponential function, with the same bits everywhere.

use core::f64::consts::LOG2_E;

use super::ROUNDER;
use super::coefficients::{EXP_SERIES, LN_2_HIGH, LN_2_LOW};

/// e^x, with an error under one unit in the last place. A result under 2^−1022 is 0.
#[inline]
pub fn exp(x: f64) -> f64 {
    if x.is_nan() { x } else { times_exp(1.0, x) }
}

/// `factor`·e^x, for a factor from 2^−200 to 2^100. The power of two is applied to the bits, so
/// that no subnormal number arises.
#[inline(always)]
pub(super) fn times_exp(factor: f64, x: f64) -> f64 {
    let x = x.clamp(-800.0, 800.0);
    let rounded = x * LOG2_E + ROUNDER;
    let doublings = rounded - ROUNDER;
    let (high, low) = (x - doublings * LN_2_HIGH, doublings * LN_2_LOW);
    let r = high - low;
    let r2 = r * r;
    let r4 = r2 * r2;
    let f = |k: usize| EXP_SERIES[2 * k] + EXP_SERIES[2 * k + 1] * r;
    let series = (f(0) + f(1) * r2) + ((f(2) + f(3) * r2) + f(4) * r4) * r4;
    let bits = (factor * (1.0 + (high + (series * r2 - low)))).to_bits();
    let doublings = rounded.to_bits().wrapping_sub(ROUNDER.to_bits());
    match (bits >> 52).wrapping_add(doublings) as i64 {
        ..=0 => 0.0,
        2047.. => f64::INFINITY,
        _ => f64::from_bits(bits.wrapping_add(doublings << 52)),
    }
}
