//! Normals, exponentials, open uniforms and integers in a range.

use std::ffi::{c_int, c_void};
use std::mem::MaybeUninit;
use std::ptr;

use ranluxpp::internal::Quantile::{Exponential, Normal, Open};
use ranluxpp::internal::{Doubles, Interval, PIECE, Slot, open_float, shuffle_with};
use ranluxpp::{Engine, Integer};

use crate::arguments::*;
use crate::draw::{ranluxpp_detail_draw_f32, ranluxpp_detail_draw_f64};
use crate::generator::Generator;
use crate::status::{Failure, Report, guard};

impl Doubles for Generator {
    #[inline(always)]
    fn double_bits(&self) -> u32 {
        self.identity().double_bits()
    }

    #[inline(always)]
    fn next_double(&mut self) -> f64 {
        self.cursor
            .ready_f64()
            .unwrap_or_else(|| ranluxpp_detail_draw_f64(self))
    }
}

/// Runs a fill that reads what it has written, on pieces that stay in the cache.
fn in_pieces<T: Copy + Default>(numbers: &mut [Slot<T>], mut fill: impl FnMut(&mut [T])) {
    for piece in numbers.chunks_mut(PIECE) {
        fill(Slot::zeroed(piece));
    }
}

/// Fills an array of one of the six types that follow `RANLUXPP_BYTES`.
///
/// # Safety
/// `numbers` is null or has room for `count` of that type.
pub unsafe fn fill_variates(
    engine: &mut Engine,
    number_type: c_int,
    numbers: *mut c_void,
    count: usize,
) -> Result<(), Failure> {
    // SAFETY: the caller's promise.
    let doubles = || unsafe { output(numbers.cast(), count, "numbers") };
    // SAFETY: the same.
    let floats = || unsafe { output(numbers.cast(), count, "numbers") };
    match number_type {
        RANLUXPP_OPEN_F64 => in_pieces(doubles()?, |piece| engine.fill_open_f64(piece)),
        RANLUXPP_OPEN_F32 => in_pieces(floats()?, |piece| engine.fill_open_f32(piece)),
        RANLUXPP_NORMAL => in_pieces(doubles()?, |piece| engine.fill_normal(piece)),
        RANLUXPP_NORMAL_F32 => in_pieces(floats()?, |piece| engine.fill_normal_f32(piece)),
        RANLUXPP_EXPONENTIAL => in_pieces(doubles()?, |piece| engine.fill_exponential(piece)),
        RANLUXPP_EXPONENTIAL_F32 => {
            in_pieces(floats()?, |piece| engine.fill_exponential_f32(piece))
        }
        _ => return Err(Failure::argument("not a type of number")),
    }
    Ok(())
}

/// # Safety
/// `numbers` is null or has room for `count`.
pub unsafe fn fill_integers<T: Integer + Default>(
    engine: &mut Engine,
    interval: Interval,
    numbers: *mut T,
    count: usize,
) -> Result<(), Failure> {
    // SAFETY: the caller's promise.
    match unsafe { output(numbers, count, "numbers") }? {
        [number] => number.set(interval.next(engine)),
        numbers => in_pieces(numbers, |piece| interval.fill(engine, piece)),
    }
    Ok(())
}

/// # Safety
/// As for [`fill_variates`].
unsafe fn fill<T>(
    rng: Option<&mut Generator>,
    number_type: c_int,
    numbers: *mut T,
    count: usize,
) -> c_int {
    guard(None, || {
        let engine = required(rng, "rng")?.settled();
        // SAFETY: the caller's promise.
        unsafe { fill_variates(engine, number_type, numbers.cast(), count) }
    })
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
        number.write(Interval::new(low..=high)?.next(rng));
        Ok(())
    })
}

// The header says that `rng` is not null in these six.

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_draw_open_f64(rng: &mut Generator) -> f64 {
    rng.next_variate(Open)
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_draw_open_f32(rng: &mut Generator) -> f32 {
    open_float((rng.cursor.ready_f32()).unwrap_or_else(|| ranluxpp_detail_draw_f32(rng)))
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_draw_normal(rng: &mut Generator) -> f64 {
    rng.next_variate(Normal)
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_draw_normal_f32(rng: &mut Generator) -> f32 {
    rng.next_variate(Normal) as f32
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_draw_exponential(rng: &mut Generator) -> f64 {
    rng.next_variate(Exponential)
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_draw_exponential_f32(rng: &mut Generator) -> f32 {
    rng.next_variate(Exponential) as f32
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_fill_open_f64(
    rng: Option<&mut Generator>,
    numbers: *mut f64,
    count: usize,
) -> c_int {
    // SAFETY: the header asks for room for `count` numbers.
    unsafe { fill(rng, RANLUXPP_OPEN_F64, numbers, count) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_fill_open_f32(
    rng: Option<&mut Generator>,
    numbers: *mut f32,
    count: usize,
) -> c_int {
    // SAFETY: the header asks for room for `count` numbers.
    unsafe { fill(rng, RANLUXPP_OPEN_F32, numbers, count) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_fill_normal(
    rng: Option<&mut Generator>,
    numbers: *mut f64,
    count: usize,
) -> c_int {
    // SAFETY: the header asks for room for `count` numbers.
    unsafe { fill(rng, RANLUXPP_NORMAL, numbers, count) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_fill_normal_f32(
    rng: Option<&mut Generator>,
    numbers: *mut f32,
    count: usize,
) -> c_int {
    // SAFETY: the header asks for room for `count` numbers.
    unsafe { fill(rng, RANLUXPP_NORMAL_F32, numbers, count) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_fill_exponential(
    rng: Option<&mut Generator>,
    numbers: *mut f64,
    count: usize,
) -> c_int {
    // SAFETY: the header asks for room for `count` numbers.
    unsafe { fill(rng, RANLUXPP_EXPONENTIAL, numbers, count) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_fill_exponential_f32(
    rng: Option<&mut Generator>,
    numbers: *mut f32,
    count: usize,
) -> c_int {
    // SAFETY: the header asks for room for `count` numbers.
    unsafe { fill(rng, RANLUXPP_EXPONENTIAL_F32, numbers, count) }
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
    guard(error, || {
        let engine = required(rng, "rng")?.settled();
        // SAFETY: the header asks for room for `count` numbers.
        unsafe { fill_integers(engine, Interval::new(low..=high)?, numbers, count) }
    })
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
    guard(error, || {
        let engine = required(rng, "rng")?.settled();
        // SAFETY: the header asks for room for `count` numbers.
        unsafe { fill_integers(engine, Interval::new(low..=high)?, numbers, count) }
    })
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
        shuffle_with(rng, count, |one, other| {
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
