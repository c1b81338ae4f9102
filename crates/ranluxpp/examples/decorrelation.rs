//! A test that knows the recurrence, and so finds the low luxury levels that batteries pass.
//!
//! But for its carries, the recurrence is linear: each float of a block is a sum of whole
//! multiples of the next block's floats, modulo 1. The carries grow exponentially with p until
//! they hide that sum, which is Lüscher's reason for discarding. This measures how much is left.
//!
//! ```text
//! cargo run --release --example decorrelation
//! ```

use std::f64::consts::TAU;

use ranluxpp::{Error, Luxury, Ranluxpp, Stream};

/// A deviation in standard errors that chance gives twice in 10^9 runs.
const FAILED: f64 = 6.0;
const BASE: f64 = (1 << 24) as f64;

/// The weights of the next block's digits in a block's top digit, modulo 2^32. A state is b^p times
/// the next, so weight j is the top coefficient of b^(p + j), reduced with b^24 = b^10 − 1.
fn weights(p: u32) -> [u32; 24] {
    let mut power = [0_u32; 24];
    power[0] = 1;
    let mut top_and_advance = || {
        let top = power[23];
        power.rotate_right(1);
        power[0] = top.wrapping_neg();
        power[10] = power[10].wrapping_add(top);
        top
    };
    for _ in 0..p {
        top_and_advance();
    }
    std::array::from_fn(|_| top_and_advance())
}

/// How far the sum is from the float, modulo 1.
struct Errors {
    /// The root of the mean square: 0.289 for independent blocks.
    size: f64,
    /// The mean of cos(2π·error) in standard errors: normal for independent blocks.
    deviation: f64,
}

fn measure(p: u32, blocks: u32) -> Result<Errors, Error> {
    let mut rng = Ranluxpp::from(Stream::with_luxury(1, Luxury::from_p(p)?)?);
    let mut next_block = || [(); 24].map(|()| (f64::from(rng.next_f32()) * BASE) as u32);
    let weights = weights(p);
    let (mut top, mut squares, mut cosines) = (next_block()[23], 0.0, 0.0);
    for _ in 0..blocks {
        let next = next_block();
        let terms = weights.iter().zip(next).map(|(w, d)| w.wrapping_mul(d));
        let turns = f64::from(terms.fold(top, u32::wrapping_sub)) / BASE;
        let error = turns - turns.round();
        squares += error * error;
        cosines += (TAU * error).cos();
        top = next[23];
    }
    Ok(Errors {
        size: (squares / f64::from(blocks)).sqrt(),
        deviation: cosines * (2.0 / f64::from(blocks)).sqrt(),
    })
}

fn main() -> Result<(), Error> {
    println!("    p    error  deviation");
    for p in [24, 48, 97, 223, 389, 480, 528, 794, 2048] {
        let Errors { size, deviation } = measure(p, 1 << 24)?;
        let fails = deviation.abs() > FAILED;
        let verdict = if fails { "fails" } else { "passes" };
        println!("{p:5}  {size:7.1e}  {deviation:9.1}  {verdict}");
    }
    Ok(())
}

#[test]
fn level_3_fails_and_the_default_passes() {
    assert!(measure(223, 10_000).unwrap().deviation > FAILED);
    assert!(measure(2048, 10_000).unwrap().deviation.abs() < FAILED);
}
