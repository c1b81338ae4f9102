//! The product in digits of 24 bits, which are held in doubles and multiplied with fused
//! multiply-adds. Every operation is exact, so the caller's rounding mode does not matter and no
//! exception is raised.
//!
//! Bounds, with b = 2^24 and B = b²:
//!
//! - The digits of both factors are balanced: they are at most b/2 + 1 in size.
//! - A double holds every integer up to 128·B/4. No partial sum reaches 100·B/4, which a test in
//!   `src/kernel/lanes/matrix/` derives from the order in `order24.rs`.
//! - A finished row is under `ROW_LIMIT`, since no matrix is made that could exceed it.
//!
//! The operands are scaled by 2^−1022, so that one unit is the least normal double. No value is
//! subnormal, and the bits of a row in the binade of 2^52 units are an integer small enough for a
//! column, exponent and all.

use super::code::{Code, Pointer, Value};
use super::order24::{self, Arithmetic};
use super::set::{InstructionSet, Operation, ones};
use super::{columns, toeplitz};
use crate::bounds::{BASE, COLUMN_LIMIT, ROW_LIMIT};

pub trait Multiplier24: InstructionSet {
    /// Adds the product of a matrix's entry and an operand to a sum, if there is one yet.
    fn multiply_add(
        code: &mut Code<Self>,
        sum: Option<Value>,
        entry: usize,
        operand: usize,
    ) -> Value;

    /// `sum` + (`row` mod b)·b.
    fn add_upper_digit(code: &mut Code<Self>, sum: Value, row: Value) -> Value;
}

/// Three for each of 27 blocks.
pub const OPERANDS: usize = 81;

/// The bits of 2^52 units. From there to twice that, a double's bits count in units.
const BINADE: u64 = (f64::MIN_POSITIVE * (1_u64 << 52) as f64).to_bits();
const HALF_DIGIT: u64 = 1 << 23;

pub fn prepare<S: Multiplier24>(code: &mut Code<S>) {
    // Adding b/2 to each digit before the carries, and taking it off after them, balances them.
    let halves = code.splat(HALF_DIGIT << 24 | HALF_DIGIT);
    let raised: Vec<_> = columns::load(code)
        .into_iter()
        .map(|column| code.add(column, halves))
        .collect();
    let (binade, middle) = (code.splat(BINADE), code.splat(BINADE + HALF_DIGIT));
    let mut digits = Vec::new();
    for limb in columns::limbs(code, raised) {
        let low = S::merge(code, limb, ones(24), binade);
        for digit in [low, S::add_carry(code, binade, limb, 24)] {
            digits.push(code.apply(Operation::SubtractDoubles, &[digit, middle]));
        }
    }
    let mut stored = 0;
    toeplitz::halve(code, Operation::AddDoubles, &digits, &mut |code, three| {
        for mut operand in three {
            if order24::is_negated(stored / 3) {
                let zero = code.splat(0);
                operand = code.apply(Operation::SubtractDoubles, &[zero, operand]);
            }
            code.store(Pointer::Operands, stored, operand);
            stored += 1;
        }
    });
}

/// The bits of the double that is added to each row: K·(b − 1), near the middle of the binade. In
/// all 24 digits that adds K·(B^12 − 1), which is K·(B^5 − 2), so two columns take that off again.
const OFFSET: u64 = K * ones(24);
const K: u64 = (BINADE + (1 << 51)) / ones(24);

const _: () = {
    assert!(OFFSET - K - ROW_LIMIT >= BINADE && OFFSET + 2 * K + ROW_LIMIT < BINADE + (1 << 52));
    // A column is an even row, a digit times b, and the carries of at most two odd rows.
    assert!(BINADE > 2 * BASE && BINADE + (1 << 52) + 2 * BASE < COLUMN_LIMIT);
};

pub fn multiply<S: Multiplier24>(code: &mut Code<S>) {
    let mut product = Product {
        code,
        rows: Vec::new(),
        lowest: None,
    };
    order24::multiply(&mut product);
    // Column 5 came first, and waited for the carries of the columns 11 and 4.
    let Product { code, rows, lowest } = product;
    let column = S::add_carry(code, lowest.expect("there are rows"), rows[13], 24);
    let column = S::add_carry(code, column, rows[23], 24);
    code.store(Pointer::Product, 5, column);
}

struct Product<'a, S> {
    code: &'a mut Code<S>,
    /// The finished rows, as integers.
    rows: Vec<Value>,
    /// Column 5, without its carries.
    lowest: Option<Value>,
}

impl<S: Multiplier24> Arithmetic for Product<'_, S> {
    type Sum = Value;

    fn multiply_add(&mut self, sum: Option<Value>, entry: usize, operand: usize) -> Value {
        S::multiply_add(self.code, sum, entry, operand)
    }

    fn add(&mut self, left: Value, right: Value) -> Value {
        self.code.apply(Operation::AddDoubles, &[left, right])
    }

    /// Rows 0 to 13 are the digits 10 to 23, and the others are the negated digits 0 to 9. Two
    /// make a column, to which the odd row before them carries.
    fn finish(&mut self, three: [Value; 3]) {
        let code = &mut *self.code;
        for row in three {
            let digit = (self.rows.len() + 10) % 24;
            let offset = code.splat(match digit {
                0 => OFFSET + 2 * K,
                10 => OFFSET - K,
                _ => OFFSET,
            });
            let operation = match digit {
                0..10 => Operation::SubtractDoubles,
                _ => Operation::AddDoubles,
            };
            self.rows.push(code.apply(operation, &[offset, row]));
            match self.rows[..] {
                [even, odd] => self.lowest = Some(S::add_upper_digit(code, even, odd)),
                [.., below, even, odd] if digit % 2 == 1 => {
                    let sum = S::add_upper_digit(code, even, odd);
                    let column = if digit == 1 {
                        // B^12 = B^5 − 1.
                        let overflow = code.shift_right(below, 24);
                        code.subtract(sum, overflow)
                    } else {
                        S::add_carry(code, sum, below, 24)
                    };
                    code.store(Pointer::Product, digit / 2, column);
                }
                _ => {}
            }
        }
    }
}
