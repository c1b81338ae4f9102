//! The blocks of a window engine: its generators' states on the block machine, and a count of
//! the steps that the original would have made.

use crate::cut::{Cut, Number, PaddedDigits};
use crate::engines::table::shape::{
    Digits, DigitsButLast, MAX_GENERATORS, Shape, Words, WordsButLast, WordsTop32,
};
use crate::machine::Machine;
use crate::slot::Slot;
use crate::{Residue, U576};

pub(super) type States = [Residue; MAX_GENERATORS];

#[derive(Clone)]
pub(in crate::engines) struct WindowSource {
    pub(in crate::engines) machine: Machine,
    pub(super) shape: Shape,
    /// The last block made.
    pub(super) states: States,
    pub(super) generators: usize,
    /// The words in a block, over all generators.
    pub(super) length: usize,
    /// How many of them the buffer takes at a time.
    pub(super) most_blocks: usize,
    pub(super) p: u32,
    /// The steps to `states`, modulo 24.
    pub(super) ring: u32,
    /// James's seed and steps.
    pub(super) james: Option<(u32, Steps)>,
}

/// A count that saturates far beyond the 64 bits that are reported. It is packed, since a wider
/// alignment would put padding after the tag of `Engine`.
#[derive(Clone, Copy)]
#[repr(C, packed(8))]
pub(super) struct Steps(pub(super) u128);

impl WindowSource {
    /// Fills `numbers` with the next whole blocks.
    pub(super) fn make<N: Number>(&mut self, numbers: &mut [Slot<N>]) {
        match self.shape {
            Shape::Padded => self.make_as::<PaddedDigits, N, 1>(numbers),
            Shape::Digits => self.make_as::<Digits, N, 1>(numbers),
            Shape::DigitsButLast => self.make_as::<DigitsButLast, N, 1>(numbers),
            Shape::Words => self.make_as::<Words, N, 1>(numbers),
            Shape::WordsButLast => self.make_as::<WordsButLast, N, 1>(numbers),
            Shape::WordsTop32 => self.make_as::<WordsTop32, N, 1>(numbers),
            Shape::DigitsOf4 => self.make_as::<Digits, N, 4>(numbers),
            Shape::DigitsOf8 => self.make_as::<Digits, N, 8>(numbers),
            Shape::DigitsOf16 => self.make_as::<Digits, N, 16>(numbers),
            Shape::WordsOf4 => self.make_as::<Words, N, 4>(numbers),
            Shape::Paper => unreachable!("the paper's engines are `Ranluxpp`"),
        }
    }

    #[inline(never)]
    fn make_as<C: Cut, N: Number, const G: usize>(&mut self, numbers: &mut [Slot<N>]) {
        let (states, _) = self.states.as_chunks_mut::<G>();
        self.machine.fill::<C, N, G>(&mut states[0], numbers);
        let blocks = numbers.len() / (G * C::LAYOUT.count);
        self.count(blocks as u128, blocks % 24);
    }

    pub(super) fn jump(&mut self, blocks: U576) {
        self.machine
            .jump(&mut self.states[..self.generators], blocks);
        self.count(
            blocks.to_u128().unwrap_or(u128::MAX),
            blocks.in_groups_of(24).1,
        );
    }

    fn count(&mut self, blocks: u128, blocks_mod_24: usize) {
        self.count_steps(
            blocks.saturating_mul(self.p.into()),
            blocks_mod_24 as u32 * self.p,
        );
    }

    /// Counts `steps`, which may have saturated. `turn` is the same modulo 24.
    pub(super) fn count_steps(&mut self, steps: u128, turn: u32) {
        self.ring = (self.ring + turn) % 24;
        if let Some((_, count)) = &mut self.james {
            count.0 = count.0.saturating_add(steps);
        }
    }
}
