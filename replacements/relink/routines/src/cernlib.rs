//! CERNLIB V115: `RANLUX`, `RLUXGO`, `RLUXAT`, `RLUXIN` and `RLUXUT`.

use std::ffi::c_int;

use ranluxpp::state::{self, Format};
use ranluxpp::{Engine, EngineKind};

use crate::foreign::Warn;
use crate::shared::{Form, Shared, with_engine_after};
use crate::{Refusal, thread};

/// The ring of 24 digits, then ±(i24 + 100·j24 + 10^4·in24 + 10^6·luxury).
pub type Integers = [c_int; 25];
const IN24_UNIT: c_int = 10_000;
const LUXURY_UNIT: c_int = 1_000_000;

const BLOCK_LENGTH: u64 = 24;
const P_OF_LEVEL: [u32; 5] = [24, 48, 97, 223, 389];
const DEFAULT_LEVEL: u32 = 3;
const HIGHEST_LEVEL: u32 = 4;
const DEFAULT_SEED: u32 = 314_159_265;
/// A count of steps is `K1 + K2_UNIT * K2`.
const K2_UNIT: u64 = 1_000_000_000;

/// CERNLIB as it was published, with reals of 4 bytes.
pub struct Real4;
/// CERNLIB with reals of 8 bytes, which keep all the padding of a small number.
pub struct Real8;

/// [`Real4`] or [`Real8`].
pub trait Real: Form<Labels = Labels> {}
impl Real for Real4 {}
impl Real for Real8 {}

impl Form for Real4 {
    type Number = f32;
    type Labels = Labels;

    fn fill(engine: &mut Engine, numbers: &mut [f32], _: &Engine, _: u64) {
        engine.fill_f32(numbers);
    }
}

impl Form for Real8 {
    type Number = f64;
    type Labels = Labels;

    /// The engine rounds the one padded number in 4096 to a float, so that number is made again.
    fn fill(engine: &mut Engine, numbers: &mut [f64], origin: &Engine, drawn: u64) {
        const GROUP: usize = 64;
        let may_be_padded = |number: f64| number <= 1.0 / 4096.0;
        engine.fill_f64(numbers);
        for (first, group) in (drawn..).step_by(GROUP).zip(numbers.chunks_mut(GROUP)) {
            // A fold, unlike `any`, is vectorised.
            if (group.iter()).fold(false, |any, &number| any | may_be_padded(number)) {
                for (place, number) in (first..).zip(group) {
                    if may_be_padded(*number) {
                        *number = next_unrounded(&with_engine_after(origin, place, integers_of));
                    }
                }
            }
        }
    }
}

/// The next number of a saved state. A digit under 2^12 is followed by the digit nine steps
/// before it, and zero becomes 2^-48.
fn next_unrounded(integers: &Integers) -> f64 {
    let ring = |index: c_int| i64::from(integers[(index as usize + 23) % 24]);
    let (i24, j24) = (integers[24].abs() % 100, integers[24].abs() / 100 % 100);
    let digit = (ring(j24) - ring(i24) - i64::from(integers[24] < 0)).rem_euclid(1 << 24);
    let padding = if digit < 1 << 12 { ring(j24 - 1) } else { 0 };
    (digit << 24 | padding).max(1) as f64 / (1_u64 << 48) as f64
}

/// What `RLUXAT` needs. CERNLIB's count runs on through `RLUXIN`, where the engine's own ends.
#[derive(Clone, Copy)]
pub struct Labels {
    luxury: u32,
    /// `None` after `RLUXIN`.
    seed: Option<u32>,
    /// The count at the last `RLUXGO` or `RLUXIN`.
    steps: u64,
    /// The numbers used of the block at that time.
    used: u64,
}

impl Labels {
    const UNSEEDED: Self = Self {
        luxury: DEFAULT_LEVEL,
        seed: Some(DEFAULT_SEED),
        steps: 0,
        used: 0,
    };

    /// `RLUXAT`'s count, which takes in a block's discards with its last number.
    fn steps_after(&self, drawn: u64) -> u64 {
        let finished_blocks = (self.used + drawn) / BLOCK_LENGTH;
        self.steps + drawn + finished_blocks * (p_of(self.luxury) - BLOCK_LENGTH)
    }
}

/// The generator behind the five routines.
pub struct Cernlib<R: Real> {
    shared: Shared<R>,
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
    pub fn ranlux(&self, numbers: &mut [R::Number]) {
        // SAFETY: every thread has its own id.
        unsafe { (self.shared).draw(thread::id(), numbers, || self.seed_by_default()) }
    }

    #[inline(never)]
    fn seed_by_default(&self) {
        with_default_engine(|engine| self.shared.seed_if_empty(engine, Labels::UNSEEDED));
    }

    /// `RLUXGO`: seeds the generator, or restarts it where `RLUXAT` said.
    pub fn rluxgo(&self, [luxury, seed, k1, k2]: [c_int; 4]) -> Result<(), Refusal> {
        let (Ok(low), Ok(high)) = (u64::try_from(k1), u64::try_from(k2)) else {
            let rule = "each must be 0 or a count from RLUXAT, which is never negative";
            return Err(format!("K1 = {k1}, K2 = {k2}: {rule}").into());
        };
        let (luxury, seed) = (luxury_from(luxury, self.warn), seed_from(seed, self.warn));
        let (steps, p) = (low + K2_UNIT * high, p_of(luxury));
        let labels = Labels {
            luxury,
            seed: Some(seed),
            steps,
            used: steps % p,
        };
        if labels.used < BLOCK_LENGTH {
            return with_restarted(seed, luxury, steps, |engine| self.seed(engine, labels));
        }
        (self.warn)(
            "RLUXGO",
            &format_args!(
                "a count of {steps} ends among the numbers that p = {p} discards, \
                 so RLUXAT did not give it; a new block starts there"
            ),
        );
        // Level 0 discards nothing, so it reaches every count.
        let mut integers = with_restarted(seed, 0, steps, integers_of)?;
        relabel(&mut integers, 0, luxury);
        self.resume(&integers, Labels { used: 0, ..labels })
    }

