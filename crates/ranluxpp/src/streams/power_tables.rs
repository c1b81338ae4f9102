//! Tables of powers for one call with many rows of keys.
//!
//! The bits in which the rows' indices differ are dealt out to a few tables. Each table holds the
//! power for every value of its bits, so a row's first state is the product of an entry from each.

use core::hint::black_box;
use std::vec::Vec;

use crate::{Kernel, Residue, Stream};

/// For fewer rows, not even choosing the tables would pay.
const LEAST_ROWS: usize = 32;
/// All tables together take at most 9 MB.
const MOST_POWERS: usize = 1 << 17;
/// More than these do not stay in a core's own cache.
const CACHED_POWERS: usize = 1 << 12;
/// The library's own table takes a product for about so many bits.
const BITS_WITHOUT_TABLES: usize = 7;

/// Neighbouring bits of one limb of the index, which are bits of an entry's number too.
struct Run {
    limb: usize,
    mask: u64,
    /// The rotation to the right that takes them to their place in that number.
    rotation: u32,
}

struct Table {
    runs: Vec<Run>,
    powers: Vec<Residue>,
}

pub(super) struct PowerTables(Vec<Table>);

impl Table {
    /// The powers for these bits of the index, each times `factor`, unless memory is short.
    fn new(parent: &Stream, bits: &[usize], factor: Residue) -> Option<Self> {
        let (mut runs, mut powers) = (Vec::<Run>::new(), Vec::new());
        powers.try_reserve_exact(1 << bits.len()).ok()?;
        powers.push(factor);
        for (place, &bit) in bits.iter().enumerate() {
            let (limb, mask, rotation) = (bit / 64, 1 << (bit % 64), ((bit - place) % 64) as u32);
            match runs.last_mut() {
                Some(run) if (run.limb, run.rotation) == (limb, rotation) => run.mask |= mask,
                _ => runs.push(Run {
                    limb,
                    mask,
                    rotation,
                }),
            }
            let (stride, known) = (parent.luxury.power_of_index_bit(bit), powers.len());
            powers.extend_from_within(..);
            for power in &mut powers[known..] {
                Kernel::best().multiply_assign(power, &stride);
            }
        }
        Some(Self { runs, powers })
    }

    #[inline(always)]
    fn entry(&self, index: &[u64; 7]) -> &Residue {
        let parts =
            (self.runs.iter()).map(|run| (index[run.limb] & run.mask).rotate_right(run.rotation));
        &self.powers[parts.sum::<u64>() as usize]
    }
}

impl PowerTables {
    /// The tables that need the fewest products for `rows` descendants of `parent`, unless none is
    /// better or memory is short. All their indices have the bits `common`, and none has a bit beyond `any`.
    pub(super) fn new(
        parent: &Stream,
        common: [u64; 7],
        any: [u64; 7],
        rows: usize,
    ) -> Option<Self> {
        if rows < LEAST_ROWS {
            return None;
        }
        let varies = |bit: &usize| (any[bit / 64] ^ common[bit / 64]) >> (bit % 64) & 1 == 1;
        let bits: Vec<_> = (0..448).filter(varies).collect();
        let plans = (1..=MOST_POWERS.ilog2() as usize).filter_map(|width| {
            let powers: usize = bits.chunks(width).map(|bits| 1 << bits.len()).sum();
            let each_row = bits.len().div_ceil(width).checked_sub(1)?;
            (powers <= MOST_POWERS)
                .then_some((rows.saturating_mul(each_row).saturating_add(powers), width))
        });
        let (products, width) = plans.min()?;
        // Without a table, the primitive multiplier needs hundreds of squarings for each row.
        let without = rows.saturating_mul(bits.len().div_ceil(BITS_WITHOUT_TABLES));
        if products >= without && parent.luxury.p().is_some() {
            return None;
        }
        let mut factor = Some(parent.origin_at(&common));
        let table = |bits| Table::new(parent, bits, factor.take().unwrap_or(Residue::ONE));
        bits.chunks(width)
            .map(table)
            .collect::<Option<_>>()
            .map(Self)
    }

    /// Brings the entries for these indices into the cache together, and not each when it is needed.
    #[inline(always)]
    pub(super) fn prefetch<'a>(&self, indices: impl Iterator<Item = &'a [u64; 7]>) {
        if self.0[0].powers.len() > CACHED_POWERS / self.0.len() {
            let entries = indices.flat_map(|index| self.0.iter().map(|table| table.entry(index)));
            black_box(entries.fold(0, |sum, entry| sum ^ entry.0[0] ^ entry.0[8]));
        }
    }

    /// Writes the first state of the row that has this index.
    #[inline(always)]
    pub(super) fn write_origin(&self, index: &[u64; 7], origin: &mut Residue) {
        *origin = *self.0[0].entry(index);
        for table in &self.0[1..] {
            Kernel::best().multiply_assign(origin, table.entry(index));
        }
    }
}
