//! Seeds and states after which a routine soon gives the least and the greatest of its numbers.
//!
//! Programs have edited RANLUX to avoid those, say because they take a logarithm. A short job meets
//! neither: in `ranlxd`, each comes once in 2^48 numbers.

use std::array::from_fn;
use std::ffi::c_int;

use ranluxpp::internal::words::{self, MASK, Words};

use crate::replacement::Library;
use crate::routine::Generator;

/// After each of these starts, so many numbers are ordinary ones, and the extremes are among the
/// next [`WITH_EXTREMES`].
pub(crate) const ORDINARY: usize = 8;
pub(crate) const WITH_EXTREMES: usize = 100;

/// The least seeds that give the digit 0, and the digit 2^24 − 1, in their first block. CERNLIB's
/// first block is the same at every level.
const CERNLIB_SEEDS: [c_int; 2] = [169_917, 1_873_137];
const RANLXS_SEEDS: [[c_int; 2]; 3] = [[184_356, 3284], [23_309, 483_833], [44_858, 49_359]];

/// Two digits of 0 that are nine apart give CERNLIB's least number.
const BLOCK: Words = {
    const ANY: u64 = 0x3243_f6a8_885a;
    [
        ANY,
        2 * ANY,
        3 * ANY,
        4 * ANY,
        0,
        MASK,
        5 * ANY,
        1,
        0,
        0,
        ANY / 2,
        ANY / 3,
    ]
};

/// Starts for a generator in the library's layout, at the level of a state that it has saved.
pub(crate) struct Starts {
    /// The arguments of the routine that seeds. No seeds are known for `ranlxd`.
    pub(crate) seedings: Vec<[c_int; 4]>,
    pub(crate) state: Vec<c_int>,
}

impl Starts {
    pub(crate) fn new(generator: Generator, library: Library, saved: &[c_int]) -> Self {
        if generator.is_fortran() {
            return Self::of_cernlib((saved[24] / 1_000_000).abs());
        }
        let pr = saved[if library == Library::Openqcd { 1 } else { 101 }];
        let level = [109, 202].iter().filter(|&&lower| lower < pr).count();
        let (seeds, last, last_in_3_3) = match generator {
            Generator::Ranlxs => (&RANLXS_SEEDS[level][..], 95, 95),
            _ => (&[][..], 47, 91),
        };
        let seeding = |&seed: &c_int| match library {
            Library::Openqcd => [1, level as c_int, seed, 1],
            _ => [level as c_int, seed, 0, 0],
        };
        // All four windows are the same, and their last block is used up.
        let (digits, carry) = window_before_block(2 * pr as usize);
        let rings: [c_int; 100] = from_fn(|at| *digits.get(at / 4).unwrap_or(&carry.into()));
        let parts: [&[c_int]; 3] = match library {
            Library::Openqcd => [&[104, pr], &rings, &[0, last]],
            Library::LegacyWithLayout33 => [&[105], &rings, &[pr, 0, 7, last_in_3_3]],
            _ => [&[104], &rings, &[pr, 0, last]],
        };
        Self {
            seedings: seeds.iter().map(seeding).collect(),
            state: parts.concat(),
        }
    }

    fn of_cernlib(luxury: c_int) -> Self {
        let (digits, carry) = window_before_block(24);
        let indices = (24 + 100 * 10 + 1_000_000 * luxury) * if carry { -1 } else { 1 };
        Self {
            seedings: CERNLIB_SEEDS.map(|seed| [luxury, seed, 0, 0]).into(),
            state: digits.into_iter().rev().chain([indices]).collect(),
        }
    }
}

/// The digits, oldest first, and the carry from which so many steps lead to [`BLOCK`].
fn window_before_block(steps: usize) -> ([c_int; 24], bool) {
    let earlier = (0..steps.div_ceil(24)).fold(BLOCK, |words, _| words::before(&words));
    let (mut digits, mut carry) = (words::to_digits(&earlier), words::carry_on_cycle(&earlier));
    words::step_digits(&mut digits, &mut carry, steps.next_multiple_of(24) - steps);
    (digits.map(u32::cast_signed), carry)
}
