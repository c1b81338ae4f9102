//! NumPy's C interface to a bit generator: `bitgen_t` of `numpy/random/bitgen.h`.

use std::ffi::c_void;

use pyo3::{prelude::*, types::PyCapsule};
use ranluxpp::{Engine, internal::take_waiting_bytes};

#[repr(C)]
struct Bitgen {
    state: *mut c_void,
    next_uint64: unsafe extern "C" fn(*mut c_void) -> u64,
    next_uint32: unsafe extern "C" fn(*mut c_void) -> u32,
    next_double: unsafe extern "C" fn(*mut c_void) -> f64,
    next_raw: unsafe extern "C" fn(*mut c_void) -> u64,
}

/// Points the `bitgen_t` in a `numpy.random.BitGenerator`'s capsule at `engine`.
///
/// A `Generator` copies that struct and never reads it again, so the functions must serve
/// whatever engine is later stored at the same address.
///
/// # Safety
///
/// `engine` must stay valid while the capsule's owner lives.
pub(crate) unsafe fn install(capsule: &Bound<'_, PyCapsule>, engine: *mut Engine) -> PyResult<()> {
    let bitgen = capsule.pointer_checked(Some(c"BitGenerator"))?;
    let filled = Bitgen {
        state: engine.cast(),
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
// generator's lock or is its only user.

unsafe extern "C" fn next_double(state: *mut c_void) -> f64 {
    start_on_a_cache_line();
    // SAFETY: the contract above.
    unsafe { &mut *state.cast::<Engine>() }.next_f64()
}

macro_rules! integer_draws {
    ($($name:ident -> $type:ty = $next:ident;)*) => {$(
        unsafe extern "C" fn $name(state: *mut c_void) -> $type {
            // It is `extern "C"` too, so that it can be jumped to.
            #[cold]
            #[inline(never)]
            extern "C" fn from_engine(engine: &mut Engine) -> $type {
                engine.$next()
            }

            start_on_a_cache_line();
            // SAFETY: the contract above.
            let engine = unsafe { &mut *state.cast::<Engine>() };
            take_waiting_bytes(engine).map_or_else(|| from_engine(engine), <$type>::from_le_bytes)
        }
    )*};
}

integer_draws! {
    next_uint64 -> u64 = next_u64;
    next_uint32 -> u32 = next_u32;
    next_raw -> u64 = next_int;
}
