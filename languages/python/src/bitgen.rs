//! NumPy's C interface to a bit generator: `bitgen_t` of `numpy/random/bitgen.h`.

use std::ffi::c_void;

use pyo3::{prelude::*, types::PyCapsule};
use ranluxpp::Engine;

use crate::reader::Reader;

#[repr(C)]
struct Bitgen {
    state: *mut c_void,
    next_uint64: unsafe extern "C" fn(*mut c_void) -> u64,
    next_uint32: unsafe extern "C" fn(*mut c_void) -> u32,
    next_double: unsafe extern "C" fn(*mut c_void) -> f64,
    next_raw: unsafe extern "C" fn(*mut c_void) -> u64,
}

/// Points the `bitgen_t` in a `numpy.random.BitGenerator`'s capsule at `reader`.
///
/// A `Generator` copies that struct and never reads it again, so the functions must serve
/// whatever engine is later stored at the same address.
///
/// # Safety
///
/// `reader` must stay valid while the capsule's owner lives.
pub(crate) unsafe fn install(capsule: &Bound<'_, PyCapsule>, reader: *mut Reader) -> PyResult<()> {
    let bitgen = capsule.pointer_checked(Some(c"BitGenerator"))?;
    let filled = Bitgen {
        state: reader.cast(),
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

unsafe extern "C" fn next_uint64(state: *mut c_void) -> u64 {
    start_on_a_cache_line();
    // SAFETY: the contract above.
    let reader = unsafe { &mut *state.cast::<Reader>() };
    match reader.ready_bytes() {
        Some(bytes) => u64::from_le_bytes(bytes),
        None => uint64_from_engine(reader),
    }
}

unsafe extern "C" fn next_uint32(state: *mut c_void) -> u32 {
    start_on_a_cache_line();
    // SAFETY: the contract above.
    let reader = unsafe { &mut *state.cast::<Reader>() };
    match reader.ready_bytes() {
        Some(bytes) => u32::from_le_bytes(bytes),
        None => uint32_from_engine(reader),
    }
}

unsafe extern "C" fn next_double(state: *mut c_void) -> f64 {
    start_on_a_cache_line();
    // SAFETY: the contract above.
    let reader = unsafe { &mut *state.cast::<Reader>() };
    match reader.ready_double() {
        Some(number) => number,
        None => double_from_engine(reader),
    }
}

unsafe extern "C" fn next_raw(state: *mut c_void) -> u64 {
    // SAFETY: the contract above.
    unsafe { &mut *state.cast::<Reader>() }.with_engine(Engine::next_int)
}

#[inline(never)]
extern "C" fn uint64_from_engine(reader: &mut Reader) -> u64 {
    reader.with_engine(Engine::next_u64)
}

#[inline(never)]
extern "C" fn uint32_from_engine(reader: &mut Reader) -> u32 {
    reader.with_engine(Engine::next_u32)
}

#[cold]
#[inline(never)]
extern "C" fn double_from_engine(reader: &mut Reader) -> f64 {
    reader.double_after_refill()
}
