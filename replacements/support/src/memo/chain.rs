//! Consecutive blocks of one stream, made in advance.
//!
//! A chain is meant for one thread, but nothing depends on that. A signal handler may interrupt
//! its owner anywhere, and another thread may take it over. So the blocks are guarded by a
//! [`Version`], and whoever meets a writer makes its one block by a product.
//! All other fields are hints, and a wrong hint costs only time.

use core::array::from_fn;
use core::sync::atomic::Ordering::Relaxed;
use core::sync::atomic::{AtomicU32, AtomicU64};

use ranluxpp::Luxury;
use ranluxpp::internal::words::{self, Words};

use super::version::Version;

/// Enough blocks to hide what a call of a vector kernel costs before its first block.
pub(super) const LENGTH: usize = 32;
/// A generator must ask for this many blocks in a row before any are made in advance. They take
/// about as long as a whole chain, which bounds the work that can be wasted.
pub(super) const MISSES_TO_LOOK_AHEAD: u32 = 6;

/// A block of a chain, for as long as the chain keeps that version.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Place {
    pub(super) version: u64,
    pub(super) index: usize,
}

#[repr(C, align(64))]
pub(super) struct Chain {
    /// The first word of the block that was given last, by which its generator is recognised.
    awaited: AtomicU64,
    /// Where that block is in `blocks`.
    index: AtomicU32,
    /// How many blocks in a row that generator has not found here.
    misses: AtomicU32,
    /// It guards `p` and `blocks`.
    version: Version,
    p: AtomicU32,
    blocks: [[AtomicU64; 12]; LENGTH],
}

impl Chain {
    /// Blocks of zeros are a true chain, since that window never changes.
    pub(super) const fn new() -> Self {
        Self {
            awaited: AtomicU64::new(0),
            index: AtomicU32::new(0),
            misses: AtomicU32::new(0),
            version: Version(AtomicU64::new(0)),
            p: AtomicU32::new(0),
            blocks: [const { [const { AtomicU64::new(0) }; 12] }; LENGTH],
        }
    }

    #[inline]
    pub(super) fn awaits(&self, words: &Words) -> bool {
        self.awaited.load(Relaxed) == words[0]
    }

    /// Hands the chain to another generator.
    #[inline]
    pub(super) fn restart(&self) {
        self.misses.store(0, Relaxed);
        self.index.store(LENGTH as u32, Relaxed);
    }

    /// Advances the window, and says where its new value is in the chain, if it is.
    #[inline]
    pub(super) fn advance(
        &self,
        words: &mut Words,
        carry: &mut bool,
        luxury: Luxury,
    ) -> Option<Place> {
        let found = self.find(words, *carry, luxury);
        let next = found.and_then(|place| self.advance_from(place, words, carry));
        next.or_else(|| self.make(words, carry, luxury))
    }

    /// The place of the block that was given last, if that is this window.
    #[inline(always)]
    pub(super) fn find(&self, words: &Words, carry: bool, luxury: Luxury) -> Option<Place> {
        let version = self.version.before_reading()?;
        let index = self.index.load(Relaxed) as usize;
        let mut difference = u64::from(self.p.load(Relaxed) ^ luxury.p().unwrap_or(0));
        difference |= u64::from(carry != words::carry_on_cycle(words));
        for (ours, theirs) in self.blocks.get(index)?.iter().zip(words) {
            difference |= ours.load(Relaxed) ^ theirs;
        }
        (difference == 0).then_some(Place { version, index })
    }

    /// Advances a window that is at `place`, unless the chain ends there or has changed since.
    #[inline(always)]
    pub(super) fn advance_from(
        &self,
        place: Place,
        words: &mut Words,
        carry: &mut bool,
    ) -> Option<Place> {
        let (version, index) = (place.version, place.index + 1);
        let [current, next] = self.blocks.get(place.index..=index)? else {
            return None;
        };
        // This refuses a place that came, with the bytes of its generator, from another process.
        if current[0].load(Relaxed) != words[0] {
            return None;
        }
        let next: Words = from_fn(|word| next[word].load(Relaxed));
        if !self.version.is_still(version) {
            return None;
        }
        // Word by word, since a copy of the array would go through the stack and stall.
        unroll!(word < 12 => {
            words[word] = next[word];
        });
        self.awaited.store(words[0], Relaxed);
        self.index.store(index as u32, Relaxed);
        *carry = words::carry_on_cycle(words);
        Some(Place { version, index })
    }

    #[inline(never)]
    fn make(&self, words: &mut Words, carry: &mut bool, luxury: Luxury) -> Option<Place> {
        let misses = self.misses.load(Relaxed);
        let place = if misses >= MISSES_TO_LOOK_AHEAD
            && ranluxpp::internal::has_lanes()
            && !words::is_fixed_point(words, *carry)
        {
            self.look_ahead(words, carry, luxury)
        } else {
            self.misses.store(misses.saturating_add(1), Relaxed);
            ranluxpp::internal::advance_window(words, carry, &luxury.multiplier());
            None
        };
        self.awaited.store(words[0], Relaxed);
        place
    }

    /// Makes a whole chain, and gives its first block.
    #[inline(never)]
    pub(super) fn look_ahead(
        &self,
        words: &mut Words,
        carry: &mut bool,
        luxury: Luxury,
    ) -> Option<Place> {
        #[repr(align(64))]
        struct Aligned([Words; LENGTH]);
        let blocks = &mut Aligned([[0; 12]; LENGTH]).0;
        ranluxpp::internal::advance_many(words::to_state(words, *carry), luxury, blocks);
        (*words, *carry) = (blocks[0], words::carry_on_cycle(&blocks[0]));
        self.store(blocks, luxury)
    }

    /// Does nothing if there is another writer. One that never finishes, because its thread was
    /// left behind by `fork`, takes this chain out of use and does no other harm.
    fn store(&self, blocks: &[Words; LENGTH], luxury: Luxury) -> Option<Place> {
        let version = self.version.write(|| {
            self.p.store(luxury.p().unwrap_or(0), Relaxed);
            for (ours, block) in self.blocks.iter().zip(blocks) {
                unroll!(word < 12 => {
                    ours[word].store(block[word], Relaxed);
                });
            }
            self.index.store(0, Relaxed);
        })?;
        Some(Place { version, index: 0 })
    }

    /// Leaves the chain as an interrupted writer would.
    #[cfg(test)]
    pub(super) fn abandon_write(&self) {
        self.version.0.fetch_or(1, Relaxed);
        self.blocks[1][3].fetch_xor(1, Relaxed);
    }
}
