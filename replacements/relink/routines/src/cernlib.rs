//! CERNLIB V115: `RANLUX`, `RLUXGO`, `RLUXAT`, `RLUXIN` and `RLUXUT`.

use std::ffi::c_int;

use ranluxpp::internal::words::{self, DIGIT_MASK};
use ranluxpp::internal::{self, Slot};
use ranluxpp::{EngineKind, Luxury};

use crate::block::{Block, Current, Origin, Routine};
use crate::foreign::Warn;
use crate::shared::Shared;
use crate::{Refusal, refusal_of_state, thread};

/// The ring of 24 digits, then ±(i24 + 100·j24 + 10^4·in24 + 10^6·luxury).
pub type Integers = [c_int; 25];
const IN24_UNIT: u32 = 10_000;
const LUXURY_UNIT: u32 = 1_000_000;

const BLOCK_LENGTH: u64 = 24;
const P_OF_LEVEL: [u32; 5] = [24, 48, 97, 223, 389];
const DEFAULT_LEVEL: u32 = 3;
const HIGHEST_LEVEL: u32 = 4;
const HIGHEST_P: u32 = 2000;
const DEFAULT_SEED: u32 = 314_159_265;
/// A count of steps is `K1 + K2_UNIT * K2`.
const K2_UNIT: u64 = 1_000_000_000;

/// CERNLIB as it was published, with reals of 4 bytes.
pub struct Real4;
/// CERNLIB with reals of 8 bytes, which keep all the padding of a small number.
pub struct Real8;

/// [`Real4`] or [`Real8`].
pub trait Real: Routine<Seeding = Seeding> {}
impl Real for Real4 {}
impl Real for Real8 {}

/// A digit under this is padded with the digit nine steps before it.
const SMALL: u32 = 1 << 12;
const DIGIT_UNIT: f32 = 1.0 / (1 << 24) as f32;

impl Routine for Real4 {
    type Number = f32;
    type Seeding = Seeding;
    const WINDOWS: usize = 1;
    const LENGTH: usize = BLOCK_LENGTH as usize;

    #[inline(always)]
    fn cut(origin: &Origin<Self>, block: &Block, numbers: &mut [Slot<f32>]) {
        cut(origin, block, numbers, internal::padded);
    }

    fn fill(origin: &Origin<Self>, block: &mut Block, numbers: &mut [Slot<f32>]) {
        block.advance_with(numbers.len() / Self::LENGTH, |state| {
            internal::fill_james_f32(state, origin.luxury, numbers);
        });
    }
}

impl Routine for Real8 {
    type Number = f64;
    type Seeding = Seeding;
    const WINDOWS: usize = 1;
    const LENGTH: usize = BLOCK_LENGTH as usize;

    #[inline(always)]
    fn cut(origin: &Origin<Self>, block: &Block, numbers: &mut [Slot<f64>]) {
        cut(origin, block, numbers, |digit, older| {
            internal::padded_units(digit, older) as f64 / (1_u64 << 48) as f64
        });
    }

    /// The kernels round a padded number to a float, so a block that has one is cut again.
    fn fill(origin: &Origin<Self>, block: &mut Block, numbers: &mut [Slot<f64>]) {
        let may_be_padded = |number: f64| number <= f64::from(SMALL as f32 * DIGIT_UNIT);
        for piece in numbers.chunks_mut(64 * Self::LENGTH) {
            let (mut earlier, piece) = (*block, Slot::zeroed(piece));
            block.advance_with(piece.len() / Self::LENGTH, |state| {
                internal::fill_james_f64(state, origin.luxury, Slot::over(piece));
            });
            for (index, numbers) in (earlier.index + 1..).zip(piece.as_chunks_mut::<24>().0) {
                // A fold, unlike `any`, is vectorised.
                if (numbers.iter()).fold(false, |any, &number| any | may_be_padded(number)) {
                    earlier.skip_to(origin, index);
                    Self::cut(origin, &earlier, Slot::over(numbers));
                }
            }
        }
    }
}

/// Writes a block's numbers. `pad` makes one from a small digit and the digit nine steps before it.
#[inline(always)]
fn cut<R: Real<Number: From<f32>>>(
    origin: &Origin<R>,
    block: &Block,
    numbers: &mut [Slot<R::Number>],
    pad: fn(i32, i32) -> R::Number,
) {
    let (digits, numbers) = (words::to_digits(&block.words[0]), &mut numbers[..24]);
    let mut has_small = false;
    for (number, &digit) in numbers.iter_mut().zip(&digits) {
        number.set((digit as i32 as f32 * DIGIT_UNIT).into());
        has_small |= (digit as i32) < SMALL as i32;
    }
    if has_small {
        pad_small(origin, block, numbers, pad);
    }
}

#[cold]
#[inline(never)]
fn pad_small<R: Real>(
    origin: &Origin<R>,
    block: &Block,
    numbers: &mut [Slot<R::Number>],
    pad: fn(i32, i32) -> R::Number,
) {
    let (digits, first) = (
        words::to_digits(&block.words[0]),
        first_window(origin, block),
    );
    for place in (first.used..24).filter(|&place| digits[place] < SMALL) {
        let older = match place.checked_sub(9) {
            Some(older) => digits[older],
            None => first.digits[24 + place - 9 - first.used],
        };
        numbers[place].set(pad(digits[place] as i32, older as i32));
    }
}

