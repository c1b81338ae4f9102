//! AVX-512 IFMA: eight blocks at once, as twelve limbs in base B = 2^48.
//!
//! A diagonal lies between −B and 2B, so after two halvings an entry is under 6B in size, and a
//! vector element is under 4B. The multiplier takes unsigned numbers under 2^52 = 16B, so every
//! entry is raised by 8B, and what that adds to each row is taken off again.

use core::arch::x86_64::*;

use super::group::Group;
use super::toeplitz::{self, Matrix12, Sum};
use super::vector::Vector;
use super::{InstructionSet, Row, align_spills, output};
use crate::cut::{Cut, Number};
use crate::kernel::cpu::Features;

const OFFSET: i64 = 8 << 48;

/// Proof that the CPU has AVX-512 F and IFMA.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Ifma(());

impl Ifma {
    #[inline]
    pub(in crate::kernel) fn new(features: Features) -> Option<Self> {
        features.avx512ifma.then_some(Self(()))
    }
}

type Matrix = Matrix12<i64>;

#[target_feature(enable = "avx512f,avx512ifma")]
fn matrix(limbs: [u64; 12]) -> Matrix {
    let mut matrix = toeplitz::matrix12(toeplitz::diagonals(limbs.map(|limb| limb as i64)));
    for entry in matrix.as_flattened_mut().as_flattened_mut() {
        *entry += OFFSET;
    }
    matrix
}

#[target_feature(enable = "avx512f,avx512ifma")]
fn multiply(matrix: &Matrix, group: &mut Group) {
    align_spills();
    // SAFETY: this function runs only with the instructions.
    let limbs = unsafe { group.load::<Zmm>(0) };
    let zero = limbs[0].splat(0);
    let excess = offset_excess(&limbs);
    let sums = toeplitz::product12(
        matrix,
        limbs,
        Halves {
            low: zero,
            high: zero,
        },
    );

    // A row is low + upper·B. The low half is under 12·2^52, and the upper under 2^55 in size.
    let mut upper = [zero; 12];
    for row in 0..12 {
        upper[row] = sums[row].high.shift_left(4).sub(excess[row / 3]);
    }
    let (mut lows, mut carries) = ([zero; 12], [zero; 12]);
    unroll!(row < 12 => {
        // Row 7 stands for −1 and row 0 for B^5. So B^12 = B^5 − 1, above row 6, goes to both,
        // and −B^5, above row 11, comes off row 0.
        let from_below = if row == 0 { upper[6].sub(upper[11]) } else { upper[row - 1] };
        let value = sums[row].low.add(from_below);
        let column = if row < 7 { value } else { zero.sub(value) };
        lows[(row + 5) % 12] = column.low_bits(48);
        carries[(row + 5) % 12] = Zmm(_mm512_srai_epi64::<48>(column.0));
    });
    group.store(0, lows, carries);
}

/// What the offset adds to each quarter of the rows, in units of B.
///
/// A 3 × 3 product gains the offset times the sum of its vector. A halving multiplies one half
/// once and the other twice, and so weighs the sums of the vector's quarters.
#[inline(always)]
fn offset_excess(limbs: &[Zmm; 12]) -> [Zmm; 4] {
    #[inline(always)]
    fn weigh(top: Zmm, bottom: Zmm) -> (Zmm, Zmm) {
        let both = top.add(bottom);
        (both.add(bottom), both.add(top))
    }
    let mut sums = [limbs[0]; 4];
    for (sum, quarter) in sums.iter_mut().zip(limbs.as_chunks::<3>().0) {
        *sum = quarter[0].add(quarter[1]).add(quarter[2]).shift_left(3);
    }
    let (even, odd) = (weigh(sums[0], sums[2]), weigh(sums[1], sums[3]));
    let (top, bottom) = (weigh(even.0, odd.0), weigh(even.1, odd.1));
    [top.0, top.1, bottom.0, bottom.1]
}

/// low + high·2^52.
#[derive(Clone, Copy)]
struct Halves {
    low: Zmm,
    high: Zmm,
}

impl Sum<Zmm> for Halves {
    type Entry = i64;

    #[inline(always)]
    fn add_product(self, entry: i64, vector: Zmm) -> Self {
        let entry = vector.splat(entry as u64).0;
        // SAFETY: a vector is proof of the instructions.
        unsafe {
            Self {
                low: Zmm(_mm512_madd52lo_epu64(self.low.0, vector.0, entry)),
                high: Zmm(_mm512_madd52hi_epu64(self.high.0, vector.0, entry)),
            }
        }
    }

    #[inline(always)]
    fn add_sum(self, other: Self) -> Self {
        Self {
            low: self.low.add(other.low),
            high: self.high.add(other.high),
        }
    }
}

impl InstructionSet for Ifma {
    type Matrix = Matrix;

    fn matrix(self, limbs: [u64; 12]) -> Matrix {
        // SAFETY: `self` is proof of the instructions.
        unsafe { matrix(limbs) }
    }

    fn multiply(self, matrix: &Matrix, group: &mut Group) {
        // SAFETY: `self` is proof of the instructions.
        unsafe { multiply(matrix, group) }
    }

    fn cut<C: Cut, N: Number>(self, group: &Group, numbers: &mut [N]) {
        #[target_feature(enable = "avx512f,avx512ifma")]
        fn cut<C: Cut, N: Number>(group: &Group, numbers: &mut [N]) {
            // SAFETY: this function runs only with the instructions.
            unsafe { output::cut_group::<Zmm, C, N>(group, numbers) }
        }
        // SAFETY: `self` is proof of the instructions.
        unsafe { cut::<C, N>(group, numbers) }
    }

