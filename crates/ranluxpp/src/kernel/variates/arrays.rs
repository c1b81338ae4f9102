//! Arrays of numbers with a parameter for each.
//!
//! The normals and logarithms come from the kernel's quantiles. The rest is plain loops without
//! branches, which the compiler vectorises for each set of instructions, and a last pass gives the
//! few numbers that those leave open to the scalar definition.

use super::count_shortcuts::{SMALL_MEAN, UNSURE};
use super::counts::{Law, defined_binomial, defined_poisson, mirrored, successes};
use super::gamma::Attempt;
use crate::Kernel;
use crate::kernel::quantile::Quantile;

/// The numbers that wait on the stack between two passes.
const BATCH: usize = 136;
const REJECTED: f64 = -1.0;
const UNDECIDED: f64 = -2.0;

/// The parameters, and the array for the results.
pub(in crate::kernel) enum Job<'a> {
    Poissons(&'a [f64], &'a mut [u64]),
    Binomials(&'a [u64], &'a [f64], &'a mut [u64]),
    Gammas(&'a [f64], &'a mut [f64]),
}

/// A kernel's way to do a job with these open doubles, which may be called if its check of the CPU
/// has passed.
pub(in crate::kernel) type Variates = unsafe fn(Kernel, Job<'_>, &[f64]);

/// With the instructions that every processor of the target has, which may include NEON.
pub(in crate::kernel) fn baseline(kernel: Kernel, job: Job<'_>, opens: &[f64]) {
    run(kernel, job, opens);
}

#[cfg_attr(x86_kernels, target_feature(enable = "avx2"))]
pub(in crate::kernel) fn avx2(kernel: Kernel, job: Job<'_>, opens: &[f64]) {
    run(kernel, job, opens);
}

#[cfg_attr(x86_kernels, target_feature(enable = "avx512f"))]
pub(in crate::kernel) fn avx512(kernel: Kernel, job: Job<'_>, opens: &[f64]) {
    run(kernel, job, opens);
}

#[inline(always)]
fn run(kernel: Kernel, job: Job<'_>, opens: &[f64]) {
    let starts = (0..).step_by(BATCH);
    match job {
        Job::Poissons(means, counts) => {
            for (counts, start) in counts.chunks_mut(BATCH).zip(starts) {
                poissons(kernel, &means[start..], &opens[start..], counts);
            }
        }
        Job::Binomials(trials, ps, counts) => {
            for (counts, start) in counts.chunks_mut(BATCH).zip(starts) {
                let (trials, ps) = (&trials[start..], &ps[start..]);
                binomials(kernel, trials, ps, &opens[start..], counts);
            }
        }
        Job::Gammas(shapes, numbers) => {
            for (numbers, start) in numbers.chunks_mut(BATCH).zip(starts) {
                gammas(kernel, &shapes[start..], &opens[2 * start..], numbers);
            }
        }
    }
}

#[inline(always)]
fn poissons(kernel: Kernel, means: &[f64], opens: &[f64], counts: &mut [u64]) {
    let (means, opens) = (&means[..counts.len()], &opens[..counts.len()]);
    shortcuts(kernel, means, |_| 0.0, opens, counts);
    for i in 0..counts.len() {
        if counts[i] == UNSURE {
            counts[i] = defined_poisson(means[i], opens[i]);
        }
    }
}

#[inline(always)]
fn binomials(kernel: Kernel, trials: &[u64], ps: &[f64], opens: &[f64], counts: &mut [u64]) {
    let length = counts.len();
    let (trials, ps, opens) = (&trials[..length], &ps[..length], &opens[..length]);
    let (means, vs) = (&mut [0.0; BATCH][..length], &mut [0.0; BATCH][..length]);
    for i in 0..length {
        means[i] = Law::binomial(trials[i], ps[i]).mean;
        vs[i] = mirrored(ps[i], opens[i]);
    }
    shortcuts(kernel, means, |i| mirrored(ps[i], ps[i]), vs, counts);
    for i in 0..length {
        counts[i] = match counts[i] {
            UNSURE => defined_binomial(trials[i], ps[i], opens[i]),
            count => successes(trials[i], ps[i], count),
        };
    }
}

/// Each shortcut runs over the whole batch, if any of its means needs it. The other means are brought
/// into its range, since a program may trap divisions by zero and overflows.
#[inline(always)]
fn shortcuts(
    kernel: Kernel,
    means: &[f64],
    p: impl Fn(usize) -> f64,
    opens: &[f64],
    counts: &mut [u64],
) {
    let length = counts.len();
    let (means, opens) = (&means[..length], &opens[..length]);
    let small = count_below(means, SMALL_MEAN);
    if small < length {
        let normals = &mut [0.0; BATCH][..length];
        normals.copy_from_slice(opens);
        kernel.quantiles(Quantile::Normal, normals, 0.0);
        for i in 0..length {
            let (mean, p) = (
                if means[i] > SMALL_MEAN {
                    means[i]
                } else {
                    SMALL_MEAN
                },
                p(i),
            );
            counts[i] = Law { mean, p }.guarded_series(normals[i]);
        }
    }
    if small > 0 {
        for i in 0..length {
            let (mean, p) = (
                if means[i] < SMALL_MEAN {
                    means[i]
                } else {
                    SMALL_MEAN
                },
                p(i),
            );
            let count = Law { mean, p }.guarded_sums(opens[i]);
            counts[i] = if mean < SMALL_MEAN { count } else { counts[i] };
        }
    }
}

#[inline(always)]
fn gammas(kernel: Kernel, shapes: &[f64], opens: &[f64], numbers: &mut [f64]) {
    let length = numbers.len();
    let (shapes, pairs) = (&shapes[..length], &opens.as_chunks::<2>().0[..length]);
    let [zs, es, ts, logs] = &mut [[0.0; BATCH]; 4];
    let (zs, es) = (&mut zs[..length], &mut es[..length]);
    let (ts, logs) = (&mut ts[..length], &mut logs[..length]);
    for i in 0..length {
        [zs[i], es[i]] = pairs[i];
    }
    kernel.quantiles(Quantile::Normal, zs, 0.0);
    // An exponential exceeds its open double, which so serves for the shortcut.
    for i in 0..length {
        let attempt = Attempt::new(shapes[i], zs[i]);
        let (number, sure) = (attempt.number(), attempt.surely_accepts(es[i]));
        numbers[i] = if sure { number } else { UNDECIDED };
        (ts[i], logs[i]) = (attempt.t, -attempt.t);
    }
    if count_below(shapes, 1.0) > 0 {
        kernel.quantiles(Quantile::Exponential, es, 0.0);
        // The exponential's quantile at −t is −ln(1 + t).
        kernel.quantiles(Quantile::Exponential, logs, 0.0);
        for i in 0..length {
            // A huge shape would overflow, which a program may trap.
            let attempt =
                Attempt::with_t(if shapes[i] < 1.0 { shapes[i] } else { 1.0 }, zs[i], ts[i]);
            let threshold = attempt.threshold(logs[i]);
            let number = attempt.shrunk(threshold, es[i]);
            let accepted = (ts[i] > -1.0) & (es[i] > threshold);
            let number = if accepted { number } else { REJECTED };
            numbers[i] = if shapes[i] < 1.0 { number } else { numbers[i] };
        }
    }
    for i in 0..length {
        if numbers[i].to_bits() == UNDECIDED.to_bits() {
            let attempt = Attempt::with_t(shapes[i], zs[i], ts[i]);
            numbers[i] =
                (attempt.defined(Quantile::Exponential.of(pairs[i][1], 0.0))).unwrap_or(REJECTED);
        }
    }
}

#[inline(always)]
fn count_below(numbers: &[f64], limit: f64) -> usize {
    numbers.iter().filter(|&&number| number < limit).count()
}
