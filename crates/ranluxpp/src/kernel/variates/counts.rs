//! Poisson and binomial numbers, as the quantiles of one open double.

use super::count_shortcuts::{SMALL_MEAN, UNSURE};
use super::{power_of_two, sqrt};
use crate::kernel::quantile::Quantile;

/// The least count whose distribution function reaches v, for a mean up to 2^63 − 10·2^31.5.
#[inline]
pub fn poisson(mean: f64, v: f64) -> u64 {
    match Law::poisson(mean).shortcut(v) {
        UNSURE => defined_poisson(mean, v),
        count => count,
    }
}

/// The same for `n` trials, under 2^63, that each have the probability `p`.
#[inline]
pub fn binomial(n: u64, p: f64, v: f64) -> u64 {
    match Law::binomial(n, p).shortcut(mirrored(p, v)) {
        UNSURE => defined_binomial(n, p, v),
        count => successes(n, p, count),
    }
}

#[cold]
#[inline(never)]
pub(super) fn defined_poisson(mean: f64, v: f64) -> u64 {
    Law::poisson(mean).defined(v, || (mean as u64, mean - mean as u64 as f64))
}

#[cold]
#[inline(never)]
pub(super) fn defined_binomial(n: u64, p: f64, v: f64) -> u64 {
    let law = Law::binomial(n, p);
    let count = law.defined(mirrored(p, v), || split_product(n, law.p));
    successes(n, p, count)
}

/// Where p is over 1/2, the failures are counted, at 1 − v. This mirrors p or v, exactly.
#[inline(always)]
pub(super) fn mirrored(p: f64, x: f64) -> f64 {
    if p > 0.5 { 1.0 - x } else { x }
}

#[inline(always)]
pub(super) fn successes(n: u64, p: f64, count: u64) -> u64 {
    if p > 0.5 { n - count } else { count }
}

/// The whole part of n·p and the next 52 bits, for p from 2^−44 to 1/2.
fn split_product(n: u64, p: f64) -> (u64, f64) {
    const FRACTION: u64 = (1 << 52) - 1;
    let mantissa = p.to_bits() & FRACTION | 1 << 52;
    let units = (u128::from(n) * u128::from(mantissa)) >> (1023 - (p.to_bits() >> 52));
    let fraction = (units as u64 & FRACTION) as f64 * power_of_two(-52);
    ((units >> 52) as u64, fraction)
}

/// A binomial law whose p is at most 1/2. Poisson's is the limit p = 0.
#[derive(Clone, Copy)]
pub(super) struct Law {
    pub(super) mean: f64,
    pub(super) p: f64,
}

impl Law {
    #[inline(always)]
    pub(super) fn poisson(mean: f64) -> Self {
        Self { mean, p: 0.0 }
    }

    #[inline(always)]
    pub(super) fn binomial(n: u64, p: f64) -> Self {
        let p = mirrored(p, p);
        let mean = n as f64 * p;
        Self { mean, p }
    }

    #[inline(always)]
    pub(super) fn variance(self) -> f64 {
        self.mean * (1.0 - self.p)
    }

    #[inline(always)]
    fn shortcut(self, v: f64) -> u64 {
        if self.mean < SMALL_MEAN {
            self.guarded_sums(v)
        } else {
            self.guarded_series(Quantile::Normal.of(v, 0.0))
        }
    }

    /// `split_mean` gives the exact mean's whole part and fraction.
    fn defined(self, v: f64, split_mean: impl FnOnce() -> (u64, f64)) -> u64 {
        if self.mean < power_of_two(-60) {
            return 0;
        }
        if self.variance() < power_of_two(20) {
            return self.by_sums(v);
        }
        let (whole, fraction) = split_mean();
        let x = (fraction + 0.5) + self.offset(Quantile::Normal.of(v, 0.0)).0;
        let truncated = x as i64;
        whole.wrapping_add_signed(truncated - i64::from(truncated as f64 > x))
    }

    /// The count less the mean, before it is rounded to the nearest integer, as a series in 1/σ
    /// at the normal w. The second result is 1/σ.
    #[inline(always)]
    pub(super) fn offset(self, w: f64) -> (f64, f64) {
        let w2 = w * w;
        let (pq, skew) = (self.p * (1.0 - self.p), 1.0 - 2.0 * self.p);
        let sigma = sqrt(self.variance());
        let r = 1.0 / sigma;
        let first = (skew * (1.0 / 6.0)) * (w2 - 1.0);
        let second = (w * (1.0 / 72.0)) * ((14.0 * pq - 2.0) - (1.0 + 2.0 * pq) * w2);
        let third = ((skew * (2.0 + pq)) * (1.0 / 1620.0)) * (w2 * (7.0 + 3.0 * w2) - 16.0);
        ((sigma * w + first) + (second + third * r) * r, r)
    }

    /// Totals the masses, relative to the one at the mean, and sums the nearer tail from its end.
    fn by_sums(self, v: f64) -> u64 {
        let outwards = if v < 0.5 { -1.0 } else { 1.0 };
        let (mut k, mut mass, mut total) = (0.0, 1.0, 1.0);
        for (step, least) in [
            (-outwards, power_of_two(-60)),
            (outwards, power_of_two(-90)),
        ] {
            (k, mass) = (f64::from(self.mean as u32), 1.0);
            loop {
                let following = mass * self.ratio(k, step);
                if following < least {
                    break;
                }
                (k, mass, total) = (k + step, following, total + following);
            }
        }
        let goal = v.min(1.0 - v) * total;
        let mut tail = mass;
        while tail <= goal {
            mass *= self.ratio(k, -outwards);
            (k, tail) = (k - outwards, tail + mass);
        }
        k as u64
    }

    /// The mass of k + `step` over that of k, which is 0 at either end of the range.
    #[inline(always)]
    fn ratio(self, k: f64, step: f64) -> f64 {
        let Self { mean, p } = self;
        if step > 0.0 {
            (mean - p * k) / ((1.0 - p) * (k + 1.0))
        } else {
            ((1.0 - p) * k) / (mean - p * (k - 1.0))
        }
    }
}
