//! A modular product as a Toeplitz matrix times a vector, which needs no reduction afterwards
//! and lets each halving save a quarter of the multiplications. docs/kernels.md derives it.
//!
//! With n limbs in base B, the modulus is B^n − B^k + 1. Multiplying by a fixed residue is a
//! linear map on limbs. Its matrix is constant along diagonals once the rows are ordered as the
//! columns k … n − 1 followed by the *negated* columns 0 … k − 1.

use core::ops::{Neg, Sub};

use super::vector::{Vector, add_each};

/// The five diagonals of a 3 × 3 matrix, from the top right corner to the bottom left.
pub(super) type Matrix3<E> = [E; 5];
/// A matrix as the three of half its size that [`halve`] makes.
pub(super) type Matrix6<E> = [Matrix3<E>; 3];
pub(super) type Matrix12<E> = [Matrix6<E>; 3];

/// A signed integer that is wide enough for the entries.
pub(super) trait Entry: Copy + Default + Neg<Output = Self> + Sub<Output = Self> {}
impl Entry for i32 {}
impl Entry for i64 {}

/// The 2n − 1 diagonals of the multiplication by `limbs`. They lie between −B and 2B.
#[inline(always)]
pub(super) fn diagonals<E: Entry, const N: usize, const DIAGONALS: usize>(
    limbs: [E; N],
) -> [E; DIAGONALS] {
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
pub(super) fn halve<E: Entry, const WHOLE: usize, const HALF: usize>(
    whole: [E; WHOLE],
) -> [[E; HALF]; 3] {
    let mut parts = [[E::default(); HALF]; 3];
    for i in 0..HALF {
        let middle = whole[i + HALF.div_ceil(2)];
        parts[0][i] = middle;
        parts[1][i] = whole[i] - middle;
        parts[2][i] = whole[i + HALF + 1] - middle;
    }
    parts
}

#[inline(always)]
pub(super) fn matrix12<E: Entry>(diagonals: [E; 23]) -> Matrix12<E> {
    let [middle, upper, lower] = halve::<E, 23, 11>(diagonals);
    [halve(middle), halve(upper), halve(lower)]
}

/// A running sum of products, in the form that an instruction set makes them.
pub(super) trait Sum<V>: Copy {
    type Entry: Entry;

    fn add_product(self, entry: Self::Entry, vector: V) -> Self;
    fn add_sum(self, other: Self) -> Self;
}

#[inline(always)]
fn product3<V: Vector, S: Sum<V>>(
    matrix: &Matrix3<S::Entry>,
    vector: [V; 3],
    mut sums: [S; 3],
) -> [S; 3] {
    for column in 0..3 {
        for row in 0..3 {
            sums[row] = sums[row].add_product(matrix[2 + row - column], vector[column]);
        }
    }
    sums
}

/// Both halves carry on from the shared product, so joining them costs no additions.
#[inline(always)]
fn product6<V: Vector, S: Sum<V>>(matrix: &Matrix6<S::Entry>, vector: [V; 6], zero: S) -> [S; 6] {
    let (top, bottom) = halves(vector);
    let shared = product3(&matrix[0], add_each(top, bottom), [zero; 3]);
    let [s0, s1, s2] = product3(&matrix[1], bottom, shared);
    let [s3, s4, s5] = product3(&matrix[2], top, shared);
    [s0, s1, s2, s3, s4, s5]
}

/// The rows of the product, in 81 multiplications.
#[inline(always)]
pub(super) fn product12<V: Vector, S: Sum<V>>(
    matrix: &Matrix12<S::Entry>,
    vector: [V; 12],
    zero: S,
) -> [S; 12] {
    let (top, bottom) = halves(vector);
    let shared = product6(&matrix[0], add_each(top, bottom), zero);
    let mut rows = [zero; 12];
    let upper = product6(&matrix[1], bottom, zero);
    for row in 0..6 {
        rows[row] = shared[row].add_sum(upper[row]);
    }
    let lower = product6(&matrix[2], top, zero);
    for row in 0..6 {
        rows[6 + row] = shared[row].add_sum(lower[row]);
    }
    rows
}

#[inline(always)]
pub(super) fn halves<V: Copy, const N: usize, const HALF: usize>(
    vector: [V; N],
) -> ([V; HALF], [V; HALF]) {
    (
        core::array::from_fn(|i| vector[i]),
        core::array::from_fn(|i| vector[HALF + i]),
    )
}
