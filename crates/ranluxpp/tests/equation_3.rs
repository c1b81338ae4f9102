//! The paper's Equation 3: p subtract-with-borrow steps are one multiplication by a^p.

use rand::RngExt as _;
use rand_xoshiro::{Xoshiro256PlusPlus, rand_core::SeedableRng as _};
use ranluxpp::{Kernel, Luxury, Residue, U576, Window};

const TOP: u32 = (1 << 24) - 1;

/// Steps `start` and multiplies its state, side by side, for three blocks on every kernel.
fn assert_forms_agree(start: Window, p: u32) {
    let multiplier = Luxury::from_p(p).unwrap().multiplier();
    let (mut window, mut state) = (start, start.to_state());
    for _ in 0..3 {
        for _ in 0..p {
            window.step();
        }
        for kernel in Kernel::available() {
            let mut product = state;
            kernel.multiply_assign(&mut product, &multiplier);
            assert_eq!(product, window.to_state(), "p = {p}, {kernel}, {start:?}");
        }
        state = state * multiplier;
        assert_eq!(
            Window::from_state(state),
            Some(window),
            "p = {p}, {start:?}"
        );
    }
}

fn random_window(random: &mut Xoshiro256PlusPlus, digit: fn(u32) -> u32) -> Window {
    let digits = std::array::from_fn(|_| digit(random.random()));
    Window::new(digits, random.random()).unwrap()
}

/// Runs of zeros and of ones, through which a borrow travels for many steps.
fn long_chains() -> Vec<Window> {
    let mut windows = Vec::new();
    for (low, high) in [(0, TOP), (TOP, 0), (0, 1), (TOP, TOP - 1)] {
        for (edge, carry) in (1..24).flat_map(|edge| [(edge, false), (edge, true)]) {
            let run = std::array::from_fn(|i| if i < edge { low } else { high });
            let spike = std::array::from_fn(|i| if i == edge { high } else { low });
            windows.extend([run, spike].map(|digits| Window::new(digits, carry).unwrap()));
        }
    }
    // The neighbours of the two fixed points.
    windows.push(Window::new([0; 24], true).unwrap());
    windows.push(Window::new([TOP; 24], false).unwrap());
    let mut random = Xoshiro256PlusPlus::seed_from_u64(2);
    let extreme = |bits: u32| [0, 1, TOP - 1, TOP][bits as usize % 4];
    windows.extend((0..100).map(|_| random_window(&mut random, extreme)));
    windows
}

#[test]
fn the_forms_agree_for_many_p() {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    for p in (24..=800).chain([1024, 2040, 2048, 65535, 65536]) {
        assert_forms_agree(random_window(&mut random, |bits| bits >> 8), p);
    }
}

#[test]
fn the_forms_agree_through_long_borrow_chains() {
    for window in long_chains() {
        for p in [24, 25, 48, 97, 389] {
            assert_forms_agree(window, p);
        }
    }
}

#[test]
fn every_single_step_multiplies_by_a() {
    for start in long_chains() {
        let (mut window, mut state) = (start, start.to_state());
        for step in 0..72 {
            window.step();
            state = state * Residue::STEP;
            assert_eq!(window.to_state(), state, "step {step} of {start:?}");
        }
    }
}

#[test]
fn states_at_the_ends_of_the_range_have_windows_that_follow_them() {
    let mut below_modulus = Residue::MODULUS.to_limbs();
    below_modulus[0] -= 1;
    let minus_one = Residue::new(U576::from_limbs(below_modulus)).unwrap();
    let two = Residue::new(2_u32.into()).unwrap();
    for bit in 0..576_u32 {
        for state in [two.pow(bit), two.pow(bit) * minus_one] {
            let window = Window::from_state(state).unwrap();
            assert_eq!(window.to_state(), state);
            assert_forms_agree(window, 24 + bit % 24);
        }
    }
}
