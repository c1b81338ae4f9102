//! Drawing and skipping numbers.

use std::ffi::{c_int, c_void};
use std::mem::MaybeUninit;

use crate::arguments::{output, required, type_of_number, wide};
use crate::generator::{Generator, Number};
use crate::status::{RANLUXPP_OK, guard};

#[inline(never)]
fn draw<T>(
    rng: Option<&mut Generator>,
    number: Option<&mut MaybeUninit<T>>,
    make: impl FnOnce(&mut Generator) -> T,
) -> c_int {
    guard(None, || {
        required(number, "number")?.write(make(required(rng, "rng")?));
        Ok(())
    })
}

/// A number that is ready needs no guard, and so no stack frame.
#[inline]
fn draw_buffered<T: Number>(
    mut rng: Option<&mut Generator>,
    mut number: Option<&mut MaybeUninit<T>>,
) -> c_int {
    if let (Some(rng), Some(number)) = (&mut rng, &mut number)
        && let Some(ready) = rng.ready()
    {
        number.write(ready);
        return RANLUXPP_OK;
    }
    draw(rng, number, Generator::next)
}

/// # Safety
/// `numbers` is null or has room for `count`.
unsafe fn fill<T: Number>(rng: Option<&mut Generator>, numbers: *mut T, count: usize) -> c_int {
    guard(None, || {
        // SAFETY: the caller's promise.
        required(rng, "rng")?.fill(unsafe { output(numbers, count, "numbers") }?);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_next_f64(
    rng: Option<&mut Generator>,
    number: Option<&mut MaybeUninit<f64>>,
) -> c_int {
    draw_buffered(rng, number)
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_next_f32(
    rng: Option<&mut Generator>,
    number: Option<&mut MaybeUninit<f32>>,
) -> c_int {
    draw_buffered(rng, number)
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_next_int(
    rng: Option<&mut Generator>,
    number: Option<&mut MaybeUninit<u64>>,
) -> c_int {
    draw_buffered(rng, number)
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_next_u32(
    rng: Option<&mut Generator>,
    number: Option<&mut MaybeUninit<u32>>,
) -> c_int {
    draw(rng, number, |rng| rng.settled().next_u32())
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_next_u64(
    rng: Option<&mut Generator>,
    number: Option<&mut MaybeUninit<u64>>,
) -> c_int {
    draw(rng, number, |rng| rng.settled().next_u64())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_fill_f64(
    rng: Option<&mut Generator>,
    numbers: *mut f64,
    count: usize,
) -> c_int {
    // SAFETY: the header asks for room for `count` numbers.
    unsafe { fill(rng, numbers, count) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_fill_f32(
    rng: Option<&mut Generator>,
    numbers: *mut f32,
    count: usize,
) -> c_int {
    // SAFETY: the header asks for room for `count` numbers.
    unsafe { fill(rng, numbers, count) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_fill_int(
    rng: Option<&mut Generator>,
    numbers: *mut u64,
    count: usize,
) -> c_int {
    // SAFETY: the header asks for room for `count` numbers.
    unsafe { fill(rng, numbers, count) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_fill_bytes(
    rng: Option<&mut Generator>,
    bytes: *mut c_void,
    count: usize,
) -> c_int {
    guard(None, || {
        // SAFETY: the header asks for room for `count` bytes.
        let bytes = unsafe { output(bytes.cast(), count, "bytes") }?;
        required(rng, "rng")?.settled().fill_bytes(bytes);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_skip(
    rng: Option<&mut Generator>,
    number_type: c_int,
    distance: u64,
) -> c_int {
    // SAFETY: the distance is one word.
    unsafe { ranluxpp_skip_wide(rng, number_type, &distance, 1) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_skip_wide(
    rng: Option<&mut Generator>,
    number_type: c_int,
    distance: *const u64,
    count: usize,
) -> c_int {
    guard(None, || {
        let number_type = type_of_number(number_type)?;
        // SAFETY: the header asks for `count` words.
        let distance = unsafe { wide(distance, count, "distance") }?;
        required(rng, "rng")?.settled().skip(number_type, distance);
        Ok(())
    })
}
