//! The functions that are named after a distribution with parameters.

use std::ffi::c_int;
use std::mem::MaybeUninit;

use ranluxpp::Distribution;
use ranluxpp::internal::{self, ChoiceRow};

use crate::arguments::{array, output};
use crate::generator::Generator;
use crate::named_distributions::fill;
use crate::status::{Failure, Report, guard};

/// Reports why a draw was refused, and returns what stands for that. The draws do without
/// [`guard`], which would take a third of their time.
#[cold]
#[inline(never)]
fn refuse<T>(error: Option<&mut MaybeUninit<Report>>, cause: impl Into<Failure>, refused: T) -> T {
    guard(error, || Err(cause.into()));
    refused
}

/// # Safety
/// `table` is null or points to `rows` rows that last for `'a`.
#[inline(always)]
unsafe fn choice<'a>(table: *const ChoiceRow, rows: usize) -> Result<Distribution<'a>, Failure> {
    // SAFETY: the caller's promise.
    Ok(internal::choice_of_rows(
        unsafe { array(table, rows, "table") }?,
        false,
    )?)
}

// The header says that `rng` is not null in these four.

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_draw_poisson(
    rng: &mut Generator,
    mean: f64,
    error: Option<&mut MaybeUninit<Report>>,
) -> i64 {
    (rng.engine.next_poisson(mean)).map_or_else(|cause| refuse(error, cause, -1), u64::cast_signed)
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_draw_binomial(
    rng: &mut Generator,
    n: i64,
    p: f64,
    error: Option<&mut MaybeUninit<Report>>,
) -> i64 {
    (rng.engine.next_binomial(n.cast_unsigned(), p))
        .map_or_else(|cause| refuse(error, cause, -1), u64::cast_signed)
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_draw_gamma(
    rng: &mut Generator,
    shape: f64,
    error: Option<&mut MaybeUninit<Report>>,
) -> f64 {
    (rng.engine.next_gamma(shape)).unwrap_or_else(|cause| refuse(error, cause, f64::NAN))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_draw_choice(
    rng: &mut Generator,
    table: *const ChoiceRow,
    rows: usize,
    error: Option<&mut MaybeUninit<Report>>,
) -> i64 {
    // SAFETY: the header asks for the table's rows.
    match unsafe { choice(table, rows) } {
        Ok(choice) => {
            (rng.engine.next_variate(&choice)).unwrap_or_else(|cause| refuse(error, cause, -1))
        }
        Err(cause) => refuse(error, cause, -1),
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_fill_poisson(
    rng: Option<&mut Generator>,
    numbers: *mut i64,
    count: usize,
    mean: f64,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    // SAFETY: the header asks for room for `count` numbers.
    unsafe { fill(rng, Distribution::poisson(mean), numbers, count, error) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_fill_binomial(
    rng: Option<&mut Generator>,
    numbers: *mut i64,
    count: usize,
    n: i64,
    p: f64,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    // SAFETY: the header asks for room for `count` numbers.
    unsafe {
        fill(
            rng,
            Distribution::binomial(n.cast_unsigned(), p),
            numbers,
            count,
            error,
        )
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_fill_gamma(
    rng: Option<&mut Generator>,
    numbers: *mut f64,
    count: usize,
    shape: f64,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    // SAFETY: the header asks for room for `count` numbers.
    unsafe { fill(rng, Distribution::gamma(shape), numbers, count, error) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_fill_choice(
    rng: Option<&mut Generator>,
    numbers: *mut i64,
    count: usize,
    table: *const ChoiceRow,
    rows: usize,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    // SAFETY: the header asks for room for `count` numbers, and for the table's rows.
    unsafe { fill(rng, choice(table, rows), numbers, count, error) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_prepare_choice(
    table: *mut ChoiceRow,
    weights: *const f64,
    count: usize,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    guard(error, || {
        // SAFETY: the header asks for `count` weights, and for room for as many rows.
        let (weights, rows) = unsafe {
            (
                array(weights, count, "weights")?,
                output(table, count, "table")?,
            )
        };
        Ok(internal::prepare_choice(weights, rows)?)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_exp(x: f64) -> f64 {
    ranluxpp::exp(x)
}
