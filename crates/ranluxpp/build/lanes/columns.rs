//! Reads the columns that a product left.

use super::code::{Code, Pointer, Value};
use super::set::{InstructionSet, ones};
use crate::bounds::COLUMNS;

pub fn load<S: InstructionSet>(code: &mut Code<S>) -> Vec<Value> {
    (0..COLUMNS)
        .map(|index| code.load(Pointer::Columns, index))
        .collect()
}

/// The columns, with the top one's carry taken round by B^12 = B^5 − 1.
/// The lowest column stays positive, since a product's bias exceeds any carry.
pub fn wrapped<S: InstructionSet>(code: &mut Code<S>, mut columns: Vec<Value>) -> Vec<Value> {
    let overflow = code.shift_right(columns[11], 48);
    columns[0] = code.subtract(columns[0], overflow);
    columns[5] = code.add(columns[5], overflow);
    columns[11] = code.mask(columns[11], ones(48));
    columns
}

/// Limbs under `LIMB_LIMIT`. A product needs no canonical state, so all carries move at once, and
/// there is no rare case.
pub fn limbs<S: InstructionSet>(code: &mut Code<S>, columns: Vec<Value>) -> Vec<Value> {
    let columns = wrapped(code, columns);
    let mut limbs = vec![code.mask(columns[0], ones(48))];
    for pair in columns.windows(2) {
        let low = code.mask(pair[1], ones(48));
        limbs.push(S::add_carry(code, low, pair[0], 48));
    }
    limbs
}
