//! The kernels of the direct generator, which make subtract-with-borrow steps a window at a time.
//!
//! Each carry waits for the one before it, and that wait sets the speed. So the kernels work on
//! words of two digits, the older in the low half: the recurrence is the same, with lags 12 and 5,
//! and a window has half as many carries.

#[cfg(x86_kernels)]
mod borrow_chain;
mod method;
mod scalar;
#[cfg(x86_kernels)]
mod vector;

pub use method::SwbMethod;

#[cfg(x86_kernels)]
use super::cpu;
use crate::Window;
use crate::arithmetic::words::{self, Words};

pub(crate) const MAX_LANES: usize = 16;

const DIGIT_MASK: u64 = words::DIGIT_MASK as u64;

/// Takes a generator's words and carry through a number of passes, each of 24 steps.
type ScalarMethod = fn(Words, bool, u32) -> (Words, bool);

/// A value for each generator: the even generators' and then the odd ones'. Two registers, one
/// from each half, then merge into 32-bit lanes in the generators' order without a shuffle.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
#[repr(align(64))]
struct PerLane([[u64; MAX_LANES / 2]; 2]);

/// Room for the longest block, aligned for the widest store.
#[derive(Clone)]
#[repr(align(64))]
pub(crate) struct Digits(pub(crate) [u32; 24 * MAX_LANES]);

/// The windows of several generators.
#[derive(Clone, Default, PartialEq, Eq)]
pub(crate) struct Windows {
    words: [PerLane; 12],
    carries: PerLane,
    lanes: usize,
}

impl Windows {
    pub(crate) fn new(each: impl Iterator<Item = Window>) -> Self {
        let mut windows = Self::default();
        for (lane, window) in each.enumerate() {
            windows.set(lane, window.words(), window.carry());
            windows.lanes += 1;
        }
        windows
    }

    #[inline]
    pub(crate) fn lanes(&self) -> usize {
        self.lanes
    }

    #[inline(always)]
    fn set(&mut self, lane: usize, words: Words, carry: bool) {
        for (row, word) in self.words.iter_mut().zip(words) {
            row.0[lane % 2][lane / 2] = word;
        }
        self.carries.0[lane % 2][lane / 2] = carry.into();
    }

    /// `Stepper::advance` with a scalar method, which takes the generators in turn.
    #[inline(always)]
    fn advance_each(&mut self, block: &mut [u32], passes: u32, method: ScalarMethod) {
        // With a constant stride, a lone generator needs no bounds checks.
        match self.lanes {
            1 => self.advance_one(0, 1, &mut block[..24], passes, method),
            lanes => {
                for lane in 0..lanes {
                    self.advance_one(lane, lanes, block, passes, method);
                }
            }
        }
    }

    #[inline(always)]
    fn advance_one(
        &mut self,
        lane: usize,
        lanes: usize,
        block: &mut [u32],
        passes: u32,
        method: ScalarMethod,
    ) {
        let words = core::array::from_fn(|i| self.words[i].0[lane % 2][lane / 2]);
        let (words, carry) = method(words, self.carries.0[lane % 2][lane / 2] != 0, passes);
        self.set(lane, words, carry);
        for (i, word) in words.into_iter().enumerate() {
            block[2 * i * lanes + lane] = (word & DIGIT_MASK) as u32;
            block[(2 * i + 1) * lanes + lane] = (word >> 24) as u32;
        }
    }
}

/// A method that this CPU runs.
#[derive(Clone, Copy)]
pub(crate) struct Stepper(SwbMethod);

impl Stepper {
    pub(crate) fn new(method: SwbMethod) -> Option<Self> {
        let runs = match method {
            SwbMethod::Scalar => true,
            #[cfg(x86_kernels)]
            SwbMethod::BorrowChain | SwbMethod::Sse2 => true,
            #[cfg(x86_kernels)]
            SwbMethod::Avx2 => cpu::has_avx2(),
            #[cfg(x86_kernels)]
            SwbMethod::Avx512 => cpu::has_avx512f(),
            #[cfg(not(x86_kernels))]
            _ => false,
        };
        runs.then_some(Self(method))
    }

    /// The fastest one for this many generators.
    pub(crate) fn best(lanes: usize) -> Self {
        let fastest_first = SwbMethod::ALL.iter().copied().rev();
        let mut fitting = fastest_first.filter(|method| method.lanes() <= lanes);
        fitting
            .find_map(Self::new)
            .unwrap_or(Self(SwbMethod::Scalar))
    }

    pub(crate) fn method(self) -> SwbMethod {
        self.0
    }

    /// Makes 24·`passes` steps in every generator, and writes their windows to `block`: digit 0
    /// of each, then digit 1, and so on. Their number is a multiple of the method's lanes.
    #[inline]
    pub(crate) fn advance(self, windows: &mut Windows, passes: u32, block: &mut [u32]) {
        match self.0 {
            #[cfg(x86_kernels)]
            SwbMethod::BorrowChain => borrow_chain::advance(windows, passes, block),
            #[cfg(x86_kernels)]
            SwbMethod::Sse2 => vector::advance_sse2(windows, passes, block),
            #[cfg(x86_kernels)]
            // SAFETY: `new` found AVX2.
            SwbMethod::Avx2 => unsafe { vector::advance_avx2(windows, passes, block) },
            #[cfg(x86_kernels)]
            // SAFETY: `new` found AVX-512F.
            SwbMethod::Avx512 => unsafe { vector::advance_avx512(windows, passes, block) },
            _ => scalar::advance(windows, passes, block),
        }
    }
}
