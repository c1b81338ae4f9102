//! Products and powers of residues, which is how every seed and skip is reached.

use core::ops::Mul;

use crate::arithmetic::limbs::{self, Limbs};
use crate::{Kernel, Residue, U576};

// `POWERS[row][digit − 1]` is a^(digit·2^(row·DIGIT_BITS)).
include!(concat!(env!("OUT_DIR"), "/powers.rs"));

impl Mul for Residue {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Kernel::best().multiply(&self, &other)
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
            power = kernel.multiply(&power, &power);
            if limbs::field(&exponent.to_limbs(), bit, 1) == 1 {
                power = kernel.multiply(&power, &self);
            }
        }
        power
    }
}

/// a^`exponent`, times `factor` if there is one. The table leaves no squarings, and one product
/// for each digit of the exponent that is not zero.
pub(crate) fn step_power(exponent: U576, factor: Option<Residue>) -> Residue {
    let (kernel, digits) = (Kernel::best(), exponent.to_limbs());
    let first_limb = digits.iter().position(|&limb| limb != 0).unwrap_or(0);
    let rows = 64 * first_limb / DIGIT_BITS..(exponent.bits() as usize).div_ceil(DIGIT_BITS);
    let mut factors = rows.filter_map(|row| {
        let digit = limbs::field(&digits, row * DIGIT_BITS, DIGIT_BITS) as usize;
        Some(Residue(POWERS[row][digit.checked_sub(1)?]))
    });
    let first = factor.or_else(|| factors.next()).unwrap_or(Residue::ONE);
    factors.fold(first, |power, factor| kernel.multiply(&power, &factor))
}
