//! Constructed states for every cut: the scalar cuts against big integers, and every lane of the
//! vector kernels against those. No seed is known to lead to these states, so the tests drive the
//! `Lcg` itself.

use std::{array::from_fn, vec::Vec};

use num_bigint::{BigInt, BigUint};

use super::Lcg;
use crate::cut::{Cut, Number, PaddedDigits, Source, StateWords, WindowWords};
use crate::kernel::Multiplier;
use crate::slot::Slot;
use crate::{Kernel, Luxury, Residue, U576};

#[path = "../../tests/common/states.rs"]
mod states;

/// The words of a block as doubles, or as they are if they have 64 bits.
fn expected<C: Cut>(state: &BigUint) -> Vec<u64> {
    let layout = C::LAYOUT;
    // The 576 bits of the block, above those of the 24 steps before it.
    let bits: BigUint = match layout.source {
        Source::State => state << 576,
        _ => (state << 1152) / states::modulus(),
    };
    let field = |start: usize| {
        let lowest = (&bits >> start).iter_u64_digits().next().unwrap_or(0);
        lowest & u64::MAX >> (64 - layout.width)
    };
    let word = |index: usize| {
        let start = 576 + index * layout.width;
        match field(start) {
            word if layout.width == 64 => word,
            digit if layout.source == Source::PaddedWindow && digit < 4096 => {
                let padded = (digit << 24 | field(start - 9 * 24)).max(1) as f32;
                (f64::from(padded) / 2_f64.powi(48)).to_bits()
            }
            word => (word as f64 / 2_f64.powi(layout.width as i32)).to_bits(),
        }
    };
    (0..layout.count).map(word).collect()
}

/// Fills `blocks` blocks, and returns the numbers with the states after them. Nothing may be
/// written beyond them.
fn fill<C: Cut, N: Number + PartialEq, const G: usize>(
    kernel: Kernel,
    luxury: Luxury,
    mut states: [Residue; G],
    blocks: usize,
) -> (Vec<N>, [Residue; G]) {
    let (length, mark) = (
        blocks * G * C::LAYOUT.count,
        N::from_word(0x5a_5a5a, C::LAYOUT),
    );
    let (mut lcg, mut numbers) = (Lcg::new(luxury), std::vec![mark; length + 200]);
    lcg.kernel = kernel;
    lcg.fill::<C, N, G>(&mut states, Slot::over(&mut numbers[..length]));
    assert!(
        numbers.drain(length..).all(|number| number == mark),
        "{kernel}"
    );
    (numbers, states)
}

fn portable() -> Kernel {
    "portable".parse().unwrap()
}

fn check_scalar<C: Cut, N: Number + PartialEq>(to_bits: fn(N) -> u64) {
    let m = states::modulus();
    let inverse = states::big(Luxury::DEFAULT.multiplier().value())
        .modinv(&m)
        .unwrap();
    for target in states::awkward_states() {
        let before = [states::residue(&(&target * &inverse % &m))];
        let (numbers, after) = fill::<C, N, 1>(portable(), Luxury::DEFAULT, before, 1);
        assert!(
            numbers.into_iter().map(to_bits).eq(expected::<C>(&target)),
            "{target:x}"
        );
        assert_eq!(after, [states::residue(&target)]);
    }
}

#[test]
fn the_scalar_cuts_agree_with_big_integers() {
    let float_bits = |float| f64::from(float).to_bits();
    check_scalar::<StateWords<52, 11>, _>(f64::to_bits);
    check_scalar::<StateWords<24, 24>, f32>(float_bits);
    check_scalar::<StateWords<64, 9>, _>(u64::from_le_bytes);
    check_scalar::<WindowWords<48, 12>, _>(f64::to_bits);
    check_scalar::<WindowWords<24, 23>, f32>(float_bits);
    check_scalar::<PaddedDigits, f32>(float_bits);
    check_scalar::<PaddedDigits, _>(f64::to_bits);
}

