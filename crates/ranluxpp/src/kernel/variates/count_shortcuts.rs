//! Two ways to a count that have no branch, so that loops over them become vector code. Each gives
//! the definition's count or `UNSURE`, which the tests check on both sides of the steps.

use super::counts::Law;
use super::{ROUNDER, power_of_two};

/// No count is as large as this.
pub(super) const UNSURE: u64 = u64::MAX;
/// The sums serve the means below this, and the series serves the others.
pub(super) const SMALL_MEAN: f64 = 4.0;
const SUMS: u64 = 10;

impl Law {
    /// The series at the normal w, unless it lies too near a step.
    #[inline(always)]
    pub(super) fn guarded_series(self, w: f64) -> u64 {
        let (offset, r) = self.offset(w);
        let x = self.mean + offset;
        let rounded = x + ROUNDER;
        // The first part is over twice the terms that the series omits. The second covers the
        // roundings here and in the definition, and passes 1/2 before `ROUNDER` fails.
        let growth = 1.0 + w * w;
        let omitted = ((growth * growth) * ((2.0 + w.abs()) * (1.0 / 160.0)) * r) * (r * r);
        let room = (0.5 - power_of_two(-24)) - self.mean * power_of_two(-50);
        let sure = ((x - (rounded - ROUNDER)).abs() + omitted < room) & (x > -0.5);
        let count = rounded.to_bits().wrapping_sub(ROUNDER.to_bits());
        if sure { count } else { UNSURE }
    }

    /// How many of the first sums lie under v, with masses that are relative to that of 0.
    #[inline(always)]
    pub(super) fn guarded_sums(self, v: f64) -> u64 {
        const GUARD: f64 = power_of_two(-15);
        let goal = v * self.reciprocal_of_first_mass();
        let (low, high) = (goal * (1.0 - GUARD), goal * (1.0 + GUARD));
        let over_q = 1.0 / (1.0 - self.p);
        let (mut mass, mut sum, mut surely, mut perhaps) = (1.0, 1.0, 0, 0);
        for k in 0..SUMS {
            surely += u64::from(sum < low);
            perhaps += u64::from(sum < high);
            let k = k as f64;
            mass *= (self.mean - self.p * k) * (over_q * (1.0 / (k + 1.0)));
            sum += mass;
        }
        let sure = (surely == perhaps) & (surely < SUMS);
        if sure { surely } else { UNSURE }
    }

    /// e^(−mean·ln(1 − p)/p), to one part in 10^5 for a small mean.
    #[inline(always)]
    fn reciprocal_of_first_mass(self) -> f64 {
        // −ln(1 − p) is 2·atanh u.
        let scale = 1.0 / (2.0 - self.p);
        let u = self.p * scale;
        let (u2, u4) = (u * u, (u * u) * (u * u));
        let high = (1.0 / 5.0 + u2 * (1.0 / 7.0)) + u4 * (1.0 / 9.0 + u2 * (1.0 / 11.0));
        // An eighth of the exponent.
        let y = (self.mean * (0.25 * scale)) * ((1.0 + u2 * (1.0 / 3.0)) + u4 * high);
        let y2 = y * y;
        let high = (1.0 / 24.0 + y * (1.0 / 120.0)) + y2 * (1.0 / 720.0 + y * (1.0 / 5040.0));
        let root = ((1.0 + y) + y2 * (0.5 + y * (1.0 / 6.0))) + (y2 * y2) * high;
        (0..3).fold(root, |power, _| power * power)
    }
}
