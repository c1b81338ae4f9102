//! The paper's Algorithm 2, one generator at a time.

use super::{WORD_MASK, Windows, Words};

#[inline(never)]
pub(super) fn advance(windows: &mut Windows, passes: u32, block: &mut [u32]) {
    windows.advance_each(block, passes, make_passes);
}

#[inline(always)]
fn make_passes(mut words: Words, carry: bool, passes: u32) -> (Words, bool) {
    let mut carry = u64::from(carry);
    for _ in 0..passes {
        unroll!(i < 12 => {
            let difference = words[(i + 7) % 12].wrapping_sub(words[i]).wrapping_sub(carry);
            carry = difference >> 63;
            words[i] = difference & WORD_MASK;
        });
    }
    (words, carry != 0)
}
