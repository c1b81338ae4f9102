//! What both products share: a Toeplitz matrix, halved down to blocks of 3 × 3.
//! `src/kernel/lanes/matrix/` makes the entries in the same order.

use super::code::{Code, Value};
use super::set::{InstructionSet, Operation};

/// The vectors that the 3 × 3 blocks take, in the order of a matrix's blocks. A matrix
/// [[M, U], [L, M]] is kept as M, U − M and L − M, which multiply top + bottom, bottom and top.
pub fn halve<S: InstructionSet>(
    code: &mut Code<S>,
    add: Operation,
    vector: &[Value],
    take: &mut impl FnMut(&mut Code<S>, [Value; 3]),
) {
    if let Ok(three) = vector.try_into() {
        return take(code, three);
    }
    let (top, bottom) = vector.split_at(vector.len() / 2);
    let pairs = top.iter().zip(bottom);
    let sum: Vec<_> = pairs
        .map(|(&top, &bottom)| code.apply(add, &[top, bottom]))
        .collect();
    for part in [&sum, bottom, top] {
        halve(code, add, part, take);
    }
}
