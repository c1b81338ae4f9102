//! A stretch of one stream, and the rules by which calls share it.
//!
//! A call *enters* a run to draw from it or to restart it, and only one can at a time. Any number
//! may *visit* it to read its origin, which stops it from being restarted.

use std::cell::UnsafeCell;
use std::hint::spin_loop;
use std::mem::{MaybeUninit, needs_drop};
use std::ptr::null_mut;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release, SeqCst};
use std::sync::atomic::{AtomicBool, AtomicPtr, AtomicU64, AtomicUsize, compiler_fence, fence};

use ranluxpp::Engine;

use super::Form;
use super::ahead::{Ahead, clone_into};
use crate::thread;

/// The owner of a run that every thread may enter.
pub(super) const ANYONE: usize = 0;

/// Two values of [`Run::end`] that no count reaches.
const OPEN: u64 = u64::MAX;
const CLOSING: u64 = u64::MAX - 1;

/// Waiting for a run is worth about as long as starting another takes, a few microseconds.
const SPINS: u32 = 200;

// Runs are overwritten without being dropped.
const _: () = assert!(!needs_drop::<Engine>());

#[repr(C)]
pub(super) struct Run<F: Form> {
    pub(super) owner: usize,
    is_entered: AtomicBool,
    /// The numbers that draws have claimed since the origin.
    drawn: AtomicU64,
    /// [`OPEN`], [`CLOSING`], or the count at which the next run took over.
    end: AtomicU64,
    /// Only the call that has entered the run may touch this.
    ahead: UnsafeCell<MaybeUninit<Ahead<F>>>,
    origin: UnsafeCell<MaybeUninit<Engine>>,
    labels: UnsafeCell<MaybeUninit<F::Labels>>,
    visitors: AtomicUsize,
    pub(super) next: AtomicPtr<Self>,
}

