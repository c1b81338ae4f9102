//! `libranluxpp-gsl.so`: GSL's seven RANLUX types under GSL's own symbols.
//!
//! A GSL generator is a table of functions over a struct, and programs reach the table through a
//! variable such as `gsl_rng_ranlxd2`. So does GSL itself when it reads `GSL_RNG_TYPE`. Defining
//! those seven variables earlier in the search order therefore replaces the types everywhere.
//! Nothing here calls GSL.

use std::ffi::{CStr, c_char, c_ulong};
use std::io::{Write, stderr};
use std::process::abort;

use ranluxpp::EngineKind;
use ranluxpp_support::in_place::gsl::{Ranlux, Ranlxd, Ranlxs, State};

/// `gsl_rng_type`. GSL calls the functions with `size` bytes that it has zeroed or read.
#[repr(C)]
pub struct Type<S> {
    name: *const c_char,
    max: c_ulong,
    min: c_ulong,
    size: usize,
    set: extern "C" fn(&mut S, c_ulong),
    get: extern "C" fn(&mut S) -> c_ulong,
    get_double: extern "C" fn(&mut S) -> f64,
}

impl<S: State> Type<S> {
    const fn new(name: &'static CStr, set: extern "C" fn(&mut S, c_ulong)) -> Self {
        Self {
            name: name.as_ptr(),
            max: (u32::MAX >> (32 - S::INT_BITS)) as c_ulong,
            min: 0,
            size: size_of::<S>(),
            set,
            get: get::<S>,
            get_double: get_double::<S>,
        }
    }
}

// SAFETY: a `Type` never changes, and neither does the name to which it points.
unsafe impl<S> Sync for Type<S> {}

extern "C" fn get<S: State>(state: &mut S) -> c_ulong {
    state.next_int(stop)
}

extern "C" fn get_double<S: State>(state: &mut S) -> f64 {
    state.next_f64(stop)
}

/// A draw has no way to return an error, and any number would be a wrong one.
#[cold]
extern "C" fn stop() -> ! {
    let message = "ranluxpp-gsl: a generator's state is damaged. \
                   Did gsl_rng_fread read a file of another type, or a part of one?";
    // There is nowhere else to report a failure to write.
    let _ = writeln!(stderr(), "{message}");
    abort()
}

macro_rules! replace_type {
    ($symbol:ident, $name:literal, $state:ty, $kind:ident) => {
        /// The variable that `gsl_rng.h` declares, and does not declare `const`.
        #[unsafe(no_mangle)]
        pub static mut $symbol: &Type<$state> = {
            extern "C" fn set(state: &mut $state, seed: c_ulong) {
                // GSL moves the seed to a `long`, whose sign matters where it has 32 bits.
                state.seed(EngineKind::$kind, seed.cast_signed() as u64);
            }
            static TYPE: Type<$state> = Type::new($name, set);
            &TYPE
        };
    };
}

replace_type!(gsl_rng_ranlux, c"ranlux", Ranlux, GslRanlux);
replace_type!(gsl_rng_ranlux389, c"ranlux389", Ranlux, GslRanlux389);
replace_type!(gsl_rng_ranlxs0, c"ranlxs0", Ranlxs, GslRanlxs0);
replace_type!(gsl_rng_ranlxs1, c"ranlxs1", Ranlxs, GslRanlxs1);
replace_type!(gsl_rng_ranlxs2, c"ranlxs2", Ranlxs, GslRanlxs2);
replace_type!(gsl_rng_ranlxd1, c"ranlxd1", Ranlxd, GslRanlxd1);
replace_type!(gsl_rng_ranlxd2, c"ranlxd2", Ranlxd, GslRanlxd2);
