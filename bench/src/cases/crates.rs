//! Today's popular generators, from their crates.

use rand_core::{Rng, SeedableRng};

use super::Case;
use super::loops::{Generator, scattered};

pub fn cases() -> Vec<Case> {
    let mut cases = Vec::new();
    add::<rand_xoshiro::Xoshiro256PlusPlus>(&mut cases, "xoshiro256++", "rand_xoshiro");
    add::<rand_pcg::Pcg64>(&mut cases, "PCG64", "rand_pcg");
    add::<rand_chacha::ChaCha8Rng>(&mut cases, "ChaCha8", "rand_chacha");
    add::<rand_chacha::ChaCha12Rng>(&mut cases, "ChaCha12", "rand_chacha");
    add::<rand_mt::Mt64>(&mut cases, "MT19937-64", "rand_mt");
    cases
}

fn add<R: Rng + SeedableRng + 'static>(cases: &mut Vec<Case>, name: &str, package: &str) {
    let mut generator = Generator {
        cases,
        name,
        build: &format!("{package} {}", locked_version(package)),
        make: || R::seed_from_u64(1),
    };
    generator.add_draws(double, |rng, array| fill(rng, array, double));
    generator.add_draws(float, |rng, array| fill(rng, array, float));
    generator.add_draws(R::next_u64, |rng, array| fill(rng, array, R::next_u64));
    generator.add_steps("seed", |_, index| {
        double(&mut R::seed_from_u64(scattered(index)))
    });
}

/// The conversion that `rand` makes.
fn double(rng: &mut impl Rng) -> f64 {
    (rng.next_u64() >> 11) as f64 / (1u64 << 53) as f64
}

fn float(rng: &mut impl Rng) -> f32 {
    (rng.next_u32() >> 8) as f32 / (1u32 << 24) as f32
}

/// A function of its own, so that the compiler knows that the state and the array are apart.
#[inline(never)]
fn fill<R, T>(rng: &mut R, array: &mut [T], next: impl Fn(&mut R) -> T) {
    array.iter_mut().for_each(|slot| *slot = next(rng));
}

fn locked_version(package: &str) -> &'static str {
    let entry = format!("name = \"{package}\"");
    let lines = include_str!("../../../Cargo.lock").lines();
    let version = lines.skip_while(|&line| line != entry).nth(1);
    version
        .and_then(|line| line.split('"').nth(1))
        .unwrap_or("")
}
