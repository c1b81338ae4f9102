//! Products and powers of residues, which is how every seed and skip is reached.

use core::ops::Mul;

use crate::arithmetic::limbs;
use crate::{Kernel, Residue, U576};

/// One digit of an exponent: `powers[digit − 1]` is a^(digit·2^start).
struct Row {
    start: usize,
    bits: usize,
    powers: &'static [Residue],
}

// `ROWS`, which cover 576 bits, lowest first.
include!(concat!(env!("OUT_DIR"), "/powers.rs"));

impl Mul for Residue {
    type Output = Self;

    fn mul(mut self, other: Self) -> Self {
        Kernel::best().multiply_assign(&mut self, &other);
        self
    }
}

impl Residue {
    /// This residue to any power, in a time that grows with the exponent's length.
    #[must_use]
    pub fn pow(self, exponent: impl Into<U576>) -> Self {
        let exponent = exponent.into();
        if self == Self::STEP {
            return step_power(exponent, None);
        }
        let kernel = Kernel::best();
        let mut power = Self::ONE;
        for bit in (0..exponent.bits() as usize).rev() {
            let copy = power;
            kernel.multiply_assign(&mut power, &copy);
            if limbs::field(&exponent.to_limbs(), bit, 1) == 1 {
                kernel.multiply_assign(&mut power, &self);
            }
        }
        power
    }
}

/// a^`exponent`, times `factor` if there is one. The table leaves no squarings, and one product
/// for each digit of the exponent that is not zero.
pub(crate) fn step_power(exponent: U576, factor: Option<Residue>) -> Residue {
    let (kernel, digits) = (Kernel::best(), exponent.to_limbs());
    let Some(lowest_limb) = digits.iter().position(|&limb| limb != 0) else {
        return factor.unwrap_or(Residue::ONE);
    };
    let (lowest, end) = (
        64 * lowest_limb + digits[lowest_limb].trailing_zeros() as usize,
        exponent.bits() as usize,
    );
    // No row is wider than the last, so this passes over none that is needed.
    let rows = ROWS[lowest / ROWS[ROWS.len() - 1].bits..].iter();
    let rows = rows
        .skip_while(|row| row.start + row.bits <= lowest)
        .take_while(|row| row.start < end);
    let mut factors = rows.filter_map(|row| {
        let digit = limbs::field(&digits, row.start, row.bits) as usize;
        row.powers.get(digit.wrapping_sub(1))
    });
    let mut power = factor
        .or_else(|| factors.next().copied())
        .unwrap_or(Residue::ONE);
    factors.for_each(|factor| kernel.multiply_assign(&mut power, factor));
    power
}