    fn cut_across<C: Cut, N: Number, const G: usize>(
        self,
        group: &Group,
        turns: &mut [[N; G]],
        first: usize,
    ) {
        #[target_feature(enable = "avx512f,avx512ifma")]
        fn cut<C: Cut, N: Number, const G: usize>(
            group: &Group,
            turns: &mut [[N; G]],
            first: usize,
        ) {
            // SAFETY: this function runs only with the instructions.
            unsafe { output::cut_across::<Zmm, C, N, G>(group, turns, first) }
        }
        // SAFETY: `self` is proof of the instructions.
        unsafe { cut::<C, N, G>(group, turns, first) }
    }

    fn interleave<N: Number, const G: usize>(self, rows: &[Row<N>; G], turns: &mut [[N; G]]) {
        #[target_feature(enable = "avx512f,avx512ifma")]
        fn interleave<N: Number, const G: usize>(rows: &[Row<N>; G], turns: &mut [[N; G]]) {
            super::interleave(rows, turns);
        }
        // SAFETY: `self` is proof of the instructions.
        unsafe { interleave(rows, turns) }
    }
}

#[derive(Clone, Copy)]
struct Zmm(__m512i);

impl Vector for Zmm {
    const LANES: usize = 8;

    #[inline(always)]
    unsafe fn load(words: &[u64]) -> Self {
        // SAFETY: the caller vouches for the CPU and the length.
        Self(unsafe { _mm512_loadu_si512(words.as_ptr().cast()) })
    }

    #[inline(always)]
    fn store(self, words: &mut [u64]) {
        let words = &mut words[..Self::LANES];
        // SAFETY: a vector is proof of the instructions, and the slice has its length.
        unsafe { _mm512_storeu_si512(words.as_mut_ptr().cast(), self.0) }
    }

    #[inline(always)]
    fn splat(self, value: u64) -> Self {
        // SAFETY: a vector is proof of the instructions.
        Self(unsafe { _mm512_set1_epi64(value as i64) })
    }

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        // SAFETY: a vector is proof of the instructions.
        Self(unsafe { _mm512_add_epi64(self.0, other.0) })
    }

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        // SAFETY: a vector is proof of the instructions.
        Self(unsafe { _mm512_sub_epi64(self.0, other.0) })
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        // SAFETY: a vector is proof of the instructions.
        Self(unsafe { _mm512_and_si512(self.0, other.0) })
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        // SAFETY: a vector is proof of the instructions.
        Self(unsafe { _mm512_or_si512(self.0, other.0) })
    }

    #[inline(always)]
    fn shift_left(self, bits: usize) -> Self {
        // SAFETY: a vector is proof of the instructions.
        Self(unsafe { _mm512_sllv_epi64(self.0, self.splat(bits as u64).0) })
    }

    #[inline(always)]
    fn shift_right(self, bits: usize) -> Self {
        // SAFETY: a vector is proof of the instructions.
        Self(unsafe { _mm512_srlv_epi64(self.0, self.splat(bits as u64).0) })
    }

    #[inline(always)]
    fn outside_limb(self) -> u32 {
        // SAFETY: a vector is proof of the instructions.
        unsafe { _mm512_test_epi64_mask(self.0, self.splat(u64::MAX << 48).0) }.into()
    }

    #[inline(always)]
    fn less_one(self) -> Self {
        // SAFETY: a vector is proof of the instructions.
        Self(unsafe {
            _mm512_castpd_si512(_mm512_sub_pd(
                _mm512_castsi512_pd(self.0),
                _mm512_set1_pd(1.0),
            ))
        })
    }

    #[inline(always)]
    fn to_floats(self) -> Self {
        // SAFETY: a vector is proof of the instructions.
        Self(unsafe {
            let scale = _mm512_set1_ps(1.0 / (1 << 24) as f32);
            _mm512_castps_si512(_mm512_mul_ps(_mm512_cvtepi32_ps(self.0), scale))
        })
    }

    /// The multiplier shifts, masks and adds in one instruction.
    #[inline(always)]
    fn join_double(low: Self, high: Self, shift: usize) -> Self {
        let one = low.splat(1_f64.to_bits());
        // SAFETY: a vector is proof of the instructions.
        unsafe {
            let begun = match shift {
                0 => one.or(low).0,
                _ => _mm512_madd52hi_epu64(one.0, low.0, low.splat(1 << (52 - shift)).0),
            };
            Self(_mm512_madd52lo_epu64(
                begun,
                high.0,
                low.splat(1 << (48 - shift)).0,
            ))
        }
    }

    #[inline(always)]
    unsafe fn store_transposed([a, b, c, d]: [Self; 4], to: *mut u8, stride: usize) {
        // SAFETY: a vector is proof of the instructions, and the caller vouches for the memory.
        unsafe {
            let even = (
                _mm512_unpacklo_epi64(a.0, b.0),
                _mm512_unpacklo_epi64(c.0, d.0),
            );
            let odd = (
                _mm512_unpackhi_epi64(a.0, b.0),
                _mm512_unpackhi_epi64(c.0, d.0),
            );
            let lower = _mm512_setr_epi64(0, 1, 8, 9, 2, 3, 10, 11);
            let upper = _mm512_setr_epi64(4, 5, 12, 13, 6, 7, 14, 15);
            for (lane, (ab, cd), order) in [
                (0, even, lower),
                (1, odd, lower),
                (4, even, upper),
                (5, odd, upper),
            ] {
                let two_lanes = _mm512_permutex2var_epi64(ab, order, cd);
                let second = _mm512_extracti64x4_epi64::<1>(two_lanes);
                _mm256_storeu_si256(
                    to.add(lane * stride).cast(),
                    _mm512_castsi512_si256(two_lanes),
                );
                _mm256_storeu_si256(to.add((lane + 2) * stride).cast(), second);
            }
        }
    }
}
