//! The numbers that a run has made before they are asked for.

use ranluxpp::internal::InlineDraws;
use ranluxpp::{Engine, NumberType};

use super::Form;

/// The engine's kernels write a batch of this size straight into the buffer. It is a whole number
/// of blocks of each engine, and leaves most of the first-level cache to the program.
const BATCH_BYTES: usize = 6144;
/// Room for a batch of floats, and for what the engine has itself made ahead.
const CAPACITY: usize = BATCH_BYTES / size_of::<f32>() + 384;
/// At first the batches are small, for programs that seed again after a few numbers.
const FIRST_BATCH: usize = 96;
const FIRST_BATCHES: u64 = 8;

#[repr(C)]
pub(super) struct Ahead<F: Form> {
    /// The count at which `engine` stands. The buffer ends with the last numbers that it gave.
    made: u64,
    /// The count at which the run started.
    first: u64,
    buffer: Aligned<[F::Number; CAPACITY]>,
    engine: Engine,
}

#[repr(align(64))]
struct Aligned<T>(T);

impl<F: Form> Ahead<F> {
    /// Puts the engine `drawn` numbers after `origin`, with none waiting.
    ///
    /// # Safety
    ///
    /// `this` is valid for writing, and holds zeros or an earlier value.
    pub(super) unsafe fn start(this: *mut Self, origin: &Engine, drawn: u64) {
        // SAFETY: the caller's promise. The engine is written before it is borrowed.
        unsafe {
            clone_into(origin, &raw mut (*this).engine);
            skip(&mut (*this).engine, drawn);
            ((*this).made, (*this).first) = (drawn, drawn);
        }
    }

    /// # Safety
    ///
    /// The numbers before `start`, and no others, have been given.
    #[inline(always)]
    unsafe fn waiting(&self, start: u64) -> &[F::Number] {
        let count = (self.made - start) as usize;
        // SAFETY: the numbers that are made and not given are in the buffer.
        unsafe { self.buffer.0.get_unchecked(CAPACITY - count..) }
    }

    /// Fills a short array, if enough numbers wait. Old programs mostly ask for a few, where a
    /// call of `memcpy` would be most of the cost.
    ///
    /// # Safety
    ///
    /// As for [`waiting`](Self::waiting).
    #[inline(always)]
    pub(super) unsafe fn give_few(&self, start: u64, numbers: &mut [F::Number]) -> bool {
        // SAFETY: the caller's promise.
        let Some(waiting) = unsafe { self.waiting(start) }.get(..numbers.len()) else {
            return false;
        };
        if let ([number], [first]) = (&mut *numbers, waiting) {
            *number = *first;
            return true;
        }
        copy_both_ends::<_, 2>(waiting, numbers) || copy_both_ends::<_, 4>(waiting, numbers)
    }

    /// Fills an array of any length.
    ///
    /// # Safety
    ///
    /// As for [`waiting`](Self::waiting).
    #[inline(always)]
    pub(super) unsafe fn give(&mut self, start: u64, numbers: &mut [F::Number], origin: &Engine) {
        // SAFETY: the caller's promise.
        let waiting = unsafe { self.waiting(start) };
        let (served, rest) = numbers.split_at_mut(waiting.len().min(numbers.len()));
        served.copy_from_slice(&waiting[..served.len()]);
        if !rest.is_empty() {
            self.make(rest, origin);
        }
    }

    /// Fills an array with new numbers, and leaves the rest of their batch waiting.
    #[inline(never)]
    fn make(&mut self, numbers: &mut [F::Number], origin: &Engine) {
        let is_young = self.made - self.first < FIRST_BATCHES * FIRST_BATCH as u64;
        let full_batch = BATCH_BYTES / size_of::<F::Number>();
        let batch = if is_young { FIRST_BATCH } else { full_batch };
        let (direct, rest) = numbers.split_at_mut(numbers.len() - numbers.len() % batch);
        if !direct.is_empty() {
            F::fill(&mut self.engine, direct, origin, self.made);
            self.made += direct.len() as u64;
        }
        if !rest.is_empty() {
            // Taking what waits in the engine too leaves it at the end of a block, from where
            // later batches need no copy.
            let in_engine = if is_young {
                0
            } else {
                self.engine.ready().doubles.len()
            };
            let fresh = &mut self.buffer.0[CAPACITY.saturating_sub(batch + in_engine)..];
            F::fill(&mut self.engine, fresh, origin, self.made);
            self.made += fresh.len() as u64;
            rest.copy_from_slice(&fresh[..rest.len()]);
        }
    }
}

/// Copies between slices of one length, if that is from `COUNT` to twice as much.
#[inline(always)]
fn copy_both_ends<N: Copy, const COUNT: usize>(from: &[N], to: &mut [N]) -> bool {
    let (Some(&head), Some(&tail)) = (from.first_chunk::<COUNT>(), from.last_chunk::<COUNT>())
    else {
        return false;
    };
    let Some(last) = to.len().checked_sub(COUNT).filter(|&last| last <= COUNT) else {
        return false;
    };
    to[..COUNT].copy_from_slice(&head);
    to[last..].copy_from_slice(&tail);
    true
}

/// Out of line, so that the stack holds one engine at a time.
///
/// # Safety
///
/// `place` is valid for writing.
#[inline(never)]
pub(super) unsafe fn clone_into(engine: &Engine, place: *mut Engine) {
    // SAFETY: the caller's promise.
    unsafe { place.write(engine.clone()) }
}

/// In the classic engines a number of any type takes one word.
pub(super) fn skip(engine: &mut Engine, count: u64) {
    engine.skip(NumberType::F64, count);
}
