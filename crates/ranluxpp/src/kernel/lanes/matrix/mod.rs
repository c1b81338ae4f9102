//! A factor as a Toeplitz matrix, whose product needs no reduction afterwards, and of which each
//! halving saves a quarter of the multiplications. KERNELS.md derives it.
//!
//! With n limbs in base B, the modulus is B^n − B^k + 1. Multiplying by a fixed residue is a
//! linear map on limbs. Its matrix is constant along diagonals once the rows are ordered as the
//! columns k … n − 1 followed by the *negated* columns 0 … k − 1.

mod digits;
mod limbs;
#[cfg(test)]
mod tests;

use core::mem::MaybeUninit;
use core::ops::{Neg, Sub};

use crate::Residue;

#[derive(Clone, Copy)]
#[cfg_attr(not(x86_kernels), allow(dead_code))]
pub(super) enum Radix {
    /// Twelve limbs of 48 bits.
    Limbs,
    /// 24 balanced digits of 24 bits, in doubles.
    Digits,
}

/// The entries for one radix.
#[repr(C, align(16))]
pub(super) union Matrix {
    limbs: limbs::Blocks,
    digits: digits::Entries,
}

impl Matrix {
    /// `None` for the few factors whose product in doubles might not be exact.
    pub(super) fn new<'a>(
        radix: Radix,
        factor: &Residue,
        storage: &'a mut MaybeUninit<Self>,
    ) -> Option<&'a Self> {
        Some(match radix {
            Radix::Limbs => storage.write(Self {
                limbs: limbs::blocks(factor),
            }),
            Radix::Digits => {
                let diagonals = diagonals(digits::balanced(factor));
                if !digits::rows_are_small(&diagonals) {
                    return None;
                }
                storage.write(Self {
                    digits: digits::entries(&diagonals),
                })
            }
        })
    }
}

/// The 2n − 1 diagonals of the multiplication by `limbs`.
#[inline(always)]
fn diagonals<E, const N: usize, const DIAGONALS: usize>(limbs: [E; N]) -> [E; DIAGONALS]
where
    E: Copy + Default + Neg<Output = E> + Sub<Output = E>,
{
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
