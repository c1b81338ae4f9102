//! The quantiles' vector for NEON, which is built only for targets that always have it.

use core::arch::aarch64::*;

use super::{Quantile, Vector, replace_all};

pub(in crate::kernel) fn neon(quantile: Quantile, numbers: &mut [f64], offset: f64) {
    replace_all::<Neon>(quantile, numbers, offset);
}

#[derive(Clone, Copy)]
struct Neon(float64x2_t);

impl Vector for Neon {
    const LANES: usize = 2;

    #[inline(always)]
    fn splat(number: f64) -> Self {
        // SAFETY: the CPU has NEON.
        unsafe { Self(vdupq_n_f64(number)) }
    }

    #[inline(always)]
    fn load(numbers: &[f64]) -> Self {
        // SAFETY: the CPU has NEON, and the slice has the vector's length.
        unsafe { Self(vld1q_f64(numbers[..2].as_ptr())) }
    }

    #[inline(always)]
    fn store(self, numbers: &mut [f64]) {
        // SAFETY: the CPU has NEON, and the slice has the vector's length.
        unsafe { vst1q_f64(numbers[..2].as_mut_ptr(), self.0) }
    }

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        // SAFETY: the CPU has NEON.
        unsafe { Self(vaddq_f64(self.0, other.0)) }
    }

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        // SAFETY: the CPU has NEON.
        unsafe { Self(vsubq_f64(self.0, other.0)) }
    }

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        // SAFETY: the CPU has NEON.
        unsafe { Self(vmulq_f64(self.0, other.0)) }
    }

    #[inline(always)]
    fn any_below(self, limit: f64) -> bool {
        // SAFETY: the CPU has NEON.
        unsafe { vminvq_f64(self.0) < limit }
    }

    #[inline(always)]
    fn and(self, bits: u64) -> Self {
        // SAFETY: the CPU has NEON.
        unsafe {
            Self(vreinterpretq_f64_u64(vandq_u64(
                vreinterpretq_u64_f64(self.0),
                vdupq_n_u64(bits),
            )))
        }
    }

    #[inline(always)]
    fn or(self, bits: u64) -> Self {
        // SAFETY: the CPU has NEON.
        unsafe {
            Self(vreinterpretq_f64_u64(vorrq_u64(
                vreinterpretq_u64_f64(self.0),
                vdupq_n_u64(bits),
            )))
        }
    }

    #[inline(always)]
    fn exponent_field(self) -> Self {
        // SAFETY: the CPU has NEON.
        unsafe {
            Self(vreinterpretq_f64_u64(vshrq_n_u64::<52>(
                vreinterpretq_u64_f64(self.0),
            )))
        }
    }

    #[inline(always)]
    fn columns_of_2<'a>(row: impl Fn(usize) -> &'a [f64; 2]) -> [Self; 2] {
        let (Self(first), Self(second)) = (Self::load(row(0)), Self::load(row(1)));
        // SAFETY: the CPU has NEON.
        unsafe {
            [
                Self(vzip1q_f64(first, second)),
                Self(vzip2q_f64(first, second)),
            ]
        }
    }
}
