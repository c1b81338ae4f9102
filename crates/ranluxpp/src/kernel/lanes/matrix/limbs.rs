//! The matrix in limbs of 48 bits. `build/lanes/product48.rs` explains its negated block, its
//! offset and its bound.

use core::ops::Neg;

use super::diagonals;
use crate::Residue;
use crate::kernel::lanes::bounds::{BASE, ENTRY_OFFSET};
use crate::kernel::lanes::group::split;

/// The five diagonals of each of nine blocks of 3 × 3, from its top right corner on.
pub(super) type Blocks = [[[i64; 5]; 3]; 3];

#[inline(always)]
pub(super) fn blocks(factor: &Residue) -> Blocks {
    let [middle, upper, lower] = halve::<23, 11>(diagonals(split(factor).map(|limb| limb as i64)));
    let mut blocks: Blocks = [halve(middle), halve(upper), halve(lower)];
    blocks[0][2] = blocks[0][2].map(Neg::neg);
    for entry in blocks.as_flattened_mut().as_flattened_mut() {
        debug_assert!(entry.unsigned_abs() < 6 * BASE);
        *entry += ENTRY_OFFSET as i64;
    }
    blocks
}

/// Splits the matrix [[M, U], [L, M]] into M, U − M and L − M.
#[inline(always)]
fn halve<const WHOLE: usize, const HALF: usize>(whole: [i64; WHOLE]) -> [[i64; HALF]; 3] {
    let mut parts = [[0; HALF]; 3];
    for i in 0..HALF {
        let middle = whole[i + HALF.div_ceil(2)];
        parts[0][i] = middle;
        parts[1][i] = whole[i] - middle;
        parts[2][i] = whole[i + HALF + 1] - middle;
    }
    parts
}
