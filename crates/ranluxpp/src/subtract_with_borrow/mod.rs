//! The paper's appendix: the recurrence itself, with no multiplication after seeding.

#[cfg(test)]
mod tests;

use core::fmt;

use crate::engines::{APPENDIX_P, seeding};
use crate::error::{Cause, Error};
use crate::kernel::direct::{Digits, MAX_LANES, Stepper, SwbMethod, Windows};
use crate::{EngineKind, Window};

const BLOCK_END: usize = 24 * MAX_LANES;

/// The direct subtract-with-borrow generator of the paper's appendix: 1, 4, 8 or 16 classic
/// RANLUX generators side by side, which skip whole windows of 24 steps.
///
/// The numbers depend on the seed, the lanes and p, and never on the CPU or the [`SwbMethod`].
/// They are those of the engines `swb`, `swb-4`, `swb-8` and `swb-16`. Use an
/// [`Engine`](crate::Engine) for skips, threads and checkpoints.
///
/// ```
/// use ranluxpp::{Engine, EngineKind, SubtractWithBorrow};
///
/// let mut direct = SubtractWithBorrow::new(2026, 8)?;
/// let mut engine = Engine::new(EngineKind::Swb8, 2026, None)?;
/// assert_eq!(direct.next_f32(), engine.next_f32());
/// # Ok::<(), ranluxpp::Error>(())
/// ```
#[derive(Clone)]
pub struct SubtractWithBorrow {
    windows: Windows,
    /// The block stands at the end, so that one comparison serves a draw at every width.
    digits: Digits,
    next: usize,
    p: u32,
    stepper: Stepper,
}

impl SubtractWithBorrow {
    /// `lanes` generators on disjoint streams, with the paper's p = 408 and the fastest method.
    ///
    /// # Errors
    /// Unless `lanes` is 1, 4, 8 or 16.
    pub fn new(seed: u128, lanes: usize) -> Result<Self, Error> {
        Self::with_p(seed, lanes, APPENDIX_P)
    }

    /// As [`new`](Self::new), with `p` steps for each 24 numbers of a lane. The time grows with
    /// `p`.
    ///
    /// # Errors
    /// Unless `lanes` is 1, 4, 8 or 16, and `p` is a multiple of 24 from 24 to 2040.
    pub fn with_p(seed: u128, lanes: usize, p: u32) -> Result<Self, Error> {
        let kind = match lanes {
            1 => EngineKind::Swb,
            4 => EngineKind::Swb4,
            8 => EngineKind::Swb8,
            16 => EngineKind::Swb16,
            _ => return Err(Cause::Lanes(lanes).into()),
        };
        // The table of engines knows which p are allowed.
        kind.multiplier_for(Some(p))?;
        let windows = seeding::appendix_windows(kind, seed.into())?;
        Ok(Self::from_windows(windows, p))
    }

    fn from_windows(windows: impl Iterator<Item = Window>, p: u32) -> Self {
        let windows = Windows::new(windows);
        Self {
            stepper: Stepper::best(windows.lanes()),
            windows,
            digits: Digits([0; BLOCK_END]),
            next: BLOCK_END,
            p,
        }
    }

    /// How many generators take turns.
    pub fn lanes(&self) -> usize {
        self.windows.lanes()
    }

    /// The steps from one block to the next.
    pub fn p(&self) -> u32 {
        self.p
    }

    /// The method in use.
    pub fn method(&self) -> SwbMethod {
        self.stepper.method()
    }

    /// Goes on with another method, and the same numbers.
    ///
    /// # Errors
    /// If `method` needs more lanes than this generator has, or this CPU cannot run it.
    pub fn set_method(&mut self, method: SwbMethod) -> Result<(), Error> {
        if method.lanes() > self.lanes() {
            return Err(Cause::MethodTooWide {
                method: method.name(),
                needed: method.lanes(),
                lanes: self.lanes(),
            }
            .into());
        }
        self.stepper = Stepper::new(method).ok_or(Cause::MethodCannotRun(method.name()))?;
        Ok(())
    }

    /// The next digit, from 0 to 2^24 − 1.
    #[inline]
    pub fn next_int(&mut self) -> u32 {
        let mut next = self.next;
        if next >= BLOCK_END {
            next = self.next_block().min(BLOCK_END - 1);
        }
        self.next = next + 1;
        self.digits.0[next]
    }

    /// The next digit divided by 2^24, which lies in [0, 1).
    #[inline]
    pub fn next_f32(&mut self) -> f32 {
        to_float(self.next_int())
    }

    /// The same numbers as [`next_int`](Self::next_int) gives, one for each element.
    pub fn fill_int(&mut self, numbers: &mut [u32]) {
        self.fill(numbers, |digit| digit);
    }

    /// The same numbers as [`next_f32`](Self::next_f32) gives, one for each element.
    pub fn fill_f32(&mut self, numbers: &mut [f32]) {
        self.fill(numbers, to_float);
    }

    fn fill<T>(&mut self, mut numbers: &mut [T], convert: impl Fn(u32) -> T) {
        while !numbers.is_empty() {
            if self.next == BLOCK_END {
                self.next = self.next_block();
            }
            let digits = &self.digits.0[self.next..];
            let (now, later) = numbers.split_at_mut(digits.len().min(numbers.len()));
            for (number, &digit) in now.iter_mut().zip(digits) {
                *number = convert(digit);
            }
            self.next += now.len();
            numbers = later;
        }
    }

    /// Makes a block, and returns where it starts.
    #[cold]
    fn next_block(&mut self) -> usize {
        let start = BLOCK_END - 24 * self.lanes();
        let block = &mut self.digits.0[start..];
        self.stepper.advance(&mut self.windows, self.p / 24, block);
        start
    }
}

#[inline]
fn to_float(digit: u32) -> f32 {
    // x86 converts signed integers in one instruction, and unsigned ones in several.
    digit.cast_signed() as f32 * (1.0 / 16_777_216.0)
}

/// Compares positions, whatever the methods.
impl PartialEq for SubtractWithBorrow {
    fn eq(&self, other: &Self) -> bool {
        (&self.windows, self.next, self.p) == (&other.windows, other.next, other.p)
    }
}

impl Eq for SubtractWithBorrow {}

impl fmt::Debug for SubtractWithBorrow {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("SubtractWithBorrow");
        fields.field("lanes", &self.lanes()).field("p", &self.p);
        fields.field("method", &self.method());
        fields.finish_non_exhaustive()
    }
}
