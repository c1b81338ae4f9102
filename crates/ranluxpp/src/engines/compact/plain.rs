//! The struct of `<ranluxpp/compact.h>`: its conversions to and from an `Engine`, and its doubles,
//! for languages that cannot include the header.

use super::branch::child_block;
use crate::arithmetic::limbs::{self, Limbs};
use crate::arithmetic::{window_digits, words};
use crate::engines::position::{Position, ResiduePosition, WindowPosition};
use crate::error::Cause;
use crate::power::{STEP_POWER_2048, advance_window};
use crate::slot::Slot;
use crate::{Engine, EngineKind, Error, Kernel, Keys, Luxury, Residue, Stream, U576, Window};

const DOUBLE_BITS: usize = 52;
const DOUBLES: u32 = 11;
const NOT_STARTED: Cause =
    Cause::Position("the compact generator was never started, or was overwritten");

/// `ranluxpp_compact`.
///
/// C can write anything into it, so every method checks it first.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct PlainCompact {
    block: Limbs,
    used: u32,
    /// 1 in `root-ranluxpp`, whose block is a window's digits, and otherwise 0. C calls it `is_root`.
    holds_digits: u32,
}

impl PlainCompact {
    /// The generator that gives the doubles that `engine` would give next.
    pub fn from_engine(engine: &Engine) -> Result<Self, Error> {
        require_compact_form(engine)?;
        match engine.position() {
            Position::Residue(position) => {
                let plain = Self {
                    block: position.state.value().to_limbs(),
                    used: DOUBLES - position.doubles.len() as u32,
                    holds_digits: 0,
                };
                if !plain.words_left().eq(position.doubles.iter().copied()) {
                    let what = "compact form at this position: it has doubles left from an \
                                earlier block than its last floats, integers or bytes came from";
                    return Err(engine.kind().lacks(what));
                }
                Ok(plain)
            }
            // A spent window may lie beside the cycle, where the digits do not imply the carry.
            Position::Window(position) => Ok(Self {
                used: position.used,
                ..Self::before_block(&position.windows[0].to_state(), true)
            }),
        }
    }

    /// Starts a child of `parent` for each row of `keys`, which has as many rows as there are slots.
    pub fn start_children(
        parent: &Engine,
        keys: Keys,
        children: &mut [Slot<Self>],
    ) -> Result<(), Error> {
        let holds_digits = require_compact_form(parent)?;
        // ROOT draws from a stream's first state. The other engine's first block comes at no cost here.
        let (mut slots, factor) = (
            children.iter_mut(),
            (!holds_digits).then_some(STEP_POWER_2048),
        );
        parent
            .required_stream()?
            .children_times(keys, factor, |state| {
                if let Some(slot) = slots.next() {
                    slot.set(Self::before_block(state, holds_digits));
                }
            })
    }

    /// The engine at this position. An engine has a name, from which its keyed children are
    /// derived, and this generator knows none. A hash of the position keeps different ones apart.
    pub fn to_engine(&self) -> Result<Engine, Error> {
        self.check()?;
        if (self.holds_digits, self.used) == (0, 0) {
            return Self::after_block_before(&Residue(self.block)).to_engine();
        }
        let mut label = [self.used as u8; 73];
        for (bytes, word) in label.chunks_exact_mut(8).zip(self.block) {
            bytes.copy_from_slice(&word.to_le_bytes());
        }
        let stream = Stream::new(0).hashed_child(&label);
        Engine::from_position(&if self.holds_digits == 1 {
            let words = words::from_limbs(&self.block);
            let window = Window::new(words::to_digits(&words), words::carry_on_cycle(&words))?;
            let p = Luxury::DEFAULT.p().expect("the default luxury has a p");
            Position::Window(WindowPosition {
                stream: Some(stream),
                ..WindowPosition::new(EngineKind::RootRanluxpp, p, &[window], self.used, 0)
            })
        } else {
            Position::Residue(ResiduePosition {
                stream,
                spawn_counts: Default::default(),
                state: Residue::new(U576::from_limbs(self.block)).ok_or(NOT_STARTED)?,
                doubles: self.words_left().collect(),
                floats: Default::default(),
                bytes: Default::default(),
            })
        })
    }

    /// The next double. The generator has passed its [`check`](Self::check).
    #[inline(always)]
    pub(crate) fn take_double(&mut self) -> f64 {
        // In each arm, the compiler knows the length of a block.
        let fraction = if self.holds_digits == 0 {
            let place = self.take_place();
            Self::word(&self.block, place, DOUBLE_BITS)
        } else {
            let place = self.take_place();
            Self::word(&self.block, place, 48) << (DOUBLE_BITS - 48)
        };
        f64::from_bits(fraction | 1_f64.to_bits()) - 1.0
    }

