//! Lüscher's ranlux 3.x: the arrays of `rlxs_get` and `rlxd_get`.
//!
//! | count | field |
//! | --- | --- |
//! | 1 | The length: 105 in version 3.3, or 104. |
//! | 96 | The rings of the four generators: digit 0 of each, then digit 1 of each, and so on. |
//! | 4 | The carries. |
//! | 1 | `pr`, which is p/2. |
//! | 1 | `ir`, from 0 to 11: the oldest pair of digits. |
//! | 1, in 3.3 only | `jr` = (`ir` + 7) mod 12. |
//! | 1 | `is`: the place in the rings of the number returned last. |
//!
//! For `ranlxs`, `is` is that digit's index, 0 to 95. For `ranlxd` it is the low digit's index in
//! 3.3, and the double's, 0 to 47, in 3.4. No field says which of the two wrote the array.

use super::error::{Error, refuse};
use super::numbers::{self, Saved, among, within};
use super::{Format, ring, text};
use crate::arithmetic::limbs;
use crate::arithmetic::words::{self, DIGIT_MASK};
use crate::engines::LUSCHER_P;
use crate::engines::position::{WindowPosition, require_reached};
use crate::slot::Slot;
use crate::{EngineKind, Window};

const GENERATORS: usize = 4;
/// The four rings and the four carries, which every layout has in one piece.
pub const RINGS: usize = 100;

#[inline]
pub(super) fn length(format: Format) -> usize {
    if format == Format::Luscher33 {
        105
    } else {
        104
    }
}

/// Whether this is version 3.4's layout in an array of version 3.3's length. A relinked program that
/// never asks for the size writes its whole array, of which the last integer is unused.
pub(super) fn has_spare(numbers: &[i128]) -> bool {
    numbers.len() == length(Format::Luscher33) && numbers[0] == length(Format::Luscher34) as i128
}

/// Whether `is` indexes a double's low digit, where otherwise it counts numbers. The four low
/// digits of a row of doubles come before the four high ones.
#[inline]
fn indexes_low_digit(format: Format, kind: EngineKind) -> bool {
    (format, kind) == (Format::Luscher33, EngineKind::Ranlxd)
}

/// The row of the rings that has the words of this age, where the oldest are in row `ir`.
#[inline(always)]
fn row_of_age(ir: u32, age: usize) -> usize {
    let row = ir as usize + age;
    row.min(row.wrapping_sub(12))
}

/// Writes the [`RINGS`] integers, and returns `pr`, `ir` and `is` as version 3.4 has them.
#[inline]
pub fn write_rings<const MOST: usize>(
    position: &WindowPosition<MOST>,
    rings: &mut [Slot<i32>],
) -> [u32; 3] {
    let (ir, block) = (position.ring / 2, position.block_length());
    let (rows, carries) = rings[..RINGS].as_chunks_mut::<{ 2 * GENERATORS }>();
    let windows = &position.windows[..GENERATORS];
    unroll!(age < 12 => {
        let row = &mut rows[row_of_age(ir, age)];
        for (generator, window) in windows.iter().enumerate() {
            let word = limbs::field(window.packed(), 48 * age, 48);
            row[generator].set((word as u32 & DIGIT_MASK).cast_signed());
            row[GENERATORS + generator].set((word >> 24) as i32);
        }
    });
    for (carry, window) in carries.iter_mut().zip(windows) {
        carry.set(window.carry().into());
    }
    let is = ring::last_index(ir * block / 12, position.used, block);
    [position.p / 2, ir, is]
}

/// Writes an array of the format's length.
#[inline]
pub fn write_array<const MOST: usize>(
    position: &WindowPosition<MOST>,
    format: Format,
    array: &mut [Slot<i32>],
) {
    let [pr, ir, mut is] = write_rings(position, &mut array[1..]);
    if indexes_low_digit(format, position.kind) {
        is = is / 4 * 8 + is % 4;
    }
    let length = length(format);
    // In version 3.4, `is` takes the place of `jr`.
    for (index, integer) in [
        (0, length as u32),
        (101, pr),
        (102, ir),
        (103, ring::jr(ir)),
        (length - 1, is),
    ] {
        array[index].set(integer.cast_signed());
    }
}

pub(super) fn integers(position: &WindowPosition, format: Format) -> Vec<i32> {
    let mut array = vec![0; length(format)];
    write_array(position, format, Slot::over(&mut array));
    array
}

pub(super) fn write(position: &WindowPosition, format: Format) -> String {
    text::join(integers(position, format), "\n") + "\n"
}

/// Reads as many numbers as the format has.
#[inline(always)]
pub fn read<const MOST: usize>(
    numbers: &[impl Saved],
    format: Format,
    kind: EngineKind,
) -> Result<WindowPosition<MOST>, Error> {
    let (count, number) = (numbers.len(), |index: usize| numbers[index].into());
    if number(0) != count as i128 {
        let given = number(0);
        refuse!("the first number gives the length as {given}, but there are {count} numbers");
    }
    numbers::check_digits(&numbers[1..97], 24)?;
    let halves = &LUSCHER_P.map(|p| p / 2)[usize::from(kind == EngineKind::Ranlxd)..];
    let p = 2 * among("the luxury parameter pr", number(101), halves)?;
    let ir = within("the index ir", number(102), 0..=11)?;
    if format == Format::Luscher33 {
        ring::check_jr(number(103), ir)?;
    }

    let (is, block) = (number(count - 1), kind.block_length() as u32);
    let last = if indexes_low_digit(format, kind) {
        let is = within("the index 'is'", is, 0..=91)?;
        if is % 8 >= 4 {
            refuse!("the index 'is' is {is}, which points into the middle of a double");
        }
        is / 8 * 4 + is % 8
    } else {
        within("the index 'is'", is, 0..=block - 1)?
    };

    let used = ring::used(ir * block / 12, last, block);
    let mut position = WindowPosition::new(kind, p, &[], used, 2 * ir);
    let rows = numbers[1..97].as_chunks::<8>().0;
    let mut windows = [[0; 12]; GENERATORS];
    for age in 0..12 {
        let digit = |at: usize| u64::from(rows[row_of_age(ir, age)][at].into() as u32);
        for (generator, words) in windows.iter_mut().enumerate() {
            words[age] = digit(generator) | digit(GENERATORS + generator) << 24;
        }
    }
    for (generator, words) in windows.iter().enumerate() {
        let packed = words::to_limbs(words);
        let carry = numbers::carry(number(97 + generator))?;
        position
            .windows
            .extend([Window::from_packed(packed, carry)?]);
    }
    require_reached(kind, &position.windows, used)?;
    Ok(position)
}
