//! Lüscher's `ranlxs` and `ranlxd`, versions 3.3 and 3.4.

use std::array::from_fn;
use std::ffi::c_int;

use ranluxpp::internal::words::{self, DIGIT_MASK};
use ranluxpp::internal::{self, Slot};
use ranluxpp::{EngineKind, Luxury};

use crate::block::{Block, Current, MOST_WINDOWS, Origin, Routine, digit_of, last_block};
use crate::shared::Shared;
use crate::{Refusal, refusal_of_state, thread};

/// `pr` is half of p.
const PR_OF_LEVEL: [c_int; 3] = [109, 202, 397];

/// One of the two generators, which know nothing of each other.
pub trait Precision: Routine<Seeding = OldestWord> {
    /// The engine that gives its numbers.
    const KIND: EngineKind;
    /// Its levels go from this one to 2.
    const LOWEST_LEVEL: c_int;
}

/// `ranlxs`.
pub struct Single;
/// `ranlxd`.
pub struct Double;

impl Precision for Single {
    const KIND: EngineKind = EngineKind::Ranlxs;
    const LOWEST_LEVEL: c_int = 0;
}

impl Precision for Double {
    const KIND: EngineKind = EngineKind::Ranlxd;
    const LOWEST_LEVEL: c_int = 1;
}

/// `ir`: where the oldest pair of digits is in the rings.
type OldestWord = u64;

impl Routine for Single {
    type Number = f32;
    type Seeding = OldestWord;
    const WINDOWS: usize = MOST_WINDOWS;
    const LENGTH: usize = 24 * MOST_WINDOWS;

    #[inline(always)]
    fn cut(_: &Origin<Self>, block: &Block, numbers: &mut [Slot<f32>]) {
        let (rows, _) = numbers[..Self::LENGTH].as_chunks_mut::<8>();
        for (age, row) in rows.iter_mut().enumerate() {
            let numbers = digits_of(block, age).map(|digit| digit as f32 / (1 << 24) as f32);
            Slot::set_all(row, &numbers);
        }
    }

    fn uncut(numbers: &[f32], block: &mut Block) -> bool {
        let numbers = &numbers[..Self::LENGTH];
        let digits: [u32; Self::LENGTH] = from_fn(|index| digit_of(numbers[index]));
        let digit = |index: usize| u64::from(digits[index]);
        let word = |index: usize| digit(index) | digit(index + 4) << 24;
        block.words = from_fn(|window| from_fn(|age| word(8 * age + window)));
        true
    }

    fn fill(origin: &Origin<Self>, block: &mut Block, numbers: &mut [Slot<f32>]) {
        block.advance_with(numbers.len() / Self::LENGTH, |states| {
            internal::fill_ranlxs(states, origin.luxury, numbers);
        });
    }
}

impl Routine for Double {
    type Number = f64;
    type Seeding = OldestWord;
    const WINDOWS: usize = MOST_WINDOWS;
    const LENGTH: usize = 12 * MOST_WINDOWS;

    #[inline(always)]
    fn cut(_: &Origin<Self>, block: &Block, numbers: &mut [Slot<f64>]) {
        let (rows, _) = numbers[..Self::LENGTH].as_chunks_mut::<4>();
        for (age, row) in rows.iter_mut().enumerate() {
            for (number, words) in row.iter_mut().zip(&block.words) {
                // The last bit of 16.0 is 2^−48.
                number.set(f64::from_bits(words[age] | 16_f64.to_bits()) - 16.0);
            }
        }
    }

    fn uncut(numbers: &[f64], block: &mut Block) -> bool {
        let numbers = &numbers[..Self::LENGTH];
        let word = |index: usize| (numbers[index] + 16.0).to_bits() & words::MASK;
        block.words = from_fn(|window| from_fn(|age| word(4 * age + window)));
        true
    }

    fn fill(origin: &Origin<Self>, block: &mut Block, numbers: &mut [Slot<f64>]) {
        block.advance_with(numbers.len() / Self::LENGTH, |states| {
            internal::fill_ranlxd(states, origin.luxury, numbers);
        });
    }
}

/// The low digit of each window's word of this age, and then the high ones.
#[inline(always)]
fn digits_of(block: &Block, age: usize) -> [c_int; 8] {
    from_fn(|at| ((block.words[at % 4][age] >> (at / 4 * 24)) as u32 & DIGIT_MASK).cast_signed())
}

