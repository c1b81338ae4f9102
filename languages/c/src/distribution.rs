//! `ranluxpp_distribution`, and the two calls that draw from any distribution.

use std::ffi::{c_int, c_void};
use std::mem::MaybeUninit;
use std::{ptr, slice};

use ranluxpp::internal::{self, ChoiceRow, Drawn, PlainCompact};
use ranluxpp::{Distribution, Engine, Parameter, Variate};

use crate::arguments::*;
use crate::generator::Generator;
use crate::status::{Failure, Report, guard};

pub const RANLUXPP_DISTRIBUTION_UNIFORM: c_int = 1;
pub const RANLUXPP_DISTRIBUTION_OPEN: c_int = 2;
pub const RANLUXPP_DISTRIBUTION_NORMAL: c_int = 3;
pub const RANLUXPP_DISTRIBUTION_EXPONENTIAL: c_int = 4;
pub const RANLUXPP_DISTRIBUTION_INTEGERS: c_int = 5;
pub const RANLUXPP_DISTRIBUTION_POISSON: c_int = 6;
pub const RANLUXPP_DISTRIBUTION_BINOMIAL: c_int = 7;
pub const RANLUXPP_DISTRIBUTION_GAMMA: c_int = 8;
pub const RANLUXPP_DISTRIBUTION_CHOICE: c_int = 9;

/// `ranluxpp_distribution`, whose fields are not checked yet.
#[repr(C)]
pub struct PlainDistribution {
    kind: c_int,
    low: i64,
    high: i64,
    trials: i64,
    parameter: f64,
    each_trials: *const i64,
    each_parameter: *const f64,
    table: *const ChoiceRow,
    rows: usize,
}

/// The array if there is one, and otherwise the single value.
///
/// # Safety
/// `each` is null or points to `count` values that last for `'a`.
#[inline(always)]
unsafe fn parameter<'a, T>(
    one: T,
    each: *const T,
    count: usize,
) -> Result<Parameter<'a, T>, Failure> {
    match each.is_null() {
        true => Ok(Parameter::One(one)),
        // SAFETY: the caller's promise.
        false => unsafe { array(each, count, "an array of parameters") }.map(Parameter::Each),
    }
}

impl PlainDistribution {
    /// What a code such as `RANLUXPP_NORMAL_F32` is short for. Any other code gives no distribution.
    pub(crate) fn of_type(code: c_int) -> (Self, c_int) {
        let kind = match code {
            RANLUXPP_F64 | RANLUXPP_F32 => RANLUXPP_DISTRIBUTION_UNIFORM,
            RANLUXPP_OPEN_F64 | RANLUXPP_OPEN_F32 => RANLUXPP_DISTRIBUTION_OPEN,
            RANLUXPP_NORMAL | RANLUXPP_NORMAL_F32 => RANLUXPP_DISTRIBUTION_NORMAL,
            RANLUXPP_EXPONENTIAL | RANLUXPP_EXPONENTIAL_F32 => RANLUXPP_DISTRIBUTION_EXPONENTIAL,
            _ => 0,
        };
        let real = if code % 2 == 1 {
            RANLUXPP_F64
        } else {
            RANLUXPP_F32
        };
        let plain = Self {
            kind,
            low: 0,
            high: 0,
            trials: 0,
            parameter: 0.0,
            each_trials: ptr::null(),
            each_parameter: ptr::null(),
            table: ptr::null(),
            rows: 0,
        };
        (plain, real)
    }

    /// Draws one real, if there is no parameter to check and nothing fails.
    #[inline(always)]
    pub(crate) fn next_standard<T: Variate>(&self, compact: &mut PlainCompact) -> Option<T> {
        match self.kind {
            RANLUXPP_DISTRIBUTION_UNIFORM => compact.next_variate(&Distribution::UNIFORM),
            RANLUXPP_DISTRIBUTION_OPEN => compact.next_variate(&Distribution::OPEN),
            RANLUXPP_DISTRIBUTION_NORMAL => compact.next_variate(&Distribution::NORMAL),
            RANLUXPP_DISTRIBUTION_EXPONENTIAL => compact.next_variate(&Distribution::EXPONENTIAL),
            _ => return None,
        }
        .ok()
    }

