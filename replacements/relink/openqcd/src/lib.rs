//! `libranluxpp-legacy-openqcd`: the `ranlxs` and `ranlxd` of openQCD 2.4.
//!
//! As in openQCD, OpenMP's master thread makes every call but the draws, while no thread draws.

#![cfg(unix)]

use std::ffi::c_int;

use ranluxpp_relink::foreign::{or_stop, output, take_state};
use ranluxpp_relink::openqcd::{Copies, length_of};

macro_rules! export {
    ($number:ty: $draw:ident, $init:ident, $size:ident, $get:ident, $reset:ident) => {
        const _: () = {
            static COPIES: Copies<$number> = Copies::new();

            #[unsafe(no_mangle)]
            unsafe extern "C" fn $draw(numbers: *mut $number, length: c_int) {
                let routine = stringify!($draw);
                // SAFETY: the program passes an array of that length, and keeps openQCD's rule.
                let drawn = unsafe { COPIES.draw(output(routine, numbers, length)) };
                or_stop(routine, drawn);
            }

            #[unsafe(no_mangle)]
            unsafe extern "C" fn $init(count: c_int, level: c_int, seed: c_int, shift: c_int) {
                // SAFETY: the program keeps openQCD's rule.
                let seeded = unsafe { COPIES.init([count, level, seed, shift]) };
                or_stop(stringify!($init), seeded);
            }

            #[unsafe(no_mangle)]
            extern "C" fn $size() -> c_int {
                or_stop(stringify!($size), COPIES.size())
            }

            #[unsafe(no_mangle)]
            unsafe extern "C" fn $get(state: *mut c_int) {
                let routine = stringify!($get);
                // SAFETY: the program passes an array of the state's size.
                let state = unsafe { output(routine, state, or_stop(routine, COPIES.size())) };
                or_stop(routine, COPIES.get(state));
            }

            #[unsafe(no_mangle)]
            unsafe extern "C" fn $reset(state: *const c_int) {
                let routine = stringify!($reset);
                // SAFETY: the state starts with its size, and the program keeps openQCD's rule.
                let resumed = unsafe { COPIES.reset(take_state(routine, state, length_of)) };
                or_stop(routine, resumed);
            }
        };
    };
}

export!(f32: ranlxs, rlxs_init, rlxs_size, rlxs_get, rlxs_reset);
export!(f64: ranlxd, rlxd_init, rlxd_size, rlxd_get, rlxd_reset);
