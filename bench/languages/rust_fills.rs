//! The Rust side of `c.cpp`: the same fills, called from Rust, to be timed in the same run.

use std::ffi::c_void;
use std::hint::black_box;
use std::slice::from_raw_parts_mut;

use ranluxpp::Ranluxpp;

/// Fills an array `repeats` times.
///
/// # Safety
/// `numbers` points to `length` floats, or else doubles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn rust_fills(
    numbers: *mut c_void,
    floats: bool,
    length: usize,
    repeats: usize,
) {
    let mut rng = Ranluxpp::new(1);
    for _ in 0..repeats {
        let numbers = black_box(numbers);
        // SAFETY: the caller's promise.
        unsafe {
            if floats {
                rng.fill_f32(from_raw_parts_mut(numbers.cast(), length));
            } else {
                rng.fill_f64(from_raw_parts_mut(numbers.cast(), length));
            }
        }
    }
}
