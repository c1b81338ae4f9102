//! The encoding of a seed and its keys as a stream index of 448 bits. It never changes;
//! docs/streams.md proves that it is one-to-one.
//!
//! | bits      | hold                                          |
//! | --------- | --------------------------------------------- |
//! | 0–127     | the root: a seed, or a hash                   |
//! | 128–446   | a code for each key, lowest first, then zeros |
//! | 447       | whether the root is a hash                    |
//!
//! The code of a key is c zeros, a one, and the key in 2^(c + 1) bits, for the least c that fits.

use crate::U576;
use crate::arithmetic::limbs::{self, Limbs};
use crate::error::{Cause, Error};

/// A stream has 2^96 blocks.
pub(super) const BLOCK_BITS: usize = 96;
const ROOT_BITS: usize = 128;
const HASHED_BIT: usize = 447;
const INDEX_BITS: u32 = 448;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Path {
    pub(super) index: [u64; 7],
    /// The bit where the next key's code starts. `None` for a raw index.
    end: Option<u16>,
}

/// A difference of indices: `value`·2^`shift`, where `value` has at most 65 bits.
#[derive(Clone, Copy)]
pub(super) struct Increase {
    pub(super) value: u128,
    pub(super) shift: usize,
}

/// c in a key's code.
#[inline]
pub(super) fn class(key: u64) -> usize {
    (key | 2).ilog2().ilog2() as usize
}

/// The bits that hold a key of this class.
#[inline]
fn key_bits(class: usize) -> usize {
    2 << class
}

impl Path {
    pub(super) fn from_seed(seed: U576) -> Option<Self> {
        let bits = seed.bits();
        let [index @ .., _, _] = seed.to_limbs();
        let end = (bits as usize <= ROOT_BITS).then_some(ROOT_BITS as u16);
        (bits <= INDEX_BITS).then_some(Self { index, end })
    }

    pub(super) fn from_root(root: u128, hashed: bool) -> Self {
        let flag = u64::from(hashed) << (HASHED_BIT % 64);
        Self {
            index: [root as u64, (root >> 64) as u64, 0, 0, 0, 0, flag],
            end: Some(ROOT_BITS as u16),
        }
    }

    pub(super) fn index(&self) -> U576 {
        U576::from_limbs(self.limbs())
    }

    pub(super) fn seed(&self) -> U576 {
        match self.end {
            Some(_) => U576::from_limbs([self.index[0], self.index[1], 0, 0, 0, 0, 0, 0, 0]),
            None => self.index(),
        }
    }

    pub(super) fn is_hashed(&self) -> bool {
        self.end.is_some() && limbs::field(&self.limbs(), HASHED_BIT, 1) == 1
    }

    #[inline]
    pub(super) fn child(&self, key: u64) -> Result<Self, Error> {
        let mut child = *self;
        child.push(key).map(|_| child)
    }

    #[inline(always)]
    pub(super) fn descendant(&self, keys: &[u64]) -> Result<Self, Error> {
        let mut path = *self;
        for &key in keys {
            path.push(key)?;
        }
        Ok(path)
    }

    /// Appends a key, and returns what that adds to the index.
    #[inline]
    pub(super) fn push(&mut self, key: u64) -> Result<Increase, Error> {
        let start = usize::from(self.end.ok_or(Cause::WideSeedTakesNoKeys)?);
        let class = class(key);
        let (needed, left) = (class + 1 + key_bits(class), HASHED_BIT - start);
        if needed > left {
            return Err(Cause::PathTooLong {
                key,
                needed,
                left,
                row: None,
            }
            .into());
        }
        let increase = Increase {
            value: u128::from(key) << 1 | 1,
            shift: start + class,
        };
        let (index, shift) = (increase.shift / 64, increase.shift % 64);
        let shifted = increase.value << shift;
        self.index[index] |= shifted as u64;
        if let Some(limb) = self.index.get_mut(index + 1) {
            *limb |= (shifted >> 64) as u64;
        }
        self.end = Some((start + needed) as u16);
        Ok(increase)
    }

    /// The path without its last key, which is `key`.
    pub(super) fn without_last_key(&self, key: u64) -> Self {
        let end =
            self.end.map_or(HASHED_BIT, usize::from) - (class(key) + 1 + key_bits(class(key)));
        let mut parent = Self::from_root(0, self.is_hashed());
        for (index, (limb, own)) in parent.index.iter_mut().zip(self.index).enumerate() {
            let kept = end.saturating_sub(64 * index).min(64);
            *limb |= own & ((1_u128 << kept) - 1) as u64;
        }
        parent.end = Some(end as u16);
        parent
    }

    /// Turns the last key, which is `key`, into the next, and returns what that adds to the
    /// index. The result is a path only if the next key is of the same class.
    #[inline]
    pub(super) fn increment_last_key(&mut self, key: u64) -> Increase {
        let start = self.start_of_last_key(key);
        let mut carry = 1 << (start % 64);
        for limb in &mut self.index[start / 64..] {
            let overflowed;
            (*limb, overflowed) = limb.overflowing_add(carry);
            if !overflowed {
                break;
            }
            carry = 1;
        }
        Increase {
            value: 1,
            shift: start,
        }
    }

    /// The lowest bit of the last key, which is `key`.
    #[inline]
    pub(super) fn start_of_last_key(&self, key: u64) -> usize {
        self.end.map_or(HASHED_BIT, usize::from) - key_bits(class(key))
    }

    pub(super) fn keys(&self) -> impl Iterator<Item = u64> + use<> {
        let (index, end) = (self.limbs(), self.end.map_or(0, usize::from));
        let mut next = ROOT_BITS;
        core::iter::from_fn(move || {
            (next < end).then(|| {
                let class = limbs::field(&index, next, 6).trailing_zeros() as usize;
                let key = limbs::field(&index, next + class + 1, key_bits(class));
                next += class + 1 + key_bits(class);
                key
            })
        })
    }

    fn limbs(&self) -> Limbs {
        core::array::from_fn(|i| self.index.get(i).copied().unwrap_or(0))
    }
}

/// How many blocks the stream of `index` starts after that of `earlier`, which is not larger.
pub(super) fn blocks_between(earlier: &[u64; 7], index: &[u64; 7]) -> U576 {
    let (mut indices, mut blocks) = (*index, [0; 9]);
    limbs::subtract(&mut indices, earlier);
    for (position, limb) in indices.into_iter().enumerate() {
        limbs::set_field(&mut blocks, BLOCK_BITS + 64 * position, limb);
    }
    U576::from_limbs(blocks)
}
