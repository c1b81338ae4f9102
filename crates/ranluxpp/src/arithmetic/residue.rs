use core::fmt;

use super::U576;
use super::limbs::{self, Limbs};

/// A number modulo m = 2^576 − 2^240 + 1, always below m: a state or a multiplier of the
/// linear congruential generator.
///
/// ```
/// use ranluxpp::{Luxury, Residue};
///
/// assert_eq!(Residue::STEP.pow(24_u32), Luxury::LEVEL_0.multiplier());
/// assert_eq!(Residue::STEP * Residue::ONE, Residue::STEP);
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Residue(pub(crate) Limbs);

impl Residue {
    /// The prime m.
    pub const MODULUS: U576 = U576::from_limbs(limbs::MODULUS);
    /// One.
    pub const ONE: Self = Self([1, 0, 0, 0, 0, 0, 0, 0, 0]);
    /// The multiplier a = 1/2^24, which makes one subtract-with-borrow step.
    pub const STEP: Self = Self(limbs::STEP);

    /// The residue `value`, or `None` unless it is below m.
    pub fn new(value: U576) -> Option<Self> {
        (value < Self::MODULUS).then_some(Self(value.to_limbs()))
    }

    /// The number itself.
    pub const fn value(&self) -> U576 {
        U576::from_limbs(self.0)
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0 == [0; 9]
    }
}

impl fmt::LowerHex for Residue {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::LowerHex::fmt(&self.value(), formatter)
    }
}

impl fmt::Debug for Residue {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Residue({self:#x})")
    }
}
