//! Many children of one stream at once.
//!
//! A child's first state is its parent's times a power of the multiplier, whose exponent is the bits
//! that its keys add to the index. A row that follows its sibling takes one product by their stride.
//! Among many other rows, tables hold the powers for the bits in which the rows differ.

use core::ops::{Range, RangeInclusive};

use super::path::{Path, class};
use super::power_tables::PowerTables;
use crate::error::Error;
use crate::{Kernel, Residue, Stream};

/// So many children are made together. Copying a path or a state just after it was written would stall.
const BATCH: usize = 8;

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
    /// among thousands of rows any other costs one for about every thirteen bits in which they differ.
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
        let mut children = Children::new(self, keys.into().0);
        children.check().map(|()| children)
    }

    /// The same children's first states, each times `factor`, which costs one product in all.
    #[cfg(all(feature = "std", feature = "hashed"))]
    pub(crate) fn children_times(
        &self,
        keys: Keys,
        factor: Option<Residue>,
        mut each: impl FnMut(&Residue),
    ) -> Result<(), Error> {
        let origin = factor.map_or(self.origin, |factor| self.origin * factor);
        let children = &mut Children::new(&Self { origin, ..*self }, keys.0);
        children.check()?;
        while children.made < keys.0.count() {
            children.make_batch();
            children.batch[children.waiting.clone()]
                .iter()
                .for_each(|child| each(&child.origin));
        }
        Ok(())
    }
}

impl Rows<'_> {
    #[inline(always)]
    fn count(&self) -> u128 {
        match *self {
            Self::Consecutive { count, .. } => count,
            Self::Listed { count, .. } => count as u128,
        }
    }

    /// Gives `batch` the paths of the rows from `start` on, and returns how many there were.
    #[inline(always)]
    fn write_paths(
        &self,
        parent: &Path,
        start: u128,
        batch: &mut [Stream; BATCH],
    ) -> Result<usize, Error> {
        let count = (self.count() - start).min(BATCH as u128) as usize;
        for (row, Stream { path, .. }) in (start..).zip(&mut batch[..count]) {
            *path = *parent;
            match *self {
                Self::Consecutive { first, .. } => _ = path.push(first + row as u64)?,
                Self::Listed { keys, per_row, .. } => {
                    for &key in &keys[row as usize * per_row..][..per_row] {
                        path.push(key).map_err(|error| error.in_row(row as usize))?;
                    }
                }
            }
        }
        Ok(count)
    }

    /// The last key of a row that is the next sibling of the row before, if both are of one class.
    #[inline(always)]
    fn key_after_sibling(&self, row: u128) -> Option<u64> {
        let before = row.checked_sub(1)?;
        let key = match *self {
            Self::Consecutive { first, .. } => first + row as u64,
            Self::Listed { keys, per_row, .. } => {
                let (earlier, own) = keys[before as usize * per_row..].split_at(per_row);
                let (earlier_key, parent) = earlier.split_last()?;
                let key = earlier_key.checked_add(1)?;
                (own[parent.len()] == key && own.starts_with(parent)).then_some(key)?
            }
        };
        (class(key) == class(key - 1)).then_some(key)
    }
}

struct Children<'a> {
    parent: Stream,
    rows: Rows<'a>,
    tables: Option<PowerTables>,
    /// The rows that have been made, and the first state of the latest.
    made: u128,
    latest: Residue,
    /// The factor from a sibling to the next, and the bit of the index that it stands for.
    stride: (Residue, usize),
    batch: [Stream; BATCH],
    /// The places in the batch that are still to be handed out.
    waiting: Range<usize>,
}

impl<'a> Children<'a> {
    /// It must pass its [`check`](Self::check) before it is used.
    #[inline(always)]
    fn new(parent: &Stream, rows: Rows<'a>) -> Self {
        Self {
            parent: *parent,
            rows,
            tables: None,
            made: 0,
            latest: Residue::ONE,
            stride: (Residue::ONE, 0),
            batch: [*parent; BATCH],
            waiting: 0..0,
        }
    }

    /// Refuses rows whose paths do not fit, and makes tables for the others if that pays.
    fn check(&mut self) -> Result<(), Error> {
        let (parent, rows, batch) = (&self.parent, self.rows, &mut self.batch);
        if let Rows::Consecutive { count, .. } = rows {
            // The last key is the longest.
            return rows
                .write_paths(&parent.path, count.saturating_sub(1), batch)
                .map(drop);
        }
        let (mut in_all, mut in_any, mut checked) = ([u64::MAX; 7], [0; 7], 0);
        while let count @ 1.. = rows.write_paths(&parent.path, checked as u128, batch)? {
            for child in &batch[..count] {
                unroll!(limb < 7 => {
                    in_all[limb] &= child.path.index[limb];
                    in_any[limb] |= child.path.index[limb];
                });
            }
            checked += count;
        }
        self.tables = PowerTables::new(parent, in_all, in_any, checked);
        Ok(())
    }

    fn make_batch(&mut self) {
        let count = self
            .rows
            .write_paths(&self.parent.path, self.made, &mut self.batch);
        self.waiting = 0..count.expect("the paths were checked");
        if let Some(tables) = &self.tables {
            tables.prefetch(
                self.batch[self.waiting.clone()]
                    .iter()
                    .map(|child| &child.path.index),
            );
        }
        for Stream { path, origin, .. } in &mut self.batch[self.waiting.clone()] {
            match (self.rows.key_after_sibling(self.made), &self.tables) {
                (Some(key), _) => {
                    let bit = path.start_of_last_key(key);
                    if self.stride.1 != bit {
                        self.stride = (self.parent.luxury.power_of_index_bit(bit), bit);
                    }
                    Kernel::best().multiply_assign(&mut self.latest, &self.stride.0);
                }
                (None, Some(tables)) => tables.write_origin(&path.index, &mut self.latest),
                (None, None) => self.latest = self.parent.origin_at(&path.index),
            }
            (*origin, self.made) = (self.latest, self.made + 1);
        }
    }
}

impl Iterator for Children<'_> {
    type Item = Stream;

    #[inline]
    fn next(&mut self) -> Option<Stream> {
        if self.waiting.is_empty() {
            self.make_batch();
        }
        self.waiting.next().map(|place| self.batch[place])
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let count =
            usize::try_from(self.rows.count() - self.made + self.waiting.len() as u128).ok();
        (count.unwrap_or(usize::MAX), count)
    }
}
