//! Dealings with the calling program: its arrays, its standard error and its end.

use std::ffi::c_int;
use std::fmt::Display;
use std::io::{self, Write};
use std::{process, slice};

/// Tells the user about a call that goes on with other arguments than it was given.
#[cold]
pub(crate) fn warn(routine: &str, message: impl Display) {
    // Unlike `eprintln!`, this does not panic when standard error is closed.
    let _ = writeln!(io::stderr(), "ranluxpp-legacy: {routine}: {message}");
}

/// Ends the program, through C's `exit` so that its C and Fortran files are flushed.
///
/// No generator may be locked at this point, since an exit handler may ask for its state.
#[cold]
pub(crate) fn stop(routine: &str, cause: impl Display) -> ! {
    warn(routine, cause);
    process::exit(1)
}

/// The caller's array, to be written. A length under 1 means no elements, as in a `DO` loop.
///
/// # Safety
///
/// `array` is null or valid for writing `length` elements, and is not otherwise used during `'a`.
#[inline]
pub(crate) unsafe fn output<'a, T>(routine: &str, array: *mut T, length: c_int) -> &'a mut [T] {
    let Ok(length @ 1..) = usize::try_from(length) else {
        return &mut [];
    };
    if array.is_null() {
        stop(routine, "the array is a null pointer");
    }
    // SAFETY: `array` is not null, and the caller vouches for the rest.
    unsafe { slice::from_raw_parts_mut(array, length) }
}
