//! Gives each thread a few chains out of a static pool.
//!
//! Thread-local storage would not do. It is taken out of every thread's stack, and in a library
//! that was loaded by `dlopen` its first use calls `malloc`, which a signal handler must not. So a
//! thread is known by where its stack lies. That is only a guess, but a chain is safe to share.

use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::chain::{Chain, LENGTH, Place};
use ranluxpp::Luxury;
use ranluxpp::internal::words::Words;

/// How many busy generators one thread can take turns with.
pub(super) const CHAINS_OF_A_THREAD: usize = 2;
/// A thread's address chooses a group, and the thread takes any of that group's sets of chains.
const GROUPS: usize = 32;
const SETS_OF_A_GROUP: usize = 8;
/// Stacks in the same 64 KB count as one.
const STACK_BITS: u32 = 16;
/// A thread without a set takes one at every so many blocks, on average. So threads that have
/// ended lose theirs, and too many threads do not spend their time in taking sets from each other.
const BLOCKS_TO_TAKE_A_SET: u64 = 32;

const CHAINS: usize = GROUPS * SETS_OF_A_GROUP * CHAINS_OF_A_THREAD;

// A handle is a version, a chain's number and an index, from its top bits down. No chain that
// has been written has the version 0.
const INDEX_BITS: u32 = LENGTH.next_power_of_two().ilog2();
const VERSION_SHIFT: u32 = INDEX_BITS + CHAINS.ilog2();
const _: () = assert!(CHAINS.is_power_of_two());

/// The stacks that have a group's sets, in a cache line that is seldom written.
#[repr(align(64))]
struct Owners([AtomicUsize; SETS_OF_A_GROUP]);

static OWNERS: [Owners; GROUPS] =
    [const { Owners([const { AtomicUsize::new(0) }; SETS_OF_A_GROUP]) }; GROUPS];
/// All zeros, so only the pages that are used take any memory.
static POOL: [Chain; CHAINS] = [const { Chain::new() }; CHAINS];

// Under 2 MB, the system cannot turn the first touch into a huge page.
const _: () = assert!(size_of::<Chain>() * CHAINS < 2 << 20);

/// Where a window was found among the blocks made in advance. A generator that has room for this
/// is spared the search and the comparison. Whatever else changes the window must drop it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(transparent)]
pub struct MemoHandle(u64);

impl MemoHandle {
    /// For a window that was not found, or has changed since.
    pub const NONE: Self = Self(0);

    /// Advances the window, and returns its next handle, unless this one is out of date.
    #[inline(always)]
    pub fn follow(self, words: &mut Words, carry: &mut bool) -> Option<Self> {
        let place = Place {
            version: Some(self.0 >> VERSION_SHIFT).filter(|&version| version != 0)?,
            index: self.0 as usize % (1 << INDEX_BITS),
        };
        POOL[(self.0 >> INDEX_BITS) as usize % CHAINS].advance_from(place, words, carry)?;
        Some(Self(self.0 + 1))
    }
}

/// Replaces a window by the one p steps later. No word may have more than 48 bits. The two windows
/// that never change stay as they are.
///
/// It goes through the chain that gave the window to this thread, or else through one that starts
/// afresh. The random choices are made with bits of the words themselves.
#[inline]
pub fn advance(words: &mut Words, carry: &mut bool, luxury: Luxury) -> MemoHandle {
    let Some(set) = set_of_this_thread(words[1]) else {
        ranluxpp::internal::advance_window(words, carry, &luxury.multiplier());
        return MemoHandle::NONE;
    };
    let first = set * CHAINS_OF_A_THREAD;
    let known = (first..first + CHAINS_OF_A_THREAD).find(|&number| POOL[number].awaits(words));
    let number = known.unwrap_or_else(|| {
        let number = first + words[2] as usize % CHAINS_OF_A_THREAD;
        POOL[number].restart();
        number
    });
    match POOL[number].advance(words, carry, luxury) {
        Some(Place { version, index }) => {
            MemoHandle(version << VERSION_SHIFT | (number << INDEX_BITS | index) as u64)
        }
        None => MemoHandle::NONE,
    }
}

#[inline]
fn set_of_this_thread(random: u64) -> Option<usize> {
    let on_stack = 0_u8;
    let thread = (&raw const on_stack).addr() >> STACK_BITS;
    // Multiplying by 2^32 over the golden ratio spreads evenly spaced stacks evenly.
    let group = ((thread as u32).wrapping_mul(0x9e37_79b9) >> (32 - GROUPS.ilog2())) as usize;
    let owners = &OWNERS[group].0;
    if let Some(set) = owners.iter().position(|each| each.load(Relaxed) == thread) {
        return Some(group * SETS_OF_A_GROUP + set);
    }
    if random.is_multiple_of(BLOCKS_TO_TAKE_A_SET) {
        owners[(random / BLOCKS_TO_TAKE_A_SET) as usize % SETS_OF_A_GROUP].store(thread, Relaxed);
    }
    None
}
