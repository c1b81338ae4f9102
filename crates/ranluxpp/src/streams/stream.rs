use core::fmt;

use super::path::{self, Increase, Path};
use crate::arithmetic::limbs;
use crate::error::{Cause, Error};
use crate::power::multiply_by_step_power;
use crate::{Luxury, Residue, Seed, U576};

/// The seeds that name a stream, for people to read.
pub(crate) const SEEDS: &str = "0 to 2^448 - 1";

/// The name of a stream of 2^96 blocks, a seed and a path of keys, with its first state.
///
/// Streams of different names never overlap, as long as their seeds are under 2^128 and their
/// [`Luxury`] is the same. Give each piece of work the stream of its own keys, and the results
/// do not depend on which thread or rank takes it.
///
/// ```
/// use ranluxpp::{Ranluxpp, Stream};
///
/// let run = Stream::new(2026).child(3)?;
/// let mut track = Ranluxpp::from(run.descendant(&[17, 4])?);
/// assert!(track.stream().keys().eq([3, 17, 4]));
/// assert!(track.next_f64() < 1.0);
/// # Ok::<(), ranluxpp::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Stream {
    pub(super) path: Path,
    pub(super) luxury: Luxury,
    pub(super) origin: Residue,
}

impl Stream {
    /// The stream of `seed`, with the default multiplier.
    pub fn new(seed: u64) -> Self {
        Self::from_u128(seed.into())
    }

    /// The stream of a seed of up to 448 bits, with any multiplier.
    ///
    /// A seed of 2^128 or more is a raw stream index. It takes no keys, and may name the same
    /// stream as a smaller seed with keys.
    ///
    /// # Errors
    /// If the seed is negative, or 2^448 or more.
    pub fn with_luxury(seed: impl Into<Seed>, luxury: Luxury) -> Result<Self, Error> {
        let seed = seed.into();
        let path = seed.unsigned().and_then(Path::from_seed);
        let path = path.ok_or_else(|| seed.out_of_range("ranluxpp", SEEDS))?;
        Ok(Self::at(path, luxury))
    }

    /// The stream whose path is this one's followed by `key`.
    ///
    /// # Errors
    /// If the seed is 2^128 or more, or if the path does not fit in its 319 bits. A key takes 3
    /// bits under 4, 6 under 16, 11 under 2^8, 20 under 2^16, 37 under 2^32, and otherwise 70.
    #[inline]
    pub fn child(&self, key: u64) -> Result<Self, Error> {
        let mut child = *self;
        let increase = child.path.push(key)?;
        child.advance_origin(increase);
        Ok(child)
    }

    /// The stream whose path is this one's followed by all of `keys`.
    ///
    /// # Errors
    /// As [`child`](Self::child).
    pub fn descendant(&self, keys: &[u64]) -> Result<Self, Error> {
        if let &[key] = keys {
            return self.child(key);
        }
        // Several keys may share a digit of the exponent, and then its product.
        let path = self.path.descendant(keys)?;
        Ok(Self {
            path,
            origin: self.origin_at(&path.index),
            ..*self
        })
    }

    /// A new root, named by a hash of this stream's index and `label`. It always exists, and
    /// takes a whole new path of keys, so trees can be of any depth.
    ///
    /// No seed under 2^128, with any keys, reaches a hashed stream. Among n hashed roots, two
    /// are the same with a probability under n²/2^129, which is 1.5·10^−15 for n = 10^12.
    #[cfg(feature = "hashed")]
    #[must_use]
    pub fn hashed_child(&self, label: &[u8]) -> Self {
        use sha2::Digest as _;

        let mut hash = sha2::Sha256::new_with_prefix(b"ranluxpp hashed stream 1");
        for limb in &self.index().to_limbs()[..7] {
            hash.update(limb.to_le_bytes());
        }
        let digest = hash.chain_update(label).finalize();
        let root = u128::from_le_bytes(core::array::from_fn(|i| digest[i]));
        Self::at(Path::from_root(root, true), self.luxury)
    }

