//! The processor that a run is made on.

use std::hint::black_box;
use std::time::Instant;

use ranluxpp::Kernel;

use crate::processor;
use crate::results::{Machine, Quartiles};

pub fn describe(kernel: Kernel) -> Machine {
    Machine {
        cpu: processor::name(),
        clock_ghz: estimate_clock(),
        kernel: kernel.name(),
    }
}

/// The clock in GHz, from a chain of operations that take one cycle each.
fn estimate_clock() -> f64 {
    const LINKS: u32 = 2_000_000;
    let estimates = (0..15).map(|_| {
        let (mut chain, mask, addend) = black_box((1u64, 3u64, 5u64));
        let begin = Instant::now();
        for _ in 0..black_box(LINKS) {
            chain = (chain ^ mask).wrapping_add(addend);
        }
        black_box(chain);
        2.0 * f64::from(LINKS) / begin.elapsed().as_nanos() as f64
    });
    Quartiles::of(estimates.collect()).median
}