impl<F: Form> Run<F> {
    /// A new run, which the caller has entered and must restart.
    pub(super) fn entered(owner: usize) -> &'static Self {
        // Field by field, since a run is too large for a small thread's stack.
        let run = Box::into_raw(Box::<Self>::new_uninit()).cast::<Self>();
        // SAFETY: the memory is ours for ever, and the fields left out may be uninitialised.
        unsafe {
            (&raw mut (*run).ahead).write_bytes(0, 1);
            (&raw mut (*run).owner).write(owner);
            (&raw mut (*run).is_entered).write(AtomicBool::new(true));
            (&raw mut (*run).drawn).write(AtomicU64::new(0));
            (&raw mut (*run).end).write(AtomicU64::new(0));
            (&raw mut (*run).visitors).write(AtomicUsize::new(0));
            (&raw mut (*run).next).write(AtomicPtr::new(null_mut()));
            &*run
        }
    }

    /// Fails if this thread was interrupted inside the run. A handler that comes between the test
    /// and the store has left again before the store.
    ///
    /// # Safety
    ///
    /// No other thread enters this run meanwhile.
    #[inline(always)]
    pub(super) unsafe fn enter_as_owner(&self) -> bool {
        if self.is_entered.load(Relaxed) {
            return false;
        }
        self.is_entered.store(true, Relaxed);
        compiler_fence(SeqCst);
        true
    }

    /// Fails if the run is another thread's, or stays in use.
    ///
    /// # Safety
    ///
    /// No other thread calls itself `caller` meanwhile.
    pub(super) unsafe fn enter(&self, caller: usize) -> bool {
        if self.owner != ANYONE {
            // SAFETY: only the owner enters, and by the caller's promise that is this thread.
            return self.owner == caller && unsafe { self.enter_as_owner() };
        }
        (0..SPINS).any(|_| {
            self.try_enter() || {
                spin_loop();
                false
            }
        })
    }

    /// Enters the run if it is neither current nor visited. It then stays so, since only the call
    /// that has entered a run makes it current, and only a current run takes visitors.
    pub(super) fn enter_if_spare(&self, is_current: impl Fn() -> bool) -> bool {
        if is_current() || !self.try_enter() {
            return false;
        }
        let is_spare = !is_current() && self.visitors.load(SeqCst) == 0;
        if !is_spare {
            self.leave();
        }
        is_spare
    }

    fn try_enter(&self) -> bool {
        !self.is_entered.load(Relaxed) && !self.is_entered.swap(true, Acquire)
    }

    #[inline(always)]
    pub(super) fn leave(&self) {
        self.is_entered.store(false, Release);
    }

    /// Puts the run `drawn` numbers after `origin`, and leaves it. It stays closed unless
    /// `make_current` succeeds.
    ///
    /// # Safety
    ///
    /// The caller has entered the run, which is spare.
    #[inline(never)]
    pub(super) unsafe fn restart(
        &self,
        origin: &Engine,
        labels: F::Labels,
        drawn: u64,
        make_current: impl FnOnce() -> bool,
    ) -> bool {
        // SAFETY: no other call reaches these fields of a spare run, and `entered` zeroed `ahead`.
        unsafe {
            (*self.labels.get()).write(labels);
            clone_into(origin, self.origin.get().cast());
            Ahead::<F>::start(self.ahead.get().cast(), origin, drawn);
        }
        self.drawn.store(drawn, Relaxed);
        self.end.store(OPEN, Relaxed);
        let is_current = make_current();
        if !is_current {
            self.end.store(drawn, Relaxed);
        }
        self.leave();
        is_current
    }

    /// Claims the next `count` numbers, and returns the count before them and whether the run was
    /// still open. If it was not, [`grants`](Self::grants) decides.
    ///
    /// Only a call that has entered the run may claim, and only its owner if `OWNED`.
    #[inline(always)]
    pub(super) fn claim<const OWNED: bool>(&self, count: usize) -> (u64, bool) {
        let start = self.drawn.load(Relaxed);
        self.drawn.store(start + count as u64, Relaxed);
        // Either a call that closes the run sees this claim, or this call sees that it is closed.
        // In an owned run, the call that closes it pays for the fence.
        if OWNED {
            compiler_fence(SeqCst);
        } else {
            fence(SeqCst);
        }
        (start, self.end.load(Relaxed) == OPEN)
    }

    /// Whether the claim from `start` on counts, although the run has closed.
    pub(super) fn grants(&self, start: u64) -> bool {
        self.settle(start) > start
    }

    /// The end of a closed run, which the first call to propose one decides.
    fn settle(&self, proposal: u64) -> u64 {
        let decided = self.end.compare_exchange(CLOSING, proposal, SeqCst, SeqCst);
        decided.err().unwrap_or(proposal)
    }

    /// Writes the numbers from `start` on, and leaves the run.
    ///
    /// # Safety
    ///
    /// The caller has entered a run that was once current, and its claim of these numbers counts.
    #[inline(always)]
    pub(super) unsafe fn serve(&self, start: u64, numbers: &mut [F::Number]) {
        // SAFETY: `restart` has filled the run, and every number before `start` has been served.
        if unsafe {
            (*self.ahead.get())
                .assume_init_ref()
                .give_few(start, numbers)
        } {
            self.leave();
        } else {
            // SAFETY: the caller's promise.
            unsafe { self.serve_many(start, numbers) }
        }
    }

    /// A C function cannot unwind, so a draw can jump here and needs no stack frame of its own.
    ///
    /// # Safety
    ///
    /// As for [`serve`](Self::serve).
    #[inline(never)]
    #[allow(improper_ctypes_definitions)]
    unsafe extern "C" fn serve_many(&self, start: u64, numbers: &mut [F::Number]) {
        // SAFETY: the caller has entered the run, so nothing else uses `ahead` or writes `origin`.
        unsafe {
            let origin = (*self.origin.get()).assume_init_ref();
            let ahead = (*self.ahead.get()).assume_init_mut();
            ahead.give(start, numbers, origin);
        }
        self.leave();
    }

    /// Starts a visit, which only the current run takes.
    pub(super) fn visit(&self, is_current: impl FnOnce() -> bool) -> Option<Visit<'_, F>> {
        self.visitors.fetch_add(1, SeqCst);
        let visit = Visit(self);
        is_current().then_some(visit)
    }
}

/// While this lasts, the run keeps its origin.
pub(super) struct Visit<'a, F: Form>(&'a Run<F>);

impl<F: Form> Visit<'_, F> {
    pub(super) fn run(&self) -> &Run<F> {
        self.0
    }

    pub(super) fn origin(&self) -> (&Engine, F::Labels) {
        // SAFETY: a run is filled before it becomes current, and not again while it has a visitor.
        unsafe {
            let labels = (*self.0.labels.get()).assume_init();
            ((*self.0.origin.get()).assume_init_ref(), labels)
        }
    }

    /// The count after every draw that has begun.
    pub(super) fn drawn(&self) -> u64 {
        self.0.drawn.load(SeqCst).min(self.0.end.load(SeqCst))
    }

    /// Refuses all further draws, and returns the count at which the stream goes on.
    pub(super) fn close(&self, caller: usize) -> u64 {
        let run = self.0;
        let _ = run.end.compare_exchange(OPEN, CLOSING, SeqCst, SeqCst);
        if run.owner != caller && run.owner != ANYONE {
            thread::fence_in_all();
        }
        run.settle(run.drawn.load(SeqCst))
    }
}

impl<F: Form> Drop for Visit<'_, F> {
    fn drop(&mut self) {
        self.0.visitors.fetch_sub(1, SeqCst);
    }
}
