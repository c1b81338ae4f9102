//! Generators that hold one block and nothing else. `<ranluxpp/compact.h>` is their twin in C, and
//! tests/gpu compares the two.

mod branch;
#[cfg(all(feature = "std", feature = "hashed"))]
pub(crate) mod plain;
#[cfg(feature = "rand_core")]
mod rand;

use crate::arithmetic::limbs;
use crate::{Luxury, Residue, Stream};

const DOUBLE_BITS: u16 = 52;
const DOUBLES: u16 = 11;
/// The four bits above the last double are too few for any draw, so a block is spent here.
const SPENT: u16 = DOUBLES * DOUBLE_BITS;

/// A generator of 80 bytes, for programs that keep one for each track or lattice site.
///
/// It gives the same doubles as [`Ranluxpp`](crate::Ranluxpp). It computes one block at a time,
/// so it is slower in a long run.
///
/// ```
/// use ranluxpp::{CompactRanluxpp, Ranluxpp, Stream};
///
/// let lattice = Stream::new(7);
/// let mut sites: Vec<CompactRanluxpp> = lattice.children(0..4096)?.map(Into::into).collect();
/// assert_eq!(sites[100].next_f64(), Ranluxpp::from(lattice.child(100)?).next_f64());
/// # Ok::<(), ranluxpp::Error>(())
/// ```
///
/// # Integers and bytes
///
/// With the feature `rand_core`, it also gives the same integers and bytes as `Ranluxpp`: the 72
/// bytes of each block, lowest first. So `rand` and `rand_distr` give the same results with either
/// type.
///
/// The two types differ only if a program mixes those draws with [`next_f64`](Self::next_f64) or
/// [`branch`](Self::branch). `Ranluxpp` keeps a separate block for each type of number, and this
/// generator has only one. It takes the first whole byte, or the first of the block's 11 doubles,
/// that lies above all the bits used so far. No bit is ever used twice.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CompactRanluxpp {
    pub(crate) state: Residue,
    pub(crate) luxury: Luxury,
    /// How many bits of `state` are used: whole doubles or whole bytes, from 8 to `SPENT`.
    used_bits: u16,
}

impl CompactRanluxpp {
    /// Starts the stream of `seed`. For keys, wider seeds and other luxury levels, convert a
    /// [`Stream`].
    pub fn new(seed: u64) -> Self {
        Stream::new(seed).into()
    }

    /// Draws a multiple of 2^−52 in [0, 1).
    #[inline]
    pub fn next_f64(&mut self) -> f64 {
        let start = self.take_place() * DOUBLE_BITS;
        fraction(limbs::field(
            &self.state.0,
            start.into(),
            DOUBLE_BITS.into(),
        ))
    }

    /// Makes a new generator from this one's current position, such as a secondary particle needs.
    ///
    /// This generator gives up one double for it, so every call returns a different child. A
    /// child can branch in turn, to any depth. It has its parent's luxury, and at the default
    /// luxury it is the child that `ranluxpp_compact_branch` makes in C and on a GPU.
    ///
    /// The child starts at a hash of the parent's state, so an overlap is improbable rather than
    /// impossible. If the hash behaves as a random function, then among n generators that use up
    /// to L blocks each, its chance is under n²·L/2^574.
    ///
    /// ```
    /// use ranluxpp::CompactRanluxpp;
    ///
    /// let mut photon = CompactRanluxpp::new(1);
    /// let (mut electron, mut positron) = (photon.branch(), photon.branch());
    /// assert_ne!(electron.next_f64(), positron.next_f64());
    /// ```
    #[must_use = "to pass over a double, draw it"]
    pub fn branch(&mut self) -> Self {
        let place = self.take_place();
        Self {
            state: Residue(branch::child_block(&self.state.0, place.into())),
            luxury: self.luxury,
            used_bits: SPENT,
        }
    }

    /// Counts one double as drawn, and returns its place in the block.
    #[inline]
    fn take_place(&mut self) -> u16 {
        if self.used_bits > SPENT - DOUBLE_BITS {
            self.next_block();
        }
        let place = self.used_bits.div_ceil(DOUBLE_BITS);
        self.used_bits = (place + 1) * DOUBLE_BITS;
        place
    }

    fn next_block(&mut self) {
        self.state = self.state * self.luxury.multiplier();
        self.used_bits = 0;
    }
}

/// The saved form has one byte for the position in the block. It is the count of doubles if the
/// position is at the end of a double, and otherwise 100 plus the count of bytes.
#[cfg(feature = "serde")]
impl CompactRanluxpp {
    pub(crate) fn saved_position(&self) -> u8 {
        match self.used_bits % DOUBLE_BITS {
            0 => (self.used_bits / DOUBLE_BITS) as u8,
            _ => 100 + (self.used_bits / 8) as u8,
        }
    }

    pub(crate) fn from_saved(state: Residue, luxury: Luxury, position: u8) -> Option<Self> {
        let used_bits = match u16::from(position) {
            doubles @ 1..=DOUBLES => doubles * DOUBLE_BITS,
            code @ 101..=171 => (code - 100) * 8,
            _ => return None,
        };
        Some(Self {
            state,
            luxury,
            used_bits,
        })
    }
}

impl From<Stream> for CompactRanluxpp {
    #[inline]
    fn from(stream: Stream) -> Self {
        Self {
            state: stream.origin(),
            luxury: stream.luxury(),
            used_bits: SPENT,
        }
    }
}

/// `word`/2^52, for a word of 52 bits.
#[inline]
fn fraction(word: u64) -> f64 {
    f64::from_bits(word | 1_f64.to_bits()) - 1.0
}
