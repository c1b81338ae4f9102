//! Tables of powers for one call with many rows of keys.

use core::iter;
use std::vec::Vec;

use crate::arithmetic::limbs::{self, Limbs};
use crate::{Kernel, Residue, Stream};

/// For fewer rows, not even choosing the tables would pay.
const LEAST_ROWS: usize = 32;
/// A table of more bits would not stay in the cache.
const MOST_BITS: usize = 15;
/// All tables together take at most 9 MB.
const MOST_POWERS: usize = 1 << 17;
/// The library's own table takes a product for about so many bits.
const BITS_WITHOUT_TABLES: usize = 7;

/// A run of the index's bits, which chooses an entry of one table.
#[derive(Clone, Copy)]
struct Digit {
    start: usize,
    bits: usize,
}

pub(super) struct PowerTables {
    /// The bits that all rows have set. Their power is a factor of the first table's entries.
    common: [u64; 7],
    digits: Vec<Digit>,
    /// The digits' tables, one after the other.
    powers: Vec<Residue>,
}

/// Digits of up to `width` bits that cover the set bits.
fn digits(varying: &Limbs, width: usize) -> impl Iterator<Item = Digit> {
    let mut next = 0;
    iter::from_fn(move || {
        let start = (next..448).find(|&bit| varying[bit / 64] >> (bit % 64) & 1 == 1)?;
        let bits = limbs::field(varying, start, width).ilog2() as usize + 1;
        next = start + bits;
        Some(Digit { start, bits })
    })
}

/// The bits that `index` has beyond `common`.
#[inline(always)]
fn beyond(index: &[u64; 7], common: &[u64; 7]) -> Limbs {
    core::array::from_fn(|limb| index.get(limb).map_or(0, |own| own & !common[limb]))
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
        if rows < LEAST_ROWS || common == any {
            return None;
        }
        let varying = &beyond(&any, &common);
        let plans = (1..=MOST_BITS).map(|width| {
            let add = |(count, powers), digit: Digit| (count + 1, powers + (1_usize << digit.bits));
            let (count, powers) = digits(varying, width).fold((0, 0), add);
            // Each table also needs its first power.
            (
                rows.saturating_mul(count - 1)
                    .saturating_add(powers + 2 * count),
                powers,
                width,
            )
        });
        let (products, size, width) = plans.filter(|plan| plan.1 <= MOST_POWERS).min()?;
        // Without a table, the primitive multiplier needs hundreds of squarings for each row.
        let without = rows.saturating_mul(digits(varying, BITS_WITHOUT_TABLES).count());
        if products >= without && parent.luxury.p().is_some() {
            return None;
        }

        let (mut powers, kernel) = (Vec::new(), Kernel::best());
        powers.try_reserve_exact(size).ok()?;
        let digits: Vec<_> = digits(varying, width).collect();
        let mut power = parent.origin_at(&common);
        for digit in &digits {
            let stride = parent.luxury.power_of_index_bit(digit.start);
            for _ in 0..1 << digit.bits {
                powers.push(power);
                kernel.multiply_assign(&mut power, &stride);
            }
            power = Residue::ONE;
        }
        Some(Self {
            common,
            digits,
            powers,
        })
    }

    /// Writes the first state of the row that has this index.
    #[inline(always)]
    pub(super) fn write_origin(&self, index: &[u64; 7], origin: &mut Residue) {
        let (own, kernel, mut table) = (beyond(index, &self.common), Kernel::best(), 0);
        for digit in &self.digits {
            let entry = limbs::field(&own, digit.start, digit.bits) as usize;
            match (table, entry) {
                (0, _) => *origin = self.powers[entry],
                (_, 0) => {}
                _ => kernel.multiply_assign(origin, &self.powers[table + entry]),
            }
            table += 1 << digit.bits;
        }
    }
}
