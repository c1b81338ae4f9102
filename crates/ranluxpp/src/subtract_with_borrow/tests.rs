//! Every method on windows that no seed is likely to reach.

use super::{SubtractWithBorrow, SwbMethod};
use crate::Window;

const TOP: u32 = (1 << 24) - 1;

/// Equal digits but for one, so that a borrow runs through the whole window, across the end of
/// every word and limb. Neighbours in this list have opposite carries.
fn long_chains() -> impl Iterator<Item = Window> {
    let pairs = [
        (0, 1),
        (0, TOP),
        (TOP, TOP - 1),
        (TOP, 0),
        (1 << 23, 1 << 8),
        (1, 1 << 16),
    ];
    pairs.into_iter().flat_map(|(usual, odd_one)| {
        (0..48).map(move |case| {
            let mut digits = [usual; 24];
            digits[case / 2] = odd_one;
            Window::new(digits, case % 2 == 1).unwrap()
        })
    })
}

fn assert_follows_single_steps(windows: &mut [Window], p: u32, method: SwbMethod) {
    let mut direct = SubtractWithBorrow::from_windows(windows.iter().copied(), p);
    direct.set_method(method).unwrap();
    for block in 0..4 {
        for window in windows.iter_mut() {
            for _ in 0..p {
                window.step();
            }
        }
        for digit in 0..24 {
            for window in windows.iter() {
                let expected = window.digits()[digit];
                assert_eq!(
                    direct.next_int(),
                    expected,
                    "{direct:?}, block {block}, {window:?}"
                );
            }
        }
    }
}

#[test]
fn every_method_carries_through_long_chains() {
    let mut windows = long_chains();
    let windows: [Window; 288] = core::array::from_fn(|_| windows.next().unwrap());
    // The public tests report the methods that cannot run here.
    let runs = |method: &&SwbMethod| super::Stepper::new(**method).is_some();
    for &method in SwbMethod::ALL.iter().filter(runs) {
        for lanes in [1, 4, 8, 16]
            .into_iter()
            .filter(|&lanes| lanes >= method.lanes())
        {
            for p in [24, 48, 408] {
                for group in { windows }.chunks_exact_mut(lanes) {
                    assert_follows_single_steps(group, p, method);
                }
            }
        }
    }
}
