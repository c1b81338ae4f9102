//! A factor as a Toeplitz matrix, whose product needs no reduction afterwards, and of which each
//! halving saves a quarter of the multiplications. KERNELS.md derives it.
//!
//! With n limbs in base B, the modulus is B^n − B^k + 1. Multiplying by a fixed residue is a
//! linear map on limbs. Its matrix is constant along diagonals once the rows are ordered as the
//! columns k … n − 1 followed by the *negated* columns 0 … k − 1.

use core::mem::MaybeUninit;
use core::ops::{Neg, Sub};

use super::bounds::{BASE, ENTRY_OFFSET};
use super::group::split;
use crate::Residue;
use crate::arithmetic::limbs;

#[derive(Clone, Copy)]
#[cfg_attr(not(x86_kernels), allow(dead_code))]
pub(super) enum Radix {
    /// Twelve limbs of 48 bits.
    Limbs,
    /// 24 digits of 24 bits.
    Digits,
}

/// The five diagonals of each of nine blocks of 3 × 3, from its top right corner on.
type Blocks<E> = [[[E; 5]; 3]; 3];

/// The entries for one radix. A vector load may reach the padding after them.
#[repr(C, align(16))]
pub(super) union Matrix {
    limbs: Blocks<i64>,
    digits: [Blocks<i32>; 3],
}

impl Matrix {
    pub(super) fn new<'a>(
        radix: Radix,
        factor: &Residue,
        storage: &'a mut MaybeUninit<Self>,
    ) -> &'a Self {
        match radix {
            Radix::Limbs => storage.write(Self {
                limbs: in_limbs(factor),
            }),
            Radix::Digits => storage.write(Self {
                digits: in_digits(factor),
            }),
        }
    }
}

/// `build/lanes/product48.rs` explains the negated block, the offset and the bound.
#[inline(always)]
fn in_limbs(factor: &Residue) -> Blocks<i64> {
    let mut blocks = blocks(diagonals(split(factor).map(|limb| limb as i64)));
    blocks[0][2] = blocks[0][2].map(Neg::neg);
    for entry in blocks.as_flattened_mut().as_flattened_mut() {
        debug_assert!(entry.unsigned_abs() < 6 * BASE);
        *entry += ENTRY_OFFSET as i64;
    }
    blocks
}

/// `build/lanes/product24.rs` explains the bound.
#[inline(always)]
fn in_digits(factor: &Residue) -> [Blocks<i32>; 3] {
    let mut digits = [0; 24];
    unroll!(index < 24 => {
        digits[index] = limbs::field(&factor.0, 24 * index, 24) as i32;
    });
    let [middle, upper, lower] = halve::<_, 47, 23>(diagonals(digits));
    let all = [blocks(middle), blocks(upper), blocks(lower)];
    debug_assert!(
        all.iter()
            .flatten()
            .flatten()
            .flatten()
            .all(|entry| entry.abs() < 12 << 24)
    );
    all
}

/// A signed integer that is wide enough for the entries.
trait Entry: Copy + Default + Neg<Output = Self> + Sub<Output = Self> {}
impl Entry for i32 {}
impl Entry for i64 {}

/// The 2n − 1 diagonals of the multiplication by `limbs`. They lie between −B and 2B.
#[inline(always)]
fn diagonals<E: Entry, const N: usize, const DIAGONALS: usize>(limbs: [E; N]) -> [E; DIAGONALS] {
    let k = N * 5 / 12;
    let mut diagonals = [E::default(); DIAGONALS];
    unroll!(row < N => {
        diagonals[N - 1 + row] = if row < N - k { limbs[row + k] } else { -limbs[row + k - N] };
    });
    unroll!(column < N - 1 => {
        let index = N - 2 - column;
        diagonals[index] = diagonals[index + N - k] - diagonals[index + N];
    });
    diagonals
}

/// Splits the matrix [[M, U], [L, M]] into M, U − M and L − M.
#[inline(always)]
fn halve<E: Entry, const WHOLE: usize, const HALF: usize>(whole: [E; WHOLE]) -> [[E; HALF]; 3] {
    let mut parts = [[E::default(); HALF]; 3];
    for i in 0..HALF {
        let middle = whole[i + HALF.div_ceil(2)];
        parts[0][i] = middle;
        parts[1][i] = whole[i] - middle;
        parts[2][i] = whole[i + HALF + 1] - middle;
    }
    parts
}

/// Halves a matrix of 12 × 12 twice.
#[inline(always)]
fn blocks<E: Entry>(diagonals: [E; 23]) -> Blocks<E> {
    let [middle, upper, lower] = halve::<E, 23, 11>(diagonals);
    [halve(middle), halve(upper), halve(lower)]
}
