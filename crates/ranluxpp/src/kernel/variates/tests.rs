use std::vec::Vec;

use super::count_shortcuts::UNSURE;
use super::counts::{Law, defined_binomial, defined_poisson};
use super::gamma::Attempt;
use super::*;
use crate::distributions::gamma::gamma_of;
use crate::kernel::quantile::Quantile;
use crate::{Kernel, Ranluxpp};

const LAST: u64 = (1 << 52) - 1;

fn open(fraction: u64) -> f64 {
    (2 * fraction + 1) as f64 * power_of_two(-53)
}

/// An open double whose nearer tail has any order of magnitude.
fn open_in_a_tail(rng: &mut Ranluxpp) -> f64 {
    let fraction = (51.0 * rng.next_f64()).exp2() as u64 - 1;
    let lower = rng.next_f64() < 0.5;
    open(if lower { fraction } else { LAST - fraction })
}

fn pair(opens: [f64; 2]) -> (f64, f64) {
    let z = Quantile::Normal.of(opens[0], 0.0);
    (z, Quantile::Exponential.of(opens[1], 0.0))
}

fn prepared(weights: &[f64]) -> Vec<ChoiceRow> {
    let mut rows = std::vec![ChoiceRow::default(); weights.len()];
    prepare_choice(weights, &mut rows);
    rows
}

#[test]
fn known_answers_that_no_seed_leads_to() {
    let mut checked = 0;
    for line in include_str!("../../../tests/data/distributions.txt").lines() {
        let fields: Vec<_> = line.split(' ').collect();
        if !["fraction52", "none"].contains(&fields[1]) {
            continue;
        }
        let number = |place: usize| fields[place].parse::<i64>().unwrap() as u64;
        let (what, n) = fields[0].split_once('-').unwrap_or((fields[0], "0"));
        let (v, x, n) = (
            open(number(2)),
            f64::from_bits(number(3)),
            n.parse().unwrap(),
        );
        let found = match what {
            "poisson" => poisson(x, v),
            "binomial" => binomial(n, x, v),
            "gamma" => gamma_of(x, pair([v; 2]).0, pair([v; 2]).1).to_bits(),
            "exp" => exp(x).to_bits(),
            "choice" => {
                let digit = |i| ((number(3) >> (4 * (i % 16))) & 15) as f64;
                choice(&prepared(&(0..n).map(digit).collect::<Vec<_>>()), v) as u64
            }
            _ => continue,
        };
        assert_eq!(found, number(5), "{line}");
        checked += 1;
    }
    assert!(checked > 400);
}

/// The fractions on both sides of each step, found by bisection. It passes the places just outside
/// each guard on its way, and compares the two functions wherever it goes.
fn compare_at_steps(fast: &dyn Fn(f64) -> u64, defined: &dyn Fn(f64) -> u64, law: (u64, f64)) {
    let count = |fraction| {
        let count = defined(open(fraction));
        assert_eq!(fast(open(fraction)), count, "{law:?} at {fraction}");
        (fraction, count)
    };
    let mut intervals = std::vec![(count(0), count(LAST))];
    while let Some((low, high)) = intervals.pop() {
        // Past this, every guard has been entered.
        let width = (low.0.min(LAST - high.0) >> 24).max(1);
        if low.1 != high.1 && high.0 - low.0 > width {
            let middle = count((low.0 + high.0) / 2);
            intervals.extend([(low, middle), (middle, high)]);
        }
    }
    for bits in 0..51 {
        for fraction in [1 << bits, 3 << bits >> 1] {
            count(fraction);
            count(LAST - fraction);
        }
    }
}

#[test]
fn shortcuts_agree_with_the_definition_around_every_step() {
    let means = (0..300).map(|i| 0.05 * 1.03_f64.powi(i));
    for mean in means.chain([1e-17, 1e-9, 1e-3, 4_f64.next_down(), 4.0, 3000.0]) {
        let (fast, defined) = (|v| poisson(mean, v), |v| defined_poisson(mean, v));
        compare_at_steps(&fast, &defined, (0, mean));
    }
    for n in (0..=40).chain([50, 64, 100, 200, 500]) {
        for p in (0..=28).map(|i| f64::from(i) / 54.0).chain([0.9, 1.0]) {
            let (fast, defined) = (|v| binomial(n, p, v), |v| defined_binomial(n, p, v));
            compare_at_steps(&fast, &defined, (n, p));
        }
    }
}

#[test]
fn shortcuts_are_mostly_sure() {
    for (mean, p) in [(0.1, 0.0), (3.0, 0.0), (3.0, 0.5), (20.0, 0.0), (1e9, 0.3)] {
        let unsure = (0..1 << 12).filter(|i| {
            let (law, v) = (Law { mean, p }, open(i << 40 | 1 << 39));
            UNSURE
                == match mean {
                    ..4.0 => law.guarded_sums(v),
                    _ => law.guarded_series(Quantile::Normal.of(v, 0.0)),
                }
        });
        assert!(unsure.count() < 40, "{mean} {p}");
    }
}

