//! AVX2: four blocks at once, as 24 digits in base b = 2^24.
//!
//! A diagonal lies between −b and 2b, so after three halvings an entry is under 12b in size, and
//! a vector element is under 8b. Both fit the signed 32-bit multiplier. A finished row is under
//! 24·2b·b < 2^54 in size.

use core::arch::x86_64::*;

use super::group::Group;
use super::toeplitz::{self, Matrix12, Sum};
use super::vector::{Vector, add_each};
use super::{InstructionSet, Row, align_spills, output};
use crate::cut::{Cut, Number};
use crate::kernel::GROUP;
use crate::kernel::cpu::Features;

/// AVX2 has no signed shift of 64-bit lanes, so every column is raised by `BIAS`·(b − 1). Together
/// that is `BIAS`·(b^24 − 1), which comes off the two ends.
const BIAS: u64 = 1 << 32;

/// Proof that the CPU has AVX2.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Avx2(());

impl Avx2 {
    #[inline]
    pub(in crate::kernel) fn new(features: Features) -> Option<Self> {
        features.avx2.then_some(Self(()))
    }
}

type Matrix = [Matrix12<i32>; 3];

#[target_feature(enable = "avx2")]
fn matrix(limbs: [u64; 12]) -> Matrix {
    let digits: [i32; 24] =
        core::array::from_fn(|i| (limbs[i / 2] >> (i % 2 * 24) & 0xff_ffff) as i32);
    let [middle, upper, lower] = toeplitz::halve::<_, 47, 23>(toeplitz::diagonals(digits));
    [
        toeplitz::matrix12(middle),
        toeplitz::matrix12(upper),
        toeplitz::matrix12(lower),
    ]
}

#[target_feature(enable = "avx2")]
fn multiply(matrix: &Matrix, group: &mut Group) {
    for first in (0..GROUP).step_by(Ymm::LANES) {
        // SAFETY: this function runs only with the instructions.
        let limbs = unsafe { group.load::<Ymm>(first) };
        let zero = limbs[0].splat(0);
        let mut digits = [zero; 24];
        for (pair, limb) in digits.as_chunks_mut::<2>().0.iter_mut().zip(limbs) {
            *pair = [limb.low_bits(24), limb.shift_right(24)];
        }
        let (top, bottom) = toeplitz::halves(digits);
        let shared = product12(&matrix[0], &add_each(top, bottom));
        let halves = [product12(&matrix[1], &bottom), product12(&matrix[2], &top)];

        let raised = zero.splat(BIAS * ((1 << 24) - 1));
        let mut columns = [zero; 24];
        unroll!(row < 24 => {
            let value = shared[row % 12].add(halves[row / 12][row % 12]);
            columns[(row + 10) % 24] = if row < 14 { raised.add(value) } else { raised.sub(value) };
        });

        // Two columns make a limb. Above the last one, b^24 = b^10 − 1.
        let overflow = columns[23].shift_right(24).sub(zero.splat(BIAS));
        columns[0] = columns[0].add(zero.splat(BIAS));
        columns[10] = columns[10].add(overflow);
        let (mut lows, mut carries) = ([zero; 12], [zero; 12]);
        let mut from_below = zero.sub(overflow);
        for (index, &[even, odd]) in columns.as_chunks::<2>().0.iter().enumerate() {
            let limb = even.add(odd.low_bits(24).shift_left(24)).add(from_below);
            from_below = odd.shift_right(24);
            (lows[index], carries[index]) = (limb.low_bits(48), limb.shift_right(48));
        }
        group.store(first, lows, carries);
    }
}

/// Not inlined: sixteen registers hold no more than this, and one copy stays in the cache of
/// decoded instructions.
#[target_feature(enable = "avx2")]
#[inline(never)]
fn product12(matrix: &Matrix12<i32>, vector: &[Ymm; 12]) -> [Ymm; 12] {
    align_spills();
    toeplitz::product12(matrix, *vector, vector[0].splat(0))
}

impl Sum<Ymm> for Ymm {
    type Entry = i32;

    #[inline(always)]
    fn add_product(self, entry: i32, vector: Self) -> Self {
        // SAFETY: a vector is proof of the instructions.
        self.add(Self(unsafe {
            _mm256_mul_epi32(vector.0, _mm256_set1_epi32(entry))
        }))
    }

    #[inline(always)]
    fn add_sum(self, other: Self) -> Self {
        self.add(other)
    }
}

