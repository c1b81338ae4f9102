//! CERNLIB V115, under the names that Fortran compilers on Unix give its subroutines.
//!
//! Fortran passes every argument by reference. Those that are only read are references here.
//! Those that are written are pointers, because old programs pass one dummy for several of them.

use std::error::Error;
use std::ffi::c_int;

use ranluxpp::state::{self, Format};
use ranluxpp::{Engine, EngineKind};

use crate::draw;
use crate::foreign::{output, stop, warn};
use crate::global::Global;

/// The ring of 24 digits, then ±(i24 + 100·j24 + 10^4·in24 + 10^6·luxury).
type Integers = [c_int; 25];
const IN24_UNIT: c_int = 10_000;
const LUXURY_UNIT: c_int = 1_000_000;

const BLOCK_LENGTH: u64 = 24;
const P_OF_LEVEL: [u32; 5] = [24, 48, 97, 223, 389];
const DEFAULT_LEVEL: u32 = 3;
const HIGHEST_LEVEL: u32 = 4;
const DEFAULT_SEED: u32 = 314_159_265;
/// A count of steps is `K1 + K2_UNIT * K2`.
const K2_UNIT: u64 = 1_000_000_000;

static GENERATOR: Global<Generator> = Global::new();

/// The engine, and what `RLUXAT` needs. CERNLIB's count runs on through `RLUXIN`, where the
/// engine's own ends, so it is kept here.
struct Generator {
    engine: Engine,
    luxury: u32,
    /// `None` after `RLUXIN`.
    seed: Option<u32>,
    /// The count at the last `RLUXGO` or `RLUXIN`.
    steps_at_start: u64,
    /// The numbers used of the block at that time.
    used_at_start: u64,
    /// The numbers delivered since.
    drawn: u64,
}

impl Generator {
    /// The generator of `seed` after `steps` steps, discarded ones included.
    fn restart(luxury: u32, seed: u32, steps: u64) -> Result<Self, Box<dyn Error>> {
        let p = p_of(luxury);
        let mut used = steps % p;
        let engine = if used < BLOCK_LENGTH {
            Engine::james_restart(seed, Some(luxury), steps)?
        } else {
            warn(
                "RLUXGO",
                format_args!(
                    "a count of {steps} ends among the numbers that p = {p} discards, \
                     so RLUXAT did not give it; a new block starts there"
                ),
            );
            // Level 0 discards nothing, so it reaches every count.
            let stepped = Engine::james_restart(seed, Some(0), steps)?;
            let mut integers = integers_of(&stepped);
            used = 0;
            relabel(&mut integers, used, luxury);
            state::from_integers(&integers, EngineKind::James)?
        };
        Ok(Self {
            engine,
            luxury,
            seed: Some(seed),
            steps_at_start: steps,
            used_at_start: used,
            drawn: 0,
        })
    }

    fn unseeded() -> Self {
        Self::restart(DEFAULT_LEVEL, DEFAULT_SEED, 0).expect("the defaults are in range")
    }

    /// The generator that `RLUXUT` saved as `integers`, counting on from `steps`.
    fn resume(mut integers: Integers, steps: u64) -> Result<Self, state::Error> {
        let used = u64::from((integers[24] % LUXURY_UNIT / IN24_UNIT).unsigned_abs());
        let mut luxury = (integers[24] / LUXURY_UNIT).unsigned_abs();
        if (HIGHEST_LEVEL + 1..P_OF_LEVEL[0]).contains(&luxury) {
            luxury = replace_illegal("RLUXIN", luxury);
            relabel(&mut integers, used, luxury);
        }
        Ok(Self {
            engine: state::from_integers(&integers, EngineKind::James)?,
            luxury,
            seed: None,
            steps_at_start: steps,
            used_at_start: used,
            drawn: 0,
        })
    }

