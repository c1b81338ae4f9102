//! Generators that live in the caller's memory, for languages that copy objects byte by byte.

use std::ffi::{c_int, c_void};
use std::mem::{MaybeUninit, needs_drop};

use ranluxpp::Engine;
use ranluxpp::internal::{self, Drawn, Interval};

use crate::arguments::*;
use crate::create::create;
use crate::distributions::{fill_integers, fill_variates};
use crate::generator::{Generator, copy_engine};
use crate::status::{Failure, Report, guard};

/// Tells a stored generator from memory that was only allocated.
const MARK: u64 = u64::from_le_bytes(*b"ranluxpp");

#[repr(C)]
struct Flat {
    mark: u64,
    engine: Engine,
}

// What the header promises: malloc's alignment is enough, and there is nothing to free.
const _: () = assert!(align_of::<Flat>() <= 16 && !needs_drop::<Flat>());

/// # Safety
/// `flat` is null or points to `ranluxpp_flat_size()` bytes.
#[inline]
unsafe fn check_stored(flat: *const Flat) -> Result<(), Failure> {
    check_array(flat, 1, "flat")?;
    // SAFETY: it is aligned and not null, and any eight bytes are a `u64`.
    if unsafe { (*flat).mark } != MARK {
        return Err(Failure::argument("`flat` holds no generator"));
    }
    Ok(())
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_flat_size() -> usize {
    size_of::<Flat>()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_flat_store(flat: *mut c_void, rng: Option<&Generator>) -> c_int {
    guard(None, || {
        let flat = flat.cast::<Flat>();
        check_array(flat, 1, "flat")?;
        let engine = required(rng, "rng")?.current()?;
        // SAFETY: it is aligned and not null, and the header asks for the size of a `Flat`.
        unsafe {
            (*flat).mark = MARK;
            copy_engine(&engine, &raw mut (*flat).engine);
        }
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_flat_load(
    rng: Option<&mut MaybeUninit<*mut Generator>>,
    flat: *const c_void,
) -> c_int {
    create(rng, "rng", None, || {
        let flat = flat.cast::<Flat>();
        // SAFETY: the header asks for a flat generator, and the mark shows that one was stored.
        unsafe {
            check_stored(flat)?;
            Generator::boxed(&(*flat).engine)
        }
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_flat_fill(
    flat: *mut c_void,
    number_type: c_int,
    numbers: *mut c_void,
    count: usize,
) -> c_int {
    guard(None, || {
        let flat = flat.cast::<Flat>();
        // SAFETY: as in `ranluxpp_flat_load`; and the header asks for room for `count` numbers.
        unsafe {
            check_stored(flat)?;
            let engine = &mut (*flat).engine;
            match number_type {
                RANLUXPP_F64 => f64::fill(engine, output(numbers.cast(), count, "numbers")?),
                RANLUXPP_F32 => f32::fill(engine, output(numbers.cast(), count, "numbers")?),
                RANLUXPP_INT => u64::fill(engine, output(numbers.cast(), count, "numbers")?),
                RANLUXPP_BYTES => u8::fill(engine, output(numbers.cast(), count, "numbers")?),
                _ => fill_variates(engine, number_type, numbers, count)?,
            }
        }
        Ok(())
    })
}

/// Integers of `bits` bits, which is 32 or 64.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_detail_flat_integers(
    flat: *mut c_void,
    low: i64,
    high: i64,
    numbers: *mut c_void,
    count: usize,
    bits: c_int,
) -> c_int {
    guard(None, || {
        let (flat, interval) = (flat.cast::<Flat>(), Interval::new(low..=high)?);
        // SAFETY: as in `ranluxpp_flat_fill`.
        unsafe {
            check_stored(flat)?;
            match bits {
                32 => fill_integers::<i32>(&mut (*flat).engine, interval, numbers.cast(), count),
                _ => fill_integers::<i64>(&mut (*flat).engine, interval, numbers.cast(), count),
            }
        }
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_detail_flat_next_sibling(
    flat: *mut c_void,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    guard(error, || {
        let flat = flat.cast::<Flat>();
        // SAFETY: as in `ranluxpp_flat_load`.
        unsafe {
            check_stored(flat)?;
            Ok(internal::start_next_sibling(&mut (*flat).engine)?)
        }
    })
}

// The Fortran module's single draws. It passes only generators that it has stored. With no status
// to check and no result to store, it can jump here instead of calling.

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_detail_flat_draw_f64(
    flat: *mut c_void,
    number: &mut MaybeUninit<f64>,
) {
    // SAFETY: the header asks for a flat generator.
    number.write(unsafe { &mut (*flat.cast::<Flat>()).engine }.next_f64());
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_detail_flat_draw_f32(
    flat: *mut c_void,
    number: &mut MaybeUninit<f32>,
) {
    // SAFETY: the header asks for a flat generator.
    number.write(unsafe { &mut (*flat.cast::<Flat>()).engine }.next_f32());
}

/// One number of the six types that follow `RANLUXPP_BYTES`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_detail_flat_draw(
    flat: *mut c_void,
    number_type: c_int,
    number: *mut c_void,
) {
    let (double, float) = (number.cast::<f64>(), number.cast::<f32>());
    // SAFETY: the header asks for a flat generator, and for room for a number of the type.
    unsafe {
        let engine = &mut (*flat.cast::<Flat>()).engine;
        match number_type {
            RANLUXPP_NORMAL => double.write(engine.next_normal()),
            RANLUXPP_NORMAL_F32 => float.write(engine.next_normal_f32()),
            RANLUXPP_EXPONENTIAL => double.write(engine.next_exponential()),
            RANLUXPP_EXPONENTIAL_F32 => float.write(engine.next_exponential_f32()),
            RANLUXPP_OPEN_F64 => double.write(engine.next_open_f64()),
            _ => float.write(engine.next_open_f32()),
        }
    }
}
