//! How each original turns a seed into its first windows.

use core::array::from_fn;

use tinyvec::ArrayVec;

use super::position::WindowPosition;
use super::table::{APPENDIX_P, ECUYER_MODULUS, Seeding};
use crate::arithmetic::words::DIGIT_MASK;
use crate::error::{Cause, Error};
use crate::{EngineKind, Luxury, Seed, Stream, Window};

const JAMES_DEFAULT_SEED: u64 = 314_159_265;
const STANDARD_DEFAULT_SEED: u64 = 19_780_503;

/// The stream of an engine that has keys.
pub(super) fn stream(kind: EngineKind, seed: Seed, luxury: Luxury) -> Result<Stream, Error> {
    let wraps = kind.description().seeding == Seeding::SignedStream;
    let stream = Stream::with_luxury(if wraps { seed.wrapped() } else { seed }, luxury);
    stream.map_err(|_| kind.refuse_seed(seed))
}

impl<const MOST: usize> WindowPosition<MOST> {
    /// Where the engine starts with this seed and luxury level.
    pub fn seeded(kind: EngineKind, seed: Seed, level: Option<u32>) -> Result<Self, Error> {
        let luxury = kind.multiplier_for(level)?;
        let mut position = Self::at_start(kind, luxury, &[]);
        let small = || kind.small_seed(seed);
        let mut add = |window: Result<Window, Error>| {
            let added = window.map(|window| position.windows.extend([window]));
            added.or_else(|_| Err(kind.refuse_fixed_point(small()?)))
        };
        match kind.description().seeding {
            Seeding::Stream | Seeding::SignedStream => {
                return Ok(Self::at_start_of(kind, &stream(kind, seed, luxury)?));
            }
            Seeding::Appendix => appendix_windows(kind, seed)?.map(Ok).try_for_each(add)?,
            Seeding::Luscher => luscher_windows(kind, small()?).try_for_each(add)?,
            Seeding::James => {
                let seed = or(small()?, JAMES_DEFAULT_SEED);
                add(james_window(ecuyer(seed)))?;
                position.james = Some((seed as u32, 0));
            }
            Seeding::Clhep | Seeding::Trandom1 => add(clhep_window(&[small()? as u32]))?,
            Seeding::GslRanlux | Seeding::GslRanlxs | Seeding::GslRanlxd => {
                add(gsl_window(kind, small()?))?
            }
            Seeding::Standard => add(standard_window(
                &standard_draws(small()?),
                kind.layout().width,
            ))?,
        }
        Ok(position)
    }

    /// Where an engine that has keys starts.
    pub(super) fn at_start_of(kind: EngineKind, stream: &Stream) -> Self {
        Self {
            stream: Some(*stream),
            ..Self::at_start(kind, stream.luxury(), &[Window::of(&stream.origin())])
        }
    }
}

/// Most originals replace the seed 0.
fn or(seed: u64, default: u64) -> u64 {
    if seed == 0 { default } else { seed }
}

/// Each of the appendix's generators starts on a child stream of the seed.
pub(crate) fn appendix_windows(
    kind: EngineKind,
    seed: Seed,
) -> Result<impl Iterator<Item = Window>, Error> {
    let parent = Stream::with_luxury(seed, Luxury::from_p(APPENDIX_P)?);
    let children = parent.and_then(|parent| parent.children(0..kind.generators() as u64));
    let children = children.map_err(|_| kind.refuse_seed(seed))?;
    Ok(children.map(|child| Window::of(&child.origin())))
}

/// The window that `gsl_rng_set` leaves in one of GSL's generators.
pub fn gsl_window(kind: EngineKind, seed: u64) -> Result<Window, Error> {
    match kind.description().seeding {
        Seeding::GslRanlux => gsl_ranlux_window(or(seed, JAMES_DEFAULT_SEED)),
        Seeding::GslRanlxs => gsl_ranlx_window(or(seed, 1), 0),
        Seeding::GslRanlxd => {
            // GSL passes the seed through a signed `int`, and then drops the sign.
            let magnitude = (or(seed, 1) as i32).unsigned_abs();
            gsl_ranlx_window(magnitude.into(), DIGIT_MASK)
        }
        _ => Err(kind.lacks("seeding by GSL")),
    }
}

/// The next 24 numbers of L'Ecuyer's generator.
#[inline]
fn ecuyer(seed: u64) -> [u32; 24] {
    // With the multiplier's powers at hand, no number waits for the one before it.
    const POWERS: [u64; 24] = {
        let (mut powers, mut index) = ([40014; 24], 1);
        while index < 24 {
            powers[index] = powers[index - 1] * 40014 % ECUYER_MODULUS;
            index += 1;
        }
        powers
    };
    let state = seed % ECUYER_MODULUS;
    from_fn(|index| (state * POWERS[index] % ECUYER_MODULUS) as u32)
}

/// The same as GSL and CLHEP compute them, in a signed `long` by Schrage's method. That method
/// adds the modulus at most once, so a seed far outside it leaves the first numbers negative.
fn signed_ecuyer(seed: i64) -> [i64; 24] {
    const MODULUS: i64 = ECUYER_MODULUS as i64;
    if (0..MODULUS).contains(&seed) {
        return ecuyer(seed as u64).map(i64::from);
    }
    let mut state = seed;
    from_fn(|_| {
        state = 40014 * (state % (MODULUS / 40014)) - MODULUS % 40014 * (state / (MODULUS / 40014));
        state += if state < 0 { MODULUS } else { 0 };
        state
    })
}

