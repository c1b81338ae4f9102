//! The one table of kernels.

use super::cpu;
use super::lanes::{self, Routines};
use super::mulx;
use super::quantile::{self, Quantiles};
use super::variates::arrays::{self, Variates};
use crate::arithmetic::limbs::{self, Limbs, WideLimbs};

pub(super) struct Description {
    pub(super) name: &'static str,
    pub(super) text: &'static str,
    /// Whether the CPU has every instruction of the functions.
    pub(super) is_supported: fn() -> bool,
    pub(super) functions: Functions,
    pub(super) quantiles: Quantiles,
    pub(super) variates: Variates,
}

/// Each is `None` in a build for another architecture.
pub(super) enum Functions {
    Scalar(Option<Products>),
    Vector(Option<&'static Routines>),
}

/// A scalar kernel's functions, which may be called if its check of the CPU has passed.
pub(super) struct Products {
    /// Multiplies the first number by the second, modulo m.
    pub(super) modular: unsafe fn(&mut Limbs, &Limbs),
    pub(super) wide: unsafe fn(&mut WideLimbs, &Limbs, &Limbs),
}

pub(super) const PORTABLE: Products = Products {
    modular: |left, right| limbs::reduce(&limbs::product(left, right), left),
    wide: |product, left, right| *product = limbs::product(left, right),
};

/// Slowest first.
pub(super) const KERNELS: &[Description] = &[
    Description {
        name: "portable",
        text: "plain Rust, for any processor",
        is_supported: || true,
        functions: Functions::Scalar(Some(PORTABLE)),
        quantiles: quantile::scalar,
        variates: arrays::baseline,
    },
    Description {
        name: "mulx",
        text: "x86-64 with mulx (BMI2)",
        is_supported: cpu::has_mulx,
        functions: Functions::Scalar(mulx::BMI2),
        quantiles: quantile::scalar,
        variates: arrays::baseline,
    },
    Description {
        name: "mulx-adx",
        text: "x86-64 with mulx, adcx and adox (BMI2 and ADX)",
        is_supported: cpu::has_mulx_adx,
        functions: Functions::Scalar(mulx::ADX),
        quantiles: quantile::scalar,
        variates: arrays::baseline,
    },
    Description {
        name: "neon",
        text: "64-bit ARM with NEON, two blocks at once",
        // It is built only for targets that always have NEON.
        is_supported: || true,
        functions: Functions::Vector(lanes::NEON),
        quantiles: quantile::neon,
        variates: arrays::baseline,
    },
    Description {
        name: "avx2",
        text: "x86-64 with AVX2 and FMA, four blocks at once",
        is_supported: cpu::has_avx2_fma,
        functions: Functions::Vector(lanes::AVX2),
        quantiles: quantile::avx2,
        variates: arrays::avx2,
    },
    Description {
        name: "avx512",
        text: "x86-64 with AVX-512 F, VL and BW, eight blocks at once",
        is_supported: cpu::has_avx512,
        functions: Functions::Vector(lanes::AVX512),
        quantiles: quantile::avx512,
        variates: arrays::avx512,
    },
    Description {
        name: "avx512-ifma",
        text: "x86-64 with AVX-512 IFMA, eight blocks at once",
        is_supported: cpu::has_avx512_ifma,
        functions: Functions::Vector(lanes::AVX512_IFMA),
        quantiles: quantile::avx512,
        variates: arrays::avx512,
    },
];
