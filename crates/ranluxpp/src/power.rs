//! Products and powers of residues, which is how every seed and skip is reached.

use core::{hint::black_box, ops::Mul};

use crate::arithmetic::{limbs, window_digits, words};
use crate::{Kernel, Residue, U576};

/// One place of an exponent: `powers[digit − 1]` is a^(digit·2^start).
struct Place {
    start: usize,
    bits: usize,
    powers: &'static [Residue],
}

// `PLACES`, which cover 576 bits, lowest first, `PLACE_OF_BIT`, and `USUAL_P` with its
// `USUAL_MULTIPLIERS`.
include!(concat!(env!("OUT_DIR"), "/powers.rs"));

pub(crate) const STEP_POWER_2048: Residue = USUAL_MULTIPLIERS[0];

/// a^`p`, if `p` is that of some engine's level.
#[inline]
pub(crate) fn usual_multiplier(p: u32) -> Option<&'static Residue> {
    let index = USUAL_P.iter().position(|&usual| usual == p)?;
    Some(&USUAL_MULTIPLIERS[index])
}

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

/// Makes the steps of `factor` by one product. The two windows that never change stay as they are.
#[inline(never)]
pub fn advance_window(window: &mut words::Words, carry: &mut bool, factor: &Residue) {
    if !words::is_fixed_point(window, *carry) {
        let mut state = words::to_state(window, *carry);
        Kernel::best().multiply_assign(&mut state, factor);
        *window = words::from_limbs(&window_digits(&state));
        *carry = words::carry_on_cycle(window);
    }
}

/// a^`exponent`, times `factor` if there is one. The table leaves no squarings, and one product
/// for each digit of the exponent that is not zero.
pub fn step_power(exponent: U576, factor: Option<Residue>) -> Residue {
    let digits = exponent.to_limbs();
    let Some(lowest_limb) = digits.iter().position(|&limb| limb != 0) else {
        return factor.unwrap_or(Residue::ONE);
    };
    let (lowest, end) = (
        64 * lowest_limb + digits[lowest_limb].trailing_zeros() as usize,
        exponent.bits() as usize,
    );
    let places = &PLACES[PLACE_OF_BIT[lowest].into()..=PLACE_OF_BIT[end - 1].into()];
    let mut factors = places.iter().filter_map(|place| {
        let digit = limbs::field(&digits, place.start, place.bits) as usize;
        place.powers.get(digit.wrapping_sub(1))
    });
    let mut power = factor
        .or_else(|| factors.next().copied())
        .unwrap_or(Residue::ONE);
    multiply_by_all(&mut power, factors);
    power
}

/// Multiplies `product` by a^(`exponent`·2^`shift`), where `exponent` is under 2^120 and the whole
/// under 2^576. Keys have such exponents, and finding their digits in a register saves the time of
/// two products.
pub(crate) fn multiply_by_step_power(product: &mut Residue, exponent: u128, shift: usize) {
    let zeros = exponent.trailing_zeros() % u128::BITS;
    let lowest = shift + zeros as usize;
    let places = &PLACES[PLACE_OF_BIT[lowest].into()..];
    let mut rest = exponent >> zeros << (lowest - places[0].start);
    let digits = places.iter().map_while(|place| {
        let digit = (rest != 0).then_some(rest as usize & place.powers.len())?;
        rest >>= place.bits % 64;
        Some(place.powers.get(digit.wrapping_sub(1)))
    });
    multiply_by_all(product, digits.flatten());
}

#[inline(always)]
fn multiply_by_all(product: &mut Residue, mut factors: impl Iterator<Item = &'static Residue>) {
    let (kernel, mut upcoming) = (Kernel::best(), factors.next());
    while let Some(factor) = upcoming {
        // Touching the next entry now brings it into the cache during this product.
        upcoming = factors.next();
        black_box(upcoming.map(|entry| entry.0[0] ^ entry.0[8]));
        kernel.multiply_assign(product, factor);
    }
}
