//! The table of CLHEP's `RanluxEngine`.
//!
//! CLHEP keeps the sign of a seed, so a fresh table may have negative digits. The first block uses
//! them up. Its numbers may then leave [0, 1), and such a table is refused.

mod block;

use core::ffi::c_ulong;
use core::fmt;
use std::path::Path;

pub use block::Block;

use super::{below, james_tap, oldest_first};
use ranluxpp::internal::{self, PADDING_LAG, words};
use ranluxpp::{EngineKind, state};

const BASE: i32 = 1 << 24;
/// A digit under this gets further low bits from the digit `PADDING_LAG` steps before it.
const PADDING_LIMIT: i32 = 1 << 12;

/// The fields in the order of CLHEP's `put()`, without the luxury level, on which nothing depends.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct Table {
    ring: [i32; 24],
    oldest: i32,
    /// The index of the digit from which the oldest is subtracted.
    tap: i32,
    carry: i32,
    used: i32,
    discards: i32,
}

/// Why a table gives no random numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    /// The field of this name is outside its range.
    Field(&'static str),
    /// A negative digit leads to a number outside [0, 1).
    LeavesRange,
    /// The digits never change.
    FixedPoint,
}

impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Field(name) => write!(f, "{name} is out of range"),
            Self::LeavesRange => f.write_str(
                "negative entries in the table would make CLHEP return a number outside [0, 1)",
            ),
            Self::FixedPoint => f.write_str("the table would repeat one number for ever"),
        }
    }
}

/// The number that a digit gives, where `padding` is the digit `PADDING_LAG` steps before it.
#[inline]
fn number(digit: i32, padding: i32) -> f64 {
    (internal::padded(digit, padding) as f32).into()
}

impl Table {
    /// The table after `setSeed(seed)`, if `listed` is empty. Otherwise it is that after
    /// `setSeeds`, of which the first 24 seeds count, and `seed` is ignored.
    ///
    /// # Errors
    /// If CLHEP would return a number outside [0, 1), or `discards` is negative.
    pub fn seeded(seed: i64, listed: &[i64], discards: i32) -> Result<Self, Flaw> {
        let ring = internal::clhep_table(seed, listed);
        let table = Self {
            ring,
            oldest: 23,
            tap: 9,
            carry: (ring[23] == 0).into(),
            used: 0,
            discards,
        };
        table.check().map(|()| table)
    }

    /// As `saveStatus`. A negative field wraps, as it does there.
    ///
    /// # Errors
    /// If the file or its directory cannot be written.
    pub fn save(&self, luxury: i32, path: &Path) -> Result<(), state::Error> {
        let rest = [
            self.oldest,
            self.tap,
            self.carry,
            self.used,
            luxury,
            self.discards,
        ];
        let fields: Vec<_> = (self.ring.iter().chain(&rest))
            .map(|&field| field as c_ulong)
            .collect();
        internal::save_clhep_status(EngineKind::ClhepRanlux, &fields, path)
    }

    /// Whether CLHEP would go on from here with random numbers in [0, 1).
    ///
    /// # Errors
    /// If it would not.
    pub fn check(&self) -> Result<(), Flaw> {
        let require = |holds: bool, flaw: Flaw| if holds { Ok(()) } else { Err(flaw) };
        // Folds, unlike `all`, are vectorised.
        let largest = (self.ring.iter()).fold(0, |all, digit| all | digit.unsigned_abs());
        require(largest < BASE as u32, Flaw::Field("a table entry"))?;
        require((0..24).contains(&self.oldest), Flaw::Field("i_lag"))?;
        require(self.tap == (self.oldest + 10) % 24, Flaw::Field("j_lag"))?;
        require((0..2).contains(&self.carry), Flaw::Field("the carry"))?;
        require((0..24).contains(&self.used), Flaw::Field("count24"))?;
        require(self.discards >= 0, Flaw::Field("nskip"))?;

        let mut ahead = *self;
        if self.has_negative_digit() {
            let in_range = (self.used..24).all(|_| (0.0..1.0).contains(&ahead.step()));
            require(in_range && !ahead.has_negative_digit(), Flaw::LeavesRange)?;
        }
        let constant = ahead.carry * (BASE - 1);
        let changes = (ahead.ring.iter()).fold(0, |all, digit| all | digit ^ constant);
        require(changes != 0, Flaw::FixedPoint)
    }

    /// The table at the start of a block.
    #[inline]
    fn at_window(window: &words::Words, carry: bool, oldest: u32, discards: i32) -> Self {
        Self {
            ring: oldest_first(&words::to_digits(window), oldest, u32::cast_signed),
            oldest: oldest as i32,
            tap: james_tap(oldest) as i32,
            carry: carry.into(),
            used: 0,
            discards,
        }
    }

    /// Makes one step, which the caller counts, and returns its number.
    #[inline(always)]
    fn step(&mut self) -> f64 {
        let (oldest, tap) = (self.oldest as u32, self.tap as u32);
        let (from, subtracted) = (self.ring[tap as usize], self.ring[oldest as usize]);
        let digit;
        (digit, self.carry) = if from | subtracted >= 0 {
            let made = words::subtract(from as u64, subtracted as u64, self.carry != 0, 24);
            (made.0 as i32, made.1.into())
        } else {
            subtract_in_floats(from, subtracted, self.carry)
        };
        self.ring[oldest as usize] = digit;
        (self.oldest, self.tap) = (below(oldest) as i32, below(tap) as i32);
        number(digit, self.ring[self.tap as usize])
    }

    #[inline]
    fn digits(&self) -> [u32; 24] {
        oldest_first(&self.ring, self.oldest as u32, i32::cast_unsigned)
    }

    #[inline]
    fn has_negative_digit(&self) -> bool {
        self.ring.iter().fold(0, |all, digit| all | digit) < 0
    }
}

/// CLHEP computes in floats, which a negative digit can make round, and borrows at most once.
#[cold]
fn subtract_in_floats(from: i32, subtracted: i32, carry: i32) -> (i32, i32) {
    let difference = (from as f32 - subtracted as f32 - carry as f32) as i32;
    let carry = i32::from(difference < 0);
    (difference + carry * BASE, carry)
}
