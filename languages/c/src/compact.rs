//! The library's side of `<ranluxpp/compact.h>`.

use std::ffi::c_int;
use std::mem::MaybeUninit;

use ranluxpp_support::compact::PlainCompact;

use crate::arguments::{check_array, output, required};
use crate::create::{boxed, create};
use crate::generator::Generator;
use crate::status::{Failure, Report, guard};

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

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_detail_compact_fill(
    compact: Option<&mut PlainCompact>,
    numbers: *mut f64,
    count: usize,
) -> c_int {
    guard(None, || {
        // SAFETY: the header asks for room for `count` numbers.
        let numbers = unsafe { output(numbers, count, "numbers") }?;
        let compact = required(compact, "compact")?;
        compact.fill_f64(numbers).map_err(Failure::state)
    })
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
