//! NumPy's C interface to a bit generator: `bitgen_t` of `numpy/random/bitgen.h`.

use std::ffi::c_void;

use pyo3::{prelude::*, types::PyCapsule};
use ranluxpp::internal::Cursor;

#[repr(C)]
struct Bitgen {
    state: *mut c_void,
    next_uint64: unsafe extern "C" fn(*mut c_void) -> u64,
    next_uint32: unsafe extern "C" fn(*mut c_void) -> u32,
    next_double: unsafe extern "C" fn(*mut c_void) -> f64,
    next_raw: unsafe extern "C" fn(*mut c_void) -> u64,
}

/// Points the `bitgen_t` in a `numpy.random.BitGenerator`'s capsule at `cursor`.
///
/// A `Generator` copies that struct and never reads it again, so the functions must serve
/// whatever engine is later stored at the same address.
///
/// # Safety
///
/// `cursor` must stay valid while the capsule's owner lives.
pub(crate) unsafe fn install(capsule: &Bound<'_, PyCapsule>, cursor: *mut Cursor) -> PyResult<()> {
    let bitgen = capsule.pointer_checked(Some(c"BitGenerator"))?;
    let filled = Bitgen {
        state: cursor.cast(),
        next_uint64,
        next_uint32,
        next_double,
        next_raw,
    };
    // SAFETY: by NumPy's convention a capsule of this name points to a `bitgen_t`.
    unsafe { bitgen.cast().write(filled) };
    Ok(())
}

/// Starts the function that inlines this on a cache line. NumPy calls it once a number, and a
/// call whose few instructions straddle two lines takes a tenth longer.
#[inline(always)]
fn start_on_a_cache_line() {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: this raises the alignment of the function's section, and emits one no-op at most.
    unsafe {
        std::arch::asm!(".p2align 6, , 1", options(nomem, nostack, preserves_flags));
    }
}

// NumPy's contract for all four: `state` is the struct's own, and the caller holds the bit
// generator's lock or is its only user. The rare paths are `extern "C"` too, so that they can be
// jumped to and the usual path saves no register.

macro_rules! draws {
    ($($name:ident -> $type:ty = $ready:ident or $next:ident;)*) => {$(
        unsafe extern "C" fn $name(state: *mut c_void) -> $type {
            #[cold]
            #[inline(never)]
            extern "C" fn from_engine(cursor: &mut Cursor) -> $type {
                cursor.$next()
            }

            start_on_a_cache_line();
            // SAFETY: the contract above.
            let cursor = unsafe { &mut *state.cast::<Cursor>() };
            cursor.$ready().unwrap_or_else(|| from_engine(cursor))
        }
    )*};
}

draws! {
    next_uint64 -> u64 = ready_u64 or next_u64;
    next_uint32 -> u32 = ready_u32 or next_u32;
    next_double -> f64 = ready_f64 or next_f64;
    next_raw -> u64 = ready_int or next_int;
}
