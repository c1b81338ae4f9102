//! CERNLIB V115: the 25 integers of `RLUXUT` and `RLUXIN`.
//!
//! The first 24 are the ring, which is filled downwards. The last is i + 100·j + 10⁴·used +
//! 10⁶·luxury, negated if the carry is set. The index i, from 1 to 24, marks the oldest digit, and
//! j ≡ i + 10 (mod 24). `used` counts the numbers drawn from the current block, from 0 to 23.
//! `luxury` is the level, or else p.

use std::array::from_fn;

use super::error::{Error, refuse};
use super::numbers::Saved;
use super::ring::{JamesRing, james_luxury};
use crate::EngineKind;
use crate::engines::position::WindowPosition;

pub(super) const LENGTH: usize = 25;

/// What `RLUXUT` gives, where `luxury` is p or its level. A finished block is left behind, as it is there.
pub fn integers<const MOST: usize>(
    position: &mut WindowPosition<MOST>,
    luxury: u32,
) -> [i32; LENGTH] {
    let ring = JamesRing::new(position);
    // With p at most 2000, this stays under 2^31.
    let packed = (ring.i + 1) + 100 * (ring.j + 1) + 10_000 * ring.used + 1_000_000 * luxury;
    let last = packed.cast_signed() * if ring.carry == 1 { -1 } else { 1 };
    from_fn(|index| {
        ring.digits
            .get(index)
            .map_or(last, |digit| digit.cast_signed())
    })
}

/// Fortran's `(5I12)`, which a list-directed `READ` takes too.
pub(super) fn write(position: &mut WindowPosition) -> String {
    let line = |five: &[i32]| five.iter().map(|n| format!("{n:12}")).collect::<String>() + "\n";
    integers(position, james_luxury(position.p))
        .chunks(5)
        .map(line)
        .collect()
}

/// Reads 25 numbers.
pub fn read<const MOST: usize>(numbers: &[impl Saved]) -> Result<WindowPosition<MOST>, Error> {
    let last: i128 = numbers[24].into();
    let (kind, luxury) = (EngineKind::James, last.saturating_abs() / 1_000_000);
    let p = u32::try_from(luxury)
        .ok()
        .and_then(|luxury| kind.multiplier_for(Some(luxury)).ok()?.p());
    let Some(p) = p else {
        refuse!("the luxury is {luxury}, but must be {}", kind.luxuries());
    };
    let packed = last.unsigned_abs() as u32;
    let ring = JamesRing {
        digits: from_fn(|index| numbers[index].into()),
        i: (packed % 100).into(),
        j: (packed / 100 % 100).into(),
        used: (packed / 10_000 % 100).into(),
        carry: (last < 0).into(),
    };
    ring.position(kind, p, 1)
}