/// CERNLIB's ring and carry, when `used` numbers of a block have been drawn.
#[derive(Clone, Copy)]
struct Window {
    /// Oldest first.
    digits: [u32; 24],
    carry: bool,
    used: usize,
}

impl Window {
    /// Makes the steps until `used` numbers of the block have been drawn.
    #[inline(never)]
    fn step_to(&mut self, used: usize) {
        words::step_digits(&mut self.digits, &mut self.carry, used - self.used);
        self.used = used;
    }
}

/// The earliest window of a block. That of the origin's is kept, since a seeded one does not follow
/// from the digits after it.
#[inline(never)]
fn first_window<R: Real>(origin: &Origin<R>, block: &Block) -> Window {
    if block.index == 0 {
        return origin.seeding.window;
    }
    let before = words::before(&block.words[0]);
    Window {
        digits: words::to_digits(&before),
        carry: words::carry_on_cycle(&before),
        used: 0,
    }
}

/// The window after `drawn` numbers, and the discards that follow a block's last one.
fn window_after<R: Real>(origin: &Origin<R>, earlier: &Block, drawn: u64) -> Window {
    let mut block = *earlier;
    block.skip_to(origin, drawn / BLOCK_LENGTH);
    let mut window = first_window(origin, &block);
    window.step_to((drawn % BLOCK_LENGTH) as usize);
    window
}

/// What the last `RLUXGO` or `RLUXIN` left.
#[derive(Clone, Copy)]
pub struct Seeding {
    window: Window,
    /// The index of the window's oldest digit in CERNLIB's ring, counted from 0.
    oldest: u32,
    /// A level or a p, as the program named it.
    luxury: u32,
    /// `None` after `RLUXIN`.
    seed: Option<u32>,
    /// `RLUXAT`'s count at the window. It runs on through `RLUXIN`.
    steps: u64,
}

impl Seeding {
    fn new(luxury: u32, seed: u32) -> Self {
        let window = internal::james_seeded_window(seed.into());
        let window = window.expect("James's choice of the carry avoids both fixed points");
        let (digits, carry, used) = (window.digits(), window.carry(), 0);
        Self {
            window: Window {
                digits,
                carry,
                used,
            },
            oldest: 23,
            luxury,
            seed: Some(seed),
            steps: 0,
        }
    }

    /// The fields of a saved state, if a run can reach it. The count is left at 0.
    fn read(integers: &Integers, luxury: u32) -> Option<Self> {
        let packed = integers[24].unsigned_abs();
        let (oldest, tap) = ((packed % 100).wrapping_sub(1), packed / 100 % 100);
        let (used, carry) = (
            (packed % LUXURY_UNIT / IN24_UNIT) as usize,
            integers[24] < 0,
        );
        if oldest >= 24 || tap != tap_of(oldest) + 1 || used >= 24 || luxury > HIGHEST_P {
            return None;
        }
        let mut digits: [u32; 24] = std::array::from_fn(|age| integers[23 - age].cast_unsigned());
        digits.rotate_left(23 - oldest as usize);
        let is_fixed_point = digits == [DIGIT_MASK * u32::from(carry); 24];
        let are_digits = digits.iter().fold(0, |all, digit| all | digit) <= DIGIT_MASK;
        (are_digits && !is_fixed_point).then_some(Self {
            window: Window {
                digits,
                carry,
                used,
            },
            oldest,
            luxury,
            seed: None,
            steps: 0,
        })
    }

    fn origin<R: Real>(self) -> Origin<R> {
        let (mut last, mut block) = (self.window, Block::default());
        last.step_to(24);
        (block.words[0], block.carries[0]) = (words::from_digits(&last.digits), last.carry);
        Origin {
            block,
            luxury: Luxury::from_p(p_of(self.luxury)).expect("every p of CERNLIB's is in range"),
            seeding: self,
        }
    }

    /// The steps from the window to the place after `drawn` numbers. A block's discards are made
    /// with its last number.
    fn steps_to(&self, drawn: u64) -> u64 {
        let whole_blocks = drawn / BLOCK_LENGTH * u64::from(p_of(self.luxury));
        whole_blocks + drawn % BLOCK_LENGTH - self.window.used as u64
    }

    /// The ring is written downwards.
    fn oldest_after(&self, steps: u64) -> u32 {
        (self.oldest + 24 - (steps % 24) as u32) % 24
    }
}

/// The index in the ring of the digit from which a step subtracts the `oldest`.
fn tap_of(oldest: u32) -> u32 {
    (oldest + 10) % 24
}

fn integers_of(window: &Window, oldest: u32, luxury: u32) -> Integers {
    let mut integers = [0; 25];
    let (from_oldest, wrapped) = window.digits.split_at(oldest as usize + 1);
    let (low, high) = integers[..24].split_at_mut(from_oldest.len());
    for (entries, digits) in [(low, from_oldest), (high, wrapped)] {
        for (entry, digit) in entries.iter_mut().zip(digits.iter().rev()) {
            *entry = digit.cast_signed();
        }
    }
    let indices = oldest + 1 + 100 * (tap_of(oldest) + 1);
    let packed = (indices + IN24_UNIT * window.used as u32 + LUXURY_UNIT * luxury).cast_signed();
    integers[24] = if window.carry { -packed } else { packed };
    integers
}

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
            let (seeding, block) = (&origin.seeding, origin.latest_block(cursor));
            let oldest = seeding.oldest_after(seeding.steps_to(drawn));
            let luxury = level_of(seeding.luxury);
            integers_of(&window_after(origin, block, drawn), oldest, luxury)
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
