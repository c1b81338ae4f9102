//! The names of Lüscher's routines, and the two flags that tmLQCD adds to them.

use std::ffi::c_int;
use std::sync::atomic::AtomicI32;
use std::sync::atomic::Ordering::Relaxed;

use ranluxpp_relink::foreign::{or_stop, output, take_state};
use ranluxpp_relink::luscher::{Luscher, Precision};

use crate::layout;

static SINGLE: Luscher<f32> = Luscher::new();
static DOUBLE: Luscher<f64> = Luscher::new();

/// 0 until `ranlxs` is seeded, and then 1. As in tmLQCD, `rlxs_reset` does not count.
#[unsafe(export_name = "ranlxs_init")]
static SINGLE_IS_SEEDED: AtomicI32 = AtomicI32::new(0);
/// 0 until `ranlxd` is seeded or reset, and then 1.
#[unsafe(export_name = "ranlxd_init")]
static DOUBLE_IS_SEEDED: AtomicI32 = AtomicI32::new(0);

/// Another program may have a function of the flag's name, which then takes the flag's place.
/// Code does not start with four zero bytes, so it is left alone.
fn raise(flag: &AtomicI32) {
    if flag.load(Relaxed) == 0 {
        flag.store(1, Relaxed);
    }
}

/// # Safety
///
/// `state` is null or valid for writing as many elements as `rlx?_size` returns.
unsafe fn get<P: Precision>(routine: &str, generator: &Luscher<P>, state: *mut c_int) {
    let layout = layout::written::<P>(routine);
    // SAFETY: the caller's promise.
    let state = unsafe { output(routine, state, layout as c_int) };
    or_stop(routine, generator.get(layout, state));
}

/// # Safety
///
/// `state` is null or valid for reading one element, and for reading 104 or 105 if that is the
/// element's value.
unsafe fn reset<P: Precision>(routine: &str, generator: &Luscher<P>, state: *const c_int) {
    // SAFETY: the caller's promise.
    let state = unsafe { take_state(routine, state, layout::accept_size::<P>) };
    or_stop(routine, generator.reset(state).map_err(layout::with_advice));
}

#[unsafe(no_mangle)]
unsafe extern "C" fn ranlxs(numbers: *mut f32, length: c_int) {
    // SAFETY: the program passes an array of that length.
    let numbers = unsafe { output("ranlxs", numbers, length) };
    SINGLE.draw(numbers, || raise(&SINGLE_IS_SEEDED));
}

#[unsafe(no_mangle)]
unsafe extern "C" fn ranlxd(numbers: *mut f64, length: c_int) {
    // SAFETY: the program passes an array of that length.
    let numbers = unsafe { output("ranlxd", numbers, length) };
    DOUBLE.draw(numbers, || raise(&DOUBLE_IS_SEEDED));
}

#[unsafe(no_mangle)]
extern "C" fn rlxs_init(level: c_int, seed: c_int) {
    or_stop("rlxs_init", SINGLE.init(level, seed));
    raise(&SINGLE_IS_SEEDED);
}

#[unsafe(no_mangle)]
extern "C" fn rlxd_init(level: c_int, seed: c_int) {
    or_stop("rlxd_init", DOUBLE.init(level, seed));
    raise(&DOUBLE_IS_SEEDED);
}

#[unsafe(no_mangle)]
extern "C" fn rlxs_size() -> c_int {
    layout::tell_size::<f32>("rlxs_size")
}

#[unsafe(no_mangle)]
extern "C" fn rlxd_size() -> c_int {
    layout::tell_size::<f64>("rlxd_size")
}

#[unsafe(no_mangle)]
unsafe extern "C" fn rlxs_get(state: *mut c_int) {
    // SAFETY: the program passes an array of `rlxs_size()` integers.
    unsafe { get("rlxs_get", &SINGLE, state) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn rlxd_get(state: *mut c_int) {
    // SAFETY: the program passes an array of `rlxd_size()` integers.
    unsafe { get("rlxd_get", &DOUBLE, state) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn rlxs_reset(state: *const c_int) {
    // SAFETY: the program passes a state that starts with its size.
    unsafe { reset("rlxs_reset", &SINGLE, state) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn rlxd_reset(state: *const c_int) {
    // SAFETY: the program passes a state that starts with its size.
    unsafe { reset("rlxd_reset", &DOUBLE, state) }
    raise(&DOUBLE_IS_SEEDED);
}
