//! A generator that the whole program shares.

use std::cell::UnsafeCell;
use std::sync::atomic::{AtomicU8, Ordering};
use std::sync::{Mutex, OnceLock, PoisonError};

#[cfg(all(target_os = "linux", target_env = "gnu"))]
use crate::glibc::find_single_threaded_flag;

/// Empty until the program seeds it or draws from it. Threads take turns.
///
/// A lock costs more than a draw, so a program that has one thread goes without it.
pub(crate) struct Global<T> {
    lock: Mutex<()>,
    value: UnsafeCell<Option<T>>,
}

// SAFETY: `with` lets one thread at a time reach the value.
unsafe impl<T: Send> Sync for Global<T> {}

static SINGLE_THREADED: OnceLock<Option<&AtomicU8>> = OnceLock::new();

impl<T> Global<T> {
    pub(crate) const fn new() -> Self {
        Self {
            lock: Mutex::new(()),
            value: UnsafeCell::new(None),
        }
    }

    /// Runs `call` while no other thread can. It must neither come back here nor start a thread.
    #[inline]
    pub(crate) fn with<R>(&self, call: impl FnOnce(&mut Option<T>) -> R) -> R {
        match SINGLE_THREADED.get() {
            Some(Some(flag)) if flag.load(Ordering::Relaxed) != 0 => {
                // SAFETY: there is no other thread, and this crate's calls keep to the rule above.
                call(unsafe { &mut *self.value.get() })
            }
            _ => self.with_lock(call),
        }
    }

    /// The same for a call that needs a value, which `default` makes if there is none.
    #[inline]
    pub(crate) fn with_default(&self, default: impl FnOnce() -> T, call: impl FnOnce(&mut T)) {
        self.with(|slot| match slot {
            Some(value) => call(value),
            None => start(slot, default, call),
        });
    }

    #[inline(never)]
    fn with_lock<R>(&self, call: impl FnOnce(&mut Option<T>) -> R) -> R {
        SINGLE_THREADED.get_or_init(find_single_threaded_flag);
        let _turn = self.lock.lock().unwrap_or_else(PoisonError::into_inner);
        // SAFETY: this thread holds the lock, and a thread that goes without it is the only one.
        call(unsafe { &mut *self.value.get() })
    }
}

/// Out of line, or every draw would set up a stack frame that can hold a generator.
#[cold]
#[inline(never)]
fn start<T>(slot: &mut Option<T>, default: impl FnOnce() -> T, call: impl FnOnce(&mut T)) {
    call(slot.insert(default()));
}

#[cfg(not(all(target_os = "linux", target_env = "gnu")))]
fn find_single_threaded_flag() -> Option<&'static AtomicU8> {
    None
}