fn check_kernels<C: Cut, N: Number + PartialEq, const G: usize>(
    luxury: Luxury,
    states: [Residue; G],
    blocks: usize,
) {
    let expected = fill::<C, N, G>(portable(), luxury, states, blocks);
    for kernel in Kernel::available().filter(|kernel| kernel.lanes().is_some()) {
        assert!(
            fill::<C, N, G>(kernel, luxury, states, blocks) == expected,
            "{kernel}, {luxury:?}, {:?}: {blocks} blocks after {states:?}",
            C::LAYOUT,
        );
    }
}

/// Each awkward state is the start or some block of a fill, so that it comes to be the first
/// factor, a product in any lane, the operand of a new start, and the state that the fill leaves.
fn check_lanes<C: Cut, N: Number + PartialEq, const G: usize>() {
    // The multipliers of small p have extreme limbs too.
    let luxuries = [Luxury::DEFAULT, Luxury::LEVEL_0, Luxury::LEVEL_2].map(|luxury| {
        let inverse = states::big(luxury.multiplier().value()).modinv(&states::modulus());
        (luxury, states::residue(&inverse.unwrap()))
    });
    for (index, target) in states::awkward_states().iter().enumerate() {
        let (luxury, inverse) = luxuries[index % 3];
        // One in 16 lies where the table of the widest kernel ends.
        let block = if index % 16 == 0 {
            216 / G + index / 16 % 13
        } else {
            index % 37
        };
        let mut states = [luxury.multiplier(); G];
        states[index % G] = states::residue(target) * inverse.pow(block);
        for beyond in [0, 1 + index % 11] {
            check_kernels::<C, N, G>(luxury, states, block + beyond);
        }
    }
}

fn check_every_type<C: Cut, const G: usize>() {
    check_lanes::<C, f64, G>();
    check_lanes::<C, f32, G>();
    check_lanes::<C, u64, G>();
}

#[test]
fn the_lanes_cut_states_exactly() {
    check_lanes::<StateWords<52, 11>, f64, 1>();
    check_lanes::<StateWords<24, 24>, f32, 1>();
    check_lanes::<StateWords<64, 9>, [u8; 8], 1>();
}

#[test]
fn the_lanes_cut_windows_exactly() {
    check_every_type::<WindowWords<48, 12>, 1>();
    check_lanes::<WindowWords<48, 12, 32>, u64, 1>();
    check_every_type::<WindowWords<48, 11>, 1>();
    check_every_type::<WindowWords<24, 24>, 1>();
    check_every_type::<WindowWords<24, 23>, 1>();
    check_every_type::<PaddedDigits, 1>();
}

#[test]
fn the_lanes_cut_several_generators_exactly() {
    check_every_type::<WindowWords<48, 12>, 4>();
    check_every_type::<WindowWords<24, 24>, 4>();
    check_every_type::<WindowWords<24, 24>, 8>();
    check_every_type::<WindowWords<24, 24>, 16>();
}

/// A window is in doubt when the bits that follow it are nearly all zeros or all ones. These
/// states have every distance from those two, on both sides of the routines' margin.
#[test]
fn windows_at_the_edge_of_doubt_are_exact() {
    let (m, luxury) = (states::modulus(), Luxury::DEFAULT);
    let inverse = states::big(luxury.multiplier().value()).modinv(&m).unwrap();
    for (noise, distance) in states::random_states(8).zip(-3000..3000_i64) {
        // The bits that follow a window are the top ones of the state 24 steps earlier.
        let following = BigUint::from(distance as u64 & ((1 << 48) - 1));
        let earlier = ((following << 528) + (noise >> 48)) % &m;
        let target = earlier * states::big(Luxury::LEVEL_0.multiplier().value()) % &m;
        let before = [states::residue(&(target * &inverse % &m))];
        check_kernels::<WindowWords<48, 12>, u64, 1>(luxury, before, 4);
    }
}

/// With balanced digits of one size, these signs make the diagonals of the first row add up to 54 times it.
fn factor_with_large_row(size: i64) -> Residue {
    let digits = b"++++---++++---++++---+++".map(|sign| if sign == b'+' { size } else { -size });
    let value = digits
        .iter()
        .rfold(BigInt::ZERO, |value, &digit| (value << 24) + digit);
    let m = BigInt::from(states::modulus());
    states::residue(((value + &m) % m).magnitude())
}

