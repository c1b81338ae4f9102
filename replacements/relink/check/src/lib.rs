//! `libranluxpp-check`: tells whether a program's own RANLUX can be replaced by relinking.
//!
//! The directory `wrap` brings each of the program's calls here. The call goes to the program's own routine,
//! and then to every replacement that has agreed with it so far. The program only ever sees its
//! own routine's results, and none of its memory is written.
//!
//! The symbols here are for those wrappers alone.

#![cfg(target_os = "linux")]

mod cause;
mod child;
mod comparison;
mod extremes;
mod memory;
mod probe;
mod replacement;
mod routine;
mod run;
mod system_calls;
mod verdict;

use std::cell::Cell;
use std::ffi::c_uint;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicUsize};
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};
use std::time::Instant;

use comparison::Request;
use routine::{Action, Call, Function, MODULE_STATE, Routine};
use run::Run;
use verdict::Verdict;

static RUN: LazyLock<Mutex<Run>> = LazyLock::new(|| Mutex::new(Run::new()));
/// After the verdict, calls go to the program's own routines alone.
static HAS_VERDICT: AtomicBool = AtomicBool::new(false);
/// The program and those of its libraries that were linked with the check and have not ended.
static LINKED_PARTS: AtomicUsize = AtomicUsize::new(0);

thread_local! {
    /// A call that comes while this is set is from the program's RANLUX itself, or from a signal
    /// handler that interrupted it.
    static IS_IN_CALL: Cell<bool> = const { Cell::new(false) };
}

fn locked_run() -> MutexGuard<'static, Run> {
    RUN.lock().unwrap_or_else(PoisonError::into_inner)
}

fn announce(verdict: &Verdict) {
    if !HAS_VERDICT.swap(true, Relaxed) {
        verdict.announce();
    }
}

#[unsafe(no_mangle)]
extern "C" fn ranluxpp_check_start(module_state: usize) {
    MODULE_STATE.fetch_max(module_state, Relaxed);
    if LINKED_PARTS.fetch_add(1, Relaxed) == 0 {
        // SAFETY: the handler is a function of this library.
        unsafe { libc::pthread_atfork(None, None, Some(after_fork)) };
    }
}

#[unsafe(no_mangle)]
extern "C" fn ranluxpp_check_add(index: c_uint, own: Option<Function>) {
    let routine = Routine::from_index(index as usize);
    locked_run().program.add(routine, own);
}

#[unsafe(no_mangle)]
extern "C" fn ranluxpp_check_find(index: c_uint, own: Option<Function>) {
    let routine = Routine::from_index(index as usize);
    locked_run().program.find(routine, own);
}

extern "C" fn after_fork() {
    if !IS_IN_CALL.get() && RUN.try_lock().is_err() {
        let reason = "this process was forked while another thread was inside RANLUX";
        announce(&Verdict::undecided(reason));
    }
}

/// # Safety
///
/// `call` is one that the program has made of that routine.
#[unsafe(no_mangle)]
unsafe extern "C-unwind" fn ranluxpp_check_call(index: c_uint, call: *mut Call) {
    let routine = Routine::from_index(index as usize);
    // SAFETY: the caller's promise.
    if !unsafe { (*call).has_routine() } {
        announce(&Verdict::undecided(&format!(
            "the program calls {routine}, but the linker did not find its own. Name the object \
             file that has it on the link line"
        )));
        // SAFETY: it has no conditions.
        unsafe { libc::exit(1) }
    }
    // SAFETY: the caller's promise.
    let (arguments, make) = unsafe { ((*call).arguments(), || Call::make(call)) };
    if HAS_VERDICT.load(Relaxed) || IS_IN_CALL.replace(true) {
        make();
        return;
    }

    // Threads must reach our generators in the order in which they reached the program's. But
    // seeding may start threads of its own, which must not wait here.
    let lock = (!matches!(routine.action, Action::Seed | Action::Load)).then(locked_run);
    let entered = Instant::now();
    let is_proven = (lock.as_ref()).is_some_and(|run| run.is_proven(routine));
    // SAFETY: a routine is proven only once its arguments have been seen to be the usual ones.
    let request = unsafe { Request::read(routine, arguments, is_proven) };
    let started = Instant::now();
    let result = make();
    let own_time = started.elapsed();
    // SAFETY: as for the first reading.
    let request = unsafe { request.unless_changed(routine, arguments) };

    let mut run = lock.unwrap_or_else(locked_run);
    if let Err(verdict) = run.compare(routine, &request, result) {
        announce(&verdict);
    }
    run.count_time(own_time, entered.elapsed());
    drop(run);
    IS_IN_CALL.set(false);
}

#[unsafe(no_mangle)]
extern "C" fn ranluxpp_check_finish() {
    if LINKED_PARTS.fetch_sub(1, Relaxed) > 1 || HAS_VERDICT.load(Relaxed) {
        return;
    }
    let verdict = if IS_IN_CALL.replace(true) {
        Verdict::undecided("the program ended in the middle of a call of RANLUX")
    } else {
        probe::conclude(&mut locked_run())
    };
    announce(&verdict);
}
