//! States as big integers. The library's own unit tests share this file.

use num_bigint::BigUint;
use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{Rng, SeedableRng};

use super::{Residue, U576};

pub fn modulus() -> BigUint {
    (BigUint::from(1_u8) << 576) - (BigUint::from(1_u8) << 240) + 1_u8
}

pub fn big(value: U576) -> BigUint {
    BigUint::from_bytes_le(value.to_limbs().map(u64::to_le_bytes).as_flattened())
}

pub fn wide(value: &BigUint) -> U576 {
    U576::from_le_bytes(&value.to_bytes_le()).unwrap()
}

pub fn residue(value: &BigUint) -> Residue {
    Residue::new(wide(value)).unwrap()
}

/// States from a generator that has nothing to do with ours.
pub fn random_states(seed: u64) -> impl Iterator<Item = BigUint> {
    let mut source = Xoshiro256PlusPlus::seed_from_u64(seed);
    std::iter::repeat_with(move || {
        let mut bytes = [0; 72];
        source.fill_bytes(&mut bytes);
        BigUint::from_bytes_le(&bytes) % modulus()
    })
}

/// States at the ends of the range, with long runs of ones and zeros, and with the limbs that
/// make a window hard to tell.
pub fn awkward_states() -> Vec<BigUint> {
    let (m, power) = (modulus(), |bit: u32| BigUint::from(1_u8) << bit);
    let mut states = Vec::new();
    for bit in (0..576).filter(|bit| bit % 24 == 0 || bit % 64 == 0 || *bit == 575) {
        for value in [power(bit), power(bit) - 1_u8, power(bit) + 1_u8] {
            states.extend([&m - &value, value]);
        }
        states.push(power(576) - power(bit));
    }
    let ones: u64 = (1 << 48) - 1;
    for noise in random_states(0).take(160) {
        let mut limbs: Vec<u64> = (0..12_u32)
            .map(|index| {
                (&noise >> (48_u32 * index) & BigUint::from(ones))
                    .try_into()
                    .unwrap()
            })
            .collect();
        let choices = noise.to_bytes_le();
        for (limb, choice) in limbs.iter_mut().zip(&choices) {
            *limb = [0, 1, ones, ones - 1, *limb, *limb][usize::from(choice % 6)];
        }
        if let offset @ 0..5 = u64::from(choices[12] % 8) {
            limbs[6] = (limbs[11] + offset).wrapping_sub(2) & ones;
        }
        states.push(
            limbs
                .iter()
                .rev()
                .fold(BigUint::ZERO, |sum, &limb| (sum << 48) + limb),
        );
    }
    states.retain(|state| *state != BigUint::ZERO && *state < m);
    states
}
