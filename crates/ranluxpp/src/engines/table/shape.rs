//! The shapes of the engines' blocks: which cut they take, and from how many generators.

use crate::cut::{Cut, Layout, PaddedDigits, StateWords, WindowWords};

/// No engine takes its numbers from more generators in turn.
pub(crate) const MAX_GENERATORS: usize = 16;

pub(in crate::engines) type AllDigits = WindowWords<24, 24>;
pub(in crate::engines) type DigitsButLast = WindowWords<24, 23>;
pub(in crate::engines) type AllWords = WindowWords<48, 12>;
pub(in crate::engines) type WordsButLast = WindowWords<48, 11>;
pub(in crate::engines) type WordsTop32 = WindowWords<48, 12, 32>;

/// How blocks become numbers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::engines) enum Shape {
    /// The state's bits, as `Ranluxpp` cuts them.
    Residue,
    /// James's 24 floats.
    Padded,
    /// 24 digits of 24 bits.
    AllDigits,
    DigitsButLast,
    /// 12 words of 48 bits.
    AllWords,
    WordsButLast,
    /// Words whose integers are their top 32 bits.
    WordsTop32,
    /// These take a number from each of several generators in turn.
    DigitsOf4,
    DigitsOf8,
    DigitsOf16,
    WordsOf4,
}

impl Shape {
    /// One generator's share of a block, and the number of generators.
    #[inline]
    pub(in crate::engines) const fn parts(self) -> (Layout, usize) {
        match self {
            Self::Residue => (StateWords::<64, 9>::LAYOUT, 1),
            Self::Padded => (PaddedDigits::LAYOUT, 1),
            Self::AllDigits => (AllDigits::LAYOUT, 1),
            Self::DigitsButLast => (DigitsButLast::LAYOUT, 1),
            Self::AllWords => (AllWords::LAYOUT, 1),
            Self::WordsButLast => (WordsButLast::LAYOUT, 1),
            Self::WordsTop32 => (WordsTop32::LAYOUT, 1),
            Self::DigitsOf4 => (AllDigits::LAYOUT, 4),
            Self::DigitsOf8 => (AllDigits::LAYOUT, 8),
            Self::DigitsOf16 => (AllDigits::LAYOUT, 16),
            Self::WordsOf4 => (AllWords::LAYOUT, 4),
        }
    }
}