/// The four rings, interleaved, and then the four carries. Every layout has them in one piece.
pub(crate) const RINGS: usize = 100;

/// The rest of a saved state.
pub(crate) struct Indices {
    pub(crate) pr: c_int,
    pub(crate) ir: c_int,
    /// Where the number that was drawn last is in the rings, counted in numbers.
    pub(crate) is: c_int,
}

/// Writes the rings of a generator that has been seeded.
///
/// # Safety
///
/// As for [`Shared::look`].
#[inline(always)]
pub(crate) unsafe fn save<P: Precision>(
    shared: &Shared<Current<P>>,
    caller: usize,
    rings: &mut [Slot<c_int>],
) -> Result<Indices, Refusal> {
    let save = |origin: &Origin<P>, drawn, cursor: Option<&_>| {
        let mut block = origin.latest_block(cursor, drawn);
        block.skip_to(origin, last_block::<P>(drawn));
        let (pr, length) = (origin.p() / 2, P::LENGTH as u64);
        let ir = (origin.seeding + block.index % 12 * pr) % 12;
        let (rows, carries) = rings[..RINGS].as_chunks_mut::<8>();
        for age in 0..12 {
            Slot::set_all(&mut rows[(ir as usize + age) % 12], &digits_of(&block, age));
        }
        Slot::set_all(carries, &block.carries.map(c_int::from));
        let is = (ir * length / 12 + drawn - 1) % length;
        let [pr, ir, is] = [pr, ir, is].map(|index| index as c_int);
        Indices { pr, ir, is }
    };
    // SAFETY: the caller's promise.
    Ok(unsafe { shared.look(caller, save) }.ok_or(UNSEEDED)?)
}

/// The origin and the count of a saved state, if a run can reach it.
pub(crate) fn load<P: Precision>(
    rings: &[c_int],
    Indices { pr, ir, is }: Indices,
) -> Option<(Origin<P>, u64)> {
    let (rows, carries) = rings[..RINGS].as_chunks::<8>();
    let all_bits = |integers: &[c_int]| integers.iter().fold(0, |all, each| all | each) as u32;
    let length = P::LENGTH as c_int;
    let is_in_range = all_bits(rows.as_flattened()) <= DIGIT_MASK
        && all_bits(carries) <= 1
        && PR_OF_LEVEL[P::LOWEST_LEVEL as usize..].contains(&pr)
        && (0..12).contains(&ir)
        && (0..length).contains(&is);
    if !is_in_range {
        return None;
    }
    let mut origin = origin_of(pr, ir);
    let Block {
        words,
        carries: own_carries,
        ..
    } = &mut origin.block;
    *own_carries = from_fn(|window| carries[window] == 1);
    for age in 0..12 {
        let row = &rows[(ir as usize + age) % 12];
        for (window, words) in words.iter_mut().enumerate() {
            words[age] = u64::from(row[window] as u32) | u64::from(row[4 + window] as u32) << 24;
        }
    }
    let drawn = (is + length - ir * length / 12) % length + 1;
    // Only seeded digits, which count as drawn, can have a carry that no steps lead to.
    let is_reached = |(words, &carry): (&_, &bool)| {
        !words::is_fixed_point(words, carry)
            && (drawn == length || carry == words::carry_on_cycle(words))
    };
    (words.iter().zip(&*own_carries).all(is_reached)).then_some((origin, drawn as u64))
}

/// The origin and the count that a seed gives. The seeded digits count as drawn.
pub(crate) fn seeded<P: Precision>(level: c_int, seed: c_int) -> Result<(Origin<P>, u64), Refusal> {
    if !(P::LOWEST_LEVEL..=2).contains(&level) {
        return Err(format!("level {level} is out of range: use {}", P::KIND.luxuries()).into());
    }
    if seed < 1 {
        return Err(format!("seed {seed} is out of range: use {}", P::KIND.seeds()).into());
    }
    let mut origin = origin_of(PR_OF_LEVEL[level as usize], 0);
    let windows = internal::luscher_digits(P::KIND, seed as u64);
    for (words, digits) in origin.block.words.iter_mut().zip(windows) {
        *words = words::from_digits(&digits);
    }
    Ok((origin, P::LENGTH as u64))
}

