use core::fmt;

use crate::arithmetic::limbs;
use crate::error::{Cause, Error};
use crate::power::{STEP_POWER_2048, step_power, usual_multiplier};
use crate::{Residue, U576};

/// The multiplier A that leads from one block to the next: a^p, which makes p
/// subtract-with-borrow steps, or the primitive one. All of them cost the same time.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Luxury {
    /// Zero stands for the primitive multiplier.
    p: u32,
}

impl Luxury {
    /// James's level 0, p = 24. Nothing is discarded, and it fails statistical tests.
    pub const LEVEL_0: Self = Self { p: 24 };
    /// James's level 1, p = 48.
    pub const LEVEL_1: Self = Self { p: 48 };
    /// James's level 2, p = 97.
    pub const LEVEL_2: Self = Self { p: 97 };
    /// James's level 3, p = 223.
    pub const LEVEL_3: Self = Self { p: 223 };
    /// James's level 4, p = 389.
    pub const LEVEL_4: Self = Self { p: 389 };
    /// The paper's choice, p = 2048.
    pub const DEFAULT: Self = Self { p: 2048 };
    /// A = a^2048 + 13, a primitive root, whose period is m − 1.
    pub const PRIMITIVE: Self = Self { p: 0 };

    pub(crate) const LEVELS: [Self; 5] = [
        Self::LEVEL_0,
        Self::LEVEL_1,
        Self::LEVEL_2,
        Self::LEVEL_3,
        Self::LEVEL_4,
    ];

    /// A = a^`p`.
    ///
    /// # Errors
    /// Unless `p` is from 24 to 65536. Fewer steps would use digits twice, and more would let
    /// the streams of wide seeds overlap.
    pub fn from_p(p: u32) -> Result<Self, Error> {
        match p {
            24..=65536 => Ok(Self { p }),
            _ => Err(Cause::StepsPerBlock(p).into()),
        }
    }

    /// The steps from one block to the next, or `None` for the primitive multiplier.
    pub fn p(self) -> Option<u32> {
        (self.p != 0).then_some(self.p)
    }

    /// A itself.
    #[inline]
    pub fn multiplier(self) -> Residue {
        let mut multiplier = STEP_POWER_2048;
        match self {
            Self::DEFAULT => {}
            // The lowest limb of a^2048 has room for it.
            Self::PRIMITIVE => multiplier.0[0] += 13,
            Self { p } => {
                multiplier = usual_multiplier(p)
                    .copied()
                    .unwrap_or_else(|| step_power(p.into(), None))
            }
        }
        multiplier
    }

    /// The factor by which this bit of a stream's index moves its first state.
    pub(super) fn power_of_index_bit(self, bit: usize) -> Residue {
        let mut blocks = [0; 9];
        limbs::set_field(&mut blocks, super::path::BLOCK_BITS + bit, 1);
        self.power(U576::from_limbs(blocks), None)
    }

    /// A^`blocks`, times `factor` if there is one.
    pub(crate) fn power(self, blocks: U576, factor: Option<Residue>) -> Residue {
        match self.p().and_then(|p| blocks.checked_mul_add(p.into(), 0)) {
            Some(steps) => step_power(steps, factor),
            None => self.multiplier().pow(blocks) * factor.unwrap_or(Residue::ONE),
        }
    }
}

impl Default for Luxury {
    fn default() -> Self {
        Self::DEFAULT
    }
}

impl fmt::Debug for Luxury {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.p() {
            Some(p) => write!(formatter, "Luxury(p = {p})"),
            None => formatter.write_str("Luxury(primitive)"),
        }
    }
}
