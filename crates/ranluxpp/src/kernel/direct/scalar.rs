//! The paper's Algorithm 2, one generator at a time.

use super::Windows;
use crate::arithmetic::words::{self, Words};

#[inline(never)]
pub(super) fn advance(windows: &mut Windows, passes: u32, block: &mut [u32]) {
    windows.advance_each(block, passes, make_passes);
}

#[inline(always)]
fn make_passes(mut words: Words, mut carry: bool, passes: u32) -> (Words, bool) {
    (0..passes).for_each(|_| words::step(&mut words, &mut carry));
    (words, carry)
}
