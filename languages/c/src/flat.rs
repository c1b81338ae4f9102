//! Generators that live in the caller's memory, for languages that copy objects byte by byte.

use std::ffi::{c_int, c_void};
use std::mem::{MaybeUninit, needs_drop};

use ranluxpp::internal::Drawn;
use ranluxpp::{Engine, NumberType};

use crate::arguments::{check_array, output, required, type_of_number};
use crate::create::create;
use crate::generator::{Generator, copy_engine};
use crate::status::{Failure, guard};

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
            match type_of_number(number_type)? {
                NumberType::F64 => f64::fill(engine, output(numbers.cast(), count, "numbers")?),
                NumberType::F32 => f32::fill(engine, output(numbers.cast(), count, "numbers")?),
                NumberType::Int => u64::fill(engine, output(numbers.cast(), count, "numbers")?),
                NumberType::Bytes => u8::fill(engine, output(numbers.cast(), count, "numbers")?),
            }
        }
        Ok(())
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
