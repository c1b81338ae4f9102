//! The three types that the paper's generator cuts from a block, and their places in its buffer.
//!
//! ```text
//! | a block of bytes | a block of floats |      the look-ahead      | a block of doubles |
//! ```
//!
//! Each type has reserved slots for one block, which hold its queue unless the look-ahead is cut
//! for it. A look-ahead of doubles includes theirs, since their queue has to reach the buffer's end.

use core::ops::Range;

use super::buffer::{CAPACITY, Queued};
use crate::Residue;
use crate::cut::{Cut, Number, StateWords};
use crate::kernel::GROUP;
use crate::lcg::Lcg;
use crate::slot::Slot;

pub(super) type DoubleCut = StateWords<52, 11>;
pub(super) type FloatCut = StateWords<24, 24>;
pub(super) type Uncut = StateWords<64, 9>;

/// The bytes between the reserved slots.
const AHEAD: Range<usize> = 72 + 4 * 24..8 * (CAPACITY - 11);

pub(super) trait ResidueNumber: Queued {
    type Block: AsRef<[Self]>;

    const PER_BLOCK: usize = size_of::<Self::Block>() / size_of::<Self>();
    /// The slots at which its reserved slots and its look-ahead end.
    const RESERVED_END: usize;
    const AHEAD_END: usize = AHEAD.end / size_of::<Self>();
    /// The whole groups of blocks that its look-ahead holds.
    const MOST_BLOCKS: usize =
        (Self::AHEAD_END - AHEAD.start / size_of::<Self>()) / Self::PER_BLOCK / GROUP * GROUP;

    /// Fills `numbers` with the whole blocks after `state`.
    fn make(lcg: &Lcg, state: &mut [Residue; 1], numbers: &mut [Slot<Self>]);

    /// The numbers of one uncut block.
    fn cut(block: &[u8; 72]) -> Self::Block;
}

impl ResidueNumber for f64 {
    type Block = [Self; 11];

    const RESERVED_END: usize = CAPACITY;
    const AHEAD_END: usize = CAPACITY;

    fn make(lcg: &Lcg, state: &mut [Residue; 1], numbers: &mut [Slot<Self>]) {
        lcg.fill::<DoubleCut, _, 1>(state, numbers);
    }

    #[inline(always)]
    fn cut(block: &[u8; 72]) -> Self::Block {
        cut_bytes::<DoubleCut, _, 11>(block)
    }
}

impl ResidueNumber for f32 {
    type Block = [Self; 24];

    const RESERVED_END: usize = AHEAD.start / 4;

    fn make(lcg: &Lcg, state: &mut [Residue; 1], numbers: &mut [Slot<Self>]) {
        lcg.fill::<FloatCut, _, 1>(state, numbers);
    }

    #[inline(always)]
    fn cut(block: &[u8; 72]) -> Self::Block {
        cut_bytes::<FloatCut, _, 24>(block)
    }
}

impl ResidueNumber for u8 {
    type Block = [Self; 72];

    const RESERVED_END: usize = 72;

    fn make(lcg: &Lcg, state: &mut [Residue; 1], numbers: &mut [Slot<Self>]) {
        lcg.fill::<Uncut, [u8; 8], 1>(state, Slot::chunks(numbers).0);
    }

    #[inline(always)]
    fn cut(block: &[u8; 72]) -> Self::Block {
        *block
    }
}

/// One unaligned load holds each word, which is faster than joining it from two limbs.
#[inline(always)]
fn cut_bytes<C: Cut, N: Number, const COUNT: usize>(block: &[u8; 72]) -> [N; COUNT] {
    let (layout, mut numbers) = (C::LAYOUT, [N::default(); COUNT]);
    unroll!(index < COUNT => {
        let start = (index * layout.width / 8).min(72 - 8);
        let bits = u64::from_le_bytes(block[start..].as_chunks().0[0]);
        let word = bits >> (index * layout.width - 8 * start) & ((1 << layout.width) - 1);
        numbers[index] = N::from_word(word, layout);
    });
    numbers
}
