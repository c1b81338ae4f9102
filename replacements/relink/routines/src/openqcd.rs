//! The `ranlxs` and `ranlxd` of openQCD 2.4, which keep a copy for each OpenMP thread.
//!
//! A saved state is its size, `pr`, and then for each copy 100 integers, `ir` and `is`.

use std::ffi::c_int;
use std::ptr::null_mut;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicPtr, AtomicUsize};

use crate::luscher::{Layout, Precision, UNSEEDED, state_of, with_resumed, with_seeded};
use crate::shared::Shared;
use crate::{Refusal, openmp};

const HEAD: usize = 2;
const PER_COPY: usize = 102;
/// Where version 3.4's layout has `pr`, between the 100 integers and `ir`.
const PR_IN_3_4: usize = 101;
/// Far more than a machine has threads, so a larger number is some other argument.
const MOST_COPIES: usize = 1 << 16;

/// A copy is used by one thread at a time, so all its callers can go by one name. That lets the
/// master thread seed a copy without taking it from the thread that draws from it.
const CALLER: usize = 1;

/// The copies behind `ranlx?`, `rlx?_init`, `rlx?_size`, `rlx?_get` and `rlx?_reset`.
pub struct Copies<P: Precision> {
    /// An array of `capacity` copies. One that is outgrown is kept, for a draw that a signal
    /// handler may have interrupted.
    copies: AtomicPtr<Shared<P>>,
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
    pub unsafe fn draw(&self, numbers: &mut [P::Number]) -> Result<(), Refusal> {
        let number = openmp::thread_number();
        let copy = (self.seeded().get(number)).ok_or_else(|| self.no_copy_for(number))?;
        // SAFETY: the caller's promise.
        unsafe { copy.draw(CALLER, numbers, || unreachable!("the copy is seeded")) };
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
        self.refill(count.into(), |index, copy| {
            let seed = seed.wrapping_add(shift.wrapping_mul(index as c_int));
            // SAFETY: the caller's promise.
            let take = |engine: &_| unsafe { copy.seed(CALLER, engine, ()) };
            with_seeded::<P>(level, seed.wrapping_abs(), take)
        })
    }

    /// The number of integers in the state.
    pub fn size(&self) -> Result<c_int, Refusal> {
        match self.seeded().len() {
            0 => Err(UNSEEDED.into()),
            count => Ok((HEAD + PER_COPY * count) as c_int),
        }
    }

    /// The state of all copies.
    pub fn get(&self) -> Result<Vec<c_int>, Refusal> {
        let size = self.size()?;
        let mut integers = Vec::with_capacity(size as usize);
        integers.extend([size, 0]);
        for copy in self.seeded() {
            let mut own = state_of(copy, Layout::V34)?;
            integers[1] = own.remove(PR_IN_3_4);
            integers.extend(&own[1..]);
        }
        Ok(integers)
    }

    /// Continues from a state, with as many copies as it has. Its length is as [`length_of`] says.
    ///
    /// # Safety
    ///
    /// As for [`init`](Self::init).
    pub unsafe fn reset(&self, integers: &[c_int]) -> Result<(), Refusal> {
        let (saved, _) = integers[HEAD..].as_chunks::<PER_COPY>();
        self.refill(saved.len() as i64, |index, copy| {
            let (digits, indices) = saved[index].split_at(PR_IN_3_4 - 1);
            let own = [&[Layout::V34 as c_int], digits, &[integers[1]], indices].concat();
            // SAFETY: the caller's promise.
            with_resumed::<P>(&own, |engine| unsafe { copy.seed(CALLER, engine, ()) })
        })
    }

    #[inline(always)]
    fn seeded(&self) -> &[Shared<P>] {
        match self.count.load(Acquire) {
            0 => &[],
            // SAFETY: the count is stored after an array that long, and arrays are never freed.
            count => unsafe { std::slice::from_raw_parts(self.copies.load(Acquire), count) },
        }
    }

    /// Has `seed` seed `count` copies, and only then puts new ones to use.
    fn refill(
        &self,
        count: i64,
        seed: impl Fn(usize, &Shared<P>) -> Result<(), Refusal>,
    ) -> Result<(), Refusal> {
        let Ok(count @ 1..=MOST_COPIES) = usize::try_from(count) else {
            return Err(format!("{count} copies are asked for: use 1 to {MOST_COPIES}").into());
        };
        let (mut copies, mut capacity) = (self.copies.load(Acquire), self.capacity.load(Relaxed));
        if count > capacity {
            capacity = count.next_power_of_two();
            let larger: Vec<_> = (0..capacity).map(|_| Shared::new()).collect();
            copies = larger.leak().as_mut_ptr();
        }
        for index in 0..count {
            // SAFETY: the array has at least `count` copies.
            let copy = unsafe { &*copies.add(index) };
            seed(index, copy).map_err(|cause| format!("copy {index}: {cause}"))?;
        }
        self.copies.store(copies, Release);
        self.capacity.store(capacity, Relaxed);
        self.count.store(count, Release);
        Ok(())
    }
}