impl InstructionSet for Avx2 {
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
        #[target_feature(enable = "avx2")]
        fn cut<C: Cut, N: Number>(group: &Group, numbers: &mut [N]) {
            // SAFETY: this function runs only with the instructions.
            unsafe { output::cut_group::<Ymm, C, N>(group, numbers) }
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
        #[target_feature(enable = "avx2")]
        fn cut<C: Cut, N: Number, const G: usize>(
            group: &Group,
            turns: &mut [[N; G]],
            first: usize,
        ) {
            // SAFETY: this function runs only with the instructions.
            unsafe { output::cut_across::<Ymm, C, N, G>(group, turns, first) }
        }
        // SAFETY: `self` is proof of the instructions.
        unsafe { cut::<C, N, G>(group, turns, first) }
    }

    fn interleave<N: Number, const G: usize>(self, rows: &[Row<N>; G], turns: &mut [[N; G]]) {
        #[target_feature(enable = "avx2")]
        fn interleave<N: Number, const G: usize>(rows: &[Row<N>; G], turns: &mut [[N; G]]) {
            super::interleave(rows, turns);
        }
        // SAFETY: `self` is proof of the instructions.
        unsafe { interleave(rows, turns) }
    }
}

#[derive(Clone, Copy)]
struct Ymm(__m256i);

impl Vector for Ymm {
    const LANES: usize = 4;

    #[inline(always)]
    unsafe fn load(words: &[u64]) -> Self {
        // SAFETY: the caller vouches for the CPU and the length.
        Self(unsafe { _mm256_loadu_si256(words.as_ptr().cast()) })
    }

    #[inline(always)]
    fn store(self, words: &mut [u64]) {
        let words = &mut words[..Self::LANES];
        // SAFETY: a vector is proof of the instructions, and the slice has its length.
        unsafe { _mm256_storeu_si256(words.as_mut_ptr().cast(), self.0) }
    }

    #[inline(always)]
    fn splat(self, value: u64) -> Self {
        // SAFETY: a vector is proof of the instructions.
        Self(unsafe { _mm256_set1_epi64x(value as i64) })
    }

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        // SAFETY: a vector is proof of the instructions.
        Self(unsafe { _mm256_add_epi64(self.0, other.0) })
    }

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        // SAFETY: a vector is proof of the instructions.
        Self(unsafe { _mm256_sub_epi64(self.0, other.0) })
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        // SAFETY: a vector is proof of the instructions.
        Self(unsafe { _mm256_and_si256(self.0, other.0) })
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        // SAFETY: a vector is proof of the instructions.
        Self(unsafe { _mm256_or_si256(self.0, other.0) })
    }

    #[inline(always)]
    fn shift_left(self, bits: usize) -> Self {
        // SAFETY: a vector is proof of the instructions.
        Self(unsafe { _mm256_sllv_epi64(self.0, self.splat(bits as u64).0) })
    }

    #[inline(always)]
    fn shift_right(self, bits: usize) -> Self {
        // SAFETY: a vector is proof of the instructions.
        Self(unsafe { _mm256_srlv_epi64(self.0, self.splat(bits as u64).0) })
    }

    #[inline(always)]
    fn outside_limb(self) -> u32 {
        // SAFETY: a vector is proof of the instructions.
        unsafe {
            let inside = _mm256_cmpeq_epi64(self.shift_right(48).0, _mm256_setzero_si256());
            _mm256_movemask_pd(_mm256_castsi256_pd(inside)) as u32 ^ 0b1111
        }
    }

    #[inline(always)]
    fn less_one(self) -> Self {
        // SAFETY: a vector is proof of the instructions.
        Self(unsafe {
            _mm256_castpd_si256(_mm256_sub_pd(
                _mm256_castsi256_pd(self.0),
                _mm256_set1_pd(1.0),
            ))
        })
    }

    #[inline(always)]
    fn to_floats(self) -> Self {
        // SAFETY: a vector is proof of the instructions.
        Self(unsafe {
            let scale = _mm256_set1_ps(1.0 / (1 << 24) as f32);
            _mm256_castps_si256(_mm256_mul_ps(_mm256_cvtepi32_ps(self.0), scale))
        })
    }

    #[inline(always)]
    unsafe fn store_transposed([a, b, c, d]: [Self; 4], to: *mut u8, stride: usize) {
        // SAFETY: a vector is proof of the instructions, and the caller vouches for the memory.
        unsafe {
            let even = (
                _mm256_unpacklo_epi64(a.0, b.0),
                _mm256_unpacklo_epi64(c.0, d.0),
            );
            let odd = (
                _mm256_unpackhi_epi64(a.0, b.0),
                _mm256_unpackhi_epi64(c.0, d.0),
            );
            for (lane, (ab, cd)) in [(0, even), (1, odd)] {
                let first = _mm256_permute2x128_si256::<0x20>(ab, cd);
                let second = _mm256_permute2x128_si256::<0x31>(ab, cd);
                _mm256_storeu_si256(to.add(lane * stride).cast(), first);
                _mm256_storeu_si256(to.add((lane + 2) * stride).cast(), second);
            }
        }
    }
}
