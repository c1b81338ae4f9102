//! The bounds on which the product in doubles rests.

use std::{array::from_fn, vec, vec::Vec};

use super::{diagonals, digits};

#[path = "../../../../build/lanes/order24.rs"]
mod order24;

/// A sum of the digits of one factor, by their coefficients.
type Linear = [i64; 24];

/// The operands of the blocks, as `build/lanes/toeplitz.rs` makes them.
fn operands(vector: &[Linear]) -> Vec<Linear> {
    if vector.len() == 3 {
        return vector.to_vec();
    }
    let (top, bottom) = vector.split_at(vector.len() / 2);
    let sum: Vec<_> = (0..top.len())
        .map(|index| from_fn(|digit| top[index][digit] + bottom[index][digit]))
        .collect();
    [&sum, bottom, top].map(operands).concat()
}

/// Computes with the coefficient of every product of two digits.
struct Symbolic {
    entries: Vec<Linear>,
    operands: Vec<Linear>,
    /// The most products of digits, counted without their signs, that any sum has had.
    largest: i64,
    rows: Vec<[Linear; 24]>,
}

impl order24::Arithmetic for Symbolic {
    type Sum = [Linear; 24];

    fn multiply_add(&mut self, sum: Option<Self::Sum>, entry: usize, operand: usize) -> Self::Sum {
        let sign = if order24::is_negated(operand / 3) {
            -1
        } else {
            1
        };
        let term = self.entries[entry].map(|x| self.operands[operand].map(|y| sign * x * y));
        self.add(sum.unwrap_or_default(), term)
    }

    fn add(&mut self, left: Self::Sum, right: Self::Sum) -> Self::Sum {
        let sum: Self::Sum = from_fn(|i| from_fn(|j| left[i][j] + right[i][j]));
        let size = sum.as_flattened().iter().map(|term| term.abs()).sum();
        self.largest = self.largest.max(size);
        sum
    }

    fn finish(&mut self, rows: [Self::Sum; 3]) {
        self.rows.extend(rows);
    }
}

#[test]
fn no_partial_sum_is_too_large_for_a_double() {
    let units: [Linear; 24] = from_fn(|i| from_fn(|j| (i == j).into()));
    let of_units = units.map(|unit| diagonals(unit.map(|digit| digit as f64)));
    let mut entries = vec![[0; 24]; 124];
    for (digit, matrix) in of_units.iter().map(digits::entries).enumerate() {
        for (entry, value) in entries.iter_mut().zip(matrix) {
            entry[digit] = value as i64;
        }
    }
    let mut product = Symbolic {
        entries,
        operands: operands(&units),
        largest: 0,
        rows: Vec::new(),
    };
    order24::multiply(&mut product);

    // The rows are those that `rows_are_small` bounds.
    let row = |row: usize| from_fn(|i| from_fn(|column| of_units[i][23 + row - column] as i64));
    assert!(product.rows.into_iter().eq((0..24).map(row)));
    // A double holds 128 products of two digits of 2^23.
    assert!(product.largest < 100, "{}", product.largest);
}
