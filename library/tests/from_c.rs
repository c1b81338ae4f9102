//! Calls the library as C does, with raw pointers and uninitialised arrays, and reads the buffer
//! as the headers do. It is short enough for Miri, which checks that all this is sound:
//!
//!     RUSTFLAGS='--cfg ranluxpp_portable' cargo +nightly miri test -p ranluxpp-library --test from_c

use std::ffi::{CString, c_char, c_int, c_void};
use std::mem::MaybeUninit;
use std::ptr::{null, null_mut};

use ranluxpp::{Engine, EngineKind};
use ranluxpp_library as _;

/// `ranluxpp_detail_rng`.
#[repr(C)]
struct Rng {
    before_the_queues: [u64; 4],
    next_double: usize,
    other_indices: [usize; 5],
    doubles: [f64; 384],
}

const DEFAULT_LUXURY: c_int = -1;
const F64: c_int = 1;
const RANLUX48: c_int = 3;

unsafe extern "C" {
    fn ranluxpp_new(
        rng: *mut *mut Rng,
        engine: *const c_char,
        seed: u64,
        luxury: c_int,
        error: *mut c_void,
    ) -> c_int;
    fn ranluxpp_clone(copy: *mut *mut Rng, rng: *const Rng) -> c_int;
    fn ranluxpp_free(rng: *mut Rng);
    fn ranluxpp_detail_draw_f64(rng: *mut Rng) -> f64;
    fn ranluxpp_next_f32(rng: *mut Rng, number: *mut f32) -> c_int;
    fn ranluxpp_next_u64(rng: *mut Rng, number: *mut u64) -> c_int;
    fn ranluxpp_fill_f64(rng: *mut Rng, numbers: *mut f64, count: usize) -> c_int;
    fn ranluxpp_flat_size() -> usize;
    fn ranluxpp_flat_store(flat: *mut c_void, rng: *const Rng) -> c_int;
    fn ranluxpp_flat_fill(
        flat: *mut c_void,
        kind: c_int,
        numbers: *mut c_void,
        count: usize,
    ) -> c_int;
    fn ranluxpp_detail_drop_in_seed(state: *mut c_void, variant: c_int, seed: u64);
    fn ranluxpp_detail_drop_in_next_block(state: *mut c_void, variant: c_int);
    fn ranluxpp_detail_drop_in_update(rng: *mut Rng, state: *const c_void, variant: c_int);
    fn ranluxpp_detail_drop_in_to_rng(
        rng: *mut *mut Rng,
        state: *const c_void,
        variant: c_int,
    ) -> c_int;
}

/// `ranluxpp_draw_f64`.
unsafe fn draw_f64(rng: *mut Rng) -> f64 {
    // SAFETY: the caller passes a generator.
    unsafe {
        let next = (*rng).next_double;
        if next == 384 {
            return ranluxpp_detail_draw_f64(rng);
        }
        (*rng).next_double = next + 1;
        (*rng).doubles[next]
    }
}

/// What a call that must succeed writes to uninitialised memory.
unsafe fn written<T>(call: impl FnOnce(*mut T) -> c_int) -> T {
    let mut place = MaybeUninit::uninit();
    assert_eq!(call(place.as_mut_ptr()), 0);
    // SAFETY: the caller's function has written it.
    unsafe { place.assume_init() }
}

#[test]
fn inline_draws_and_calls_take_turns() {
    for kind in [EngineKind::Ranluxpp, EngineKind::ClhepRanlux] {
        let mut plain = Engine::new(kind, 7, None).unwrap();
        let name = CString::new(kind.name()).unwrap();
        // SAFETY: every call is as the header asks.
        unsafe {
            let rng =
                written(|rng| ranluxpp_new(rng, name.as_ptr(), 7, DEFAULT_LUXURY, null_mut()));
            for _ in 0..20 {
                assert_eq!(draw_f64(rng), plain.next_f64());
                assert_eq!(written(|at| ranluxpp_next_f32(rng, at)), plain.next_f32());
                assert_eq!(draw_f64(rng), plain.next_f64());
                assert_eq!(written(|at| ranluxpp_next_u64(rng, at)), plain.next_u64());
            }

            let copy = written(|copy| ranluxpp_clone(copy, rng));
            let mut flat = Box::<[u128]>::new_uninit_slice(ranluxpp_flat_size().div_ceil(16));
            let flat = flat.as_mut_ptr().cast();
            assert_eq!(ranluxpp_flat_store(flat, rng), 0);

            let wanted = [(); 30].map(|()| plain.next_f64());
            assert_eq!([(); 30].map(|()| draw_f64(rng)), wanted);
            let filled = written(|at: *mut [f64; 30]| ranluxpp_fill_f64(copy, at.cast(), 30));
            assert_eq!(filled, wanted);
            let filled = written(|at: *mut [f64; 30]| ranluxpp_flat_fill(flat, F64, at.cast(), 30));
            assert_eq!(filled, wanted);
            assert_ne!(ranluxpp_flat_store(flat, null()), 0);
            ranluxpp_free(copy);
            ranluxpp_free(rng);
        }
    }
}

#[test]
fn a_generator_follows_its_drop_in_when_it_is_updated() {
    let mut plain = Engine::new(EngineKind::StdRanlux48, 7, None).unwrap();
    let second_block = [(); 13].map(|()| plain.next_f64());
    let mut state = MaybeUninit::<[u64; 16]>::uninit();
    let state = state.as_mut_ptr().cast();
    // SAFETY: every call is as the header asks.
    unsafe {
        ranluxpp_detail_drop_in_seed(state, RANLUX48, 7);
        let view = written(|view| ranluxpp_detail_drop_in_to_rng(view, state, RANLUX48));
        ranluxpp_detail_drop_in_next_block(state, RANLUX48);
        ranluxpp_detail_drop_in_update(view, state, RANLUX48);
        assert_eq!(draw_f64(view), second_block[11]);
        ranluxpp_detail_drop_in_next_block(state, RANLUX48);
        assert_eq!(draw_f64(view), second_block[12]);
        ranluxpp_free(view);
    }
}
