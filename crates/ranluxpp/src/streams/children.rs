//! Many children of one stream at once.
//!
//! A child's first state is its parent's times a power of the multiplier, whose exponent is the bits
//! that its keys add to the index. A row that follows its sibling takes one product by their stride.
//! Among many other rows, tables hold the powers for the bits in which the rows differ.

use core::ops::{Range, RangeInclusive};

use super::path::Path;
use super::power_tables::PowerTables;
use crate::error::Error;
use crate::{Kernel, Residue, Stream};

/// The keys of many children. A range gives consecutive keys, a slice of integers one key for each
/// child, and a slice of arrays several.
#[derive(Clone, Copy, Debug)]
pub struct Keys<'a>(Rows<'a>);

#[derive(Clone, Copy, Debug)]
enum Rows<'a> {
    Consecutive {
        first: u64,
        count: u128,
    },
    Listed {
        keys: &'a [u64],
        per_row: usize,
        count: usize,
    },
}

impl<'a> Keys<'a> {
    /// Rows of `per_row` keys each, one after the other, if `keys` holds `count` such rows.
    pub fn in_rows(keys: &'a [u64], per_row: usize, count: usize) -> Option<Self> {
        (per_row.checked_mul(count) == Some(keys.len())).then_some(Self(Rows::Listed {
            keys,
            per_row,
            count,
        }))
    }
}

impl From<Range<u64>> for Keys<'_> {
    fn from(keys: Range<u64>) -> Self {
        let (first, count) = (keys.start, keys.end.saturating_sub(keys.start).into());
        Self(Rows::Consecutive { first, count })
    }
}

impl From<RangeInclusive<u64>> for Keys<'_> {
    fn from(keys: RangeInclusive<u64>) -> Self {
        let first = *keys.start();
        let count = if keys.is_empty() {
            0
        } else {
            u128::from(keys.end() - first) + 1
        };
        Self(Rows::Consecutive { first, count })
    }
}

impl<'a> From<&'a [u64]> for Keys<'a> {
    fn from(keys: &'a [u64]) -> Self {
        Self::from(keys.as_chunks::<1>().0)
    }
}

impl<'a, const N: usize> From<&'a [[u64; N]]> for Keys<'a> {
    fn from(rows: &'a [[u64; N]]) -> Self {
        Self(Rows::Listed {
            keys: rows.as_flattened(),
            per_row: N,
            count: rows.len(),
        })
    }
}

impl Stream {
    /// The child or descendant for each row of `keys`, in their order. They are the streams of
    /// [`descendant`](Self::descendant), but a consecutive key costs one modular product, and
    /// among thousands of rows any other costs one for about every twelve bits in which they differ.
    ///
    /// ```
    /// use ranluxpp::{CompactRanluxpp, Stream};
    ///
    /// let (seed, runs_and_events) = (Stream::new(2026), [[3, 170_004], [3, 12], [4, 99]]);
    /// let mut rows: Vec<CompactRanluxpp> = seed.children(&runs_and_events[..])?.map(Into::into).collect();
    /// assert_eq!(rows[1].next_f64(), CompactRanluxpp::from(seed.descendant(&[3, 12])?).next_f64());
    /// assert_eq!(seed.children(0..5)?.last(), Some(seed.child(4)?));
    /// # Ok::<(), ranluxpp::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `descendant` would refuse any of them. For a slice, the error names the row.
    pub fn children<'a, K: Into<Keys<'a>>>(
        &self,
        keys: K,
    ) -> Result<impl Iterator<Item = Self> + use<'a, K>, Error> {
        Children::new(self, keys.into().0)
    }
}

struct Children<'a> {
    parent: Stream,
    /// Those that are still to come.
    rows: Rows<'a>,
    tables: Option<PowerTables>,
    /// The child before, and its last key.
    previous: (Stream, Option<u64>),
    /// The factor from a sibling to the next, and the bit of the index that it stands for.
    stride: (Residue, usize),
}

impl<'a> Children<'a> {
    fn new(parent: &Stream, rows: Rows<'a>) -> Result<Self, Error> {
        let mut children = Self {
            parent: *parent,
            rows,
            tables: None,
            previous: (*parent, None),
            stride: (Residue::ONE, 0),
        };
        match rows {
            Rows::Consecutive { count: 0, .. } => {}
            Rows::Consecutive { first, count } => {
                _ = parent.path.child(first + (count - 1) as u64)?
            }
            Rows::Listed {
                keys,
                per_row,
                count,
            } => {
                let (mut in_all, mut in_any) = ([u64::MAX; 7], [0; 7]);
                for row in 0..count {
                    let path = parent.path.descendant(&keys[row * per_row..][..per_row]);
                    let index = path.map_err(|error| error.in_row(row))?.index;
                    unroll!(limb < 7 => {
                        in_all[limb] &= index[limb];
                        in_any[limb] |= index[limb];
                    });
                }
                children.tables = PowerTables::new(parent, in_all, in_any, count);
            }
        }
        Ok(children)
    }

    /// The next row's path, which `new` has checked, and its last key.
    #[inline(always)]
    fn next_path(&mut self) -> Option<(Path, Option<u64>)> {
        match &mut self.rows {
            Rows::Consecutive { first, count } => {
                let key = *first;
                (*first, *count) = (key.wrapping_add(1), count.checked_sub(1)?);
                Some((self.parent.path.child(key).ok()?, Some(key)))
            }
            Rows::Listed {
                keys,
                per_row,
                count,
            } => {
                *count = count.checked_sub(1)?;
                let row = keys.split_off(..*per_row)?;
                Some((self.parent.path.descendant(row).ok()?, row.last().copied()))
            }
        }
    }

    /// Moves the child before on to `path`, if that is its next sibling and has a key of the same class.
    #[inline(always)]
    fn step_to(&mut self, path: &Path, key: Option<u64>) -> bool {
        let (child, Some(before)) = &mut self.previous else {
            return false;
        };
        if before.checked_add(1) != key {
            return false;
        }
        let mut sibling = child.path;
        let bit = sibling.increment_last_key(*before).shift;
        if sibling != *path {
            return false;
        }
        if self.stride.1 != bit {
            self.stride = (child.luxury.power_of_index_bit(bit), bit);
        }
        Kernel::best().multiply_assign(&mut child.origin, &self.stride.0);
        true
    }
}

impl Iterator for Children<'_> {
    type Item = Stream;

    #[inline]
    fn next(&mut self) -> Option<Stream> {
        let (path, key) = self.next_path()?;
        if !self.step_to(&path, key) {
            let origin = &mut self.previous.0.origin;
            match &self.tables {
                Some(tables) => tables.write_origin(&path.index, origin),
                None => *origin = self.parent.origin_at(&path.index),
            }
        }
        (self.previous.0.path, self.previous.1) = (path, key);
        Some(self.previous.0)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let count = match self.rows {
            Rows::Consecutive { count, .. } => usize::try_from(count).ok(),
            Rows::Listed { count, .. } => Some(count),
        };
        (count.unwrap_or(usize::MAX), count)
    }
}