    /// Makes a child, as `CompactRanluxpp::branch` does.
    pub fn branch(&mut self) -> Result<Self, Error> {
        self.check()?;
        let place = self.take_place();
        Ok(Self {
            block: child_block(&self.block, place.into()),
            used: self.numbers_in_block(),
            holds_digits: self.holds_digits,
        })
    }

    /// Before the first number of the block of `state`.
    #[inline]
    fn before_block(state: &Residue, holds_digits: bool) -> Self {
        // That would look like memory in which no generator was ever started.
        if state.0[8] == 0 && !holds_digits {
            return Self::after_block_before(state);
        }
        Self {
            block: if holds_digits {
                window_digits(state)
            } else {
                state.0
            },
            used: 0,
            holds_digits: holds_digits.into(),
        }
    }

    /// The same position as an engine has it. One step back multiplies by 2^24.
    #[cold]
    fn after_block_before(state: &Residue) -> Self {
        let back = Residue([1 << 24, 0, 0, 0, 0, 0, 0, 0, 0]).pow(2048_u32);
        Self {
            block: (*state * back).0,
            used: DOUBLES,
            holds_digits: 0,
        }
    }

    /// The top word alone nearly always shows that a generator is sound.
    #[inline(always)]
    pub(crate) fn check(&self) -> Result<(), Error> {
        let in_block = matches!((self.holds_digits, self.used), (0, 0..=11) | (1, 0..=12));
        if in_block && (1..u64::MAX).contains(&self.block[8]) || self.is_valid() {
            return Ok(());
        }
        Err(NOT_STARTED.into())
    }

    #[cold]
    fn is_valid(&self) -> bool {
        let is_valid = match (self.holds_digits, self.used) {
            (0, 0) if self.block[8] == 0 => false,
            (0, 0..=11) => limbs::is_less(&self.block, &limbs::MODULUS),
            (1, 0..=12) => self.block.iter().any(|&word| word != u64::MAX),
            _ => false,
        };
        is_valid && self.block.iter().any(|&word| word != 0)
    }

    #[inline(always)]
    pub(crate) fn width(&self) -> usize {
        if self.holds_digits == 1 { 48 } else { 52 }
    }

    #[inline(always)]
    fn numbers_in_block(&self) -> u32 {
        if self.holds_digits == 1 { 12 } else { 11 }
    }

    #[inline(always)]
    fn word(block: &Limbs, place: u32, width: usize) -> u64 {
        // Sites are at different places in their blocks, so a branch would be mispredicted.
        let first = place as usize * width;
        let [low, high] = [first / 64, first / 64 + 1].map(|index| block[index.min(8)]);
        let bits = (u128::from(high) << 64 | u128::from(low)) >> (first % 64);
        bits as u64 & ((1 << width) - 1)
    }

    fn words_left(&self) -> impl Iterator<Item = u64> {
        (self.used..self.numbers_in_block())
            .map(|place| Self::word(&self.block, place, self.width()))
    }

    /// Counts one number as drawn, and returns its place in the block.
    #[inline(always)]
    fn take_place(&mut self) -> u32 {
        if self.used == self.numbers_in_block() {
            self.next_block();
        }
        self.used += 1;
        self.used - 1
    }

    #[inline(always)]
    fn next_block(&mut self) {
        match self.holds_digits {
            0 => Kernel::best().multiply_limbs(&mut self.block, &STEP_POWER_2048),
            _ => self.next_digits(),
        }
        self.used = 0;
    }

    #[inline(never)]
    fn next_digits(&mut self) {
        let window = &mut words::from_limbs(&self.block);
        let carry = &mut words::carry_on_cycle(window);
        advance_window(window, carry, &STEP_POWER_2048);
        self.block = words::to_limbs(window);
    }
}

/// Whether the engine is ROOT's, if it is one of the two that the header has.
fn require_compact_form(engine: &Engine) -> Result<bool, Error> {
    let kind = engine.kind();
    let what = if kind != EngineKind::Ranluxpp && kind != EngineKind::RootRanluxpp {
        "compact form: ranluxpp and root-ranluxpp do"
    } else if engine.p() != Luxury::DEFAULT.p() {
        "compact form at this luxury: use the default, p = 2048"
    } else {
        return Ok(kind == EngineKind::RootRanluxpp);
    };
    Err(kind.lacks(what))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_first_block_whose_top_word_is_zero_is_still_drawn() {
        let mut generator =
            PlainCompact::before_block(&Residue([5, 0, 0, 0, 0, 0, 0, 9, 0]), false);
        assert_eq!(generator.check(), Ok(()));
        assert_eq!(generator.take_double(), 5.0 * f64::EPSILON);
    }
}