    /// `RLUXAT`: the arguments with which `RLUXGO` comes back to this point.
    pub fn rluxat(&self) -> Result<[c_int; 4], Refusal> {
        let Some((labels, drawn)) = self.shared.count() else {
            return Ok([DEFAULT_LEVEL.cast_signed(), 0, 0, 0]);
        };
        let steps = labels.steps_after(drawn);
        let high = c_int::try_from(steps / K2_UNIT)
            .map_err(|_| format!("a count of {steps} does not fit K1 and K2; save with RLUXUT"))?;
        let seed = labels.seed.map_or(-1, u32::cast_signed);
        let low = (steps % K2_UNIT) as c_int;
        Ok([labels.luxury.cast_signed(), seed, low, high])
    }

    /// `RLUXIN`: continues from the 25 integers that `RLUXUT` gave.
    pub fn rluxin(&self, mut integers: Integers) -> Result<(), Refusal> {
        let used = u64::from((integers[24] % LUXURY_UNIT / IN24_UNIT).unsigned_abs());
        let mut luxury = (integers[24] / LUXURY_UNIT).unsigned_abs();
        if (HIGHEST_LEVEL + 1..P_OF_LEVEL[0]).contains(&luxury) {
            luxury = replace_illegal("RLUXIN", luxury, self.warn);
            relabel(&mut integers, used, luxury);
        }
        let count = self.shared.count();
        let labels = Labels {
            luxury,
            seed: None,
            steps: count.map_or(0, |(labels, drawn)| labels.steps_after(drawn)),
            used,
        };
        self.resume(&integers, labels)
    }

    /// `RLUXUT`: the state as 25 integers.
    pub fn rluxut(&self) -> Integers {
        self.shared.with_engine(integers_of).unwrap_or_else(|| {
            // CERNLIB's ring is empty until the first draw, though its indices and level are set.
            let mut blank = with_default_engine(integers_of);
            blank[..24].fill(0);
            blank
        })
    }

    #[inline(never)]
    fn resume(&self, integers: &Integers, labels: Labels) -> Result<(), Refusal> {
        match state::from_integers(integers, EngineKind::James) {
            Ok(ref engine) => self.seed(engine, labels),
            Err(cause) => return Err(cause.into()),
        }
        Ok(())
    }

    fn seed(&self, engine: &Engine, labels: Labels) {
        // SAFETY: every thread has its own id.
        unsafe { self.shared.seed(thread::id(), engine, labels) }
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
            extern "C" fn rluxin_(&integers: &Integers) {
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

/// Shows `look` the engine of `seed` after `steps` steps, discarded ones included. The engine is
/// lent where it was made, since each move would take its size in stack.
#[inline(never)]
fn with_restarted<T>(
    seed: u32,
    luxury: u32,
    steps: u64,
    look: impl FnOnce(&Engine) -> T,
) -> Result<T, Refusal> {
    match Engine::james_restart(seed, Some(luxury), steps) {
        Ok(ref engine) => Ok(look(engine)),
        Err(cause) => Err(cause.into()),
    }
}

fn with_default_engine<T>(look: impl FnOnce(&Engine) -> T) -> T {
    with_restarted(DEFAULT_SEED, DEFAULT_LEVEL, 0, look).expect("the defaults are in range")
}

fn p_of(luxury: u32) -> u64 {
    u64::from(*P_OF_LEVEL.get(luxury as usize).unwrap_or(&luxury))
}

fn integers_of(engine: &Engine) -> Integers {
    state::to_integers(engine, Format::Cernlib)
        .ok()
        .and_then(|integers| integers.try_into().ok())
        .expect("a james engine that only gave floats is 25 integers")
}

/// Gives a saved state another in24 and luxury, both of which fit their decimal fields.
fn relabel(integers: &mut Integers, used: u64, luxury: u32) {
    let labels = used as c_int * IN24_UNIT + luxury as c_int * LUXURY_UNIT;
    let sign = if integers[24] < 0 { -1 } else { 1 };
    integers[24] = integers[24] % IN24_UNIT + sign * labels;
}

fn replace_illegal(routine: &str, luxury: u32, warn: Warn) -> u32 {
    warn(
        routine,
        &format_args!(
            "luxury {luxury} is neither a level from 0 to 4 nor a p from 24 to 2000; \
             using level {HIGHEST_LEVEL}"
        ),
    );
    HIGHEST_LEVEL
}

/// What `RLUXGO` makes of its first argument: a level, or a p that no level has.
fn luxury_from(argument: c_int, warn: Warn) -> u32 {
    match u32::try_from(argument) {
        Err(_) => DEFAULT_LEVEL,
        Ok(level @ ..=HIGHEST_LEVEL) => level,
        Ok(p @ 24..=2000) => (0..=HIGHEST_LEVEL)
            .find(|&level| p_of(level) == u64::from(p))
            .unwrap_or(p),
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
