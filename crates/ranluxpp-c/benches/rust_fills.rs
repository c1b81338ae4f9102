//! The Rust side of `speed.cpp`: the same fills, called from Rust, to be timed in the same run.

use std::hint::black_box;

use ranluxpp::Ranluxpp;

/// Fills `length` numbers of `bytes` bytes each, `repeats` times: floats for 4, doubles for 8.
#[unsafe(no_mangle)]
pub extern "C" fn rust_fills(bytes: usize, length: usize, repeats: usize) {
    let mut rng = Ranluxpp::new(1);
    if bytes == 4 {
        repeat(length, repeats, |numbers| rng.fill_f32(numbers));
    } else {
        repeat(length, repeats, |numbers| rng.fill_f64(numbers));
    }
}

fn repeat<T: Copy + Default>(length: usize, repeats: usize, mut fill: impl FnMut(&mut [T])) {
    // Both languages get a cache line's alignment, which vector stores are sensitive to.
    let mut storage = vec![T::default(); length + 64];
    let start = storage.as_ptr().align_offset(64);
    for _ in 0..repeats {
        fill(black_box(&mut storage[start..][..length]));
    }
}
