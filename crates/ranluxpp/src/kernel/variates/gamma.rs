//! One attempt at a gamma number, by G. Marsaglia and W. W. Tsang, ACM Trans. Math. Softw. 26
//! (2000) 363.

use super::coefficients::THRESHOLD_SERIES;
use super::exp::times_exp;
use super::{power_of_two, sqrt};
use crate::kernel::quantile::minus_log_of;

/// From this d on, 1 + t would lose too many of t's bits.
const LARGE: f64 = 1024.0;

/// The number that the normal z and the exponential e give, unless they are rejected.
#[inline]
pub fn gamma(shape: f64, z: f64, e: f64) -> Option<f64> {
    let attempt = Attempt::new(shape, z);
    if attempt.surely_accepts(e) {
        Some(attempt.number())
    } else {
        attempt.defined(e)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Attempt {
    shape: f64,
    z: f64,
    d: f64,
    pub(super) t: f64,
}

impl Attempt {
    #[inline(always)]
    pub(super) fn new(shape: f64, z: f64) -> Self {
        let t = z / (3.0 * sqrt(Self::d(shape)));
        Self::with_t(shape, z, t)
    }

    /// The same, where t has been computed before.
    #[inline(always)]
    pub(super) fn with_t(shape: f64, z: f64, t: f64) -> Self {
        let d = Self::d(shape);
        Self { shape, z, d, t }
    }

    #[inline(always)]
    fn d(shape: f64) -> f64 {
        (if shape < 1.0 { shape + 1.0 } else { shape }) - 1.0 / 3.0
    }

    /// d·(1 + t)³, which is the result for a shape of 1 or more.
    #[inline(always)]
    pub(super) fn number(self) -> f64 {
        let Self { d, t, .. } = self;
        let u = 1.0 + t;
        if d < LARGE {
            d * ((u * u) * u)
        } else {
            d + d * (t * (3.0 + t * (3.0 + t)))
        }
    }

    /// A shortcut. For t over −1/2 the threshold is under 0.85 of (z·t)²/6, and its rounding errors
    /// are under 2^−38.
    #[inline(always)]
    pub(super) fn surely_accepts(self, e: f64) -> bool {
        let zt = self.z * self.t;
        (self.shape >= 1.0) & (self.t > -0.5) & (e > zt * zt * (1.0 / 6.0) + power_of_two(-30))
    }

    pub(super) fn defined(self, e: f64) -> Option<f64> {
        let Self { z, t, .. } = self;
        if t <= -1.0 {
            return None;
        }
        let threshold = if self.d < LARGE {
            self.threshold(minus_log_of(1.0 + t))
        } else {
            let terms = THRESHOLD_SERIES.iter().rev();
            ((z * t) * (z * t)) * terms.fold(0.0, |series, c| c + series * t)
        };
        if e <= threshold {
            None
        } else if self.shape < 1.0 {
            Some(self.shrunk(threshold, e))
        } else {
            Some(self.number())
        }
    }

    /// What e must exceed, for d under `LARGE`, given −ln(1 + t).
    #[inline(always)]
    pub(super) fn threshold(self, minus_log: f64) -> f64 {
        let t = self.t;
        (3.0 * self.d) * (minus_log + t * (1.0 + t * (t * (1.0 / 3.0) - 0.5)))
    }

    /// The result for a shape under 1. What is left of e is again exponential, and independent of
    /// z. Every shape under the limit here gives 0.
    #[inline(always)]
    pub(super) fn shrunk(self, threshold: f64, e: f64) -> f64 {
        let shape = self.shape.max(power_of_two(-200));
        times_exp(self.number(), (threshold - e) / shape)
    }
}
