//! The ring buffers in which other programs keep the 24 digits of a window.

use super::error::{Error, refuse};
use super::numbers::{self, within};
use crate::engines::position::WindowPosition;
use crate::{EngineKind, Luxury, Window};

/// A ring that is written upwards, with its oldest digit at index `start`.
pub(super) fn from_window(window: &Window, start: u32) -> [u32; 24] {
    let mut ring = window.digits();
    ring.rotate_right(start as usize);
    ring
}

/// The inverse of [`from_window`].
pub(super) fn to_window(mut ring: [u32; 24], start: u32, carry: bool) -> Result<Window, Error> {
    ring.rotate_left(start as usize);
    Ok(Window::new(ring, carry)?)
}

/// How CERNLIB and CLHEP record p: as its level if it has one.
pub fn james_luxury(p: u32) -> u32 {
    let level = (0..)
        .zip(Luxury::LEVELS)
        .find(|(_, known)| known.p() == Some(p));
    level.map_or(p, |(level, _)| level)
}

/// James's ring, which CLHEP and GSL inherited. It is written downwards, and a block's discards
/// follow its last number at once, so `used` never reaches 24.
pub(super) struct JamesRing<T> {
    pub digits: [T; 24],
    /// The index of the oldest digit.
    pub i: T,
    /// The index of the digit ten steps back.
    pub j: T,
    pub carry: T,
    pub used: T,
}

impl JamesRing<u32> {
    pub fn new<const MOST: usize>(position: &mut WindowPosition<MOST>) -> Self {
        position.leave_finished_block();
        let window = &position.windows[0];
        let mut digits = from_window(window, position.ring);
        digits.reverse();
        let i = 23 - position.ring;
        Self {
            digits,
            i,
            j: (i + 10) % 24,
            carry: window.carry().into(),
            used: position.used,
        }
    }
}

impl JamesRing<i128> {
    /// Checks the fields as they were read. Indices count from `first`, which is 1 in Fortran.
    pub fn position<const MOST: usize>(
        &self,
        kind: EngineKind,
        p: u32,
        first: u32,
    ) -> Result<WindowPosition<MOST>, Error> {
        let mut digits = numbers::digits(&self.digits, 24)?;
        digits.reverse();
        let i = within("the index i", self.i, first..=first + 23)?;
        let j = (i - first + 10) % 24 + first;
        if self.j != j.into() {
            refuse!("the index j is {}, but must be {j} where i is {i}", self.j);
        }
        let used = within("the count of numbers used", self.used, 0..=23)?;
        let start = 23 - (i - first);
        let window = to_window(digits, start, numbers::carry(self.carry)?)?;
        Ok(WindowPosition::new(kind, p, &[window], used, start))
    }
}

/// Lüscher's programs, and GSL's copies of them, record the ring index of the word they returned
/// last. The block of `length` words begins at index `start`, and at least one of them is used.
#[inline]
pub(super) fn last_index(start: u32, used: u32, length: u32) -> u32 {
    (start + used + length - 1) % length
}

/// The inverse of [`last_index`].
#[inline]
pub(super) fn used(start: u32, last: u32, length: u32) -> u32 {
    (last + length - start) % length + 1
}

/// Their `jr`, which follows from the index `ir` of the oldest pair of digits.
#[inline]
pub(super) fn jr(ir: u32) -> u32 {
    (ir + 7) % 12
}

/// Refuses a `jr` that does not go with `ir`.
pub(super) fn check_jr(found: i128, ir: u32) -> Result<(), Error> {
    if found != jr(ir).into() {
        refuse!(
            "the index jr is {found}, but must be {} where the block starts at {ir}",
            jr(ir)
        );
    }
    Ok(())
}
