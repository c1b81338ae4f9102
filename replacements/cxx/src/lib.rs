//! The library's side of the C++ drop-ins, as `ranluxpp/detail/drop_in.h` declares it. Only
//! `ranluxpp.hpp` calls these functions, so no pointer to a state is ever null.

#![allow(
    missing_docs,
    clippy::missing_safety_doc,
    reason = "the header documents the interface"
)]

use std::ffi::c_int;
use std::mem::MaybeUninit;
use std::sync::Mutex;

use ranluxpp::internal::window_position;
use ranluxpp_c::arguments::required;
use ranluxpp_c::create::{boxed, create};
use ranluxpp_c::generator::Generator;
use ranluxpp_c::status::{Failure, Report, guard};
use ranluxpp_support::drop_in::{DropIn, Variant};

// The header's struct.
const _: () = assert!(size_of::<DropIn>() == 128 && align_of::<DropIn>() == align_of::<u64>());

#[inline]
fn variant_of(code: c_int) -> Variant {
    Variant::ALL[code as usize % Variant::ALL.len()]
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_detail_drop_in_seed(
    state: &mut MaybeUninit<DropIn>,
    variant: c_int,
    seed: u64,
) {
    state.write(DropIn::from_seed(variant_of(variant), seed));
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_detail_drop_in_seed_sequence(
    state: &mut MaybeUninit<DropIn>,
    variant: c_int,
    words: &[u32; 24],
) {
    state.write(DropIn::from_seed_sequence(variant_of(variant), words));
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_detail_drop_in_next_block(state: &mut DropIn, variant: c_int) {
    state.next_block(variant_of(variant));
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_detail_drop_in_start_block(state: &mut DropIn, variant: c_int) {
    state.start_block_here(variant_of(variant));
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_detail_drop_in_equal(
    first: &DropIn,
    second: &DropIn,
    variant: c_int,
) -> bool {
    first.continues_like(second, variant_of(variant))
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_detail_drop_in_assign(
    state: &mut DropIn,
    variant: c_int,
    rng: Option<&Generator>,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    guard(error, || {
        let (variant, engine) = (variant_of(variant), &required(rng, "rng")?.engine);
        *state = DropIn::from_engine(variant, engine).ok_or_else(|| {
            let (actual, wanted) = (engine.kind(), variant.kind());
            Failure::argument(format_args!("the engine is {actual}, not {wanted}"))
        })?;
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_detail_drop_in_to_rng(
    rng: Option<&mut MaybeUninit<*mut Generator>>,
    state: &DropIn,
    variant: c_int,
) -> c_int {
    create(rng, "rng", None, || {
        boxed(state.to_engine(variant_of(variant)))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_detail_drop_in_update(
    rng: *mut Generator,
    state: &DropIn,
    variant: c_int,
) {
    static TURN: Mutex<()> = Mutex::new(());
    let (_turn, made) = (TURN.lock(), state.to_engine(variant_of(variant)));
    let now = made
        .as_ref()
        .expect("the memory of a C++ engine was overwritten");
    // SAFETY: a thread reads `rng` only after this call, and while `state` stays as it is. So none
    // reads a generator that is out of date, and the lock lets only the first thread write it.
    unsafe {
        if window_position(&(*rng).engine) != window_position(now) {
            Generator::write_copy(&mut *rng.cast(), now);
        }
    }
}
