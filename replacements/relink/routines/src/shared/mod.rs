//! A generator that a whole program shares, with its threads, signal handlers and forked children.
//!
//! A call that is in progress may never finish: a handler has interrupted it, or its thread was
//! left behind by `fork`. So no call waits for another. The place in the stream is an origin, which
//! never changes, and a count of the numbers drawn since, which a draw raises with one store before
//! it makes its numbers. Those two are a valid state at every instant.
//!
//! They live in a [`Run`], with the numbers made ahead. A draw that cannot have the current run
//! closes it, and starts another at the same place. One thread owns a run and uses it with no
//! atomic read-modify-write, which would cost more than a number does. Only a generator that keeps
//! moving between threads gets runs that anyone may use.

mod ahead;
mod run;
#[cfg(test)]
mod tests;

use std::ptr::{self, null_mut};
use std::sync::atomic::Ordering::{Acquire, Relaxed, SeqCst};
use std::sync::atomic::{AtomicPtr, AtomicU32, AtomicUsize};

use ranluxpp::Engine;

use crate::thread;
use run::{ANYONE, Run, Visit};

/// Each move to another thread interrupts all threads, so after this many there is no owner.
const MOST_MOVES: u32 = 4;
/// A thread that makes this many draws in a row becomes the owner again.
const STREAK: u32 = 100_000;

/// The type of a routine's numbers.
pub trait Form: 'static {
    /// `f32` or `f64`.
    type Number: Copy;
    /// What the routine remembers of its seeding, besides the engine.
    type Labels: Copy;

    /// Draws from `engine`, which is `drawn` numbers after `origin`.
    fn fill(engine: &mut Engine, numbers: &mut [Self::Number], origin: &Engine, drawn: u64);
}

/// Empty until the program seeds it.
pub(crate) struct Shared<F: Form> {
    current: AtomicPtr<Run<F>>,
    /// The list of all its runs. They are used again but never freed, so no pointer goes stale.
    runs: AtomicPtr<Run<F>>,
    moves: AtomicU32,
    /// Who drew last from a run without an owner, and how often in a row. Races here only change
    /// when an owner is chosen.
    last_caller: AtomicUsize,
    streak: AtomicU32,
}

impl<F: Form> Shared<F> {
    pub(crate) const fn new() -> Self {
        Self {
            current: AtomicPtr::new(null_mut()),
            runs: AtomicPtr::new(null_mut()),
            moves: AtomicU32::new(0),
            last_caller: AtomicUsize::new(ANYONE),
            streak: AtomicU32::new(0),
        }
    }

    /// Draws the next numbers, after calling `seed` if the generator is empty.
    ///
    /// # Safety
    ///
    /// No other thread is in a call on this generator with the same `caller`, which is not 0.
    #[inline(always)]
    pub(crate) unsafe fn draw(&self, caller: usize, numbers: &mut [F::Number], seed: impl Fn()) {
        // SAFETY: by the caller's promise, this thread is the only owner.
        let enter = |run: &&Run<F>| run.owner == caller && unsafe { run.enter_as_owner() };
        let Some(run) = self.current().filter(enter) else {
            // SAFETY: the caller's promise.
            return unsafe { self.draw_slowly(caller, numbers, seed) };
        };
        match run.claim::<true>(numbers.len()) {
            // SAFETY: this call has entered the run, and its claim counts.
            (start, true) => unsafe { run.serve(start, numbers) },
            // SAFETY: this call has entered the run as its owner.
            (start, false) => unsafe { self.draw_from_closed(run, numbers, start) },
        }
    }

    /// This and the next are C functions for the reason that `Run::serve_many` is.
    ///
    /// # Safety
    ///
    /// The caller owns `run`, has entered it, and has claimed these numbers from `start` on.
    #[cold]
    #[inline(never)]
    #[allow(improper_ctypes_definitions)]
    unsafe extern "C" fn draw_from_closed(
        &self,
        run: &Run<F>,
        numbers: &mut [F::Number],
        start: u64,
    ) {
        if run.grants(start) {
            // SAFETY: the caller's promise, and the claim counts.
            return unsafe { run.serve(start, numbers) };
        }
        run.leave();
        // SAFETY: the caller's promise. A generator that has had a run is never empty again.
        unsafe { self.draw_slowly(run.owner, numbers, || ()) }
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
        numbers: &mut [F::Number],
        seed: impl Fn(),
    ) {
        loop {
            let Some(run) = self.current() else {
                seed();
                continue;
            };
            if run.owner == ANYONE && self.completes_streak(caller) {
                self.moves.store(MOST_MOVES, Relaxed);
                self.take_over(caller, run);
                continue;
            }
            // SAFETY: the caller's promise.
            if unsafe { run.enter(caller) } {
                let (start, is_open) = run.claim::<false>(numbers.len());
                if is_open || run.grants(start) {
                    // SAFETY: this call has entered the run, and its claim counts.
                    return unsafe { run.serve(start, numbers) };
                }
                run.leave();
            }
            self.take_over(caller, run);
        }
    }

