//! Every engine that reads the windows' digits, as one stream of words. Its position is the last one
//! that it was put at, and a count of the words drawn since. All types are made from doubles.

mod bytes;
pub(super) mod look_ahead;
mod word;

use bytes::Spare;
use look_ahead::LookAhead;
use word::{FromWord, WordWidths, converting};

use super::buffer::{Buffered, CAPACITY};
use super::position::{SpawnCounts, WindowPosition};
use crate::slot::Slot;
use crate::{Stream, U576, Window};

/// The buffer is first, as in the paper's generator, so that `Engine` finds it without a branch.
#[derive(Clone)]
#[repr(C)]
pub(super) struct WindowEngine {
    pub(super) look_ahead: LookAhead<f64, CAPACITY>,
    pub(super) widths: WordWidths,
    spare: Spare,
    /// Where the look-ahead started. A seeded window would not come back from its state.
    pub(super) origin: WindowPosition,
}

impl WindowEngine {
    /// The position is valid. The engine is of no use before its look-ahead is started, which is
    /// left to the caller so that it can happen in place.
    #[inline(always)]
    pub(super) fn new(position: &WindowPosition) -> Self {
        Self {
            look_ahead: LookAhead::new(position),
            widths: WordWidths::of(position.kind.layout()),
            spare: Spare::new(&position.spare),
            origin: *position,
        }
    }

    /// Goes to `used` words into the block of `window`, in an engine that has keys. It is quicker
    /// than a new engine, which has kilobytes to write.
    pub(super) fn move_to(&mut self, window: Window, used: u32, stream: Option<&Stream>) {
        let origin = &mut self.origin;
        (origin.windows[0], origin.used, origin.ring) = (window, used, 0);
        (origin.stream, self.spare) = (stream.copied(), Spare::new(&[]));
        origin.spawn_counts = SpawnCounts::default();
        self.look_ahead.start(origin);
    }

    /// Goes to the start of a stream that has the same multiplier.
    pub(super) fn restart(&mut self, stream: &Stream) {
        self.move_to(Window::of(&stream.origin()), 0, Some(stream));
    }

    pub(super) fn position(&self) -> WindowPosition {
        let mut position = self.origin;
        self.look_ahead.catch_up(&mut position);
        position.spare = self.spare.bytes();
        position
    }

    #[inline(always)]
    pub(super) fn next<N: FromWord>(&mut self) -> N {
        let [word] = self.look_ahead.take(|own| [own.refill_and_next(1)]);
        N::from_double(word, self.widths)
    }

    /// The next integer, even if it is a zero that `next` would skip.
    #[inline(always)]
    pub(super) fn next_int_or_zero(&mut self) -> u64 {
        let [word] = self.look_ahead.take(|own| [own.refill_and_next_or_zero(1)]);
        u64::from_double(word, self.widths)
    }

    #[inline(never)]
    pub(super) fn fill<N: FromWord>(&mut self, numbers: &mut [Slot<N>]) {
        let widths = self.widths;
        (self.look_ahead).fill_as(numbers, converting(|word| N::from_double(word, widths)));
    }

    /// Passes over words, zero or not.
    pub(super) fn skip(&mut self, mut words: U576) {
        self.look_ahead.pass_over(&mut words);
        if words != U576::ZERO {
            let drawn = self.look_ahead.drawn(self.origin.used);
            match words.to_u64() {
                Some(words) => self.origin.advance(drawn + u128::from(words)),
                None => self.origin.jump(drawn, words),
            }
            self.look_ahead.start(&self.origin);
        }
    }

    pub(super) fn jump_blocks(&mut self, blocks: U576) {
        let length = self.origin.block_length();
        match blocks.checked_mul_add(length.into(), 0) {
            Some(words) => self.skip(words),
            None => (0..length).for_each(|_| self.skip(blocks)),
        }
    }
}