/// Fills from 4 and from 16 generators, with a multiplier that is no power of a. `p` names its
/// tables, so no other test may use it.
fn check_multiplier(multiplier: Residue, p: u32, states: [Residue; 2]) {
    let fill = |kernel| {
        let luxury = Luxury::from_p(p).unwrap();
        let lcg = Lcg {
            multiplier,
            kernel,
            ..Lcg::new(luxury)
        };
        let (mut four, mut sixteen) = (from_fn(|i| states[i % 2]), from_fn(|i| states[i % 2]));
        let mut numbers = std::vec![0.0; 2 * 30 * 16 * 24];
        let (first, second) = Slot::over(&mut numbers).split_at_mut(30 * 16 * 24);
        lcg.fill::<WindowWords<48, 12>, f64, 4>(&mut four, first);
        lcg.fill::<WindowWords<24, 24>, f64, 16>(&mut sixteen, second);
        (numbers, four, sixteen)
    };
    let expected = fill(portable());
    for kernel in Kernel::available() {
        assert!(fill(kernel) == expected, "{kernel}");
    }
}

/// Whether the lanes take this state as a factor.
fn has_matrix(kernel: Kernel, state: Residue) -> bool {
    let value = &Luxury::DEFAULT.multiplier();
    let multiplier = Multiplier {
        value,
        name: 2048,
        usual: true,
    };
    let numbers = &mut [0.0; 8 * 11];
    kernel.lanes().is_some_and(|lanes| {
        lanes.fill::<StateWords<52, 11>, f64, 1>(&multiplier, &mut [state], Slot::over(numbers))
    })
}

/// The largest size at which the product in doubles takes that factor.
const LARGEST_SIZE: i64 = ((1 << 28) - (1 << 13)) / 54;

#[test]
fn the_largest_rows_of_either_sign_are_exact() {
    let (largest, beyond) = (
        factor_with_large_row(LARGEST_SIZE),
        factor_with_large_row(LARGEST_SIZE + 1),
    );
    for kernel in Kernel::available().filter(|kernel| kernel.lanes().is_some()) {
        assert!(has_matrix(kernel, largest));
        assert_eq!(has_matrix(kernel, beyond), kernel.name() == "avx512-ifma");
    }
    // The first row has the same signs as the digits.
    let states = [1, -1].map(|sign| factor_with_large_row(sign * ((1 << 23) - 1)));
    check_multiplier(largest, 60_000, states);
}

/// The product in doubles has no matrix for a factor with too large a row. Here that factor is a
/// state, a multiplier, and the first and a later power in a table.
#[test]
fn factors_without_a_matrix_are_exact_too() {
    let large = factor_with_large_row((1 << 23) - 1);
    check_kernels::<StateWords<52, 11>, f64, 1>(Luxury::DEFAULT, [large], 40);

    let eleventh = BigUint::from(11_u8)
        .modinv(&(states::modulus() - 1_u8))
        .unwrap();
    let root = states::big(large.value()).modpow(&eleventh, &states::modulus());
    // With these states, a product that took the factor would be wrong.
    let states = [large, Residue::STEP];
    check_multiplier(large, 60_001, states);
    check_multiplier(states::residue(&root), 60_002, states);
}

/// There are more multipliers here than places for shared tables, and threads race for those.
#[test]
fn any_multiplier_is_exact_with_or_without_a_shared_table() {
    std::thread::scope(|scope| {
        for _ in 0..3 {
            scope.spawn(|| {
                for (p, state) in (1000..1060).zip(states::random_states(9)) {
                    let (luxury, state) = (Luxury::from_p(p).unwrap(), states::residue(&state));
                    let blocks = [5, 40, 500][p as usize % 3];
                    check_kernels::<StateWords<52, 11>, f64, 1>(luxury, [state], blocks);
                    let states = [state, state * state, Residue::STEP, Residue::ONE];
                    check_kernels::<WindowWords<48, 12>, f64, 4>(luxury, states, blocks / 4);
                }
            });
        }
    });
}
