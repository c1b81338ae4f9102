//! The library's side of `<ranluxpp/compact.h>`.

use std::ffi::{c_int, c_void};
use std::mem::MaybeUninit;

use ranluxpp::Keys;
use ranluxpp::internal::PlainCompact;

use crate::arguments::*;
use crate::create::{boxed, create};
use crate::distribution::{PlainDistribution, ranluxpp_compact_fill_variates};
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
        let parent = &required(parent, "parent")?.engine;
        // SAFETY: the header asks for room for `count` generators.
        let children = unsafe { output(children, count, "children") }?;
        let last_key = first_key.checked_add(count.saturating_sub(1) as u64);
        let last_key = last_key.ok_or_else(|| {
            Failure::argument(format_args!(
                "{count} keys from {first_key} on would pass the largest key, 2^64 - 1"
            ))
        })?;
        Ok(PlainCompact::start_children(
            parent,
            (first_key..=last_key).into(),
            children,
        )?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_compact_descendants(
    children: *mut PlainCompact,
    count: usize,
    parent: Option<&Generator>,
    keys: *const u64,
    keys_per_child: usize,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    guard(error, || {
        let parent = &required(parent, "parent")?.engine;
        // SAFETY: the header asks for room for `count` generators, and for so many keys for each.
        let (children, keys) = unsafe {
            (
                output(children, count, "children")?,
                array(keys, count.saturating_mul(keys_per_child), "keys")?,
            )
        };
        let keys = required(Keys::in_rows(keys, keys_per_child, count), "keys")?;
        Ok(PlainCompact::start_children(parent, keys, children)?)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_compact_from_rng(
    compact: Option<&mut MaybeUninit<PlainCompact>>,
    rng: Option<&Generator>,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    guard(error, || {
        let engine = &required(rng, "rng")?.engine;
        required(compact, "compact")?.write(PlainCompact::from_engine(engine)?);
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
        boxed(compact.to_engine())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_compact_fill_each(
    compacts: *mut PlainCompact,
    count: usize,
    number_type: c_int,
    numbers: *mut c_void,
    each: usize,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    let (distribution, real) = PlainDistribution::of_type(number_type);
    // SAFETY: the header asks the same of both functions.
    unsafe {
        ranluxpp_compact_fill_variates(
            compacts,
            count,
            Some(&distribution),
            real,
            numbers,
            each,
            error,
        )
    }
}

// A pure Fortran function may change no argument, so these two are subroutines with a status.

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_detail_compact_draw(
    compacts: *mut PlainCompact,
    count: usize,
    distribution: Option<&PlainDistribution>,
    number_type: c_int,
    numbers: *mut c_void,
    each: usize,
    error: Option<&mut MaybeUninit<Report>>,
    status: &mut MaybeUninit<c_int>,
) {
    // A loop over sites mostly asks for one real, which costs less than the general checks do.
    if let (1, 1, Some(distribution)) = (count, each, distribution) {
        // SAFETY: only the module calls this, with a generator and room for a number of that type.
        let drawn = unsafe {
            match number_type {
                RANLUXPP_F64 => (distribution.next_standard::<f64>(&mut *compacts))
                    .map(|number| numbers.cast::<f64>().write(number)),
                RANLUXPP_F32 => (distribution.next_standard::<f32>(&mut *compacts))
                    .map(|number| numbers.cast::<f32>().write(number)),
                _ => None,
            }
        };
        if drawn.is_some() {
            status.write(RANLUXPP_OK);
            return;
        }
    }
    // SAFETY: the header asks the same of both functions.
    status.write(unsafe {
        ranluxpp_compact_fill_variates(
            compacts,
            count,
            distribution,
            number_type,
            numbers,
            each,
            error,
        )
    });
}

/// `child` is a raw pointer because it may be `parent`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_detail_compact_child(
    child: *mut PlainCompact,
    parent: *mut PlainCompact,
    error: Option<&mut MaybeUninit<Report>>,
    status: &mut MaybeUninit<c_int>,
) {
    // SAFETY: the header asks for two structs, and the borrow of `parent` ends before the write.
    status.write(guard(error, || unsafe {
        child.write((*parent).branch()?);
        Ok(())
    }));
}
