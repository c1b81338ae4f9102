//! A quick statistical test, with a control that shows it can fail. The seeds are fixed, so the
//! outcome is too. docs/quality.md has the results of the full batteries.

use ranluxpp::{Engine, EngineKind};

const GAPS: usize = 4_000_000;
/// Gaps this long or longer share the last class.
const LONGEST: usize = 100;
/// The chance that a number hits the interval [0, `HIT`).
const HIT: f64 = 1.0 / 16.0;

/// The two-sided limits of chi-squared with 100 degrees of freedom, at 0.001 each.
const PLAUSIBLE: std::ops::Range<f64> = 61.92..149.45;
/// Chance exceeds this less than once in 10^20 runs.
const FAILED: f64 = 300.0;

/// Knuth's gap test: chi-squared for the lengths of the gaps between hits, which are geometric.
/// It sees the recurrence, which makes a number small when two earlier ones are close.
fn gap_statistic(kind: EngineKind, seed: u64, luxury: Option<u32>) -> f64 {
    let mut engine = Engine::new(kind, seed, luxury).unwrap();
    let mut counts = [0_u32; LONGEST + 1];
    let (mut numbers, mut gap, mut gaps) = ([0.0; 4096], 0, 0);
    while gaps < GAPS {
        engine.fill_f32(&mut numbers);
        for &number in &numbers {
            if f64::from(number) >= HIT {
                gap += 1;
            } else if gaps < GAPS {
                counts[gap.min(LONGEST)] += 1;
                (gap, gaps) = (0, gaps + 1);
            }
        }
    }
    let terms = counts.iter().enumerate().map(|(length, &count)| {
        let ends = if length < LONGEST { HIT } else { 1.0 };
        let expected = GAPS as f64 * (1.0 - HIT).powi(length as i32) * ends;
        (f64::from(count) - expected).powi(2) / expected
    });
    terms.sum()
}

#[test]
fn the_default_luxury_passes_the_gap_test() {
    for kind in [EngineKind::Ranluxpp, EngineKind::RootRanluxpp] {
        let statistic = gap_statistic(kind, 1, None);
        println!("{kind}: chi-squared {statistic:.1}");
        assert!(PLAUSIBLE.contains(&statistic), "{kind}: {statistic}");
    }
}

#[test]
fn level_0_fails_the_gap_test() {
    for kind in [EngineKind::Ranluxpp, EngineKind::RootRanluxpp] {
        let statistic = gap_statistic(kind, 1, Some(0));
        println!("{kind} at level 0: chi-squared {statistic:.1}");
        assert!(statistic > FAILED, "{kind}: {statistic}");
    }
}
