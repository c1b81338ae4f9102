//! Lüscher's ranlux 3.x: the arrays of `rlxs_get` and `rlxd_get`.
//!
//! The array's length, 96 digits (four rings, interleaved), four carries, p/2, `ir`, `jr` (up to
//! version 3.3) and `is`. Nothing in it says whether `ranlxs` or `ranlxd` wrote it.

use super::error::{Error, refuse};
use super::numbers::{self, among, within};
use super::{Format, ring, text};
use crate::EngineKind;
use crate::engines::position::WindowPosition;

const GENERATORS: usize = 4;

pub(super) fn length(format: Format) -> usize {
    if format == Format::Luscher33 {
        105
    } else {
        104
    }
}

/// Whether `is` indexes a double's low digit, where otherwise it counts numbers. The four low
/// digits of a row of doubles come before the four high ones.
fn indexes_low_digit(format: Format, kind: EngineKind) -> bool {
    (format, kind) == (Format::Luscher33, EngineKind::Ranlxd)
}

pub(super) fn integers(position: &WindowPosition, format: Format) -> Vec<i32> {
    let windows = position.windows.iter();
    let rings: Vec<_> = (windows.clone())
        .map(|window| ring::from_window(window, position.ring))
        .collect();
    let (ir, block) = (position.ring / 2, position.block_length());
    let mut is = ring::last_index(ir * block / 12, position.used, block);
    if indexes_low_digit(format, position.kind) {
        is = is / 4 * 8 + is % 4;
    }

    let mut array = vec![length(format) as u32];
    array.extend((0..24).flat_map(|index| rings.iter().map(move |ring| ring[index])));
    array.extend(windows.map(|window| u32::from(window.carry())));
    array.extend([position.p / 2, ir]);
    array.extend((format == Format::Luscher33).then(|| ring::jr(ir)));
    array.push(is);
    array.into_iter().map(u32::cast_signed).collect()
}

pub(super) fn write(position: &WindowPosition, format: Format) -> String {
    text::join(integers(position, format), "\n") + "\n"
}

/// Reads [`length`] numbers.
pub(super) fn read(
    numbers: &[i128],
    format: Format,
    kind: EngineKind,
) -> Result<WindowPosition, Error> {
    let count = numbers.len();
    if numbers[0] != count as i128 {
        refuse!(
            "the first number gives the length as {}, but there are {count} numbers",
            numbers[0]
        );
    }
    let digits = numbers::digits(&numbers[1..97], 24)?;
    let halves = (0..=2).filter_map(|level| Some(kind.multiplier_for(Some(level)).ok()?.p()? / 2));
    let p = 2 * among(
        "the luxury parameter pr",
        numbers[101],
        &Vec::from_iter(halves),
    )?;
    let ir = within("the index ir", numbers[102], 0..=11)?;
    if format == Format::Luscher33 {
        ring::check_jr(numbers[103], ir)?;
    }

    let (is, block) = (numbers[count - 1], kind.block_length() as u32);
    let last = if indexes_low_digit(format, kind) {
        let is = within("the index 'is'", is, 0..=91)?;
        if is % 8 >= 4 {
            refuse!("the index 'is' is {is}, which points into the middle of a double");
        }
        is / 8 * 4 + is % 8
    } else {
        within("the index 'is'", is, 0..=block - 1)?
    };

    let window = |generator: usize| {
        let own = digits[generator..].iter().step_by(GENERATORS);
        let carry = numbers::carry(numbers[97 + generator])?;
        ring::to_window(&own.copied().collect::<Vec<_>>(), 2 * ir, carry)
    };
    let windows = (0..GENERATORS).map(window).collect::<Result<Vec<_>, _>>()?;
    let used = ring::used(ir * block / 12, last, block);
    Ok(ring::position(kind, p, &windows, used, 2 * ir))
}
