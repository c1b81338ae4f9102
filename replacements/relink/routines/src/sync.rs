//! The atomics and fences of the module `shared`, for which `tests/loom.rs` has stand-ins.

use std::sync::atomic::Ordering::SeqCst;
pub(crate) use std::sync::atomic::{
    AtomicBool, AtomicPtr, AtomicU32, AtomicU64, AtomicUsize, fence,
};

pub(crate) use crate::thread::{can_fence_all, fence_all};

/// A fence against signal handlers, and against a thread that calls [`fence_all`].
#[inline(always)]
pub(crate) fn light_fence() {
    std::sync::atomic::compiler_fence(SeqCst);
}

/// Repeats `attempt` for about as long as starting another segment takes.
pub(crate) fn try_briefly(attempt: impl Fn() -> bool) -> bool {
    (0..200).any(|_| {
        attempt() || {
            std::hint::spin_loop();
            false
        }
    })
}

/// A cell with the methods of loom's.
pub(crate) struct UnsafeCell<T>(std::cell::UnsafeCell<T>);

impl<T> UnsafeCell<T> {
    pub(crate) fn new(value: T) -> Self {
        Self(value.into())
    }

    #[inline(always)]
    pub(crate) fn with<R>(&self, read: impl FnOnce(*const T) -> R) -> R {
        read(self.0.get())
    }

    #[inline(always)]
    pub(crate) fn with_mut<R>(&self, write: impl FnOnce(*mut T) -> R) -> R {
        write(self.0.get())
    }
}

/// Makes a function `const`, which it cannot be with loom's atomics.
macro_rules! const_fn {
    ($visibility:vis fn $($rest:tt)*) => { $visibility const fn $($rest)* };
}
pub(crate) use const_fn;
