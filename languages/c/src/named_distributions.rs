//! The functions for normals, exponentials, open uniforms, integers in a range and shuffles.

use std::ffi::{c_int, c_void};
use std::mem::MaybeUninit;
use std::ptr;

use ranluxpp::{Distribution, Error, Integer, Variate};

use crate::arguments::*;
use crate::distribution::Generators;
use crate::generator::Generator;
use crate::status::{Failure, Report, guard};

/// # Safety
/// `numbers` is null or has room for `count`.
#[inline(always)]
pub(crate) unsafe fn fill<T: Variate>(
    rng: Option<&mut Generator>,
    distribution: Result<Distribution, impl Into<Failure>>,
    numbers: *mut T,
    count: usize,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    guard(error, || {
        let generators = Generators::Engine(&mut required(rng, "rng")?.engine);
        // SAFETY: the caller's promise.
        unsafe { generators.fill(&distribution.map_err(Into::into)?, numbers, count) }
    })
}

/// [`fill`] for a distribution without parameters, and with the same condition.
#[inline(always)]
unsafe fn fill_standard<T: Variate>(
    rng: Option<&mut Generator>,
    distribution: Distribution,
    numbers: *mut T,
    count: usize,
) -> c_int {
    // SAFETY: the caller's promise.
    unsafe { fill(rng, Ok::<_, Error>(distribution), numbers, count, None) }
}

#[inline(always)]
fn next_in_range<T: Integer>(
    rng: Option<&mut Generator>,
    number: Option<&mut MaybeUninit<T>>,
    [low, high]: [T; 2],
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    guard(error, || {
        let (rng, number) = (required(rng, "rng")?, required(number, "number")?);
        number.write(rng.engine.next_in_range(low..=high)?);
        Ok(())
    })
}

// The header says that `rng` is not null in these six.

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_draw_open_f64(rng: &mut Generator) -> f64 {
    rng.engine.next_open_f64()
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_draw_open_f32(rng: &mut Generator) -> f32 {
    rng.engine.next_open_f32()
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_draw_normal(rng: &mut Generator) -> f64 {
    rng.engine.next_normal()
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_draw_normal_f32(rng: &mut Generator) -> f32 {
    rng.engine.next_normal_f32()
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_draw_exponential(rng: &mut Generator) -> f64 {
    rng.engine.next_exponential()
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_draw_exponential_f32(rng: &mut Generator) -> f32 {
    rng.engine.next_exponential_f32()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_fill_open_f64(
    rng: Option<&mut Generator>,
    numbers: *mut f64,
    count: usize,
) -> c_int {
    // SAFETY: the header asks for room for `count` numbers.
    unsafe { fill_standard(rng, Distribution::OPEN, numbers, count) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_fill_open_f32(
    rng: Option<&mut Generator>,
    numbers: *mut f32,
    count: usize,
) -> c_int {
    // SAFETY: the header asks for room for `count` numbers.
    unsafe { fill_standard(rng, Distribution::OPEN, numbers, count) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_fill_normal(
    rng: Option<&mut Generator>,
    numbers: *mut f64,
    count: usize,
) -> c_int {
    // SAFETY: the header asks for room for `count` numbers.
    unsafe { fill_standard(rng, Distribution::NORMAL, numbers, count) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_fill_normal_f32(
    rng: Option<&mut Generator>,
    numbers: *mut f32,
    count: usize,
) -> c_int {
    // SAFETY: the header asks for room for `count` numbers.
    unsafe { fill_standard(rng, Distribution::NORMAL, numbers, count) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_fill_exponential(
    rng: Option<&mut Generator>,
    numbers: *mut f64,
    count: usize,
) -> c_int {
    // SAFETY: the header asks for room for `count` numbers.
    unsafe { fill_standard(rng, Distribution::EXPONENTIAL, numbers, count) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_fill_exponential_f32(
    rng: Option<&mut Generator>,
    numbers: *mut f32,
    count: usize,
) -> c_int {
    // SAFETY: the header asks for room for `count` numbers.
    unsafe { fill_standard(rng, Distribution::EXPONENTIAL, numbers, count) }
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_next_in_range_i64(
    rng: Option<&mut Generator>,
    number: Option<&mut MaybeUninit<i64>>,
    low: i64,
    high: i64,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    next_in_range(rng, number, [low, high], error)
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_next_in_range_u64(
    rng: Option<&mut Generator>,
    number: Option<&mut MaybeUninit<u64>>,
    low: u64,
    high: u64,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    next_in_range(rng, number, [low, high], error)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_fill_in_range_i64(
    rng: Option<&mut Generator>,
    numbers: *mut i64,
    count: usize,
    low: i64,
    high: i64,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    // SAFETY: the header asks for room for `count` numbers.
    unsafe {
        fill(
            rng,
            Distribution::integers(low..=high),
            numbers,
            count,
            error,
        )
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_fill_in_range_u64(
    rng: Option<&mut Generator>,
    numbers: *mut u64,
    count: usize,
    low: u64,
    high: u64,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    // SAFETY: the header asks for room for `count` numbers.
    unsafe {
        fill(
            rng,
            Distribution::integers(low..=high),
            numbers,
            count,
            error,
        )
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_shuffle(
    rng: Option<&mut Generator>,
    items: *mut c_void,
    count: usize,
    size: usize,
) -> c_int {
    guard(None, || {
        let (rng, items) = (required(rng, "rng")?, items.cast::<u8>());
        if count > 0 {
            check_array(items, count.saturating_mul(size.max(1)), "items")?;
        }
        rng.engine.shuffle_with(count, |one, other| {
            if one != other {
                // SAFETY: the header asks for `count` items of `size` bytes, and these are two of them.
                unsafe {
                    ptr::swap_nonoverlapping(items.add(one * size), items.add(other * size), size)
                }
            }
        });
        Ok(())
    })
}
