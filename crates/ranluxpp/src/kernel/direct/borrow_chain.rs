//! The recurrence with the carry in x86's flag, where it costs one instruction a word.
//!
//! A word stands in the top 48 bits of a register, so that its carry is the register's. Nothing
//! else in the loop touches the flag: the spare bits are cleared by a 16-bit move, not by a mask.

use core::arch::asm;

use super::{Windows, Words};

#[inline(never)]
pub(super) fn advance(windows: &mut Windows, passes: u32, block: &mut [u32]) {
    assert!(passes > 0, "the loop tests its count at the end");
    windows.advance_each(block, passes, make_passes);
}

#[inline(always)]
fn make_passes(words: Words, borrow: bool, passes: u32) -> (Words, bool) {
    let mut w = words.map(|word| word << 16);
    // No register is left for the carry, so it enters and leaves in the counter's lowest bit.
    let mut counter = u64::from(passes) << 1 | u64::from(!borrow);

    /// `oldest` = `recent` − `oldest` − borrow, in place, as `recent` + !`oldest` + !borrow. The
    /// complement sets the spare bits, which hand the carry up to the word.
    macro_rules! steps {
        ($($oldest:literal $recent:literal),*) => {
            concat!($(
                "not {", $oldest, "}\n",
                "adc {", $oldest, "}, {", $recent, "}\n",
                "mov {", $oldest, ":x}, 0\n",
            )*)
        };
    }
    // SAFETY: it uses only the registers that it names, and instructions of every x86-64.
    unsafe {
        asm!(
            "shr {counter}, 1",
            "2:",
            steps!(0 7, 1 8, 2 9, 3 10, 4 11, 5 0, 6 1, 7 2, 8 3, 9 4, 10 5, 11 6),
            "dec {counter}",
            "jnz 2b",
            "setc {counter:l}",
            inout(reg) w[0], inout(reg) w[1], inout(reg) w[2], inout(reg) w[3],
            inout(reg) w[4], inout(reg) w[5], inout(reg) w[6], inout(reg) w[7],
            inout(reg) w[8], inout(reg) w[9], inout(reg) w[10], inout(reg) w[11],
            counter = inout(reg) counter,
            options(pure, nomem, nostack),
        );
    }
    (w.map(|word| word >> 16), counter == 0)
}
