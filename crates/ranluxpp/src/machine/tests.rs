//! Constructed states in every lane, for every cut, against big integers. No seed is known to
//! lead to these states, so the test drives the machine itself.

use std::vec::Vec;

use num_bigint::BigUint;

use super::Machine;
use crate::cut::{Cut, Number, PaddedDigits, Source, StateWords, WindowWords};
use crate::{Kernel, Luxury, Residue, U576};

#[path = "../../tests/common/states.rs"]
mod states;

/// Three groups: both that the table starts, and one that the stride moves on.
const BLOCKS: usize = 24;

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

fn check<C: Cut, N: Number, const G: usize>(to_bits: fn(N) -> u64) {
    let (m, count) = (states::modulus(), C::LAYOUT.count);
    // The multipliers of small p have extreme limbs too.
    for luxury in [Luxury::DEFAULT, Luxury::LEVEL_0, Luxury::LEVEL_2] {
        let multiplier = states::big(luxury.multiplier().value());
        let inverse = multiplier.modinv(&m).unwrap();
        for (index, target) in states::awkward_states().iter().enumerate() {
            // The target is block 0 to 24: the state itself, or the product in any one lane.
            let start =
                (0..index % (BLOCKS + 1)).fold(target.clone(), |state, _| state * &inverse % &m);
            let (mut state, mut words) = (start.clone(), Vec::new());
            for _ in 0..BLOCKS {
                state = state * &multiplier % &m;
                words.extend(expected::<C>(&state));
            }
            for kernel in Kernel::available() {
                let mut machine = Machine::new(luxury);
                machine.kernel = kernel;
                let mut generators = [luxury.multiplier(); G];
                generators[index % G] = states::residue(&start);
                let mut numbers = std::vec![N::default(); BLOCKS * count * G];
                machine.fill::<C, N, G>(&mut generators, &mut numbers);
                let own = numbers.into_iter().skip(index % G).step_by(G).map(to_bits);
                assert!(
                    own.eq(words.iter().copied()),
                    "{kernel}, {luxury:?}: {target:x}"
                );
                assert_eq!(generators[index % G], states::residue(&state), "{kernel}");
            }
        }
    }
}

fn float_bits(float: f32) -> u64 {
    f64::from(float).to_bits()
}

#[test]
fn the_papers_cuts_are_exact() {
    check::<StateWords<52, 11>, _, 1>(f64::to_bits);
    check::<StateWords<24, 24>, _, 1>(float_bits);
    check::<StateWords<64, 9>, _, 1>(u64::from_le_bytes);
}

#[test]
fn the_windows_cuts_are_exact() {
    check::<WindowWords<48, 12>, _, 1>(f64::to_bits);
    check::<WindowWords<24, 23>, _, 1>(float_bits);
    check::<PaddedDigits, _, 1>(float_bits);
}

#[test]
fn several_generators_are_exact() {
    check::<WindowWords<48, 12>, _, 4>(f64::to_bits);
    check::<WindowWords<24, 24>, _, 16>(float_bits);
}
