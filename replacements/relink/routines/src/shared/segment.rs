//! A stretch of one stream, and the rules by which calls share it.
//!
//! A call locks a segment to use its producer or to restart it, but never waits long for the lock.
//! Any number of readers may see its origin, which stops it from being restarted. A segment that is
//! neither current nor being read is spare.

use std::ptr::null_mut;
use std::sync::atomic::Ordering::{AcqRel, Acquire, Relaxed, Release, SeqCst};

use ranluxpp::internal::Slot;

use super::Producer;
use crate::sync::{AtomicBool, AtomicPtr, AtomicU64, AtomicUsize, UnsafeCell};
use crate::sync::{fence, fence_all, light_fence, try_briefly};

/// The owner of a segment that every thread may lock.
pub(super) const ANYONE: usize = 0;

/// Two values of [`Segment::end`] that no count reaches.
const OPEN: u64 = u64::MAX;
const CLOSING: u64 = u64::MAX - 1;

#[repr(C)]
pub(super) struct Segment<P: Producer> {
    pub(super) owner: usize,
    is_locked: AtomicBool,
    /// The numbers that draws have claimed since the origin.
    drawn: AtomicU64,
    /// [`OPEN`], [`CLOSING`], or the count at which the next segment took over.
    end: AtomicU64,
    readers: AtomicUsize,
    pub(super) next: AtomicPtr<Self>,
    producer: UnsafeCell<P>,
    origin: UnsafeCell<P::Origin>,
}