/// GSL keeps the low bits of each number, whatever its sign.
fn gsl_ranlux_window(seed: u64) -> Result<Window, Error> {
    let table = signed_ecuyer(seed as i64).map(|number| number as u32);
    Window::new(newest_first(table), false)
}

/// CLHEP's table after `setSeed(seed)`, if `listed` is empty. Otherwise it is that after `setSeeds`:
/// up to 24 seeds, and then L'Ecuyer's numbers from the last of them. CLHEP keeps their signs.
#[inline]
pub fn clhep_table(seed: i64, listed: &[i64]) -> [i32; 24] {
    let digit = |number: i64| (number % (1 << 24)) as i32;
    let rest = signed_ecuyer(listed.last().map_or(seed, |&last| digit(last).into()));
    from_fn(|index| {
        digit(
            *listed
                .get(index)
                .unwrap_or_else(|| &rest[index - listed.len()]),
        )
    })
}

/// No window has a negative digit.
pub(super) fn clhep_set_seed_window(seed: u64) -> Result<Window, Error> {
    let table = clhep_table(seed as i64, &[]);
    if table.iter().any(|&digit| digit < 0) {
        return Err(Cause::SeedLeavesNegativeDigits(seed).into());
    }
    james_window(table.map(i32::cast_unsigned))
}

/// The digits of a table whose first entry is the newest.
fn newest_first(table: [u32; 24]) -> [u32; 24] {
    from_fn(|index| table[23 - index] & DIGIT_MASK)
}

fn james_window(table: [u32; 24]) -> Result<Window, Error> {
    let digits = newest_first(table);
    Window::new(digits, digits[0] == 0)
}

/// The table of CLHEP's `setSeeds`, given the list without the zero that ends it.
pub(super) fn window_from_list(seeds: &[u32]) -> Result<Window, Error> {
    if !(1..=24).contains(&seeds.len()) || seeds.contains(&0) {
        return Err(Cause::SeedList.into());
    }
    clhep_window(seeds)
}

fn clhep_window(seeds: &[u32]) -> Result<Window, Error> {
    let listed: ArrayVec<[i64; 24]> = seeds.iter().map(|&seed| seed.into()).collect();
    james_window(clhep_table(0, &listed).map(i32::cast_unsigned))
}

/// The numbers from which the C++ standard fills its table, if it is given an integer.
#[inline]
pub fn standard_draws(seed: u64) -> [u32; 24] {
    ecuyer((or(seed, STANDARD_DEFAULT_SEED) % ECUYER_MODULUS).max(1))
}

pub(super) fn standard_window(draws: &[u32; 24], width: usize) -> Result<Window, Error> {
    let (digits, carry) = standard_digits(draws, width);
    Window::new(digits, carry)
}

/// The C++ standard's table and carry: a draw for each word of 24 bits, or two for each of 48.
#[inline]
pub fn standard_digits(draws: &[u32; 24], width: usize) -> ([u32; 24], bool) {
    let mut digits = draws.map(|draw| draw & DIGIT_MASK);
    let mut newest_word = digits[23];
    if width == 48 {
        for index in (1..24).step_by(2) {
            digits[index] = (draws[index] << 8 | draws[index - 1] >> 24) & DIGIT_MASK;
        }
        newest_word = digits[23] | digits[22];
    }
    (digits, newest_word == 0)
}

/// Digits filled, top bit first, from `bit[n + 31] = bit[n] ^ bit[n + 18]`, which starts with
/// the seed's lowest 31 bits.
fn shift_register(seed: u64) -> impl FnMut() -> u32 {
    let mut register = seed as u32 & i32::MAX as u32;
    move || {
        let digit = register.reverse_bits() >> 8;
        // The nearer tap is 13 bits back, so 12 new bits can be made at once.
        for _ in 0..2 {
            let fresh = (register ^ register >> 18) & 0xfff;
            register = register >> 12 | fresh << 19;
        }
        digit
    }
}

/// Twelve words of 48 bits, each of which gets its high digit first.
fn gsl_ranlx_window(seed: u64, flip: u32) -> Result<Window, Error> {
    let mut next = shift_register(seed);
    let drawn: [u32; 24] = from_fn(|_| next() ^ flip);
    Window::new(from_fn(|index| drawn[index ^ 1]), false)
}

/// What `rlxs_init` or `rlxd_init` leaves in its four generators. `ranlxs` inverts every fourth
/// digit, and `ranlxd` the other three.
fn luscher_windows(kind: EngineKind, seed: u64) -> impl Iterator<Item = Result<Window, Error>> {
    let (mut next, floats) = (shift_register(seed), kind.layout().width == 24);
    (0..kind.generators()).map(move |generator| {
        let inverted = |index: usize| (index % 4 == generator) == floats;
        let digits = from_fn(|index| next() ^ if inverted(index) { DIGIT_MASK } else { 0 });
        Window::new(digits, false)
    })
}
