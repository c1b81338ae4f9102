//! The functions that are named after a distribution with parameters.

use std::ffi::c_int;
use std::mem::MaybeUninit;

use ranluxpp::internal::{self, ChoiceRow};
use ranluxpp::{Distribution, Variate};

use crate::arguments::{array, output};
use crate::generator::Generator;
use crate::named_distributions::fill;
use crate::status::{Failure, Report, guard};

/// The next number, or else `refused`.
#[inline(always)]
fn draw<T: Variate>(
    rng: &mut Generator,
    distribution: Result<Distribution, impl Into<Failure>>,
    refused: T,
    error: Option<&mut MaybeUninit<Report>>,
) -> T {
    let mut number = refused;
    guard(error, || {
        number = rng
            .engine
            .next_variate(&distribution.map_err(Into::into)?)?;
        Ok(())
    });
    number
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
    draw(rng, Distribution::poisson(mean), -1, error)
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_draw_binomial(
    rng: &mut Generator,
    n: i64,
    p: f64,
    error: Option<&mut MaybeUninit<Report>>,
) -> i64 {
    draw(rng, Distribution::binomial(n.cast_unsigned(), p), -1, error)
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_draw_gamma(
    rng: &mut Generator,
    shape: f64,
    error: Option<&mut MaybeUninit<Report>>,
) -> f64 {
    draw(rng, Distribution::gamma(shape), f64::NAN, error)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_draw_choice(
    rng: &mut Generator,
    table: *const ChoiceRow,
    rows: usize,
    error: Option<&mut MaybeUninit<Report>>,
) -> i64 {
    // SAFETY: the header asks for the table's rows.
    draw(rng, unsafe { choice(table, rows) }, -1, error)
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