    /// The index s, under 2^448: the stream starts at A^(2^96·s). Used as a seed, it gives the
    /// same numbers.
    pub fn index(&self) -> U576 {
        self.path.index()
    }

    /// The root of the path: the seed, or the hash if [`is_hashed`](Self::is_hashed).
    pub fn seed(&self) -> U576 {
        self.path.seed()
    }

    /// Whether the root is a hash.
    pub fn is_hashed(&self) -> bool {
        self.path.is_hashed()
    }

    /// The keys from the root on.
    pub fn keys(&self) -> impl Iterator<Item = u64> + use<> {
        self.path.keys()
    }

    /// The multiplier.
    pub fn luxury(&self) -> Luxury {
        self.luxury
    }

    /// Adds one to the last key, or changes nothing and fails.
    #[inline]
    pub(crate) fn increment_last_key(&mut self) -> Result<(), Error> {
        let key = self.path.keys().last().ok_or(Cause::NoLastKey)?;
        let next = key.checked_add(1).ok_or(Cause::LastKeyIsLargest)?;
        if path::class(next) == path::class(key) {
            let increase = self.path.increment_last_key(key);
            self.advance_origin(increase);
        } else {
            *self = Self::at(self.path.without_last_key(key).child(next)?, self.luxury);
        }
        Ok(())
    }

    /// The state x₀.
    pub(crate) fn origin(&self) -> Residue {
        self.origin
    }

    pub(crate) fn from_u128(seed: u128) -> Self {
        Self::at(Path::from_root(seed, false), Luxury::DEFAULT)
    }

    /// The stream with this `seed()`, `is_hashed()`, `keys()` and `luxury()`.
    #[cfg(feature = "std")]
    pub(crate) fn from_parts(
        seed: U576,
        hashed: bool,
        keys: &[u64],
        luxury: Luxury,
    ) -> Result<Self, Error> {
        let root = if hashed {
            let hash = seed
                .to_u128()
                .ok_or(Cause::Position("a hashed root has 128 bits"))?;
            Self::at(Path::from_root(hash, true), luxury)
        } else {
            Self::with_luxury(seed, luxury)?
        };
        root.descendant(keys)
    }

    fn at(path: Path, luxury: Luxury) -> Self {
        let origin = luxury.power(path::blocks_between(&[0; 7], &path.index), None);
        Self {
            path,
            luxury,
            origin,
        }
    }

    /// Brings the first state up to date with an index that has grown.
    fn advance_origin(&mut self, Increase { value, shift }: Increase) {
        let shift = path::BLOCK_BITS + shift;
        match self.luxury.p() {
            Some(p) => multiply_by_step_power(&mut self.origin, value * u128::from(p), shift),
            None => {
                let mut blocks = [0; 9];
                limbs::set_field(&mut blocks, shift, value as u64);
                // A short key may lie so high that there is no room for a second word.
                if value >> 64 != 0 {
                    limbs::set_field(&mut blocks, shift + 64, 1);
                }
                self.origin = self
                    .luxury
                    .power(U576::from_limbs(blocks), Some(self.origin));
            }
        }
    }

    /// The first state at an index that has more bits set. Only those cost products.
    pub(super) fn origin_at(&self, index: &[u64; 7]) -> Residue {
        (self.luxury).power(
            path::blocks_between(&self.path.index, index),
            Some(self.origin),
        )
    }
}

/// Prints a path's keys as a list.
struct Keys(Path);

impl fmt::Debug for Keys {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_list().entries(self.0.keys()).finish()
    }
}

impl fmt::Debug for Stream {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("Stream");
        fields.field(if self.is_hashed() { "hash" } else { "seed" }, &self.seed());
        fields
            .field("keys", &Keys(self.path))
            .field("luxury", &self.luxury)
            .finish()
    }
}
