//! Dealings with the calling program: its arrays, its standard error and its end.

use std::ffi::c_int;
use std::fmt::Display;
use std::slice;

use ranluxpp::internal::Slot;

use crate::Refusal;

/// Writes a line to standard error in one piece, and without the lock that `eprintln!` takes.
pub fn say(line: impl Display) {
    let line = format!("{line}\n");
    const STANDARD_ERROR: c_int = 2;
    // SAFETY: the pointer and the length are the string's.
    unsafe { libc::write(STANDARD_ERROR, line.as_ptr().cast(), line.len() as _) };
}

/// Where a routine reports a call that goes on with other arguments than it was given.
pub type Warn = fn(routine: &str, message: &dyn Display);

/// Tells the user about a call.
#[cold]
pub fn warn(routine: &str, message: &dyn Display) {
    say(format_args!("ranluxpp-legacy: {routine}: {message}"));
}

/// Ends the program, since the routines have no way to return an error. C's `exit` flushes the
/// program's C and Fortran files.
#[cold]
pub fn stop(routine: &str, cause: &dyn Display) -> ! {
    warn(routine, cause);
    // SAFETY: it has no conditions. Rust's `exit` would abort if an exit handler came here again.
    unsafe { libc::exit(1) }
}

/// A C function cannot unwind, which spares each draw a stack frame.
#[cold]
#[inline(never)]
#[allow(improper_ctypes_definitions)]
extern "C" fn stop_at_null(routine: &str) -> ! {
    stop(routine, &"the array is a null pointer")
}

/// The result of a call, or the end of the program if the call was refused.
#[inline]
pub fn or_stop<T>(routine: &str, result: Result<T, Refusal>) -> T {
    result.unwrap_or_else(|cause| stop(routine, &cause))
}

/// The caller's array, which need not be initialised. A length under 1 means no elements, as in a `DO` loop.
///
/// # Safety
///
/// `array` is null or valid for writing `length` elements, and is not otherwise used during `'a`.
#[inline]
pub unsafe fn output<'a, T: Copy>(
    routine: &str,
    array: *mut T,
    length: c_int,
) -> &'a mut [Slot<T>] {
    let Ok(length @ 1..) = usize::try_from(length) else {
        return &mut [];
    };
    if array.is_null() {
        stop_at_null(routine);
    }
    // SAFETY: `array` is not null, and the caller vouches for the rest.
    unsafe { Slot::from_raw_parts(array, length) }
}

/// One of Lüscher's saved states, whose first integer is its size. `length_of` vets that size
/// before anything more is read.
///
/// # Safety
///
/// `array` is null, or valid for reading one element and then as many as `length_of` returns.
pub unsafe fn take_state<'a>(
    routine: &str,
    array: *const c_int,
    length_of: impl FnOnce(c_int) -> Result<usize, Refusal>,
) -> &'a [c_int] {
    // SAFETY: the caller's promise.
    let Some(&size) = (unsafe { array.as_ref() }) else {
        stop_at_null(routine);
    };
    let length = or_stop(routine, length_of(size));
    // SAFETY: the caller's promise.
    unsafe { slice::from_raw_parts(array, length) }
}
