//! The library's side of the C++ drop-ins, as `ranluxpp/detail/library.h` declares it. Only
//! `ranluxpp.hpp` calls these functions, so no pointer to a state is ever null.

use std::ffi::c_int;
use std::mem::MaybeUninit;

use ranluxpp_support::drop_in::{DropIn, Variant};

use crate::arguments::required;
use crate::create::create;
use crate::generator::Generator;
use crate::status::{Failure, Report, guard};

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
pub unsafe extern "C" fn ranluxpp_detail_drop_in_assign(
    state: *mut DropIn,
    variant: c_int,
    rng: Option<&Generator>,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    guard(error, || {
        let (variant, engine) = (variant_of(variant), required(rng, "rng")?.current()?);
        let assigned = DropIn::from_engine(variant, &engine).ok_or_else(|| {
            let (actual, wanted) = (engine.kind(), variant.kind());
            Failure::argument(format_args!("the engine is {actual}, not {wanted}"))
        })?;
        // SAFETY: it points to a state. It is no reference, since `rng` may be a view of it.
        unsafe { state.write(assigned) };
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_detail_drop_in_view(
    rng: Option<&mut MaybeUninit<*mut Generator>>,
    state: *const DropIn,
    variant: c_int,
) -> c_int {
    let variant = variant_of(variant);
    // SAFETY: the header asks for a state that outlives the generator.
    create(rng, "rng", None, || unsafe {
        Generator::view(state, variant)
    })
}