    fn completes_streak(&self, caller: usize) -> bool {
        let goes_on = self.last_caller.load(Relaxed) == caller;
        let streak = if goes_on {
            self.streak.load(Relaxed) + 1
        } else {
            0
        };
        self.last_caller.store(caller, Relaxed);
        self.streak.store(streak % STREAK, Relaxed);
        streak == STREAK
    }

    /// Replaces `run`, if it is still the current one, with a run that `caller` can draw from.
    #[inline(never)]
    fn take_over(&self, caller: usize, run: &Run<F>) {
        if let Some(visit) = self.visit().filter(|visit| ptr::eq(visit.run(), run)) {
            let drawn = visit.close(caller);
            let (origin, labels) = visit.origin();
            self.publish(caller, Some(run), origin, labels, drawn);
        }
    }

    /// Starts a new stream at `origin`.
    ///
    /// # Safety
    ///
    /// As for [`draw`](Self::draw).
    pub(crate) unsafe fn seed(&self, caller: usize, origin: &Engine, labels: F::Labels) {
        while !self.publish(caller, self.current(), origin, labels, 0) {}
    }

    /// The same, unless another call has seeded the generator first.
    pub(crate) fn seed_if_empty(&self, origin: &Engine, labels: F::Labels) {
        self.publish(thread::id(), None, origin, labels, 0);
    }

    /// The labels, and the numbers drawn since the seeding.
    pub(crate) fn count(&self) -> Option<(F::Labels, u64)> {
        self.visit().map(|visit| (visit.origin().1, visit.drawn()))
    }

    /// Shows `look` an engine at the place in the stream.
    pub(crate) fn with_engine<R>(&self, look: impl FnOnce(&Engine) -> R) -> Option<R> {
        let visit = self.visit()?;
        Some(with_engine_after(visit.origin().0, visit.drawn(), look))
    }

    #[inline(always)]
    fn current(&self) -> Option<&Run<F>> {
        // SAFETY: the pointer is null or to a run, and runs are never freed.
        unsafe { self.current.load(Acquire).as_ref() }
    }

    fn is_current(&self, run: &Run<F>) -> bool {
        ptr::eq(self.current.load(SeqCst), run)
    }

    fn visit(&self) -> Option<Visit<'_, F>> {
        loop {
            let run = self.current()?;
            if let Some(visit) = run.visit(|| self.is_current(run)) {
                return Some(visit);
            }
        }
    }

    /// Makes a run the current one, unless another call has replaced `old` first.
    fn publish(
        &self,
        caller: usize,
        old: Option<&Run<F>>,
        origin: &Engine,
        labels: F::Labels,
        drawn: u64,
    ) -> bool {
        if old.is_some_and(|old| old.owner != caller && old.owner != ANYONE) {
            self.moves.fetch_add(1, Relaxed);
        }
        let is_owned = self.moves.load(Relaxed) <= MOST_MOVES;
        let run = self.spare_run(if is_owned { caller } else { ANYONE });
        let old = old.map_or(ptr::null(), ptr::from_ref).cast_mut();
        let new = ptr::from_ref(run).cast_mut();
        let make_current = || (self.current.compare_exchange(old, new, SeqCst, SeqCst)).is_ok();
        // SAFETY: `spare_run` has entered the run, which is not current and has no visitor.
        unsafe { run.restart(origin, labels, drawn, make_current) }
    }

    /// Enters a run of this owner that no other call is using or can start to use.
    fn spare_run(&self, owner: usize) -> &Run<F> {
        let mut next = self.runs.load(Acquire);
        // SAFETY: the list holds only runs, which are never freed.
        while let Some(run) = unsafe { next.as_ref() } {
            if run.owner == owner && run.enter_if_spare(|| self.is_current(run)) {
                return run;
            }
            next = run.next.load(Relaxed);
        }
        let run = Run::entered(owner);
        let prepend = |first| {
            run.next.store(first, Relaxed);
            Some(ptr::from_ref(run).cast_mut())
        };
        let _ = self.runs.fetch_update(SeqCst, SeqCst, prepend);
        run
    }
}

/// Shows `look` the engine that is `drawn` numbers after `origin`.
#[inline(never)]
pub(crate) fn with_engine_after<R>(
    origin: &Engine,
    drawn: u64,
    look: impl FnOnce(&Engine) -> R,
) -> R {
    let mut engine = origin.clone();
    ahead::skip(&mut engine, drawn);
    look(&engine)
}