/// Each round has its own range of parameters, so that batches are both pure and mixed.
#[test]
fn arrays_give_the_defined_numbers_on_every_kernel() {
    let rng = &mut Ranluxpp::new(1);
    let ranges = [
        (-70.0, 2.0),
        (-2.0, 1.9),
        (-3.0, 8.0),
        (2.0, 12.0),
        (20.0, 62.9),
    ];
    for (round, (least, most)) in ranges.into_iter().cycle().take(60).enumerate() {
        let length = [264, 1, 137, 300][round % 4];
        let mut list = |draw: &dyn Fn(&mut Ranluxpp) -> f64, length| -> Vec<f64> {
            (0..length).map(|_| draw(rng)).collect()
        };
        let sizes = list(
            &|rng| (least + (most - least) * rng.next_f64()).exp2(),
            length,
        );
        let ps = list(&|rng| rng.next_f64(), length);
        let opens = match round % 3 {
            0 => list(&open_in_a_tail, 2 * length),
            _ => list(&|rng| rng.next_f64() + open(0), 2 * length),
        };
        let trials: Vec<_> = sizes.iter().map(|&size| size as u64 + 1).collect();
        let defined = |i: usize| {
            let (z, e) = pair([opens[2 * i], opens[2 * i + 1]]);
            let number = Attempt::new(sizes[i], z).defined(e);
            assert_eq!(gamma(sizes[i], z, e), number);
            let count = defined_binomial(trials[i], ps[i], opens[i]);
            (defined_poisson(sizes[i], opens[i]), count, number)
        };
        let expected: Vec<_> = (0..length).map(defined).collect();
        for kernel in Kernel::available() {
            let [mut first, mut second] = [(); 2].map(|()| std::vec![0; length]);
            let mut third = std::vec![0.0; length];
            kernel.poissons(&sizes, &opens[..length], &mut first);
            kernel.binomials(&trials, &ps, &opens[..length], &mut second);
            kernel.gammas(&sizes, &opens, &mut third);
            for (i, &expected) in expected.iter().enumerate() {
                let number = Some(third[i]).filter(|&number| number >= 0.0);
                assert_eq!((first[i], second[i], number), expected, "{kernel}");
            }
        }
    }
}

#[test]
fn the_gamma_shortcut_accepts_nothing_that_the_definition_rejects() {
    let rng = &mut Ranluxpp::new(2);
    for _ in 0..200_000 {
        let shape = (12.0 * rng.next_f64()).exp2();
        let scale = (-20.0 * rng.next_f64().powi(3)).exp2();
        let z = pair([open_in_a_tail(rng); 2]).0 * scale;
        let attempt = Attempt::new(shape, z);
        let e = ((z * attempt.t).powi(2) / 6.0 + power_of_two(-30)) * (1.0 + 1e-15);
        assert_eq!(attempt.surely_accepts(e), attempt.t > -0.5);
        assert_eq!(gamma(shape, z, e), attempt.defined(e));
    }
}

#[test]
fn a_choice_is_the_first_index_whose_sum_exceeds_the_goal() {
    let rng = &mut Ranluxpp::new(3);
    let mut lists = std::vec![(1..=1000).map(f64::from).collect::<Vec<_>>()];
    lists[0][..50].fill(1e8);
    for length in 1..70 {
        let mut weight = |_| (rng.next_f64() - 0.3).max(0.0).powi(length % 9 + 1);
        lists.push((0..length).map(&mut weight).chain([0.1, -0.0]).collect());
    }
    for weights in lists {
        let add = |sum: &mut f64, weight: &f64| {
            *sum += weight;
            Some(*sum)
        };
        let sums: Vec<_> = weights.iter().scan(0.0, add).collect();
        let (rows, total) = (prepared(&weights), sums[sums.len() - 1]);
        let steps = sums.iter().map(|sum| (sum / total * LAST as f64) as u64);
        for near in steps.chain((0..=512).map(|edge| edge << 43)) {
            for v in (near.saturating_sub(2)..=LAST.min(near + 2)).map(open) {
                let index = choice(&rows, v);
                assert_eq!(index, sums.partition_point(|&sum| sum <= v * total));
                assert!(weights[index] > 0.0);
            }
        }
    }
}

#[test]
fn weights_may_have_any_scale() {
    let weights = [0.0, 10.0, 3.0, 15.0, 1.0];
    for scale in [5e-324, power_of_two(-1022) / 4.0, power_of_two(1020)] {
        let scaled = weights.map(|weight| weight * scale);
        assert_eq!(prepared(&scaled), prepared(&weights));
    }
    let extremes = prepared(&[5e-324, 1.0, f64::MAX, 0.0]);
    assert_eq!(extremes, prepared(&[0.0, 0.0, 2_f64.next_down(), 0.0]));
}

#[test]
fn any_rows_give_an_index() {
    let rng = &mut Ranluxpp::new(4);
    for length in (1..40).cycle().take(4000) {
        let mut any = |most: f64| (rng.next_f64() * most) as u32;
        let row = |_| ChoiceRow {
            sum: [f64::NAN, -1.0, 0.0, 2.0, f64::INFINITY][any(5.0) as usize],
            first: any(50.0),
            last: any(4e9) >> any(32.0),
        };
        let rows: Vec<_> = (0..length).map(row).collect();
        assert!(choice(&rows, rng.next_f64() + open(0)) < length);
    }
}
