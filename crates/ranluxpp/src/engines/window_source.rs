//! The blocks of a classic engine: its generators' states on the block machine, and a count of
//! the steps that the original would have made.

use super::position::MAX_GENERATORS;
use crate::cut::{Cut, Layout, Number, PaddedDigits, StateWords, WindowWords};
use crate::machine::Machine;
use crate::{Residue, U576};

type Digits = WindowWords<24, 24>;
type DigitsButLast = WindowWords<24, 23>;
type Words = WindowWords<48, 12>;
type WordsButLast = WindowWords<48, 11>;
type WordsTop32 = WindowWords<48, 12, 32>;

/// How blocks become numbers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Blocks {
    /// The state's bits, as `Ranluxpp` cuts them.
    Paper,
    /// James's 24 floats.
    Padded,
    /// 24 digits of 24 bits.
    Digits,
    DigitsButLast,
    /// 12 words of 48 bits.
    Words,
    WordsButLast,
    /// Words whose integers are their top 32 bits.
    WordsTop32,
    /// These take a number from each of several generators in turn.
    DigitsOf4,
    DigitsOf8,
    DigitsOf16,
    WordsOf4,
}

impl Blocks {
    /// One generator's share of a block, and the number of generators.
    pub(super) const fn shape(self) -> (Layout, usize) {
        match self {
            Self::Paper => (StateWords::<64, 9>::LAYOUT, 1),
            Self::Padded => (PaddedDigits::LAYOUT, 1),
            Self::Digits => (Digits::LAYOUT, 1),
            Self::DigitsButLast => (DigitsButLast::LAYOUT, 1),
            Self::Words => (Words::LAYOUT, 1),
            Self::WordsButLast => (WordsButLast::LAYOUT, 1),
            Self::WordsTop32 => (WordsTop32::LAYOUT, 1),
            Self::DigitsOf4 => (Digits::LAYOUT, 4),
            Self::DigitsOf8 => (Digits::LAYOUT, 8),
            Self::DigitsOf16 => (Digits::LAYOUT, 16),
            Self::WordsOf4 => (Words::LAYOUT, 4),
        }
    }
}

pub(super) type States = [Residue; MAX_GENERATORS];

#[derive(Clone)]
pub(super) struct WindowSource {
    pub(super) machine: Machine,
    pub(super) blocks: Blocks,
    /// The last block made.
    pub(super) states: States,
    pub(super) generators: usize,
    /// The words in a block, over all generators.
    pub(super) length: usize,
    pub(super) p: u32,
    /// The steps to `states`, modulo 24.
    pub(super) ring: u32,
    /// James's seed and steps. They saturate far beyond the 64 bits that are reported.
    pub(super) james: Option<(u32, u128)>,
}

impl WindowSource {
    /// Fills `numbers` with the next whole blocks.
    pub(super) fn make<N: Number>(&mut self, numbers: &mut [N]) {
        match self.blocks {
            Blocks::Padded => self.make_as::<PaddedDigits, N, 1>(numbers),
            Blocks::Digits => self.make_as::<Digits, N, 1>(numbers),
            Blocks::DigitsButLast => self.make_as::<DigitsButLast, N, 1>(numbers),
            Blocks::Words => self.make_as::<Words, N, 1>(numbers),
            Blocks::WordsButLast => self.make_as::<WordsButLast, N, 1>(numbers),
            Blocks::WordsTop32 => self.make_as::<WordsTop32, N, 1>(numbers),
            Blocks::DigitsOf4 => self.make_as::<Digits, N, 4>(numbers),
            Blocks::DigitsOf8 => self.make_as::<Digits, N, 8>(numbers),
            Blocks::DigitsOf16 => self.make_as::<Digits, N, 16>(numbers),
            Blocks::WordsOf4 => self.make_as::<Words, N, 4>(numbers),
            Blocks::Paper => unreachable!("the paper's engines are `Ranluxpp`"),
        }
    }

    #[inline(never)]
    fn make_as<C: Cut, N: Number, const G: usize>(&mut self, numbers: &mut [N]) {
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
        self.ring = (self.ring + blocks_mod_24 as u32 * self.p) % 24;
        if let Some((_, steps)) = &mut self.james {
            *steps = steps.saturating_add(blocks.saturating_mul(self.p.into()));
        }
    }
}
