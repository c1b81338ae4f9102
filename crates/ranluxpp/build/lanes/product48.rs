//! The product in limbs of 48 bits, for a multiplier that adds the low or the high 52 bits of an
//! unsigned product to a sum.
//!
//! Bounds, with B = 2^48 and limbs under 1.01B:
//!
//! - A diagonal lies between −B and 2B, so after two halvings an entry is under 6B in size. With
//!   the offset of 8B it lies between 2B and 14B, and an operand is under 4.04B. The multiplier
//!   takes anything under 16B.
//! - A row is low + 16·high·B. Its low part is a sum of twelve numbers under 16B, of which some may
//!   be negated, so it is under 192B in size.
//! - Without the offset's excess, a row is under 12·2B·1.01B. So its upper part, 16·high less the
//!   excess, is under 25B in size.
//! - A column is a low part and at most two upper parts: under 242B in size, before its bias.

use super::code::{Code, Pointer, Value};
use super::set::{InstructionSet, Operation};
use super::{columns, toeplitz};
use crate::bounds::{BASE, COLUMN_LIMIT, ENTRY_OFFSET, bias_pattern};

pub trait Multiplier48: InstructionSet {
    /// Adds the product of a matrix's entry and an operand to a sum, if there is one yet.
    fn multiply_add(code: &mut Code<Self>, sum: Option<Sum>, entry: usize, operand: usize) -> Sum;
}

/// low + high·2^52.
#[derive(Clone, Copy)]
pub struct Sum {
    pub low: Value,
    pub high: Value,
}

type Sums = [Sum; 3];

/// The operands are three for each of nine blocks, and then an addend for each row.
const ADDENDS: usize = 27;
pub const OPERANDS: usize = ADDENDS + 12;

/// Columns are made positive by adding about this many times B to each, as a multiple of m.
const COLUMN_BIAS: u64 = 256;

const _: () = assert!(
    COLUMN_BIAS > 243 && 2 * COLUMN_BIAS * BASE <= COLUMN_LIMIT && ENTRY_OFFSET == 8 * BASE
);

/// Rows 0 to 6 are the columns 5 to 11, and the others are the negated columns 0 to 4.
fn is_negated(row: usize) -> bool {
    row >= 7
}

pub fn prepare<S: Multiplier48>(code: &mut Code<S>) {
    let columns = columns::load(code);
    let (limbs, mut totals) = (columns::limbs(code, columns), Vec::new());
    toeplitz::halve(code, Operation::Add, &limbs, &mut |code, three| {
        for (index, operand) in three.into_iter().enumerate() {
            code.store(Pointer::Operands, 3 * totals.len() + index, operand);
        }
        let two = code.add(three[0], three[1]);
        totals.push(code.add(two, three[2]));
    });

    // The offset adds 8B times its operands' total to each row of a block. These are the blocks
    // that `multiply` sums for each quarter of the rows.
    let shared = [
        code.add(totals[0], totals[1]),
        code.subtract(totals[0], totals[2]),
    ];
    let excess = [0, 1, 2, 3].map(|quarter| {
        let first = 3 + quarter / 2 * 3;
        let own = code.add(totals[first], totals[first + 1 + quarter % 2]);
        let total = code.add(shared[quarter % 2], own);
        code.shift_left(total, 3)
    });
    for row in 0..12_usize {
        let below = match row {
            0 => code.subtract(excess[2], excess[3]),
            _ => excess[(row - 1) / 3],
        };
        let bias = code.splat(COLUMN_BIAS * bias_pattern((row + 5) % 12));
        let addend = match is_negated(row) {
            true => code.add(bias, below),
            false => code.subtract(bias, below),
        };
        code.store(Pointer::Operands, ADDENDS + row, addend);
    }
}

/// Adds the product of a 3 × 3 block to three sums, or to none. Its entries are its five diagonals.
fn block<S: Multiplier48>(code: &mut Code<S>, block: usize, sums: Option<Sums>) -> Sums {
    let mut sums = sums.map_or([None; 3], |sums| sums.map(Some));
    for column in 0..3 {
        for row in (0..3).rev() {
            let (entry, operand) = (5 * block + 2 + row - column, 3 * block + column);
            sums[row] = Some(S::multiply_add(code, sums[row], entry, operand));
        }
    }
    sums.map(|sum| sum.expect("every row has entries"))
}

/// With the blocks numbered from 0 to 8, the quarters of the rows are (0 + 1) + (3 + 4),
/// (0 + 2) + (3 + 5), (0 + 1) + (6 + 7) and (0 + 2) + (6 + 8). A sum that carries on from another
/// costs nothing, so the matrix has block 2 negated, and only two subtractions are left.
///
/// A block has six independent sums, and the multiplier needs eight to stay busy. So blocks go in
/// pairs, or beside the additions that finish earlier rows, as far as the registers allow.
pub fn multiply<S: Multiplier48>(code: &mut Code<S>) {
    let mut rows = Vec::new();
    let common = block(code, 1, None);
    let top = block(code, 0, Some(common));
    let (difference, first) = code.interleave(
        |code| block(code, 2, Some(common)),
        |code| block(code, 3, Some(top)),
    );
    let second = subtract(code, first, difference);
    let (first, second) = code.interleave(
        |code| block(code, 4, Some(first)),
        |code| block(code, 5, Some(second)),
    );
    let (third, ()) = code.interleave(
        |code| block(code, 6, Some(top)),
        |code| finish(code, &mut rows, [first, second].as_flattened()),
    );
    let fourth = subtract(code, third, difference);
    let third = block(code, 7, Some(third));
    let (fourth, ()) = code.interleave(
        |code| block(code, 8, Some(fourth)),
        |code| finish(code, &mut rows, &third),
    );
    finish(code, &mut rows, &fourth);

    // B^12 = B^5 − 1, above row 6, went to row 7 and goes to row 0. So does −B^5, above row 11.
    let below = code.subtract(rows[6].high, rows[11].high);
    store_column(code, 0, rows[0].low, below);
}

fn subtract<S: Multiplier48>(code: &mut Code<S>, left: Sums, right: Sums) -> Sums {
    [0, 1, 2].map(|row| Sum {
        low: code.subtract(left[row].low, right[row].low),
        high: code.subtract(left[row].high, right[row].high),
    })
}

/// Stores the columns of further rows. The first row has to wait for the last.
fn finish<S: Multiplier48>(code: &mut Code<S>, rows: &mut Vec<Sum>, further: &[Sum]) {
    for &sum in further {
        if let Some(below) = rows.last() {
            store_column(code, rows.len(), sum.low, below.high);
        }
        rows.push(sum);
    }
}

fn store_column<S: Multiplier48>(code: &mut Code<S>, row: usize, low: Value, high_below: Value) {
    let upper = code.shift_left(high_below, 4);
    let (value, addend) = (
        code.add(low, upper),
        code.load(Pointer::Operands, ADDENDS + row),
    );
    let column = match is_negated(row) {
        true => code.subtract(addend, value),
        false => code.add(value, addend),
    };
    code.store(Pointer::Product, (row + 5) % 12, column);
}
