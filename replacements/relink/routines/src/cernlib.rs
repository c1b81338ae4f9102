//! CERNLIB V115: `RANLUX`, `RLUXGO`, `RLUXAT`, `RLUXIN` and `RLUXUT`.

use std::ffi::c_int;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use ranluxpp::EngineKind::James;
use ranluxpp::internal::{self, Slot, WindowPosition, Word};

use crate::foreign::Warn;
use crate::look_ahead::Generator;
use crate::{Refusal, thread};

/// The ring of 24 digits, then ±(i24 + 100·j24 + 10^4·in24 + 10^6·luxury).
pub type Integers = [c_int; 25];
const LUXURY_UNIT: c_int = 1_000_000;

const DEFAULT_LEVEL: u32 = 3;
const HIGHEST_LEVEL: u32 = 4;
const HIGHEST_P: u32 = 2000;
const DEFAULT_SEED: u32 = 314_159_265;
/// A count of steps is `K1 + K2_UNIT * K2`.
const K2_UNIT: u64 = 1_000_000_000;
/// The seed in a position that was loaded, whose count runs on.
const NO_SEED: u32 = (-1_i32).cast_unsigned();

/// The generator behind the five routines. `R` is `f32`, or `Unrounded` for reals of 8 bytes.
pub struct Cernlib<R: Word> {
    shared: Generator<R, 1>,
    /// A level or a p, as the program last named it.
    luxury: AtomicU32,
    warn: Warn,
}

impl<R: Word> Cernlib<R> {
    /// A generator that has not been seeded.
    pub const fn new(warn: Warn) -> Self {
        let (shared, luxury) = (Generator::new(), AtomicU32::new(DEFAULT_LEVEL));
        Self {
            shared,
            luxury,
            warn,
        }
    }

    /// `RANLUX`: the next numbers.
    #[inline(always)]
    pub fn ranlux(&self, numbers: &mut [Slot<R>]) {
        let default = || seeded(DEFAULT_LEVEL, DEFAULT_SEED);
        // SAFETY: every thread has its own id.
        unsafe { self.shared.draw(thread::id(), numbers, default) }
    }

    /// `RLUXGO`: seeds the generator, or restarts it where `RLUXAT` said.
    pub fn rluxgo(&self, [luxury, seed, k1, k2]: [c_int; 4]) -> Result<(), Refusal> {
        let (Ok(low), Ok(high)) = (u64::try_from(k1), u64::try_from(k2)) else {
            let rule = "each must be 0 or a count from RLUXAT, which is never negative";
            return Err(format!("K1 = {k1}, K2 = {k2}: {rule}").into());
        };
        let luxury = luxury_from(luxury, self.warn);
        let origin = &mut seeded(luxury, seed_from(seed, self.warn));
        let (steps, p) = (low + K2_UNIT * high, u64::from(origin.p));
        let in_block = (steps % p) as u32;
        origin.make_steps(steps.into());
        if in_block < 24 {
            origin.used = in_block;
        } else {
            let doubt = format_args!(
                "a count of {steps} ends among the numbers that p = {p} discards, \
                 so RLUXAT did not give it; a new block starts there"
            );
            (self.warn)("RLUXGO", &doubt);
        }
        self.seed(origin, luxury);
        Ok(())
    }

    /// `RLUXAT`: the arguments with which `RLUXGO` comes back to this point.
    pub fn rluxat(&self) -> Result<[c_int; 4], Refusal> {
        let (luxury, seed, steps) = self.count();
        let high = c_int::try_from(steps / K2_UNIT)
            .map_err(|_| format!("a count of {steps} does not fit K1 and K2; save with RLUXUT"))?;
        let low = (steps % K2_UNIT) as c_int;
        Ok([luxury.cast_signed(), seed.cast_signed(), low, high])
    }

    /// `RLUXIN`: continues from the 25 integers that `RLUXUT` gave.
    pub fn rluxin(&self, &(mut integers): &Integers) -> Result<(), Refusal> {
        let mut luxury = (integers[24] / LUXURY_UNIT).unsigned_abs();
        if (HIGHEST_LEVEL + 1..24).contains(&luxury) {
            let excess = luxury - replace_illegal("RLUXIN", luxury, self.warn);
            integers[24] -= integers[24].signum() * excess.cast_signed() * LUXURY_UNIT;
            luxury -= excess;
        }
        let mut position = internal::read_cernlib(&integers)?;
        position.james = Some((NO_SEED, self.count().2));
        self.seed(&position, luxury);
        Ok(())
    }

    /// `RLUXUT`: the state as 25 integers.
    pub fn rluxut(&self) -> Integers {
        let save =
            |now: &mut WindowPosition<1>| internal::cernlib_integers(now, self.luxury_of(now.p));
        // SAFETY: every thread has its own id.
        let saved = unsafe { self.shared.look(thread::id(), save) };
        // CERNLIB's ring is empty until the first draw, though its indices and level are set.
        let indices = 24 + 100 * 10 + DEFAULT_LEVEL.cast_signed() * LUXURY_UNIT;
        saved.unwrap_or_else(|| std::array::from_fn(|index| if index < 24 { 0 } else { indices }))
    }

    /// The luxury, the seed and the steps. A block's discards are made with its last number.
    fn count(&self) -> (u32, u32, u64) {
        let count = |position: &mut WindowPosition<1>| {
            position.leave_finished_block();
            let (seed, steps) = position.james.unwrap_or((NO_SEED, u64::MAX));
            (self.luxury_of(position.p), seed, steps)
        };
        // SAFETY: every thread has its own id.
        unsafe { self.shared.look(thread::id(), count) }.unwrap_or((DEFAULT_LEVEL, 0, 0))
    }

    /// `RLUXIN` may name a level by its p, which CERNLIB then gives back.
    fn luxury_of(&self, p: u32) -> u32 {
        match self.luxury.load(Relaxed) {
            named if named == p => p,
            _ => internal::james_luxury(p),
        }
    }

    fn seed(&self, origin: &WindowPosition<1>, luxury: u32) {
        self.luxury.store(luxury, Relaxed);
        // SAFETY: every thread has its own id.
        unsafe { self.shared.seed(thread::id(), origin) };
    }
}

#[inline(never)]
fn seeded(luxury: u32, seed: u32) -> WindowPosition<1> {
    WindowPosition::seeded(James, seed.into(), Some(luxury)).expect("both are in range")
}

/// Defines CERNLIB's five subroutines, under the names that Fortran compilers on Unix give them.
///
/// Fortran passes every argument by reference. Those that are only read are references here.
/// Those that are written are pointers, because old programs pass one dummy for several of them.
#[macro_export]
macro_rules! export_cernlib {
    ($real:ty) => {
        const _: () = {
            use std::ffi::c_int;
            use $crate::cernlib::{Cernlib, Integers};
            use $crate::foreign::{or_stop, output, warn};

            static GENERATOR: Cernlib<$real> = Cernlib::new(warn);

            #[unsafe(no_mangle)]
            unsafe extern "C" fn ranlux_(numbers: *mut $real, &length: &c_int) {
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
        Ok(legal @ (..=HIGHEST_LEVEL | 24..=HIGHEST_P)) => internal::james_luxury(legal),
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
