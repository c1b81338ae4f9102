//! The numbers that have parameters: Poisson, binomial, gamma and weighted choice.
//!
//! reference/distributions.py defines them down to each rounding. The shortcuts here are not a part
//! of that: each says when it is sure of the definition's result, and otherwise leaves the number
//! to it. Callers have checked the parameters, and v is always an open double.

pub(super) mod arrays;
mod choice;
mod coefficients;
mod count_shortcuts;
mod counts;
mod exp;
mod gamma;
#[cfg(test)]
mod tests;

pub(super) use arrays::Job;
pub use choice::{ChoiceRow, choice, prepare_choice};
pub use counts::{binomial, poisson};
pub use exp::exp;
pub use gamma::gamma;

/// Adding this rounds a number under 2^51 to an integer, which the sum's low bits then hold.
const ROUNDER: f64 = 1.5 * power_of_two(52);

const fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((1023 + exponent) as u64) << 52)
}

/// Both are correctly rounded, but the compiler vectorises only the first.
#[inline(always)]
fn sqrt(x: f64) -> f64 {
    #[cfg(feature = "std")]
    return x.sqrt();
    #[cfg(not(feature = "std"))]
    return libm::sqrt(x);
}
