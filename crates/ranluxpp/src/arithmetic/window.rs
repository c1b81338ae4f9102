use core::fmt;

use super::Residue;
use super::conversions::{window_digits, window_state};
use super::limbs::{self, Limbs};
use super::words::{self, DIGIT_MASK, Words};
use crate::error::{Cause, Error};

/// The state of classic RANLUX: the last 24 digits of 24 bits, and a carry.
///
/// One [`step`](Self::step) multiplies [`to_state`](Self::to_state) by [`Residue::STEP`], which
/// is the paper's Equation 3.
///
/// ```
/// use ranluxpp::{Residue, Window};
///
/// let mut window = Window::new([7; 24], true)?;
/// let before = window.to_state();
/// window.step();
/// assert_eq!(window.to_state(), before * Residue::STEP);
/// # Ok::<(), ranluxpp::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Window {
    /// The digits as one number Y, the oldest lowest.
    packed: Limbs,
    carry: bool,
}

impl Window {
    /// The window with these digits, oldest first.
    ///
    /// # Errors
    /// If a digit is 2^24 or more, or if the window is one of the two that never change: all
    /// zeros without a carry, and all ones with it.
    pub fn new(digits: [u32; 24], carry: bool) -> Result<Self, Error> {
        if let Some(&digit) = digits.iter().find(|&&digit| digit > DIGIT_MASK) {
            return Err(Cause::Digit(digit).into());
        }
        Self::from_packed(words::to_limbs(&words::from_digits(&digits)), carry)
    }

    /// As `new`, for the digits as one number.
    #[inline]
    pub(crate) fn from_packed(packed: Limbs, carry: bool) -> Result<Self, Error> {
        if packed
            .iter()
            .all(|&limb| limb == u64::MAX * u64::from(carry))
        {
            return Err(Cause::FixedPoint.into());
        }
        Ok(Self { packed, carry })
    }

    /// The window on the generator's cycle that `state` stands for, or `None` for zero.
    ///
    /// A freshly seeded window may lie beside the cycle. It then comes back from
    /// [`to_state`](Self::to_state) as another window, which gives the same digits from there on.
    pub fn from_state(state: Residue) -> Option<Self> {
        (!state.is_zero()).then(|| Self::of(&state))
    }

    /// As `from_state`, for a state that is known not to be zero.
    #[inline]
    pub(crate) fn of(state: &Residue) -> Self {
        let packed = window_digits(state);
        // x = Y − (Y >> 336) + c, of which the lowest bit is enough.
        let carry = (state.0[0] ^ packed[0] ^ limbs::field(&packed, 336, 1)) & 1 == 1;
        Self { packed, carry }
    }

    /// The same position as a state of the linear congruential generator.
    #[inline]
    pub fn to_state(&self) -> Residue {
        window_state(self.packed, self.carry)
    }

    /// The digits, oldest first.
    #[inline]
    pub fn digits(&self) -> [u32; 24] {
        words::to_digits(&self.words())
    }

    /// The carry.
    pub fn carry(&self) -> bool {
        self.carry
    }

    /// Makes one subtract-with-borrow step, and returns the new digit.
    pub fn step(&mut self) -> u32 {
        *self = self.after(1);
        self.digits()[23]
    }

    /// The window after up to 24 steps.
    pub(crate) fn after(&self, steps: usize) -> Self {
        let (mut digits, mut carry) = (self.digits(), self.carry);
        words::step_digits(&mut digits, &mut carry, steps);
        let packed = words::to_limbs(&words::from_digits(&digits));
        Self { packed, carry }
    }

    #[cfg(feature = "std")]
    #[inline]
    pub(crate) fn packed(&self) -> &Limbs {
        &self.packed
    }

    #[inline(always)]
    pub(crate) fn words(&self) -> Words {
        words::from_limbs(&self.packed)
    }

    /// Whether steps lead to this window, as they do to all but some seeded ones.
    #[inline]
    pub(crate) fn is_on_cycle(&self) -> bool {
        // The test of `words::carry_on_cycle`, without unpacking the other ten words.
        let word = |index| limbs::field(&self.packed, 48 * index, 48);
        let (newest, tap) = (word(11), word(words::SHORT_TAP - 1));
        if newest == tap {
            return Self::of(&self.to_state()) == *self;
        }
        self.carry == (newest > tap)
    }
}

/// The window of the state 1.
impl Default for Window {
    #[inline]
    fn default() -> Self {
        let (packed, carry) = (Residue::ONE.0, false);
        Self { packed, carry }
    }
}

impl fmt::Debug for Window {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("Window");
        fields.field("digits", &self.digits());
        fields.field("carry", &self.carry).finish()
    }
}
