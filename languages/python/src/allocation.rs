//! Allocation that raises `MemoryError`, where `Box::new` would abort the interpreter.

use std::alloc::{Layout, alloc};

use pyo3::{exceptions::PyMemoryError, prelude::*};

/// For what a program may make until its memory is full, as it does engines by spawning.
#[inline]
pub(crate) fn boxed<T>(value: T) -> PyResult<Box<T>> {
    const { assert!(size_of::<T>() > 0) };
    // SAFETY: the size is not zero.
    let memory = unsafe { alloc(Layout::new::<T>()) }.cast::<T>();
    if memory.is_null() {
        return Err(PyMemoryError::new_err(()));
    }
    // SAFETY: the memory is the global allocator's and has the layout of `T`, as a box requires.
    unsafe {
        memory.write(value);
        Ok(Box::from_raw(memory))
    }
}