    /// `RLUXAT`'s count, which takes in a block's discards with its last number.
    fn steps(&self) -> u64 {
        let finished_blocks = (self.used_at_start + self.drawn) / BLOCK_LENGTH;
        self.steps_at_start + self.drawn + finished_blocks * (p_of(self.luxury) - BLOCK_LENGTH)
    }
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

fn replace_illegal(routine: &str, luxury: u32) -> u32 {
    warn(
        routine,
        format_args!(
            "luxury {luxury} is neither a level from 0 to 4 nor a p from 24 to 2000; \
             using level {HIGHEST_LEVEL}"
        ),
    );
    HIGHEST_LEVEL
}

/// What `RLUXGO` makes of its first argument: a level, or a p that no level has.
fn luxury_from(argument: c_int) -> u32 {
    match u32::try_from(argument) {
        Err(_) => DEFAULT_LEVEL,
        Ok(level @ ..=HIGHEST_LEVEL) => level,
        Ok(p @ 24..=2000) => (0..=HIGHEST_LEVEL)
            .find(|&level| p_of(level) == u64::from(p))
            .unwrap_or(p),
        Ok(illegal) => replace_illegal("RLUXGO", illegal),
    }
}

/// What `RLUXGO` makes of its second argument.
fn seed_from(argument: c_int) -> u32 {
    match u32::try_from(argument) {
        Ok(0) => DEFAULT_SEED,
        Ok(seed) => seed,
        Err(_) => {
            warn(
                "RLUXGO",
                format_args!("seed {argument} is negative; using the default, {DEFAULT_SEED}"),
            );
            DEFAULT_SEED
        }
    }
}

/// `CALL RANLUX(RVEC, LEN)`: the next `LEN` numbers.
///
/// # Safety
///
/// `numbers` is valid for writing `length` elements.
#[unsafe(no_mangle)]
unsafe extern "C" fn ranlux_(numbers: *mut f32, &length: &c_int) {
    // SAFETY: the caller's promise.
    let numbers = unsafe { output("RANLUX", numbers, length) };
    GENERATOR.with_default(Generator::unseeded, |generator| {
        generator.drawn += numbers.len() as u64;
        draw::floats(&mut generator.engine, numbers);
    });
}

/// `CALL RLUXGO(LUX, INT, K1, K2)`: seeds the generator, or restarts it where `RLUXAT` said.
#[unsafe(no_mangle)]
extern "C" fn rluxgo_(&luxury: &c_int, &seed: &c_int, &k1: &c_int, &k2: &c_int) {
    let (Ok(low), Ok(high)) = (u64::try_from(k1), u64::try_from(k2)) else {
        stop(
            "RLUXGO",
            format_args!("K1 = {k1}, K2 = {k2}: each is 0, or a count from RLUXAT, never negative"),
        );
    };
    let restarted = Generator::restart(luxury_from(luxury), seed_from(seed), low + K2_UNIT * high)
        .unwrap_or_else(|cause| stop("RLUXGO", cause));
    GENERATOR.with(|generator| *generator = Some(restarted));
}

/// `CALL RLUXAT(LUX, INT, K1, K2)`: the arguments with which `RLUXGO` comes back to this point.
///
/// # Safety
///
/// Each argument is valid for writing one integer.
#[unsafe(no_mangle)]
unsafe extern "C" fn rluxat_(luxury: *mut c_int, seed: *mut c_int, k1: *mut c_int, k2: *mut c_int) {
    let (level, origin, steps) = GENERATOR.with(|generator| match generator {
        Some(running) => (running.luxury, running.seed, running.steps()),
        None => (DEFAULT_LEVEL, Some(0), 0),
    });
    let Ok(high) = c_int::try_from(steps / K2_UNIT) else {
        stop(
            "RLUXAT",
            format_args!("a count of {steps} does not fit K1 and K2; save with RLUXUT"),
        );
    };
    // SAFETY: the caller's promise.
    unsafe {
        luxury.write(level.cast_signed());
        seed.write(origin.map_or(-1, u32::cast_signed));
        k1.write((steps % K2_UNIT) as c_int);
        k2.write(high);
    }
}

/// `CALL RLUXIN(ISVEC)`: continues from the 25 integers that `RLUXUT` gave.
#[unsafe(no_mangle)]
extern "C" fn rluxin_(&integers: &Integers) {
    GENERATOR
        .with(|generator| {
            let steps = generator.as_ref().map_or(0, Generator::steps);
            Generator::resume(integers, steps).map(|resumed| *generator = Some(resumed))
        })
        .unwrap_or_else(|cause| stop("RLUXIN", cause));
}

/// `CALL RLUXUT(ISVEC)`: the state as 25 integers.
///
/// # Safety
///
/// `integers` is valid for writing 25 integers.
#[unsafe(no_mangle)]
unsafe extern "C" fn rluxut_(integers: *mut Integers) {
    let saved = GENERATOR.with(|generator| match generator {
        Some(running) => integers_of(&running.engine),
        None => {
            // CERNLIB's ring is empty until the first draw, though its indices and level are set.
            let mut blank = integers_of(&Generator::unseeded().engine);
            blank[..24].fill(0);
            blank
        }
    });
    // SAFETY: the caller's promise.
    unsafe { integers.write(saved) };
}