/// An origin whose block is still to be written.
fn origin_of<P: Precision>(pr: c_int, ir: c_int) -> Origin<P> {
    Origin {
        block: Block::default(),
        luxury: Luxury::from_p(2 * pr as u32).expect("every level's p is in range"),
        seeding: ir as OldestWord,
    }
}

/// A way to write the state as integers. Its value is their number, which is also the first.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Layout {
    /// Version 3.3's.
    V33 = 105,
    /// Version 3.4's.
    V34 = 104,
}

impl Layout {
    /// The layout of a state that starts with `size`.
    pub fn of_size(size: c_int) -> Result<Self, Refusal> {
        let fits = |layout: &Self| *layout as c_int == size;
        let layout = [Self::V33, Self::V34].into_iter().find(fits);
        let refusal = || format!("a state starts with its size, 104 or 105, not with {size}");
        Ok(layout.ok_or_else(refusal)?)
    }
}

/// The generator behind `ranlx?`, `rlx?_init`, `rlx?_get` and `rlx?_reset`.
pub struct Luscher<P: Precision>(Shared<Current<P>>);

impl<P: Precision> Luscher<P> {
    /// A generator that has not been seeded.
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self(Shared::new())
    }

    /// The next numbers. A generator that has not been seeded takes version 3.3's default, and
    /// calls `on_default`. Version 3.4 has no default, so none of its programs gets there.
    #[inline(always)]
    pub fn draw(&self, numbers: &mut [Slot<P::Number>], on_default: impl Fn()) {
        let seed = move || {
            self.seed_by_default();
            on_default();
        };
        // SAFETY: every thread has its own id.
        unsafe { self.0.draw(thread::id(), numbers, seed) }
    }

    #[inline(never)]
    fn seed_by_default(&self) {
        let (origin, drawn) = &seeded(P::LOWEST_LEVEL, 1).expect("the defaults are in range");
        // SAFETY: every thread has its own id.
        unsafe { self.0.seed_if_empty(thread::id(), origin, *drawn) }
    }

    /// Seeds the generator.
    pub fn init(&self, level: c_int, seed: c_int) -> Result<(), Refusal> {
        let (origin, drawn) = &seeded(level, seed)?;
        // SAFETY: every thread has its own id.
        unsafe { self.0.seed(thread::id(), origin, *drawn) };
        Ok(())
    }

    /// Writes the state into an array of the layout's length.
    pub fn get(&self, layout: Layout, integers: &mut [Slot<c_int>]) -> Result<(), Refusal> {
        let (rings, indices) = integers[1..].split_at_mut(RINGS);
        // SAFETY: every thread has its own id.
        let Indices { pr, ir, is } = unsafe { save(&self.0, thread::id(), rings) }?;
        match layout {
            Layout::V33 => Slot::set_all(indices, &[pr, ir, jr(ir), is / 4 * row::<P>() + is % 4]),
            Layout::V34 => Slot::set_all(indices, &[pr, ir, is]),
        }
        integers[0].set(layout as c_int);
        Ok(())
    }

    /// Continues from a state in either layout.
    pub fn reset(&self, integers: &[c_int]) -> Result<(), Refusal> {
        let indices = match integers.get(1 + RINGS..) {
            Some(&[pr, ir, is]) => Some(Indices { pr, ir, is }),
            Some(&[pr, ir @ 0..12, their_jr, is @ 0..96])
                if their_jr == jr(ir) && is % row::<P>() < 4 =>
            {
                let is = is / row::<P>() * 4 + is % 4;
                Some(Indices { pr, ir, is })
            }
            _ => None,
        };
        let Some((origin, drawn)) = &indices.and_then(|indices| load(&integers[1..], indices))
        else {
            return Err(refusal_of_state(integers, P::KIND));
        };
        // SAFETY: every thread has its own id.
        unsafe { self.0.seed(thread::id(), origin, *drawn) };
        Ok(())
    }
}

pub(crate) const UNSEEDED: &str = "there is no state yet: seed the generator first";

/// Version 3.3 also saves the index of the word from which the oldest is subtracted.
fn jr(ir: c_int) -> c_int {
    (ir + 7) % 12
}

/// The digits of four numbers. Version 3.3's `is` is the index of a number's first digit.
const fn row<P: Precision>() -> c_int {
    (4 * 96 / P::LENGTH) as c_int
}
