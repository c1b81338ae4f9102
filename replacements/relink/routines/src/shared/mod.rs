//! A generator that a whole program shares, with its threads, signal handlers and forked children.
//!
//! A call that is in progress may never finish: a handler has interrupted it, or its thread was
//! left behind by `fork`. So no call waits for another. The place in the stream is an origin, which
//! never changes, and a count of the numbers drawn since, which a draw raises with one store before
//! it makes its numbers. Those two are a valid state at every instant.
//!
//! They live in a [`Segment`], with a [`Producer`] that stands at that place. A draw that cannot lock
//! the current segment closes it, and starts another at the same place. One thread owns a segment
//! and locks it with no atomic read-modify-write, which would cost more than two numbers do. Only a
//! generator that keeps moving between threads gets segments that anyone may lock.
//!
//! `tests/loom.rs` checks the memory orderings.

mod segment;

use std::ptr::{self, null_mut};
use std::sync::atomic::Ordering::{AcqRel, Acquire, Relaxed, Release};

use ranluxpp::internal::Slot;

use crate::sync::{AtomicPtr, AtomicU32, AtomicUsize, can_fence_all, const_fn};
use segment::{ANYONE, Segment};

/// The caller of a generator that is never drawn from or seeded by two threads at once.
pub(crate) const SOLE_CALLER: usize = 1;
/// A caller that owns no segment, and so disturbs no owner by looking.
#[cfg(unix)]
pub(crate) const NON_OWNER: usize = 2;

/// Each move to another thread interrupts all threads, so after this many there is no owner.
const MOST_MOVES: u32 = 4;
/// A thread that makes this many draws in a row becomes the owner again.
pub(crate) const DRAWS_TO_OWN: u32 = 100_000;

/// What makes the numbers of a stream, one draw after another.
pub(crate) trait Producer: Send + 'static {
    type Number;
    /// A place in a stream.
    type Origin: Copy + Send + Sync;

    fn advance(origin: &mut Self::Origin, drawn: u64);
    /// The same for the origin that this producer started from, which may be quicker.
    fn catch_up(&self, origin: &mut Self::Origin);
    /// A producer that is of no use before [`restart`](Self::restart).
    fn new(origin: &Self::Origin) -> Self;
    fn restart(&mut self, origin: &Self::Origin);
    /// Fills the array, if that needs no call of a function.
    fn give_few(&mut self, numbers: &mut [Slot<Self::Number>]) -> bool;
    fn give(&mut self, numbers: &mut [Slot<Self::Number>]);
}

/// Empty until the program seeds it.
pub(crate) struct Shared<P: Producer> {
    current: AtomicPtr<Segment<P>>,
    /// The list of all its segments. They are used again but never freed, so no pointer goes stale.
    segments: AtomicPtr<Segment<P>>,
    moves: AtomicU32,
    /// Who drew last from a segment without an owner, and how often in a row. Races here only
    /// change when an owner is chosen.
    last_caller: AtomicUsize,
    draws_in_a_row: AtomicU32,
}

impl<P: Producer> Shared<P> {
    const_fn! {
        pub(crate) fn new() -> Self {
            Self {
                current: AtomicPtr::new(null_mut()),
                segments: AtomicPtr::new(null_mut()),
                moves: AtomicU32::new(0),
                last_caller: AtomicUsize::new(ANYONE),
                draws_in_a_row: AtomicU32::new(0),
            }
        }
    }

    /// Draws the next numbers, from the `default` origin if the generator is empty.
    ///
    /// # Safety
    ///
    /// No other thread is in a call on this generator with the same `caller`. That is a thread's
    /// id, or else [`SOLE_CALLER`] in every draw and seeding.
    #[inline(always)]
    pub(crate) unsafe fn draw(
        &self,
        caller: usize,
        numbers: &mut [Slot<P::Number>],
        default: impl Fn() -> P::Origin,
    ) {
        // SAFETY: the caller's promise.
        let lock = |segment: &&Segment<P>| unsafe { segment.lock_as_owner(caller) };
        let Some(segment) = self.current().filter(lock) else {
            // SAFETY: the caller's promise.
            return unsafe { self.draw_slowly(caller, numbers, default) };
        };
        match segment.claim::<true>(numbers.len()) {
            // SAFETY: this call has locked the segment, and its claim counts.
            (_, true) => unsafe { segment.serve(numbers) },
            // SAFETY: this call has locked the segment as its owner.
            (start, false) => unsafe { self.draw_from_closed(segment, numbers, start) },
        }
    }

    /// This and the next are C functions for the reason that `Segment::serve_many` is.
    ///
    /// # Safety
    ///
    /// The caller owns `segment`, has locked it, and has claimed these numbers from `start` on.
    #[cold]
    #[inline(never)]
    #[allow(improper_ctypes_definitions)]
    unsafe extern "C" fn draw_from_closed(
        &self,
        segment: &Segment<P>,
        numbers: &mut [Slot<P::Number>],
        start: u64,
    ) {
        if segment.grants(start) {
            // SAFETY: the caller's promise, and the claim counts.
            return unsafe { segment.serve(numbers) };
        }
        segment.unlock();
        // SAFETY: the caller's promise. A generator that has had a segment is never empty again.
        unsafe { self.draw_slowly(segment.owner, numbers, || unreachable!()) }
    }