impl<P: Producer> Segment<P> {
    /// A new segment, which the caller has locked and must restart.
    #[cold]
    #[inline(never)]
    pub(super) fn new_locked(owner: usize, origin: &P::Origin) -> &'static Self {
        Box::leak(Box::new(Self {
            owner,
            is_locked: AtomicBool::new(true),
            drawn: AtomicU64::new(0),
            end: AtomicU64::new(0),
            producer: UnsafeCell::new(P::new(origin)),
            origin: UnsafeCell::new(*origin),
            readers: AtomicUsize::new(0),
            next: AtomicPtr::new(null_mut()),
        }))
    }

    /// Fails unless `caller` is the owner, and if this thread was interrupted with the lock. A
    /// handler that comes between the test and the store has unlocked again before the store.
    ///
    /// # Safety
    ///
    /// No other thread locks a segment that `caller` owns meanwhile.
    #[inline(always)]
    pub(super) unsafe fn lock_as_owner(&self, caller: usize) -> bool {
        if self.owner != caller || self.is_locked.load(Relaxed) {
            return false;
        }
        self.is_locked.store(true, Relaxed);
        std::sync::atomic::compiler_fence(SeqCst);
        true
    }

    /// Fails if the segment is another thread's, or stays locked.
    ///
    /// # Safety
    ///
    /// As for [`lock_as_owner`](Self::lock_as_owner).
    pub(super) unsafe fn lock(&self, caller: usize) -> bool {
        match self.owner {
            ANYONE => try_briefly(|| self.try_lock()),
            // SAFETY: the caller's promise.
            _ => unsafe { self.lock_as_owner(caller) },
        }
    }

    /// Also fails if the segment is closed.
    ///
    /// # Safety
    ///
    /// As for [`lock_as_owner`](Self::lock_as_owner).
    #[inline(always)]
    pub(super) unsafe fn lock_if_open(&self, caller: usize) -> bool {
        // SAFETY: the caller's promise.
        let is_locked = unsafe { self.lock_as_owner(caller) };
        if is_locked && self.end.load(Relaxed) != OPEN {
            self.unlock();
            return false;
        }
        is_locked
    }

    /// Locks the segment if it is spare. It then stays so, since only the call that has locked a
    /// segment makes it current, and only a current one takes readers.
    pub(super) fn lock_if_spare(&self, is_current: impl Fn() -> bool) -> bool {
        if is_current() || !self.try_lock() {
            return false;
        }
        // The count is read by a write, so that a reader who comes later sees what this call saw.
        let is_spare = !is_current() && self.readers.fetch_add(0, AcqRel) == 0;
        if !is_spare {
            self.unlock();
        }
        is_spare
    }

    fn try_lock(&self) -> bool {
        !self.is_locked.load(Relaxed) && !self.is_locked.swap(true, Acquire)
    }

    #[inline(always)]
    pub(super) fn unlock(&self) {
        self.is_locked.store(false, Release);
    }

    /// Puts the segment at `origin`, and unlocks it. It stays closed unless
    /// `make_current` succeeds.
    ///
    /// # Safety
    ///
    /// The caller has locked the segment, which is spare.
    pub(super) unsafe fn restart(
        &self,
        origin: &P::Origin,
        make_current: impl FnOnce() -> bool,
    ) -> bool {
        // SAFETY: no other call reaches these fields of a spare segment.
        unsafe {
            self.origin.with_mut(|own| *own = *origin);
            (self.producer).with_mut(|producer| (*producer).restart(origin));
        }
        self.drawn.store(0, Relaxed);
        self.end.store(OPEN, Relaxed);
        let is_current = make_current();
        if !is_current {
            self.end.store(0, Relaxed);
        }
        self.unlock();
        is_current
    }

    /// Claims the next `count` numbers, and returns the count before them and whether the segment
    /// was still open. If it was not, [`grants`](Self::grants) decides.
    ///
    /// Only a call that has locked the segment may claim, and only its owner if `OWNED`.
    #[inline(always)]
    pub(super) fn claim<const OWNED: bool>(&self, count: usize) -> (u64, bool) {
        let start = self.drawn.load(Relaxed);
        self.drawn.store(start + count as u64, Release);
        // Either a call that closes the segment sees this claim, or this call sees that it is
        // closed. In an owned segment, the call that closes it pays for the fence.
        if OWNED {
            light_fence()
        } else {
            fence(SeqCst)
        }
        (start, self.end.load(Relaxed) == OPEN)
    }

    /// Whether the claim from `start` on counts, although the segment has closed.
    pub(super) fn grants(&self, start: u64) -> bool {
        self.settle(start) > start
    }

    /// The end of a closed segment, which the first call to propose one decides.
    fn settle(&self, proposal: u64) -> u64 {
        let decided = self
            .end
            .compare_exchange(CLOSING, proposal, AcqRel, Acquire);
        decided.err().unwrap_or(proposal)
    }

    /// Writes the next numbers, and unlocks the segment.
    ///
    /// # Safety
    ///
    /// The caller has locked the segment, and its claim of these numbers counts.
    #[inline(always)]
    pub(super) unsafe fn serve(&self, numbers: &mut [Slot<P::Number>]) {
        // SAFETY: the lock keeps other calls from the producer.
        if (self.producer).with_mut(|producer| unsafe { (*producer).give_few(numbers) }) {
            self.unlock();
        } else {
            // SAFETY: the caller's promise.
            unsafe { self.serve_many(numbers) }
        }
    }

    /// A C function cannot unwind, so a draw can jump here and needs no stack frame of its own.
    ///
    /// # Safety
    ///
    /// As for [`serve`](Self::serve).
    #[inline(never)]
    #[allow(improper_ctypes_definitions)]
    unsafe extern "C" fn serve_many(&self, numbers: &mut [Slot<P::Number>]) {
        // SAFETY: the lock keeps other calls from the producer.
        (self.producer).with_mut(|producer| unsafe { (*producer).give(numbers) });
        self.unlock();
    }

    /// # Safety
    ///
    /// The caller has locked the segment and found it open, or is its reader.
    #[inline(always)]
    pub(super) unsafe fn origin(&self) -> P::Origin {
        // SAFETY: it is written only while the segment is spare and locked.
        self.origin.with(|origin| unsafe { *origin })
    }

    /// Moves a copy of the origin to the producer's place, and unlocks the segment.
    ///
    /// # Safety
    ///
    /// The caller has locked the segment, and has then found it open.
    #[inline(always)]
    pub(super) unsafe fn catch_up(&self, origin: &mut P::Origin) {
        // SAFETY: the lock keeps other calls from the producer.
        (self.producer).with(|producer| unsafe { (*producer).catch_up(origin) });
        self.unlock();
    }

    /// Fails unless the segment is the current one.
    pub(super) fn read(&self, is_current: impl FnOnce() -> bool) -> Option<Reader<'_, P>> {
        self.readers.fetch_add(1, AcqRel);
        let reader = Reader(self);
        is_current().then_some(reader)
    }
}

/// While this lasts, the segment keeps its origin.
pub(super) struct Reader<'a, P: Producer>(&'a Segment<P>);

impl<P: Producer> Reader<'_, P> {
    #[inline(always)]
    pub(super) fn origin(&self) -> P::Origin {
        // SAFETY: this is a reader.
        unsafe { self.0.origin() }
    }

    /// The count after every draw that has begun.
    pub(super) fn drawn(&self) -> u64 {
        self.0.drawn.load(Acquire).min(self.0.end.load(Acquire))
    }

    /// Refuses all further draws, and returns the count at which the stream goes on.
    pub(super) fn close(&self, caller: usize) -> u64 {
        let segment = self.0;
        let _ = segment.end.compare_exchange(OPEN, CLOSING, AcqRel, Acquire);
        if segment.owner == caller || segment.owner == ANYONE {
            fence(SeqCst);
        } else {
            fence_all();
        }
        segment.settle(segment.drawn.load(Acquire))
    }
}

impl<P: Producer> Drop for Reader<'_, P> {
    fn drop(&mut self) {
        self.0.readers.fetch_sub(1, Release);
    }
}
