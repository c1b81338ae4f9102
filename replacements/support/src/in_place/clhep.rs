//! The table of CLHEP's `RanluxEngine`.
//!
//! CLHEP keeps the sign of a seed, so a fresh table may have negative digits. The first block uses
//! them up. Its numbers may then leave [0, 1), and such a table is refused.

use core::array::from_fn;
use core::ffi::c_ulong;
use core::fmt;
use std::path::Path;

use super::{below, discard, james_tap, oldest_first};
use crate::memo;
use ranluxpp::internal::signed_ecuyer;
use ranluxpp::internal::{self, words};
use ranluxpp::{Luxury, Window, state};

const BASE: i32 = 1 << 24;
/// A digit under this gets further low bits from the digit `PADDING_LAG` steps before it.
const PADDING_LIMIT: i32 = 1 << 12;
const PADDING_LAG: usize = 9;

/// The fields in the order of CLHEP's `put()`, without the luxury level, on which nothing depends.
#[repr(C)]
#[derive(Clone, Copy)]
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
    if digit >= PADDING_LIMIT {
        return f64::from(digit) / f64::from(BASE);
    }
    let padded = match (i64::from(digit) << 24) + i64::from(padding) {
        0 => 1,
        padded => padded,
    };
    f64::from(padded as f32) / f64::from(BASE) / f64::from(BASE)
}

impl Table {
    /// The table after `setSeed(seed)`, if `listed` is empty. Otherwise it is that after
    /// `setSeeds`, of which the first 24 seeds count, and `seed` is ignored.
    ///
    /// # Errors
    /// If CLHEP would return a number outside [0, 1), or `discards` is negative.
    pub fn seeded(seed: i64, listed: &[i64], discards: i32) -> Result<Self, Flaw> {
        let digit = |number: i64| (number % i64::from(BASE)) as i32;
        let rest = signed_ecuyer(listed.last().map_or(seed, |&last| digit(last).into()));
        let ring = from_fn(|index| match listed.get(index) {
            Some(&seed) => digit(seed),
            None => digit(rest[index - listed.len()]),
        });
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
        let Self {
            oldest,
            tap,
            carry,
            used,
            discards,
            ..
        } = *self;
        let fields = self
            .ring
            .into_iter()
            .chain([oldest, tap, carry, used, luxury, discards]);
        let fields: Vec<_> = fields.map(|field| field as c_ulong).collect();
        internal::save_ranlux_fields(&fields, path)
    }

    /// Whether CLHEP would go on from here with random numbers in [0, 1).
    ///
    /// # Errors
    /// If it would not.
    pub fn check(&self) -> Result<(), Flaw> {
        let require = |holds: bool, flaw: Flaw| if holds { Ok(()) } else { Err(flaw) };
        let is_digit = |digit: &i32| (1 - BASE..BASE).contains(digit);
        require(self.ring.iter().all(is_digit), Flaw::Field("a table entry"))?;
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
        let window = Window::new(ahead.digits(), ahead.carry != 0);
        require(window.is_ok(), Flaw::FixedPoint)
    }

    /// Draws numbers as `flatArray` does, from a table that has passed its [`check`](Self::check).
    /// `oldest_digits` is empty or as long as `numbers`, and gets the oldest digit before each draw.
    pub fn fill(&mut self, numbers: &mut [f64], oldest_digits: &mut [i32]) {
        let luxury = Luxury::from_p(self.discards as u32 + 24).ok();
        let mut drawn = 0;
        while drawn < numbers.len() {
            let noted = oldest_digits.get_mut(drawn..).unwrap_or_default();
            let (blocks, _) = numbers[drawn..].as_chunks_mut();
            match luxury {
                Some(luxury)
                    if self.used == 0 && !blocks.is_empty() && !self.has_negative_digit() =>
                {
                    drawn += 24 * blocks.len();
                    self.fill_blocks(blocks, noted.as_chunks_mut().0, luxury);
                }
                _ => {
                    if let Some(noted) = noted.first_mut() {
                        *noted = self.ring[self.oldest as usize];
                    }
                    numbers[drawn] = self.draw();
                    drawn += 1;
                }
            }
        }
    }

    /// Whole blocks, from the start of one.
    fn fill_blocks(&mut self, blocks: &mut [[f64; 24]], noted: &mut [[i32; 24]], luxury: Luxury) {
        let (mut before, mut carry) = (words::from_digits(&self.digits()), self.carry != 0);
        for (block, numbers) in blocks.iter_mut().enumerate() {
            let (earlier, mut made, mut last_carry) = (before, before, carry);
            words::step(&mut made, &mut last_carry);
            memo::advance(&mut before, &mut carry, luxury);
            cut_block(&earlier, &made, numbers);
            if let Some(noted) = noted.get_mut(block) {
                *noted = words::to_digits(&earlier).map(u32::cast_signed);
            }
        }
        let turned = blocks.len() as u32 % 24 * (self.discards as u32 % 24);
        self.start_block(&words::to_digits(&before), carry, turned);
    }

    fn draw(&mut self) -> f64 {
        let number = self.step();
        self.used += 1;
        if self.used == 24 {
            let (mut digits, mut carry) = (self.digits(), self.carry != 0);
            discard(&mut digits, &mut carry, self.discards as u32);
            self.start_block(&digits, carry, self.discards as u32);
        }
        number
    }

    /// CLHEP computes in floats, which a negative digit can make round, and borrows at most once.
    fn step(&mut self) -> f64 {
        let (oldest, tap) = (self.oldest as u32, self.tap as u32);
        let difference = self.ring[tap as usize] as f32 - self.ring[oldest as usize] as f32;
        let difference = (difference - self.carry as f32) as i32;
        self.carry = (difference < 0).into();
        let digit = difference + self.carry * BASE;
        self.ring[oldest as usize] = digit;
        (self.oldest, self.tap) = (below(oldest) as i32, below(tap) as i32);
        number(digit, self.ring[self.tap as usize])
    }

    /// Stores the digits that the ring holds after `steps` more.
    #[inline]
    fn start_block(&mut self, digits: &[u32; 24], carry: bool, steps: u32) {
        let oldest = (self.oldest as u32 + 24 - steps % 24) % 24;
        self.ring = oldest_first(digits, oldest, u32::cast_signed);
        (self.oldest, self.tap) = (oldest as i32, james_tap(oldest) as i32);
        (self.carry, self.used) = (carry.into(), 0);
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

/// The numbers of the block that 24 steps have `made` from the `earlier` words.
#[inline]
fn cut_block(earlier: &words::Words, made: &words::Words, numbers: &mut [f64; 24]) {
    // Padding is rare, and without it the loop is vectorised.
    let (digits, mut needs_padding) = (words::to_digits(made), false);
    for (number, digit) in numbers.iter_mut().zip(digits) {
        *number = f64::from(digit as i32) / f64::from(BASE);
        needs_padding |= (digit as i32) < PADDING_LIMIT;
    }
    if needs_padding {
        let both = [words::to_digits(earlier), digits];
        let paddings = &both.as_flattened()[24 - PADDING_LAG..];
        *numbers = from_fn(|step| number(digits[step] as i32, paddings[step] as i32));
    }
}
