//! Checks C's arguments and turns them into Rust's.

use std::ffi::{CStr, c_char, c_int};
use std::fmt::Display;
use std::slice;
use std::str::FromStr;

use ranluxpp::internal::Slot;
use ranluxpp::{NumberType, U576};

use crate::status::{Failure, RANLUXPP_ERROR_NULL};

pub const RANLUXPP_DEFAULT_LUXURY: c_int = -1;

pub const RANLUXPP_F64: c_int = 1;
pub const RANLUXPP_F32: c_int = 2;
pub const RANLUXPP_INT: c_int = 3;
pub const RANLUXPP_BYTES: c_int = 4;
pub const RANLUXPP_OPEN_F64: c_int = 5;
pub const RANLUXPP_OPEN_F32: c_int = 6;
pub const RANLUXPP_NORMAL: c_int = 7;
pub const RANLUXPP_NORMAL_F32: c_int = 8;
pub const RANLUXPP_EXPONENTIAL: c_int = 9;
pub const RANLUXPP_EXPONENTIAL_F32: c_int = 10;
pub const RANLUXPP_I32: c_int = 11;
pub const RANLUXPP_I64: c_int = 12;

/// The argument called `name`, which must not be null.
#[inline]
pub fn required<T>(argument: Option<T>, name: &str) -> Result<T, Failure> {
    argument.ok_or_else(|| null(name))
}

#[cold]
fn null(name: &str) -> Failure {
    Failure::new(RANLUXPP_ERROR_NULL, format_args!("`{name}` is null"))
}

/// # Safety
/// `text` is null or a C string that lasts for `'a`.
pub unsafe fn string<'a>(text: *const c_char) -> Option<&'a CStr> {
    // SAFETY: it is not null, and the caller promises the rest.
    (!text.is_null()).then(|| unsafe { CStr::from_ptr(text) })
}

/// The engine, kernel or format that `name` names, or `None` for a null pointer.
///
/// # Safety
/// `name` is null or a C string.
pub unsafe fn named<T: FromStr<Err: Display>>(name: *const c_char) -> Result<Option<T>, Failure> {
    // SAFETY: the caller's promise.
    unsafe { string(name) }
        .map(|name| name.to_string_lossy().parse().map_err(Failure::argument))
        .transpose()
}

/// Refuses what cannot be an array, such as the count that a negative `int` turns into.
#[inline]
pub fn check_array<T>(start: *const T, count: usize, name: &str) -> Result<(), Failure> {
    if start.is_null() {
        Err(null(name))
    } else if !start.is_aligned() {
        Err(Failure::argument(format_args!("`{name}` is misaligned")))
    } else if count > isize::MAX as usize / size_of::<T>() {
        Err(Failure::argument(format_args!(
            "`{name}` cannot have {count} elements"
        )))
    } else {
        Ok(())
    }
}

/// # Safety
/// `start` is null or points to `count` elements that last for `'a`.
pub unsafe fn array<'a, T>(start: *const T, count: usize, name: &str) -> Result<&'a [T], Failure> {
    if count == 0 {
        return Ok(&[]);
    }
    check_array(start, count, name)?;
    // SAFETY: checked above, as far as it can be; the caller promises the rest.
    Ok(unsafe { slice::from_raw_parts(start, count) })
}

/// # Safety
/// `start` is null or points to `count` elements that nothing else uses during `'a`. They may be
/// uninitialised.
#[inline]
pub unsafe fn output<'a, T: Copy>(
    start: *mut T,
    count: usize,
    name: &str,
) -> Result<&'a mut [Slot<T>], Failure> {
    if count == 0 {
        return Ok(&mut []);
    }
    check_array(start, count, name)?;
    // SAFETY: checked above, as far as it can be; the caller promises the rest.
    Ok(unsafe { Slot::from_raw_parts(start, count) })
}

/// The integer whose 64-bit words, lowest first, are at `words`.
///
/// # Safety
/// As for [`array`].
pub unsafe fn wide(words: *const u64, count: usize, name: &str) -> Result<U576, Failure> {
    // SAFETY: the caller's promise.
    let words = unsafe { array(words, count, name) }?;
    let mut limbs = [0; 9];
    let (low, high) = words.split_at(count.min(limbs.len()));
    if high.iter().any(|&word| word != 0) {
        return Err(Failure::argument(format_args!(
            "`{name}` has more than 576 bits"
        )));
    }
    limbs[..low.len()].copy_from_slice(low);
    Ok(U576::from_limbs(limbs))
}

pub fn luxury_level(luxury: c_int) -> Result<Option<u32>, Failure> {
    match u32::try_from(luxury) {
        Ok(level) => Ok(Some(level)),
        Err(_) if luxury == RANLUXPP_DEFAULT_LUXURY => Ok(None),
        Err(_) => Err(Failure::argument(format_args!(
            "luxury {luxury} is negative, and is not RANLUXPP_DEFAULT_LUXURY"
        ))),
    }
}

#[inline]
pub fn type_of_number(code: c_int) -> Result<NumberType, Failure> {
    match code {
        RANLUXPP_F64 => Ok(NumberType::F64),
        RANLUXPP_F32 => Ok(NumberType::F32),
        RANLUXPP_INT => Ok(NumberType::Int),
        RANLUXPP_BYTES => Ok(NumberType::Bytes),
        _ => Err(Failure::argument("not a type of number")),
    }
}
