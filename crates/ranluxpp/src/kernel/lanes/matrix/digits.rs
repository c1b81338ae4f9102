//! The matrix in balanced digits of 24 bits, as doubles. `build/lanes/product24.rs` has its bounds.
//!
//! In a halving, the diagonals of U − M and of M − L are overlapping parts of one run of
//! differences. So three halvings leave eight runs, of 5, 8 … 26 entries, and no more is stored.

use crate::Residue;
use crate::arithmetic::limbs::{self, Limbs};
use crate::kernel::lanes::bounds::ROW_LIMIT;

pub(super) type Entries = [f64; 124];

const HALF_DIGIT: u64 = 1 << 23;

/// Digits of at most 2^23 + 1 in size.
#[inline(always)]
pub(super) fn balanced(factor: &Residue) -> [f64; 24] {
    const TWO_52: f64 = (1_u64 << 52) as f64;
    let lowered =
        |digit: u64| f64::from_bits(digit | TWO_52.to_bits()) - (TWO_52 + HALF_DIGIT as f64);

    let (mut raised, mut halves): (Limbs, Limbs) = (factor.0, [0; 9]);
    unroll!(index < 24 => {
        limbs::set_field(&mut halves, 24 * index, HALF_DIGIT);
    });
    let overflow = f64::from(limbs::add(&mut raised, &halves));
    let mut digits = [0.0; 24];
    unroll!(index < 12 => {
        let limb = limbs::field(&raised, 48 * index, 48);
        digits[2 * index] = lowered(limb & 0xff_ffff);
        digits[2 * index + 1] = lowered(limb >> 24);
    });
    // 2^576 = 2^240 − 1.
    digits[0] -= overflow;
    digits[10] += overflow;
    digits
}

/// Whether no row of a product can exceed `ROW_LIMIT`, with digits of at most 2^23 in size. A row
/// has the middle diagonal, and one of each two that are 24 apart.
#[inline(always)]
pub(super) fn rows_are_small(diagonals: &[f64; 47]) -> bool {
    let larger = |index: usize| {
        let (first, second) = (diagonals[index].abs(), diagonals[index + 24].abs());
        // Unlike `max`, this is one instruction.
        if first > second { first } else { second }
    };
    // Two sums fill a vector.
    let mut sums = [larger(22), diagonals[23].abs()];
    for pair in 0..11 {
        sums = [sums[0] + larger(2 * pair), sums[1] + larger(2 * pair + 1)];
    }
    sums[0] + sums[1] <= (ROW_LIMIT / HALF_DIGIT) as f64
}

#[inline(always)]
pub(super) fn entries(diagonals: &[f64; 47]) -> Entries {
    let (mut once, mut twice, mut entries) = ([0.0; 23 + 35], [0.0; 11 + 17 + 23 + 29], [0.0; 124]);
    halve(diagonals, 12, &mut once);
    let rest = halve(&once[..23], 6, &mut twice);
    halve(&once[23..], 6, rest);
    let rest = halve(&twice[..11], 3, &mut entries);
    let rest = halve(&twice[11..28], 3, rest);
    let rest = halve(&twice[28..51], 3, rest);
    halve(&twice[51..], 3, rest);
    entries
}

/// Writes the middle of a run and then its differences, for halves of `size` rows. It returns the
/// room that is left.
#[inline(always)]
fn halve<'a>(run: &[f64], size: usize, room: &'a mut [f64]) -> &'a mut [f64] {
    let (middle, room) = room.split_at_mut(run.len() - 2 * size);
    middle.copy_from_slice(&run[size..run.len() - size]);
    let (differences, room) = room.split_at_mut(run.len() - size);
    for (index, difference) in differences.iter_mut().enumerate() {
        *difference = run[index] - run[index + size];
    }
    room
}
