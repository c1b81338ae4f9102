//! The `ranlxs` and `ranlxd` of openQCD 2.4, which keep a copy for each OpenMP thread.
//!
//! A saved state is its size, `pr`, and then for each copy 100 integers, `ir` and `is`.

use std::ffi::c_int;
use std::ptr::null_mut;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicPtr, AtomicUsize};

use ranluxpp::internal::{self, RINGS, Slot, WindowPosition};
use ranluxpp::state::Format;

use crate::look_ahead::Generator;
use crate::luscher::{self, Layout, Precision, UNSEEDED, WINDOWS};
use crate::shared::{NON_OWNER, SOLE_CALLER};
use crate::{Refusal, openmp};

const HEAD: usize = 2;
const PER_COPY: usize = RINGS + 2;
/// Far more than a machine has threads, so a larger number is some other argument.
const MOST_COPIES: usize = 1 << 16;

/// The copies behind `ranlx?`, `rlx?_init`, `rlx?_size`, `rlx?_get` and `rlx?_reset`.
pub struct Copies<P: Precision> {
    /// An array of `capacity` copies. One that is outgrown is kept, for a draw that a signal
    /// handler may have interrupted.
    copies: AtomicPtr<Generator<P, WINDOWS>>,
    capacity: AtomicUsize,
    count: AtomicUsize,
}

/// The length of a state that starts with `size`.
pub fn length_of(size: c_int) -> Result<usize, Refusal> {
    let fits = |length: &usize| length % PER_COPY == HEAD && *length > HEAD;
    let length = usize::try_from(size).ok().filter(fits);
    let rule = "a state starts with its size, which is 2 + 102 n for n copies";
    Ok(length.ok_or_else(|| format!("{rule}, not with {size}"))?)
}

impl<P: Precision> Copies<P> {
    /// No copies yet.
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self {
            copies: AtomicPtr::new(null_mut()),
            capacity: AtomicUsize::new(0),
            count: AtomicUsize::new(0),
        }
    }

    /// The next numbers of the calling OpenMP thread's copy.
    ///
    /// # Safety
    ///
    /// As in openQCD, no other thread with the same OpenMP number draws or seeds meanwhile.
    #[inline(always)]
    pub unsafe fn draw(&self, numbers: &mut [Slot<P>]) -> Result<(), Refusal> {
        let number = openmp::thread_number();
        let copy = (self.seeded().get(number)).ok_or_else(|| self.no_copy_for(number))?;
        // SAFETY: the caller's promise.
        unsafe { copy.draw(SOLE_CALLER, numbers, || unreachable!("the copy is seeded")) };
        Ok(())
    }

    #[cold]
    fn no_copy_for(&self, number: usize) -> Refusal {
        match self.seeded().len() {
            0 => UNSEEDED.into(),
            count => format!("OpenMP thread {number} draws, but only {count} copies exist").into(),
        }
    }

    /// Makes `count` copies, of which copy k has the seed `seed + k * shift`.
    ///
    /// # Safety
    ///
    /// As in openQCD, no other thread draws or seeds meanwhile.
    pub unsafe fn init(&self, [count, level, seed, shift]: [c_int; 4]) -> Result<(), Refusal> {
        // openQCD takes any other level for the highest, and a seed's size whatever its sign.
        let is_known = (P::LOWEST_LEVEL..2).contains(&level);
        let level = if is_known { level } else { 2 };
        let seeded = |index: usize| {
            let seed = seed.wrapping_add(shift.wrapping_mul(index as c_int));
            luscher::seeded::<P>(level, seed.wrapping_abs())
        };
        // SAFETY: the caller's promise.
        unsafe { self.refill(count.into(), seeded) }
    }

    /// The number of integers in the state.
    pub fn size(&self) -> Result<c_int, Refusal> {
        match self.seeded().len() {
            0 => Err(UNSEEDED.into()),
            count => Ok((HEAD + PER_COPY * count) as c_int),
        }
    }

    /// Writes the state of all copies into an array of its [`size`](Self::size).
    pub fn get(&self, integers: &mut [Slot<c_int>]) -> Result<(), Refusal> {
        let size = integers.len() as c_int;
        let (head, saved) = integers.split_at_mut(HEAD);
        for (copy, saved) in self.seeded().iter().zip(saved.chunks_exact_mut(PER_COPY)) {
            // SAFETY: this caller locks nothing, so it needs no promise.
            let indices = unsafe { copy.look(NON_OWNER, |now| internal::write_rings(now, saved)) };
            let [pr, ir, is] = indices.ok_or(UNSEEDED)?.map(u32::cast_signed);
            Slot::set_all(&mut saved[RINGS..], &[ir, is]);
            Slot::set_all(head, &[size, pr]);
        }
        Ok(())
    }

    /// Continues from a state, with as many copies as it has. Its length is as [`length_of`] says.
    ///
    /// # Safety
    ///
    /// As for [`init`](Self::init).
    pub unsafe fn reset(&self, integers: &[c_int]) -> Result<(), Refusal> {
        let (saved, _) = integers[HEAD..].as_chunks::<PER_COPY>();
        let loaded = |index: usize| {
            let (mut in_3_4, [ref rings @ .., ir, is]) =
                ([Layout::V34 as c_int; 104], saved[index]);
            in_3_4[1..=RINGS].copy_from_slice(rings);
            in_3_4[RINGS + 1..].copy_from_slice(&[integers[1], ir, is]);
            Ok(internal::read_luscher(&in_3_4, Format::Luscher34, P::KIND)?)
        };
        // SAFETY: the caller's promise.
        unsafe { self.refill(saved.len() as i64, loaded) }
    }

    #[inline(always)]
    fn seeded(&self) -> &[Generator<P, WINDOWS>] {
        match self.count.load(Acquire) {
            0 => &[],
            // SAFETY: the count is stored after an array that long, and arrays are never freed.
            count => unsafe { std::slice::from_raw_parts(self.copies.load(Acquire), count) },
        }
    }

    /// Gives `count` copies their origins, and only then puts new ones to use.
    ///
    /// # Safety
    ///
    /// As for [`init`](Self::init).
    unsafe fn refill(
        &self,
        count: i64,
        start_of: impl Fn(usize) -> Result<WindowPosition<WINDOWS>, Refusal>,
    ) -> Result<(), Refusal> {
        let Ok(count @ 1..=MOST_COPIES) = usize::try_from(count) else {
            return Err(format!("{count} copies are asked for: use 1 to {MOST_COPIES}").into());
        };
        let (mut copies, mut capacity) = (self.copies.load(Acquire), self.capacity.load(Relaxed));
        if count > capacity {
            capacity = count.next_power_of_two();
            let larger: Vec<_> = (0..capacity).map(|_| Generator::new()).collect();
            copies = larger.leak().as_mut_ptr();
        }
        for index in 0..count {
            let origin = &start_of(index).map_err(|cause| format!("copy {index}: {cause}"))?;
            // SAFETY: the array has at least `count` copies, and the caller vouches for the rest.
            unsafe { (*copies.add(index)).seed(SOLE_CALLER, origin) };
        }
        self.copies.store(copies, Release);
        self.capacity.store(capacity, Relaxed);
        self.count.store(count, Release);
        Ok(())
    }
}
