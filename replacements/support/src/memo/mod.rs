//! "The block after this one" as a pure function, for generators that hold nothing but their
//! current block: the C++ drop-ins, and states that another library lays out.
//!
//! The vector kernels are fast only when they make many blocks at once. Here those blocks belong
//! to the calling thread instead of the generator. A thread that asks for one block after another
//! finds them made in advance, and one that visits many generators in turn pays a product for each.
//!
//! Nothing here allocates, waits or uses thread-local storage, so it may be called in a signal
//! handler, after `fork`, and from a library that is loaded and unloaded at will.

#[cfg(target_has_atomic = "64")]
mod chain;
#[cfg_attr(not(target_has_atomic = "64"), path = "no_pool.rs")]
mod pool;
#[cfg(all(test, target_has_atomic = "64"))]
mod tests;
#[cfg(target_has_atomic = "64")]
mod version;

#[cfg(target_has_atomic = "64")]
use core::sync::atomic;

use ranluxpp::Luxury;
use ranluxpp::internal::words::Words;

/// Replaces a window by the one p steps later. No word may have more than 48 bits. The two windows
/// that never change stay as they are.
#[inline]
pub fn advance(words: &mut Words, carry: &mut bool, luxury: Luxury) -> Bookmark {
    pool::advance(words, carry, luxury)
}

/// Where a window was found among the blocks made in advance. A generator that has room for this
/// is spared the search and the comparison. Whatever else changes the window must drop it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(transparent)]
pub struct Bookmark(u64);

impl Bookmark {
    /// For a window that was not found, or has changed since.
    pub const NONE: Self = Self(0);

    /// Advances the window, and returns its next bookmark, unless this one is out of date.
    #[inline(always)]
    pub fn follow(self, words: &mut Words, carry: &mut bool) -> Option<Self> {
        pool::follow(self, words, carry)
    }
}
