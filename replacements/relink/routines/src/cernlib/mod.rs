//! CERNLIB V115: `RANLUX`, `RLUXGO`, `RLUXAT`, `RLUXIN` and `RLUXUT`.

mod fields;
mod numbers;

use std::ffi::c_int;

use ranluxpp::EngineKind;
use ranluxpp::internal::Slot;

use crate::block::{Current, Origin};
use crate::foreign::Warn;
use crate::shared::Shared;
use crate::{Refusal, refusal_of_state, thread};
pub use fields::Integers;
use fields::{LUXURY_UNIT, Seeding, Window, integers_of, window_after};
pub use numbers::{Real, Real4, Real8};

const BLOCK_LENGTH: u64 = 24;
const P_OF_LEVEL: [u32; 5] = [24, 48, 97, 223, 389];
const DEFAULT_LEVEL: u32 = 3;
const HIGHEST_LEVEL: u32 = 4;
const HIGHEST_P: u32 = 2000;
const DEFAULT_SEED: u32 = 314_159_265;
/// A count of steps is `K1 + K2_UNIT * K2`.
const K2_UNIT: u64 = 1_000_000_000;

/// The generator behind the five routines.
pub struct Cernlib<R: Real> {
    shared: Shared<Current<R>>,
    warn: Warn,
}

impl<R: Real> Cernlib<R> {
    /// A generator that has not been seeded.
    pub const fn new(warn: Warn) -> Self {
        let shared = Shared::new();
        Self { shared, warn }
    }

    /// `RANLUX`: the next numbers.
    #[inline(always)]
    pub fn ranlux(&self, numbers: &mut [Slot<R::Number>]) {
        // SAFETY: every thread has its own id.
        unsafe { (self.shared).draw(thread::id(), numbers, || self.seed_by_default()) }
    }

    #[inline(never)]
    fn seed_by_default(&self) {
        let origin = Seeding::new(DEFAULT_LEVEL, DEFAULT_SEED).origin();
        // SAFETY: every thread has its own id.
        unsafe { self.shared.seed_if_empty(thread::id(), &origin, 0) }
    }

    /// `RLUXGO`: seeds the generator, or restarts it where `RLUXAT` said.
    pub fn rluxgo(&self, [luxury, seed, k1, k2]: [c_int; 4]) -> Result<(), Refusal> {
        let (Ok(low), Ok(high)) = (u64::try_from(k1), u64::try_from(k2)) else {
            let rule = "each must be 0 or a count from RLUXAT, which is never negative";
            return Err(format!("K1 = {k1}, K2 = {k2}: {rule}").into());
        };
        let (luxury, seed) = (luxury_from(luxury, self.warn), seed_from(seed, self.warn));
        let (steps, p) = (low + K2_UNIT * high, u64::from(p_of(luxury)));
        let seeded = Seeding::new(luxury, seed);
        if steps % p < BLOCK_LENGTH {
            self.seed(seeded, steps / p * BLOCK_LENGTH + steps % p);
            return Ok(());
        }
        (self.warn)(
            "RLUXGO",
            &format_args!(
                "a count of {steps} ends among the numbers that p = {p} discards, \
                 so RLUXAT did not give it; a new block starts there"
            ),
        );
        // Level 0 discards nothing, so it reaches every count.
        let undiscarded = Seeding {
            luxury: 0,
            ..seeded
        }
        .origin::<R>();
        let window = window_after(&undiscarded, &undiscarded.block, steps);
        let restarted = Seeding {
            window: Window { used: 0, ..window },
            oldest: seeded.oldest_after(steps),
            steps,
            ..seeded
        };
        self.seed(restarted, 0);
        Ok(())
    }

    /// `RLUXAT`: the arguments with which `RLUXGO` comes back to this point.
    pub fn rluxat(&self) -> Result<[c_int; 4], Refusal> {
        let (luxury, seed, steps) = self.count();
        let high = c_int::try_from(steps / K2_UNIT)
            .map_err(|_| format!("a count of {steps} does not fit K1 and K2; save with RLUXUT"))?;
        let (seed, low) = (seed.map_or(-1, u32::cast_signed), steps % K2_UNIT);
        Ok([luxury.cast_signed(), seed, low as c_int, high])
    }

    /// `RLUXIN`: continues from the 25 integers that `RLUXUT` gave.
    pub fn rluxin(&self, integers: &Integers) -> Result<(), Refusal> {
        let mut luxury = integers[24].unsigned_abs() / LUXURY_UNIT;
        if (HIGHEST_LEVEL + 1..P_OF_LEVEL[0]).contains(&luxury) {
            luxury = replace_illegal("RLUXIN", luxury, self.warn);
        }
        let loaded = Seeding::read(integers, luxury);
        let loaded = loaded.ok_or_else(|| refusal_of_state(integers, EngineKind::James))?;
        let (.., steps) = self.count();
        self.seed(Seeding { steps, ..loaded }, loaded.window.used as u64);
        Ok(())
    }

