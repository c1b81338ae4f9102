//! A gamma number from exactly one normal and one exponential, whether or not they are accepted.

use crate::kernel::quantile::Quantile;
use crate::kernel::variates::gamma;
use crate::{CompactRanluxpp, Residue};

/// The gamma number of the normal z and the exponential e.
#[inline]
pub fn gamma_of(shape: f64, z: f64, e: f64) -> f64 {
    gamma(shape, z, e).unwrap_or_else(|| after_rejection(shape, z, e))
}

/// The pair becomes the block of a spare generator, which supplies the further attempts.
#[cold]
#[inline(never)]
fn after_rejection(shape: f64, z: f64, e: f64) -> f64 {
    // A new generator has used up its block, and has the default luxury.
    let mut spare = CompactRanluxpp::new(0);
    spare.state = Residue([z.to_bits(), e.to_bits(), 1, 0, 0, 0, 0, 0, 0]);
    let mut next = |quantile: Quantile| quantile.of(spare.next_f64(), f64::EPSILON / 2.0);
    loop {
        if let Some(number) = gamma(shape, next(Quantile::Normal), next(Quantile::Exponential)) {
            return number;
        }
    }
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;
    use crate::Ranluxpp;

    /// The distribution function, by its power series, or for a large shape by Wilson and
    /// Hilferty's cube root, whose error is of the order 1/shape.
    fn probability_below(shape: f64, x: f64) -> f64 {
        if shape >= 1e6 {
            let root = (((x - shape) / shape).ln_1p() / 3.0).exp_m1();
            let z = (root + 1.0 / (9.0 * shape)) * (9.0 * shape).sqrt();
            return libm::erfc(-z / 2_f64.sqrt()) / 2.0;
        }
        let (mut term, mut sum, mut k) = (1.0, 0.0, shape);
        while term > sum * 1e-16 {
            (sum, k) = (sum + term, k + 1.0);
            term *= x / k;
        }
        sum * (shape * x.ln() - x - libm::lgamma(shape + 1.0)).exp()
    }

    /// The bins halve towards both ends, until they expect about 16 numbers. None may be off by
    /// five standard deviations.
    fn assert_fit(shape: f64, numbers: &[f64]) {
        let depth = numbers.len().ilog2() as i32 - 4;
        let tails = (5..=depth).flat_map(|i| [0.5_f64.powi(i), 1.0 - 0.5_f64.powi(i)]);
        let areas = tails.chain((1..16).map(|i| f64::from(i) / 16.0));
        let mut edges: Vec<_> = areas.map(|area| quantile(shape, area)).collect();
        edges.sort_by(f64::total_cmp);
        edges.dedup();
        let mut counts = std::vec![0.0; edges.len() + 1];
        for x in numbers {
            counts[edges.partition_point(|edge| edge <= x)] += 1.0;
        }
        let below = edges.iter().map(|&edge| probability_below(shape, edge));
        let mut before = 0.0;
        for (count, below) in counts.into_iter().zip(below.chain([1.0])) {
            let expected = (below - before) * numbers.len() as f64;
            let fits = (count - expected).abs() < 5.0 * expected.sqrt();
            assert!(fits, "shape {shape}, up to {below}: {count} for {expected}");
            before = below;
        }
    }

    /// It is at least 2^−1022, below which all numbers are 0.
    fn quantile(shape: f64, area: f64) -> f64 {
        let most = shape + 10.0 * shape.sqrt() + 40.0;
        let (mut low, mut high) = (f64::MIN_POSITIVE.to_bits(), most.to_bits());
        while low < high {
            let middle = low.midpoint(high);
            if probability_below(shape, f64::from_bits(middle)) < area {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        f64::from_bits(low)
    }

    #[test]
    fn all_numbers_fit_and_so_do_those_of_rejected_pairs() {
        let mut rng = Ranluxpp::new(1);
        let mut next = |quantile: Quantile| quantile.of(rng.next_f64(), f64::EPSILON / 2.0);
        for shape in [1e-4, 0.01, 0.5, 0.999, 1.0, 3.0, 30.0, 1025.0, 1e6, 1e15] {
            let (mut all, mut rejected) = (Vec::new(), Vec::new());
            for _ in 0..1 << 21 {
                let (z, e) = (next(Quantile::Normal), next(Quantile::Exponential));
                all.push(gamma_of(shape, z, e));
                if gamma(shape, z, e).is_none() {
                    rejected.extend(all.last());
                }
            }
            assert_fit(shape, &all);
            assert!(rejected.len() < all.len() / 20 || shape < 1.0);
            // Large shapes reject too few, so these pairs get an exponential that is too small.
            while rejected.len() < 1 << 15 {
                let (z, e) = (next(Quantile::Normal), next(Quantile::Exponential));
                let e = e * 1e-3 / shape.max(1.0);
                if gamma(shape, z, e).is_none() {
                    rejected.push(gamma_of(shape, z, e));
                }
            }
            assert_fit(shape, &rejected);
        }
    }
}