    /// # Safety
    ///
    /// As for [`draw`](Self::draw).
    #[cold]
    #[inline(never)]
    #[allow(improper_ctypes_definitions)]
    unsafe extern "C" fn draw_slowly(
        &self,
        caller: usize,
        numbers: &mut [Slot<P::Number>],
        default: impl Fn() -> P::Origin,
    ) {
        loop {
            let Some(segment) = self.current() else {
                self.publish(caller, None, &default());
                continue;
            };
            if segment.owner == ANYONE && self.is_to_own(caller) {
                self.moves.store(MOST_MOVES, Relaxed);
            // SAFETY: the caller's promise.
            } else if unsafe { segment.lock(caller) } {
                let (start, is_open) = segment.claim::<false>(numbers.len());
                if is_open || segment.grants(start) {
                    // SAFETY: this call has locked the segment, and its claim counts.
                    return unsafe { segment.serve(numbers) };
                }
                segment.unlock();
            }
            if let Some(reader) = segment.read(|| self.is_current(segment)) {
                let mut origin = reader.origin();
                P::advance(&mut origin, reader.close(caller));
                self.publish(caller, Some(segment), &origin);
            }
        }
    }

    fn is_to_own(&self, caller: usize) -> bool {
        let goes_on = self.last_caller.load(Relaxed) == caller;
        let draws = (self.draws_in_a_row.load(Relaxed) + 1) * u32::from(goes_on);
        self.last_caller.store(caller, Relaxed);
        self.draws_in_a_row.store(draws % DRAWS_TO_OWN, Relaxed);
        draws == DRAWS_TO_OWN
    }

    /// Starts a new stream.
    ///
    /// # Safety
    ///
    /// As for [`draw`](Self::draw).
    pub(crate) unsafe fn seed(&self, caller: usize, origin: &P::Origin) {
        while !self.publish(caller, self.current(), origin) {}
    }

    /// Shows `look` the place after every draw that has begun, unless the generator is empty.
    ///
    /// # Safety
    ///
    /// As for [`draw`](Self::draw), unless `caller` is `NON_OWNER`.
    #[inline(always)]
    pub(crate) unsafe fn look<T>(
        &self,
        caller: usize,
        look: impl FnOnce(&mut P::Origin) -> T,
    ) -> Option<T> {
        let mut now;
        loop {
            let segment = self.current()?;
            // SAFETY: the caller's promise.
            if unsafe { segment.lock_if_open(caller) } {
                // SAFETY: this call has locked the segment, which is open.
                unsafe {
                    now = segment.origin();
                    segment.catch_up(&mut now);
                }
            } else if let Some(reader) = segment.read(|| self.is_current(segment)) {
                now = reader.origin();
                P::advance(&mut now, reader.drawn());
            } else {
                continue;
            }
            return Some(look(&mut now));
        }
    }

    /// Whether the generator has an owner.
    #[cfg(test)]
    pub(crate) fn is_owned(&self) -> bool {
        self.current()
            .is_some_and(|current| current.owner != ANYONE)
    }

    #[inline(always)]
    fn current(&self) -> Option<&Segment<P>> {
        // SAFETY: the pointer is null or to a segment, and segments are never freed.
        unsafe { self.current.load(Acquire).as_ref() }
    }

    fn is_current(&self, segment: &Segment<P>) -> bool {
        ptr::eq(self.current.load(Acquire), segment)
    }

    /// Makes a segment the current one, unless another call has replaced `old` first.
    fn publish(&self, caller: usize, old: Option<&Segment<P>>, origin: &P::Origin) -> bool {
        if old.is_some_and(|old| old.owner != caller && old.owner != ANYONE) {
            self.moves.fetch_add(1, Relaxed);
        }
        let is_owned =
            caller == SOLE_CALLER || self.moves.load(Relaxed) <= MOST_MOVES && can_fence_all();
        let segment = self.lock_spare(if is_owned { caller } else { ANYONE }, origin);
        let old = old.map_or(ptr::null(), ptr::from_ref).cast_mut();
        let new = ptr::from_ref(segment).cast_mut();
        let make_current = || (self.current.compare_exchange(old, new, AcqRel, Relaxed)).is_ok();
        // SAFETY: this call has locked the segment, which is spare.
        unsafe { segment.restart(origin, make_current) }
    }

    /// Locks a segment of this owner that no other call is using or can start to use.
    fn lock_spare(&self, owner: usize, origin: &P::Origin) -> &Segment<P> {
        let mut next = self.segments.load(Acquire);
        // SAFETY: the list holds only segments, which are never freed.
        while let Some(segment) = unsafe { next.as_ref() } {
            if segment.owner == owner && segment.lock_if_spare(|| self.is_current(segment)) {
                return segment;
            }
            next = segment.next.load(Relaxed);
        }
        let segment = Segment::new_locked(owner, origin);
        let prepend = |first| {
            segment.next.store(first, Relaxed);
            Some(ptr::from_ref(segment).cast_mut())
        };
        let _ = self.segments.fetch_update(Release, Relaxed, prepend);
        segment
    }
}
