//! Generators that live in the caller's memory, for languages that copy objects byte by byte.

use std::ffi::{c_int, c_void};
use std::mem::MaybeUninit;
use std::ptr;

use ranluxpp::internal;

use crate::arguments::*;
use crate::create::create;
use crate::distribution::{PlainDistribution, ranluxpp_fill_variates};
use crate::draw::{ranluxpp_fill_bytes, ranluxpp_fill_int};
use crate::generator::Generator;
use crate::status::{Failure, RANLUXPP_OK, Report, guard};

/// # Safety
/// `flat` is null or points to `ranluxpp_flat_size()` bytes.
unsafe fn check_stored(flat: *const Generator) -> Result<(), Failure> {
    check_array(flat, 1, "flat")?;
    // SAFETY: it is aligned and not null, and the caller promises the rest.
    match unsafe { Generator::is_in(flat) } {
        true => Ok(()),
        false => Err(Failure::argument("`flat` holds no generator")),
    }
}

/// The memory for a generator that is made from `other`.
///
/// # Safety
/// `flat` is null or points to `ranluxpp_flat_size()` bytes that nothing else uses during `'a`.
#[inline]
unsafe fn place<'a>(
    flat: *mut c_void,
    other: &Generator,
) -> Result<&'a mut MaybeUninit<Generator>, Failure> {
    check_array(flat.cast::<Generator>(), 1, "flat")?;
    if ptr::addr_eq(flat, other) {
        return Err(Failure::argument("a generator cannot be made from itself"));
    }
    // SAFETY: it is aligned and not null, and the caller promises the rest.
    Ok(unsafe { &mut *flat.cast() })
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_flat_size() -> usize {
    size_of::<Generator>()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_flat_store(flat: *mut c_void, rng: Option<&Generator>) -> c_int {
    guard(None, || {
        let rng = required(rng, "rng")?;
        // SAFETY: the header asks for that many bytes.
        Generator::write_copy(unsafe { place(flat, rng) }?, &rng.engine);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_flat_descendant(
    flat: *mut c_void,
    parent: Option<&Generator>,
    keys: *const u64,
    count: usize,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    guard(error, || {
        let parent = required(parent, "parent")?;
        // SAFETY: the header asks for that many bytes, and for `count` keys.
        let (place, keys) = unsafe { (place(flat, parent)?, array(keys, count, "keys")?) };
        let stream = internal::stream(&parent.engine)?.descendant(keys)?;
        Generator::write_descendant(place, &parent.engine, &stream);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_flat_load(
    rng: Option<&mut MaybeUninit<*mut Generator>>,
    flat: *const c_void,
) -> c_int {
    // SAFETY: the header asks for a flat generator, and the check shows that one was stored.
    create(rng, "rng", None, || unsafe {
        check_stored(flat.cast())?;
        Generator::boxed(&(*flat.cast::<Generator>()).engine)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_flat_fill(
    flat: *mut c_void,
    number_type: c_int,
    numbers: *mut c_void,
    count: usize,
) -> c_int {
    // SAFETY: as in `ranluxpp_flat_load`; and the header asks for room for `count` numbers.
    unsafe {
        let rng = match guard(None, || check_stored(flat.cast())) {
            RANLUXPP_OK => flat.cast::<Generator>().as_mut(),
            status => return status,
        };
        match (number_type, PlainDistribution::of_type(number_type)) {
            (RANLUXPP_INT, _) => ranluxpp_fill_int(rng, numbers.cast(), count),
            (RANLUXPP_BYTES, _) => ranluxpp_fill_bytes(rng, numbers, count),
            (_, (distribution, real)) => {
                ranluxpp_fill_variates(rng, Some(&distribution), real, numbers, count, None)
            }
        }
    }
}
