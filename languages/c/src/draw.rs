//! Drawing and skipping numbers.

use std::ffi::{c_int, c_void};
use std::mem::MaybeUninit;

use ranluxpp::Engine;
use ranluxpp::internal::Drawn;

use crate::arguments::{output, required, type_of_number, wide};
use crate::generator::Generator;
use crate::status::{RANLUXPP_ERROR_NULL, RANLUXPP_OK, guard};

#[inline(always)]
fn draw<T>(
    rng: Option<&mut Generator>,
    number: Option<&mut MaybeUninit<T>>,
    next: impl FnOnce(&mut Engine) -> T,
) -> c_int {
    let (Some(rng), Some(number)) = (rng, number) else {
        return RANLUXPP_ERROR_NULL;
    };
    number.write(next(&mut rng.engine));
    RANLUXPP_OK
}

/// # Safety
/// `numbers` is null or has room for `count`.
#[inline]
unsafe fn fill<T: Drawn>(
    rng: Option<&mut Generator>,
    numbers: *mut T,
    count: usize,
    name: &str,
) -> c_int {
    guard(None, || {
        let rng = required(rng, "rng")?;
        // SAFETY: the caller's promise.
        let numbers = unsafe { output(numbers, count, name) }?;
        T::fill(&mut rng.engine, numbers);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_next_f64(
    rng: Option<&mut Generator>,
    number: Option<&mut MaybeUninit<f64>>,
) -> c_int {
    draw(rng, number, Engine::next_f64)
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_next_f32(
    rng: Option<&mut Generator>,
    number: Option<&mut MaybeUninit<f32>>,
) -> c_int {
    draw(rng, number, Engine::next_f32)
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_next_int(
    rng: Option<&mut Generator>,
    number: Option<&mut MaybeUninit<u64>>,
) -> c_int {
    draw(rng, number, Engine::next_int)
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_next_u32(
    rng: Option<&mut Generator>,
    number: Option<&mut MaybeUninit<u32>>,
) -> c_int {
    draw(rng, number, Engine::next_u32)
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_next_u64(
    rng: Option<&mut Generator>,
    number: Option<&mut MaybeUninit<u64>>,
) -> c_int {
    draw(rng, number, Engine::next_u64)
}

// The inline draws have read through `rng` before they call these, so it is not null.

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_detail_draw_f64(rng: &mut Generator) -> f64 {
    rng.engine.next_f64()
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_detail_draw_f32(rng: &mut Generator) -> f32 {
    rng.engine.next_f32()
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_detail_draw_int(rng: &mut Generator) -> u64 {
    rng.engine.next_int()
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_detail_draw_u32(rng: &mut Generator) -> u32 {
    rng.engine.next_u32()
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_detail_draw_u64(rng: &mut Generator) -> u64 {
    rng.engine.next_u64()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_fill_f64(
    rng: Option<&mut Generator>,
    numbers: *mut f64,
    count: usize,
) -> c_int {
    // SAFETY: the header asks for room for `count` numbers.
    unsafe { fill(rng, numbers, count, "numbers") }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_fill_f32(
    rng: Option<&mut Generator>,
    numbers: *mut f32,
    count: usize,
) -> c_int {
    // SAFETY: the header asks for room for `count` numbers.
    unsafe { fill(rng, numbers, count, "numbers") }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_fill_int(
    rng: Option<&mut Generator>,
    numbers: *mut u64,
    count: usize,
) -> c_int {
    // SAFETY: the header asks for room for `count` numbers.
    unsafe { fill(rng, numbers, count, "numbers") }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_fill_bytes(
    rng: Option<&mut Generator>,
    bytes: *mut c_void,
    count: usize,
) -> c_int {
    // SAFETY: the header asks for room for `count` bytes.
    unsafe { fill::<u8>(rng, bytes.cast(), count, "bytes") }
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
        required(rng, "rng")?.engine.skip(number_type, distance);
        Ok(())
    })
}
