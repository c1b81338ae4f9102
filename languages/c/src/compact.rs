//! The library's side of `<ranluxpp/compact.h>`.

use std::ffi::{c_int, c_void};
use std::mem::MaybeUninit;
use std::slice;

use ranluxpp::internal::Quantile::{Exponential, Normal, Open};
use ranluxpp::internal::{Doubles, Interval, open_float};
use ranluxpp_support::compact::PlainCompact;
use ranluxpp_support::sites::{Site, Sites};

use crate::arguments::*;
use crate::create::{boxed, create};
use crate::generator::Generator;
use crate::status::{Failure, RANLUXPP_OK, Report, guard};

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_compact_children(
    children: *mut PlainCompact,
    count: usize,
    parent: Option<&Generator>,
    first_key: u64,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    guard(error, || {
        let parent = required(parent, "parent")?.current()?;
        // SAFETY: the header asks for room for `count` generators.
        let children = unsafe { output(children, count, "children") }?;
        let last_key = first_key.checked_add(count.saturating_sub(1) as u64);
        let last_key = last_key.ok_or_else(|| {
            Failure::argument(format_args!(
                "{count} keys from {first_key} on would pass the largest key, 2^64 - 1"
            ))
        })?;
        let made = PlainCompact::children(&parent, first_key..=last_key)?;
        for (slot, child) in children.iter_mut().zip(made) {
            slot.set(child);
        }
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_compact_from_rng(
    compact: Option<&mut MaybeUninit<PlainCompact>>,
    rng: Option<&Generator>,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    guard(error, || {
        let engine = required(rng, "rng")?.current()?;
        required(compact, "compact")?.write(PlainCompact::from_engine(&engine)?);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_compact_to_rng(
    rng: Option<&mut MaybeUninit<*mut Generator>>,
    compact: Option<&PlainCompact>,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    create(rng, "rng", error, || {
        let compact = required(compact, "compact")?;
        boxed(compact.to_engine().map_err(Failure::state))
    })
}

/// The generators, and how many numbers they draw in all.
///
/// # Safety
/// `compacts` is null or points to `count` structs that nothing else uses during `'a`.
#[inline]
unsafe fn sites<'a>(
    compacts: *mut PlainCompact,
    count: usize,
    each: usize,
) -> Result<(Sites<'a>, usize), Failure> {
    let mut generators: &mut [_] = &mut [];
    if count > 0 {
        check_array(compacts, count, "compacts")?;
        // SAFETY: checked above, as far as it can be; the caller promises the rest.
        generators = unsafe { slice::from_raw_parts_mut(compacts, count) };
    }
    let sites = Sites::new(generators, each).map_err(Failure::state)?;
    Ok((sites, count.saturating_mul(each)))
}

#[unsafe(no_mangle)]
#[inline(never)]
pub unsafe extern "C" fn ranluxpp_compact_fill_each(
    compacts: *mut PlainCompact,
    count: usize,
    number_type: c_int,
    numbers: *mut c_void,
    each: usize,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    guard(error, || {
        // SAFETY: the header asks for `count` generators.
        let (sites, total) = unsafe { sites(compacts, count, each) }?;
        // SAFETY: the header asks for room for `each` numbers from every one.
        let doubles = || unsafe { output::<f64>(numbers.cast(), total, "numbers") };
        // SAFETY: the same.
        let floats = || unsafe { output::<f32>(numbers.cast(), total, "numbers") };
        match number_type {
            RANLUXPP_F64 => sites.fill(doubles()?, |site| site.next_double()),
            RANLUXPP_F32 => sites.fill(floats()?, |site| site.next_float()),
            RANLUXPP_OPEN_F64 => sites.fill(doubles()?, |site| site.next_variate(Open)),
            RANLUXPP_OPEN_F32 => sites.fill(floats()?, |site| open_float(site.next_float())),
            RANLUXPP_NORMAL => sites.fill_variates(doubles()?, Normal),
            RANLUXPP_NORMAL_F32 => sites.fill(floats()?, |site| site.next_variate(Normal) as f32),
            RANLUXPP_EXPONENTIAL => sites.fill_variates(doubles()?, Exponential),
            RANLUXPP_EXPONENTIAL_F32 => {
                sites.fill(floats()?, |site| site.next_variate(Exponential) as f32)
            }
            _ => return Err(Failure::argument("not a type of double or float")),
        }
        Ok(())
    })
}

// A pure Fortran function may change no argument, so these three are subroutines with a status.

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_detail_compact_draw(
    compacts: *mut PlainCompact,
    count: usize,
    number_type: c_int,
    numbers: *mut c_void,
    each: usize,
    status: &mut MaybeUninit<c_int>,
) {
    // A loop over sites mostly draws one double a call, and the checks of arrays would dominate.
    if (count, each) == (1, 1) && matches!(number_type, RANLUXPP_F64 | RANLUXPP_NORMAL)
        && !numbers.is_null()
        // SAFETY: the header asks for null or a generator, and for room for a number.
        && let Some(mut site) = unsafe { compacts.as_mut() }.and_then(Site::quickly)
    {
        let number = match number_type {
            RANLUXPP_F64 => site.next_double(),
            _ => site.next_variate(Normal),
        };
        // SAFETY: the same.
        unsafe { numbers.cast::<f64>().write(number) };
        status.write(RANLUXPP_OK);
        return;
    }
    // SAFETY: the header asks the same of both functions.
    status.write(unsafe {
        ranluxpp_compact_fill_each(compacts, count, number_type, numbers, each, None)
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_detail_compact_integers(
    compacts: *mut PlainCompact,
    count: usize,
    low: i64,
    high: i64,
    numbers: *mut c_void,
    each: usize,
    bits: c_int,
    status: &mut MaybeUninit<c_int>,
) {
    status.write(guard(None, || {
        let interval = Interval::new(low..=high)?;
        // SAFETY: as in `ranluxpp_compact_fill_each`.
        unsafe {
            let (sites, total) = sites(compacts, count, each)?;
            match bits {
                32 => sites.fill::<i32>(output(numbers.cast(), total, "numbers")?, |site| {
                    interval.next(site)
                }),
                _ => sites.fill::<i64>(output(numbers.cast(), total, "numbers")?, |site| {
                    interval.next(site)
                }),
            }
        }
        Ok(())
    }));
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_detail_compact_child(
    child: *mut PlainCompact,
    parent: *mut PlainCompact,
    status: &mut MaybeUninit<c_int>,
) {
    // SAFETY: the header asks the same of both functions.
    status.write(unsafe { ranluxpp_detail_compact_branch(child, parent) });
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_detail_compact_fill(
    compact: *mut PlainCompact,
    numbers: *mut f64,
    count: usize,
) -> c_int {
    // SAFETY: the header asks for one generator, and for room for `count` numbers. The call
    // always writes its status.
    unsafe {
        let mut status = MaybeUninit::uninit();
        ranluxpp_detail_compact_draw(compact, 1, RANLUXPP_F64, numbers.cast(), count, &mut status);
        status.assume_init()
    }
}

/// `child` is a raw pointer because it may be `parent`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_detail_compact_branch(
    child: *mut PlainCompact,
    parent: *mut PlainCompact,
) -> c_int {
    guard(None, || {
        check_array(child, 1, "child")?;
        check_array(parent, 1, "parent")?;
        // SAFETY: both are aligned and not null, and the borrow of `parent` ends before the write.
        unsafe {
            let made = (*parent).branch().map_err(Failure::state)?;
            child.write(made);
        }
        Ok(())
    })
}