    /// `RLUXUT`: the state as 25 integers.
    pub fn rluxut(&self) -> Integers {
        let save = |origin: &Origin<R>, drawn, cursor: Option<&_>| {
            let (seeding, block) = (&origin.seeding, origin.latest_block(cursor, drawn));
            let oldest = seeding.oldest_after(seeding.steps_to(drawn));
            let luxury = level_of(seeding.luxury);
            integers_of(&window_after(origin, &block, drawn), oldest, luxury)
        };
        // SAFETY: every thread has its own id.
        unsafe { self.shared.look(thread::id(), save) }.unwrap_or_else(|| {
            // CERNLIB's ring is empty until the first draw, though its indices and level are set.
            let (digits, carry, used) = ([0; 24], false, 0);
            integers_of(
                &Window {
                    digits,
                    carry,
                    used,
                },
                23,
                DEFAULT_LEVEL,
            )
        })
    }

    /// The luxury, the seed and the steps.
    fn count(&self) -> (u32, Option<u32>, u64) {
        let count = |Origin { seeding, .. }: &Origin<R>, drawn, _: Option<&_>| {
            let steps = seeding.steps.saturating_add(seeding.steps_to(drawn));
            (seeding.luxury, seeding.seed, steps)
        };
        // SAFETY: every thread has its own id.
        unsafe { self.shared.look(thread::id(), count) }.unwrap_or((DEFAULT_LEVEL, Some(0), 0))
    }

    fn seed(&self, seeding: Seeding, drawn: u64) {
        // SAFETY: every thread has its own id.
        unsafe { self.shared.seed(thread::id(), &seeding.origin(), drawn) }
    }
}

/// Defines CERNLIB's five subroutines, under the names that Fortran compilers on Unix give them.
///
/// Fortran passes every argument by reference. Those that are only read are references here.
/// Those that are written are pointers, because old programs pass one dummy for several of them.
#[macro_export]
macro_rules! export_cernlib {
    ($real:ident, $number:ty) => {
        const _: () = {
            use std::ffi::c_int;
            use $crate::cernlib::{Cernlib, Integers, $real};
            use $crate::foreign::{or_stop, output, warn};

            static GENERATOR: Cernlib<$real> = Cernlib::new(warn);

            #[unsafe(no_mangle)]
            unsafe extern "C" fn ranlux_(numbers: *mut $number, &length: &c_int) {
                // SAFETY: the program passes an array of that length.
                GENERATOR.ranlux(unsafe { output("RANLUX", numbers, length) });
            }

            #[unsafe(no_mangle)]
            extern "C" fn rluxgo_(&luxury: &c_int, &seed: &c_int, &k1: &c_int, &k2: &c_int) {
                or_stop("RLUXGO", GENERATOR.rluxgo([luxury, seed, k1, k2]));
            }

            #[unsafe(no_mangle)]
            unsafe extern "C" fn rluxat_(
                luxury: *mut c_int,
                seed: *mut c_int,
                k1: *mut c_int,
                k2: *mut c_int,
            ) {
                let values = or_stop("RLUXAT", GENERATOR.rluxat());
                for (place, value) in [luxury, seed, k1, k2].into_iter().zip(values) {
                    // SAFETY: the program passes four integers.
                    unsafe { place.write(value) };
                }
            }

            #[unsafe(no_mangle)]
            extern "C" fn rluxin_(integers: &Integers) {
                or_stop("RLUXIN", GENERATOR.rluxin(integers));
            }

            #[unsafe(no_mangle)]
            unsafe extern "C" fn rluxut_(integers: *mut Integers) {
                // SAFETY: the program passes an array of 25 integers.
                unsafe { integers.write(GENERATOR.rluxut()) };
            }
        };
    };
}

fn p_of(luxury: u32) -> u32 {
    *P_OF_LEVEL.get(luxury as usize).unwrap_or(&luxury)
}

/// The level that has this p, or else `luxury` itself.
fn level_of(luxury: u32) -> u32 {
    let level = P_OF_LEVEL.iter().position(|&p| p == luxury);
    level.map_or(luxury, |level| level as u32)
}

fn replace_illegal(routine: &str, luxury: u32, warn: Warn) -> u32 {
    warn(
        routine,
        &format_args!(
            "luxury {luxury} is neither a level from 0 to 4 nor a p from 24 to {HIGHEST_P}; \
             using level {HIGHEST_LEVEL}"
        ),
    );
    HIGHEST_LEVEL
}

/// What `RLUXGO` makes of its first argument: a level, or a p that no level has.
fn luxury_from(argument: c_int, warn: Warn) -> u32 {
    match u32::try_from(argument) {
        Err(_) => DEFAULT_LEVEL,
        Ok(legal @ (..=HIGHEST_LEVEL | 24..=HIGHEST_P)) => level_of(legal),
        Ok(illegal) => replace_illegal("RLUXGO", illegal, warn),
    }
}

/// What `RLUXGO` makes of its second argument.
fn seed_from(argument: c_int, warn: Warn) -> u32 {
    match u32::try_from(argument) {
        Ok(0) => DEFAULT_SEED,
        Ok(seed) => seed,
        Err(_) => {
            warn(
                "RLUXGO",
                &format_args!("seed {argument} is negative; using the default, {DEFAULT_SEED}"),
            );
            DEFAULT_SEED
        }
    }
}
