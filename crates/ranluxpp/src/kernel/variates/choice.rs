//! A weighted choice, as the quantile of one open double.

use core::hint::{black_box, select_unpredictable};

/// One row of a table for weighted choices, which has as many rows as there are weights.
///
/// It is plain memory, and is the same as `ranluxpp_choice_row` in C and on GPUs.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
pub struct ChoiceRow {
    /// The sum of the scaled weights up to this one.
    pub(crate) sum: f64,
    /// The least and the greatest choice for the doubles in this row's cell. The cells are equal
    /// parts of (0, 1), and their count is the largest power of two that the rows can hold.
    pub(crate) first: u32,
    pub(crate) last: u32,
}

/// The first index whose running sum exceeds v times the total. There must be a row, but whatever
/// the rows hold, the result is the index of one.
#[inline]
pub fn choice(rows: &[ChoiceRow], v: f64) -> usize {
    let end = rows.len() - 1;
    let goal = v * rows[end].sum;
    let cell = rows[((v * cells(rows) as f64) as i64 as usize).min(end)];
    let mut high = end.min(cell.last as usize);
    let mut low = high.min(cell.first as usize);
    // Two halvings nearly always suffice, so the branch is seldom mispredicted.
    loop {
        for _ in 0..2 {
            let middle = (low + high) / 2;
            let exceeds = rows[middle].sum > goal;
            low = select_unpredictable(exceeds, low, high.min(middle + 1));
            high = select_unpredictable(exceeds, middle, high);
        }
        if low == high {
            return low;
        }
    }
}

/// Fills a row for each weight. There are from 1 to 2^32 − 1 weights, all are finite, none is
/// negative, and one is positive.
pub fn prepare_choice(weights: &[f64], rows: &mut [ChoiceRow]) {
    assert_eq!(weights.len(), rows.len());
    // The compiler might otherwise turn a test of the bits back into one of the double.
    let magnitudes = weights.iter().map(|w| black_box(w.to_bits()) << 1 >> 1);
    let largest = normalised(magnitudes.clone().max().unwrap_or(0));
    let shift = (largest >> 52 << 52) - 1_f64.to_bits() as i64;
    // `end` is the last index that can be chosen.
    let (mut sum, mut end) = (0.0, 0);
    for (index, (row, bits)) in rows.iter_mut().zip(magnitudes).enumerate() {
        let (before, scaled) = (sum, normalised(bits) - shift);
        if bits != 0 && scaled >> 52 >= 1023 - 900 {
            sum += f64::from_bits(scaled as u64);
        }
        if sum > before {
            end = index;
        }
        (row.sum, row.first, row.last) = (sum, 0, 0);
    }
    let (cells, mut index) = (cells(rows), 0);
    let width = sum / cells as f64;
    for edge in 0..=cells {
        while index < end && rows[index].sum <= edge as f64 * width {
            index += 1;
        }
        if edge < cells {
            rows[edge].first = index as u32;
        }
        if edge > 0 {
            rows[edge - 1].last = index as u32;
        }
    }
}

#[inline(always)]
fn cells(rows: &[ChoiceRow]) -> usize {
    1 << rows.len().ilog2()
}

/// The bits that a weight would have if exponents went on below the least. Arithmetic on a
/// subnormal weight might take it for zero.
fn normalised(bits: u64) -> i64 {
    let missing = bits.leading_zeros().saturating_sub(11);
    (bits << missing) as i64 - (i64::from(missing) << 52)
}
