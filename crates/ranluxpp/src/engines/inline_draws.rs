//! What the other languages' libraries need to draw straight from an engine's buffer.

use super::buffer::{Buffered, Ready};
use super::engine::{Engine, Family};
use super::paper_number::PaperNumber;
use super::window_engine::FromWord;

/// Access to the numbers that an engine has made in advance.
pub trait InlineDraws {
    /// The numbers that are made already, which may be none. A window engine offers doubles
    /// alone, each of which is one word. Any call that takes `&mut self` may move them all.
    fn ready(&self) -> Ready<'_>;

    /// Counts the first numbers of [`ready`](Self::ready) as drawn.
    fn consume(&mut self, doubles: usize, floats: usize, bytes: usize);

    /// If there is an uncut block, counts all ready doubles as drawn and makes that block's ready.
    /// The other types do not move. The caller must then draw at least one.
    fn more_doubles(&mut self) -> Option<&[f64]>;

    /// The same for floats.
    fn more_floats(&mut self) -> Option<&[f32]>;

    /// The same for bytes.
    fn more_bytes(&mut self) -> Option<&[u8]>;

    /// A window engine's next `count` bits, which are 32 or 64. `next_double` supplies the ready
    /// doubles, up to three, and the caller must later [`consume`](Self::consume) them.
    fn next_bits_from(&mut self, count: u32, next_double: impl FnMut() -> f64) -> Option<u64>;

    /// In a window engine, the float of the word x is what this mask leaves of 1 + x, less 1.
    fn float_mask(&self) -> Option<u64>;

    /// As [`next_int`](Engine::next_int), but `clhep-ranluxpp` does not pass over a zero word.
    fn next_word_or_zero(&mut self) -> u64;
}

impl InlineDraws for Engine {
    #[inline]
    fn ready(&self) -> Ready<'_> {
        match &self.0 {
            Family::Paper(paper) => &paper.queues.buffer,
            Family::Window(windowed) => &windowed.buffer,
        }
        .ready()
    }

    #[inline]
    fn consume(&mut self, doubles: usize, floats: usize, bytes: usize) {
        self.buffer().consume([doubles, floats, bytes]);
    }

    #[inline(always)]
    fn more_doubles(&mut self) -> Option<&[f64]> {
        more(self)
    }

    #[inline(always)]
    fn more_floats(&mut self) -> Option<&[f32]> {
        more(self)
    }

    #[inline(always)]
    fn more_bytes(&mut self) -> Option<&[u8]> {
        more(self)
    }

    #[inline(always)]
    fn next_bits_from(&mut self, count: u32, mut next_double: impl FnMut() -> f64) -> Option<u64> {
        match &mut self.0 {
            Family::Paper(_) => None,
            Family::Window(windowed) => Some(windowed.next_bits_from(count, |windowed| {
                u64::from_double(next_double(), windowed.widths)
            })),
        }
    }

    #[inline]
    fn float_mask(&self) -> Option<u64> {
        match &self.0 {
            Family::Paper(_) => None,
            Family::Window(windowed) => Some(windowed.widths.float_mask),
        }
    }

    #[inline]
    fn next_word_or_zero(&mut self) -> u64 {
        match &mut self.0 {
            Family::Paper(paper) => paper.next_u64(),
            Family::Window(windowed) => windowed.next_int_or_zero(),
        }
    }
}

#[inline(always)]
fn more<T: PaperNumber>(engine: &mut Engine) -> Option<&[T]> {
    match &mut engine.0 {
        Family::Paper(paper) => paper.queues.cut_next(),
        Family::Window(_) => None,
    }
}
