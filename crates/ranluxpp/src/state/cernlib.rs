//! CERNLIB V115: the 25 integers of `RLUXUT` and `RLUXIN`.
//!
//! The ring of 24 digits, then i24 + 100 j24 + 10^4 in24 + 10^6 luxury, negated if the carry is set.

use super::error::{Error, refuse};
use super::ring::{JamesRing, james_luxury};
use crate::EngineKind;
use crate::engines::position::WindowPosition;

pub(super) const LENGTH: usize = 25;

pub(super) fn integers(position: &WindowPosition) -> Vec<i32> {
    let ring = JamesRing::new(position);
    let luxury = james_luxury(position.p);
    // With p at most 2000, this stays under 2^31.
    let packed = (ring.i + 1) + 100 * (ring.j + 1) + 10_000 * ring.used + 1_000_000 * luxury;
    let sign = if ring.carry == 1 { -1 } else { 1 };
    let digits = ring.digits.map(u32::cast_signed);
    [&digits[..], &[sign * packed.cast_signed()]].concat()
}

/// Fortran's `(5I12)`, which a list-directed `READ` takes too.
pub(super) fn write(position: &WindowPosition) -> String {
    let line = |five: &[i32]| five.iter().map(|n| format!("{n:12}")).collect::<String>() + "\n";
    integers(position).chunks(5).map(line).collect()
}

/// Reads [`LENGTH`] numbers.
pub(super) fn read(numbers: &[i128]) -> Result<WindowPosition, Error> {
    let packed = numbers[24].saturating_abs();
    let (kind, luxury) = (EngineKind::James, packed / 1_000_000);
    let p = u32::try_from(luxury)
        .ok()
        .and_then(|luxury| kind.multiplier_for(Some(luxury)).ok()?.p());
    let Some(p) = p else {
        refuse!("the luxury is {luxury}, but must be {}", kind.luxuries());
    };
    let ring = JamesRing {
        digits: std::array::from_fn(|index| numbers[index]),
        i: packed % 100,
        j: packed / 100 % 100,
        used: packed / 10_000 % 100,
        carry: (numbers[24] < 0).into(),
    };
    ring.position(kind, p, 1)
}
