//! The quantiles' vectors for AVX2 and AVX-512. Each type is private, and only the function that
//! enables its instructions uses it.

use core::arch::x86_64::*;

use super::vector::arithmetic;
use super::{Quantile, Vector, replace_all};

#[target_feature(enable = "avx2")]
pub(in crate::kernel) fn avx2(quantile: Quantile, numbers: &mut [f64], offset: f64) {
    replace_all::<Avx2>(quantile, numbers, offset);
}

#[target_feature(enable = "avx512f")]
pub(in crate::kernel) fn avx512(quantile: Quantile, numbers: &mut [f64], offset: f64) {
    replace_all::<Avx512>(quantile, numbers, offset);
}

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Avx2(__m256d);

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Avx512(__m512d);

// SAFETY: it is four doubles.
unsafe impl Vector for Avx2 {
    arithmetic! {
        _mm256_add_pd, _mm256_sub_pd, _mm256_mul_pd, _mm256_castpd_si256, _mm256_castsi256_pd,
        _mm256_and_si256, _mm256_or_si256, _mm256_srli_epi64
    }

    #[inline(always)]
    fn any_below(self, limit: f64) -> bool {
        // SAFETY: the CPU has AVX2.
        unsafe {
            _mm256_movemask_pd(_mm256_cmp_pd::<_CMP_LT_OQ>(self.0, _mm256_set1_pd(limit))) != 0
        }
    }

    #[inline(always)]
    fn columns_of_2<'a>(row: impl Fn(usize) -> &'a [f64; 2]) -> [Self; 2] {
        // SAFETY: the CPU has AVX2, and each load reads one row.
        unsafe {
            let even = _mm256_loadu2_m128d(row(2).as_ptr(), row(0).as_ptr());
            let odd = _mm256_loadu2_m128d(row(3).as_ptr(), row(1).as_ptr());
            [
                Self(_mm256_unpacklo_pd(even, odd)),
                Self(_mm256_unpackhi_pd(even, odd)),
            ]
        }
    }
}

// SAFETY: it is eight doubles.
unsafe impl Vector for Avx512 {
    arithmetic! {
        _mm512_add_pd, _mm512_sub_pd, _mm512_mul_pd, _mm512_castpd_si512, _mm512_castsi512_pd,
        _mm512_and_si512, _mm512_or_si512, _mm512_srli_epi64
    }

    #[inline(always)]
    fn any_below(self, limit: f64) -> bool {
        // SAFETY: the CPU has AVX-512 F.
        unsafe { _mm512_cmp_pd_mask::<_CMP_LT_OQ>(self.0, _mm512_set1_pd(limit)) != 0 }
    }

    #[inline(always)]
    fn columns_of_2<'a>(row: impl Fn(usize) -> &'a [f64; 2]) -> [Self; 2] {
        // SAFETY: the CPU has AVX-512 F, and each load reads one row.
        unsafe {
            let even = _mm512_insertf64x4::<1>(
                _mm512_castpd256_pd512(_mm256_loadu2_m128d(row(2).as_ptr(), row(0).as_ptr())),
                _mm256_loadu2_m128d(row(6).as_ptr(), row(4).as_ptr()),
            );
            let odd = _mm512_insertf64x4::<1>(
                _mm512_castpd256_pd512(_mm256_loadu2_m128d(row(3).as_ptr(), row(1).as_ptr())),
                _mm256_loadu2_m128d(row(7).as_ptr(), row(5).as_ptr()),
            );
            Self(even).interleave(Self(odd))
        }
    }

    /// Half a row is inserted straight from memory, which saves a third of the shuffles.
    #[inline(always)]
    fn columns_of_8<'a>(row: impl Fn(usize) -> &'a [f64; 8]) -> [Self; 8] {
        let [c0, c1, c2, c3] = Self::columns_of_4(|lane| &row(lane).as_chunks().0[0]);
        let [c4, c5, c6, c7] = Self::columns_of_4(|lane| &row(lane).as_chunks().0[1]);
        [c0, c1, c2, c3, c4, c5, c6, c7]
    }
}

impl Avx512 {
    /// The even lanes of both vectors in turn, and their odd lanes.
    #[inline(always)]
    fn interleave(self, other: Self) -> [Self; 2] {
        // SAFETY: the CPU has AVX-512 F.
        unsafe {
            [
                Self(_mm512_unpacklo_pd(self.0, other.0)),
                Self(_mm512_unpackhi_pd(self.0, other.0)),
            ]
        }
    }

    /// The even quarters of one vector and then of the other, and their odd quarters.
    #[inline(always)]
    fn split_quarters(self, other: Self) -> [Self; 2] {
        // SAFETY: the CPU has AVX-512 F.
        unsafe {
            [
                Self(_mm512_shuffle_f64x2::<0b10_00_10_00>(self.0, other.0)),
                Self(_mm512_shuffle_f64x2::<0b11_01_11_01>(self.0, other.0)),
            ]
        }
    }

    #[inline(always)]
    fn join(low: &[f64; 4], high: &[f64; 4]) -> Self {
        // SAFETY: the CPU has AVX-512 F, and each load reads one array.
        unsafe {
            let low = _mm512_castpd256_pd512(_mm256_loadu_pd(low.as_ptr()));
            Self(_mm512_insertf64x4::<1>(low, _mm256_loadu_pd(high.as_ptr())))
        }
    }

    #[inline(always)]
    fn columns_of_4<'a>(row: impl Fn(usize) -> &'a [f64; 4]) -> [Self; 4] {
        let [even03, odd03] = Self::join(row(0), row(2)).interleave(Self::join(row(1), row(3)));
        let [even47, odd47] = Self::join(row(4), row(6)).interleave(Self::join(row(5), row(7)));
        let ([c0, c2], [c1, c3]) = (even03.split_quarters(even47), odd03.split_quarters(odd47));
        [c0, c1, c2, c3]
    }
}