    /// # Safety
    /// Its pointers are as the header asks for a draw of `count` numbers.
    #[inline(always)]
    unsafe fn checked(&self, count: usize) -> Result<Distribution<'_>, Failure> {
        // SAFETY: the caller's promise.
        let real = || unsafe { parameter(self.parameter, self.each_parameter, count) };
        Ok(match self.kind {
            RANLUXPP_DISTRIBUTION_UNIFORM => Distribution::UNIFORM,
            RANLUXPP_DISTRIBUTION_OPEN => Distribution::OPEN,
            RANLUXPP_DISTRIBUTION_NORMAL => Distribution::NORMAL,
            RANLUXPP_DISTRIBUTION_EXPONENTIAL => Distribution::EXPONENTIAL,
            RANLUXPP_DISTRIBUTION_INTEGERS => Distribution::integers(self.low..=self.high)?,
            RANLUXPP_DISTRIBUTION_POISSON => Distribution::poisson(real()?)?,
            RANLUXPP_DISTRIBUTION_BINOMIAL => {
                // SAFETY: the caller's promise. A negative count becomes one that is refused.
                let n = unsafe {
                    parameter(self.trials.cast_unsigned(), self.each_trials.cast(), count)
                }?;
                Distribution::binomial(n, real()?)?
            }
            RANLUXPP_DISTRIBUTION_GAMMA => Distribution::gamma(real()?)?,
            RANLUXPP_DISTRIBUTION_CHOICE if matches!(self.low, 0 | 1) => {
                // SAFETY: the caller's promise.
                let rows = unsafe { array(self.table, self.rows, "table") }?;
                internal::choice_of_rows(rows, self.low == 1)?
            }
            RANLUXPP_DISTRIBUTION_CHOICE => {
                return Err(Failure::argument("a choice counts from 0 or 1"));
            }
            _ => return Err(Failure::argument("not a kind of distribution")),
        })
    }
}

/// Who draws.
pub(crate) enum Generators<'a> {
    Engine(&'a mut Engine),
    Compact(&'a mut [PlainCompact]),
}

impl Generators<'_> {
    /// # Safety
    /// `numbers` is null or has room for `count`.
    #[inline(always)]
    pub(crate) unsafe fn fill<T: Variate>(
        self,
        distribution: &Distribution,
        numbers: *mut T,
        count: usize,
    ) -> Result<(), Failure> {
        // SAFETY: the caller's promise.
        match (self, unsafe { output(numbers, count, "numbers") }?) {
            (Self::Engine(engine), numbers) => internal::fill_slots(engine, distribution, numbers)?,
            (Self::Compact([compact]), [number]) => number.set(compact.next_variate(distribution)?),
            (Self::Compact(all), numbers) => PlainCompact::fill_each(all, distribution, numbers)?,
        }
        Ok(())
    }

    /// # Safety
    /// `numbers` is null or has room for `count` of that type, and the distribution is as the header asks.
    #[inline(always)]
    unsafe fn fill_any(
        self,
        distribution: Option<&PlainDistribution>,
        number_type: c_int,
        numbers: *mut c_void,
        count: usize,
    ) -> Result<(), Failure> {
        let plain = required(distribution, "distribution")?;
        let uniform = plain.kind == RANLUXPP_DISTRIBUTION_UNIFORM;
        // SAFETY: the caller's promise.
        unsafe {
            let distribution = &plain.checked(count)?;
            match (self, number_type) {
                // Kernels write these straight into the array, which then need not be zeroed first.
                (Self::Engine(engine), RANLUXPP_F64) if uniform => {
                    output(numbers.cast(), count, "numbers").map(|slots| f64::fill(engine, slots))
                }
                (Self::Engine(engine), RANLUXPP_F32) if uniform => {
                    output(numbers.cast(), count, "numbers").map(|slots| f32::fill(engine, slots))
                }
                (own, RANLUXPP_F64) => own.fill::<f64>(distribution, numbers.cast(), count),
                (own, RANLUXPP_F32) => own.fill::<f32>(distribution, numbers.cast(), count),
                (own, RANLUXPP_I32) => own.fill::<i32>(distribution, numbers.cast(), count),
                (own, RANLUXPP_I64) => own.fill::<i64>(distribution, numbers.cast(), count),
                _ => Err(Failure::argument("not a type of a distribution's numbers")),
            }
        }
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_fill_variates(
    rng: Option<&mut Generator>,
    distribution: Option<&PlainDistribution>,
    number_type: c_int,
    numbers: *mut c_void,
    count: usize,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    guard(error, || {
        let generators = Generators::Engine(&mut required(rng, "rng")?.engine);
        // SAFETY: the header asks for room for `count` numbers.
        unsafe {
            match count {
                // Fortran's single draws come here, and are faster in a copy that knows the count.
                1 => generators.fill_any(distribution, number_type, numbers, 1),
                _ => generators.fill_any(distribution, number_type, numbers, count),
            }
        }
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_compact_fill_variates(
    compacts: *mut PlainCompact,
    count: usize,
    distribution: Option<&PlainDistribution>,
    number_type: c_int,
    numbers: *mut c_void,
    each: usize,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    guard(error, || {
        let mut generators: &mut [_] = &mut [];
        if count > 0 {
            check_array(compacts, count, "compacts")?;
            // SAFETY: checked above, as far as it can be, and the header asks for that many.
            generators = unsafe { slice::from_raw_parts_mut(compacts, count) };
        }
        let (generators, total) = (Generators::Compact(generators), count.saturating_mul(each));
        // SAFETY: the header asks for room for `each` numbers from every generator.
        unsafe { generators.fill_any(distribution, number_type, numbers, total) }
    })
}
