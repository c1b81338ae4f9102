//! The quantiles' vector for NEON, which is built only for targets that always have it.

use core::arch::aarch64::*;

use super::vector::arithmetic;
use super::{Quantile, Vector, replace_all};

pub(in crate::kernel) fn neon(quantile: Quantile, numbers: &mut [f64], offset: f64) {
    replace_all::<Neon>(quantile, numbers, offset);
}

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Neon(float64x2_t);

// SAFETY: it is two doubles.
unsafe impl Vector for Neon {
    arithmetic! {
        vaddq_f64, vsubq_f64, vmulq_f64, vreinterpretq_u64_f64, vreinterpretq_f64_u64,
        vandq_u64, vorrq_u64, vshrq_n_u64
    }

    #[inline(always)]
    fn any_below(self, limit: f64) -> bool {
        // SAFETY: the CPU has NEON.
        unsafe { vminvq_f64(self.0) < limit }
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
